/** Runs the sparse engine on the user's model until its outcome passes the check, or nothing more helps. */
import type { Basis } from "../model/basis";
import type { Task } from "../run/algorithm";
import type { Conclusion, Outcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { unitScaling, type Scaling } from "../scaling/scaling";
import { Engine, engineChoice, type EngineChoice } from "../simplex/engine";
import { Judge } from "./judge";

const TIGHTENINGS = 3;

/** Goes on after the `refused` outcome, from `start` or else from the basis of the rows. */
export function* recover(
  task: Task,
  refused: Outcome,
  start: Basis | undefined,
): Resumable<Conclusion> {
  const { iterations } = task.monitor;
  const conclusion = yield* solveUntilProved(task, start);
  // An engine that made no pivot has only read the proof off the earlier method's basis.
  // To be finished by it is part of the interior-point method.
  if (task.monitor.iterations === iterations || refused.method === "interior")
    conclusion.result.method = refused.method;
  return conclusion;
}

export function* solveUntilProved(task: Task, start: Basis | undefined): Resumable<Conclusion> {
  const { model, settings } = task;
  const judge = new Judge(model, settings);
  const from = (basis?: Basis) => ({ ...task, settings: { ...settings, basis } });
  const choice = engineChoice(settings);
  let conclusion = yield* runWithRisingCare(from(start), choice, judge);
  if (conclusion) return conclusion;

  // Scaling can hide a violation, and one method can fail where the other does not.
  const { basis, result } = judge.best();
  settings.audit?.onRecovery?.("without scaling");
  conclusion = yield* runWithRisingCare(from(basis), choice, judge, unitScaling(model));
  if (conclusion) return conclusion;
  settings.audit?.onRecovery?.("by the other method");
  conclusion = yield* runWithRisingCare(
    from(),
    result.method === "dual" ? "primal" : "dual",
    judge,
  );
  return conclusion ?? judge.best();
}

/** After a failed check the judge zooms in on the faults. If that is not enough, the engine goes on with more care. */
function* runWithRisingCare(
  task: Task,
  choice: EngineChoice,
  judge: Judge,
  scaling?: Scaling,
): Resumable<Conclusion | undefined> {
  const engine = new Engine(task, scaling);
  try {
    for (let round = 0; ; round++) {
      const outcome = yield* engine.solve(choice, round === 0);
      const conclusion = yield* judge.settle(engine, outcome, choice);
      if (conclusion || round === TIGHTENINGS) return conclusion;
      task.settings.audit?.onRecovery?.("with tighter tolerances");
      engine.beCareful();
    }
  } finally {
    engine.release();
  }
}
