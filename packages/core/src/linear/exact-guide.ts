/** What floating point tells the exact method: where to start, and where to go on from a basis that has proved wrong. */
import type { Start } from "../exact/solve-from-basis";
import { BASIC, type Basis } from "../model/basis";
import { activitiesAt, reducedCostsAt } from "../model/evaluation";
import type { Model } from "../model/problem";
import { taskFor } from "../run/algorithm";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";
import { solveMagnified } from "../simplex/solve-magnified";
import { concludeLinear } from "./solve-linear";

/** Tighter than the default, since each fault left in the basis costs exact work. */
export const GUIDE_TOLERANCES = { feasibilityTolerance: 1e-9, optimalityTolerance: 1e-9 };

/** The part of an outcome or a result that may hold the proof that there is no optimum. */
interface Hint {
  status: string;
  farkas?: Float64Array;
  ray?: Float64Array;
}

export function* findStart(model: Model, settings: Settings, monitor: Monitor): Resumable<Start> {
  const { result, basis } = yield* concludeLinear(model, settings, monitor);
  return startAt(model, settings, monitor, basis, result);
}

export function startAt(
  model: Model,
  settings: Settings,
  monitor: Monitor,
  basis: Basis,
  hint?: Hint,
): Start {
  return {
    basis,
    suspect: hint && findSuspect(model, basis, hint),
    *refine(from, deviations) {
      const outcome = yield* solveMagnified(
        taskFor(model, { ...settings, basis: from }, monitor),
        deviations,
      );
      return startAt(model, settings, monitor, outcome.basis, outcome);
    },
  };
}

/** The basic variable whose row gave a Farkas vector, or the nonbasic one whose column gave a ray. */
function findSuspect(model: Model, basis: Basis, result: Hint): number | undefined {
  let weights: number[] = [];
  if (result.status === "unbounded" && result.ray) {
    weights = [...result.ray, ...activitiesAt(model, result.ray)];
  } else if (result.status === "infeasible" && result.farkas) {
    const costless = { ...model, cost: new Float64Array(model.cost.length) };
    weights = [...reducedCostsAt(costless, result.farkas, basis), ...result.farkas];
  }
  const statuses = [...basis.columns, ...basis.rows];
  let [suspect, largest]: [number | undefined, number] = [undefined, 0];
  weights.forEach((weight, variable) => {
    const isCandidate = (statuses[variable] === BASIC) === (result.status === "infeasible");
    if (isCandidate && Math.abs(weight) > largest)
      [suspect, largest] = [variable, Math.abs(weight)];
  });
  return suspect;
}
