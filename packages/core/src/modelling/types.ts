/** What users see of the builder. */
import type { NamedModel, Terms, Variable } from "../model/problem";

/** Wherever an expression goes, a number does too. */
export type Operand = Expression | number;

/**
 * A linear expression. It never changes, and repeated terms add up. JavaScript's operators throw on it;
 * `String` gives its algebra.
 */
export interface Expression {
  plus(...others: Operand[]): Expression;
  minus(...others: Operand[]): Expression;
  times(factor: number): Expression;
  atMost(limit: Operand): Relation;
  atLeast(limit: Operand): Relation;
  equals(other: Operand): Relation;
  between(least: Operand, most: Operand): Relation;
  /**
   * Its coefficients by name, as a session or `solveInOrder` takes them.
   * @throws {ModelError} if it has a constant, or holds `abs`, `max`, `min` or `piecewise`.
   */
  terms(): Terms;
}

export interface VariableHandle extends Expression {
  /** As in results, sessions and files. */
  readonly name: string;
  /** For a binary: 1 minus it. */
  not(): Expression;
}

/** What a constraint asks for. It has no effect until it is given to `constraint` or `constraints`. */
export interface Relation {
  readonly kind: "relation";
}

export interface ConstraintHandle {
  readonly kind: "constraint";
  /** As in results, sessions and files. */
  readonly name: string;
}

export interface ConstraintOptions {
  /** Makes the row soft: each unit by which it is broken worsens the objective by this. `Infinity` keeps it hard. */
  readonly penalty?: number;
  /** A binary variable, or its `not()`. The row need hold only where that is 1. */
  readonly onlyIf?: Expression;
  /** As `onlyIf`, but as an indicator constraint, which needs no bounds and which not every solver reads from a file. */
  readonly indicator?: Expression;
}

/**
 * The keys of one index: strings, numbers, or objects, which are matched by identity. Strings are spelt this way so
 * that `["a", "b"]` has just two keys to the compiler, while `[1, 2]` takes a computed number.
 */
export type IndexSet = Iterable<"" | (string & {}) | number | object> & object;

/** One key from each index set. */
export type IndexKeys<Sets extends readonly IndexSet[]> = [
  ...{ [Place in keyof Sets]: Sets[Place] extends Iterable<infer Each> ? Each : never },
];

/** The same for every member, or a function of the member's keys: for all options at once, or for any one. */
export type FamilyOptions<Options, Keys extends unknown[]> =
  | { readonly [Name in keyof Options]: Options[Name] | ((...keys: Keys) => Options[Name] & {}) }
  | ((...keys: Keys) => Options);

/** From keys to handles. Iterating gives every member, with the last key changing fastest. */
export interface Family<Keys extends unknown[], Handle> extends Iterable<Handle> {
  (...keys: Keys): Handle;
}

/** A corner of a piecewise-linear function. */
export type Breakpoint = readonly number[] | { readonly x: number; readonly y: number };

export interface VariableRecord<Keys> {
  name: string;
  keys: Keys;
  value: number;
}

export interface ConstraintRecord<Keys> {
  name: string;
  keys: Keys;
  slack: number;
  /** Only for the optimum of a linear program. */
  dual?: number;
}

/** A result, a loosening or an incumbent event. `read` throws for one without a feasible point. */
export type Readable = { readonly status: string } | { readonly x: ArrayLike<number> };

/** A solution, read through handles. Its functions work apart from it too, as in `const { value } = plan.read(result)`. */
export interface Readout {
  value: (expression: Operand) => number;
  /** The distance to the row's nearer bound. It is negative by as much as a soft or switched-off row is broken. */
  slack: (row: ConstraintHandle) => number;
  /**
   * The change in the objective per unit rise of the row's limit.
   * @throws {ModelError} unless the result is the optimum of a linear program, as does `reducedCost`.
   */
  dual: (row: ConstraintHandle) => number;
  reducedCost: (variable: VariableHandle) => number;
  table: {
    /** The variables that are not 0. */
    <Keys extends unknown[]>(family: Family<Keys, VariableHandle>): VariableRecord<Keys>[];
    /** Every row. */
    <Keys extends unknown[]>(family: Family<Keys, ConstraintHandle>): ConstraintRecord<Keys>[];
  };
}

/**
 * A problem under construction. Its fields are the `Model` as it now stands, so it goes wherever a problem goes.
 * A method that throws has added nothing.
 */
export interface ProblemBuilder extends Readonly<NamedModel> {
  /** From 0 to `Infinity` unless the options say otherwise. */
  variable(name: string, options?: Variable): VariableHandle;
  /** One variable for each combination of keys, named like `works(ann,3,night)`. */
  variables<Sets extends readonly IndexSet[] | []>(
    name: string,
    indexSets: Sets,
    options?: FamilyOptions<Variable, IndexKeys<Sets>>,
  ): Family<IndexKeys<Sets>, VariableHandle>;
  constraint(name: string, relation: Relation, options?: ConstraintOptions): ConstraintHandle;
  /** One row for each combination of keys. `make` may return `undefined` to skip one. */
  constraints<Sets extends readonly IndexSet[] | []>(
    name: string,
    indexSets: Sets,
    make: (...keys: IndexKeys<Sets>) => Relation | undefined,
    options?: FamilyOptions<ConstraintOptions, IndexKeys<Sets>>,
  ): Family<IndexKeys<Sets>, ConstraintHandle>;
  /** A special ordered set: at most one of the variables is not 0 (type 1), or at most two neighbours (type 2). */
  orderedSet(name: string, type: 1 | 2, variables: Iterable<VariableHandle>): void;
  /** Takes the place of any earlier objective. */
  minimize(objective: Operand): void;
  maximize(objective: Operand): void;
  abs(expression: Operand): Expression;
  max(expressions: Iterable<Operand>): Expression;
  min(expressions: Iterable<Operand>): Expression;
  /** The lines between `[x, y]` points of rising x. Using it keeps `expression` between the first x and the last. */
  piecewise(expression: Operand, points: Iterable<Breakpoint>): Expression;
  /** The relation that at least one of these holds. */
  either(relations: Iterable<Relation>): Relation;
  read(result: Readable): Readout;
}
