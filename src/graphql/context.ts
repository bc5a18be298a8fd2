import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import type { Logger } from 'pino';
import type { Actor } from '../domain/access/actor.js';
import type { AlertContext, UpdateAlerts } from '../domain/alerts/update-alerts.js';
import type { Context, Store } from '../domain/context.js';
import { type Caller, refusalOf } from '../domain/credentials/authenticate.js';
import type { Connection, NestedList } from '../domain/lists.js';
import type { IdentityProvider } from '../domain/saml/assertion.js';
import type { Meter } from './cost/meter.js';

/** What the GraphQL layer works with, for the life of the process. */
export interface Services extends Store {
  logger: Logger;
  updateAlerts: UpdateAlerts;
  publicUrl: string;
  scimBaseUrl: string;
  registryService: string | undefined;
  readIdpMetadata: (xml: string) => IdentityProvider;
}

/**
 * How long a caller's identity is trusted within one request. It is checked again after this, so
 * that a request held open by a slow upload cannot act on rights that have since been taken away.
 */
export const IDENTITY_LIFETIME_MS = 1_000;

type BatchRead<Key, Value> = (context: AlertContext, keys: readonly Key[]) => Promise<Value[]>;

/** One GraphQL operation. Its loaders batch, but never cache: a read after a mutation sees the change. */
export class RequestContext implements AlertContext {
  readonly db: Store['db'];
  readonly vault: Store['vault'];
  // Not #private: Apollo hands resolvers a shallow copy of this object.
  private readonly batches = new Map<unknown, unknown>();

  constructor(
    readonly services: Services,
    readonly caller: Caller,
    readonly requestId: string | null,
    /** Cancels the operation's statements. Never given for a mutation. */
    signal?: AbortSignal,
    /** Not for the facade's fixed operations in this process, which bound what they load by themselves. */
    readonly meter?: Meter,
  ) {
    const db = signal ? services.db.cancellable(signal) : services.db;
    this.db = meter ? db.metered(meter) : db;
    this.vault = services.vault;
  }

  updateAlerts(): Promise<void> {
    return this.services.updateAlerts();
  }

  get actor(): Actor {
    if (!this.caller.actor) throw refusalOf(this.caller);
    return this.caller.actor;
  }

  /** Reads one value, in the same statement as the others that are asked of `read` at this moment. */
  load<Key, Value>(read: BatchRead<Key, Value>, key: Key): Promise<Value> {
    return this.once(
      read,
      () => new DataLoader((keys: readonly Key[]) => read(this, keys), { cache: false }),
    ).load(key);
  }

  /** Follows a link that may be empty. */
  loadOptional<Value>(read: BatchRead<string, Value>, id: string | null): Promise<Value> | null {
    return id === null ? null : this.load(read, id);
  }

  /** Follows a link that the database guarantees. */
  async loadRequired<Value>(read: BatchRead<string, Value | null>, id: string): Promise<Value> {
    const value = await this.load(read, id);
    if (value === null) throw new Error(`${read.name} did not find ${id}`);
    return value;
  }

  loadAll<Value>(read: BatchRead<string, Value | null>, ids: readonly string[]): Promise<Value[]> {
    return Promise.all(ids.map((id) => this.loadRequired(read, id)));
  }

  /** A list under a parent. A field has the same arguments under all its parents, which share one statement. */
  nested<Args, Node>(
    open: (context: Context, args: Args) => NestedList<Node> | Promise<NestedList<Node>>,
    parent: { id: string },
    args: Args,
    info: GraphQLResolveInfo,
  ): Connection<Node> | Promise<Connection<Node>> {
    const list = this.once(info.fieldNodes[0], () => open(this, args));
    return typeof list === 'function' ? list(parent) : list.then((opened) => opened(parent));
  }

  private once<T>(key: unknown, create: () => T): T {
    let value = this.batches.get(key) as T | undefined;
    if (value === undefined) this.batches.set(key, (value = create()));
    return value;
  }
}
