/** Runs a method on what presolve leaves of a model, and carries its outcome back. */
import { restoreOutcome } from "../presolve/postsolve";
import { presolve } from "../presolve/presolve";
import { extractReducedModel } from "../presolve/reduced-model";
import type { Algorithm, Task } from "../run/algorithm";
import { borrow, withWorkspace } from "../run/lease";
import { PRESOLVE_RULES, type PresolveRule, type Settings } from "../run/options";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { solveToVertex, type Plan } from "./pipeline";

/** A dependent equation costs the simplex method nothing, and leaves it a choice of row that saves up to half its pivots. */
const USUAL_RULES = /* @__PURE__ */ PRESOLVE_RULES.filter((rule) => rule !== "dependentEquations");

/** The rules that the option `presolve` asks for, where presolve pays. */
export function rulesOf(presolve: Settings["presolve"]): readonly PresolveRule[] | undefined {
  if (presolve === false) return undefined;
  return typeof presolve === "object" ? presolve : USUAL_RULES;
}

/** For a `Plan`: `algorithm` after the presolve that the option asks for. */
export function afterPresolve(
  algorithm: Algorithm,
  option: Settings["presolve"],
): Plan["presolved"] {
  const rules = rulesOf(option);
  return rules && ((task) => solvePresolved(algorithm, task, rules));
}

/** Presolves, solves and postsolves. Undefined if presolve found nothing to remove. */
export function solvePresolved(
  algorithm: Algorithm,
  task: Task,
  rules: readonly PresolveRule[],
): Resumable<BasicOutcome | undefined> {
  const { model, settings, monitor, naming } = task;
  return withWorkspace(model, function* (workspace) {
    const { solution } = settings.audit ?? {};
    const reduction = yield* presolve(workspace, model, rules, monitor, undefined, solution);
    if (reduction.undos.length === 0) return undefined;
    if (monitor.wantsPause()) yield;
    const reduced = extractReducedModel(reduction);
    const outcome = yield* solveToVertex(algorithm, {
      ...task,
      model: reduced.model,
      naming: (kind, index) => naming(kind, reduced[`${kind}s`][index]),
      lease: () => borrow(workspace),
    });
    return restoreOutcome(reduction, reduced, outcome);
  });
}
