/**
 * A point of the search carries residue: what tolerances, eased cuts and presolve have left in its
 * continuous columns. So its integers are fixed and the rest is solved again on the user's own model.
 */
import { concludeLinear } from "../linear/solve-linear";
import type { Resumable } from "../run/resumable";
import type { Scoreboard } from "./scoreboard";

/** "undecided" means that rounding errors or a limit prevented an answer. */
export type Completion = "feasible" | "infeasible" | "undecided";

/**
 * Offers the best point of the user's model that has the whole numbers nearest to `x`, which it rounds in
 * place.
 */
export function* offerCompletion(scoreboard: Scoreboard, x: Float64Array): Resumable<Completion> {
  const { model, settings, monitor } = scoreboard;
  monitor.work += 6 * (model.matrix.index.length + x.length) + 2000;
  if (!model.integer.includes(0)) return scoreboard.offer(x) ? "feasible" : "infeasible";
  if (scoreboard.isInner && scoreboard.offer(x)) return "feasible";
  monitor.work += 40 * model.matrix.index.length + 30_000;
  scoreboard.round(x);
  const fixed = (bounds: Float64Array) =>
    bounds.map((bound, column) => (model.integer[column] === 1 ? x[column] : bound));
  const rest = {
    ...model,
    columnLower: fixed(model.columnLower),
    columnUpper: fixed(model.columnUpper),
  };
  const audit = { onRecovery: settings.audit?.onRecovery };
  const { result } = yield* concludeLinear(rest, { ...settings, audit }, monitor);
  if (result.status === "infeasible") return "infeasible";
  if (result.status === "optimal") return scoreboard.accept(result.x) ? "feasible" : "undecided";
  scoreboard.offer(x);
  return "undecided";
}
