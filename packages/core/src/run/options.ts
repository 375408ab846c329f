import type { Basis } from "../model/basis";
import type { Point } from "../model/point";
import type { Model } from "../model/problem";
import type { Warn, WarningOptions } from "../model/warnings";
import type { Audit } from "./audit";
import type { Candidate, LazyAnswer } from "./lazy-constraints";
import type { PivotRule } from "./textbook-types";

export const TEXTBOOK_METHODS = ["naive", "tableau", "revised"] as const;
export const METHODS = [
  "auto",
  "dual",
  "primal",
  "network",
  "interior",
  ...TEXTBOOK_METHODS,
] as const;

/** A method that ran. `"network"` takes only flow problems. `"interior"` is an interior-point method, from whose end the simplex method goes on. `"naive"`, `"tableau"` and `"revised"` are the dense textbook methods. */
export type Method = Exclude<(typeof METHODS)[number], "auto">;

/** The reductions that presolve can make. */
export const PRESOLVE_RULES = [
  "emptyRow",
  "emptyColumn",
  "fixedColumn",
  "singletonRow",
  "singletonColumn",
  "forcingRow",
  "redundantRow",
  "dominatedColumn",
  "doubletonEquation",
  "impliedFree",
  "parallelRows",
  "parallelColumns",
  "dependentEquations",
  "propagation",
] as const;

export type PresolveRule = (typeof PRESOLVE_RULES)[number];

/** The parts of an integer search that can be switched off. */
export const SEARCH_TECHNIQUES = [
  "divisibility",
  "cliqueMerging",
  "impliedIntegers",
  "probing",
  "symmetry",
  "restarts",
  "rowPropagation",
  "cutPropagation",
  "objectivePropagation",
  "reducedCostFixing",
  "conflicts",
  "impliedBoundCuts",
  "cliqueCuts",
  "coverCuts",
  "flowCoverCuts",
  "pathCuts",
  "roundingCuts",
  "zeroHalfCuts",
  "gomoryCuts",
  "treeCuts",
  "feasibilityJump",
  "fixAndPropagate",
  "rounding",
  "diving",
  "neighbourhoods",
] as const;

export type SearchTechnique = (typeof SEARCH_TECHNIQUES)[number];

/** How far a proof may be off. Both apply to the original, unscaled model. */
export interface Tolerances {
  /** The largest violation of a bound or a constraint. Default 1e-7. */
  feasibilityTolerance?: number;
  /** The largest gap between the objective and what the duals prove, as a share of the objective. Default 1e-7. */
  optimalityTolerance?: number;
}

export interface SolveOptions extends Tolerances, WarningOptions {
  /** Default `"auto"`, which picks what is fastest for the model. */
  method?: Method | "auto";
  /** For the textbook methods. Default `"bland"`. */
  pivotRule?: PivotRule;
  /** For the textbook methods: adds a `snapshot` to each pivot event. */
  snapshots?: boolean;
  /**
   * Whether to reduce the model first, or the list of rules to use. By default presolve runs where
   * it pays. It never runs with a `basis` or a textbook method.
   */
  presolve?: boolean | readonly PresolveRule[];
  /** The basis to start from, such as that of an earlier result. A singular one is repaired. */
  basis?: Basis;
  /** The most time to spend solving. Time spent paused between steps does not count. */
  timeLimitMs?: number;
  /**
   * A time limit for hosts whose clock stands still, in units of counted work that take about a millisecond each.
   * It stops at the same pivot on every machine, with the reason `"timeLimit"`.
   */
  workLimit?: number;
  /** The most pivots to make. */
  iterationLimit?: number;
  /** The most megabytes for the factor of the interior-point method. If it needs more, the simplex method runs instead. Default 512. */
  factorMemoryMb?: number;
  /** Ignores integrality and solves the linear relaxation. */
  relax?: boolean;
  /** For integer models: a solution within this share of the best possible is optimal. Default 1e-6. */
  gap?: number;
  /** For integer models: the most nodes to search. */
  nodeLimit?: number;
  /** For integer models: once the open nodes take this many megabytes, the search goes depth first. Default 40. */
  treeMemoryMb?: number;
  /** For integer models: parts of the search to switch off, in order to find the one behind a fault or a delay. */
  without?: readonly SearchTechnique[];
  /** For integer models: a solution to start from, or some of its values. It is checked, and repaired if need be. */
  initial?: Point;
  /** For integer models: sees each would-be solution, and returns the constraints that it breaks. Only a worker's job waits for a promise. */
  lazyConstraints?: (candidate: Candidate) => LazyAnswer | PromiseLike<LazyAnswer>;
}

/** Checked options, with their defaults filled in. */
export interface Settings extends Required<
  Omit<SolveOptions, "basis" | "presolve" | "initial" | "lazyConstraints" | keyof WarningOptions>
> {
  basis: Basis | undefined;
  presolve: SolveOptions["presolve"];
  /** NaN stands for a value that is not given. A start that the user has not asked for is not reported on. */
  initial: { values: Float64Array; isAsked: boolean; warn?: Warn } | undefined;
  /** With the model whose variables it speaks of. A search may add columns after those. */
  lazyConstraints: { ask: (candidate: Candidate) => unknown; model: Model } | undefined;
  audit?: Audit;
}

export const DEFAULT_TOLERANCE = 1e-7;

export function usesTextbook({ method }: Pick<Settings, "method">): boolean {
  return (TEXTBOOK_METHODS as readonly string[]).includes(method);
}
