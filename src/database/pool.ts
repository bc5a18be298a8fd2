import pg from 'pg';
import type { Logger } from 'pino';
import { DISK_FULL, READ_ONLY } from '../shared/database-errors.js';
import { PoolConnection } from './pool-connection.js';
import { applicationName } from './session-settings.js';
import { Watchdog } from './watchdog.js';

export interface PoolOptions {
  url: string;
  schema: string;
  poolSize: number;
  preparedStatements: boolean;
  /** In seconds. */
  statementTimeout: number;
  logger: Logger;
  /** Aborts when the server begins to shut down. */
  closing?: AbortSignal;
}

const CONNECT_TIMEOUT_MS = 5_000;
/** A read by key that takes this long is behind a lock on its table, and so is every request after it. */
const LOOKUP_TIMEOUT_SECONDS = 8;
/** How long the server has to report that a statement timed out. */
const REPORT_SECONDS = 3;

class Unwanted extends Error {}

/** Makes the pools of one database, and keeps them free of dead connections. */
export class Pools {
  readonly all: pg.Pool[] = [];
  /** When a statement last failed for lack of disk space, by `performance.now()`. */
  diskFullAt: number | undefined;
  readonly #watchdog: Watchdog;
  readonly #idle = new Set<pg.ClientBase>();
  #hasGivenUp = false;
  #hasMetPooler = false;

  constructor(private readonly options: PoolOptions) {
    this.#watchdog = new Watchdog(options.url, {
      onBroken: () => {
        options.logger.warn('Dropped a database connection that had stopped answering');
        // Whatever cut it off has probably cut these off too, and each would cost a request the same wait.
        this.dropIdle();
      },
      onUnreachable: () => {
        // Each step of a shutdown would otherwise wait out its own deadline, one after another.
        this.#hasGivenUp ||= options.closing?.aborted ?? false;
        if (this.#hasGivenUp) this.#watchdog.breakAll();
      },
    });
  }

  /** A pool for lookups or batches runs only statements whose best plan is the same for all values. */
  create(size: number, use: 'general' | 'lookup' | 'batch'): pg.Pool {
    const { url, schema, logger } = this.options;
    const admit = (connection: PoolConnection) => this.#admit(connection);
    const pool = new pg.Pool({
      Client: class extends PoolConnection {
        constructor(config?: pg.ClientConfig) {
          super(config);
          admit(this);
        }
      },
      connectionString: url,
      application_name: applicationName(schema),
      max: size,
      // Also bounds the wait for a free connection, so that overload becomes a refusal and not a queue.
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: 600_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits this hook
      onConnect: (client) => this.#setUp(client as PoolConnection, use),
    });
    pool.on('error', (error) => {
      if (!(error instanceof Unwanted))
        logger.warn({ cause: error.message }, 'lost an idle database connection');
    });
    pool.on('release', (_error, connection) => this.#idle.add(connection));
    pool.on('acquire', (connection) => this.#idle.delete(connection));
    pool.on('remove', (connection) => this.#idle.delete(connection));
    this.all.push(pool);
    return pool;
  }

  /** Closes the connections that nobody is using. An error is the one way to make a pool let go of one at once. */
  dropIdle(): void {
    for (const connection of this.#idle) connection.emit('error', new Unwanted());
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((pool) => pool.end()));
    this.#watchdog.close();
  }

  #admit(connection: PoolConnection): void {
    this.#watchdog.watch(connection, { limit: Infinity, isPatient: false });
    // The pool starts to connect as soon as this returns.
    if (this.#hasGivenUp) process.nextTick(() => this.#watchdog.breakAll());
  }

  async #setUp(connection: PoolConnection, use: 'general' | 'lookup' | 'batch'): Promise<void> {
    const { schema, statementTimeout, preparedStatements, logger } = this.options;
    const seconds = use === 'lookup' ? Math.min(LOOKUP_TIMEOUT_SECONDS, statementTimeout) : statementTimeout;
    const keepsPlans = use !== 'general' && preparedStatements;
    await connection.setUp({ schema, statementTimeoutSeconds: seconds, keepsPlans });
    if (use === 'general') connection.paceResults();

    const isPatient = connection.isBehindPooler && use !== 'lookup';
    this.#watchdog.watch(connection, { limit: seconds + REPORT_SECONDS, isPatient });
    // This hears Prisma's statements as well as ours.
    connection.connection.on('errorMessage', ({ code }: pg.DatabaseError) => {
      if (code === DISK_FULL) this.diskFullAt = performance.now();
      // After a failover, only a new connection finds the new primary.
      if (code === READ_ONLY) connection.connection.once('readyForQuery', () => void connection.end());
    });
    if (connection.isBehindPooler && !this.#hasMetPooler) {
      this.#hasMetPooler = true;
      logger.info('The database is behind a connection pooler, so statements are not prepared');
    }
  }
}
