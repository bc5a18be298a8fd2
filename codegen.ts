import type { CodegenConfig } from '@graphql-codegen/cli';

const common = { useTypeImports: true, enumsAsTypes: true, strictScalars: true };

/** Operations as typed strings, so that a client neither parses nor prints them when it runs. */
const client = (documents: string) => ({
  documents,
  plugins: ['typescript-operations', 'typed-document-node'],
  config: {
    ...common,
    documentMode: 'string',
    skipTypename: true,
    scalars: { ID: 'string', DateTime: 'string', JSONObject: 'Record<string, unknown>' },
  },
});

/** The types whose resolvers are given a domain object, which src/graphql/models.ts names. */
const MODELS = [
  ...[
    'User',
    'Team',
    'Organization',
    'Directory',
    'Credential',
    'ScimClient',
    'RepositoryGrant',
    'Event',
    'Webhook',
    'WebhookDelivery',
    'Alert',
    'RefusedRemoval',
    'RemovedPerson',
    'UnconfirmedAccess',
  ].flatMap((name) => [name, `${name}Connection`]),
  'UserEdge',
  'TeamEdge',
  'GroupLinkConnection',
  'MemberLinkConnection',
  'SyncLogEntry',
  'SyncLogConnection',
  'MassRemoval',
  'OwnershipTransferPayload',
  'TeamCreatePayload',
  'TeamUpdatePayload',
  'TransferConflict',
  'LostCredential',
  'Summary',
  'Viewer',
];

const config: CodegenConfig = {
  schema: 'src/graphql/schema/*.graphql',
  generates: {
    'schema.graphql': { plugins: ['schema-ast'] },
    'src/graphql/generated/resolvers.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...common,
        immutableTypes: true,
        skipTypename: true,
        contextType: '../context.js#RequestContext',
        scalars: {
          ID: 'string',
          DateTime: { input: 'Date', output: 'Date | string' },
          JSONObject: 'Record<string, unknown>',
        },
        mapperTypeSuffix: 'Model',
        mappers: Object.fromEntries(MODELS.map((name) => [name, `../models.js#${name}`])),
      },
    },
    'src/console/generated/operations.ts': client('src/console/operations/*.graphql'),
    'src/scim-facade/generated/operations.ts': client('src/scim-facade/operations/*.graphql'),
  },
};

export default config;
