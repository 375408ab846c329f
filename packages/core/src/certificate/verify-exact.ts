import { refuseSpecials } from "../model/preconditions";
import { senseSign, type Model, type Problem } from "../model/problem";
import { isRecord } from "../model/records";
import { toModel } from "../model/to-model";
import { Fraction } from "../rational/fraction";
import { compareRatios, readRatio } from "../rational/ratio";
import type { ExactResult, ExactResultJson } from "../run/exact-result";
import type { Violation } from "../run/result";
import type { Resumable } from "../run/resumable";
import { ExactCheck } from "./exact-check";
import { Findings } from "./findings";
import { ProofFault, TreeCheck } from "./tree-check";
import type { Verification } from "./verify";

/**
 * Checks the proof of an exact result, or of its JSON form, with no tolerance.
 * @throws {ModelError} if the problem is malformed. A malformed result is a violation.
 */
export function verifyExact(problem: Problem, result: ExactResult | ExactResultJson): Verification {
  const model = toModel(problem);
  refuseSpecials(model, "An exact check");
  const check = checkExactly(model, result);
  let step = check.next();
  while (!step.done) step = check.next();
  return { valid: step.value.length === 0, violations: step.value };
}

/** An exact result with none of a search's fields is checked as that of a linear program. */
export function claimsSearch({ nodes, proof, bound }: Record<string, unknown>): boolean {
  return nodes !== undefined || proof !== undefined || bound !== undefined;
}

/** `verifyExact` for a model that is known to be valid. Nothing is assumed about `claim`. It yields after each step of a tree. */
export function* checkExactly(model: Model, claim: unknown): Resumable<Violation[]> {
  const findings = new Findings(model);
  const fields = isRecord(claim) ? claim : {};
  const { status, bound } = fields;
  const isSearched = claimsSearch(fields);
  const check = new ExactCheck(model, fields, findings, isSearched ? model.integer : undefined);
  if (status === "optimal") check.checkOptimum();
  else if (status === "unbounded") check.checkUnbounded();
  else if (status === "infeasible" && !isSearched) check.checkInfeasible();
  else if (status === "stopped" && bound !== undefined) {
    if (fields.x !== undefined || fields.objective !== undefined) check.checkSolution();
  } else if (status !== "infeasible")
    findings.add("shape", "a result of this status holds no proof");
  if (isSearched && findings.violations.length === 0) yield* checkTree(model, fields, findings);
  return findings.violations;
}

function* checkTree(
  model: Model,
  claim: Record<string, unknown>,
  findings: Findings,
): Resumable<void> {
  const { status, proof } = claim;
  const isBounded = status === "optimal" || status === "stopped";
  const bound = readRatio(claim.bound);
  const objective = status === "optimal" ? readRatio(claim.objective) : undefined;
  if (
    isBounded
      ? !bound || (objective && compareRatios(bound, objective) !== 0)
      : claim.bound !== undefined
  ) {
    findings.add("reported", "the bound does not go with the status and the objective");
    return;
  }
  // With rational data, a whole point and a ray of the relaxation give whole points without end (Meyer 1974).
  if (status === "unbounded") return;
  const steps: unknown[] = isRecord(proof) && Array.isArray(proof.steps) ? proof.steps : [];
  const sign = senseSign(model);
  const tree = new TreeCheck(
    model,
    sign,
    bound && Fraction.from(bound).subtract(model.offset).multiply(sign),
  );
  for (let place = 0; place < steps.length; place++) {
    try {
      tree.take(steps[place]);
    } catch (error) {
      if (!(error instanceof ProofFault)) throw error;
      findings.add(error.check, `proof.steps[${place}] ${error.message}`);
      return;
    }
    yield;
  }
  if (!tree.isComplete()) findings.add("shape", "the proof ends before its tree does");
}

/** By how much the proof in an infeasible `claim` shows that the model misses; undefined if it fails. */
export function provedInfeasibility(
  model: Model,
  claim: Record<string, unknown>,
): Fraction | undefined {
  const proved = new ExactCheck(model, claim, new Findings(model)).checkInfeasible();
  return proved && Fraction.from(proved);
}
