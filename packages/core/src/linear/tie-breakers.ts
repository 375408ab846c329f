import { BASIC } from "../model/basis";
import type { Model } from "../model/problem";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { LinearResult, StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { conclude } from "./conclude";
import { measure } from "./pipeline";
import { solveStages, type Goal } from "./stages";

/**
 * Solves a model, and then its `tieBreakers`. Their pivots change no price of the model's own
 * objective, so the first stage's duals prove the last stage's point.
 */
export function* solveWithTieBreakers(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<LinearResult> {
  const ties = (model.tieBreakers ?? []).map((cost): Goal => ({
    sense: "minimize",
    cost,
    offset: 0,
  }));
  const stages = yield* solveStages(model, [model, ...ties], settings, monitor);
  const [{ result: first }] = stages;
  if (first.status !== "optimal") return first;

  let { x, basis } = first;
  let end: { status: "optimal" | "failed" } | { status: "stopped"; reason: StopReason } = first;
  for (const { model: face, result } of stages.slice(1)) {
    if (result.status === "stopped") end = result;
    else if (result.status === "optimal") {
      // A line that the face has fixed keeps the side that it had before.
      const keepSides = (
        now: Uint8Array,
        before: Uint8Array,
        lower: Float64Array,
        upper: Float64Array,
      ) =>
        now.map((status, line) =>
          status !== BASIC && before[line] !== BASIC && lower[line] === upper[line]
            ? before[line]
            : status,
        );
      x = result.x;
      basis = {
        columns: keepSides(result.basis.columns, basis.columns, face.columnLower, face.columnUpper),
        rows: keepSides(result.basis.rows, basis.rows, face.rowLower, face.rowUpper),
      };
    } else if (result.status !== "unbounded") end = { status: "failed" };
  }
  const outcome = { ...end, method: first.method, x, y: first.y, basis };
  return measure(model, conclude(model, outcome, settings).result, monitor);
}
