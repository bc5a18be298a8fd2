import { quote } from '../../shared/errors.js';
import type { JsonObject } from '../../shared/json.js';
import type { Core } from '../core.js';
import type { Handler, ScimContext, ScimRequest } from '../exchange.js';
import { teamOrder } from '../filter/order.js';
import { teamWhere } from '../filter/where.js';
import {
  MembersChangedSinceDocument,
  TeamByIdDocument,
  TeamCreateDocument,
  TeamDeleteDocument,
  TeamPageDocument,
  TeamsByIdsDocument,
  TeamUpdateDocument,
  type TeamUpdateInput,
} from '../generated/operations.js';
import { MemberChanges } from '../patch/member-changes.js';
import { isRefusal, removeWithout, type Plan, type Planner } from '../plan.js';
import { projectionFor, projectionOf } from '../schema/projection.js';
import { notFound } from '../scim-error.js';
import type { Collection } from '../search/collection.js';
import { Deferred, type Loader } from '../streaming/deferred.js';
import { readPatchEdit, readWholeEdit, type Edit } from './edit.js';
import { toScimGroup, toTeam, type StoredTeam } from './group-mapping.js';
import { respondWith } from './representation.js';
import { isKnownVersion, notModified, writeIfMatch } from './versions.js';
import { checkProfileSize, writeEdit } from './write-edit.js';

/** A longer page is first read without members, which then follow for some groups at a time. */
const MAX_GROUPS_WITH_MEMBERS = 100;
const GROUPS_PER_READ = { ordinary: 50, large: 10 };

export const collection: Collection = {
  defaultCount: 10,
  typeIn: (catalog) => catalog.group,
  async fetch(context, { filter, sort, returns, ...paging }) {
    const type = context.catalog.group;
    const withMembers = returns('members');
    const defersMembers = withMembers && paging.first > MAX_GROUPS_WITH_MEMBERS;
    const { teams } = await context.read(TeamPageDocument, {
      ...paging,
      where: filter && teamWhere(filter, type),
      orderBy: sort && teamOrder(sort, type),
      withMembers: withMembers && !defersMembers,
    });
    const loader: Loader = {
      mostAtOnce: GROUPS_PER_READ[teams.nodes.some(({ isAbridged }) => isAbridged) ? 'large' : 'ordinary'],
      async load(ids) {
        const { teams } = await context.portions.read(() =>
          context.read(TeamsByIdsDocument, { ids, first: ids.length, withMembers }),
        );
        return teams.nodes.map((team) => toScimGroup(team, context));
      },
    };
    const resources = teams.nodes.map((team) => {
      if (team.isAbridged) return new Deferred(team.id, loader);
      const group = toScimGroup(team, context);
      return defersMembers ? new Deferred(team.id, loader, group) : group;
    });
    return { resources, total: teams.totalCount, ...teams.pageInfo };
  },
};

export const create: Planner = (request, context) => {
  const projection = projectionFor(context.catalog.group, request);
  const { fields, sent, members } = readWholeEdit(request, context.catalog.group, context.warn);
  const memberIds = new MemberChanges(request.removalWins).readIds(members);
  return {
    takesAccessAway: false,
    async run() {
      checkProfileSize(context.catalog.group, sent);
      const { teamCreate } = await context.core(TeamCreateDocument, {
        input: { ...toTeam(fields, sent), memberIds },
        withMembers: projection.returns('members'),
      });
      warnSkipped(teamCreate, context);
      return respondWith(201, toScimGroup(teamCreate.team, context), projection);
    },
  };
};

export const read: Handler = async (request, context) => {
  const projection = projectionOf(context.catalog.group, request.parameters);
  const withMembers = projection.returns('members');
  if (request.ifNoneMatch) {
    const team = await findTeam(request.id, false, context.core);
    const tag = toScimGroup(team, context).meta.version;
    const mayBeStale = withMembers && request.ifNoneMatch !== '*';
    if (isKnownVersion(request, tag) && !(mayBeStale && (await hasChangedMembers(team, context)))) {
      return notModified(tag);
    }
  }
  const find = () => findTeam(request.id, withMembers, context.read);
  const team = await (withMembers ? context.portions.read(find) : find());
  return respondWith(200, toScimGroup(team, context), projection);
};

