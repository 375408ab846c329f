import { BASIC } from "../../model/basis";
import type { Reduction } from "../reduction";
import { statusBySign } from "../restoration";
import { splitSum } from "../splitting";
import { cleanSum } from "../tolerances";

/**
 * A column with one entry and no cost is a slack: it only widens its row's bounds. In an equation any
 * such column will do, because its cost can move to the row's other columns.
 */
export function removeSlackColumn(reduction: Reduction, column: number): boolean {
  const { columns } = reduction;
  if (columns.count[column] !== 1) return false;
  reduction.tidyColumn(column);
  const row = columns.index[columns.start[column]];
  const entry = columns.value[columns.start[column]];
  const dual = reduction.cost[column] / entry;
  const isEquation = reduction.isEquation(row);
  if ((dual !== 0 && !isEquation) || !reduction.mayPriceRow(row, dual)) return false;
  if (dual !== 0 && !reduction.integer && spoilsStart(reduction, row, dual)) return false;
  const lower = reduction.columnLower[column];
  const upper = reduction.columnUpper[column];
  const rowLower = reduction.rowLower[row];
  const rowUpper = reduction.rowUpper[row];
  reduction.priceRow(row, dual, rowLower);
  reduction.removeColumn(column);
  reduction.setRowBounds(
    row,
    reduction.subtract(rowLower, entry * (entry > 0 ? upper : lower)),
    reduction.subtract(rowUpper, entry * (entry > 0 ? lower : upper)),
  );
  reduction.undos.push((solution) => {
    // The rest of the row is (the whole row) − entry × (the column).
    const { activity, y, rowStatus } = solution;
    const parts = splitSum(
      activity[row],
      rowStatus[row],
      solution.bound(rowLower),
      solution.bound(rowUpper),
      -entry,
      solution.bound(lower),
      solution.bound(upper),
    );
    solution.x[column] = parts.second;
    solution.columnStatus[column] = parts.secondStatus;
    solution.reducedCost[column] = -entry * y[row];
    activity[row] = parts.first;
    y[row] += solution.costWeight * dual;
    const isPinned = isEquation && parts.firstStatus !== BASIC;
    rowStatus[row] = isPinned ? statusBySign(y[row]) : parts.firstStatus;
  });
  return true;
}

/** Columns of this length are few beside their rows, and so cost a phase 1 little. */
const LONG_COLUMN = 100;

/**
 * True if pricing the row would turn a cost towards a bound that its column lacks. The dual method would then need a
 * phase 1 and start far from the optimum, which makes a production plan with a dear slack ten times as slow.
 */
function spoilsStart(reduction: Reduction, row: number, dual: number): boolean {
  const { rows, cost, columnLower, columnUpper } = reduction;
  const isAdrift = (column: number, itsCost: number) =>
    itsCost > 0
      ? columnLower[column] === -Infinity
      : itsCost < 0 && columnUpper[column] === Infinity;
  for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
    const column = rows.index[entry];
    if (reduction.columns.count[column] >= LONG_COLUMN) continue;
    const priced = cleanSum(cost[column], -dual * rows.value[entry]);
    if (isAdrift(column, priced) && !isAdrift(column, cost[column])) return true;
  }
  return false;
}
