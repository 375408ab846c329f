import { refuseSpecials } from "../model/preconditions";
import type { Model, Problem } from "../model/problem";
import { isRecord } from "../model/records";
import { toModel } from "../model/to-model";
import { Fraction } from "../rational/fraction";
import type { ExactResult, ExactResultJson } from "../run/exact-result";
import type { Violation } from "../run/result";
import { ExactCheck } from "./exact-check";
import { Findings } from "./findings";
import type { Verification } from "./verify";

/**
 * Checks the proof of an exact result, or of its JSON form, with no tolerance.
 * @throws {ModelError} if the problem is malformed. A malformed result is a violation.
 */
export function verifyExact(problem: Problem, result: ExactResult | ExactResultJson): Verification {
  const model = toModel(problem);
  refuseSpecials(model, "An exact check");
  const violations = findExactViolations(model, result);
  return { valid: violations.length === 0, violations };
}

/** `verifyExact` for a model that is known to be valid. Nothing is assumed about `claim`. */
export function findExactViolations(model: Model, claim: unknown): Violation[] {
  const findings = new Findings(model);
  const fields = isRecord(claim) ? claim : {};
  const check = new ExactCheck(model, fields, findings);
  const { status } = fields;
  if (status === "optimal") check.checkOptimum();
  else if (status === "unbounded") check.checkUnbounded();
  else if (status === "infeasible") check.checkInfeasible();
  else findings.add("shape", "a result of this status holds no proof");
  return findings.violations;
}

/** By how much the proof in an infeasible `claim` shows that the model misses; undefined if it fails. */
export function provedInfeasibility(
  model: Model,
  claim: Record<string, unknown>,
): Fraction | undefined {
  const proved = new ExactCheck(model, claim, new Findings(model)).checkInfeasible();
  return proved && Fraction.from(proved);
}
