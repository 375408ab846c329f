import { BASIC } from "../model/basis";
import type { Reduction } from "./reduction";
import { statusBySign } from "./restoration";

/**
 * Solves (the row = `side`) for `column`, whose bounds must not matter, and puts that into the objective
 * and the other rows. The column comes back basic and the row nonbasic, with `rowStatus` if it is given.
 */
export function substitute(
  reduction: Reduction,
  row: number,
  column: number,
  side: number,
  rowStatus?: number,
): void {
  const { rows, columns } = reduction;
  reduction.tidyRow(row);
  const pivot = rows.value[rows.find(row, column)];
  const cost = reduction.cost[column];
  reduction.priceRow(row, cost / pivot, side);
  reduction.removeRow(row);
  reduction.removeColumn(column);
  for (let entry = columns.start[column]; entry < columns.end[column]; entry++) {
    const other = columns.index[entry];
    const factor = columns.value[entry] / pivot;
    reduction.moveToBounds(other, factor * side);
    for (let place = rows.start[row]; place < rows.end[row]; place++) {
      if (rows.index[place] === column) continue;
      reduction.addToEntry(other, rows.index[place], -factor * rows.value[place]);
    }
  }
  reduction.undos.push((solution) => {
    const { x, y, activity } = solution;
    const reached = solution.bound(side);
    // x[column] is still 0, so it adds nothing to this product.
    x[column] = (reached - rows.dot(row, x)) / pivot;
    y[row] = (solution.costWeight * cost - columns.dot(column, y)) / pivot;
    activity[row] = reached;
    for (let entry = columns.start[column]; entry < columns.end[column]; entry++) {
      activity[columns.index[entry]] += (columns.value[entry] / pivot) * reached;
    }
    solution.columnStatus[column] = BASIC;
    solution.rowStatus[row] = rowStatus ?? statusBySign(y[row]);
  });
}
