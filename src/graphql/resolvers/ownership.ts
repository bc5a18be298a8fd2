import { transferOwnership } from '../../domain/ownership/transfer.js';
import { endUnconfirmed, unconfirmedOfDirectory } from '../../domain/ownership/unconfirmed.js';
import { teamsInHistory } from '../../domain/teams/find-teams.js';
import { usersInHistory } from '../../domain/users/find-users.js';
import type { Resolvers } from '../generated/resolvers.js';
import { connection } from './connection.js';

export const ownership: Resolvers = {
  Mutation: {
    ownershipTransfer: (_, { input }, context) => transferOwnership(context, input),
    unconfirmedAccessEnd: (_, { input }, context) => endUnconfirmed(context, input),
  },
  Directory: {
    unconfirmed: (directory, args, context, info) =>
      context.nested(unconfirmedOfDirectory, directory, args, info),
  },
  OwnershipTransferPayload: {
    admins: ({ adminIds }, _, context) => context.loadAll(usersInHistory, adminIds),
    roleGrantingTeams: ({ roleGrantingTeamIds }, _, context) =>
      context.loadAll(teamsInHistory, roleGrantingTeamIds),
  },
  TransferConflict: {
    team: ({ teamId }, _, context) => context.loadRequired(teamsInHistory, teamId),
  },
  UnconfirmedAccess: {
    user: ({ memberId }, _, context) => context.load(usersInHistory, memberId),
    child: ({ memberId }, _, context) => context.load(teamsInHistory, memberId),
    team: ({ teamId }, _, context) => context.loadOptional(teamsInHistory, teamId),
  },
  UnconfirmedAccessConnection: connection,
};
