/** A solve ends in three steps: a method has an *outcome*, its check gives a *conclusion*, and statistics complete the *result*. */
import type { Basis } from "../model/basis";
import type { Model } from "../model/problem";
import type { Reference } from "../model/reference";
import type { Method } from "./options";
import type { LinearResult, StopReason } from "./result";

/**
 * What a method claims about the model that it was given, in that model's units and sense.
 * Nothing is checked yet. `x` is its last point, feasible or not. Duals in `y` help postsolve to restore a
 * basis to go on from, even where they prove nothing.
 */
export type Outcome = { method: Method; x: Float64Array; y?: Float64Array; basis?: Basis } & (
  | { status: "optimal"; y: Float64Array }
  | { status: "infeasible"; farkas: Float64Array }
  | { status: "unbounded"; ray: Float64Array }
  | { status: "stopped"; reason: StopReason; cycle?: Reference[][] }
  /** The rest is, by design, left to the sparse engine on the user's model: as a rule, a proof that there is no optimum. Without a basis it starts afresh. */
  | { status: "handedOver" }
  /** Rounding errors kept the method from any claim. */
  | { status: "failed" }
);

/** An outcome that can be postsolved and concluded, since it has a basis. */
export type BasicOutcome = Outcome & { basis: Basis };

/** A result that still lacks its count of pivots, its time and its tables by name. */
export type Unmeasured<Each> = Each extends unknown ? Omit<Each, "iterations" | "timeMs"> : never;

/** An outcome that has been checked on the user's model. */
export interface Conclusion {
  result: Unmeasured<LinearResult<Model>>;
  /** Where the method ended, whatever the status. */
  basis: Basis;
}
