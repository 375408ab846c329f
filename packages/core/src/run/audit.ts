/**
 * Hooks by which the fuzzer sees what a result hides. They are not public: an audit travels in the
 * options under a symbol that no entry point exports.
 */
import type { Inequality } from "../model/editing/rows";
import type { Model } from "../model/problem";

export const AUDIT = /* @__PURE__ */ Symbol("audit");

export interface Audit {
  /** An answer has failed its check, and the solver tries again in this way. */
  onRecovery?: (recovery: Recovery) => void;
  solution?: DebugSolution;
  /** Makes the sparse engine follow Bland's rule throughout, and not only after a cycle. */
  alwaysBland?: boolean;
  /** Makes `"auto"` treat a linear program of any shape as one of this. */
  shape?: "tall" | "wide";
  /** Makes `"auto"` change to the interior-point method after this much work, whatever the size and the forecast. */
  interiorAfter?: number;
  /** Makes an integer search run at once what waits for a long one, such as restarts. */
  isEager?: boolean;
}

export type Recovery =
  | "by the sparse engine"
  | "without presolve"
  | "by zooming"
  | "with tighter tolerances"
  | "without scaling"
  | "by the other method"
  | "by a plainer search";

/** The bounds of the columns at a node. */
export interface Box {
  lower(column: number): number;
  upper(column: number): number;
}

/**
 * Knows an optimum, and throws if the named `step` would lose it while it is below the cutoff. Columns are those
 * of the model last given to `checkModel`, and a value is an objective turned to be minimised.
 */
export interface DebugSolution {
  /** `model` replaces the user's, and its column k is the user's `columns[k]`. Constants of `offsetSize` have gone into its offset. */
  checkModel(step: string, model: Model, columns?: Int32Array, offsetSize?: number): void;
  /** From the next model on, the user's `column` is `origin` + `step` × that of the model. */
  substitute(column: number, origin: number, step: number): void;
  /** Each permutation is said to keep the model as it is. From now on only solutions that none makes greater, in this `order`, count. */
  moveToGreatestTwin(permutations: readonly Map<number, number>[], order: readonly number[]): void;
  /** The cut is to hold from now on. */
  checkCut(step: string, cut: Inequality): void;
  /** Within `box`, every solution is said to have `column` from `least` to `most`. */
  checkFixing(step: string, box: Box, column: number, least: number, most: number): void;
  /** No solution is said to have sign × column >= least for all of the `facts`. */
  checkNogood(facts: readonly { column: number; sign: number; least: number }[]): void;
  /** No solution, or none within `box`, is said to have a value below `bound`. `Infinity` says that there is none. */
  checkBound(step: string, bound: number, box?: Box): void;
  /** No solution is said to have a value between `cutoff` and `bound`, the least that is then claimed. */
  checkCutoff(cutoff: number, bound: number): void;
}
