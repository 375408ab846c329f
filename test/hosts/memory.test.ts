import { afterEach, expect, test, vi } from "vitest";
import { packing } from "../worker/behaviours/support";

afterEach(() => vi.unstubAllGlobals());

/** Fresh modules, and a count of the memories that they ask for. */
async function load(isRefused = false) {
  const { Module, Instance, Memory } = WebAssembly;
  const asked = vi.fn(function (size) {
    if (isRefused) throw new RangeError("WebAssembly.Memory(): could not allocate memory");
    return new Memory(size);
  });
  vi.stubGlobal("WebAssembly", { Module, Instance, Memory: asked });
  vi.resetModules();
  return { asked, ...(await import("@pivotwise/worker")), ...(await import("@pivotwise/core")) };
}

const model = packing(120);
const options = { method: "dual", presolve: false };

test("memory that was refused is not asked for at each solve", async () => {
  const { asked, solve } = await load(true);
  for (let count = 0; count < 20; count++) expect(solve(model, options).status).toBe("optimal");
  expect(asked).toHaveBeenCalledTimes(1);
});

test("paused solves hold only so many memories, and all give the same answer", async () => {
  const { asked, startSolve } = await load();
  const runs = Array.from({ length: 50 }, () => startSolve(model, options));
  for (const run of runs) run.advance(0);
  expect(asked).toHaveBeenCalledTimes(32);
  expect(new Set(runs.map((run) => run.advance().objective)).size).toBe(1);
});

test("leaving steps early gives the memory back", async () => {
  const { asked, steps } = await load();
  for (let count = 0; count < 5; count++)
    for (const { type } of steps(model, options)) if (type === "pivot") break;
  expect(asked).toHaveBeenCalledTimes(1);
});

test("and so does an abort on the calling thread", async () => {
  const { asked, createSolver } = await load();
  const solver = createSolver({ workers: 0 });
  for (let count = 0; count < 3; count++) {
    const controller = new AbortController();
    const job = solver.solve(packing(2000), {
      ...options,
      signal: controller.signal,
      onEvent: () => controller.abort(),
    });
    await expect(job).rejects.toThrow(/abort/);
  }
  expect(asked).toHaveBeenCalledTimes(1);
});