export const replace: Planner = (request, context) => {
  const edit = readWholeEdit(request, context.catalog.group, context.warn);
  const members = new MemberChanges(request.removalWins);
  members.readReplacement(edit.members);
  // Leaving `members` out empties the group, but a body that also has a fault may just be incomplete.
  const takesAccessAway = members.takesAccessAway && edit.members !== undefined;
  return planUpdate(request, context, edit, { steps: members.steps, takesAccessAway }, true);
};

export const patch: Planner = (request, context) => {
  const edit = readPatchEdit(request, context.catalog.group, context.warn);
  return planUpdate(request, context, edit, edit.members, !!request.parameters.attributes);
};

export const remove: Planner = ({ id, ifMatch }, { core }) => ({
  takesAccessAway: true,
  removal: { teamId: id, memberChanges: [{ replace: [] }] },
  async run() {
    await writeIfMatch(ifMatch, (expectedVersion) =>
      core(TeamDeleteDocument, { input: { id, expectedVersion } }),
    );
    return { status: 204 };
  },
});

function planUpdate(
  request: ScimRequest,
  context: ScimContext,
  edit: Edit,
  { steps, takesAccessAway }: Pick<MemberChanges, 'steps' | 'takesAccessAway'>,
  wantsBody: boolean,
): Plan {
  const { id } = request;
  const projection = projectionFor(context.catalog.group, request);
  const withMembers = wantsBody && projection.returns('members');
  const readProfile = () => findTeam(id, false, context.core);

  function write(profile: JsonObject | undefined, expectedVersion: number | undefined) {
    const members = { id, expectedVersion, memberChanges: steps };
    // The core drops faulty parts of a removal itself, unless they make the whole operation fail.
    return update({ ...members, ...toTeam(edit.fields, profile) }, withMembers, context).catch(
      (error: unknown) => {
        const hasOtherParts = profile !== undefined || Object.keys(edit.fields).length > 0;
        // Only the core can tell whether a replacement is a removal, so its refusal of one stands.
        const namesLeavers = steps.some((step) => step.remove ?? step.removeLinksWhere);
        if (!namesLeavers || !hasOtherParts || !isRefusal(error)) throw error;
        return removeWithout('The other attributes', error, context, () =>
          update(members, withMembers, context),
        );
      },
    );
  }

  return {
    takesAccessAway,
    removal: { teamId: id, memberChanges: steps },
    async run() {
      const team = await writeEdit(request, context, edit, {
        type: context.catalog.group,
        takesAccessAway,
        readProfile,
        write,
      });
      const response = respondWith(200, toScimGroup(team, context), projection);
      return wantsBody ? response : { ...response, status: 204, body: undefined };
    },
  };
}

async function findTeam(id: string, withMembers: boolean, core: Core): Promise<StoredTeam> {
  const { team } = await core(TeamByIdDocument, { id, withMembers });
  if (!team) throw notFound('group', id);
  return team;
}

/** A group shows its members' names, and renaming a member does not change the group's tag. */
async function hasChangedMembers({ id, updatedAt }: StoredTeam, { read }: ScimContext): Promise<boolean> {
  const { team } = await read(MembersChangedSinceDocument, { id, since: updatedAt });
  return !team || team.members.nodes.length + team.children.nodes.length > 0;
}

async function update(
  input: TeamUpdateInput,
  withMembers: boolean,
  context: ScimContext,
): Promise<StoredTeam> {
  const { teamUpdate } = await context.core(TeamUpdateDocument, { input, withMembers });
  context.warnDropped(teamUpdate.warnings);
  warnSkipped(teamUpdate, context);
  // A replacement that lists an unknown id is dropped from a request that goes ahead for its other removals.
  const { id: teamId, memberChanges } = input;
  const hasDroppedIds = teamUpdate.warnings.length > 0 && teamUpdate.skippedCount > 0;
  if (hasDroppedIds && memberChanges?.some(({ replace }) => replace))
    context.noteRefused({ teamId, memberChanges });
  return teamUpdate.team;
}

function warnSkipped(
  { firstSkippedIds: ids, skippedCount }: { firstSkippedIds: string[]; skippedCount: number },
  { warnDropped }: ScimContext,
): void {
  if (skippedCount === 0) return;
  const named = ids.map(quote).join(', ');
  const rest = skippedCount > ids.length ? ` and ${skippedCount - ids.length} more` : '';
  warnDropped([`Skipped members that are no users or groups of this directory: ${named}${rest}.`]);
}
