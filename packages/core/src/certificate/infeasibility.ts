/**
 * Farkas's lemma. Every point has farkas·(Ax) = (Aᵀfarkas)·x. If the row bounds keep the left side
 * above all that the column bounds allow the right side, no point meets both.
 */
import type { Model } from "../model/problem";
import { isRecord } from "../model/records";
import { largestSize } from "../numeric/largest-size";
import type { Findings } from "./findings";
import { columnSums } from "./products";
import { FAR, LEAST_WIN, MARGIN, VANISHING } from "./tolerances";

export interface FarkasMeasure {
  /** By how much the left side's least value exceeds the right side's greatest, and the size of their terms. */
  margin: number;
  size: number;
  /** The rows' violations add up to at least this at every point within the column bounds. */
  infeasibility: number;
}

/** A weight on a missing bound is left out of the sums, and reported to `findings`. */
export function measureFarkas(
  model: Model,
  farkas: ArrayLike<number>,
  findings?: Findings,
): FarkasMeasure {
  let margin = 0;
  let size = 0;
  for (let row = 0; row < farkas.length; row++) {
    const weight = farkas[row];
    if (weight === 0) continue;
    const bound = weight > 0 ? model.rowLower[row] : model.rowUpper[row];
    if (Number.isFinite(bound)) {
      margin += weight * bound;
      size += Math.abs(weight * bound);
    } else {
      const fault = `has weight ${weight} on a bound that it lacks`;
      findings?.addAt("farkas", "row", row, fault, Math.abs(weight));
    }
  }
  const columns = columnSums(model, farkas);
  for (let column = 0; column < model.cost.length; column++) {
    const weight = columns.sum[column];
    const termSize = columns.size[column];
    const bound = weight > 0 ? model.columnUpper[column] : model.columnLower[column];
    // Where a bound is near, only what the sum's own rounding could explain is written off.
    const noise = (Math.abs(bound) < FAR ? 4 * Number.EPSILON : VANISHING) * termSize;
    if (Math.abs(weight) <= noise && noise < Infinity) continue;
    if (Number.isFinite(bound)) {
      margin -= weight * bound;
      size += termSize * Math.abs(bound);
    } else {
      const fault = `keeps weight ${weight} in the combined row and has no bound on that side`;
      findings?.addAt("farkas", "column", column, fault, Math.abs(weight));
    }
  }
  return { margin, size, infeasibility: margin / largestSize(farkas) };
}

/** Returns the infeasibility that `farkas` proves, if it wins. */
export function checkFarkas(
  model: Model,
  farkas: ArrayLike<number>,
  findings: Findings,
): number | undefined {
  const { margin, size, infeasibility } = measureFarkas(model, farkas, findings);
  const needed = MARGIN * size + LEAST_WIN;
  if (margin > needed) return infeasibility;
  const message = `the combined row is no contradiction: its margin is ${margin}`;
  findings.add("farkas", message, needed - margin);
  return undefined;
}

/** Returns by how much the bounds cross, if they do. */
export function checkCrossedBound(
  model: Model,
  claim: unknown,
  findings: Findings,
): number | undefined {
  const { kind, index } = isRecord(claim) ? claim : { kind: undefined, index: undefined };
  const lower = kind === "row" ? model.rowLower : model.columnLower;
  const upper = kind === "row" ? model.rowUpper : model.columnUpper;
  if ((kind !== "row" && kind !== "column") || typeof index !== "number" || !(index in lower)) {
    findings.add("shape", "crossedBound names no row or column of the model");
  } else if (lower[index] <= upper[index]) {
    findings.addAt("farkas", kind, index, "has no crossed bounds", upper[index] - lower[index]);
  } else {
    return lower[index] - upper[index];
  }
  return undefined;
}
