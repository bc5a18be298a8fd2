import { pace } from '../../runtime/pacing.js';
import type { JsonObject } from '../../shared/json.js';
import type { Handler, ScimContext, ScimRequest } from '../exchange.js';
import type { Filter } from '../filter/filter.js';
import { userOrder } from '../filter/order.js';
import { userWhere } from '../filter/where.js';
import {
  UserByIdDocument,
  UserByNameDocument,
  UserCreateDocument,
  UserDeleteDocument,
  UserPageDocument,
  UserProfileDocument,
  UsersByIdsDocument,
  UserUpdateDocument,
  type UserUpdateInput,
} from '../generated/operations.js';
import { isRefusal, removeWithout, type Plan, type Planner } from '../plan.js';
import { projectionFor, projectionOf } from '../schema/projection.js';
import { notFound } from '../scim-error.js';
import type { Collection } from '../search/collection.js';
import { Deferred, type Loader } from '../streaming/deferred.js';
import { readPatchEdit, readWholeEdit, type Edit } from './edit.js';
import { respondWith } from './representation.js';
import { toAccount, toScimUser, toWholeScimUser, type StoredUser } from './user-mapping.js';
import { isKnownVersion, notModified, writeIfMatch } from './versions.js';
import { checkProfileSize, writeEdit } from './write-edit.js';

const DEFAULT_COUNT = 200;

export const collection: Collection = {
  defaultCount: DEFAULT_COUNT,
  typeIn: (catalog) => catalog.user,
  async fetch(context, { first, after, offset, withTotal, filter, sort, returns }) {
    const type = context.catalog.user;
    // Providers look a name up before nearly every write. Asked this way, the core has connections in reserve for it.
    const name = filter && nameSoughtBy(filter);
    if (name !== undefined && first > 0 && after === undefined && !offset && !sort) {
      const { user } = await context.core(UserByNameDocument, { name });
      const resources = user ? [await toWholeScimUser(user, context)] : [];
      return { resources, total: resources.length, hasNextPage: false, endCursor: null };
    }
    // The entity tag in `meta` covers the groups.
    const withGroups = returns('groups') || returns('meta');
    const { users } = await context.read(UserPageDocument, {
      first,
      after,
      offset,
      withTotal,
      where: filter && userWhere(filter, type),
      orderBy: sort && userOrder(sort, type),
      withGroups,
    });
    if (users.nodes.length > DEFAULT_COUNT) await pace();
    const loader = largeUsers(context, withGroups);
    const resources = users.nodes.map((user) =>
      user.isAbridged || user.groups === null ? new Deferred(user.id, loader) : toScimUser(user, context),
    );
    return { resources, total: users.totalCount, ...users.pageInfo };
  },
};

const largeUsers = (context: ScimContext, withGroups: boolean): Loader => ({
  mostAtOnce: 10,
  async load(ids) {
    const { users } = await context.portions.read(() =>
      context.read(UsersByIdsDocument, { ids, first: ids.length, withGroups }),
    );
    return Promise.all(users.nodes.map((user) => toWholeScimUser(user, context)));
  },
});

const nameSoughtBy = (filter: Filter) =>
  filter.kind === 'compare' && filter.operator === 'eq' && filter.path[0]?.name === 'userName'
    ? String(filter.value)
    : undefined;

export const create: Planner = (request, context) => {
  const projection = projectionFor(context.catalog.user, request);
  const { fields, sent } = readWholeEdit(request, context.catalog.user, context.warn);
  return {
    takesAccessAway: false,
    async run() {
      checkProfileSize(context.catalog.user, sent);
      const input = { ...toAccount(fields, sent), name: fields.userName as string };
      const { userCreate } = await context.core(UserCreateDocument, { input });
      return respondWith(201, toScimUser(userCreate.user, context), projection);
    },
  };
};

export const read: Handler = async (request, context) => {
  const projection = projectionOf(context.catalog.user, request.parameters);
  const { user } = await context.core(UserByIdDocument, { id: request.id });
  if (!user) throw notFound('user', request.id);
  const resource = await toWholeScimUser(user, context);
  const tag = resource.meta.version;
  return isKnownVersion(request, tag) ? notModified(tag) : respondWith(200, resource, projection);
};

/** Blanks all that is left out except `active`, so that an incomplete PUT never lets a leaver back in. */
export const replace: Planner = (request, context) =>
  planUpdate(request, context, readWholeEdit(request, context.catalog.user, context.warn));

export const patch: Planner = (request, context) =>
  planUpdate(request, context, readPatchEdit(request, context.catalog.user, context.warn));

export const remove: Planner = ({ id, ifMatch }, { core }) => ({
  takesAccessAway: true,
  removal: { userId: id },
  async run() {
    await writeIfMatch(ifMatch, (expectedVersion) =>
      core(UserDeleteDocument, { input: { id, expectedVersion } }),
    );
    return { status: 204 };
  },
});

function planUpdate(request: ScimRequest, context: ScimContext, edit: Edit): Plan {
  const { id } = request;
  const projection = projectionFor(context.catalog.user, request);
  const takesAccessAway = edit.fields.active === false;

  async function readProfile() {
    const { user } = await context.core(UserProfileDocument, { id });
    if (!user) throw notFound('user', id);
    return user;
  }

  /** The core drops faulty parts of a deactivation itself, unless they make the whole operation fail. */
  const write = (profile: JsonObject | undefined, expectedVersion: number | undefined) =>
    update({ id, expectedVersion, ...toAccount(edit.fields, profile) }, context).catch((error: unknown) => {
      const hasOtherParts = profile !== undefined || Object.keys(edit.fields).length > 1;
      if (!takesAccessAway || !hasOtherParts || !isRefusal(error)) throw error;
      return removeWithout('The other attributes', error, context, () =>
        update({ id, expectedVersion, isActive: false }, context),
      );
    });

  return {
    takesAccessAway,
    removal: { userId: id },
    async run() {
      const user = await writeEdit(request, context, edit, {
        type: context.catalog.user,
        takesAccessAway,
        readProfile,
        write,
      });
      return respondWith(200, await toWholeScimUser(user, context), projection);
    },
  };
}

async function update(input: UserUpdateInput, context: ScimContext): Promise<StoredUser> {
  const { userUpdate } = await context.core(UserUpdateDocument, { input });
  context.warnDropped(userUpdate.warnings);
  return userUpdate.user;
}
