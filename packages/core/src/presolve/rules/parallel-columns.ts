import { fixAtBound } from "../fixing";
import { forEachParallelPair } from "../parallel-lines";
import type { Reduction } from "../reduction";
import { splitSum } from "../splitting";
import { isClose } from "../tolerances";

/**
 * Where one column is `ratio` times another, the rows see only first + ratio × second. With costs in
 * that ratio too the pair is one column. Otherwise the dearer is fixed, if the cheaper can take over.
 */
export function mergeParallelColumns(reduction: Reduction): void {
  const { cost } = reduction;
  const visit = (first: number, second: number, ratio: number) => {
    if (isClose(cost[second], ratio * cost[first])) merge(reduction, first, second, ratio);
    else if (!fixDearer(reduction, first, second, ratio))
      fixDearer(reduction, second, first, 1 / ratio);
  };
  forEachParallelPair(reduction.columns, reduction.rows, visit, reduction.integer);
}

/** Fixes `column`, which is `ratio` times `other`, if `other` can make up for its move without limit. */
function fixDearer(reduction: Reduction, other: number, column: number, ratio: number): boolean {
  const falls = reduction.cost[column] > ratio * reduction.cost[other];
  const limit = falls === ratio > 0 ? reduction.columnUpper[other] : reduction.columnLower[other];
  return !Number.isFinite(limit) && fixAtBound(reduction, column, falls);
}

function merge(reduction: Reduction, kept: number, removed: number, ratio: number): void {
  const keptLower = reduction.columnLower[kept];
  const keptUpper = reduction.columnUpper[kept];
  const lower = reduction.columnLower[removed];
  const upper = reduction.columnUpper[removed];
  reduction.removeColumn(removed);
  reduction.setColumnBounds(
    kept,
    keptLower + ratio * (ratio > 0 ? lower : upper),
    keptUpper + ratio * (ratio > 0 ? upper : lower),
  );
  reduction.undos.push((solution) => {
    const { x, reducedCost, columnStatus } = solution;
    const parts = splitSum(
      x[kept],
      columnStatus[kept],
      solution.bound(keptLower),
      solution.bound(keptUpper),
      ratio,
      solution.bound(lower),
      solution.bound(upper),
    );
    x[kept] = parts.first;
    x[removed] = parts.second;
    columnStatus[kept] = parts.firstStatus;
    columnStatus[removed] = parts.secondStatus;
    reducedCost[removed] = ratio * reducedCost[kept];
  });
}
