import { describe, expect, test } from "vitest";
import {
  checkPoint,
  createProblem,
  findConflict,
  findLoosening,
  findSolutions,
  fixIntegers,
  fromColumnwise,
  sensitivity,
  solve,
  solveInOrder,
  verify,
} from "../api/index";

const whole = { integer: true };
const crates = {
  sense: "maximize",
  objective: { large: 5, small: 3, loose: 0.25 },
  constraints: { room: { terms: { large: 4, small: 3, loose: 1 }, max: 10.5 } },
  variables: { large: whole, small: whole },
};
const odd = {
  constraints: {
    spare: { terms: { x: 1, z: 1 }, min: 1 },
    pairs: { terms: { x: 2, y: 2 }, equal: 7 },
  },
  variables: { x: whole, y: whole },
};

describe("findSolutions", () => {
  test("lists the best, which differ in integers that need no upper bound", () => {
    const { status, solutions } = findSolutions(crates, { count: 3 });
    expect([status, ...solutions.map(({ objective }) => objective)]).toEqual([
      "optimal",
      11.125,
      10.625,
      9.375,
    ]);
    expect(solutions[1].variables).toEqual({
      large: { value: 2 },
      small: { value: 0 },
      loose: { value: 2.5 },
    });
  });

  test("ends where there are no more, or at a limit", () => {
    expect(findSolutions(crates, { count: 99 }).solutions).toHaveLength(8);
    expect(findSolutions(odd, { count: 2 })).toMatchObject({ status: "infeasible", solutions: [] });
    expect(findSolutions(crates, { count: 99, nodeLimit: 8 })).toMatchObject({
      status: "stopped",
      reason: "nodeLimit",
    });
    expect(() => findSolutions(crates, {})).toThrow('"count"');
  });

  test("does not count a builder's helpers as a difference, and keeps to lazy constraints", () => {
    const plan = createProblem();
    const x = plan.variable("x", { min: -1, max: 2, integer: true });
    plan.maximize(plan.abs(x));
    const { solutions } = findSolutions(plan, { count: 9, lazyConstraints: () => x.atLeast(0) });
    expect(solutions.map((each) => plan.read(each).value(x))).toEqual([2, 1, 0]);
  });
});

describe("checkPoint", () => {
  test("takes what is missing for 0, and names each fault", () => {
    expect(checkPoint(crates, { large: 2 - 1e-10 })).toEqual({
      feasible: true,
      objective: 10,
      violations: [],
    });
    expect(
      checkPoint(crates, [1.5, 2, -1]).violations.map(({ check, at }) => `${check} ${at.name}`),
    ).toEqual(["integer large", "primal loose", "primal room"]);
  });

  test("works out a builder's helpers", () => {
    const plan = createProblem();
    const x = plan.variable("x", { min: -9, max: 9 });
    plan.constraint("far", plan.abs(x).atLeast(2));
    plan.constraint("wish", x.atMost(1), { penalty: 10 });
    plan.minimize(plan.abs(x));
    expect(checkPoint(plan, { x: 3 })).toEqual({ feasible: true, objective: 23, violations: [] });
    expect(checkPoint(plan, { x: -1 })).toMatchObject({
      objective: 1,
      violations: [{ at: { name: "far" }, amount: 1 }],
    });
    expect(checkPoint(plan, { x: 20 })).toMatchObject({
      feasible: false,
      violations: [{ at: { name: "x" } }],
    });
  });
});

test("fixIntegers gives duals and ranges, but only around a solution", () => {
  const around = fixIntegers(crates, solve(crates));
  const result = solve(around);
  expect([result.objective, result.constraints.room.dual]).toEqual([11.125, 0.25]);
  expect(sensitivity(around, result).constraints.room.max).toEqual({ from: 10, to: Infinity });
  expect(() => fixIntegers(crates, { large: 3 })).toThrow('constraint "room"');
  expect(() => fixIntegers(odd, solve(odd))).toThrow("a result that has an x");
});

describe("a conflict", () => {
  test("that only integrality causes rests on the search", () => {
    const conflict = findConflict(odd);
    expect(conflict).toMatchObject({
      minimal: true,
      bySearch: true,
      rows: [1],
      lowerBounds: [],
      upperBounds: [],
    });
    expect(conflict.farkas).toBeUndefined();
  });

  test("of the relaxation keeps its proof, unless whole numbers need fewer members", () => {
    const withCap = (equal) => ({
      ...odd,
      constraints: {
        pairs: { terms: { x: 2, y: 2 }, equal },
        cap: { terms: { x: 1, y: 1 }, max: 3 },
      },
    });
    const proved = findConflict(withCap(8));
    expect([
      proved.rows,
      proved.bySearch,
      verify(withCap(8), { status: "infeasible", farkas: proved.farkas }).valid,
    ]).toEqual([[0, 1], undefined, true]);
    expect(findConflict(withCap(7))).toMatchObject({ rows: [0], bySearch: true });
  });

  test("of a builder speaks of its own rows, and of the bounds behind their big M", () => {
    const plan = createProblem();
    const [x, y, z] = plan.variables("v", [[0, 1, 2]], { max: 10 });
    plan.constraint("idle", plan.either([z.atMost(1), z.atLeast(9)]));
    plan.constraint("apart", plan.either([x.atMost(1), y.atMost(1)]));
    plan.constraints("least", [[x, y]], (each) => each.atLeast(2));
    const { rows, upperBounds } = findConflict(plan).names;
    expect([rows, upperBounds]).toEqual([
      ["apart", 'least("v(0)")', 'least("v(1)")'],
      ["v(0)", "v(1)"],
    ]);
  });
});

test("a loosening keeps the integers whole", () => {
  expect(findLoosening(odd)).toMatchObject({
    status: "optimal",
    bySearch: true,
    total: 1,
    changes: [{ name: "pairs" }],
  });
});

test("objectives in order, and tie-breakers, choose among whole optima", () => {
  const count = { terms: { large: 1, small: 1 } };
  const ordered = solveInOrder(crates, [count, { terms: { large: 1 } }]);
  expect([ordered.objectives, ordered.bySearch]).toEqual([[3, 1], true]);
  expect(
    solveInOrder(crates, [{ ...count, absoluteTolerance: 1 }, { terms: { large: 1 } }]).objectives,
  ).toEqual([2, 2]);
  for (const [tie, large] of [
    [{ large: 1 }, 0],
    [{ small: 1 }, 1],
  ]) {
    const tied = { ...crates, objective: count.terms, tieBreakers: [tie] };
    const result = solve(tied);
    expect([result.objective, result.variables.large.value, verify(tied, result).valid]).toEqual([
      3,
      large,
      true,
    ]);
  }
});

test("several objectives of javascript-lp-solver are pointed to solveInOrder", () => {
  expect(() => fromColumnwise({ optimize: { a: "max", b: "min" }, variables: {} })).toThrow(
    "solveInOrder",
  );
});
