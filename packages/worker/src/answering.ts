/** Runs `lazyConstraints` on the calling thread for a job that waits elsewhere. */
import { OptionError, type Candidate } from "@pivotwise/core";
import { toPlainConstraints } from "@pivotwise/core/internal";

/** The longest delay that `setTimeout` takes. */
const LONGEST_MS = 2 ** 31 - 1;

export class Answering {
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    private readonly ask: (candidate: Candidate) => unknown,
    private readonly timeoutMs: number,
  ) {}

  /** Rejects if the user's function fails, or does not answer in time. */
  async answer(candidate: Candidate): Promise<unknown[]> {
    const { timeoutMs } = this;
    const answer = this.ask(candidate);
    const late = new Promise<never>((_, reject) => {
      const message = `lazyConstraints did not answer within ${timeoutMs} ms. Raise "lazyTimeoutMs" if it needs longer.`;
      this.timer = setTimeout(
        () => {
          reject(new OptionError(message));
        },
        Math.min(timeoutMs, LONGEST_MS),
      );
    });
    try {
      return toPlainConstraints(await Promise.race([answer, late]));
    } finally {
      this.end();
    }
  }

  /** Call it once the job has settled, so that no timer outlives it. */
  end(): void {
    clearTimeout(this.timer);
  }
}
