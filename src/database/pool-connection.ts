import type pg from 'pg';
import { pace } from '../runtime/pacing.js';
import { Connection } from './connection.js';
import { type SessionOptions, sessionSettings, transactionSettings } from './session-settings.js';

/** Bounds what prepared statements cost in a server process's memory. */
const MAX_PREPARED = 200;
/** Rows of this many bytes take a few milliseconds to parse. */
const BYTES_PER_TURN = 256 * 1024;

type Callback = (error: unknown, result?: pg.QueryResult) => void;

/**
 * A connection that serves requests, and on which our settings hold. A pooler such as PgBouncer may give each
 * transaction to another server process. Behind one, every statement therefore runs unprepared, in a
 * transaction that sets what it needs, and leaves nothing behind for the pooler's other clients.
 */
export class PoolConnection extends Connection {
  /** Set behind a pooler. */
  #opening: string[] | undefined;
  #isInTransaction = false;
  readonly #prepared = new Set<string>();

  get isBehindPooler(): boolean {
    return this.#opening !== undefined;
  }

  async setUp(options: SessionOptions): Promise<void> {
    await this.runAndIdentify([]);
    // A pooler has to make up the process id that it announces.
    if (this.backendPid === this.processID) return void (await this.query(sessionSettings(options)));
    this.#opening = ['BEGIN ISOLATION LEVEL READ COMMITTED', transactionSettings(options)];
    // The three parts of such a transaction are sent together, and cost one round trip.
    Object.assign(this, { pipeline: true, query: this.#queryBehindPooler });
  }

  /** Takes a long result in paced turns. Node would read megabytes from each connection in one. */
  paceResults(): void {
    let received = 0;
    this.connection.on('readyForQuery', () => (received = 0));
    this.socket.on('data', ({ length }: Buffer) => {
      if ((received += length) < BYTES_PER_TURN) return;
      received = 0;
      this.socket.pause();
      void pace('first').then(() => this.socket.resume());
    });
  }

  /** Notes that the server is to keep a statement under this name for as long as the connection lasts. */
  notePrepared(name: string): void {
    if (!this.isBehindPooler && this.#prepared.add(name).size >= MAX_PREPARED) this.isSpent = true;
  }

  /** Takes the forms of `query` that our code, the pool and Prisma use. */
  #queryBehindPooler(config: pg.QueryConfig, ...rest: unknown[]): Promise<pg.QueryResult> | undefined {
    const result = this.#send({ ...config, name: undefined });
    const callback = rest.find((argument): argument is Callback => typeof argument === 'function');
    if (!callback) return result;
    result.then((value) => callback(null, value), callback);
    return undefined;
  }

  async #send(config: pg.QueryConfig): Promise<pg.QueryResult> {
    if (this.#isInTransaction) {
      this.#isInTransaction = config.text !== 'COMMIT' && config.text !== 'ROLLBACK';
      return super.query(config);
    }
    const opened = this.runAndIdentify(this.#opening ?? []);
    if (config.text === 'BEGIN') {
      this.#isInTransaction = true;
      return opened.then(() => ({ command: 'BEGIN', rowCount: null, oid: 0, fields: [], rows: [] }));
    }
    const parts = [opened, super.query(config), super.query('COMMIT')] as const;
    // After a failure the COMMIT rolls back. Waiting for that lets the pooler keep its server connection.
    await Promise.allSettled(parts);
    return (await Promise.all(parts))[1];
  }
}
