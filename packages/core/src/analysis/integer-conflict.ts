/**
 * The deletion filter with a search for each trial (Guieu and Chinneck 1999). Members go in halves, so k of n take about
 * k log n searches. Rows and sets go before bounds, without which a search may never end. Integrality is never dropped.
 */
import { solveIntegerModel } from "../integer/solve-integer";
import { hasSpecials, type Model } from "../model/problem";
import { isHelper } from "../model/roles";
import type { IntegerResult } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import type { SearchTechnique, Settings } from "../run/options";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { findBoundsBehind, followHelpers } from "./bounds-behind";
import { withUnseen, type Finding } from "./conflict-finding";
import { findLinearConflict } from "./linear-conflict";
import { membersOf, without, type Member } from "./subsystem";

/** By default a trial may take so many nodes, and this multiple of those that the whole model took. */
const TRIAL_NODES = 2000;
const TRIAL_FACTOR = 10;

type Proof = Pick<Finding, "farkas" | "crossedBound">;

export function* findIntegerConflict(
  model: Model,
  settings: Settings,
  monitor: Monitor,
): Resumable<Finding> {
  const whole: Model = {
    ...model,
    cost: model.cost.map(() => 0),
    tieBreakers: undefined,
    columnNames: undefined,
    rowNames: undefined,
  };
  const first = yield* solveIntegerModel(whole, settings, monitor);
  if (first.status !== "infeasible") {
    if (first.x) return { status: "feasible", minimal: false, x: first.x, members: [] };
    const unproved = { minimal: false, members: membersOf(whole) };
    return first.status === "stopped"
      ? { status: "stopped", reason: first.reason, ...unproved }
      : { status: "imprecise", ...unproved };
  }

  const nodeLimit =
    settings.nodeLimit < Infinity ? settings.nodeLimit : TRIAL_NODES + TRIAL_FACTOR * first.nodes;
  const filter = new Filter(whole, first, { ...settings, nodeLimit }, monitor);
  // The relaxation's conflict, if it has one, is a far cheaper way to most of the end.
  if ((first.farkas ?? first.crossedBound) && !hasSpecials(model)) {
    const relaxed = yield* findLinearConflict(whole, settings, monitor);
    if (relaxed.status === "infeasible") filter.keepOnly(relaxed);
  }
  yield* filter.thin(membersOf(filter.system).filter((member) => !isBound(member)));
  const rows = membersOf(filter.system).flatMap(({ kind, index }) =>
    kind === "rows" ? index : [],
  );
  const reached = followHelpers(model, rows);
  yield* filter.dropHelpersBeyond(reached.rows);
  // An indicator stays binary, so its bounds are no members.
  const indicators = new Set(model.indicators?.map(({ column }) => column));
  const isMember = (member: Member) => !isBound(member) || !indicators.has(member.index);
  const bounds = membersOf(filter.system).filter((member) => isBound(member) && isMember(member));
  yield* filter.thin(bounds.filter(({ index }) => !reached.columns.has(index)));
  yield* filter.thin(bounds.filter(({ index }) => reached.columns.has(index)));

  const { proof, isMinimal, reason } = filter;
  const finding: Finding = {
    status: "infeasible",
    minimal: isMinimal && !reason,
    ...(reason && { reason }),
    ...(proof.farkas
      ? { farkas: proof.farkas }
      : proof.crossedBound
        ? { crossedBound: proof.crossedBound }
        : { bySearch: true }),
    members: membersOf(filter.system).filter(isMember),
  };
  return withUnseen(finding, findBoundsBehind(model, [...reached.rows]));
}

function isBound({ kind }: Member): boolean {
  return kind === "lowerBounds" || kind === "upperBounds";
}

/** Holds a system that is known to be infeasible. */
class Filter {
  isMinimal = true;
  reason: StopReason | undefined = undefined;

  constructor(
    public system: Model,
    public proof: Proof,
    private readonly settings: Settings,
    private readonly monitor: Monitor,
  ) {}

  keepOnly(conflict: Finding): void {
    const key = ({ kind, index }: Member) => `${kind} ${index}`;
    const kept = new Set(conflict.members.map(key));
    this.system = without(
      this.system,
      membersOf(this.system).filter((member) => !kept.has(key(member))),
    );
    this.proof = conflict;
  }

  /** Drops as many of `members` as can go. */
  *thin(members: readonly Member[]): Resumable<void> {
    if (members.length === 0 || this.reason) return;
    const status = yield* this.tryWithout(members);
    if (status === "infeasible") return;
    if (members.length === 1) {
      this.isMinimal &&= status === "optimal";
      return;
    }
    const half = members.length >> 1;
    yield* this.thin(members.slice(0, half));
    yield* this.thin(members.slice(half));
  }

  /** The big M of a helper that no member uses would still stand in for a bound. If such rows cannot go, they count as `reached`. */
  *dropHelpersBeyond(reached: Set<number>): Resumable<void> {
    const { system } = this;
    const idle = [...system.rowLower.keys()].filter(
      (row) => isHelper(system, "row", row) && !reached.has(row),
    );
    if (
      idle.length > 0 &&
      (yield* this.tryWithout(idle.map((index) => ({ kind: "rows", index })))) !== "infeasible"
    )
      for (const row of idle) reached.add(row);
  }

  private *tryWithout(members: readonly Member[]): Resumable<IntegerResult["status"]> {
    const { monitor } = this;
    if (yield* monitor.pause()) {
      this.reason = monitor.stopReason();
      return "stopped";
    }
    const rest = without(this.system, members);
    // Without bounds a search may be endless, and its nogoods then only pile up.
    const unused: SearchTechnique[] = members.some(isBound) ? ["conflicts", "fixAndPropagate"] : [];
    const result = yield* solveIntegerModel(rest, { ...this.settings, without: unused }, monitor);
    if (result.status === "infeasible") [this.system, this.proof] = [rest, result];
    if (result.status === "stopped") this.reason = monitor.stopReason();
    return result.status;
  }
}
