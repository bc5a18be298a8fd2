import { MessageChannel, Worker } from 'node:worker_threads';
import { shrinkHeap } from '../../runtime/heap.js';
import type { Core } from '../core.js';
import type { HttpLink } from '../http/http-link.js';
import type { Call, Outcome } from '../translator.js';
import { Channel } from './channel.js';
import type { WorkerProcedures } from './worker.js';

const IDLE_MS = 10_000;
/** Once it has had bodies of this many bytes, the thread ends as soon as it is idle, which frees its memory. */
const BYTES_BEFORE_RENEWAL = 8 * 1024 * 1024;

export type MainProcedures = ReturnType<typeof proceduresFor>;

const proceduresFor = (link: HttpLink) => ({
  core: ({ query, json, isRead }: { query: string; json: Uint8Array; isRead: boolean }): Promise<unknown> =>
    (isRead ? link.read : link.core)(query as unknown as Parameters<Core>[0], json),
  shrinkHeap,
  logFailure: link.logFailure,
});

/**
 * Serves the requests with large bodies, on a thread of their own. Merely listing the keys of one object in
 * such a body can take half a second, and cannot be interrupted. The main thread sees only the operations
 * that come of it, and still makes every call to the core.
 */
export class LargeBodyThread {
  #worker: Worker | undefined;
  #requests = 0;
  #bytesServed = 0;
  #idle: NodeJS.Timeout | undefined;
  #ended: Promise<unknown> = Promise.resolve();

  constructor(private readonly baseUrl: string) {}

  /** Takes the bytes' memory over. */
  async translate(call: Call, bytes: Uint8Array, link: HttpLink): Promise<Outcome> {
    await this.#ended;
    const { port1, port2 } = new MessageChannel();
    (this.#worker ??= this.#start(link)).postMessage(port2, [port2]);
    clearTimeout(this.#idle);
    this.#requests++;
    this.#bytesServed += bytes.length;
    link.onClose.push(() => {
      port1.close();
      if (--this.#requests > 0) return;
      if (this.#bytesServed >= BYTES_BEFORE_RENEWAL) void this.close();
      else this.#idle = setTimeout(() => void this.close(), IDLE_MS).unref();
    });

    const channel = new Channel<WorkerProcedures>(port1, proceduresFor(link));
    const { hasPieces, ...outcome } = await channel.call('translate', { call, bytes }, [
      bytes.buffer as ArrayBuffer,
    ]);
    if (hasPieces) outcome.response.pieces = piecesFrom(channel);
    return outcome;
  }

  async close(): Promise<void> {
    clearTimeout(this.#idle);
    if (this.#worker) this.#ended = this.#worker.terminate();
    this.#worker = undefined;
    this.#bytesServed = 0;
    await this.#ended;
  }

  #start({ logFailure }: HttpLink): Worker {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.baseUrl,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    // Its channels close with it, which fails their requests. The next request starts another.
    worker.on('error', (error) => {
      logFailure(error);
      if (this.#worker === worker) this.#worker = undefined;
    });
    worker.unref();
    return worker;
  }
}

async function* piecesFrom(channel: Channel<WorkerProcedures>): AsyncIterable<string> {
  for (;;) {
    const piece = await channel.call('nextPiece', undefined);
    if (piece === undefined) return;
    yield piece;
  }
}
