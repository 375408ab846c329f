import { expect, test } from "vitest";
import { solve } from "../api/solve";
import { randomModel } from "../linear/models.test-support";
import { objectiveAt } from "../model/evaluation";
import { toModel } from "../model/to-model";
import { taskFor } from "../run/algorithm";
import { toSettings } from "../run/check-options";
import { Driver, finish } from "../run/driver";
import { Monitor } from "../run/monitor";
import { Matching, sortByLooseness } from "./crossover-basis";
import { solveFromPoint } from "./solve-from-point";

function crossOver(model, values, reducedCosts) {
  const settings = toSettings(undefined, model);
  const events = [];
  const monitor = new Monitor(settings, (event) => events.push(event));
  const looseness = Float64Array.from(reducedCosts, (cost) => (cost === 0 ? 1e8 : 1e-8));
  const near = {
    values: Float64Array.from(values),
    reducedCosts: Float64Array.from(reducedCosts),
    looseness,
  };
  const outcome = finish(
    new Driver(solveFromPoint(taskFor(model, settings, monitor), near), monitor),
  );
  const methods = events.filter(({ type }) => type === "phase").map(({ method }) => method);
  return { outcome, methods, pivots: events.filter(({ type }) => type === "pivot") };
}

test("the middle of an optimal face is pushed to a vertex at the same objective", () => {
  const model = toModel({
    sense: "maximize",
    objective: { x: 1, y: 1, z: 1 },
    constraints: { all: { terms: { x: 1, y: 1, z: 1 }, max: 3 } },
    variables: { x: { max: 1.25 }, y: { max: 5 }, z: { max: 5 } },
  });
  const { outcome, methods, pivots } = crossOver(model, [1, 1, 1, 3], [0, 0, 0, 1]);
  expect([outcome.status, [...outcome.x], methods]).toEqual([
    "optimal",
    [1.25, 1.75, 0],
    ["interior"],
  ]);
  expect(pivots).toMatchObject([
    { entering: { name: "y" }, leaving: { name: "x" }, step: 0.25, objective: 3 },
  ]);
});

test("duals that are spread over a degenerate vertex are pushed to a basis, without the simplex method", () => {
  const model = toModel({
    sense: "maximize",
    objective: { x: 3, y: 1 },
    constraints: {
      sum: { terms: { x: 1, y: 1 }, max: 2 },
      first: { terms: { x: 1 }, max: 1 },
      second: { terms: { y: 1 }, max: 1 },
    },
  });
  const { outcome, methods, pivots } = crossOver(model, [1, 1, 2, 1, 1], [0, 0, 0.5, 2.5, 0.5]);
  expect([outcome.status, [...outcome.x], methods]).toEqual(["optimal", [1, 1], ["interior"]]);
  expect([
    [0, 3, 1],
    [1, 2, 0],
  ]).toContainEqual([...outcome.y].map(Math.abs));
  expect(pivots.every(({ degenerate }) => degenerate)).toBe(true);
});

test("from a point that is wrong, the simplex method still finishes", () => {
  const model = randomModel(5, 30, 40);
  const nothing = new Array(70).fill(0);
  const { outcome } = crossOver(model, nothing, nothing);
  expect(objectiveAt(model, outcome.x)).toBeCloseTo(solve(model).objective, 7);
});

test("a matching shifts earlier columns to make room, and passes over one that has none", () => {
  const matrix = { start: Int32Array.of(0, 2, 3, 5, 7), index: Int32Array.of(0, 1, 0, 0, 1, 1, 2) };
  const matching = new Matching(matrix, 3);
  for (const column of [0, 1, 2, 3]) matching.offer(column);
  expect([[...matching.columnOfRow], matching.matchedCount]).toEqual([[1, 0, 3], 3]);
});

test("the loosest variables come first", () => {
  expect([...sortByLooseness(Float64Array.of(1, 0, Infinity, 1e-9, 1e9, 1.5))]).toEqual([
    2, 4, 0, 5, 3, 1,
  ]);
});
