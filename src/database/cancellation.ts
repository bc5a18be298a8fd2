import { abandoned } from '../shared/errors.js';
import type { Execution } from './execution.js';

/** A function that changes data has to be declared VOLATILE, so the catalog knows all of ours that might. */
export const WRITING_FUNCTIONS = `
  SELECT DISTINCT proname AS name FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace
  WHERE nspname = current_schema() AND provolatile = 'v'`;

const WRITING_WORDS = ['insert', 'update', 'delete', 'merge', 'call', 'do'];

/** Whether a statement surely changes nothing. Callers' values are parameters, so its words are all ours. */
export type ReadsOnly = (text: string) => boolean;

export function readsOnlyWithout(writingFunctions: string[]): ReadsOnly {
  const words = [...WRITING_WORDS, ...writingFunctions.filter((name) => /^\w+$/.test(name))];
  const writes = new RegExp(`\\b(?:${words.join('|')})\\b`, 'i');
  return (text) => !writes.test(text);
}

/** Ends the reading statements of one request when its signal aborts. Until then it examines none of them. */
export class Cancellation {
  readonly #running = new Map<Execution, (error: Error) => void>();

  constructor(
    private readonly signal: AbortSignal,
    private readonly readsOnly: ReadsOnly,
  ) {}

  run<Result>(execution: Execution, start: () => Promise<Result>): Promise<Result> {
    if (this.signal.aborted) return this.#mayCancel(execution) ? Promise.reject(abandoned()) : start();
    return new Promise<Result>((resolve, reject) => {
      // One listener serves all the statements, of which a query may have dozens at once.
      if (this.#running.size === 0) this.signal.addEventListener('abort', this);
      this.#running.set(execution, reject);
      start().then(resolve, reject);
    }).finally(() => {
      this.#running.delete(execution);
      if (this.#running.size === 0) this.signal.removeEventListener('abort', this);
    });
  }

  handleEvent(): void {
    for (const [execution, reject] of this.#running) {
      if (!this.#mayCancel(execution)) continue;
      execution.cancel();
      reject(abandoned());
    }
  }

  #mayCancel({ statement }: Execution): boolean {
    return this.readsOnly(statement.text);
  }
}
