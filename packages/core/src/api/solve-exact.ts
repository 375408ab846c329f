/** Joins the floating-point engine, the exact method and the exact check. */
import { checkExactly, provedInfeasibility } from "../certificate/verify-exact";
import { solveFromBasis } from "../exact/solve-from-basis";
import { proveInteger, type ProvedConclusion } from "../integer/prove-integer";
import { findStart, GUIDE_TOLERANCES } from "../linear/exact-guide";
import { ModelError, OptionError } from "../model/errors";
import { findCrossedBound, refuseSpecials } from "../model/preconditions";
import { hasIntegers, type Model, type Problem } from "../model/problem";
import { isRecord } from "../model/records";
import { takeProblem } from "../model/to-model";
import {
  checkChoice,
  checkListener,
  checkOptionKeys,
  toLimit,
  toSettings,
} from "../run/check-options";
import { Driver, finish, type Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import { EXACT_OPTION_KEYS, STARTS, type ExactOptions } from "../run/exact-options";
import type { ExactResult } from "../run/exact-result";
import { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";

/** An exact solve in progress. */
export type ExactRun<Given = Problem> = Run<ExactResult<Given>>;

const DEFAULT_PROOF_LIMIT_MB = 200;

/**
 * Solves in fractions, reading each number as its shortest decimal, and checks the proof with no tolerance.
 * For an integer model the proof is a tree, which shows that no whole point is better.
 * @throws {ModelError} or {@link OptionError} for bad input, and for special or lazy constraints.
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
  if (isRecord(options) && options.lazyConstraints !== undefined)
    throw new OptionError('Exact solving cannot take lazy constraints (option "lazyConstraints").');
  checkOptionKeys(options, EXACT_OPTION_KEYS);
  const { start = "floating", proofLimitMb = DEFAULT_PROOF_LIMIT_MB, ...shared } = options;
  checkChoice("start", start, STARTS);
  const mostBytes = 1e6 * toLimit("proofLimitMb", proofLimitMb);
  const settings = toSettings(shared, model);
  refuseSpecials(model, "Exact solving");
  if (model.tieBreakers?.length) {
    throw new ModelError("Exact solving takes one objective, but the model also has tieBreakers.");
  }
  const isSearch = hasIntegers(model) && !settings.relax;
  if (isSearch && (start === "cold" || settings.basis)) {
    const option = settings.basis ? 'Option "basis"' : 'The start "cold"';
    throw new OptionError(
      `${option} is for linear programs, and the model has integer variables. Set "relax" to ignore integrality.`,
    );
  }
  const monitor = new Monitor(settings, onEvent);
  const work =
    isSearch && !findCrossedBound(model)
      ? proveInteger(model, settings, mostBytes, monitor)
      : solveLinearExactly(model, { ...settings, ...GUIDE_TOLERANCES }, start === "cold", monitor);
  return new Driver(checked(model, work, monitor), monitor);
}

function* solveLinearExactly(
  model: Model,
  settings: Settings,
  isCold: boolean,
  monitor: Monitor,
): Resumable<ProvedConclusion> {
  const crossedBound = findCrossedBound(model);
  const conclusion: ProvedConclusion = crossedBound
    ? { status: "infeasible", crossedBound }
    : yield* solveFromBasis(
        model,
        isCold
          ? { basis: settings.basis, alwaysBland: true }
          : yield* findStart(model, settings, monitor),
        monitor,
      );
  if (conclusion.status === "infeasible")
    conclusion.infeasibility = provedInfeasibility(model, { ...conclusion });
  return conclusion;
}

/** The check pauses, but no limit ends it. */
function* checked(
  model: Model,
  work: Resumable<ProvedConclusion>,
  monitor: Monitor,
): Resumable<ExactResult<Model>> {
  const conclusion = yield* work;
  if (conclusion.status !== "stopped" || conclusion.proof) {
    const check = checkExactly(model, conclusion);
    let step;
    while (!(step = check.next()).done) if (monitor.wantsPause()) yield;
    const violation = step.value.at(0);
    if (violation)
      throw new Error(`A fault in Pivotwise: the exact proof fails, as ${violation.message}.`);
  }
  const { iterations, exactIterations } = monitor;
  return {
    ...conclusion,
    iterations,
    exactIterations,
    method: "exact",
    timeMs: monitor.elapsedMs(),
  };
}
