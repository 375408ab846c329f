import type { SolveEvent } from "./events";
import type { StopReason } from "./result";
import type { Resumable } from "./resumable";

/** About a millisecond. */
const WORK_BETWEEN_READINGS = 20_000;
/** The entries in one unit of `workLimit`. A present-day core visits them in 1 to 3 ms. */
const WORK_A_UNIT = 250_000;

interface Limits {
  timeLimitMs: number;
  iterationLimit: number;
  workLimit?: number;
}

/**
 * The link between the driver and a running method: the pivot count, the limits, the clock and the
 * listener. Every method's loop has this shape:
 *
 *     if (monitor.stopReason()) stop;      // only when another pivot is needed
 *     pivot; monitor.iterations++;
 *     monitor.listener?.(event);           // builds no event when nobody listens
 *     if (monitor.wantsPause()) yield;
 */
export class Monitor {
  iterations = 0;
  /** Those of them that were made in fractions. */
  exactIterations = 0;
  /** Entries visited so far, roughly. Budgets count this and not time, so that a solve repeats exactly. */
  work = 0;
  /** That of the dense and the exact methods, which counts against `workLimit` but no budget. */
  otherWork = 0;
  /** From this much work on, a pause is wanted whatever the clock says, so that a caller can review its choice of method. */
  reviewAt = Infinity;
  private interrupted = false;
  private nextReading = WORK_BETWEEN_READINGS;
  private spentMs = 0;
  private sliceStart = 0;
  private sliceEnd = Infinity;
  private waitStart: number | undefined = undefined;

  constructor(
    private limits: Limits,
    readonly listener?: (event: SolveEvent) => void,
  ) {}

  /** Starts the clock, which runs only between this call and `endSlice`. */
  beginSlice(lengthMs: number): void {
    this.sliceStart = performance.now();
    this.sliceEnd = this.sliceStart + lengthMs;
    if (this.waitStart !== undefined) this.spentMs += this.sliceStart - this.waitStart;
    this.waitStart = undefined;
  }

  endSlice(): void {
    this.spentMs = this.elapsedMs();
  }

  /** Solving time so far. Valid within a slice. */
  elapsedMs(): number {
    return this.spentMs + (performance.now() - this.sliceStart);
  }

  wantsPause(): boolean {
    return (
      this.work >= this.reviewAt || (this.sliceEnd < Infinity && performance.now() >= this.sliceEnd)
    );
  }

  /** For long loops without pivots: counts the entries visited, and is true each time the clock is worth reading. */
  hasWorked(entries: number): boolean {
    this.work += entries;
    if (this.work < this.nextReading) return false;
    this.nextReading = this.work + WORK_BETWEEN_READINGS;
    return true;
  }

  /** Pauses if that is wanted. Returns true if the work must end. */
  *pause(): Resumable<boolean> {
    if (this.wantsPause()) yield;
    return this.stopReason() !== undefined;
  }

  /** Ends slice after slice until another thread has answered or the work must end. The wait counts as solving time. */
  *waitUntil(isAnswered: () => boolean): Resumable<void> {
    while (!isAnswered() && !this.stopReason()) {
      this.waitStart = performance.now();
      yield;
    }
  }

  /** Runs `work` with this share of what is left of each limit. */
  *withShare<Value>(share: number, work: Resumable<Value>): Resumable<Value> {
    const own = this.limits;
    const shareOf = (limit: number, spent: number) => spent + share * (limit - spent);
    this.limits = {
      timeLimitMs: shareOf(own.timeLimitMs, this.elapsedMs()),
      iterationLimit: shareOf(own.iterationLimit, this.iterations),
      workLimit: shareOf(own.workLimit ?? Infinity, (this.work + this.otherWork) / WORK_A_UNIT),
    };
    try {
      return yield* work;
    } finally {
      this.limits = own;
    }
  }

  /** Whether a search that has opened so many nodes is to pause before the next. */
  holdsAt?(nodes: number): boolean;

  interrupt(): void {
    this.interrupted = true;
  }

  /** Why no further pivot may be made, if so. */
  stopReason(): StopReason | undefined {
    if (this.interrupted) return "interrupted";
    const { iterationLimit, timeLimitMs, workLimit = Infinity } = this.limits;
    if (this.iterations >= iterationLimit) return "iterationLimit";
    if (this.work + this.otherWork >= WORK_A_UNIT * workLimit) return "timeLimit";
    return timeLimitMs < Infinity && this.elapsedMs() >= timeLimitMs ? "timeLimit" : undefined;
  }
}
