import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Release } from '../runtime/budget.js';
import { DomainError } from '../shared/errors.js';
import { type BodyBudget, NOTHING_HELD, SMALL_BYTES } from './body-budget.js';
import { evictable } from './interruptions.js';

/** A body has this long for each 256 KiB of it. The time that it waits for its turn does not count. */
const STEP_MS = 15_000;
const STEP_BYTES = 256 * 1024;

export interface ReceivedBody {
  bytes: Buffer;
  /** Gives back the room that the bytes took to arrive. */
  release: Release;
}

export const bodyTooLarge = (limit: number) =>
  new DomainError(
    'TOO_LARGE',
    `The request is larger than ${limit < 2 ** 20 ? `${limit / 2 ** 10} KiB` : `${limit / 2 ** 20} MiB`}.`,
  );

const tooSlow = () =>
  new DomainError(
    'UNAVAILABLE',
    `The body came too slowly: each 256 KiB of it must arrive within ${STEP_MS / 1000} seconds. Try again.`,
  );

/**
 * Reads a request's body, within a limit, a deadline and the budget. One that has arrived whole is given
 * even if its client has left. After a refusal the rest is discarded and not cut off, so that the client
 * gets to read the answer. With `putBack`, the request can be read again, from memory.
 */
export async function receiveBody(
  req: IncomingMessage,
  res: ServerResponse,
  limit: number,
  budget: BodyBudget,
  putBack = false,
): Promise<ReceivedBody> {
  const declared = Number(req.headers['content-length'] ?? limit);
  if (declared > limit || req.readableLength > limit) throw bodyTooLarge(limit);
  if (req.complete) {
    const bytes = Buffer.concat(waitingChunks(req));
    if (putBack) req.unshift(bytes);
    return { bytes, release: NOTHING_HELD };
  }

  const upload = new Upload(req, res, putBack);
  let release = NOTHING_HELD;
  try {
    await evictable(res, async (signal) => {
      // A client has to send something before it can take a share of the budget.
      if (await upload.readUpTo(Math.min(declared, SMALL_BYTES), signal)) return;
      if (declared > SMALL_BYTES) {
        release = await budget.toReceive(declared, signal);
        if (await upload.readUpTo(declared, signal)) return;
      }
      throw bodyTooLarge(limit);
    });
    return { bytes: upload.bytes, release };
  } catch (error) {
    release();
    req.resume();
    throw error;
  }
}

/** All that has arrived. From Node 26 on, one `read` gives only the first chunk. */
function waitingChunks(req: IncomingMessage): Buffer[] {
  const chunks: Buffer[] = [];
  for (let chunk; (chunk = req.read() as Buffer | null);) chunks.push(chunk);
  return chunks;
}

/** Copies what arrives into one buffer: a list of chunks would take a hundred bytes for each, however short. */
class Upload {
  #buffer = Buffer.alloc(0);
  #length = 0;

  constructor(
    private readonly req: IncomingMessage,
    private readonly res: ServerResponse,
    private readonly putBack: boolean,
  ) {}

  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Resolves with true at the end of the body, and with false once it proves to be longer than `size`. */
  readUpTo(size: number, signal: AbortSignal): Promise<boolean> {
    const { req, res } = this;
    const earlier = this.bytes;
    this.#buffer = Buffer.allocUnsafeSlow(size);
    earlier.copy(this.#buffer);

    return new Promise((resolve, reject) => {
      let due = this.#length + STEP_BYTES;
      const stop = () => {
        clearTimeout(deadline);
        req.off('readable', read);
        signal.removeEventListener('abort', onAbort);
      };
      const read = () => {
        if (this.#length + req.readableLength > size) return (stop(), resolve(false));
        for (const chunk of waitingChunks(req)) this.#length += chunk.copy(this.#buffer, this.#length);
        if (req.complete) {
          stop();
          // This has to happen in the same tick as the last read, or the stream would end.
          if (this.putBack) req.unshift(this.bytes);
          return resolve(true);
        }
        if (this.#length < due) return;
        due = this.#length + STEP_BYTES;
        deadline.refresh();
      };
      const onAbort = () => {
        if (req.complete) return read();
        stop();
        reject(signal.reason as Error);
      };
      const deadline = setTimeout(() => {
        stop();
        res.setHeader('connection', 'close');
        reject(tooSlow());
      }, STEP_MS);
      req.on('readable', read);
      signal.addEventListener('abort', onAbort);
      if (signal.aborted) onAbort();
      else read();
    });
  }
}
