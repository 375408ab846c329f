/** Web Workers and Node's worker threads behind one interface. */
import { refuseOption } from "@pivotwise/core/internal";
import type { Endpoint } from "comlink";
import { nodeBuiltin } from "./node-builtins";

interface CommonWorker {
  postMessage(message: unknown, transfer: never[]): void;
  terminate(): unknown;
}

export interface WebWorker extends CommonWorker {
  addEventListener(type: string, listener: (event: object) => void): void;
  removeEventListener(type: string, listener: (event: object) => void): void;
}

export interface NodeWorker extends CommonWorker {
  on(type: string, listener: (value: unknown) => void): unknown;
  off(type: string, listener: (value: unknown) => void): unknown;
  ref(): void;
  unref(): void;
}

/** A Web Worker, or a `Worker` of `node:worker_threads`. */
export type WorkerLike = WebWorker | NodeWorker;

export interface Failure {
  description: string;
  cause?: unknown;
}

let scriptUrl: string | undefined;

/** A worker that runs the built-in script. */
export async function createDefaultWorker(): Promise<WorkerLike> {
  const { workerText } = await import("./worker-text");
  const threads = nodeBuiltin("node:worker_threads");
  const hasWebWorkers = typeof Worker === "function";
  // An Electron page has both kinds, and only Web Workers run there.
  if (threads && !(hasWebWorkers && typeof document === "object")) {
    // The parent's flags would load its preloads and loaders again in each worker.
    return new threads.Worker(workerText, { eval: true, execArgv: [] });
  }
  if (!hasWebWorkers) throw new Error(`this platform has no workers, so set "workers" to 0`);
  scriptUrl ??= URL.createObjectURL(new Blob([workerText], { type: "text/javascript" }));
  return new Worker(scriptUrl, { name: "pivotwise" });
}

export class Thread implements Endpoint {
  private readonly removers: (() => void)[] = [];

  constructor(
    private readonly worker: WorkerLike,
    onFailure: (failure: Failure) => void,
  ) {
    const given = worker as Partial<WorkerLike> | null | undefined;
    if (typeof given?.terminate !== "function") {
      refuseOption("createWorker", "a function that returns a Worker", given);
    }
    this.listen("error", (cause) => {
      // Otherwise a page also reports the worker's error as its own.
      if (!("on" in worker)) (cause as Event).preventDefault();
      const message = (cause as Partial<Error> | null)?.message;
      onFailure({ description: message ?? "its script failed or was blocked", cause });
    });
    this.listen("messageerror", (cause) => {
      onFailure({ description: "its message could not be read", cause });
    });
    this.listen("exit", (code) => {
      onFailure({ description: `it exited with code ${String(code)}` });
    });
  }

  postMessage(message: unknown, transfer: Transferable[] = []): void {
    this.worker.postMessage(message, transfer as never[]);
  }

  addEventListener(type: string, listener: EventListener): void {
    this.listen(type, (value) => {
      listener(("on" in this.worker ? { data: value } : value) as Event);
    });
  }

  removeEventListener(): void {
    // `end` removes every listener.
  }

  /** Whether the thread keeps a Node process from exiting. */
  keepAlive(wanted: boolean): void {
    if (!("on" in this.worker)) return;
    if (wanted) this.worker.ref();
    else this.worker.unref();
  }

  async end(): Promise<void> {
    // The listeners stay until the end, since Node throws an "error" event that nobody hears.
    await this.worker.terminate();
    for (const remove of this.removers.splice(0)) remove();
  }

  private listen(type: string, listener: (value: unknown) => void): void {
    const { worker } = this;
    if ("on" in worker) worker.on(type, listener);
    else worker.addEventListener(type, listener);
    this.removers.push(() => {
      if ("on" in worker) worker.off(type, listener);
      else worker.removeEventListener(type, listener);
    });
  }
}
