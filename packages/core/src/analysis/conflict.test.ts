import { expect, test } from "vitest";
import { verify } from "../certificate/verify";
import { workshop } from "../linear/models.test-support";
import { findConflict, startFindConflict } from "./conflict";

const overbooked = {
  ...workshop,
  constraints: { ...workshop.constraints, orders: { terms: { chairs: 1, tables: 1 }, min: 35 } },
};

test("names the constraints and bounds that conflict, and no others", () => {
  const problem = {
    constraints: {
      other: { terms: { a: 1, c: 1 }, max: 100 },
      need: { terms: { a: 1, b: -1 }, min: 10 },
    },
    variables: { a: { max: 4 }, b: { min: 1, max: 9 } },
  };
  const conflict = findConflict(problem);
  expect(conflict).toMatchObject({
    status: "infeasible",
    minimal: true,
    rows: [1],
    lowerBounds: [2],
    upperBounds: [0],
    names: { rows: ["need"], lowerBounds: ["b"], upperBounds: ["a"] },
  });
  expect(verify(problem, conflict).violations).toEqual([]);
});

test.each([
  [{ variables: { a: { min: 2, max: 1 } } }, { rows: [], lowerBounds: [0], upperBounds: [0] }],
  [{ constraints: { r: { terms: { a: 1 }, min: 2, max: 1 } } }, { rows: [0], lowerBounds: [] }],
  [{ constraints: { r: { terms: {}, min: 2 } } }, { rows: [0], lowerBounds: [] }],
])("a conflict within one line: %#", (problem, members) => {
  const conflict = findConflict(problem);
  expect(conflict).toMatchObject({ minimal: true, ...members });
  expect(verify(problem, conflict).valid).toBe(true);
});

test("a feasible model, bounded or not, gives a point and no members", () => {
  for (const problem of [workshop, { objective: { a: -1 } }]) {
    const conflict = findConflict(problem);
    expect(conflict).toMatchObject({ status: "feasible", minimal: false, rows: [] });
    expect(conflict.x).toBeInstanceOf(Float64Array);
  }
});

test("stopped at any moment, it gives the set so far, and a proof once it has one", () => {
  const seen = new Set();
  for (let slices = 0; !seen.has("infeasible true"); slices++) {
    const run = startFindConflict(overbooked);
    for (let slice = 0; slice < slices; slice++) run.advance(0);
    const conflict = run.stop();
    seen.add(`${conflict.status} ${conflict.minimal}`);
    expect(conflict.reason).toBe(conflict.minimal ? undefined : "interrupted");
    expect(conflict.names.rows).toContain("orders");
    expect(verify(overbooked, conflict).valid).toBe(conflict.status === "infeasible");
  }
  expect([...seen]).toEqual(["stopped false", "infeasible false", "infeasible true"]);
  expect(findConflict(overbooked, { timeLimitMs: 0 }).reason).toBe("timeLimit");
});

test("takes an integer model, relaxed or not", () => {
  const whole = { ...overbooked, variables: { tables: { integer: true } } };
  expect(findConflict(whole).minimal).toBe(true);
  expect(findConflict(whole, { relax: true }).minimal).toBe(true);
});
