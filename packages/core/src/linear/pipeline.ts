/** The one way for a linear program: choose, presolve, solve, postsolve, check, and only if that fails, recover. */
import { concludeFromCrossedBound, refuseIntegers } from "../model/preconditions";
import { hasIntegers, type Model } from "../model/problem";
import type { Algorithm, Task } from "../run/algorithm";
import type { Monitor } from "../run/monitor";
import { addNamedTables } from "../run/named-tables";
import { usesTextbook, type Settings } from "../run/options";
import type { BasicOutcome, Conclusion } from "../run/outcome";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { solveBySimplex } from "../simplex/engine";
import { hasDrownedCosts, hasDrownedValues } from "./cancellation";
import { conclude, concludeSharply, isSound, type Attempt } from "./conclude";
import { deferFarBounds } from "./far-bounds";
import { forgiveNearMiss } from "./near-miss";
import { recover, solveUntilProved } from "./recovery";

/** How a linear program is to be solved. */
export interface Plan {
  /** For the model as it is given. */
  algorithm: Algorithm;
  /** Is tried first, and gives undefined if presolve removes nothing. */
  presolved?: (task: Task) => Resumable<BasicOutcome | undefined>;
}

/** From a valid linear program, or with `relax` any model, to its result. */
export function* solveBy(
  attempt: Attempt,
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<LinearResult> {
  if (!settings.relax) refuseIntegers(model, "This call");
  const crossed = concludeFromCrossedBound(model);
  const result = crossed
    ? { ...crossed, method: settings.method === "auto" ? "dual" : settings.method }
    : (yield* solveAsMeant(model, settings, attempt)).result;
  return measure(model, result, monitor);
}

/** Runs `attempt` with allowance for how people write models: huge bounds for none, and rounded data. */
export function solveAsMeant(
  model: Model,
  settings: Settings,
  attempt: Attempt,
): Resumable<Conclusion> {
  return deferFarBounds(model, settings, (near, its) => forgiveNearMiss(near, its, attempt));
}

export function* solveAsGiven(task: Task, plan: Plan): Resumable<Conclusion> {
  const { model, settings } = task;
  const { algorithm } = plan;
  if (usesTextbook(settings)) {
    // A textbook method answers for itself, so no other goes on where it has failed.
    const passes = (outcome: BasicOutcome) => isSound(model, conclude(model, outcome, settings));
    return conclude(model, yield* solveToVertex(algorithm, { ...task, passes }), settings);
  }
  const presolved = plan.presolved && (yield* plan.presolved(task));
  // On the user's own model the engine checks and recovers as it goes, and so keeps its factors.
  if (!presolved && algorithm === solveBySimplex)
    return yield* solveUntilProved(task, settings.basis);
  const outcome = presolved ?? (yield* solveToVertex(algorithm, task));
  const conclusion = concludeSharply(model, outcome, settings);

  // A method that has gone astray among huge values has left no basis worth going on from.
  if (hasDrownedValues(model, conclusion)) return yield* recover(task, outcome, undefined);
  const isRefused = conclusion.result.status === "imprecise";
  if (!isRefused && !hasDrownedCosts(model, conclusion)) return conclusion;
  if (isRefused && outcome.status !== "handedOver")
    settings.audit?.onRecovery?.(presolved ? "without presolve" : "by the sparse engine");
  return yield* recover(task, outcome, outcome.basis);
}

/** Where a method ends without a basis, the simplex method finds one. */
export function* solveToVertex(algorithm: Algorithm, task: Task): Resumable<BasicOutcome> {
  const outcome = yield* algorithm(task);
  return outcome.basis ? (outcome as BasicOutcome) : yield* solveBySimplex(task);
}

/** Adds the tables by name and the statistics. */
export function measure(
  model: Model,
  result: Conclusion["result"],
  monitor: Monitor,
): LinearResult {
  addNamedTables(model, result);
  if (hasIntegers(model)) Object.assign(result, { relaxed: true });
  return Object.assign(result, { iterations: monitor.iterations, timeMs: monitor.elapsedMs() });
}
