import { describe, expect, test } from "vitest";
import { solve, steps, toModel } from "../api/index";
import { Random } from "../numeric/random";
import {
  drain,
  expectTrueEvents,
  randomModel,
  solveAndVerify,
  withoutRecovery,
} from "./models.test-support";
import { isWide } from "./sifting";
import { isTall } from "./tall";

const range = (length) => [...new Array(length).keys()];
const byKey = (length, entryOf) => Object.fromEntries(range(length).map(entryOf));

/** A line fitted to `count` points by least absolute deviations. */
function medianFit(count) {
  const random = new Random(1);
  return toModel({
    objective: byKey(2 * count, (place) => [`off${place}`, 1]),
    constraints: byKey(count, (point) => {
      const terms = {
        slope: random.next(),
        curve: random.next(),
        level: 1,
        [`off${2 * point}`]: 1,
        [`off${2 * point + 1}`]: -1,
      };
      return [`point${point}`, { terms, equal: 3 * terms.slope + random.next() }];
    }),
    variables: byKey(3, (place) => [["slope", "curve", "level"][place], { min: -Infinity }]),
  });
}

/** `columnCount` ways to cover a few needs. */
function covering(columnCount, most = Infinity) {
  const model = randomModel(1, 20, columnCount, 4);
  const random = new Random(2);
  return {
    ...model,
    cost: model.cost.map(() => 1 + random.next()),
    columnLower: model.columnLower.fill(0),
    columnUpper: model.columnUpper.fill(most),
    rowLower: model.rowLower.fill(30),
    rowUpper: model.rowUpper.fill(Infinity),
    matrix: { ...model.matrix, value: model.matrix.value.map(Math.abs) },
  };
}

describe.each(["tall", "wide"])("the way of a %s model", (shape) => {
  const options = withoutRecovery({ presolve: false }, { shape });

  test.each(["minimize", "maximize"])("is right for every shape of bound: %s", (sense) => {
    for (let seed = 0; seed < 60; seed++) {
      const given = randomModel(seed, 3 + (seed % 7), 20 + seed);
      const model = {
        ...given,
        sense,
        cost: given.cost.map((cost) => (sense === "minimize" ? cost : -cost)),
      };
      const { objective, basis } = solveAndVerify(model, options);
      expect(objective).toBeCloseTo(solve(model, { method: "dual" }).objective, 7);
      expect(solve(model, { basis }).iterations).toBe(0);
    }
  });

  test("proves that there is no optimum", () => {
    const model = covering(200, 0.01);
    solveAndVerify(model, options, "infeasible");
    solveAndVerify({ ...covering(200), sense: "maximize" }, options, "unbounded");
  });
});

test("a fit is tall, and takes far fewer pivots than it has points", () => {
  const model = medianFit(600);
  expect([isTall(model), isTall(randomModel(1, 600, 300))]).toEqual([true, false]);
  const [auto, dual] = ["auto", "dual"].map((method) =>
    solveAndVerify(model, withoutRecovery({ method })),
  );
  expect(auto.objective).toBeCloseTo(dual.objective, 8);
  expect(auto.iterations).toBeLessThan(dual.iterations / 10);
});

test("pivots on the dual problem are reported as those of the user's model", () => {
  const model = covering(30);
  const options = withoutRecovery({ presolve: false }, { shape: "tall" });
  expectTrueEvents(model, options);
  const { events, result } = drain(steps(model, options));
  expect([events[0].method, result.method]).toEqual(["dual", "dual"]);
});

test("a model with thousands of columns a row is wide, unless many want their other bound", () => {
  const model = covering(6000, 1);
  expect([model, { ...model, sense: "maximize" }, covering(1000)].map(isWide)).toEqual([
    true,
    false,
    false,
  ]);
  const { objective } = solveAndVerify(model, withoutRecovery({}));
  expect(objective).toBeCloseTo(solve(model, { method: "dual" }).objective, 8);
});

test("sifting leaves a model to the dual method once many columns have crossed", () => {
  const model = covering(6000, 0.01);
  const { objective } = solveAndVerify(model, withoutRecovery({}));
  expect(objective).toBeCloseTo(solve(model, { method: "dual" }).objective, 8);
});

test("sifting's events speak of the whole model", () => {
  const model = covering(120);
  const { events, result } = drain(
    steps(model, withoutRecovery({ presolve: false }, { shape: "wide" })),
  );
  const entered = events
    .filter(({ entering }) => entering?.kind === "column")
    .map(({ entering }) => entering.index);
  expect(entered).toEqual(
    expect.arrayContaining(range(120).filter((column) => result.x[column] > 0)),
  );
  expect(events.at(-1).objective).toBeCloseTo(result.objective, 8);
});
