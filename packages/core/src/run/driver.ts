import { toLimit } from "./check-options";
import type { Monitor } from "./monitor";
import type { Resumable } from "./resumable";

/** Work in progress, which runs only inside `advance` and `stop`. */
export interface Run<Value> {
  /**
   * Works for about `sliceMs`, or to the end if that is left out. With 0 it makes at most one pivot.
   * Returns the result once there is one.
   */
  advance(sliceMs?: number): Value | undefined;
  /**
   * Makes no further pivot and returns the result, as a rule `"stopped"` with a basis to resume from. Inside the run's
   * own listener it returns nothing, and the `advance` that is under way gives the result.
   */
  stop(): Value;
  /** Ends the run without a result, and frees its memory at once. */
  discard?(): void;
}

/** The one resumable driver, under `solve`, `steps`, the command line and the workers. */
export class Driver<Value> implements Run<Value> {
  private end: { value: Value } | { error: unknown } | undefined = undefined;
  private isWorking = false;
  private isStopping = false;

  constructor(
    private readonly work: Resumable<Value>,
    private readonly monitor: Monitor,
  ) {}

  advance(sliceMs?: number): Value | undefined {
    const lengthMs = toLimit("sliceMs", sliceMs);
    if (this.isWorking) throw new Error("A run cannot be advanced from inside its own listener.");
    while (!this.end) {
      this.workFor(lengthMs);
      if (!this.isStopping) break;
    }
    if (this.end && "error" in this.end) throw this.end.error;
    return this.end?.value;
  }

  stop(): Value {
    this.monitor.interrupt();
    this.isStopping = true;
    return (this.isWorking ? undefined : this.advance()) as Value;
  }

  discard(): void {
    if (this.isWorking)
      throw new Error("A run cannot be discarded from inside its own listener. Stop it.");
    this.end ??= { error: new Error("The run has been discarded.") };
    this.work.return(undefined as Value);
  }

  private workFor(lengthMs: number): void {
    this.isWorking = true;
    this.monitor.beginSlice(lengthMs);
    try {
      const step = this.work.next();
      if (step.done) this.end = { value: step.value };
    } catch (error) {
      this.end = { error };
    } finally {
      this.monitor.endSlice();
      this.isWorking = false;
    }
  }
}

/** Works to the end. */
export function finish<Value>(run: Run<Value>): Value {
  for (;;) {
    const value = run.advance();
    if (value !== undefined) return value;
  }
}
