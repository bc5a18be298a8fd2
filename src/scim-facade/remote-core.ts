import { ClientError, GraphQLClient } from 'graphql-request';
import { ahead, pace } from '../runtime/pacing.js';
import type { ConnectToCore, GraphqlAnswer } from '../shared/graphql-client.js';
import { CallerDocument } from './generated/operations.js';
import { SharedChecks } from './shared-checks.js';

/** Longer than the core takes to replace the members of a very large group. */
const TIMEOUT_MS = 120_000;

/** With no redirect to follow and no window to ask, `fetch` keeps no second copy of the body. */
export const fetchFromCore: typeof fetch = (url, init) =>
  fetch(url, {
    ...init,
    redirect: 'error',
    window: null,
    signal: init?.signal ?? AbortSignal.timeout(TIMEOUT_MS),
  });

const LONG_ANSWER_BYTES = 256 * 1024;

/** A long answer is parsed in a turn of its own, once all of it has arrived. */
const fetchPaced: typeof fetch = async (url, init) => {
  const response = await fetchFromCore(url, init);
  if (Number(response.headers.get('content-length')) <= LONG_ANSWER_BYTES) return response;
  const text = await response.text();
  await pace();
  // A new Response would copy the body twice more.
  return Object.assign(response, { text: () => Promise.resolve(text) });
};

/** Holds variables that are JSON already. The library writes variables into its errors, but not a symbol's value. */
const ENCODED = Symbol('encoded');

function toBody({
  query,
  variables,
}: {
  query: string;
  variables: { [ENCODED]?: Uint8Array };
}): string | Buffer {
  const json = variables[ENCODED];
  if (!json) return JSON.stringify({ query, variables });
  return Buffer.concat([
    Buffer.from(`{"query":${JSON.stringify(query)},"variables":`),
    json,
    Buffer.from('}'),
  ]);
}

/** The library hands what `stringify` gives to `fetch` as it is. */
const jsonSerializer = { parse: JSON.parse, stringify: toBody as (body: unknown) => string };

/** Reaches a core that runs elsewhere, at the URL of its GraphQL endpoint. */
export function remoteCore(url: string): ConnectToCore {
  const checks = new SharedChecks<GraphqlAnswer>();
  return ({ token, requestId }) => {
    const client = new GraphQLClient(url, {
      fetch: fetchPaced,
      headers: {
        authorization: `Bearer ${token}`,
        'content-type': 'application/json',
        'x-request-id': requestId,
      },
      jsonSerializer,
      excludeOperationName: true,
    });
    return (document, variables, departure) => {
      if (variables instanceof Uint8Array) return send(client, document, { [ENCODED]: variables }, departure);
      if (departure) return send(client, document, variables, departure);
      const call = () => send(client, document, variables);
      return ahead(document === CallerDocument.toString() ? checks.run(token, call) : call());
    };
  };
}

async function send(
  client: GraphQLClient,
  document: string,
  variables: object,
  departure?: AbortSignal,
): Promise<GraphqlAnswer> {
  departure?.throwIfAborted();
  const stop = new AbortController();
  const onDeparture = () => stop.abort(departure?.reason);
  const deadline = setTimeout(() => stop.abort(new Error('The core did not answer in time.')), TIMEOUT_MS);
  departure?.addEventListener('abort', onDeparture);
  try {
    return { data: await client.request<unknown>({ document, variables, signal: stop.signal }) };
  } catch (error) {
    return answerIn(error);
  } finally {
    clearTimeout(deadline);
    departure?.removeEventListener('abort', onDeparture);
  }
}

/** A `ClientError` quotes the request's variables, so it is never passed on to a log. */
function answerIn(error: unknown): GraphqlAnswer {
  if (!(error instanceof ClientError)) throw error;
  const { status, errors } = error.response;
  if (errors?.length) return { errors };

  // This came from a proxy in between. Its 401 or 404 says nothing about the token or the resource.
  const message = `The core answered with HTTP status ${status}.`;
  if (status === 429 || (status >= 502 && status <= 504)) throw new Error(message);
  if (status !== 413) return { errors: [{ message }] };
  return {
    errors: [
      { message: 'The request is too large for the core to accept.', extensions: { code: 'TOO_LARGE' } },
    ],
  };
}
