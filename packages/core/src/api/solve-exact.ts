/** Joins the floating-point engine, the exact method and the exact check. */
import { findExactViolations, provedInfeasibility } from "../certificate/verify-exact";
import { solveFromBasis, type Start } from "../exact/solve-from-basis";
import { concludeLinear } from "../linear/solve-linear";
import { BASIC } from "../model/basis";
import { ModelError } from "../model/errors";
import { activitiesAt, reducedCostsAt } from "../model/evaluation";
import { findCrossedBound, refuseIntegers } from "../model/preconditions";
import type { Model, Problem } from "../model/problem";
import { takeProblem } from "../model/to-model";
import { checkChoice, checkListener, checkOptionKeys, toSettings } from "../run/check-options";
import { Driver, finish, type Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import { EXACT_OPTION_KEYS, STARTS, type ExactOptions } from "../run/exact-options";
import type { ExactConclusion, ExactResult } from "../run/exact-result";
import { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Conclusion } from "../run/outcome";
import type { Resumable } from "../run/resumable";

/** An exact solve in progress. */
export type ExactRun<Given = Problem> = Run<ExactResult<Given>>;

/** Tighter than the default, since each fault left in the basis costs exact pivots. */
const GUIDE_TOLERANCES = { feasibilityTolerance: 1e-9, optimalityTolerance: 1e-9 };

/**
 * Solves in fractions, reading each number as its shortest decimal, and checks the proof with no tolerance.
 * @throws {ModelError} or {@link OptionError} for bad input, and for an integer model without `relax`.
 */
export function solveExact<Given extends Problem>(
  problem: Given,
  options?: ExactOptions,
): ExactResult<Given> {
  return finish(createDriver(problem, options));
}

/**
 * The same solve in time slices, for a caller that must stay responsive. `onEvent` sees the
 * floating-point pivots and then the exact ones. Leave a model's arrays unchanged until the run ends.
 */
export function startSolveExact<Given extends Problem>(
  problem: Given,
  options?: ExactOptions,
  onEvent?: (event: SolveEvent) => void,
): ExactRun<Given> {
  checkListener(onEvent);
  return createDriver(problem, options, onEvent);
}

function createDriver<Given extends Problem>(
  problem: Given,
  options: ExactOptions = {},
  onEvent?: (event: SolveEvent) => void,
): Driver<ExactResult<Given>> {
  const model = takeProblem(problem, options);
  checkOptionKeys(options, EXACT_OPTION_KEYS);
  const { start = "floating", ...shared } = options;
  checkChoice("start", start, STARTS);
  const settings = toSettings({ ...shared, ...GUIDE_TOLERANCES }, model);
  if (!settings.relax) refuseIntegers(model, "Exact solving");
  if (model.tieBreakers?.length) {
    throw new ModelError("Exact solving takes one objective, but the model also has tieBreakers.");
  }
  const monitor = new Monitor(settings, onEvent);
  return new Driver(solveInFractions(model, settings, start === "cold", monitor), monitor);
}

function* solveInFractions(
  model: Model,
  settings: Settings,
  isCold: boolean,
  monitor: Monitor,
): Resumable<ExactResult<Model>> {
  const crossedBound = findCrossedBound(model);
  const start: Start =
    isCold || crossedBound
      ? { basis: settings.basis, alwaysBland: true }
      : yield* findStart(model, settings, monitor);
  const floatingIterations = monitor.iterations;
  const conclusion: ExactConclusion<Model> = crossedBound
    ? { status: "infeasible", crossedBound }
    : yield* solveFromBasis(model, start, monitor);
  if (conclusion.status === "infeasible")
    conclusion.infeasibility = provedInfeasibility(model, conclusion);
  const violation =
    conclusion.status === "stopped" ? undefined : findExactViolations(model, conclusion).at(0);
  if (violation) {
    throw new Error(`A fault in Pivotwise: the exact proof fails, as ${violation.message}.`);
  }
  return {
    ...conclusion,
    iterations: monitor.iterations,
    exactIterations: monitor.iterations - floatingIterations,
    method: "exact",
    timeMs: monitor.elapsedMs(),
  };
}

function* findStart(model: Model, settings: Settings, monitor: Monitor): Resumable<Start> {
  const guide = yield* concludeLinear(model, settings, monitor);
  return { basis: guide.basis, suspect: findSuspect(model, guide) };
}

/** The basic variable whose row gave a Farkas vector, or the nonbasic one whose column gave a ray. */
function findSuspect(model: Model, { result, basis }: Conclusion): number | undefined {
  let weights: number[] = [];
  if (result.status === "unbounded") {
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
