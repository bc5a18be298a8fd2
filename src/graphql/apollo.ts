import {
  ApolloServer,
  type ApolloServerPlugin,
  type GraphQLRequestContextDidResolveOperation,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { InMemoryLRUCache } from '@apollo/utils.keyvaluecache';
import {
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
} from 'graphql';
import { refusalOf } from '../domain/credentials/authenticate.js';
import { headersFor, statusOfCode } from '../http/statuses.js';
import { HEAP_BYTES } from '../runtime/heap.js';
import { pace } from '../runtime/pacing.js';
import { DomainError, invalid } from '../shared/errors.js';
import type { RequestContext, Services } from './context.js';
import { reportCost } from './cost/plugin.js';
import { presentFieldErrors } from './errors.js';
import { checkCost, MAX_SELECTIONS } from './limits.js';

/** Parsed documents count by the length of their JSON, and take about four times that. Apollo's own limit ignores the heap's. */
const DOCUMENT_STORE = { maxSize: Math.floor(HEAP_BYTES / 128), maxEntrySize: 512 * 1024 };

export async function startApollo(
  schema: GraphQLSchema,
  { logger }: Services,
): Promise<ApolloServer<RequestContext>> {
  const server = new ApolloServer<RequestContext>({
    schema,
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    documentStore: new InMemoryLRUCache(DOCUMENT_STORE),
    executionOptions: { maxCoercionErrors: 1 },
    maxRecursiveSelections: MAX_SELECTIONS,
    plugins: [
      guard,
      reportCost,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await server.start();
  return server;
}

const MAX_MESSAGE_LENGTH = 1_000;

/** A fault in a variable quotes the whole value, between its place and its cause. */
function shortened({ message, ...error }: GraphQLFormattedError): GraphQLFormattedError {
  const half = MAX_MESSAGE_LENGTH / 2;
  return {
    ...error,
    message:
      message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, half)}…${message.slice(-half)}` : message,
  };
}

/** Admits an operation, and has the last word on the errors in its answer. */
const guard: ApolloServerPlugin<RequestContext> = {
  requestDidStart: () =>
    Promise.resolve({
      async didResolveOperation(request) {
        if (request.contextValue.meter?.hasLongInput) await pace();
        admit(request);
      },
      willSendResponse({ response, errors, contextValue: { services, requestId } }) {
        if (response.body.kind === 'single' && errors) {
          const result = response.body.singleResult;
          // Errors without a path are about the request itself, and Apollo has worded them already.
          if (errors.some(({ path }) => path))
            result.errors = presentFieldErrors(errors, services.logger, requestId);
          else if (result.errors?.[0]?.extensions?.code === 'BAD_USER_INPUT')
            result.errors = [shortened(result.errors[0])];
          // Clients and proxies must be able to tell these two failures from the HTTP status alone.
          const status = result.errors
            ?.map(({ extensions }) => statusOfCode(extensions?.code))
            .find((status) => status === 401 || status === 503);
          if (status) {
            response.http.status = status;
            for (const [name, value] of Object.entries(headersFor(status)))
              response.http.headers.set(name, value);
          }
        }
        return Promise.resolve();
      },
    }),
};

function admit({
  schema,
  document,
  operation,
  request,
  contextValue,
}: GraphQLRequestContextDidResolveOperation<RequestContext>) {
  if (!operation) return;
  try {
    const asksOnly = (isAllowed: (field: string) => boolean) =>
      operation.selectionSet.selections.every((one) => one.kind === Kind.FIELD && isAllowed(one.name.value));
    const { actor, stoppedToken, clientSecret } = contextValue.caller;
    // The schema is public, so that the playground can show its docs before it has a token.
    const isIntrospection = asksOnly((field) => field.startsWith('__'));
    const isLateLog = stoppedToken !== undefined && asksOnly((field) => field === 'syncLogAppend');
    const isTokenRequest =
      clientSecret !== undefined &&
      operation.selectionSet.selections.length === 1 &&
      asksOnly((field) => field === 'scimAccessTokenCreate');
    if (!actor && !isIntrospection && !isLateLog && !isTokenRequest) throw refusalOf(contextValue.caller);
    if (operation.operation === OperationTypeNode.SUBSCRIPTION) {
      throw invalid('There are no subscriptions. Follow "events" with its cursor, or create a webhook.');
    }
    const definitions = document.definitions.filter(
      (one) => one === operation || one.kind === Kind.FRAGMENT_DEFINITION,
    );
    checkCost(
      schema,
      { ...document, definitions },
      request.variables,
      operation.operation === OperationTypeNode.MUTATION,
    );
  } catch (error) {
    // Working out the cost also coerces the scalar variables, and throws where they don't fit.
    if (!(error instanceof DomainError || error instanceof GraphQLError)) throw error;
    const { code, details } = error instanceof DomainError ? error : invalid(error.message);
    throw new GraphQLError(error.message, { extensions: { ...details, code, http: { status: 400 } } });
  }
}
