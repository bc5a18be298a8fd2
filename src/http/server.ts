import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import net, { type AddressInfo, type Socket } from 'node:net';
import type { Logger } from 'pino';
import { flagHint } from '../runtime/hint.js';
import { codeOf, reasonOf, StartupError } from '../runtime/startup-error.js';
import { createHttpsServer, type TlsOptions, type TlsSettings } from './https-server.js';
import { closeWithConnection } from './pipelining.js';
import { watchTlsFiles } from './tls-files.js';

export interface ListenOptions {
  host: string;
  port: number;
  tls?: TlsOptions;
  /** The files that `tls` was read from. When they change, new connections get the new certificate. */
  tlsCert?: string;
  tlsKey?: string;
  logger: Logger;
  /** Called once for each request, also when the client left before the answer. */
  onResponse?: (request: FinishedRequest) => void;
  /** Answers until `serve` is called. By default, with 503. */
  whileStarting?: RequestListener;
  /** How long `close` waits for requests in progress. */
  drainMs?: number;
}

export interface FinishedRequest {
  method: string;
  path: string;
  /** For an answer that was not sent in full, this tells why, whatever its own status was. */
  status: number;
  seconds: number;
}

export interface Listener {
  url: string;
  /** Supplies what `tls` lacked when the port was opened. */
  completeTls(rest: TlsSettings): void;
  serve(handler: RequestListener): void;
  /** Stops accepting connections, lets requests in progress finish, then closes every socket. */
  close(): Promise<void>;
}

/** Longer than the 60 s of common load balancers, which must be the side that closes an idle connection. */
const KEEP_ALIVE_MS = 75_000;
/** Includes the URL, in which the longest SCIM filter takes up to 48 KiB once it is percent-encoded. */
const MAX_HEADER_BYTES = 64 * 1024;
/** For a request's line and headers. An idle connection's time between requests does not count. */
const HEADERS_MS = 10_000;
const SERVER_OPTIONS = {
  maxHeaderSize: MAX_HEADER_BYTES,
  keepAliveTimeout: KEEP_ALIVE_MS,
  headersTimeout: HEADERS_MS,
  // Node looks for expired deadlines only this often. Its default is 30 seconds.
  connectionsCheckingInterval: 1_000,
};
const DRAIN_MS = 20_000;
/** The status that nginx made customary for "the client went away". */
const CLIENT_CLOSED = 499;
const SANE_REQUEST_ID = /^[\w.:=/+-]{1,128}$/;
const PROBES = new Set(['/healthz', '/readyz']);

export async function listen(options: ListenOptions): Promise<Listener> {
  const { host, port, tls, logger, onResponse, drainMs = DRAIN_MS } = options;
  const sockets = new Set<Socket>();
  const inFlight = new Set<ServerResponse>();
  const whileStarting = options.whileStarting ?? answerStarting;
  let handler: RequestListener | undefined;
  let isCuttingOff = false;
  let onDrained: (() => void) | undefined;
  let closed: Promise<void> | undefined;

  const secure = tls && createHttpsServer(SERVER_OPTIONS, tls);
  const server = secure?.server ?? http.createServer(SERVER_OPTIONS);
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  server.on('request', (req: IncomingMessage, res: ServerResponse) => {
    const started = performance.now();
    const requestId = requestIdOf(req);
    // Read now: routers rewrite `url`, and a closed socket forgets its peer.
    const path = pathOf(req);
    const { socket, method = '' } = req;
    const ip = socket.remoteAddress;
    res.setHeader('x-request-id', requestId);
    if (closed) res.setHeader('connection', 'close');
    inFlight.add(res);
    res.on('close', () => {
      const elapsed = performance.now() - started;
      const status = isCuttingOff ? 503 : statusOf(res, socket);
      const line = { requestId, method, path, status, ms: Math.round(elapsed * 10) / 10, ip };
      logger[status === 200 && PROBES.has(path) ? 'debug' : 'info'](line, 'request');
      onResponse?.({ method, path, status, seconds: elapsed / 1000 });
      inFlight.delete(res);
      if (inFlight.size === 0) onDrained?.();
    });
    if (res.socket === null) closeWithConnection(res, socket);
    if (handler && !secure?.predatesAuthority(socket)) handler(req, res);
    else whileStarting(req, res.setHeader('connection', 'close'));
  });

  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening');
  } catch (error) {
    throw new StartupError(`Cannot listen on ${authority(host, port)}: ${listenFailure(error)}`);
  }
  server.on('error', (err) => logger.error({ err }, 'Could not accept a connection'));
  const bound = server.address() as AddressInfo;
  if (!tls && !/^(127\.|::1$|::ffff:127\.)/.test(bound.address)) {
    logger.warn(
      `Serving plain HTTP on ${host}: tokens cross the network unencrypted. ` +
        'Set ENZI_TLS_CERT and ENZI_TLS_KEY, or put a TLS proxy in front.',
    );
  }

  const renewals = secure && watchTlsFiles(options, tls, secure.update, logger);

  async function drain(): Promise<void> {
    // http.Server's own close() would also cut responses that have ended but are still being sent.
    net.Server.prototype.close.call(server);
    for (const res of inFlight) if (!res.headersSent) res.setHeader('connection', 'close');
    if (inFlight.size > 0) {
      let deadline: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        onDrained = resolve;
        deadline = setTimeout(resolve, drainMs);
      });
      clearTimeout(deadline);
    }
    if (inFlight.size > 0)
      logger.warn({ requests: inFlight.size }, 'Cut off requests that outlasted shutdown');
    isCuttingOff = true;
    for (const socket of sockets) socket.destroy();
    server.close();
    await renewals?.close();
  }

  return {
    url: `${tls ? 'https' : 'http'}://${authority(reachableName(host), bound.port)}`,
    completeTls: (rest) => secure?.update(rest),
    serve(next) {
      handler = next;
    },
    close: () => (closed ??= drain()),
  };
}

function statusOf(res: ServerResponse, socket: Socket): number {
  // Newer versions of Node give this error to the answers that were queued on a connection that closed.
  if (res.errored && codeOf(res.errored) !== 'ECONNRESET') return 500;
  // An answer that has ended may still have been waiting in the socket's buffer when the client left.
  return res.writableEnded && !socket.destroyed ? res.statusCode : CLIENT_CLOSED;
}

export function answerStarting(_req: IncomingMessage, res: ServerResponse): void {
  res.writeHead(503, { 'content-type': 'text/plain; charset=utf-8', 'retry-after': '1' });
  res.end('The server is starting.\n');
}

function requestIdOf(req: IncomingMessage): string {
  const given = req.headers['x-request-id'];
  return typeof given === 'string' && SANE_REQUEST_ID.test(given) ? given : randomUUID();
}

/** The query is left out of logs, since filters hold personal data. */
function pathOf({ url = '' }: IncomingMessage): string {
  const query = url.indexOf('?');
  return query === -1 ? url : url.slice(0, query);
}

/** "Every interface" is no address that a client can use, or a certificate can name. */
function reachableName(host: string): string {
  return host === '0.0.0.0' || host === '::' ? 'localhost' : host;
}

function authority(host: string, port: number): string {
  return `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;
}

function listenFailure(error: unknown): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `the port is already in use. Stop what uses it, or choose another with ${flagHint('--port <number>')}.`;
    case 'EACCES':
      return `permission denied. Choose a port above 1023 with ${flagHint('--port <number>')}.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return 'this machine has no such address. Check --host.';
    default:
      return reasonOf(error);
  }
}
