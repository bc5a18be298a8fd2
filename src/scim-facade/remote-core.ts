import { ClientError, GraphQLClient } from 'graphql-request';
import { pace } from '../runtime/pacing.js';
import type { ConnectToCore, GraphqlAnswer } from '../shared/graphql-client.js';
import { CallerDocument } from './generated/operations.js';
import { SharedChecks } from './shared-checks.js';

/** Longer than the core takes to replace the members of a very large group. */
const TIMEOUT_MS = 120_000;

export const fetchFromCore: typeof fetch = (url, init) =>
  fetch(url, { ...init, redirect: 'error', signal: init?.signal ?? AbortSignal.timeout(TIMEOUT_MS) });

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

/** Reaches a core that runs elsewhere, at the URL of its GraphQL endpoint. */
export function remoteCore(url: string): ConnectToCore {
  const checks = new SharedChecks<GraphqlAnswer>();
  return ({ token, requestId }) => {
    const client = new GraphQLClient(url, {
      fetch: fetchPaced,
      headers: { authorization: `Bearer ${token}`, 'x-request-id': requestId },
      excludeOperationName: true,
    });
    return (document, variables, departure) =>
      document === CallerDocument.toString()
        ? checks.run(token, () => send(client, document, variables))
        : send(client, document, variables, departure);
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
