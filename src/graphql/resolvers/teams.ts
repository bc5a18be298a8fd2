import { directoriesByIds } from '../../domain/directories/find-directories.js';
import { organizationsByIds } from '../../domain/organizations/find-organizations.js';
import { createTeam } from '../../domain/teams/create-team.js';
import { deleteTeam } from '../../domain/teams/delete-team.js';
import {
  childrenOfTeam,
  memberLinksOfTeam,
  membersOfTeam,
  parentsOfTeam,
} from '../../domain/teams/find-memberships.js';
import { findTeam, listTeams, roleOfTeam } from '../../domain/teams/find-teams.js';
import { setTeamRole, updateTeam, updateTeamMembers } from '../../domain/teams/update-team.js';
import type { Resolvers } from '../generated/resolvers.js';
import { connection, membershipEdge } from './connection.js';

const skipped = {
  firstSkippedIds: ({ skippedIds }: { skippedIds: string[] }) => skippedIds.slice(0, 10),
  skippedCount: ({ skippedIds }: { skippedIds: string[] }) => skippedIds.length,
};

export const teams: Resolvers = {
  Query: {
    team: (_, args, context) => findTeam(context, args),
    teams: (_, args, context) => listTeams(context, args),
  },
  Mutation: {
    teamCreate: (_, { input }, context) => createTeam(context, input),
    teamUpdate: (_, { input }, context) => updateTeam(context, input),
    teamMembersUpdate: (_, { input }, context) => updateTeamMembers(context, input),
    teamRoleSet: async (_, { input }, context) => ({ team: await setTeamRole(context, input) }),
    teamDelete: async (_, { input }, context) => ({ deletedId: await deleteTeam(context, input) }),
  },
  Team: {
    role: (team, _, { actor }) => roleOfTeam(actor, team),
    isAbridged: (team) => team.isAbridged ?? false,
    organization: (team, _, context) => context.loadRequired(organizationsByIds, team.organizationId),
    directory: (team, _, context) => context.loadOptional(directoriesByIds, team.directoryId),
    members: (team, args, context, info) => context.nested(membersOfTeam, team, args, info),
    children: (team, args, context, info) => context.nested(childrenOfTeam, team, args, info),
    parents: (team, args, context, info) => context.nested(parentsOfTeam, team, args, info),
    memberLinks: (team, args, context, info) => context.nested(memberLinksOfTeam, team, args, info),
  },
  TeamCreatePayload: skipped,
  TeamUpdatePayload: skipped,
  MemberLinkConnection: connection,
  TeamConnection: connection,
  TeamEdge: membershipEdge,
};
