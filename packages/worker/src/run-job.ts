import type { JobEvent } from "./jobs";
import { nextTask, SLICE_MS } from "./next-task";
import type { Batch, JobEnd, JobRequest, JobRunner } from "./protocol";

/**
 * How many batches may be asked for but not yet delivered. More than one lets the worker go on while
 * the listener runs; the bound is what makes a slow listener slow the solve.
 */
const BATCHES_AHEAD = 3;

export interface Job {
  request: JobRequest;
  /** If it returns a promise, the next event waits for it. */
  onEvent: (event: JobEvent) => unknown;
  /** True once the job's promise has settled. No event is delivered after that. */
  settled: boolean;
}

/**
 * Delivers a job's events and gives its ending, or undefined if the job settles first.
 * Throws if the listener or the runner does.
 */
export async function runJob(runner: JobRunner, job: Job): Promise<JobEnd | undefined> {
  const ahead: Promise<Batch>[] = [];
  let { events, ending } = await runner.start(job.request);
  let sliceEnd = performance.now() + SLICE_MS;
  for (;;) {
    while (!ending && !job.settled && ahead.length < BATCHES_AHEAD) {
      const batch = runner.pull();
      // A failure is reported when the batch's turn comes, if it does.
      batch.catch(() => undefined);
      ahead.push(batch);
    }
    for (const event of events) {
      if (performance.now() > sliceEnd) {
        await nextTask();
        sliceEnd = performance.now() + SLICE_MS;
      }
      if (job.settled) return undefined;
      const returned = job.onEvent(event);
      if (isThenable(returned)) await returned;
    }
    if (ending || job.settled) return ending;
    ({ events, ending } = await ahead[0]);
    void ahead.shift();
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}
