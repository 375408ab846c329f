/** Small sizes of the benchmark's families, so that the engine meets realistic models without the corpus. */
import { createRequire } from "node:module";
import type { Model, Result, SolveOptions } from "pivotwise";
import { describe, expect, test } from "vitest";
import { INTEGER_FAMILIES, LINEAR_FAMILIES, type Family } from "./bench/families/index";
import { lazyTour } from "./bench/families/lazy-tour";
import { highs, type Answer } from "./bench/lib/solvers";

// The built package, loaded by Node itself: transformed source runs several times slower.
const { createSession, findConflict, solve, verify } = createRequire(import.meta.url)(
  "../dist/index.cjs",
) as typeof import("pivotwise");

const SEED = 1;
/** Up to this many rows and columns together, method "auto" may take the dense shortcut. */
const MOST_DENSE_LINES = 400;

const LINEAR_SIZES: Record<keyof typeof LINEAR_FAMILIES, number> = {
  transport: 0.01,
  minCostFlow: 0.03,
  multiCommodity: 0.1,
  longPlan: 0.01,
  battery: 0.015,
  medianRegression: 0.035,
  tailRisk: 0.055,
  covering: 0.08,
  crashing: 0.04,
  matrixGame: 0.26,
  blending: 0.03,
  powerFlow: 0.1,
  queueControl: 0.12,
  pensionFund: 0.1,
  crewPairing: 0.1,
};

const INTEGER_SIZES: Record<keyof typeof INTEGER_FAMILIES, number> = {
  roster: 0.04,
  binPacking: 0.15,
  jobShop: 0.25,
  warehouses: 0.06,
  lotSizing: 0.14,
  tour: 0.25,
  unitCommitment: 0.1,
  examSlots: 0.1,
  jobAssignment: 0.15,
  mealPlan: 0.2,
  fixedChargeNetwork: 0.5,
  timetable: 0.3,
  latinSquare: 0.6,
  auction: 0.25,
};

const ROOT_TECHNIQUES = [
  "feasibilityJump",
  "fixAndPropagate",
  "diving",
  "neighbourhoods",
  "gomoryCuts",
  "roundingCuts",
  "zeroHalfCuts",
  "cliqueCuts",
] as const;

const peer = await highs();

const countLines = (model: Model) => model.rowLower.length + model.cost.length;

/** Works at the first call only, so that a test run alone pays for no other's model. */
function once<Value>(work: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= work());
}

function prepareCase(name: string, generate: () => Model) {
  const model = once(generate);
  return { name, model, expected: once(() => peer.prepare(model())()) };
}

function expectOptimum(
  { model, expected }: ReturnType<typeof prepareCase>,
  result: Result,
  share: number,
) {
  expect([result.status, expected().status]).toEqual(["optimal", "optimal"]);
  expect(verify(model(), result).violations).toEqual([]);
  const [objective = NaN, optimum = NaN] = [(result as Answer).objective, expected().objective];
  expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(share * (1 + Math.abs(optimum)));
}

function casesOf(families: Record<string, Family>, sizes: Record<string, number>) {
  return Object.entries(families).map(([name, family]) =>
    prepareCase(name, () => family(SEED, sizes[name])),
  );
}

describe.each(casesOf(LINEAR_FAMILIES, LINEAR_SIZES))("the linear family $name", (each) => {
  test("is too large for the dense shortcut", () => {
    expect(countLines(each.model())).toBeGreaterThan(MOST_DENSE_LINES);
  });

  test.each<[string, SolveOptions]>([
    ["by default", {}],
    ["by the dual method alone", { method: "dual", presolve: false }],
    ["by the primal method alone", { method: "primal", presolve: false }],
  ])("is solved %s", (_, options) => {
    const result = solve(each.model(), options);
    expectOptimum(each, result, 1e-7);
    expect(result.iterations).toBeGreaterThan(0);
  });

  test("is solved by the interior-point method", () => {
    const result = solve(each.model(), { method: "interior" });
    expectOptimum(each, result, 1e-7);
    expect(result.method).toBe("interior");
  });
});

test("the flow problems among them, and no others, go to the network method", () => {
  const networks = casesOf(LINEAR_FAMILIES, LINEAR_SIZES).filter(
    ({ model }) => solve(model()).method === "network",
  );
  expect(networks.map(({ name }) => name)).toEqual(["transport", "minCostFlow", "longPlan"]);
});

describe("the integer families", () => {
  const cases = casesOf(INTEGER_FAMILIES, INTEGER_SIZES).map((each) => ({
    ...each,
    // With all techniques, most models of these sizes end at the root.
    searched: once(() => solve(each.model(), { method: "dual", without: ROOT_TECHNIQUES })),
  }));

  test.each(cases)("$name is solved", (each) => {
    // Some families are too hard for a test long before they outgrow the shortcut, which a named method skips.
    const method = countLines(each.model()) > MOST_DENSE_LINES ? "auto" : "dual";
    expectOptimum(each, solve(each.model(), { method }), 1e-6);
  });

  test.each(cases)("$name is solved by the tree", (each) =>
    expectOptimum(each, each.searched(), 1e-6),
  );

  test("mostly need the tree then", () => {
    const branched = cases.filter(({ searched }) => (searched().nodes ?? 0) > 1);
    expect(branched.length).toBeGreaterThan(cases.length / 2);
  });
});

test("a tour whose rows against subtours come lazily has the length of one that has them all", () => {
  const { model, lazyConstraints } = lazyTour(SEED, 45);
  const full = createSession(model);
  const recording = (candidate) => {
    const rows = lazyConstraints(candidate);
    for (const row of rows) full.addConstraint(row);
    return rows;
  };
  const result = solve(model, { lazyConstraints: recording });
  expect(lazyConstraints(result)).toEqual([]);
  expect(result.objective).toBeCloseTo(peer.prepare(full.toModel())().objective, 6);
});

test("a roster with no shortfall allowed and one day's need above the staff has a minimal conflict on that day", () => {
  const [day, shifts] = [9, 3];
  const session = createSession(INTEGER_FAMILIES.roster(SEED, 1));
  const { cost } = session.toModel();
  for (let column = cost.length - 1; column >= 0; column--)
    if (cost[column] === 50) session.removeVariable(column);
  const covers = [0, 1, 2].map((shift) => shifts * day + shift);
  for (const row of covers) session.setConstraintBounds(row, { min: 7 });
  const model = session.toModel();
  const { rows, minimal } = findConflict(model);
  const { start, index } = model.matrix;
  const columnsIn = (row) =>
    [...model.cost.keys()].filter((column) =>
      index.subarray(start[column], start[column + 1]).includes(row),
    );
  const thatDay = new Set(covers.flatMap(columnsIn));
  expect([minimal, rows.slice(0, 3)]).toEqual([true, covers]);
  expect(rows.every((row) => columnsIn(row).every((column) => thatDay.has(column)))).toBe(true);
});
