import { setTimeout as sleep } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import { KeyedMutex } from '../runtime/keyed-mutex.js';
import { pace } from '../runtime/pacing.js';
import { isLockConflict, isOutage, isTimeout, Outage } from '../shared/database-errors.js';
import { tooSlow } from '../shared/errors.js';
import { Batches, type BatchStatement, listOf, type WriteOptions } from './batches.js';
import { Cancellation, type ReadsOnly, readsOnlyWithout, WRITING_FUNCTIONS } from './cancellation.js';
import { Execution, type OnValue, type RowMeter } from './execution.js';
import { type Prisma, PrismaClient } from './generated/client.js';
import { type Lane, Lanes } from './lanes.js';
import type { PoolOptions } from './pool.js';
import { Readiness } from './readiness.js';
import { raw, type Sql } from './sql.js';
import { StatementNames } from './statement-names.js';

export type { Prisma };

export interface QueryOptions {
  /** Plan once for each connection. Only for statements whose best plan is the same for all values. */
  prepare?: boolean;
  lane?: Lane;
}

export const SCAN: QueryOptions = { lane: 'scan' };

/** What the database and a transaction have in common. */
export interface Queryable {
  prisma: Prisma.TransactionClient;
  /** Select 64-bit integers as `int` or `text`: a transaction and the pool decode them differently. */
  query<Row>(statement: Sql, options?: QueryOptions): Promise<Row[]>;
  /** Gives the row for one item. Outside a transaction, the statement is shared with other requests. */
  lookUp<Row>(statement: BatchStatement, item: unknown): Promise<Row>;
  /** The same for a change. Outside a transaction, it has committed when this resolves. */
  write<Row>(statement: BatchStatement, change: object, options: WriteOptions): Promise<Row>;
}

const MAX_ATTEMPTS = 20;

/** Whether a statement takes milliseconds to write out and send. */
const isLong = ({ values }: Sql) =>
  values.length > 2_000 || values.some((value) => typeof value === 'string' && value.length > 1_000_000);

/** What a database shares with its cancellable views. */
interface Shared {
  lanes: Lanes;
  prisma: PrismaClient;
  mutex: KeyedMutex;
  batches: Batches;
  names: StatementNames | undefined;
  readiness: Readiness;
  readsOnly: ReadsOnly;
  /** In seconds. */
  statementTimeout: number;
}

export class Database implements Queryable {
  readonly prisma: PrismaClient;
  /** For work of which this process should do only one at a time. */
  readonly mutex: KeyedMutex;
  readonly #shared: Shared;
  readonly #signal: AbortSignal | undefined;
  readonly #meter: RowMeter | undefined;
  #cancellation: Cancellation | undefined;

  private constructor(shared: Shared, signal?: AbortSignal, meter?: RowMeter) {
    this.#shared = shared;
    this.#meter = meter;
    this.#signal = signal;
    this.prisma = shared.prisma;
    this.mutex = shared.mutex;
  }

  /** The database must have been migrated. */
  static async open(options: PoolOptions): Promise<Database> {
    const lanes = new Lanes(options);
    const db: Database = new Database({
      lanes,
      prisma: new PrismaClient({
        adapter: new PrismaPg(lanes.general, { schema: options.schema }),
        errorFormat: 'minimal',
      }),
      mutex: new KeyedMutex(),
      batches: new Batches((statement, queryOptions) => db.query(statement, queryOptions)),
      names: options.preparedStatements ? new StatementNames() : undefined,
      readiness: new Readiness(lanes),
      readsOnly: () => false,
      statementTimeout: options.statementTimeout,
    });
    try {
      const functions = await db.query<{ name: string }>(raw(WRITING_FUNCTIONS));
      db.#shared.readsOnly = readsOnlyWithout(functions.map(({ name }) => name));
      return db;
    } catch (error) {
      await db.close();
      throw error;
    }
  }

