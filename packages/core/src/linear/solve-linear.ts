/** The pipeline with every method to choose from. */
import type { Model } from "../model/problem";
import { taskFor } from "../run/algorithm";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Conclusion } from "../run/outcome";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { choose } from "./choose";
import type { Attempt } from "./conclude";
import { solveAsGiven, solveAsMeant, solveBy } from "./pipeline";

/** From a valid linear program, or with `relax` any model, to its result. */
export function solveLinear(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<LinearResult> {
  return solveBy(chosenAttempt(monitor), model, settings, monitor);
}

/** The same without statistics or names, for a model whose bounds do not cross. Integrality is ignored. */
export function concludeLinear(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<Conclusion> {
  return solveAsMeant(model, settings, chosenAttempt(monitor));
}

function chosenAttempt(monitor: Monitor): Attempt {
  return (model, settings) =>
    solveAsGiven(taskFor(model, settings, monitor), choose(model, settings));
}
