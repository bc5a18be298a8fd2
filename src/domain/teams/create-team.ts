import { insertTeam } from '../../database/statements/team-writes.js';
import { forEachPaced } from '../../runtime/pacing.js';
import { DomainError, invalid, notFound, unauthenticated } from '../../shared/errors.js';
import { newId } from '../../shared/ids.js';
import { checkExternalId } from '../../shared/text.js';
import { requireWriter } from '../access/rights.js';
import type { Context } from '../context.js';
import { getOrganization } from '../organizations/find-organizations.js';
import { checkProfile } from '../profile.js';
import type { Conditions } from '../where.js';
import { checkLinkName, checkTeamName, explainConflict } from './field-checks.js';
import { checkNoneUnknown, findMalformedMembers, findMissingMembers } from './missing-members.js';
import type { Team, TeamFields } from './team.js';

export type NewTeam = Conditions<
  Omit<TeamFields, 'role'> & { organizationId: string; memberIds: readonly string[] }
>;

export interface CreatedTeam {
  team: Team;
  skippedIds: string[];
}

export async function createTeam(context: Context, input: NewTeam): Promise<CreatedTeam> {
  const { db, actor } = context;
  const directoryId = requireWriter(actor);
  const fields = {
    name: directoryId === null ? localName(input) : derivedName(input),
    groupLinkName: checkLinkName(input.groupLinkName ?? null, directoryId),
    externalId: checkExternalId(input.externalId ?? null),
    profile: checkProfile('team', input.profile ?? {}),
  };
  const organizationId = directoryId === null ? (await getOrganization(db, input.organizationId)).id : null;
  const target = { id: newId(), directoryId, organizationId };
  const joining = input.memberIds ?? [];

  let missing = await findMalformedMembers(context, joining);
  for (;;) {
    checkNoneUnknown(context, missing);
    const members = new Set<string>();
    await forEachPaced(joining, (id) => missing.ids.has(id) || members.add(id));
    const result = await insertTeam(db, context, target, fields, members).catch((error: unknown) => {
      throw explainConflict(error, fields);
    });
    if (result === 'no target')
      throw organizationId === null ? unauthenticated() : notFound('organization', organizationId);
    if (result !== 'unknown members') return { team: result.team, skippedIds: [...missing.ids] };
    missing = await findMissingMembers(context, joining);
  }
}

function localName({ name }: NewTeam): string {
  if (name == null) throw invalid('A local team needs a name.');
  return checkTeamName(name);
}

/** As in Docker UCP. It is numbered if it is taken, or if another owner's team was the last to have it. */
function derivedName({ name, organizationId, groupLinkName }: NewTeam): string {
  if (name != null || organizationId != null) {
    throw new DomainError('FORBIDDEN', "A directory does not choose its teams' names or organization.");
  }
  return `${groupLinkName}_SCIM`;
}
