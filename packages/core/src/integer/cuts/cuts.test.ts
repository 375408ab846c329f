import { describe, expect, test } from "vitest";
import { toModel } from "../../model/to-model";
import { Random } from "../../numeric/random";
import { indexModel } from "../integer-model";
import { modelOf, runToEnd, sourceAt, wholePoints } from "../search.test-support";
import { aggregationCuts } from "./aggregation";
import { cliqueCuts } from "./clique";
import { coverCuts } from "./cover";
import { Accumulator, finishCut, finishInequality } from "./cut";
import { CutPool } from "./cut-pool";
import { activityOf } from "./cut-source";
import { flowCoverCuts } from "./flow-cover";
import { impliedBoundCuts } from "./implied-bound";
import { liftInTurn, liftTogether } from "./lifting";
import { roundWhole } from "./mixed-integer-rounding";
import { pathCuts } from "./path";
import { zeroHalfCuts } from "./zero-half";

/** One row of binary items, seen at the point `x`. */
function knapsackAt(weights, capacity, x) {
  return sourceAt(
    modelOf(
      weights.map(() => 1),
      [[-Infinity, weights, capacity]],
    ),
    x,
  );
}

const cutsOf = (findings) => [...findings].filter((found) => typeof found === "object");

/** The cuts at `x`, each as its entries and then its side, scaled to a least entry of 1. None may lose a whole point. */
function validCuts(separator, model, x) {
  const points = wholePoints(model);
  return cutsOf(separator(sourceAt(model, x))).map((cut) => {
    expect(points.filter((point) => activityOf(cut, point) > cut.side)).toEqual([]);
    const unit = Math.min(...cut.value.map(Math.abs));
    const entries = x.map((_, column) => cut.value[cut.index.indexOf(column)] ?? 0);
    return [...entries, cut.side].map((each) => Math.round((1e6 * each) / unit) / 1e6 + 0);
  });
}

describe.each([1, 1e6, 1e11, 1e-9])("with weights in units of %d", (unit) => {
  test.each([
    ["cover", (source) => cutsOf(coverCuts(source))],
    ["rounding", (source) => cutsOf(aggregationCuts(source))],
  ])("a %s cut removes the point and no whole solution", (_, separate) => {
    const random = new Random(3);
    let count = 0;
    for (let round = 0; round < 200; round++) {
      const steps = Array.from({ length: 7 }, () => 2 + Math.floor(20 * random.next()));
      const room = steps[0] + steps[1] + steps[2] + 1;
      const x = [1, 1, 1, 1 / steps[3], 0, 0, 0];
      const source = knapsackAt(
        steps.map((step) => step * unit),
        room * unit,
        x,
      );
      for (const { index, value, side } of separate(source)) {
        count++;
        const activity = (at) =>
          index.reduce((sum, item, place) => sum + value[place] * at(item), 0);
        expect(activity((item) => x[item])).toBeGreaterThan(side);
        const lost = Array.from(
          { length: 128 },
          (_, subset) => (item) => (subset >> item) & 1,
        ).filter(
          (has) =>
            steps.reduce((sum, step, item) => sum + step * has(item), 0) <= room &&
            activity(has) > side,
        );
        expect(lost).toHaveLength(0);
      }
    }
    // Rows of huge or tiny entries may be passed over, but plain ones may not.
    expect(count).toBeGreaterThanOrEqual(unit === 1 || unit === 1e6 ? 20 : 0);
  });
});

test("a cover lifts an item by the members that it outweighs", () => {
  const [cut] = cutsOf(coverCuts(knapsackAt([5, 5, 5, 11, 4], 14, [1, 1, 0.8, 0, 0])));
  expect(cut.index).toEqual([0, 1, 2, 3]);
  expect(cut.value.map((entry) => entry / cut.value[0])).toEqual([1, 1, 1, 2]);
  expect(cut.side / cut.value[0]).toBeCloseTo(2, 8);
});

test("rounding keeps the digits of a tiny entry", () => {
  expect([2.25, 2.75, -0.25, 3].map((entry) => roundWhole(entry, 0.5))).toEqual([2, 2.5, -0.5, 3]);
  expect(roundWhole(-1e-13, 0.5)).toBe(-2e-13);
});

test("an entry that is taken for zero costs the side that entry times its range", () => {
  const model = toModel({ variables: { x: { binary: true }, far: { max: 1e12 } } });
  const source = sourceAt(indexModel(model), [1, 0]);
  const terms = new Accumulator(2);
  terms.add(0, 1);
  terms.add(1, 1);
  terms.add(1, -1 - 5e-13);
  // x − 5e-13 far <= 0 allows x = 0.5.
  expect(finishCut(source, terms, 0)).toMatchObject({ index: [0] });
  expect(finishCut(source, terms, 0).side).toBeGreaterThanOrEqual(0.5);
});

