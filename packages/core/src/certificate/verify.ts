import { hasSpecials, needsSearch, type Model, type Problem } from "../model/problem";
import { isRecord } from "../model/records";
import { toModel } from "../model/to-model";
import { checkOptionKeys, toTolerances } from "../run/check-options";
import type { Result } from "../run/integer-result";
import type { Tolerances } from "../run/options";
import type { Violation } from "../run/result";
import { claimOf, type ResultJson } from "../run/result-json";
import { checkFeasibility } from "./feasibility";
import { Findings } from "./findings";
import { checkCrossedBound, checkFarkas } from "./infeasibility";
import { checkIntegerClaim, checkSolution } from "./integrality";
import { checkOptimality } from "./optimality";
import { ReportedFigures } from "./reported";
import type { Standard } from "./tolerances";
import { checkRay } from "./unboundedness";

export interface Verification {
  valid: boolean;
  /** Empty when valid; otherwise at most the first 100. */
  violations: Violation[];
}

/**
 * Checks a result's proof against the problem, with code that the solver does not share.
 * For a model with integer variables it proves that `x` is feasible and whole, not that it is optimal.
 * A `"stopped"` or `"imprecise"` result holds no proof, so it is never valid.
 * @throws {ModelError} if the problem is malformed. A malformed result is a violation.
 */
export function verify(
  problem: Problem,
  result: Result | ResultJson,
  options: Tolerances = {},
): Verification {
  checkOptionKeys(options, ["feasibilityTolerance", "optimalityTolerance"]);
  const model = toModel(problem);
  const isRelaxed = isRecord(result) && result.relaxed === true && !hasSpecials(model);
  const find = needsSearch(model) && !isRelaxed ? findIntegerViolations : findViolations;
  const violations = find(model, claimOf(result), toTolerances(options));
  return { valid: violations.length === 0, violations };
}

/** `verify` for a valid model with integer variables. Nothing is assumed about `claim`. */
function findIntegerViolations(
  model: Model,
  claim: unknown,
  tolerances: Required<Tolerances>,
): Violation[] {
  const findings = new Findings(model);
  const fields = isRecord(claim) ? claim : {};
  // A Farkas vector or a crossed bound would take every bound to hold, which special constraints need not.
  const hasProof = (fields.farkas ?? fields.crossedBound) && !hasSpecials(model);
  if (fields.status === "infeasible" && !hasProof) {
    findings.add(
      "shape",
      "only the search shows that no whole solution exists, so there is no proof to check",
    );
  } else if (fields.status === "optimal" || fields.status === "unbounded") {
    checkIntegerClaim(model, fields, tolerances, findings);
  } else {
    return findViolations(model, claim, tolerances);
  }
  return findings.violations;
}

/** `verify` for a valid model, taken as a linear program. Nothing is assumed about `claim`. */
export function findViolations(model: Model, claim: unknown, standard: Standard): Violation[] {
  const { feasibilityTolerance } = standard;
  const findings = new Findings(model);
  const fields = isRecord(claim) ? claim : {};
  const { status, x, y, ray, farkas, crossedBound } = fields;
  const reported = new ReportedFigures(model, fields, feasibilityTolerance, findings);
  if (status === "optimal") {
    if (findings.hasShape("x", x, "column") && findings.hasShape("y", y, "row")) {
      const point = checkFeasibility(model, x, standard, findings);
      const columns = checkOptimality(model, point, y, standard, findings);
      reported.checkObjective(point);
      reported.checkPoint(point);
      reported.checkDuals(y, columns);
    }
  } else if (status === "unbounded") {
    if (findings.hasShape("x", x, "column") && findings.hasShape("ray", ray, "column")) {
      reported.checkPoint(checkFeasibility(model, x, standard, findings));
      checkRay(model, ray, findings);
    }
  } else if (status !== "infeasible") {
    findings.add("shape", "only an optimal, infeasible or unbounded result holds a proof");
  } else if (crossedBound !== undefined) {
    reported.checkInfeasibility(checkCrossedBound(model, crossedBound, findings));
  } else if (findings.hasShape("farkas", farkas, "row")) {
    reported.checkInfeasibility(checkFarkas(model, farkas, findings));
  }
  return findings.violations;
}

/** True if `x` meets every bound and constraint of a valid model. */
export function isFeasible(model: Model, x: ArrayLike<number>, standard: Standard): boolean {
  const findings = new Findings(model);
  if (findings.hasShape("x", x, "column")) checkFeasibility(model, x, standard, findings);
  return findings.violations.length === 0;
}

/** The ways in which `x`, which is finite, is no solution of a valid model. */
export function findPointViolations(
  model: Model,
  x: ArrayLike<number>,
  standard: Standard,
): Violation[] {
  const findings = new Findings(model);
  checkSolution(model, x, standard, findings);
  return findings.violations;
}
