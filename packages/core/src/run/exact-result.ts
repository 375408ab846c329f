import type { Basis } from "../model/basis";
import type { Problem } from "../model/problem";
import type { Reference } from "../model/reference";
import type { Fraction } from "../rational/fraction";
import type { IntegerProof } from "./integer-proof";
import type { ByName, StopReason } from "./result";

/** What every exact result holds. */
export interface ExactStatistics {
  /** All pivots, in floating point and in fractions. */
  iterations: number;
  /** Those of them that were made in fractions. */
  exactIterations: number;
  method: "exact";
  timeMs: number;
}

/** What only the exact result of an integer model holds. */
export interface ExactSearch<Value = Fraction> {
  /** The linear programs solved for the proof. */
  nodes?: number;
  /** No solution has a better objective. Absent where there is no solution, or a stop came before any bound. */
  bound?: Value;
  /** Of `bound`, or of infeasibility. It has no steps where the model is unbounded. */
  proof?: IntegerProof;
}

export interface ExactVariableValue<Value> {
  value: Value;
}

export interface ExactConstraintValue<Value> {
  activity: Value;
  /** The distance from the activity to the nearer bound; absent if there is none. */
  slack?: Value;
}

type PointByName<Given, Value> = ByName<
  Given,
  ExactVariableValue<Value>,
  ExactConstraintValue<Value>
>;

/**
 * The statuses and proofs of a `Result`, with each number held as a `Value`. For an integer model, `y`, `reducedCosts`
 * and `basis` are those of the linear program that is left when the integer variables are fixed.
 */
export type ExactConclusion<Given = Problem, Value = Fraction, Statuses = Basis> =
  | ({
      status: "optimal";
      objective: Value;
      x: Value[];
      y: Value[];
      reducedCosts: Value[];
      activities: Value[];
      basis: Statuses;
    } & ByName<
      Given,
      ExactVariableValue<Value> & { reducedCost: Value },
      ExactConstraintValue<Value> & { dual: Value }
    >)
  | { status: "infeasible"; farkas?: Value[]; crossedBound?: Reference; infeasibility?: Value }
  | ({ status: "unbounded"; x: Value[]; ray: Value[] } & PointByName<Given, Value>)
  | ({
      status: "stopped";
      reason: StopReason;
      /** Pass it as the `basis` option to resume. */
      basis: Statuses;
      /** A feasible point, if the iteration limit stopped the solve at one; for an integer model, the best solution. */
      x?: Value[];
      objective?: Value;
    } & Partial<PointByName<Given, Value>>);

/** The outcome of an exact solve: a `Result` in fractions, which is never `"imprecise"`. */
export type ExactResult<Given = Problem> = ExactStatistics & ExactSearch & ExactConclusion<Given>;

/** An exact result as JSON data: fractions are texts such as `"-3/4"`. It survives structured cloning. */
export type ExactResultJson<Given = Problem> = {
  /** 2 for an integer model, and otherwise 1. */
  formatVersion: 1 | 2;
} & ExactStatistics &
  ExactSearch<string> &
  ExactConclusion<Given, string, { columns: number[]; rows: number[] }>;
