import { setTimeout as sleep } from 'node:timers/promises';

/** A check that hangs holds up the next no longer than this. */
const MAX_WAIT_MS = 25;

/**
 * Lets the requests that arrive during a check of their token share the next one, so that a burst of them
 * is not a burst of calls to the core. A check that has begun is never joined: no answer is older than its request.
 */
export class SharedChecks<Answer> {
  readonly #latest = new Map<string, { ended: Promise<void>; next?: Promise<Answer> }>();

  run(token: string, check: () => Promise<Answer>): Promise<Answer> {
    const running = this.#latest.get(token);
    if (!running) return this.#begin(token, check);
    return (running.next ??= Promise.race([running.ended, sleep(MAX_WAIT_MS)]).then(() =>
      this.#begin(token, check),
    ));
  }

  #begin(token: string, check: () => Promise<Answer>): Promise<Answer> {
    const answer = check();
    const forget = () => void (this.#latest.get(token) === begun && this.#latest.delete(token));
    const begun = { ended: answer.then(forget, forget) };
    this.#latest.set(token, begun);
    return answer;
  }
}
