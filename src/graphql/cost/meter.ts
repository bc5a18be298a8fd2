import type { OnValue, RowMeter } from '../../domain/context.js';
import { JsonShape } from '../../http/json-shape.js';
import type { Budget } from '../../runtime/budget.js';
import { pace } from '../../runtime/pacing.js';
import { abandoned, DomainError } from '../../shared/errors.js';
import { Allowance, MOST, type Usage } from './allowance.js';
import { Turns } from './turns.js';

/** What a value in a row takes besides its text. */
const CELL_BYTES = 32;
/** What a value in the answer takes while it is worked out. */
const VALUE_BYTES = 64;
/** Rows of more bytes than this take milliseconds to turn into an answer. */
const MANY_BYTES = 256 * 1024;
const ENDED = abandoned();
const NO_ROOM = new Error('The operation must wait for room');

export const mebibytes = (bytes: number) => `${Math.floor(bytes / 1024 / 1024)} MiB`;

/** Charges one operation for what it really loads and returns, and stops it as soon as that is too much. */
export class Meter implements RowMeter {
  readonly turns = new Turns();
  /** Why the operation was stopped, if it was. */
  refusal: DomainError | undefined;
  readonly #used: Usage = { bytes: 0, values: 0 };
  readonly #ended = new AbortController();
  readonly #allowance: Allowance;

  constructor(
    places: Budget[],
    readonly hasLongInput: boolean,
  ) {
    this.#allowance = new Allowance(places, this.#ended.signal);
  }

  /** For the values of a list, before any of them is worked out. */
  async chargeValues(count: number): Promise<void> {
    this.#check();
    this.#used.values += count;
    if (this.#used.values > MOST.values)
      throw this.refuse(`its answer would have more than ${MOST.values} values`);
    this.#chargeBytes(count * VALUE_BYTES);
    await this.#allowance.cover(this.#used);
  }

  /** Rows cannot be kept waiting, so a statement for whose rows there is no room is run again once there is. */
  async load<Rows>(read: (onValue: OnValue) => Promise<Rows>): Promise<Rows> {
    for (;;) {
      this.#check();
      let bytes = 0;
      try {
        const rows = await read((text, isJson) => {
          // The estimate for JSON allows for a copy, which is not made here.
          const size = CELL_BYTES + (isJson ? JsonShape.of(text).heapBytes / 2 : text.length);
          bytes += size;
          this.#check();
          this.#chargeBytes(size);
          if (!this.#allowance.tryCover(this.#used)) throw NO_ROOM;
        });
        if (bytes > MANY_BYTES) await pace();
        return rows;
      } catch (error) {
        if (error !== NO_ROOM) throw error;
        const needed = { ...this.#used };
        this.#used.bytes -= bytes;
        await this.#allowance.cover(needed);
      }
    }
  }

  refuse(reason: string): DomainError {
    this.refusal ??= new DomainError(
      'QUERY_TOO_COMPLEX',
      `${reason}. Ask for smaller pages with "first", or for fewer fields.`,
    );
    this.turns.stop(this.refusal);
    return this.refusal;
  }

  /** Call this once the answer has been written. Branches that an error has left behind then stop too. */
  end(): void {
    const reason = this.refusal ?? ENDED;
    this.#ended.abort(reason);
    this.turns.stop(reason);
    this.#allowance.release();
  }

  #chargeBytes(bytes: number): void {
    this.#used.bytes += bytes;
    if (this.#used.bytes > MOST.bytes)
      throw this.refuse(`it would take more than ${mebibytes(MOST.bytes)} of memory`);
  }

  #check(): void {
    if (this.refusal) throw this.refusal;
    this.#ended.signal.throwIfAborted();
  }
}
