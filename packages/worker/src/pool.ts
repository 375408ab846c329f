import type { Answering } from "./answering";
import type { JobEvent } from "./jobs";
import type { CandidateEvent, Lane } from "./protocol";
import { runJob, type Job } from "./run-job";
import { WorkerError } from "./worker-error";

export interface Submission extends Omit<Job, "settled"> {
  signal: AbortSignal | undefined;
  stopSignal?: AbortSignal;
  answering?: Answering;
}

interface Ticket extends Submission, Job {
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
  /** Where it is running, if it is. */
  lane?: Lane;
}

/** A first-in, first-out queue of jobs over lanes that are opened when needed and then reused. */
export class Pool {
  /** In order of arrival. */
  private readonly queue = new Set<Ticket>();
  /** The unsettled jobs. One listener serves all jobs of a signal, as Node warns of many. */
  private readonly bySignal = new Map<AbortSignal | undefined, Set<Ticket>>();
  private readonly lanes = new Set<Lane>();
  private readonly idle = new Set<Lane>();
  private opening = 0;
  private disposed = false;
  /** Resolves when the threads of all retired lanes have ended. */
  private ended = Promise.resolve();

  constructor(
    private readonly size: number,
    private readonly openLane: () => Lane,
  ) {}

  submit(submission: Submission): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = submission;
      if (this.disposed) throw disposedError();
      if (signal?.aborted) throw signal.reason;
      const ticket: Ticket = { ...submission, resolve, reject, settled: false };
      this.bySignal.set(signal, (this.bySignal.get(signal) ?? new Set<Ticket>()).add(ticket));
      signal?.addEventListener("abort", this.onAbort);
      this.queue.add(ticket);
      this.dispatch();
    });
  }

  dispose(): Promise<void> {
    this.disposed = true;
    for (const tickets of this.bySignal.values()) {
      for (const ticket of tickets) this.abandon(ticket, disposedError());
    }
    for (const lane of this.lanes) this.retire(lane);
    return this.ended;
  }

  private readonly onAbort = (): void => {
    for (const [signal, tickets] of this.bySignal) {
      if (signal?.aborted) for (const ticket of tickets) this.abandon(ticket, signal.reason);
    }
  };

  private dispatch(): void {
    for (const lane of this.lanes) if (lane.closed) this.retire(lane);
    // Taking the oldest idle lane first keeps a light load on one warm worker.
    for (const lane of this.lanes) {
      const [ticket] = this.queue as Iterable<Ticket | undefined>;
      if (ticket && this.idle.delete(lane)) void this.run(ticket, lane);
    }
    while (this.opening < this.queue.size && this.lanes.size < this.size) void this.open();
  }

  private async open(): Promise<void> {
    const lane = this.openLane();
    this.lanes.add(lane);
    this.opening++;
    try {
      await lane.ready;
      this.idle.add(lane);
    } catch (error) {
      this.retire(lane);
      const [ticket] = this.queue as Iterable<Ticket | undefined>;
      if (ticket) this.abandon(ticket, error);
    }
    this.opening--;
    this.dispatch();
  }

  private async run(ticket: Ticket, lane: Lane): Promise<void> {
    this.queue.delete(ticket);
    ticket.lane = lane;
    const { stopSignal, onEvent } = ticket;
    // A lane that has died says so through the job's own calls.
    const stop = () => void (ticket.settled || lane.stop().catch(() => undefined));
    ticket.onEvent = (event) =>
      isCandidate(event) ? void this.answer(ticket, lane, event) : onEvent(event);
    try {
      const running = runJob(lane, ticket);
      if (stopSignal?.aborted) stop();
      stopSignal?.addEventListener("abort", stop);
      const ending = await running;
      if (!ending || ticket.settled) return;
      this.forget(ticket);
      this.release(lane);
      if ("error" in ending) ticket.reject(ending.error);
      else ticket.resolve(ending.value);
    } catch (error) {
      this.abandon(ticket, error);
    } finally {
      stopSignal?.removeEventListener("abort", stop);
    }
  }

  /** The job's events go on meanwhile, so that its time limit or a stop can end it. */
  private async answer(ticket: Ticket, lane: Lane, { candidate }: CandidateEvent): Promise<void> {
    try {
      const constraints = await ticket.answering?.answer(candidate);
      if (!ticket.settled) await lane.answer(constraints ?? []);
    } catch (error) {
      this.abandon(ticket, error);
    }
  }

  /** Rejects a job at once, wherever it is. Its lane is free again when it has dropped the job. */
  private abandon(ticket: Ticket, reason: unknown): void {
    if (ticket.settled) return;
    this.forget(ticket);
    ticket.reject(reason);
    const { lane } = ticket;
    void lane?.cancel().then(() => {
      this.release(lane);
    });
  }

  private forget(ticket: Ticket): void {
    const { signal } = ticket;
    ticket.settled = true;
    ticket.answering?.end();
    this.queue.delete(ticket);
    const siblings = this.bySignal.get(signal);
    siblings?.delete(ticket);
    if (siblings?.size) return;
    this.bySignal.delete(signal);
    signal?.removeEventListener("abort", this.onAbort);
  }

  private release(lane: Lane): void {
    if (!lane.closed) this.idle.add(lane);
    this.dispatch();
  }

  private retire(lane: Lane): void {
    this.lanes.delete(lane);
    this.idle.delete(lane);
    const ending = lane.close();
    this.ended = this.ended.then(() => ending);
  }
}

function isCandidate(event: JobEvent): event is CandidateEvent {
  return event.type === "candidate";
}

function disposedError(): WorkerError {
  return new WorkerError("disposed", "The solver has been disposed of.");
}
