import { AT_LOWER, AT_UPPER, restingValue } from "../model/basis";
import type { Reduction } from "./reduction";
import { statusBySign } from "./restoration";

/** Removes a column at one of its bounds, or at zero if it has none. It comes back nonbasic. */
export function fixColumn(reduction: Reduction, column: number, status: number): void {
  const { columns } = reduction;
  const lower = reduction.columnLower[column];
  const upper = reduction.columnUpper[column];
  const value = restingValue(lower, upper, status);
  reduction.removeColumn(column);
  if (value !== 0) {
    reduction.offset += reduction.cost[column] * value;
    for (let entry = columns.start[column]; entry < columns.end[column]; entry++) {
      reduction.moveToBounds(columns.index[entry], columns.value[entry] * value);
    }
  }
  reduction.undos.push((solution) => {
    solution.restoreColumn(column, solution.bound(value));
    solution.columnStatus[column] =
      lower === upper ? statusBySign(solution.reducedCost[column]) : status;
  });
}

/** Fixes a column at its lower or upper bound. False if it lacks that bound. */
export function fixAtBound(reduction: Reduction, column: number, atLower: boolean): boolean {
  const bound = atLower ? reduction.columnLower[column] : reduction.columnUpper[column];
  if (!Number.isFinite(bound)) return false;
  fixColumn(reduction, column, atLower ? AT_LOWER : AT_UPPER);
  return true;
}
