import type { IncomingMessage } from 'node:http';
import { expressMiddleware } from '@as-integrations/express5';
import cors from 'cors';
import express, { type NextFunction, type Request, type Response, type Router } from 'express';
import type { Caller } from '../domain/credentials/authenticate.js';
import type { BodyBudget } from '../http/body-budget.js';
import { requestIdOf } from '../http/error-responses.js';
import { departureOf } from '../http/interruptions.js';
import { limitUnread } from '../http/unread-answers.js';
import { pace } from '../runtime/pacing.js';
import { isRefusal, unauthenticated } from '../shared/errors.js';
import type { JsonObject } from '../shared/json.js';
import { startApollo } from './apollo.js';
import { IDENTITY_LIFETIME_MS, RequestContext, type Services } from './context.js';
import { createPlaces } from './cost/allowance.js';
import { Meter } from './cost/meter.js';
import { meteredSchema } from './cost/metered-schema.js';
import { buildSchema } from './executable-schema.js';
import { checkDocument, checkVariables } from './limits.js';
import { jsonReader } from './request-body.js';

export interface EndpointOptions {
  identify: (request: IncomingMessage) => Promise<Caller>;
  corsOrigins: string[];
}

/** Those who write may send the members of a very large group; anyone else needs room for a query only. */
const BODY_LIMITS = { writer: 32 * 1024 * 1024, reader: 1024 * 1024, anonymous: 16 * 1024 };
const MAX_REMEMBERED_DOCUMENTS = 200;
const MAX_REMEMBERED_LENGTH = 8_192;

function bodySizeFor({ actor, stoppedToken }: Caller): keyof typeof BODY_LIMITS {
  if (stoppedToken?.hasJustStopped || actor?.role === 'ADMIN' || actor?.type === 'DIRECTORY') return 'writer';
  return (actor ?? stoppedToken) ? 'reader' : 'anonymous';
}

/** Variables that are no deeper than this need no walk to show that they are within the limit. */
const SHALLOW = 64;
const LONG_QUERY = 2_048;

/** A mutation may read before it writes, and must be carried out even if its client leaves meanwhile. */
const onlyReads = (query: unknown) => typeof query === 'string' && !/\bmutation\b/.test(query);

const schema = meteredSchema(buildSchema());

/** The HTTP door of the core, to be mounted at /graphql. */
export async function graphqlEndpoint(
  services: Services,
  { identify, corsOrigins }: EndpointOptions,
): Promise<{ router: Router; close(): Promise<void> }> {
  const places = createPlaces();
  const apollo = await startApollo(schema, services);
  const readers = {
    writer: jsonReader(BODY_LIMITS.writer),
    reader: jsonReader(BODY_LIMITS.reader),
    anonymous: jsonReader(BODY_LIMITS.anonymous),
  };
  const checked = new Set<string>();

  function screen(query: unknown): void {
    if (typeof query !== 'string' || checked.has(query)) return;
    checkDocument(schema, query);
    if (query.length > MAX_REMEMBERED_LENGTH) return;
    if (checked.size === MAX_REMEMBERED_DOCUMENTS) checked.clear();
    checked.add(query);
  }

  const execute = expressMiddleware(apollo, {
    context: ({ res }) => Promise.resolve(res.locals.context as RequestContext),
  });

  async function serve(request: Request, response: Response, next: NextFunction): Promise<void> {
    const started = performance.now();
    let caller = await identify(request);
    const budget = request.app.locals.bodyBudget as BodyBudget;
    const body = await readers[bodySizeFor(caller)](request, response, budget).catch((error: unknown) => {
      throw caller.actor || !isRefusal(error) ? error : unauthenticated();
    });
    const meter = new Meter(places, body?.isCounted ?? false);
    try {
      if (caller.actor && performance.now() - started > IDENTITY_LIFETIME_MS)
        caller = await identify(request);
      // Apollo takes a missing body for a missing parser; an empty one gets a proper explanation.
      request.body = body?.value ?? {};
      const { query, variables } = (request.method === 'GET' ? request.query : request.body) as JsonObject;
      // Our checks of a query and its variables, and then Apollo's, are steps that grow with them.
      const isLong = body?.isCounted || (typeof query === 'string' && query.length > LONG_QUERY);
      if (isLong) await pace('first');
      if (!body || body.depth > SHALLOW) checkVariables(variables);
      screen(query);
      if (isLong) await pace('first');
      const signal = onlyReads(query) ? departureOf(response) : undefined;
      response.locals.context = new RequestContext(services, caller, requestIdOf(response), signal, meter);
      response.set('cache-control', 'no-store');
      await execute(request, response, next);
      limitUnread(response);
    } finally {
      meter.end();
      // An answer that is read slowly must not keep the body in memory.
      request.body = undefined;
      body?.release();
    }
  }

  const router = express.Router();
  if (corsOrigins.length > 0) {
    router.use(
      cors({ origin: corsOrigins, methods: ['GET', 'POST'], exposedHeaders: ['x-request-id'], maxAge: 600 }),
    );
  }
  router.all('/', serve);
  return { router, close: () => apollo.stop() };
}
