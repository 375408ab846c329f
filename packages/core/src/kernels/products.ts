/** Products of a sparse matrix and a vector. */
import { DROP } from "./limits";
import { oneIf, scatter, type Bytes, type Doubles, type Int, type Integers } from "./primitives";

/** Stands for a sum that has cancelled, so that its column is not listed twice. */
const CANCELLED = 1e-100;
/** A reduced cost below this share of its terms' sizes is a zero that rounding has spoilt. */
const VANISHING = 1e-12;
/** The error of a sum, as a share of its terms' sizes. */
const ROUNDING = 5e-16;

/**
 * Packs weightsᵀ × [A I] for the candidate variables, from A's candidate entries by row, and returns
 * the count. `sums` is by column, and zero before and after.
 */
export function combineRows(
  weightIndex: Integers,
  weightValue: Doubles,
  weightCount: Int,
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  columnCount: Int,
  isCandidate: Bytes,
  sums: Doubles,
  resultIndex: Integers,
  resultValue: Doubles,
): Int {
  let work = 0;
  for (let entry = 0; entry < weightCount; entry++) {
    work += end[weightIndex[entry]] - start[weightIndex[entry]];
  }
  // With this much work it is cheaper to look at every column afterwards than to list those touched.
  const isDense = work > columnCount;
  let touched = isDense ? columnCount : 0;
  for (let entry = 0; entry < weightCount; entry++) {
    const factor = weightValue[entry];
    const first = start[weightIndex[entry]];
    const last = end[weightIndex[entry]];
    if (isDense) {
      scatter(index, value, first, last, factor, sums);
    } else {
      for (let place = first; place < last; place++) {
        const column = index[place];
        const before = sums[column];
        resultIndex[touched] = column;
        touched += oneIf(before === 0);
        sums[column] = before + factor * value[place] + CANCELLED;
      }
    }
  }
  let count = 0;
  for (let place = 0; place < touched; place++) {
    const column = isDense ? place : resultIndex[place];
    const sum = sums[column];
    sums[column] = 0;
    resultIndex[count] = column;
    resultValue[count] = sum;
    count += oneIf(Math.abs(sum) > DROP);
  }
  for (let entry = 0; entry < weightCount; entry++) {
    const logical = columnCount + weightIndex[entry];
    resultIndex[count] = logical;
    resultValue[count] = weightValue[entry];
    count += isCandidate[logical];
  }
  return count;
}

/** reducedCost = cost − (the matrix, by column)ᵀ × duals, and 0 where `status` is `basic`. */
export function priceColumns(
  start: Integers,
  index: Integers,
  value: Doubles,
  columnCount: Int,
  status: Bytes,
  basic: Int,
  cost: Doubles,
  duals: Doubles,
  reducedCost: Doubles,
): void {
  for (let column = 0; column < columnCount; column++) {
    let sum: number = 0;
    if (status[column] !== basic) {
      sum = cost[column];
      const last = start[column + 1];
      for (let entry = start[column]; entry < last; entry++)
        sum -= value[entry] * duals[index[entry]];
    }
    reducedCost[column] = sum;
  }
}

/**
 * The least d·v within the bounds, less its rounding error, where d = costWeight × cost − [A I]ᵀ × duals is
 * stored in `reducedCost`. A dual that picks a missing bound is set to 0 first. A column whose d vanishes but
 * picks one is taken to go no further than `reach`; any other such column makes the result −Infinity.
 */
export function leastOverBounds(
  start: Integers,
  index: Integers,
  value: Doubles,
  columnCount: Int,
  rowCount: Int,
  costWeight: number,
  cost: Doubles,
  duals: Doubles,
  lower: Doubles,
  upper: Doubles,
  reach: number,
  reducedCost: Doubles,
): number {
  let least: number = 0;
  let termSizes: number = 0;
  for (let row = 0; row < rowCount; row++) {
    const bound = duals[row] < 0 ? lower[columnCount + row] : upper[columnCount + row];
    if (Math.abs(bound) === Infinity) {
      duals[row] = 0;
    } else {
      least -= duals[row] * bound;
      termSizes += Math.abs(duals[row] * bound);
    }
    reducedCost[columnCount + row] = -duals[row];
  }
  for (let column = 0; column < columnCount; column++) {
    let sum = costWeight * cost[column];
    let size = Math.abs(sum);
    const last = start[column + 1];
    for (let entry = start[column]; entry < last; entry++) {
      const term = value[entry] * duals[index[entry]];
      sum -= term;
      size += Math.abs(term);
    }
    reducedCost[column] = sum;
    const bound = sum > 0 ? lower[column] : upper[column];
    if (Math.abs(bound) < Infinity) {
      least += sum * bound;
      termSizes += size * Math.abs(bound);
    } else {
      least -= Math.abs(sum) <= VANISHING * size ? Math.abs(sum) * reach : Infinity;
      termSizes += size * reach;
    }
  }
  return least - ROUNDING * termSizes;
}
