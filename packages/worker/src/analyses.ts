import type {
  AnalysisOptions,
  Conflict,
  Loosening,
  LooseningOptions,
  Objective,
  OrderedResult,
  Problem,
  Result,
  Sensitivity,
  Solutions,
  SolutionsOptions,
  SolveOptions,
} from "@pivotwise/core";
import {
  ANALYSIS_OPTION_KEYS,
  checkOptionKeys,
  LOOSENING_OPTION_KEYS,
  READ_OPTION_KEYS,
  SOLUTIONS_OPTION_KEYS,
  SOLVE_OPTION_KEYS,
} from "@pivotwise/core/internal";
import type { JobKind } from "./jobs";
import {
  JOB_OPTION_KEYS,
  type Call,
  type JobOptions,
  type ModelFile,
  type ProblemOf,
  type Submit,
} from "./submission";

/** An analysis has no events. */
export type QuietOptions = Omit<JobOptions, "onEvent">;

/** Core's analyses, for a problem or a model file. */
export interface Analyses {
  sensitivity: <Given extends Problem | ModelFile>(
    problem: Given,
    result: Result,
    options?: AnalysisOptions & QuietOptions,
  ) => Promise<Sensitivity<ProblemOf<Given>>>;
  findConflict: (
    problem: Problem | ModelFile,
    options?: AnalysisOptions & QuietOptions,
  ) => Promise<Conflict>;
  findLoosening: <Given extends Problem | ModelFile>(
    problem: Given,
    options?: LooseningOptions & QuietOptions,
  ) => Promise<Loosening<ProblemOf<Given>>>;
  solveInOrder: <Given extends Problem | ModelFile>(
    problem: Given,
    objectives: readonly Objective[],
    options?: SolveOptions & QuietOptions,
  ) => Promise<OrderedResult<ProblemOf<Given>>>;
  findSolutions: <Given extends Problem | ModelFile>(
    problem: Given,
    options: SolutionsOptions & QuietOptions,
  ) => Promise<Solutions<ProblemOf<Given>>>;
}

export function createAnalyses(submit: Submit): Analyses {
  /** A further argument travels among the options. */
  const run = async <Value>(
    kind: JobKind,
    keys: readonly string[],
    input: Call["input"],
    options: QuietOptions = {},
    argument: object = {},
  ): Promise<Value> => {
    checkOptionKeys(options, [...keys, ...READ_OPTION_KEYS, ...JOB_OPTION_KEYS]);
    const optionKeys = [...keys, ...Object.keys(argument)];
    return submit({ kind, optionKeys, input, options: { ...options, ...argument } });
  };
  return {
    sensitivity: (input, result, options) =>
      run("sensitivity", ANALYSIS_OPTION_KEYS, input, options, { result }),
    findConflict: (input, options) => run("findConflict", ANALYSIS_OPTION_KEYS, input, options),
    findLoosening: (input, options) => run("findLoosening", LOOSENING_OPTION_KEYS, input, options),
    findSolutions: (input, options) => run("findSolutions", SOLUTIONS_OPTION_KEYS, input, options),
    solveInOrder: (input, objectives, options) =>
      run("solveInOrder", SOLVE_OPTION_KEYS, input, options, { objectives }),
  };
}
