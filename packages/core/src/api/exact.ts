export { verifyExact } from "../certificate/verify-exact";
export { exactResultFromJson, exactResultToJson } from "../exact/json";
export { Fraction, type FractionLike } from "../rational/fraction";
export type { Ratio } from "../rational/ratio";
export type { ExactOptions } from "../run/exact-options";
export type {
  ExactConclusion,
  ExactConstraintValue,
  ExactResult,
  ExactResultJson,
  ExactSearch,
  ExactStatistics,
  ExactVariableValue,
} from "../run/exact-result";
export type {
  CutStep,
  IntegerProof,
  LeafStep,
  ProofStep,
  ProofSum,
  SplitStep,
  Whole,
} from "../run/integer-proof";
export { solveExact, startSolveExact, type ExactRun } from "./solve-exact";
