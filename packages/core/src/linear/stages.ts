/** Several objectives in order: each is optimised among the optima of those before it. */
import { BASIC, type Basis } from "../model/basis";
import { EditableModel } from "../model/editing/editable-model";
import { objectiveAt } from "../model/evaluation";
import { senseSign, type Model } from "../model/problem";
import type { Result } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { restrictToOptima } from "./optimal-face";
import { solveLinear } from "./solve-linear";

export interface Goal extends Pick<Model, "sense" | "cost" | "offset"> {
  /** Later goals may worsen this one by the larger of `absolute` and `relative` × |its optimum|. */
  absolute?: number;
  relative?: number;
}

/** One of several solves. `verify(model, result)` checks it. In an outcome that is `bySearch`, `result` is an `IntegerResult`. */
export interface Stage {
  model: Model;
  result: LinearResult<Model>;
}

/** One stage a goal, up to the first that has no optimum. */
export function* solveStages(
  first: Model,
  goals: readonly Goal[],
  settings: Settings,
  monitor: Monitor,
): Resumable<Stage[]> {
  const stages: Stage[] = [];
  let feasibleSet: Model = { ...first, tieBreakers: undefined };
  let { basis } = settings;
  for (const { sense, cost, offset, absolute = 0, relative = 0 } of goals) {
    const model = { ...feasibleSet, sense, cost, offset };
    const result = (yield* solveLinear(
      model,
      { ...settings, basis },
      monitor,
    )) as LinearResult<Model>;
    stages.push({ model, result });
    if (result.status !== "optimal" || stages.length === goals.length) break;
    const allowance = Math.max(absolute, relative * Math.abs(result.objective));
    if (allowance === 0) {
      feasibleSet = restrictToOptima(model, result);
      basis = result.basis;
    } else {
      const worst = result.objective + senseSign(model) * allowance;
      feasibleSet = withObjectiveRow(model, worst, stages.length);
      basis = withBasicRow(result.basis);
    }
  }
  return stages;
}

/**
 * The status of the whole. A later stage starts from a feasible point and must keep the earlier
 * optima, so where it does neither, rounding is at fault.
 */
export function judgeStages(
  stages: readonly { model: Model; result: Result<Model> }[],
  goals: readonly Goal[],
  { optimalityTolerance }: Settings,
): LinearResult["status"] {
  const { result: last } = stages[stages.length - 1];
  if (last.status === "infeasible" && stages.length > 1) return "imprecise";
  if (last.status !== "optimal") return last.status;
  const keepsOptima = stages.every(({ model, result }, place) => {
    const { absolute = 0, relative = 0 } = goals[place];
    const best = result.status === "optimal" ? result.objective : NaN;
    const loss = senseSign(model) * (objectiveAt(model, last.x) - best);
    const allowance = Math.max(absolute, relative * Math.abs(best));
    return loss <= allowance + optimalityTolerance * (1 + Math.abs(best));
  });
  return keepsOptima ? "optimal" : "imprecise";
}

/** Adds the row "the objective is no worse than `worst`". */
export function withObjectiveRow(model: Model, worst: number, rank: number): Model {
  const editable = new EditableModel(model);
  let name = `objective ${rank}`;
  while (model.rowNames?.includes(name)) name += "'";
  const bound = worst - model.offset;
  const row =
    model.sense === "maximize"
      ? editable.addRow(bound, Infinity, name)
      : editable.addRow(-Infinity, bound, name);
  model.cost.forEach((cost, column) => {
    editable.setCoefficient(row, column, cost);
  });
  return editable.snapshot().model;
}

function withBasicRow({ columns, rows }: Basis): Basis {
  return { columns, rows: Uint8Array.from([...rows, BASIC]) };
}
