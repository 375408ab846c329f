/** Entries by name: an object, a Map, or pairs. */
export type Table<Value> =
  Readonly<Record<string, Value>> | Iterable<readonly [string | number, Value]>;

/** Some of the variables: flags by name, a list of names, or `true` for all. */
export type Selection =
  Readonly<Record<string, boolean | number>> | Iterable<string | number> | boolean;

/**
 * A model of javascript-lp-solver or YALPS. Each variable lists its attributes. A constraint bounds
 * the total of one attribute, and the objective is the total of another.
 */
export interface ColumnwiseModel {
  readonly name?: string;
  /** javascript-lp-solver: the attribute to optimise, or `{ attribute: "max" }`. */
  readonly optimize?: string | Readonly<Record<string, string>>;
  /** javascript-lp-solver: `"min"`, the default, or `"max"`. */
  readonly opType?: string;
  /** YALPS: the attribute to optimise. */
  readonly objective?: string | number;
  /** YALPS: `"maximize"`, the default, or `"minimize"`. */
  readonly direction?: string;
  readonly constraints: Table<{
    readonly min?: number | string | null;
    readonly max?: number | string | null;
    readonly equal?: number | string | null;
    /** javascript-lp-solver: makes the constraint soft, at this price for each unit of violation. */
    readonly weight?: number;
    /** The same. Violations of a lower number count first, and 0 or `"required"` allows none. */
    readonly priority?: number | string;
  }>;
  readonly variables: Table<Table<number | string | null | undefined>>;
  readonly ints?: Selection;
  readonly integers?: Selection;
  readonly binaries?: Selection;
  /** The variables that may be negative. */
  readonly unrestricted?: Selection;
}
