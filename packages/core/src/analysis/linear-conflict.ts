/**
 * An irreducible infeasible set, by the deletion filter (Chinneck and Dravnieks 1991): drop each member
 * in turn, and put it back if the rest is feasible. Each Farkas proof on the way drops all that it does
 * not use. Every step rests on a checked proof: a feasible point for a member kept, Farkas for one dropped.
 */
import { findViolations } from "../certificate/verify";
import { concludeLinear } from "../linear/solve-linear";
import { withWarmSolver, type WarmSolver } from "../linear/warm-solver";
import { AT_LOWER, BASIC, type Basis } from "../model/basis";
import { findCrossedBound } from "../model/preconditions";
import type { Model } from "../model/problem";
import { pick } from "../numeric/pick";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";
import { findBoundsBehind } from "./bounds-behind";
import { withUnseen, type Conflict, type Finding } from "./conflict-finding";
import {
  compact,
  hasMember,
  membersOf,
  usedBy,
  without,
  withoutObjective,
  type Member,
} from "./subsystem";

/** Integrality is ignored. */
export function* findLinearConflict(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<Finding> {
  const crossedBound = findCrossedBound(model);
  if (crossedBound) {
    const kinds: Member["kind"][] =
      crossedBound.kind === "row" ? ["rows"] : ["lowerBounds", "upperBounds"];
    const members = kinds.map((kind) => ({ kind, index: crossedBound.index }));
    return { status: "infeasible", minimal: true, crossedBound, members };
  }
  // With its own objective, the model gets the status that `solve` gives it.
  const { result: own } = yield* concludeLinear(model, settings, monitor);
  const whole = withoutObjective(model);
  const decided =
    own.status === "imprecise" ? (yield* concludeLinear(whole, settings, monitor)).result : own;
  if (decided.status !== "infeasible" || !decided.farkas) {
    if (decided.status !== "imprecise" && "x" in decided) {
      return { status: "feasible", minimal: false, x: decided.x, members: [] };
    }
    const unproved = { minimal: false, members: membersOf(whole) };
    return decided.status === "stopped"
      ? { status: "stopped", reason: decided.reason, ...unproved }
      : { status: "imprecise", ...unproved };
  }

  const { system, rows, columns } = compact(narrow(whole, decided.farkas, settings));
  const first = { system, farkas: pick(decided.farkas, rows) };
  const last = yield* withWarmSolver((solver) => filter(first, solver, settings, monitor));
  const farkas = new Float64Array(model.rowLower.length);
  rows.forEach((row, place) => (farkas[row] = last.farkas[place]));
  const members = membersOf(last.system).map(({ kind, index }) => ({
    kind,
    index: (kind === "rows" ? rows : columns)[index],
  }));
  const { minimal, reason } = last;
  const used = [...farkas.keys()].filter((row) => farkas[row] !== 0);
  const finding: Finding = {
    status: "infeasible",
    minimal,
    ...(reason && { reason }),
    farkas,
    members,
  };
  return withUnseen(finding, findBoundsBehind(model, used));
}

interface Proved {
  system: Model;
  farkas: Float64Array;
}

function* filter(
  { system, farkas }: Proved,
  solver: WarmSolver,
  settings: Settings,
  monitor: Monitor,
): Resumable<Proved & Pick<Conflict, "minimal" | "reason">> {
  let basis: Basis = {
    columns: new Uint8Array(system.cost.length).fill(AT_LOWER),
    rows: new Uint8Array(system.rowLower.length).fill(BASIC),
  };
  // A member that rounding leaves undecided gets another turn if the set has shrunk since.
  for (let untried = membersOf(system); ;) {
    const undecided: Member[] = [];
    let hasShrunk = false;
    for (const member of untried) {
      if (!hasMember(system, member)) continue;
      if (monitor.wantsPause()) yield;
      const reason = monitor.stopReason();
      if (reason) return { system, farkas, minimal: false, reason };
      const rest = without(system, [member]);
      let conclusion = yield* solver.conclude(rest, { ...settings, basis }, monitor);
      // The last basis proves a near miss, and so may be too ill-conditioned to leave.
      if (conclusion.result.status === "imprecise")
        conclusion = yield* concludeLinear(rest, settings, monitor);
      const { result } = conclusion;
      basis = conclusion.basis;
      if (result.status === "stopped") {
        return { system, farkas, minimal: false, reason: result.reason };
      } else if (result.status === "infeasible" && result.farkas) {
        farkas = result.farkas;
        system = narrow(rest, farkas, settings);
        hasShrunk = true;
      } else if (result.status !== "optimal") {
        undecided.push(member);
      }
    }
    untried = undecided.filter((member) => hasMember(system, member));
    if (untried.length === 0 || !hasShrunk)
      return { system, farkas, minimal: untried.length === 0 };
  }
}

/** Drops what the proof does not use, unless the proof then fails its check. */
function narrow(system: Model, farkas: Float64Array, settings: Settings): Model {
  const used = usedBy(system, farkas);
  const holds = findViolations(used, { status: "infeasible", farkas }, settings).length === 0;
  return holds ? used : system;
}
