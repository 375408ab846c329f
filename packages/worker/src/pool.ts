import type { Answering } from "./answering";
import type { JobEvent } from "./jobs";
import { Nesting } from "./nesting";
import { nextTask } from "./next-task";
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

/** The unsettled jobs of a signal. One listener serves them all, as Node warns of many. */
interface Watch {
  tickets: Set<Ticket>;
  onAbort: () => void;
}

/** A first-in, first-out queue of jobs over lanes that are opened when needed and then reused. */
export class Pool {
  /** In order of arrival. */
  private queue = new Set<Ticket>();
  private readonly bySignal = new Map<AbortSignal | undefined, Watch>();
  private readonly lanes = new Set<Lane>();
  private readonly idle = new Set<Lane>();
  private readonly nesting = new Nesting<Ticket>(() => {
    this.dispatch();
  });
  private opening = 0;
  /** The lanes that have failed to open since the queue was last empty. The pool then makes do with the others. */
  private failures = 0;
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
      this.watch(signal).tickets.add(ticket);
      this.queue.add(ticket);
      this.nesting.noteSubmitted(ticket);
      this.dispatch();
    });
  }

  dispose(): Promise<void> {
    this.disposed = true;
    for (const { tickets } of this.bySignal.values()) {
      for (const ticket of tickets) this.abandon(ticket, disposedError());
    }
    for (const lane of this.lanes) this.retire(lane);
    return this.ended;
  }

  private watch(signal: AbortSignal | undefined): Watch {
    const known = this.bySignal.get(signal);
    if (known) return known;
    const tickets = new Set<Ticket>();
    const onAbort = () => {
      for (const ticket of tickets) this.abandon(ticket, signal?.reason);
    };
    signal?.addEventListener("abort", onAbort);
    this.bySignal.set(signal, { tickets, onAbort });
    return { tickets, onAbort };
  }

  private dispatch(): void {
    const { lanes, idle, nesting } = this;
    for (const lane of lanes) if (lane.closed) this.retire(lane);
    const busyCount = () => lanes.size - idle.size - this.opening;
    // Taking the oldest idle lane first keeps a light load on one warm worker.
    for (const lane of lanes) {
      const [first] = this.queue as Iterable<Ticket | undefined>;
      const ticket = nesting.urgent(busyCount()) ?? (busyCount() < this.size ? first : undefined);
      if (ticket && idle.delete(lane)) void this.run(ticket, lane);
    }
    if (this.queue.size === 0) this.failures = 0;
    if (busyCount() === 0) for (const lane of [...idle].slice(this.size)) this.retire(lane);
    while (this.opening < this.queue.size && lanes.size < Math.max(1, this.size - this.failures))
      void this.open();
    if (this.opening === 0 && nesting.urgent(busyCount())) void this.open();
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
      this.failures++;
      const stuck = this.nesting.urgent(this.lanes.size - this.idle.size);
      if (stuck) this.abandon(stuck, error);
      // Only with no lane left does each failure cost a job.
      for (const ticket of this.lanes.size === 0 ? this.queue : []) {
        if (this.failures === 0) break;
        this.failures--;
        this.abandon(ticket, error);
      }
    }
    this.opening--;
    this.dispatch();
  }

  private async run(ticket: Ticket, lane: Lane): Promise<void> {
    this.queue.delete(ticket);
    this.nesting.forget(ticket);
    const waking = lane.wake?.();
    if (waking && (!(await waking) || ticket.settled)) {
      if (!ticket.settled) this.queue = new Set([ticket, ...this.queue]);
      this.release(lane);
      return;
    }
    ticket.lane = lane;
    const { stopSignal, onEvent } = ticket;
    // A lane that has died says so through the job's own calls.
    const stop = () => void (ticket.settled || lane.stop().catch(() => undefined));
    ticket.onEvent = (event) =>
      isCandidate(event)
        ? void this.answer(ticket, lane, event)
        : this.nesting.call(ticket, () => onEvent(event));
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
      const constraints = await this.nesting.call(ticket, () =>
        ticket.answering?.answer(candidate),
      );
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
    this.nesting.forget(ticket);
    const watch = this.bySignal.get(signal);
    watch?.tickets.delete(ticket);
    if (!watch || watch.tickets.size > 0) return;
    this.bySignal.delete(signal);
    signal?.removeEventListener("abort", watch.onAbort);
  }

  private release(lane: Lane): void {
    if (!lane.closed) this.idle.add(lane);
    this.dispatch();
    // A caller that awaits one job after another has sent the next by then.
    if (!lane.isAwake) return;
    void nextTask().then(() => {
      if (this.idle.has(lane)) lane.rest?.();
    });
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
