/**
 * A point of the search carries residue: what tolerances, eased cuts and presolve have left in its
 * continuous columns. So its integers are fixed and the rest is solved again on the user's own model.
 */
import { cleanPoint } from "../linear/proof-cleaning";
import { concludeLinear } from "../linear/solve-linear";
import { objectiveAt } from "../model/evaluation";
import { findCrossedBound } from "../model/preconditions";
import { senseSign } from "../model/problem";
import type { Resumable } from "../run/resumable";
import { withKnownRows, withShutGates } from "./conditions";
import type { Scoreboard } from "./scoreboard";

/** "undecided" means that rounding errors or a limit prevented an answer. */
export type Completion = "feasible" | "infeasible" | "undecided";

/**
 * Offers the best point of the user's model that has the whole numbers nearest to `x`, which it rounds in
 * place.
 */
export function* offerCompletion(scoreboard: Scoreboard, x: Float64Array): Resumable<Completion> {
  const { model, conditions } = scoreboard;
  const { lazy } = conditions;
  for (;;) {
    const rowCount = lazy?.known().length;
    const [completion, point] = yield* complete(scoreboard, x);
    if (!point) return completion;
    // The user sees only what would be the best so far.
    if (lazy && senseSign(model) * objectiveAt(model, point) > scoreboard.cutoff) return completion;
    const isAdmitted = lazy ? yield* lazy.admits(point) : true;
    if (isAdmitted) return scoreboard.accept(point) ? completion : "undecided";
    if (isAdmitted === undefined) return "undecided";
    if (!model.integer.includes(0)) return "infeasible";
    if (lazy?.known().length === rowCount) return "undecided";
  }
}

function* complete(
  scoreboard: Scoreboard,
  x: Float64Array,
): Resumable<[Completion, Float64Array?]> {
  const { model, settings, monitor, conditions } = scoreboard;
  monitor.work += 6 * (model.matrix.index.length + x.length) + 2000;
  if (!model.integer.includes(0))
    return scoreboard.isSolution(x) ? ["feasible", x] : ["infeasible"];
  if (scoreboard.isInner && !conditions.lazy && scoreboard.isSolution(x)) return ["feasible", x];
  monitor.work += 40 * model.matrix.index.length + 30_000;
  // Not by `round`, which would move an integer that breaks a gate.
  const fixed = (bounds: Float64Array) =>
    bounds.map((bound, column) =>
      model.integer[column] === 1
        ? Math.min(
            Math.max(Math.round(x[column]), model.columnLower[column]),
            model.columnUpper[column],
          ) + 0
        : bound,
    );
  const held = {
    ...model,
    columnLower: fixed(model.columnLower),
    columnUpper: fixed(model.columnUpper),
  };
  const rest = withKnownRows(withShutGates(held, conditions.gates), conditions.lazy);
  if (findCrossedBound(rest)) return ["infeasible"];
  const audit = { onRecovery: settings.audit?.onRecovery };
  const { result } = yield* concludeLinear(rest, { ...settings, audit }, monitor);
  if (result.status === "infeasible") return ["infeasible"];
  if (result.status === "optimal") return ["feasible", cleanPoint(rest, result.x)];
  return scoreboard.isSolution(x) ? ["undecided", x] : ["undecided"];
}
