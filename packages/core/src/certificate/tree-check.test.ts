import { describe, expect, test } from "vitest";
import { verifyExact } from "./verify-exact";

/** The relaxation has x = y = 0.75, at −1.5. The best whole points are at −1. */
const problem = {
  objective: { x: -1, y: -1 },
  constraints: {
    first: { terms: { x: 3, y: 1 }, max: 3 },
    second: { terms: { x: 1, y: 3, spare: 1 }, max: 3 },
  },
  variables: { x: { integer: true, max: 5 }, y: { integer: true, max: 5 }, spare: { max: 5 } },
};

const leaf = (type, rows, multipliers, denominator = 1) => ({
  type,
  rows,
  multipliers,
  denominator,
});
const split = (column, atMost, atLeast = atMost + 1) => ({
  type: "split",
  columns: [column],
  weights: [1],
  atMost,
  atLeast,
});
const claimOf = (steps, fields = {}) => ({
  status: "stopped",
  bound: "-1",
  nodes: 1,
  proof: { steps },
  ...fields,
});
const faultOf = (claim, model = problem) => verifyExact(model, claim).violations.at(0)?.message;

const BY_SPLIT = [split(0, 0), leaf("bound", [1], [-1], 3), leaf("bound", [0], [-1])];
/** −x − y >= −1 by rounding half of the two rows' mean, and then the objective is that cut. */
const BY_CUT = [
  { type: "cut", columns: [0, 1], weights: [-1, -1], atLeast: -1 },
  leaf("bound", [0, 1], [-1, -1], 4),
  leaf("bound", [2], [1]),
];
const BY_REFUTATION = [
  split(0, 1),
  leaf("bound", [0, 1], ["-1", "-1"], "4"),
  leaf("refute", [0], [-1]),
];
const changed = (steps, place, fields) =>
  steps.map((step, each) => (each === place ? { ...step, ...fields } : step));

test.each([
  ["a split", BY_SPLIT],
  ["a cut", BY_CUT],
  ["a refutation, with numbers as text", BY_REFUTATION],
  ["the whole step of the objective", [leaf("bound", [0, 1], [-1, -1], 4)]],
])("a proof by %s holds", (_, steps) => expect(faultOf(claimOf(steps))).toBeUndefined());

describe("the check rejects", () => {
  test.each([
    ["a dropped leaf", BY_SPLIT.slice(0, 2), /ends before its tree/],
    ["no steps", [], /ends before its tree/],
    ["a step too many", [...BY_SPLIT, BY_SPLIT[1]], /steps\[3\] follows the end/],
    [
      "a split that leaves a gap",
      changed(BY_SPLIT, 0, { atLeast: 2 }),
      /steps\[0\] .* leaves a gap/,
    ],
    [
      "a split on a continuous variable",
      changed(BY_SPLIT, 0, { columns: [2] }),
      /continuous variable/,
    ],
    ["a split at a fraction", changed(BY_SPLIT, 0, { atMost: 0.5, atLeast: 1.5 }), /not whole/],
    [
      "a split with a weight that is a fraction",
      changed(BY_SPLIT, 0, { weights: ["1/2"] }),
      /not whole/,
    ],
    ["a spoilt multiplier", changed(BY_SPLIT, 1, { multipliers: [-2] }), /steps\[1\] proves less/],
    ["a multiplier of the wrong sign", changed(BY_SPLIT, 2, { multipliers: [1] }), /missing bound/],
    ["a negative denominator", changed(BY_SPLIT, 2, { denominator: -1 }), /not positive/],
    [
      "leaves in each other's place",
      [BY_SPLIT[0], BY_SPLIT[2], BY_SPLIT[1]],
      /steps\[1\] proves less/,
    ],
    ["an invalid cut", changed(BY_CUT, 0, { atLeast: 0 }), /steps\[1\] proves less/],
    [
      "a cut that is rounded though it has a continuous variable",
      changed(BY_CUT, 0, { columns: [0, 1, 2], weights: [-1, -1, 1] }),
      /steps\[1\] proves less/,
    ],
    ["a cut that proves itself", [BY_CUT[0], BY_CUT[2], BY_CUT[2]], /steps\[1\] names a row/],
    [
      "a cut used outside its subtree",
      [split(0, 0), BY_CUT[0], BY_CUT[1], leaf("bound", [3], [1]), leaf("bound", [3], [1])],
      /steps\[4\] names a row/,
    ],
    [
      "a refutation that shows nothing",
      changed(BY_SPLIT, 2, { type: "refute" }),
      /no contradiction/,
    ],
    ["a step of no known type", [{ type: "trust" }], /has no type/],
    ["lists with holes", [leaf("bound", new Array(1), [1])], /names a row/],
  ])("%s", (_, steps, fault) => expect(faultOf(claimOf(steps))).toMatch(fault));

  test("a true proof for another model", () => {
    const roomier = structuredClone(problem);
    roomier.constraints.first.max = 4;
    expect(faultOf(claimOf(BY_SPLIT), roomier)).toMatch(/proves less/);
    const continuous = { ...problem, variables: { ...problem.variables, x: { max: 5 } } };
    expect(faultOf(claimOf(BY_SPLIT), continuous)).toMatch(/continuous variable/);
  });

  test("a bound as a proof of infeasibility, and a bound that is better than the tree's", () => {
    expect(faultOf(claimOf(BY_SPLIT, { status: "infeasible", bound: undefined }))).toMatch(
      /contradiction is owed/,
    );
    expect(faultOf(claimOf(BY_SPLIT, { bound: "-99/100" }))).toMatch(/proves less/);
  });

  test("an optimum that is not whole, or not at the bound", () => {
    const optimum = (x, objective) =>
      claimOf(BY_SPLIT, { status: "optimal", x, y: [0, 0], objective });
    expect(faultOf(optimum([1, 0, 0], -1))).toBeUndefined();
    expect(faultOf(optimum([0.5, 0.5, 0], -1))).toMatch(/"x" is not whole/);
    expect(faultOf(optimum([0, 0, 0], 0))).toMatch(/bound does not go with/);
    expect(faultOf({ ...optimum([1, 0, 0], -1), proof: undefined })).toMatch(
      /ends before its tree/,
    );
  });
});

test("a tree deeper than any call stack is checked", () => {
  const depth = 100_000;
  const steps = [
    ...Array(depth).fill(split(0, 7)),
    ...Array(depth + 1).fill(leaf("bound", [0, 1], [-1, -1], 4)),
  ];
  expect(faultOf(claimOf(steps))).toBeUndefined();
});
