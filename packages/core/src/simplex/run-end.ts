import type { StopReason } from "../run/result";

/** How a run of the dual or the primal method ended, for its working bounds and costs. */
export type RunEnd =
  | { status: "optimal" }
  /** The rows combined by B⁻ᵀ × `weights`, which are by position, contradict the bounds: if `excess` is positive, by that much beyond doubt. */
  | { status: "infeasible"; weights: Float64Array; excess: number }
  /** Nothing stops `variable` from moving in `direction`. */
  | { status: "unbounded"; variable: number; direction: number }
  | { status: "stopped"; reason: StopReason }
  /** A limit that the caller set on this run was reached. */
  | { status: "limit" }
  | { status: "failed" };

/** Why the loop of pivots must be left. After all but a stop or a limit, a rebuild comes first. */
export type Interruption =
  | "possiblyOptimal"
  | "possiblyInfeasible"
  | "possiblyUnbounded"
  | "wornFactors"
  | "unstablePivot"
  | "stalled"
  | "cycled"
  | "limit"
  | "stopped";
