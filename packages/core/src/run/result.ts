import type { Basis } from "../model/basis";
import type { ConstraintName, Model, NamedModel, Problem, VariableName } from "../model/problem";
import type { Reference } from "../model/reference";
import type { Method } from "./options";

export interface VariableValue {
  value: number;
}

export interface VariableResult extends VariableValue {
  reducedCost: number;
}

export interface ConstraintValue {
  activity: number;
  /** The distance from the activity to the nearer bound; `Infinity` if there is none. */
  slack: number;
}

export interface ConstraintResult extends ConstraintValue {
  dual: number;
}

/** `variables` and `constraints` by name, where the problem has names. */
export type ByName<Given, OfVariable, OfConstraint> = Given extends NamedModel
  ? { variables: Record<string, OfVariable>; constraints: Record<string, OfConstraint> }
  : Given extends Model
    ? { variables?: Record<string, OfVariable>; constraints?: Record<string, OfConstraint> }
    : {
        variables: Record<VariableName<Given>, OfVariable>;
        constraints: Record<ConstraintName<Given>, OfConstraint>;
      };

/** What every result holds. */
export interface Statistics {
  iterations: number;
  method: Method;
  /** Time spent solving. Time spent paused between steps does not count. */
  timeMs: number;
}

/** One way in which a proof fails. */
export interface Violation {
  check: "shape" | "primal" | "dual" | "gap" | "reported" | "farkas" | "ray" | "integer";
  message: string;
  /** The size of the error; `Infinity` where it has none. */
  amount: number;
  at?: Reference;
}

/** Proof: `x` is feasible, `y` is dual feasible, and the gap between them is zero. */
export type OptimalResult<Given = Problem> = Statistics & {
  status: "optimal";
  objective: number;
  x: Float64Array;
  /** The change in the objective per unit rise of each row's active bound. */
  y: Float64Array;
  /** `cost − Aᵀy`. */
  reducedCosts: Float64Array;
  /** `Ax`. */
  activities: Float64Array;
  basis: Basis;
} & ByName<Given, VariableResult, ConstraintResult>;

/** Holds one of two proofs, `farkas` or `crossedBound`. */
export type InfeasibleResult = Statistics & {
  status: "infeasible";
  /**
   * A multiplier for each constraint, such that their sum cannot hold: the least `farkas·r` over the
   * row bounds exceeds the greatest `(Aᵀfarkas)·x` over the column bounds.
   */
  farkas?: Float64Array;
  /** A row or column whose lower bound exceeds its upper. */
  crossedBound?: Reference;
  /**
   * By how much the model misses: at every point, the violations add up to at least this. The proof
   * shows it, and the true least may be more. Only a result stored by release 0.1.0 lacks it.
   */
  infeasibility?: number;
};

/** Proof: `x` is feasible, and `ray` keeps it feasible and improves the objective. */
export type UnboundedResult<Given = Problem> = Statistics & {
  status: "unbounded";
  x: Float64Array;
  ray: Float64Array;
} & ByName<Given, VariableValue, ConstraintValue>;

/** `"interrupted"` follows a call of `SolveRun.stop`, such as Ctrl-C on the command line. */
export type StopReason = "timeLimit" | "iterationLimit" | "nodeLimit" | "cycling" | "interrupted";

/** Claims no proof. */
export type StoppedResult<Given = Problem> = Statistics & {
  status: "stopped";
  reason: StopReason;
  /** Pass it as the `basis` option to resume. */
  basis: Basis;
  /** A feasible point, if the solve had one. */
  x?: Float64Array;
  objective?: number;
  /** For `"cycling"`: the basic columns and rows of each basis on the cycle. */
  cycle?: Reference[][];
} & Partial<ByName<Given, VariableValue, ConstraintValue>>;

/** The answer failed its check, and recovery did not mend it. Nothing here is proved. */
export type ImpreciseResult<Given = Problem> = Statistics & {
  status: "imprecise";
  /** The best point reached. It may be infeasible. */
  x: Float64Array;
  objective: number;
  basis: Basis;
  violations: Violation[];
} & ByName<Given, VariableValue, ConstraintValue>;

/** The outcome of a linear program, or of a relaxation. */
export type LinearResult<Given = Problem> = (
  | OptimalResult<Given>
  | InfeasibleResult
  | UnboundedResult<Given>
  | StoppedResult<Given>
  | ImpreciseResult<Given>
) & {
  /** Set where `relax` made the solve ignore integer variables, so that `verify` does too. */
  relaxed?: true;
  nodes?: undefined;
  bound?: undefined;
  gap?: undefined;
  initial?: undefined;
};
