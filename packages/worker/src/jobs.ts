/** The kinds of job. To add one, add it here and as a method of `Solver`. Its value must be plain data. */
import {
  startSolve,
  type Model,
  type Objective,
  type Result,
  type SolutionsOptions,
} from "@pivotwise/core";
import { exactResultToJson, startSolveExact } from "@pivotwise/core/exact";
import {
  startFindConflict,
  startFindLoosening,
  startFindSolutions,
  startSensitivity,
  startSessionJob,
  startSolveInOrder,
  type Run,
} from "@pivotwise/core/internal";

/** Any event. Its type need not be known here. */
export interface JobEvent {
  type: string;
}

type StartJob = (
  model: Model,
  options: object,
  onEvent?: (event: JobEvent) => void,
) => Run<unknown>;

export const JOBS = {
  solve: startSolve,
  solveExact(model, options, onEvent) {
    const run = startSolveExact(model, options, onEvent);
    return {
      advance(sliceMs) {
        const result = run.advance(sliceMs);
        return result && exactResultToJson(result);
      },
      stop: () => exactResultToJson(run.stop()),
      discard: () => run.discard?.(),
    };
  },
  session: (model, options, onEvent) =>
    startSessionJob(model, options as Parameters<typeof startSessionJob>[1], onEvent),
  findSolutions: (model, options) => startFindSolutions(model, options as SolutionsOptions),
  findConflict: startFindConflict,
  findLoosening: startFindLoosening,
  sensitivity(model, options) {
    const { result, ...others } = options as { result: Result };
    return startSensitivity(model, result, others);
  },
  solveInOrder(model, options) {
    const { objectives, ...others } = options as { objectives: Objective[] };
    return startSolveInOrder(model, objectives, others);
  },
} satisfies Record<string, StartJob>;

export type JobKind = keyof typeof JOBS;
