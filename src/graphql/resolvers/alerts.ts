import { dismissAlert } from '../../domain/alerts/dismiss-alert.js';
import { findAlert, listAlerts } from '../../domain/alerts/find-alerts.js';
import { massRemovalOf } from '../../domain/alerts/mass-removal.js';
import { refusedRemovalsOfAlert } from '../../domain/alerts/refused-removals.js';
import { listRemovedPeople } from '../../domain/alerts/removed-people.js';
import { syncStatusesOf } from '../../domain/alerts/sync-status.js';
import { REMEDIES } from '../../domain/alerts/wording.js';
import { credentialsByIds } from '../../domain/credentials/find-credentials.js';
import { lostCredentialsOf, restorationsOf, restoreCredentials } from '../../domain/credentials/restore.js';
import { directoriesByIds } from '../../domain/directories/find-directories.js';
import { entriesByIds } from '../../domain/sync-log/find-entries.js';
import { teamsInHistory } from '../../domain/teams/find-teams.js';
import { usersInHistory } from '../../domain/users/find-users.js';
import { liveWebhooksByIds } from '../../domain/webhooks/find-webhooks.js';
import type { Resolvers } from '../generated/resolvers.js';
import { connection } from './connection.js';

export const alerts: Resolvers = {
  Query: {
    alerts: (_, args, context) => listAlerts(context, args),
    alert: (_, { id }, context) => findAlert(context, id),
  },
  Mutation: {
    alertDismiss: async (_, { input }, context) => ({ alert: await dismissAlert(context, input) }),
    credentialsRestore: (_, { input }, context) => restoreCredentials(context, input),
  },
  Directory: {
    syncStatus: (directory, _, context) => context.load(syncStatusesOf, directory),
  },
  Alert: {
    remedy: ({ kind }) => REMEDIES[kind],
    directory: (alert, _, context) => context.loadOptional(directoriesByIds, alert.directoryId),
    credential: (alert, _, context) => context.loadOptional(credentialsByIds, alert.subjectId),
    user: (alert, _, context) => context.loadOptional(usersInHistory, alert.subjectId),
    webhook: (alert, _, context) => context.loadOptional(liveWebhooksByIds, alert.subjectId),
    massRemoval: massRemovalOf,
    refusedRemovals: (alert, args, context, info) =>
      context.nested(refusedRemovalsOfAlert, alert, args, info),
  },
  RefusedRemoval: {
    user: (removal, _, context) => context.loadOptional(usersInHistory, removal.userId),
    team: (removal, _, context) => context.loadOptional(teamsInHistory, removal.teamId),
    syncLogEntry: (removal, _, context) => context.load(entriesByIds, removal.entryId),
  },
  MassRemoval: {
    people: (removal, args, context) => listRemovedPeople(context, removal, args),
    restorations: (removal, _, context) => restorationsOf(context, removal),
  },
  RemovedPerson: {
    user: (person, _, context) => context.loadRequired(usersInHistory, person.id),
    lostTeams: (person, _, context) => context.loadAll(teamsInHistory, person.lostTeamIds),
    lostCredentials: (person, _, context) => context.load(lostCredentialsOf, person),
  },
  LostCredential: {
    credential: (lost) => lost,
  },
  AlertConnection: connection,
  RefusedRemovalConnection: connection,
  RemovedPersonConnection: connection,
};
