import type { Model, Problem } from "../model/problem";
import type { Reference } from "../model/reference";
import type {
  ByName,
  ConstraintValue,
  LinearResult,
  Statistics,
  StopReason,
  VariableValue,
  Violation,
} from "./result";

/** What the search has established. Unlike a linear program's proof, `verify` cannot check it. */
export interface SearchStatistics {
  nodes: number;
  /** No solution has a better objective than this. Infinite where nothing is known, or none exists. */
  bound: number;
  /** |objective − bound| ÷ |objective|; `Infinity` without a solution. */
  gap: number;
}

/** What became of the option `initial`. */
export interface StartReport {
  /**
   * `"used"`: the first solution has the given values, or their integers and better continuous ones. `"repaired"`: they
   * are part of no solution that was found, but one near them was. `"unused"`: neither was found.
   */
  status: "used" | "repaired" | "unused";
  /** What the given values break by themselves. */
  violations: Violation[];
}

/** A point that meets every constraint, with exact whole numbers in its integer variables. */
export type IntegerSolution<Given = Problem> = {
  objective: number;
  x: Float64Array;
  activities: Float64Array;
} & ByName<
  Given,
  VariableValue & { reducedCost?: undefined },
  ConstraintValue & { dual?: undefined }
>;

/**
 * The outcome of a model with integer variables. `verify` proves only that its `x` is feasible: that it
 * is optimal, or that no `x` exists, rests on the search. It has no duals and no basis.
 */
export type IntegerResult<Given = Problem> = Statistics &
  SearchStatistics & {
    y?: undefined;
    reducedCosts?: undefined;
    basis?: undefined;
    relaxed?: undefined;
    /** Where the option `initial` gave some values. */
    initial?: StartReport;
  } & (
    | ({ status: "optimal" } & IntegerSolution<Given>)
    /** Holds a proof only where even the relaxation is infeasible. Otherwise `infeasibility` is 0. */
    | {
        status: "infeasible";
        farkas?: Float64Array;
        crossedBound?: Reference;
        infeasibility?: number;
      }
    /** `ray` is the relaxation's. As its entries are fractions, some multiple of it keeps `x` whole. */
    | ({ status: "unbounded"; ray: Float64Array } & Omit<
        IntegerSolution<Given>,
        "objective" | "activities"
      >)
    | ({ status: "stopped"; reason: StopReason } & Partial<IntegerSolution<Given>>)
    /** Rounding errors left part of the search undecided. `bound` allows for that part. */
    | ({ status: "imprecise"; violations: Violation[] } & Partial<IntegerSolution<Given>>)
  );

type FlagsOf<Each> = Each extends object
  ? Extract<keyof Each, "integer" | "binary" | "semiContinuous">
  : never;
type VariablesOf<Given> = Given extends { variables?: infer Table }
  ? NonNullable<Table>[keyof NonNullable<Table>]
  : never;

/**
 * The outcome of a solve. Plain data, with vectors in the order of the user's model.
 * Where the problem's type allows integer variables, `nodes === undefined` tells a `LinearResult`.
 */
export type Result<Given = Problem> =
  | LinearResult<Given>
  | (Given extends Model
      ? IntegerResult<Given>
      : [FlagsOf<VariablesOf<Given>> | Extract<keyof Given, "sets">] extends [never]
        ? never
        : IntegerResult<Given>);

type SetFlags<Each> = Each extends { integer: true } | { binary: true } | { semiContinuous: true }
  ? true
  : never;

/** True for a builder, and for a named problem whose type shows that it is no linear program. */
export type IsSearched<Given> = Given extends { read: unknown } | { sets: object }
  ? true
  : [SetFlags<VariablesOf<Given>>] extends [never]
    ? false
    : true;
