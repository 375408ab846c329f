import type { Model } from "../model/problem";
import { largestSize } from "../numeric/largest-size";
import type { Findings } from "./findings";
import { rowNorms, rowSums, zeros, type Sums } from "./products";
import { ROUNDING, shrink, type Standard } from "./tolerances";

/** A point inside its column bounds, with its activities. */
export interface CheckedPoint {
  x: number[];
  rows: Sums;
}

/**
 * Checks that `given` is feasible. The rows are checked at the nearest point inside the column
 * bounds, so that a large coefficient cannot turn a tolerated slip into a real gain.
 */
export function checkFeasibility(
  model: Model,
  given: ArrayLike<number>,
  { feasibilityTolerance: tolerance, isSharp }: Standard,
  findings: Findings,
): CheckedPoint {
  const { columnLower, columnUpper, rowLower, rowUpper } = model;
  const scale = largestSize(given);
  const x = zeros(given.length);
  for (let column = 0; column < x.length; column++) {
    const value = given[column];
    const lower = columnLower[column];
    const upper = columnUpper[column];
    x[column] = value;
    if (value >= lower && value <= upper) continue;
    x[column] = value < lower ? lower : upper;
    const excess = Math.max(lower - value, value - upper);
    if (excess > shrink(tolerance, scale) + ROUNDING * Math.abs(value)) {
      findings.addAt("primal", "column", column, `is ${value}, outside its bounds`, excess);
    }
  }
  const rows = rowSums(model, x);
  let norms: number[] | undefined;
  for (let row = 0; row < rowLower.length; row++) {
    const activity = rows.sum[row];
    const excess = Math.max(rowLower[row] - activity, activity - rowUpper[row]);
    let allowed = ROUNDING * rows.size[row];
    // Most rows hold without the tolerance, and then its scale need not be worked out.
    if (excess > allowed) {
      const size = isSharp ? rows.size[row] : (norms ??= rowNorms(model))[row] * scale;
      allowed += shrink(tolerance, size);
    }
    if (!(excess <= allowed && allowed < Infinity)) {
      findings.addAt("primal", "row", row, `has activity ${activity}, outside its bounds`, excess);
    }
  }
  return { x, rows };
}
