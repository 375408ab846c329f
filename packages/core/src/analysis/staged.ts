/** An analysis that is a series of solves, each among the optima of those before it. */
import { searchStages } from "../integer/solve-integer";
import { judgeStages, solveStages, type Goal, type Stage } from "../linear/stages";
import type { Model } from "../model/problem";
import type { Run } from "../run/driver";
import type { Settings } from "../run/options";
import type { LinearResult } from "../run/result";
import { drive, isBySearch } from "./options";

export type Staged<Optimal> = {
  /** The solves, up to the first without an optimum. Each holds its own proof, unless `bySearch`. */
  stages: Stage[];
  /** Set for an integer model. Each point has then been checked, but that it is the best, or that there is none, rests on a search. */
  bySearch?: true;
  iterations: number;
  timeMs: number;
} & (({ status: "optimal" } & Optimal) | { status: Exclude<LinearResult["status"], "optimal"> });

/** `read` turns the last stage's point into the fields of an optimal outcome. */
export function startStaged<Optimal>(
  model: Model,
  goals: readonly Goal[],
  settings: Settings,
  read: (x: Float64Array) => object,
): Run<Staged<Optimal>> {
  return drive(settings, function* (monitor) {
    const bySearch = isBySearch(model, settings);
    const stages = yield* (bySearch ? searchStages : solveStages)(model, goals, settings, monitor);
    const status = judgeStages(stages, goals, settings);
    const { result: last } = stages[stages.length - 1];
    const outcome = status === "optimal" && last.status === "optimal" ? read(last.x) : {};
    const statistics = { iterations: monitor.iterations, timeMs: monitor.elapsedMs() };
    return {
      status,
      ...outcome,
      stages,
      ...(bySearch && { bySearch }),
      ...statistics,
    } as Staged<Optimal>;
  });
}
