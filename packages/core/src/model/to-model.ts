import { checkModel } from "./check-model";
import { refuse } from "./check-values";
import { ModelError, OptionError } from "./errors";
import { convertNamedProblem } from "./named-problem";
import type { Model, NamedModel, NamedProblem, Problem } from "./problem";
import { describeUnknownKey, isRecord } from "./records";
import { warnOfSlips } from "./slips";
import { toWarn, WARNING_OPTION_KEYS, type WarningOptions } from "./warnings";

/** The method by which a builder gives a valid model in new arrays. Nothing here imports the builder. */
export const COMPILE = /* @__PURE__ */ Symbol.for("pivotwise.compile");

/**
 * Validates a problem and returns it as a `Model`, which shares the arrays of a given model.
 * @throws {ModelError} naming the variable or constraint at fault.
 */
export function toModel<Given extends Problem>(
  problem: Given,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- so that `problems.map(toModel)` compiles
  options: WarningOptions | undefined,
): Given extends NamedModel ? NamedModel : Given extends Model ? Model : NamedModel;
export function toModel<Given extends Problem>(
  problem: Given,
): Given extends NamedModel ? NamedModel : Given extends Model ? Model : NamedModel;
export function toModel(problem: Problem, options?: WarningOptions): Model {
  const unknownKey = isRecord(options) && describeUnknownKey(options, WARNING_OPTION_KEYS);
  if (unknownKey) throw new OptionError(`The options have an ${unknownKey}`);
  return takeProblem(problem, options);
}

/** `toModel` for an entry point, which checks the rest of its options itself. */
export function takeProblem(problem: Problem, options: WarningOptions | undefined): Model {
  // `problems.map(toModel)` passes an index.
  const warn = isRecord(options) ? toWarn(options) : undefined;
  const given: unknown = problem;
  if (!isRecord(given)) return refuse("The problem", "an object", given);
  if (COMPILE in given) return (given[COMPILE] as () => Model)();
  if ("optimize" in given || "direction" in given) {
    throw new ModelError(
      "The problem is in the form of yalps or javascript-lp-solver. Pass it through fromColumnwise first.",
    );
  }
  if ("matrix" in given || "rowLower" in given || "columnLower" in given) return checkModel(given);
  const model = convertNamedProblem(given);
  if (warn) warnOfSlips(problem as NamedProblem, model, warn);
  return model;
}
