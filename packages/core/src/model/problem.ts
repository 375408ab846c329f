import type { SparseMatrix } from "../sparse/matrix";

export type Sense = "minimize" | "maximize";

/**
 * Optimise `cost·x + offset` subject to `rowLower <= Ax <= rowUpper` and
 * `columnLower <= x <= columnUpper`. Plain data that can be cloned and transferred.
 * A missing bound is `-Infinity` or `Infinity`.
 */
export interface Model {
  sense: Sense;
  offset: number;
  cost: Float64Array;
  columnLower: Float64Array;
  columnUpper: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  /** A, by column. A column's rows may come in any order, each at most once. */
  matrix: SparseMatrix;
  /** 1 for each column that must be a whole number. */
  integer?: Uint8Array;
  /** Further costs, minimised one after the other among the optima. */
  tieBreakers?: readonly Float64Array[];
  name?: string;
  columnNames?: readonly string[];
  rowNames?: readonly string[];
  /** Set by a builder that has added helper variables and rows. Pass it on unchanged: it keeps them out of sight, and right. */
  roles?: { columns: Uint8Array; rows: Uint8Array };
}

/** A model that has its names, so that its results can be read by name. */
export interface NamedModel extends Model {
  columnNames: readonly string[];
  rowNames: readonly string[];
}

/** Coefficients by variable name. */
export type Terms = Readonly<Record<string, number>>;

/** Bounds on a sum of terms: give `min`, `max`, both, or `equal`. */
export interface Constraint {
  readonly terms: Terms;
  readonly min?: number;
  readonly max?: number;
  readonly equal?: number;
}

export interface Variable {
  /** Default 0. Give `-Infinity` for a variable that may be negative. */
  readonly min?: number;
  /** Default `Infinity`. */
  readonly max?: number;
  readonly integer?: boolean;
  /** Short for `integer` with a `min` of 0 and a `max` of 1. */
  readonly binary?: boolean;
}

/**
 * A problem written with names. Its columns are the variables in order of first mention:
 * in `objective`, then `constraints`, then `variables`.
 */
export interface NamedProblem {
  readonly name?: string;
  /** Default `"minimize"`. */
  readonly sense?: Sense;
  /** Leave it out to ask for any feasible point. */
  readonly objective?: Terms;
  /** A constant added to the objective. */
  readonly offset?: number;
  /** Further costs, minimised one after the other among the optima. */
  readonly tieBreakers?: readonly Terms[];
  readonly constraints?: Readonly<Record<string, Constraint>>;
  /** Needed only for variables that are not continuous from 0 to `Infinity`. */
  readonly variables?: Readonly<Record<string, Variable>>;
}

export type Problem = NamedProblem | Model;

type KeysOf<Value> = Value extends object ? `${Extract<keyof Value, string | number>}` : never;
type Field<Value, Key extends string> = Value extends object
  ? Key extends keyof Value
    ? Value[Key]
    : never
  : never;
type ValuesOf<Value> = Value extends object ? Value[keyof Value] : never;

/** The names of a problem's variables, as far as its type tells. */
export type VariableName<Given> = KeysOf<
  | Field<Given, "objective">
  | Field<Given, "variables">
  | Field<ValuesOf<Field<Given, "constraints">>, "terms">
>;

/** The names of a problem's constraints, as far as its type tells. */
export type ConstraintName<Given> = KeysOf<Field<Given, "constraints">>;

/** Multiplying the costs by this turns the model into a minimisation. */
export function senseSign(model: Model): 1 | -1 {
  return model.sense === "maximize" ? -1 : 1;
}

export function hasIntegers(model: Model): model is Model & { integer: Uint8Array } {
  return model.integer?.includes(1) ?? false;
}
