/**
 * A fit or a set of scenarios has many rows over a few shared columns, and a column or two of its own in each row.
 * The simplex method takes about a pivot a row. The dual problem has only a row for each shared column, since the
 * others become bounds, and one of its pivots can flip hundreds of those.
 */
import type { Model } from "../model/problem";
import type { Task } from "../run/algorithm";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { solveBySimplex } from "../simplex/engine";
import { DualProblem } from "./dual-problem";
import { solvePresolved } from "./presolved";

/** The dual problem pays from this many rows on, if it has at most this share of them. */
const LEAST_ROWS = 100;
const MOST_SHARE = 0.34;

export function isTall({ matrix, columnLower, columnUpper, rowLower }: Model): boolean {
  if (rowLower.length < LEAST_ROWS) return false;
  let dualRows = 0;
  for (let column = 0; column < columnLower.length; column++) {
    const isShared = matrix.start[column + 1] - matrix.start[column] > 1;
    dualRows += +(isShared || columnUpper[column] - columnLower[column] < Infinity);
  }
  return dualRows <= MOST_SHARE * rowLower.length;
}

/** The sparse engine on the dual problem, as an `Algorithm`. */
export function* solveByDualProblem(task: Task): Resumable<BasicOutcome> {
  const dual = new DualProblem(task.model);
  const dualTask: Task = {
    ...task,
    model: dual.model,
    // A known optimum is one of the primal.
    settings: { ...task.settings, audit: undefined },
    naming: dual.naming(task.naming),
    isDualProblem: true,
  };
  const presolved = yield* solvePresolved(solveBySimplex, dualTask, ["singletonRow"]);
  return dual.toPrimal(presolved ?? (yield* solveBySimplex(dualTask)));
}
