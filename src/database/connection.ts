import { connect, type Socket } from 'node:net';
import pg from 'pg';

/** The first two numbers of a CancelRequest: its length, and the code that marks it as one. */
const CANCEL_REQUEST = [16, 80877102];
const CANCEL_TIMEOUT_MS = 5_000;
const GOODBYE_TIMEOUT_MS = 1_000;

/** One connection to PostgreSQL, or to a pooler in front of it. */
export class Connection extends pg.Client {
  // The driver sets these, and its types leave them out.
  declare readonly processID: number;
  declare readonly secretKey: number;
  declare readonly readyForQuery: boolean | undefined;

  /** The server process that runs our statements. Behind a pooler it changes with each transaction. */
  backendPid: number | undefined;
  /** Whether to close it and not use it again. */
  isSpent = false;
  /** Whether the statement in progress is of a kind that does not take long. */
  isBrief = false;

  constructor(config?: pg.ClientConfig) {
    super(config);
    // A connection that breaks between two statements must fail the next one, not the process.
    this.on('error', () => undefined);
  }

  get socket(): Socket {
    return this.connection.stream as Socket;
  }

  /** Whether the next move is the server's. */
  get isWaiting(): boolean {
    return !this.readyForQuery && !this.socket.isPaused();
  }

  /** Asks the server to stop the statement in progress. The request is not answered, and may come too late. */
  requestCancel(): void {
    // It names a connection and not a statement, so it could hit any later one.
    this.isSpent = true;
    const request = Buffer.alloc(16);
    [...CANCEL_REQUEST, this.processID, this.secretKey].forEach((n, i) => request.writeInt32BE(n, 4 * i));
    // A host name may stand for several servers, and only the one that we reached knows this key.
    const socket = this.host.startsWith('/')
      ? connect(`${this.host}/.s.PGSQL.${this.port}`)
      : connect(this.port, this.socket.remoteAddress ?? this.host);
    // The server hangs up when it has acted. PgBouncer forgets a request whose sender hangs up first.
    socket.on('error', () => undefined).setTimeout(CANCEL_TIMEOUT_MS, () => socket.destroy());
    socket.unref().resume().write(request);
  }

  /** The driver would wait for ever for a silent server to hang up. */
  override end(): Promise<void>;
  override end(callback: (error: Error) => void): void;
  override end(callback?: (error: Error) => void): Promise<void> | void {
    setTimeout(() => this.socket.destroy(), GOODBYE_TIMEOUT_MS).unref();
    return callback ? super.end(callback) : super.end();
  }

  /** Runs statements that take no values, and learns which server process ran them. */
  protected async runAndIdentify(statements: string[]): Promise<void> {
    this.backendPid = undefined;
    const results = await super.query([...statements, 'SELECT pg_backend_pid() AS pid'].join('; '));
    this.backendPid = ([results].flat().at(-1)?.rows[0] as { pid: number }).pid;
  }
}
