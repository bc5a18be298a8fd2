import { authenticate, NO_ONE, refusalOf } from '../domain/credentials/authenticate.js';
import { pace } from '../runtime/pacing.js';
import { presentError } from '../runtime/present-error.js';
import type { ConnectToCore, GraphqlAnswer } from '../shared/graphql-client.js';
import { type CompiledOperation, compileOperation } from './compiled-operation.js';
import { IDENTITY_LIFETIME_MS, RequestContext, type Services } from './context.js';
import { presentFieldErrors } from './errors.js';
import { buildSchema } from './executable-schema.js';

/** Without the meter's wrappers, which would keep the compiler from inlining fields. */
const schema = buildSchema();
const compiled = new Map<string, CompiledOperation>();

const LONG_VARIABLES = 64 * 1024;

/** Decoding long variables, parsing them and coercing them are three long steps. */
async function parseVariables(json: Uint8Array): Promise<object> {
  const nextStep = json.length > LONG_VARIABLES ? pace : () => undefined;
  await nextStep();
  const text = new TextDecoder().decode(json);
  await nextStep();
  const variables = JSON.parse(text) as object;
  await nextStep();
  return variables;
}

/**
 * The core without HTTP, for a caller in this process that has a fixed set of operations. Each is
 * compiled once, and meets the same schema, resolvers and rights as those of any other client.
 */
export function inProcessCore(services: Services): ConnectToCore {
  async function execute(query: string, variables: object, context: RequestContext): Promise<GraphqlAnswer> {
    let run = compiled.get(query);
    if (!run) compiled.set(query, (run = compileOperation(schema, query)));
    const result = await run(context, variables as Record<string, unknown>);
    if (!result.errors) return result;
    // Without data, nothing ran: the variables were refused.
    const errors =
      result.data === undefined
        ? result.errors.map(({ message }) => ({ message, extensions: { code: 'BAD_USER_INPUT' } }))
        : presentFieldErrors(result.errors, services.logger, context.requestId);
    return { data: result.data, errors };
  }

  return ({ token, requestId }) => {
    let caller = NO_ONE;
    let identifiedAt = -Infinity;

    return async (query, given, signal) => {
      try {
        const variables = given instanceof Uint8Array ? await parseVariables(given) : given;
        const now = performance.now();
        if (now - identifiedAt > IDENTITY_LIFETIME_MS) {
          caller = await authenticate(services.db, { token }, 'api');
          identifiedAt = now;
        }
        if (!caller.actor && !caller.stoppedToken && !caller.clientSecret) throw refusalOf(caller);
        return await execute(query, variables, new RequestContext(services, caller, requestId, signal));
      } catch (error) {
        return { errors: [presentError(error, services.logger, requestId)] };
      }
    };
  };
}
