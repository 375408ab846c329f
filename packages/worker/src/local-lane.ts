import { nextTask } from "./next-task";
import type { Batch, JobRequest, JobRunner, Lane } from "./protocol";

/** The calling thread as a lane, for `workers: 0`. */
export class LocalLane implements Lane {
  closed = false;
  readonly ready = this.load();
  private runner!: JobRunner;

  start(request: JobRequest): Promise<Batch> {
    return this.runner.start(request);
  }

  pull(): Promise<Batch> {
    return this.runner.pull();
  }

  answer(constraints: unknown[]): Promise<void> {
    return this.runner.answer(constraints);
  }

  stop(): Promise<void> {
    return this.runner.stop();
  }

  cancel(): Promise<void> {
    return this.runner.cancel();
  }

  close(): Promise<void> {
    this.closed = true;
    return Promise.resolve();
  }

  /** Imported on demand, so that a page that solves only in workers downloads the solver once. */
  private async load(): Promise<void> {
    const { SlicedRunner } = await import("./sliced-runner");
    this.runner = new SlicedRunner(nextTask);
  }
}
