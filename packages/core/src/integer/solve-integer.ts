/** Searches for one objective after another: each later one keeps those before it by a row, and starts from their solution. */
import { withObjectiveRow, type Goal } from "../linear/stages";
import { senseSign, type Model } from "../model/problem";
import type { IntegerResult } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import { addNamedTables } from "../run/named-tables";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";
import { IntegerSearch, solutionAt } from "./integer-search";

export interface SearchStage {
  model: Model;
  result: IntegerResult<Model>;
}

/** From a valid model that needs a search, with any `tieBreakers`, to its result. */
export function solveIntegerModel(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<IntegerResult<Model>> {
  return model.tieBreakers?.length
    ? breakTies(model, settings, monitor)
    : new IntegerSearch(model, settings, monitor).run();
}

/** One stage a goal, up to the first that has no optimum. The limit on nodes holds for all together. */
export function* searchStages(
  first: Model,
  goals: readonly Goal[],
  settings: Settings,
  monitor: Monitor,
): Resumable<SearchStage[]> {
  const stages: SearchStage[] = [];
  let feasibleSet: Model = { ...first, tieBreakers: undefined };
  let { initial, nodeLimit } = settings;
  for (const { sense, cost, offset, absolute = 0, relative = 0 } of goals) {
    const model = { ...feasibleSet, sense, cost, offset };
    const role = stages.length === 0 ? "main" : "silent";
    const result = yield* new IntegerSearch(
      model,
      { ...settings, initial, nodeLimit },
      monitor,
      role,
    ).run();
    stages.push({ model, result });
    if (result.status !== "optimal" || stages.length === goals.length) break;
    const allowance = Math.max(absolute, relative * Math.abs(result.objective));
    feasibleSet = withObjectiveRow(
      model,
      result.objective + senseSign(model) * allowance,
      stages.length,
    );
    initial = { values: result.x, isAsked: false };
    nodeLimit = Math.max(0, nodeLimit - result.nodes);
  }
  return stages;
}

/** The bound and the gap are those of the model's own objective. */
function* breakTies(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<IntegerResult<Model>> {
  const ties = (model.tieBreakers ?? []).map((cost): Goal => ({
    sense: "minimize",
    cost,
    offset: 0,
  }));
  const results = (yield* searchStages(model, [model, ...ties], settings, monitor)).map(
    ({ result }) => result,
  );
  const [first, last] = [results[0], results[results.length - 1]];
  if (first.status !== "optimal") return first;
  // As in a linear program, a tie-breaker without an optimum breaks no tie.
  const x = results.reduce((best, result) => ("objective" in result && result.x) || best, first.x);
  const nodes = results.reduce((count, result) => count + result.nodes, 0);
  const message = "rounding errors left a tie-breaker undecided";
  const ending =
    last.status === "stopped"
      ? { status: last.status, reason: last.reason }
      : last.status === "optimal" || last.status === "unbounded"
        ? {}
        : {
            status: "imprecise" as const,
            violations: [{ check: "gap" as const, message, amount: last.gap }],
          };
  const result = {
    ...first,
    ...solutionAt(model, x),
    ...ending,
    nodes,
    iterations: monitor.iterations,
  } as IntegerResult<Model>;
  addNamedTables(model, result);
  result.timeMs = monitor.elapsedMs();
  return result;
}
