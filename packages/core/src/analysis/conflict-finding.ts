import type { Reference } from "../model/reference";
import type { StopReason } from "../run/result";
import type { Member } from "./subsystem";

/** Constraints, and bounds of variables. */
export interface ConflictMembers<Each> {
  rows: Each[];
  lowerBounds: Each[];
  upperBounds: Each[];
  /** Only where the model has ordered sets. */
  sets?: Each[];
}

/** A set of constraints and bounds that cannot all hold, by index in ascending order. Plain data. */
export interface Conflict extends ConflictMembers<number> {
  /**
   * `"infeasible"`: the set is proved infeasible. `"feasible"`: the model is, and the set is empty.
   * `"stopped"` and `"imprecise"`: neither is proved, and the set is still the whole model.
   */
  status: "infeasible" | "feasible" | "stopped" | "imprecise";
  /** True if the set is proved feasible without any one member. */
  minimal: boolean;
  /** The limit that ended the search early. */
  reason?: StopReason;
  /** The members' names, where the model has names. */
  names?: ConflictMembers<string>;
  /** The proof: a multiplier for each row of the model, which uses only the members. */
  farkas?: Float64Array;
  /** The proof instead, where a lower bound exceeds its upper. */
  crossedBound?: Reference;
  /** Set where there is no proof, since only a search shows that the members leave no solution in whole numbers. */
  bySearch?: true;
  /** A feasible point, for `"feasible"`. */
  x?: Float64Array;
  iterations: number;
  timeMs: number;
}

export type Finding = Omit<Conflict, Member["kind"] | "names" | "iterations" | "timeMs"> & {
  members: Member[];
};

/** Adds the members that the others rely on unseen. That they are needed is then not proved. */
export function withUnseen(finding: Finding, relied: readonly Member[]): Finding {
  const listed = new Set(finding.members.map(({ kind, index }) => `${kind} ${index}`));
  const unseen = relied.filter(({ kind, index }) => !listed.has(`${kind} ${index}`));
  if (unseen.length === 0) return finding;
  const members = [...finding.members, ...unseen].sort((one, other) => one.index - other.index);
  return { ...finding, minimal: false, members };
}
