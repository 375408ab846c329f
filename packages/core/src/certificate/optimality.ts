/** The duals of an optimum: their signs suit the bounds, and they leave no gap. */
import { senseSign, type Model } from "../model/problem";
import { isClosed, measureGap } from "./duality-gap";
import type { CheckedPoint } from "./feasibility";
import type { Findings } from "./findings";
import { zeros, type Sums } from "./products";
import { areSlipsHarmless } from "./slips";
import type { Standard } from "./tolerances";

/** Checks that `givenY` proves `point` optimal, and returns Aᵀy. */
export function checkOptimality(
  model: Model,
  point: CheckedPoint,
  givenY: ArrayLike<number>,
  { optimalityTolerance: tolerance, isSharp }: Standard,
  findings: Findings,
): Sums {
  const sign = senseSign(model);

  // A dual that picks a missing bound counts as zero, so nothing rests on a tolerated slip.
  const y = zeros(givenY.length);
  const dropped: number[] = [];
  for (let row = 0; row < y.length; row++) {
    const dual = givenY[row];
    if (dual === 0) continue;
    if (Number.isFinite(sign * dual > 0 ? model.rowLower[row] : model.rowUpper[row])) y[row] = dual;
    else dropped.push(row);
  }
  const proof = measureGap(model, point.x, y);
  if (isSharp) proof.scale = proof.sharpScale;
  for (const row of dropped) {
    const amount = Math.abs(givenY[row]);
    if (amount * point.rows.size[row] <= tolerance * proof.scale) continue;
    findings.addAt("dual", "row", row, `has dual ${givenY[row]}, of the wrong sign`, amount);
  }

  let gain = 0;
  for (const slip of proof.slips) gain += slip.gain;
  if (isClosed(proof, gain, tolerance)) return proof.columns;
  if (!isSharp && areSlipsHarmless(model, point, y, proof, tolerance)) return proof.columns;

  gain = 0;
  for (const { column, reducedCost, gain: own } of proof.slips) {
    const fault = `has reduced cost ${reducedCost}, of the wrong sign`;
    if (own === Infinity) findings.addAt("dual", "column", column, fault, Math.abs(reducedCost));
    else gain += own;
  }
  if (!isClosed(proof, gain, tolerance)) {
    const gap = Math.abs(proof.gap + gain);
    findings.add("gap", `x and y leave a duality gap of ${gap}`, gap);
  }
  return proof.columns;
}
