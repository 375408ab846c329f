/**
 * How a job is run, on a worker or on the calling thread. The caller asks for each batch of events,
 * and the last batch holds the job's ending. So events and result share one channel and stay in
 * order, and a caller that stops asking stops the work.
 */
import type { Candidate, FileWarning, Model } from "@pivotwise/core";
import type { JobEvent, JobKind } from "./jobs";

export interface WarningEvent {
  type: "warning";
  warning: FileWarning;
}

/** The job waits for an `answer` to it. */
export interface CandidateEvent {
  type: "candidate";
  candidate: Candidate;
}

export interface JobRequest {
  kind: JobKind;
  /** A model, or a model file. The request owns it, so its arrays may be transferred. */
  source: Model | string | Uint8Array | Blob;
  readOptions: { strict?: boolean };
  options: object;
  /** Whether to build events. */
  watched: boolean;
  /** Whether the caller has `lazyConstraints`. */
  hasLazyConstraints: boolean;
}

export type JobEnd<Thrown = unknown> = { value: unknown } | { error: Thrown };

export interface Batch {
  events: JobEvent[];
  ending?: JobEnd;
}

/** Runs one job at a time. Calls are answered in the order in which they were made. */
export interface JobRunner<Reply = Batch> {
  /** Begins a job and gives its first batch. */
  start(request: JobRequest): Promise<Reply>;
  /** Works until there are events or an ending. With no job, gives an empty batch. */
  pull(): Promise<Reply>;
  /** Gives the job the lazy constraints that its last candidate breaks. */
  answer(constraints: unknown[]): Promise<void>;
  /** Makes the job end with the best that it has. */
  stop(): Promise<void>;
  /** Drops the job at the end of the current slice. */
  cancel(): Promise<void>;
}

/** A place where jobs run: a worker, or the calling thread. */
export interface Lane extends JobRunner {
  /** Settles once the lane can take a job, or never will. */
  readonly ready: Promise<void>;
  /** True once the lane is of no further use. Its pending calls have then been rejected. */
  readonly closed: boolean;
  /** Where a lane must be woken for a job: resolves to false, and closes, if it has died while idle. */
  wake?(): Promise<boolean> | undefined;
  /** True from then until it is told to `rest`, since no job follows. */
  readonly isAwake?: boolean;
  rest?(): void;
  /** Resolves when the thread has ended. */
  close(): Promise<void>;
}
