/** The public ways to solve. */
import { solveIntegerModel } from "../integer/solve-integer";
import { solveLinear } from "../linear/solve-linear";
import { solveWithTieBreakers } from "../linear/tie-breakers";
import { needsSearch, type Model, type Problem } from "../model/problem";
import { checkListener } from "../run/check-options";
import { finish, type Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import type { Result } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import type { Settings, SolveOptions } from "../run/options";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { createDriver, createSteps } from "./drive";

/** A solve in progress. */
export type SolveRun<Given = Problem> = Run<Result<Given>>;

/**
 * Solves on the calling thread. The result's proof has been checked on `problem`, which is never changed.
 * @throws {ModelError} or {@link OptionError} for bad input. A mathematical outcome is always a status.
 */
export function solve<Given extends Problem>(
  problem: Given,
  options: SolveOptions & { relax: true },
): LinearResult<Given>;
export function solve<Given extends Problem>(problem: Given, options?: SolveOptions): Result<Given>;
export function solve<Given extends Problem>(
  problem: Given,
  options?: SolveOptions,
): Result<Given> {
  return finish(createDriver(begin, problem, options)) as Result<Given>;
}

/**
 * The same solve as a generator: yields every event and returns the result.
 * Bad input throws here. Leave a model's arrays unchanged until the generator ends.
 */
export function steps<Given extends Problem>(
  problem: Given,
  options?: SolveOptions,
): Generator<SolveEvent, Result<Given>, undefined> {
  return createSteps(begin, problem, options) as Generator<SolveEvent, Result<Given>, undefined>;
}

/**
 * The same solve in time slices, for a caller that must stay responsive. Events are built only if
 * `onEvent` is given. Leave a model's arrays unchanged until the run ends.
 */
export function startSolve<Given extends Problem>(
  problem: Given,
  options?: SolveOptions,
  onEvent?: (event: SolveEvent) => void,
): SolveRun<Given> {
  checkListener(onEvent);
  return createDriver(begin, problem, options, onEvent) as SolveRun<Given>;
}

function begin(model: Model, settings: Settings, monitor: Monitor): Resumable<Result> {
  if (needsSearch(model) && !settings.relax) return solveIntegerModel(model, settings, monitor);
  if (model.tieBreakers?.length) return solveWithTieBreakers(model, settings, monitor);
  return solveLinear(model, settings, monitor);
}