test.each([liftTogether, liftInTurn])("%o keeps every whole point of random knapsacks", (lift) => {
  const random = new Random(5);
  let count = 0;
  for (let round = 0; round < 300; round++) {
    const items = Array.from({ length: 8 }, () => ({
      weight: 1 + Math.floor(30 * random.next()),
      value: [0, 1, random.next()][Math.floor(3 * random.next())],
    }));
    const capacity =
      Math.floor(items.reduce((sum, { weight, value }) => sum + weight * value, 0)) + 1e-6;
    const lifted = lift(items, capacity);
    if (!lifted) continue;
    count++;
    const total = (amounts, subset) =>
      amounts.reduce((sum, amount, item) => sum + amount * ((subset >> item) & 1), 0);
    const weights = items.map(({ weight }) => weight);
    const fitting = [...Array(256).keys()].filter((subset) => total(weights, subset) <= capacity);
    expect(
      Math.max(...fitting.map((subset) => total(lifted.coefficients, subset))),
    ).toBeLessThanOrEqual(lifted.side);
  }
  expect(count).toBeGreaterThan(150);
});

test("an item that is held at 1 comes in with all that it displaces", () => {
  const items = [
    [10, 1],
    [3, 0.5],
    [3, 0.5],
    [3, 0.5],
  ].map(([weight, value]) => ({ weight, value }));
  expect(liftInTurn(items, 15)).toMatchObject({ coefficients: [2, 1, 1, 1], side: 3 });
});

test("a cover counts choices that exclude each other as one item", () => {
  const rows = [
    [-Infinity, [5, 5, 5, 5], 14],
    [-Infinity, [1, 1, 0, 0], 1],
  ];
  const model = modelOf([1, 1, 1, 1], rows);
  expect(validCuts(coverCuts, model, [0.5, 0.5, 0.9, 0.9])).toContainEqual([1, 1, 1, 1, 2]);
});

const ring = (length) =>
  modelOf(
    Array(length).fill(1),
    Array.from({ length }, (_, first) => [
      -Infinity,
      Array.from({ length }, (_, column) => +(column === first || column === (first + 1) % length)),
      1,
    ]),
  );

test("three choices that exclude each other in pairs give a clique cut, and five in a ring do not", () => {
  expect(validCuts(cliqueCuts, ring(3), [0.5, 0.5, 0.5])).toContainEqual([1, 1, 1, 1]);
  expect(validCuts(cliqueCuts, ring(5), Array(5).fill(0.5))).toEqual([]);
});

test("an odd ring gives a zero-half cut, and an even one does not", () => {
  expect(validCuts(zeroHalfCuts, ring(5), Array(5).fill(0.5))).toEqual([[1, 1, 1, 1, 1, 2]]);
  expect(validCuts(zeroHalfCuts, ring(6), Array(6).fill(0.5))).toEqual([]);
});

test("a gate on a sum gives a bound on each part", () => {
  const model = modelOf([1, -3, -9], [[-Infinity, [-12, 1, 1], 0]]);
  expect(validCuts(impliedBoundCuts, model, [0.25, 3, 0])).toEqual([[-3, 1, 0, 0]]);
});

test("two gated flows that overfill a pipe give a flow cover", () => {
  const rows = [
    [-Infinity, [1, 1, 0, 0], 7],
    [-Infinity, [1, 0, -5, 0], 0],
    [-Infinity, [0, 1, 0, -4], 0],
  ];
  const model = modelOf([-5, -4, 1, 1], rows);
  // x0 + 3 (1 − x2) + x1 + 2 (1 − x3) <= 7
  expect(validCuts(flowCoverCuts, model, [5, 2, 1, 0.5])).toEqual([[1, 1, -3, -2, 2]]);
});

test("a path cut charges each set-up with the demand from its period on", () => {
  // Stock before, two lots, stock between, two set-ups; demands of 2 and 3.
  const rows = [
    [2, [1, 1, 0, -1, 0, 0], 2],
    [3, [0, 0, 1, 1, 0, 0], 3],
    [-Infinity, [0, 1, 0, 0, -20, 0], 0],
    [-Infinity, [0, 0, 1, 0, 0, -20], 0],
  ];
  const model = modelOf([-6, -6, -6, -6, 1, 1], rows);
  expect(validCuts(pathCuts, model, [0, 4, 1, 2, 0.9, 0.05])).toContainEqual([
    -1, -1, 0, 0, 0, -3, -5,
  ]);
});

test("the pool gives the deepest of cuts that point one way, keeps the rest, and forgets them in time", () => {
  const source = sourceAt(modelOf([9, 9], []), [5, 5]);
  const cut = (value, side) =>
    finishInequality(source, new Accumulator(2), { index: [0, 1], value, side });
  const [deep, shallow] = [cut([1, 0.1], 2), cut([1, 0.3], 6)];
  const pool = new CutPool(2);
  const takeAt = (...x) => runToEnd((monitor) => pool.take(Float64Array.from(x), 10, monitor));
  pool.add(shallow);
  pool.add(deep);
  expect([takeAt(5, 5), takeAt(0, 0), takeAt(5, 5), takeAt(5, 5)]).toEqual([
    [deep],
    [],
    [shallow],
    [],
  ]);
  pool.add(deep);
  for (let round = 0; round < 100; round++) takeAt(0, 0);
  expect(takeAt(5, 5)).toEqual([]);
});
