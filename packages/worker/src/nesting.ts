/**
 * A job waits for a promise that its listener returns. If that promise waits for another job of the same pool, and every
 * lane is held in this way, neither could ever go on. Such a *nested* job is owed a lane beyond the pool's size.
 */
import { isThenable } from "./run-job";

/** A job that comes while a listener is waiting may be anyone's. It counts as nested if that same wait lasts this much longer. */
const SUSPICION_MS = 1000;

export class Nesting<Job> {
  /** Running jobs, with the promise that each is waiting for. */
  private readonly waits = new Map<Job, PromiseLike<unknown>>();
  /** Queued jobs, in order of arrival. */
  private readonly nested = new Set<Job>();
  private readonly suspects = new Map<Job, ReturnType<typeof setTimeout>>();
  private isInListener = false;

  constructor(private readonly onChange: () => void) {}

  /** Calls a listener of a running job. */
  call<Value>(job: Job, listener: () => Value): Value {
    this.isInListener = true;
    try {
      const returned = listener();
      if (isThenable(returned)) this.noteWait(job, returned);
      return returned;
    } finally {
      this.isInListener = false;
    }
  }

  noteSubmitted(job: Job): void {
    if (this.isInListener) this.nested.add(job);
    if (this.isInListener || this.waits.size === 0) return;
    const waits = [...this.waits];
    const confirm = () => {
      if (!waits.some(([holder, promise]) => this.waits.get(holder) === promise)) return;
      this.nested.add(job);
      this.onChange();
    };
    this.suspects.set(job, setTimeout(confirm, SUSPICION_MS));
  }

  /** The nested job that must go first, if all of the `busyCount` running ones are waiting. */
  urgent(busyCount: number): Job | undefined {
    const [first] = this.nested as Iterable<Job | undefined>;
    return busyCount > 0 && this.waits.size >= busyCount ? first : undefined;
  }

  /** Call it when a job starts, and when it settles. */
  forget(job: Job): void {
    clearTimeout(this.suspects.get(job));
    for (const each of [this.waits, this.nested, this.suspects]) each.delete(job);
  }

  private noteWait(job: Job, promise: PromiseLike<unknown>): void {
    this.waits.set(job, promise);
    const end = () => this.waits.get(job) === promise && this.waits.delete(job);
    promise.then(end, end);
    if (this.nested.size > 0) this.onChange();
  }
}
