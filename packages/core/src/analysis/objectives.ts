import type { Goal } from "../linear/stages";
import { isFiniteNumber, refuse, toOffset, toSense } from "../model/check-values";
import type { Coefficients } from "../model/editing/edits";
import { ModelError } from "../model/errors";
import { objectiveAt } from "../model/evaluation";
import { LineFinder } from "../model/line-finder";
import type { Model, Problem, Sense } from "../model/problem";
import { describeUnknownKey, isRecord } from "../model/records";
import { isHelper } from "../model/roles";
import { takeProblem } from "../model/to-model";
import { SOLVE_OPTION_KEYS } from "../run/check-options";
import { finish, type Run } from "../run/driver";
import type { SolveOptions } from "../run/options";
import type { ByName, ConstraintValue, VariableValue } from "../run/result";
import { pointByName, toAnalysisSettings } from "./options";
import { startStaged, type Staged } from "./staged";

export interface Objective {
  /** By name, as `[name or index, cost]` pairs, or one cost a column. */
  readonly terms: Coefficients;
  /** Default: the problem's. */
  readonly sense?: Sense;
  readonly offset?: number;
  /** How much later objectives may worsen this one. Default 0. */
  readonly absoluteTolerance?: number;
  /** The same as a share of its optimum. The larger of the two counts. */
  readonly relativeTolerance?: number;
}

/** The outcome of `solveInOrder`. Plain data. */
export type OrderedResult<Given = Problem> = Staged<
  {
    x: Float64Array;
    /** The value of each objective at `x`. */
    objectives: number[];
  } & ByName<Given, VariableValue, ConstraintValue>
>;

const OBJECTIVE_KEYS = ["terms", "sense", "offset", "absoluteTolerance", "relativeTolerance"];

/**
 * Optimises each objective among the optima of those before it. They take the place of the problem's own.
 * @throws {ModelError} or {@link OptionError} for bad input.
 */
export function solveInOrder<Given extends Problem>(
  problem: Given,
  objectives: readonly Objective[],
  options?: SolveOptions,
): OrderedResult<Given> {
  return finish(startSolveInOrder(problem, objectives, options));
}

/** `solveInOrder` in time slices. */
export function startSolveInOrder<Given extends Problem>(
  problem: Given,
  objectives: readonly Objective[],
  options: SolveOptions = {},
): Run<OrderedResult<Given>> {
  const model = takeProblem(problem, options);
  const goals = toGoals(model, objectives);
  const settings = toAnalysisSettings(model, options, SOLVE_OPTION_KEYS);
  return startStaged(model, goals, settings, (x) => ({
    objectives: goals.map((goal) => objectiveAt({ ...model, ...goal }, x)),
    ...pointByName(model, x),
  }));
}

function toGoals(model: Model, objectives: unknown): Goal[] {
  if (!Array.isArray(objectives)) return refuse("The objectives", "an array", objectives);
  if (objectives.length === 0) throw new ModelError("The objectives must hold at least one.");
  const columns = LineFinder.of(model, "column");
  return Array.from(objectives, (objective: unknown, rank) => {
    const place = `objectives[${rank}]`;
    if (!isRecord(objective)) return refuse(place, "an object", objective);
    const unknownKey = describeUnknownKey(objective, OBJECTIVE_KEYS);
    if (unknownKey) throw new ModelError(`${place} has an ${unknownKey}`);
    const [absolute, relative] = ["absoluteTolerance", "relativeTolerance"].map((key) => {
      const { [key]: given = 0 } = objective;
      if (isFiniteNumber(given) && given >= 0) return given;
      return refuse(`${place}.${key}`, "a finite number, 0 or more", given);
    });
    const cost = columns.readVector(`${place}.terms`, objective.terms);
    const helper = cost.findIndex(
      (each, column) => each !== 0 && isHelper(model, "column", column),
    );
    if (helper >= 0)
      throw new ModelError(
        `${place}.terms cannot hold ${columns.describe(helper)}, a builder's helper.`,
      );
    const { sense = model.sense, offset } = objective;
    return { sense: toSense(sense), cost, offset: toOffset(offset), absolute, relative };
  });
}
