import { describeSet } from "../model/check-specials";
import { faceAt } from "../model/face";
import type { Model } from "../model/problem";
import { describeReference, referTo } from "../model/reference";
import { checkFeasibility, type CheckedPoint } from "./feasibility";
import type { Findings } from "./findings";
import { ReportedFigures } from "./reported";
import type { Standard } from "./tolerances";
import { checkRay } from "./unboundedness";

/** Checks that an optimal or unbounded claim's x is a solution, and its ray keeps it one. */
export function checkIntegerClaim(
  model: Model,
  claim: Record<string, unknown>,
  standard: Standard,
  findings: Findings,
): void {
  const { x, ray } = claim;
  if (!findings.hasShape("x", x, "column")) return;
  const direction =
    claim.status === "unbounded" && findings.hasShape("ray", ray, "column") ? ray : undefined;
  const isZero = (column: number) => x[column] === 0 && !direction?.[column];
  const point = checkSolution(model, x, standard, findings, isZero);
  const reported = new ReportedFigures(model, claim, standard.feasibilityTolerance, findings);
  if (claim.status === "optimal") reported.checkObjective(point);
  reported.checkPoint(point);
  if (direction) checkRay(faceAt(model, x, isZero), direction, findings);
}

/** Checks that x is feasible, exactly whole where it must be, and exactly 0 where a special constraint needs that. */
export function checkSolution(
  model: Model,
  x: ArrayLike<number>,
  standard: Standard,
  findings: Findings,
  isZero = (column: number) => x[column] === 0,
): CheckedPoint {
  for (let column = 0; column < x.length; column++) {
    const error = Math.abs(x[column] - Math.round(x[column]));
    if (model.integer?.[column] === 1 && error > 0) {
      findings.addAt("integer", "column", column, `is ${x[column]}, not a whole number`, error);
    }
  }
  model.sets?.forEach((set, index) => {
    const first = set.columns.findIndex((column) => !isZero(column));
    for (const column of first < 0 ? [] : set.columns.slice(first + set.type)) {
      if (isZero(column)) continue;
      const fault = `is not 0, and nor is ${describeReference(referTo(model, "column", set.columns[first]))}, in ${describeSet(set, index)}`;
      findings.addAt("integer", "column", column, fault, Math.abs(x[column]) || Infinity);
    }
  });
  return checkFeasibility(faceAt(model, x, isZero), x, standard, findings);
}
