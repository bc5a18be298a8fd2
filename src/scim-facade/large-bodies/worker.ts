/** The program of the thread for large bodies. It is sent a port for each request. */
import { constants, getPriority, setPriority } from 'node:os';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { JsonShape } from '../../http/json-shape.js';
import { HEAP_BYTES, shrinkHeap } from '../../runtime/heap.js';
import type { Core } from '../core.js';
import type { RequestLink } from '../exchange.js';
import { decodeBody } from '../http/charset.js';
import { type Call, type Outcome, Translator } from '../translator.js';
import { Channel, portable } from './channel.js';
import type { MainProcedures } from './thread.js';

export type WorkerProcedures = {
  translate(request: { call: Call; bytes: Uint8Array }): Promise<Outcome & { hasPieces: boolean }>;
  nextPiece(): Promise<string | undefined>;
};

/** A body that parses into more than this needs the room that the main thread's garbage takes. */
const COSTLY_BYTES = HEAP_BYTES / 4;
/** The main thread needs several times the length of an operation's variables, and then this one only waits. */
const LONG_VARIABLES = 8 * 1024 * 1024;

// Where cores are few, the main thread goes first. Only on Linux does a thread have a priority of its own.
try {
  if (process.platform === 'linux') setPriority(Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));
} catch {
  // A sandbox may forbid it, and then the two threads are equals.
}

const translator = new Translator(workerData as string);

parentPort?.on('message', (port: MessagePort) => {
  let pieces: AsyncIterator<string, undefined> | undefined;
  port.on('close', () => void pieces?.return?.());

  const channel: Channel<MainProcedures> = new Channel(port, {
    async translate({ call, bytes }) {
      const text = decodeBody(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), call.contentType);
      // The message would keep the bytes for as long as the request takes. This hands them to the collector.
      structuredClone(bytes.buffer, { transfer: [bytes.buffer as ArrayBuffer] });
      const json = { text, shape: JsonShape.of(text) };
      if (json.shape.heapBytes > COSTLY_BYTES) await channel.call('shrinkHeap', undefined);
      return translator.translate(call, translator.routeOf(call), linkOver(channel), json).then(toMessage);
    },
    nextPiece: async () => (await pieces?.next())?.value,
  } satisfies WorkerProcedures);

  function toMessage({ response, notes }: Outcome) {
    pieces = response.pieces?.[Symbol.asyncIterator]();
    // An Error would arrive without its own properties.
    const failure = response.failure && {
      ...response.failure,
      message: response.failure.message,
      cause: undefined,
    };
    return { response: { ...response, pieces: undefined, failure }, notes, hasPieces: pieces !== undefined };
  }
});

function linkOver(channel: Channel<MainProcedures>): RequestLink {
  const coreFor = (isRead: boolean) =>
    ((document, variables) => {
      const json = new TextEncoder().encode(JSON.stringify(variables));
      if (json.length > LONG_VARIABLES) setImmediate(() => void shrinkHeap());
      return channel.call('core', { query: document.toString(), json, isRead }, [json.buffer]);
    }) as Core;
  return {
    core: coreFor(false),
    read: coreFor(true),
    // What the body was granted covers a page as well.
    tryReservePage: () => true,
    reservePage: () => Promise.resolve(),
    logFailure: (cause) => void channel.call('logFailure', portable(cause)).catch(() => undefined),
  };
}
