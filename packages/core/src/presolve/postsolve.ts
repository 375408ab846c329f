/** Carries a basic solution, a ray or a Farkas vector of the reduced model back to the original. */
import { BASIC, type Basis } from "../model/basis";
import { senseSign } from "../model/problem";
import type { BasicOutcome } from "../run/outcome";
import type { ReducedModel } from "./reduced-model";
import type { Reduction } from "./reduction";
import { Restoration, statusBySign } from "./restoration";

export interface BasicSolution {
  x: Float64Array;
  y: Float64Array;
  basis: Basis;
}

export function restoreOutcome(
  reduction: Reduction,
  reduced: ReducedModel,
  outcome: BasicOutcome,
): BasicOutcome {
  const { x, y = new Float64Array(reduced.rows.length), basis } = outcome;
  const restored = restoreSolution(reduction, reduced, { x, y, basis });
  if (outcome.status === "unbounded")
    return { ...outcome, ...restored, ray: restorePoint(reduction, reduced, outcome.ray, 0) };
  if (outcome.status !== "infeasible") return { ...outcome, ...restored };
  const farkas = restoreFarkas(reduction, reduced, { x, y: outcome.farkas, basis });
  return { ...outcome, ...restored, farkas };
}

/** An optimal solution comes back optimal; any other comes back with a basis to go on from. */
export function restoreSolution(
  reduction: Reduction,
  reduced: ReducedModel,
  solution: BasicSolution,
): BasicSolution {
  const sign = senseSign(reduced.model);
  const restored = new Restoration(reduction, 1);
  load(restored, reduction, reduced, solution, sign);
  const { x, y, columnStatus, rowStatus } = undoAll(reduction, restored);
  for (let row = 0; row < y.length; row++) y[row] *= sign;
  return { x, y, basis: { columns: columnStatus, rows: rowStatus } };
}

/** Any feasible point comes back feasible, with the same objective. With a `boundWeight` of 0, so does a ray. */
export function restorePoint(
  reduction: Reduction,
  reduced: ReducedModel,
  x: Float64Array,
  boundWeight: 0 | 1 = 1,
): Float64Array {
  const restored = new Restoration(reduction, 1, boundWeight);
  // With everything basic, no undo takes a value for its bound.
  restored.rowStatus.fill(BASIC);
  restored.columnStatus.fill(BASIC);
  reduced.columns.forEach((column, place) => {
    restored.restoreColumn(column, x[place]);
  });
  return undoAll(reduction, restored).x;
}

/** `solution.y` is the Farkas vector. */
export function restoreFarkas(
  reduction: Reduction,
  reduced: ReducedModel,
  solution: BasicSolution,
): Float64Array {
  const restored = new Restoration(reduction, 0);
  load(restored, reduction, reduced, solution, 1);
  return undoAll(reduction, restored).y;
}

function load(
  restored: Restoration,
  reduction: Reduction,
  { rows, columns }: ReducedModel,
  { x, y, basis }: BasicSolution,
  sign: number,
): void {
  const { columnLower, columnUpper } = reduction;
  // A Farkas vector leans on the bounds that its signs pick, wherever the basis has things.
  const statusOf = (status: number, isFixed: boolean, multiplier: number) =>
    restored.costWeight === 0 || (isFixed && status !== BASIC) ? statusBySign(multiplier) : status;
  for (let place = 0; place < rows.length; place++) {
    const row = rows[place];
    const isFixed = reduction.isEquation(row);
    restored.y[row] = sign * y[place];
    restored.rowStatus[row] = statusOf(basis.rows[place], isFixed, restored.y[row]);
  }
  for (let place = 0; place < columns.length; place++) {
    const column = columns[place];
    const isFixed = columnLower[column] === columnUpper[column];
    restored.restoreColumn(column, x[place]);
    const reducedCost = restored.reducedCost[column];
    restored.columnStatus[column] = statusOf(basis.columns[place], isFixed, reducedCost);
  }
}

function undoAll({ undos }: Reduction, restored: Restoration): Restoration {
  for (let step = undos.length - 1; step >= 0; step--) undos[step](restored);
  return restored;
}