  /**
   * The same database for one request. When `signal` aborts, each `query` that only reads fails at once as
   * UNAVAILABLE, and is cancelled in PostgreSQL. Writes, transactions, batches and Prisma's calls go on.
   */
  cancellable(signal: AbortSignal): Database {
    return new Database(this.#shared, signal, this.#meter);
  }

  /** The same database for one request, whose reading `query` calls go through `meter`. */
  metered(meter: RowMeter): Database {
    return new Database(this.#shared, this.#signal, meter);
  }

  /** Runs one statement, atomic by itself, straight on the driver: a third of `$queryRaw`'s CPU time. */
  query<Row>(statement: Sql, options: QueryOptions = {}): Promise<Row[]> {
    return this.#meter && this.#shared.readsOnly(statement.text)
      ? this.#meter.load((onValue) => this.#query<Row>(statement, options, onValue))
      : this.#query(statement, options);
  }

  async #query<Row>(statement: Sql, { prepare, lane }: QueryOptions, onValue?: OnValue): Promise<Row[]> {
    if (isLong(statement)) await pace();
    const { text, values } = statement;
    const { lanes, names, readsOnly } = this.#shared;
    const name = prepare ? names?.nameOf(text, lane === 'lookup' || lane === 'batch') : undefined;
    if (this.#signal) this.#cancellation ??= new Cancellation(this.#signal, readsOnly);
    for (let attempt = 1; ; attempt++) {
      const execution = new Execution(
        { name, text, values },
        lane === undefined || lane === 'lookup',
        onValue,
      );
      const start = () => lanes.run(lane, execution.runOn);
      try {
        return (await (this.#cancellation?.run(execution, start) ?? start())) as Row[];
      } catch (error) {
        if (lane === 'scan' && isTimeout(error)) throw tooSlow(this.#shared.statementTimeout);
        await beforeRetry(error, lane === 'batch' ? MAX_ATTEMPTS : attempt);
      }
    }
  }

  lookUp<Row>(statement: BatchStatement, item: unknown): Promise<Row> {
    return this.#shared.batches.lookUp(statement, item) as Promise<Row>;
  }

  write<Row>(statement: BatchStatement, change: object, options: WriteOptions): Promise<Row> {
    return this.#shared.batches.write(statement, change, options) as Promise<Row>;
  }

  /** Runs `work` in a transaction, again after a lock conflict: so it must have no other effects. */
  async transaction<T>(work: (tx: Queryable) => Promise<T>): Promise<T> {
    const timeout = Math.max(120, 2 * this.#shared.statementTimeout) * 1000;
    const options = { maxWait: 10_000, timeout, isolationLevel: 'ReadCommitted' } as const;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#shared.lanes.run('transaction', () =>
          this.prisma.$transaction((prisma) => work(inTransaction(prisma)), options),
        );
      } catch (error) {
        await beforeRetry(error, attempt);
      }
    }
  }

  /** Fails if the database could not take a change now: with a `DomainError`, if it answers and that says why. */
  checkReady(): Promise<void> {
    return this.#shared.readiness.check();
  }

  get connections(): { open: number; idle: number; waiting: number } {
    const sum = (count: 'totalCount' | 'idleCount' | 'waitingCount') =>
      this.#shared.lanes.pools.all.reduce((total, pool) => total + pool[count], 0);
    return { open: sum('totalCount'), idle: sum('idleCount'), waiting: sum('waitingCount') };
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.#shared.lanes.pools.close();
  }
}

function inTransaction(prisma: Prisma.TransactionClient): Queryable {
  const query = <Row>(statement: Sql) => prisma.$queryRaw<Row[]>(statement);
  const one = async <Row>(statement: BatchStatement, item: unknown) =>
    (await query<Row>(statement.build(listOf([JSON.stringify(item)]))))[0] as Row;
  return { prisma, query, lookUp: one, write: one };
}

async function beforeRetry(error: unknown, attempt: number): Promise<void> {
  if (isOutage(error)) throw new Outage(error);
  if (attempt === MAX_ATTEMPTS || !isLockConflict(error)) throw error;
  await sleep(Math.random() * 5 * attempt);
}
