import type { ErrorRequestHandler, RequestHandler, Response } from 'express';
import type { Logger } from 'pino';
import { presentError } from '../runtime/present-error.js';
import { DomainError, overloaded } from '../shared/errors.js';
import { LoadShedder } from './load-shedder.js';
import { headersFor, STATUS_BY_CODE } from './statuses.js';
import { cutOff, READ_DEADLINE_MS } from './unread-answers.js';

export const requestIdOf = (response: Response): string | null => response.get('x-request-id') ?? null;

/** Express's own parsers and file server throw these about a request that they cannot serve. */
export function asRequestError(error: unknown): DomainError | undefined {
  const { status, message } = error as { status?: number; message: string };
  if (status === undefined || status < 400 || status >= 500) return undefined;
  if (status === 404) return new DomainError('NOT_FOUND', 'There is no such file.');
  return new DomainError(
    status === 413 ? 'TOO_LARGE' : 'BAD_USER_INPUT',
    `The request cannot be read: ${message}`,
  );
}

/** Answers whatever a route throws, in the shape of GraphQL's errors. */
export const answerErrors =
  (logger: Logger): ErrorRequestHandler =>
  (error: unknown, _request, response, _next) => {
    const requestId = requestIdOf(response);
    const shown = presentError(asRequestError(error) ?? error, logger, requestId);
    if (response.headersSent) {
      logger.warn({ requestId, cause: shown.message }, 'An answer was broken off');
      return cutOff(response);
    }
    const status = STATUS_BY_CODE[shown.extensions.code];
    response
      .status(status)
      .set({ 'cache-control': 'no-store', ...headersFor(status) })
      .json({ errors: [shown] });
  };

export function shedLoad(maxInFlight: number): RequestHandler {
  const shedder = new LoadShedder(maxInFlight);
  return (_request, response, next) => {
    // A file is piped, and nothing else would end the wait for a client that does not read it.
    response.once('pipe', () => response.setTimeout(READ_DEADLINE_MS));
    next(shedder.admits(response) ? undefined : overloaded());
  };
}
