import { afterEach, describe, expect, test, vi } from "vitest";
import { solveExact } from "../api/exact";
import { createSession, solve, startSolve } from "../api/index";
import { randomModel } from "../linear/models.test-support";

afterEach(() => vi.restoreAllMocks());

const model = randomModel(1, 60, 90);

test.each([0, Infinity])(
  "a stop inside the run's own listener ends the slice of %d ms with the result",
  (sliceMs) => {
    const run = startSolve(
      model,
      {},
      ({ type, iteration }) => type === "pivot" && iteration === 3 && run.stop(),
    );
    let result;
    while (!result) result = run.advance(sliceMs);
    expect(result).toMatchObject({ status: "stopped", reason: "interrupted", iterations: 3 });
    expect(run.stop()).toBe(result);
  },
);

test("a run cannot be advanced from its listener, or after it has been discarded", () => {
  const run = startSolve(model, {}, () => run.advance());
  expect(() => run.advance()).toThrow("inside its own listener");
  const other = startSolve(model);
  other.advance(0);
  other.discard();
  expect(() => other.advance()).toThrow("discarded");
});

describe("where the clock stands still, counted work stops", () => {
  const whole = { ...randomModel(2, 150, 200), integer: new Uint8Array(200).fill(1) };
  const workLimit = 0.05;

  test.each([
    ...["auto", "dual", "primal", "interior", "tableau", "revised"].map((method) => [
      method,
      () => solve(model, { method, workLimit }),
    ]),
    ["the small tableau", () => solve(randomModel(3, 50, 60, 30), { workLimit })],
    ["an integer search", () => solve(whole, { workLimit })],
    ["a session's search", () => createSession(whole).solve({ workLimit })],
    ["an exact solve", () => solveExact(model, { start: "cold", workLimit })],
  ])("%s, at the same pivot each time", (_, run) => {
    vi.spyOn(performance, "now").mockReturnValue(1);
    const { status, reason, iterations } = run();
    expect([status, reason, iterations]).toEqual(["stopped", "timeLimit", run().iterations]);
  });
});
