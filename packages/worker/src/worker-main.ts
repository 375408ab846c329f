/** The program that each worker runs. */
import { expose, type Endpoint } from "comlink";
import { version } from "../package.json";
import { LifeLock } from "./life-lock";
import { nodeBuiltin } from "./node-builtins";
import { SlicedRunner } from "./sliced-runner";
import { packBatch, type WorkerInterface } from "./wire";

const nodePort = nodeBuiltin("node:worker_threads")?.parentPort as Endpoint | null | undefined;
const runner = new SlicedRunner();

if (nodePort || "WorkerGlobalScope" in globalThis) {
  const lifeLock = new LifeLock();
  const api: WorkerInterface = {
    greet: () => Promise.resolve({ version, diesSilently: !nodePort }),
    holdLock: () => lifeLock.hold(),
    releaseLock() {
      lifeLock.release();
      return Promise.resolve();
    },
    start: (request) => runner.start(request).then(packBatch),
    pull: () => runner.pull().then(packBatch),
    answer: (constraints) => runner.answer(constraints),
    stop: () => runner.stop(),
    cancel: () => runner.cancel(),
  };
  expose(api, nodePort ?? (globalThis as Endpoint));
}
