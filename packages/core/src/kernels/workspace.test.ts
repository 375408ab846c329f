import { afterEach, expect, test, vi } from "vitest";
import { randomModel } from "../linear/models.test-support";
import { randomNetwork } from "../network/networks.test-support";
import { CompiledKernels } from "./compiled";
import { takeWorkspace } from "./arenas";

afterEach(() => vi.unstubAllGlobals());

async function solveAllAfresh() {
  vi.resetModules();
  const { solve } = await import("../api/solve");
  const models = [
    randomModel(1, 150, 220),
    randomModel(2, 60, 90, 25),
    randomModel(3, 400, 500, 2),
    randomNetwork(4, 200, 900),
  ];
  return models.flatMap((model) =>
    ["auto", "dual", "primal", "interior"].map((method) => ({
      ...solve(model, { method }),
      timeMs: 0,
    })),
  );
}

test("the answer is the same to the last bit where WebAssembly is missing or its memory runs out", async () => {
  const expected = await solveAllAfresh();
  expect(expected.map((result) => result.status)).toEqual(Array(16).fill("optimal"));
  const { Module, Instance, Memory } = WebAssembly;
  const TinyMemory = function () {
    return new Memory({ initial: 4 });
  };
  vi.stubGlobal("WebAssembly", { Module, Instance, Memory: TinyMemory });
  expect(await solveAllAfresh()).toEqual(expected);
  vi.stubGlobal("WebAssembly", undefined);
  expect(await solveAllAfresh()).toEqual(expected);
});

test("released memory is reused, zeroed, by one workspace at a time", () => {
  const first = takeWorkspace(1);
  expect(first.kernels).toBeInstanceOf(CompiledKernels);
  const { buffer } = first.doubles(5).fill(7);
  first.release();
  const reused = takeWorkspace(1).doubles(5);
  expect(reused.buffer === buffer).toBe(true);
  expect([...reused]).toEqual([0, 0, 0, 0, 0]);
  expect(takeWorkspace(1).doubles(5).buffer === buffer).toBe(false);
});

test("a large memory is reused too, but only by a large solve", () => {
  const bytes = 2 ** 26;
  const first = takeWorkspace(bytes);
  const { buffer } = first.bytes(bytes / 2).fill(7);
  first.release();
  expect(takeWorkspace(1).bytes(1).buffer === buffer).toBe(false);
  const reused = takeWorkspace(bytes).bytes(5);
  expect([reused.buffer === buffer, ...reused]).toEqual([true, 0, 0, 0, 0, 0]);
  expect(takeWorkspace(bytes).bytes(5).buffer === buffer).toBe(false);
});
