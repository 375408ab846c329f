import { getEventListeners } from "node:events";
import { Worker } from "node:worker_threads";
import { createSolver } from "@pivotwise/worker";
import { expect, test, vi } from "vitest";
import { corpusBytes, hasCorpus } from "../support/corpus";
import { behaviours } from "./behaviours";
import { capped, rejection, trapped, TRIGGER } from "./behaviours/support";

const openPorts = () => process.getActiveResourcesInfo().filter((kind) => kind === "MessagePort");

for (const { name, needsCorpus, run } of behaviours) {
  test.skipIf(needsCorpus && !hasCorpus)(name, async () => {
    const portsBefore = openPorts().length;
    const spawned = [];
    await run({
      spawn: (program) => spawned[spawned.push(new Worker(program, { eval: true })) - 1],
      corpusFile: async (file) => corpusBytes(file),
    });
    for (const worker of spawned) {
      expect(worker.threadId, "an ended thread's id").toBe(-1);
      for (const type of ["message", "messageerror", "error", "exit"]) {
        expect(worker.listenerCount(type), `${type} listeners`).toBe(0);
      }
    }
    await vi.waitFor(() => expect(openPorts().length).toBeLessThanOrEqual(portsBefore), 20_000);
  });
}

test("a worker that runs out of memory rejects only its own job", async () => {
  // In steps, since Node 26 lets one long loop run far past the heap limit.
  const program = trapped(`const hoard = [];
    setInterval(() => hoard.push(Array.from({ length: 100 }, () => new Array(1000).fill(0.5))));`);
  const resourceLimits = { maxOldGenerationSizeMb: 32 };
  const createWorker = () => new Worker(program, { eval: true, resourceLimits });
  const solver = createSolver({ workers: 1, createWorker });
  const failure = rejection(solver.solve(capped(1), TRIGGER));
  const next = solver.solve(capped(2));
  expect(await failure).toMatchObject({ name: "WorkerError", reason: "memory" });
  expect(await next).toMatchObject({ objective: 2 });
  await solver.dispose();
});

test("jobs that share a signal add one listener to it, and leave none", async () => {
  const solver = createSolver({ workers: 0 });
  const { signal } = new AbortController();
  const jobs = Array.from({ length: 30 }, (_, limit) => solver.solve(capped(limit), { signal }));
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  await Promise.all(jobs);
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
});

test("an abort looks at no other job's signal", async () => {
  const solver = createSolver({ workers: 0 });
  const controllers = Array.from({ length: 200 }, () => new AbortController());
  const jobs = controllers.map(({ signal }) => rejection(solver.solve(capped(1), { signal })));
  const looks = vi.spyOn(controllers.at(-1).signal, "aborted", "get");
  for (const controller of controllers.slice(0, -1)) controller.abort();
  expect(looks).not.toHaveBeenCalled();
  controllers.at(-1).abort();
  expect((await Promise.all(jobs)).every(({ name }) => name === "AbortError")).toBe(true);
});

test.each([
  [{ worker: 2 }, /Did you mean "workers"/],
  [{ workers: -1 }, /"workers" must be a whole number/],
  [{ workers: 1.5 }, /"workers" must be a whole number/],
  [{ createWorker: "worker.js" }, /"createWorker" must be a function/],
  [{ startTimeoutMs: NaN }, /"startTimeoutMs" must be a number/],
])("createSolver refuses %o", (options, message) => {
  expect(() => createSolver(options)).toThrow(message);
});
