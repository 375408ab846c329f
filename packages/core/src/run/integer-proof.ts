/** The proof of an integer model's bound, or of its infeasibility. docs/integer-proofs.md says how to check one. */

/** A whole number: a safe integer, or its decimal digits as text. */
export type Whole = number | string;

/** Σ weights[k] × x[columns[k]]. */
export interface ProofSum {
  columns: number[];
  weights: Whole[];
}

/** Two subtrees follow: one in which the sum is at most `atMost`, and one in which it is at least `atLeast`. */
export interface SplitStep extends ProofSum {
  type: "split";
  atMost: Whole;
  atLeast: Whole;
}

/** Two subtrees follow: one that proves that the sum is at least `atLeast`, and one that may use this. */
export interface CutStep extends ProofSum {
  type: "cut";
  atLeast: Whole;
}

/** A leaf: with these multipliers the rows bound what is to be proved, or contradict each other. */
export interface LeafStep {
  type: "bound" | "refute";
  /** The model's rows come first, and then the splits and cuts above this leaf. */
  rows: number[];
  /** Each over `denominator`. */
  multipliers: Whole[];
  denominator: Whole;
}

export type ProofStep = SplitStep | CutStep | LeafStep;

/** Plain data, which is the same in a result and in its JSON form. */
export interface IntegerProof {
  /** A tree, each step before its subtrees. */
  steps: ProofStep[];
}
