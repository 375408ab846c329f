import { wrap } from "comlink";
import { version } from "../package.json";
import { watchLifeLock } from "./life-lock";
import type { Batch, JobRequest, Lane } from "./protocol";
import { createDefaultWorker, Thread, type Failure, type WorkerLike } from "./thread";
import { giveAway, unpackBatch, type Greeting, type WorkerInterface } from "./wire";
import { WorkerError } from "./worker-error";

/** A call made before the worker's script has run can be lost, so the greeting is repeated. */
const GREETING_INTERVAL_MS = 25;
/** How long a worker may take to drop a job before it is terminated. */
const CANCEL_TIMEOUT_MS = 250;

/** An idle worker that takes longer than this to answer is taken for dead, and replaced. A new one gets longer, or the next might fare no better. */
const WAKE_TIMEOUT_MS = 250;
const FIRST_WAKE_TIMEOUT_MS = 1000;

const POLICY_ADVICE = ` Where a content security policy forbids blob: workers, use the "createWorker" option.`;
const SCRIPT_ADVICE = ` The worker of "createWorker" must run this package's worker script.`;

export interface WorkerSettings {
  createWorker: () => WorkerLike | Promise<WorkerLike>;
  startTimeoutMs: number;
}

/** One worker. Unlike comlink's own calls, these all settle, also when the worker dies. */
export class WorkerLane implements Lane {
  readonly ready: Promise<void>;
  private thread: Thread | undefined = undefined;
  private remote!: WorkerInterface;
  private started = false;
  private diesSilently = false;
  private hasWorked = false;
  /** Set while the worker holds its lock, or has found that it cannot. */
  private stopWatching: (() => void) | undefined = undefined;
  private readonly pending = new Set<(error: WorkerError) => void>();
  private closing: { error: WorkerError; ended: Promise<void> } | undefined = undefined;

  constructor(private readonly settings: WorkerSettings) {
    this.ready = this.call(() => this.connect(settings));
  }

  get closed(): boolean {
    return this.closing !== undefined;
  }

  get isAwake(): boolean {
    return this.stopWatching !== undefined;
  }

  wake(): Promise<boolean> | undefined {
    return this.diesSilently && !this.stopWatching ? this.takeLock() : undefined;
  }

  rest(): void {
    if (!this.stopWatching) return;
    this.stopWatching();
    this.stopWatching = undefined;
    this.call(() => this.remote.releaseLock()).catch(() => undefined);
  }

  start(request: JobRequest): Promise<Batch> {
    return this.call(() => this.remote.start(giveAway(request, request.source))).then(unpackBatch);
  }

  pull(): Promise<Batch> {
    return this.call(() => this.remote.pull()).then(unpackBatch);
  }

  answer(constraints: unknown[]): Promise<void> {
    return this.call(() => this.remote.answer(constraints));
  }

  stop(): Promise<void> {
    return this.call(() => this.remote.stop());
  }

  async cancel(): Promise<void> {
    const timer = setTimeout(() => void this.close(), CANCEL_TIMEOUT_MS);
    await this.call(() => this.remote.cancel()).catch(() => undefined);
    clearTimeout(timer);
  }

  close(error = new WorkerError("disposed", "The worker was ended.")): Promise<void> {
    if (!this.closing) {
      this.stopWatching?.();
      this.closing = { error, ended: this.thread?.end() ?? Promise.resolve() };
      for (const reject of this.pending) reject(error);
    }
    return this.closing.ended;
  }

  private async takeLock(): Promise<boolean> {
    const limitMs = this.hasWorked ? WAKE_TIMEOUT_MS : FIRST_WAKE_TIMEOUT_MS;
    const timer = setTimeout(() => void this.close(), limitMs);
    this.hasWorked = true;
    try {
      const name = await this.call(() => this.remote.holdLock());
      const onDeath = () => {
        this.fail({ description: "it was terminated" });
      };
      this.stopWatching = name === undefined ? () => undefined : watchLifeLock(name, onDeath);
      return true;
    } catch {
      return false;
    } finally {
      clearTimeout(timer);
    }
  }

  /** The worker keeps a Node process alive only while a call is pending. */
  private async call<Value>(send: () => Promise<Value>): Promise<Value> {
    if (this.closing) throw this.closing.error;
    let fail!: (error: WorkerError) => void;
    try {
      return await new Promise((resolve, reject) => {
        this.pending.add((fail = reject));
        this.thread?.keepAlive(true);
        send().then(resolve, reject);
      });
    } finally {
      this.pending.delete(fail);
      // Once closed, the process must live to see the thread end.
      this.thread?.keepAlive(this.pending.size > 0 || this.closed);
    }
  }

  private async connect({ createWorker, startTimeoutMs }: WorkerSettings): Promise<void> {
    try {
      const greeting = await this.greet(createWorker, startTimeoutMs);
      if (greeting.version !== version) {
        throw new Error(`its script is of version ${greeting.version}, not ${version}`);
      }
      this.started = true;
      this.diesSilently = greeting.diesSilently;
    } catch (cause) {
      this.fail({ description: cause instanceof Error ? cause.message : String(cause), cause });
    }
  }

  private async greet(create: WorkerSettings["createWorker"], limitMs: number): Promise<Greeting> {
    let timer: ReturnType<typeof setInterval> | undefined;
    const greeting = (): Promise<Greeting> =>
      new Promise((resolve, reject) => {
        const ask = (): void => void (this.thread && this.remote.greet().then(resolve, reject));
        // Counting ticks, not reading the clock, keeps a blocked caller from blaming the worker.
        let waitedMs = 0;
        timer = setInterval(() => {
          waitedMs += GREETING_INTERVAL_MS;
          if (waitedMs < limitMs) ask();
          else reject(new Error(`it did not answer within ${limitMs} ms`));
        }, GREETING_INTERVAL_MS);
        this.open(create).then(ask, reject);
      });
    try {
      return await this.call(greeting);
    } finally {
      clearInterval(timer);
    }
  }

  private async open(create: WorkerSettings["createWorker"]): Promise<void> {
    const thread = new Thread(await create(), (failure) => {
      this.fail(failure);
    });
    if (this.closed) return thread.end();
    this.thread = thread;
    this.remote = wrap<WorkerInterface>(thread);
  }

  private fail({ description, cause }: Failure): void {
    const detail = description.replace(/\.?$/, ".");
    const code = (cause as { code?: unknown } | null | undefined)?.code;
    const [reason, message] =
      code === "ERR_WORKER_OUT_OF_MEMORY"
        ? (["memory", "The worker ran out of memory."] as const)
        : this.started
          ? (["crash", `The worker died during the job: ${detail}`] as const)
          : (["load", `The worker could not start: ${detail}${this.adviceFor(cause)}`] as const);
    void this.close(new WorkerError(reason, message, { cause }));
  }

  /** A policy shows as a SecurityError, or as an error event that says nothing. */
  private adviceFor(cause: unknown): string {
    const { name, type, message } = (cause ?? {}) as Record<string, unknown>;
    if (this.settings.createWorker !== createDefaultWorker) return this.thread ? SCRIPT_ADVICE : "";
    return name === "SecurityError" || (type === "error" && !message) ? POLICY_ADVICE : "";
  }
}
