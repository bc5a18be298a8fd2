import { readdirSync, readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { alerts } from './resolvers/alerts.js';
import { credentials } from './resolvers/credentials.js';
import { directories } from './resolvers/directories.js';
import { events } from './resolvers/events.js';
import { organizations } from './resolvers/organizations.js';
import { registry } from './resolvers/registry.js';
import { ownership } from './resolvers/ownership.js';
import { scalars } from './resolvers/scalars.js';
import { scimClients } from './resolvers/scim-clients.js';
import { signIn } from './resolvers/sign-in.js';
import { summary } from './resolvers/summary.js';
import { syncLog } from './resolvers/sync-log.js';
import { teams } from './resolvers/teams.js';
import { users } from './resolvers/users.js';
import { viewer } from './resolvers/viewer.js';
import { webhooks } from './resolvers/webhooks.js';

const FOLDER = new URL('schema/', import.meta.url);

export const buildSchema = (): GraphQLSchema =>
  makeExecutableSchema({
    updateResolversInPlace: true,
    typeDefs: readdirSync(FOLDER)
      .filter((file) => file.endsWith('.graphql'))
      .map((file) => readFileSync(new URL(file, FOLDER), 'utf8')),
    resolvers: [
      scalars,
      viewer,
      users,
      teams,
      organizations,
      directories,
      credentials,
      scimClients,
      registry,
      events,
      syncLog,
      summary,
      signIn,
      webhooks,
      alerts,
      ownership,
    ],
  });
