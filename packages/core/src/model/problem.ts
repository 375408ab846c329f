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
  /** 1 for each column that may be 0 as well as within its bounds. With `integer` it is semi-integer. */
  semiContinuous?: Uint8Array;
  sets?: readonly OrderedSet[];
  /** At most one a row. */
  indicators?: readonly Indicator[];
  /** Further costs, minimised one after the other among the optima. */
  tieBreakers?: readonly Float64Array[];
  name?: string;
  columnNames?: readonly string[];
  rowNames?: readonly string[];
  /** Set by a builder that has added helper variables and rows. Pass it on unchanged: it keeps them out of sight, and right. */
  roles?: { columns: Uint8Array; rows: Uint8Array };
}

/** A special ordered set. Of its columns at most one is not 0 (type 1), or at most two, which are neighbours (type 2). */
export interface OrderedSet {
  type: 1 | 2;
  columns: readonly number[];
  name?: string;
}

/** The row need hold only where a binary column has this value. */
export interface Indicator {
  row: number;
  column: number;
  value: 0 | 1;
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
  /** The constraint need hold only where this binary variable has this value, by default 1. */
  readonly indicator?: { readonly variable: string; readonly value?: number };
}

/** A special ordered set: at most one of its variables is not 0 (type 1), or at most two neighbours (type 2). */
export interface VariableSet {
  readonly type: number;
  readonly variables: readonly string[];
}

export interface Variable {
  /** Default 0. Give `-Infinity` for a variable that may be negative. */
  readonly min?: number;
  /** Default `Infinity`. */
  readonly max?: number;
  readonly integer?: boolean;
  /** Short for `integer` with a `min` of 0 and a `max` of 1. */
  readonly binary?: boolean;
  /** It may be 0 as well as from `min` to `max`. */
  readonly semiContinuous?: boolean;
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
  readonly sets?: Readonly<Record<string, VariableSet>>;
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

/** The *special* constraints: semi-continuous variables, ordered sets and indicators. */
export function hasSpecials({ semiContinuous, sets, indicators }: Model): boolean {
  return !!(semiContinuous?.includes(1) || sets?.length || indicators?.length);
}

/** False for a linear program. */
export function needsSearch(model: Model): boolean {
  return hasIntegers(model) || hasSpecials(model);
}
