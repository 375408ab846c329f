/** Solving on the sparse simplex engine alone, with no presolve and no WebAssembly, for pages that count kilobytes. */
import { Workspace } from "../kernels/workspace";
import type { Attempt } from "../linear/conclude";
import { solveBy } from "../linear/pipeline";
import { solveUntilProved } from "../linear/recovery";
import { ModelError, OptionError } from "../model/errors";
import { describeFirstInteger, describeFirstSpecial } from "../model/preconditions";
import type { Model, Problem } from "../model/problem";
import type { WarningOptions } from "../model/warnings";
import { ownNaming } from "../run/algorithm";
import { finish } from "../run/driver";
import type { PhaseEvent, PivotEvent, SolveEvent } from "../run/events";
import { borrow } from "../run/lease";
import type { Monitor } from "../run/monitor";
import type { Settings, SolveOptions, Tolerances } from "../run/options";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { createDriver, createSteps } from "./drive";

/** The options of `pivotwise/linear`. They mean what they do in the full entry. */
export interface LinearOptions
  extends
    Tolerances,
    WarningOptions,
    Pick<SolveOptions, "basis" | "timeLimitMs" | "workLimit" | "iterationLimit" | "relax"> {
  method?: "auto" | "dual" | "primal";
  /** This entry has no presolve. */
  presolve?: false;
}

const POINTER = 'Import from "pivotwise" instead.';

/**
 * Solves a linear program on the calling thread. The result's proof has been checked on `problem`, which is never changed.
 * @throws {ModelError} or {@link OptionError} for bad input, and for anything that needs the full entry.
 */
export function solve<Given extends Problem>(
  problem: Given,
  options?: LinearOptions,
): LinearResult<Given> {
  return finish(createDriver(begin, problem, options));
}

/**
 * The same solve as a generator: yields every event and returns the result.
 * Bad input throws here. Leave a model's arrays unchanged until the generator ends.
 */
export function steps<Given extends Problem>(
  problem: Given,
  options?: LinearOptions,
): Generator<PhaseEvent | PivotEvent, LinearResult<Given>, undefined> {
  const generator: Generator<SolveEvent, unknown> = createSteps(begin, problem, options);
  return generator as Generator<PhaseEvent | PivotEvent, LinearResult<Given>, undefined>;
}

function begin(model: Model, settings: Settings, monitor: Monitor): Resumable<LinearResult> {
  const { method, relax } = settings;
  if (method !== "auto" && method !== "dual" && method !== "primal")
    throw new OptionError(`"pivotwise/linear" lacks method "${method}". ${POINTER}`);
  if (settings.presolve) throw new OptionError(`"pivotwise/linear" lacks presolve. ${POINTER}`);
  const integer = relax ? undefined : describeFirstInteger(model);
  const lacking =
    describeFirstSpecial(model) ??
    (integer && `integer variables, such as ${integer}`) ??
    (model.tieBreakers?.length && "tie-breakers");
  if (lacking) throw new ModelError(`"pivotwise/linear" cannot take ${lacking}. ${POINTER}`);
  const lease = () => borrow(new Workspace());
  const attempt: Attempt = (given, its) =>
    solveUntilProved(
      { model: given, settings: its, monitor, naming: ownNaming(given), lease },
      its.basis,
    );
  return solveBy(attempt, model, settings, monitor);
}
