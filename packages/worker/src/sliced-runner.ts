import { loadModel, type Candidate, type FileWarning, type Model } from "@pivotwise/core";
import { AwaitedAnswer, type Run } from "@pivotwise/core/internal";
import { JOBS, type JobEvent } from "./jobs";
import { nextTask, SLICE_MS } from "./next-task";
import type { Batch, CandidateEvent, JobRequest, JobRunner, WarningEvent } from "./protocol";

/** While it waits for an answer, a job reads its clock this often. */
const WAIT_MS = 20;

interface Job {
  /** Events not yet sent. */
  events: JobEvent[];
  /** Missing until the model has been read. */
  run?: Run<unknown>;
  isStopping?: boolean;
  awaited?: AwaitedAnswer;
  /** Ends a wait early. */
  wake?: () => void;
}

/** Runs jobs on the thread that holds it, and lets that thread's event loop turn between slices. */
export class SlicedRunner implements JobRunner {
  private job: Job | undefined = undefined;
  private lastCall: Promise<unknown> = Promise.resolve();

  /** `beforeJob` lets a thread that has other work do it between two short jobs. */
  constructor(private readonly beforeJob?: () => Promise<void>) {}

  start(request: JobRequest): Promise<Batch> {
    const job: Job = { events: [] };
    this.job = job;
    return this.enqueue(job, async () => {
      await this.beforeJob?.();
      const record = (event: JobEvent): void => void job.events.push(event);
      // Warnings travel as events, the reader's ahead of the solve's own.
      const onWarning = (warning: FileWarning) => {
        record({ type: "warning", warning } satisfies WarningEvent as JobEvent);
      };
      const lazyConstraints = (candidate: Candidate) => {
        record({ type: "candidate", candidate } satisfies CandidateEvent as JobEvent);
        return (job.awaited = new AwaitedAnswer());
      };
      const { source, readOptions, options, watched, hasLazyConstraints } = request;
      const isModel = typeof source === "object" && "matrix" in source;
      const model: Model = isModel
        ? source
        : await loadModel(source, { ...readOptions, onWarning });
      const { strict } = readOptions;
      const all: object = {
        ...options,
        onWarning,
        strict,
        ...(hasLazyConstraints && { lazyConstraints }),
      };
      job.run = JOBS[request.kind](model, all, watched ? record : undefined);
    });
  }

  pull(): Promise<Batch> {
    return this.enqueue(this.job, nextTask);
  }

  answer(constraints: unknown[]): Promise<void> {
    const { job } = this;
    if (job?.awaited) job.awaited.constraints = constraints;
    job?.wake?.();
    return Promise.resolve();
  }

  stop(): Promise<void> {
    if (this.job) this.job.isStopping = true;
    this.job?.wake?.();
    return Promise.resolve();
  }

  async cancel(): Promise<void> {
    const { job } = this;
    job?.wake?.();
    this.job = undefined;
    await this.lastCall;
    job?.run?.discard?.();
  }

  private enqueue(job: Job | undefined, prepare: () => Promise<void>): Promise<Batch> {
    const batch = this.lastCall.then(() =>
      job && job === this.job ? this.work(job, prepare) : { events: [] },
    );
    this.lastCall = batch;
    return batch;
  }

  private async work(job: Job, prepare: () => Promise<void>): Promise<Batch> {
    let ending: Batch["ending"];
    try {
      await prepare();
      while (job === this.job) {
        const value = job.isStopping ? job.run?.stop() : job.run?.advance(SLICE_MS);
        if (value !== undefined) ending = { value };
        if (ending || job.events.length > 0) break;
        await (job.awaited && !job.awaited.constraints ? wait(job) : nextTask());
      }
    } catch (error) {
      ending = { error };
    }
    if (ending && job === this.job) this.job = undefined;
    return { events: job.events.splice(0), ending };
  }
}

function wait(job: Job): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, WAIT_MS);
    job.wake = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}
