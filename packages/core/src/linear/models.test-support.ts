import { Matrix, solve as solveDense } from "ml-matrix";
import { expect } from "vitest";
import { solve, steps } from "../api/solve";
import { verify } from "../certificate/verify";
import { BASIC, restingValue } from "../model/basis";
import { Random } from "../numeric/random";
import { AUDIT } from "../run/audit";

export const workshop = {
  sense: "maximize",
  objective: { chairs: 30, tables: 50 },
  constraints: {
    carpentry: { terms: { chairs: 1, tables: 2 }, max: 40 },
    finishing: { terms: { chairs: 2, tables: 1 }, max: 50 },
  },
  variables: { tables: { max: 12 } },
} as const;

/** A sparse model with every shape of bound, feasible and bounded by construction. */
export function randomModel(seed, rowCount, columnCount, entriesPerColumn = 3) {
  const random = new Random(seed);
  const whole = (below) => Math.floor(random.next() * below);
  const y = Array.from({ length: rowCount }, () => whole(7) - 3);
  const activity = new Array(rowCount).fill(0);
  const start = [0];
  const index = [];
  const value = [];
  // A multiplier needs the bound that it presses against; the other bound is there or not.
  const boundsAround = (centre, multiplier) => [
    multiplier > 0 || whole(2) ? centre - whole(4) : -Infinity,
    multiplier < 0 || whole(2) ? centre + whole(4) : Infinity,
  ];
  const columns = Array.from({ length: columnCount }, () => {
    const x = whole(9) - 4;
    const reducedCost = whole(5) - 2;
    let cost = reducedCost;
    for (const row of new Set(Array.from({ length: entriesPerColumn }, () => whole(rowCount)))) {
      const entry = (1 + whole(9)) * (whole(2) ? 1 : -1);
      index.push(row);
      value.push(entry);
      activity[row] += entry * x;
      cost += entry * y[row];
    }
    start.push(index.length);
    return [...boundsAround(x, reducedCost), cost];
  });
  const rows = activity.map((centre, row) => boundsAround(centre, y[row]));
  const field = (lines, place) => Float64Array.from(lines, (line) => line[place]);
  return {
    sense: "minimize" as const,
    offset: 7,
    cost: field(columns, 2),
    columnLower: field(columns, 0),
    columnUpper: field(columns, 1),
    rowLower: field(rows, 0),
    rowUpper: field(rows, 1),
    matrix: {
      start: Int32Array.from(start),
      index: Int32Array.from(index),
      value: Float64Array.from(value),
    },
  };
}

/** Solves, and expects `status` with a proof that holds. */
export function solveAndVerify(problem, options, status = "optimal") {
  const result = solve(problem, options);
  expect(result.status).toBe(status);
  expect(verify(problem, result).violations).toEqual([]);
  return result;
}

/** The events and the result of a generator. */
export function drain(generator) {
  const events = [];
  for (let step = generator.next(); ; step = generator.next()) {
    if (step.done) return { events, result: step.value };
    events.push(step.value);
  }
}

/** Options under which a solve throws if its first answer fails the check. */
export function withoutRecovery(options, hooks = {}) {
  return { ...options, [AUDIT]: { ...hooks, onRecovery: (way) => expect.fail(`recovery ${way}`) } };
}

/** Compares each pivot event with the basis of a solve that stops there, and with that basis's point. */
export function expectTrueEvents(model, options) {
  const pivots = drain(steps(model, options)).events.filter(({ type }) => type === "pivot");
  expect(pivots.length).toBeGreaterThan(3);
  const stateAfter = (iterationLimit) =>
    basicSolutionOf(model, solve(model, { ...options, iterationLimit }).basis);
  let before = stateAfter(0);
  for (const { iteration, entering, leaving, step, objective, infeasibility } of pivots) {
    const after = stateAfter(iteration);
    const [into, out] = [entering, leaving].map(({ kind, index }) =>
      kind === "row" ? model.cost.length + index : index,
    );
    expect([before.isBasic[into], after.isBasic[into], after.isBasic[out]]).toEqual([
      false,
      into !== out,
      false,
    ]);
    expect(step).toBeCloseTo(Math.abs(after.values[into] - before.values[into]), 6);
    expect(objective).toBeCloseTo(after.objective, 6);
    expect(infeasibility).toBeCloseTo(after.infeasibility, 6);
    before = after;
  }
}

/** By column and then by row, from a dense solve. */
function basicSolutionOf(model, basis) {
  const { start, index, value } = model.matrix;
  const status = [...basis.columns, ...basis.rows];
  const lower = [...model.columnLower, ...model.rowLower];
  const upper = [...model.columnUpper, ...model.rowUpper];
  // The rows say Ax − activities = 0, and each nonbasic variable adds one that holds it at its bound.
  const equations = Array.from(model.rowLower, (_, row) =>
    status.map((_, variable) => -(variable === model.cost.length + row)),
  );
  model.cost.forEach((_, column) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      equations[index[entry]][column] = value[entry];
  });
  const sides = equations.map(() => 0);
  status.forEach((its, held) => {
    if (its === BASIC) return;
    equations.push(status.map((_, variable) => +(variable === held)));
    sides.push(restingValue(lower[held], upper[held], its));
  });
  const values = solveDense(new Matrix(equations), Matrix.columnVector(sides)).getColumn(0);
  return {
    values,
    isBasic: status.map((its) => its === BASIC),
    objective: model.cost.reduce((sum, cost, column) => sum + cost * values[column], model.offset),
    infeasibility: values.reduce(
      (sum, each, at) => sum + Math.max(0, lower[at] - each, each - upper[at]),
      0,
    ),
  };
}
