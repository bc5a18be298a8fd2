// Watches the database driver. Load it with `importShared`, so that it does so once for each worker.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import DataLoader from 'dataloader';
import pg from 'pg';

const logs = new Map();
const causes = new AsyncLocalStorage();
const CAUSE = 'x-test-cause';
/** Connections that the pool has set up. Which request a new one is opened for is a matter of chance. */
const ready = new WeakSet();
const { query } = pg.Client.prototype;
const { connect } = pg.Pool.prototype;
const { load } = DataLoader.prototype;
const loads = new Set();
/** While an action is watched, a promise of its end. */
let watching;

/** A timer that a request has set, such as the sync log's, inherits that request, and outlasts it. */
function currentCause() {
  const cause = causes.getStore();
  return cause?.response?.writableEnded ? undefined : cause;
}

pg.Client.prototype.query = function (statement, ...rest) {
  const text = statement.text ?? statement;
  const log = logs.get(this.database);
  log?.push(text);
  if (log && statement.name) log.prepared++;

  const cause = currentCause();
  if (cause?.response && cause.databaseName === this.database && ready.has(this))
    cause.statements.push({
      text,
      values: Array.isArray(rest[0]) ? rest[0] : statement.values,
      isPrepared: Boolean(statement.name),
    });
  return query.call(this, statement, ...rest);
};

pg.Pool.prototype.connect = function (callback) {
  if (!callback) return connect.call(this).then((client) => (ready.add(client), client));
  // Unbound, a caller who has to wait would go on as whoever gave the connection back.
  const bound = AsyncResource.bind(callback);
  return connect.call(this, (error, client, release) => {
    if (client) ready.add(client);
    bound(error, client, release);
  });
};

/**
 * Token checks share batches, and a batch runs as whoever started it. So that the sync log's check neither
 * carries a request's nor is carried by it, background work joins no batch while an action is watched.
 */
DataLoader.prototype.load = function (key) {
  if (watching && !currentCause()) return watching.then(() => this.load(key));
  const loading = load.call(this, key);
  const forget = () => loads.delete(loading);
  loads.add(loading);
  loading.then(forget, forget);
  return loading;
};

/** The text of each statement that this process sends to a database; `prepared` counts the named ones. */
export function watchStatements(databaseName) {
  if (!logs.has(databaseName))
    logs.set(databaseName, Object.defineProperty([], 'prepared', { value: 0, writable: true }));
  return logs.get(databaseName);
}

export const forgetStatements = (databaseName) => void logs.delete(databaseName);

/** A `fetch` that has no cause was already on its way when the action began. */
const isBackground = ({ headers }) =>
  CAUSE in headers ? headers[CAUSE] === 'background' : headers['user-agent'] === 'node';

/** The `{ text, values }` of each statement that is sent to answer the requests that `action` makes. */
export async function statementsOfRequests(databaseName, action) {
  const statements = [];
  const listeners = Object.entries({
    // A remote facade's background work reaches the core as requests.
    'undici:request:create': ({ request }) =>
      request.addHeader(CAUSE, currentCause() ? 'action' : 'background'),
    'http.server.request.start': ({ request, response }) =>
      causes.enterWith(isBackground(request) ? undefined : { databaseName, response, statements }),
  });
  let end;
  watching = new Promise((resolve) => (end = resolve));
  await Promise.allSettled(loads);
  for (const [channel, listener] of listeners) subscribe(channel, listener);
  try {
    await causes.run({}, action);
    return [...statements];
  } finally {
    for (const [channel, listener] of listeners) unsubscribe(channel, listener);
    causes.disable();
    watching = undefined;
    end();
  }
}
