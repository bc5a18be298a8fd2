import { type BodyBudget, LARGE_BYTES, NOTHING_HELD } from '../../http/body-budget.js';
import { JsonShape } from '../../http/json-shape.js';
import { pace } from '../../runtime/pacing.js';
import { LargeBodyThread } from '../large-bodies/thread.js';
import type { Route } from '../routes.js';
import type { Call, Outcome, Translator } from '../translator.js';
import { decodeBody } from './charset.js';
import type { HttpLink } from './http-link.js';
import { readBytes } from './request-body.js';

/** A large body is not looked at before its turn, so it is taken to be of the costliest kind. */
const HEAP_PER_BYTE = 16;

/** Measuring a longer body is brief, but not where hundreds arrive together. */
const LONG_BYTES = 16 * 1024;

/** Brings a request's body in within the budget, and has it translated on the thread that suits its size. */
export class BodyIntake {
  readonly #thread: LargeBodyThread;

  constructor(
    private readonly budget: BodyBudget,
    private readonly translator: Translator,
  ) {
    this.#thread = new LargeBodyThread(translator.baseUrl);
  }

  async translate(call: Call, route: Route, link: HttpLink): Promise<Outcome> {
    const { res } = link;
    const { bytes, release } = await readBytes(res.req, res, this.budget);
    link.hold(release);
    if (bytes.length > LARGE_BYTES) {
      link.hold(await this.budget.toParse(res, bytes.length, bytes.length * HEAP_PER_BYTE));
      release();
      return this.#thread.translate(call, bytes, link);
    }

    if (bytes.length > LONG_BYTES) await pace('first');
    const text = decodeBody(bytes, call.contentType);
    const shape = JsonShape.of(text);
    const turn = this.budget.toParse(res, bytes.length, shape.heapBytes);
    if (turn !== NOTHING_HELD) {
      link.hold(await turn);
      release();
      await pace('first');
    }
    return this.translator.translate(call, route, link, { text, shape, handOver: this.#handOverFor(link) });
  }

  /** Apart from `translate`, so that the function that it gives does not keep the body in memory. */
  #handOverFor(link: HttpLink) {
    return (call: Call, text: string) =>
      this.#thread.translate({ ...call, contentType: undefined }, new TextEncoder().encode(text), link);
  }

  close(): Promise<void> {
    return this.#thread.close();
  }
}
