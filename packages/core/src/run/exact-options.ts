import type { SolveOptions } from "./options";

export const STARTS = ["floating", "cold"] as const;

export interface ExactOptions extends Pick<
  SolveOptions,
  | "basis"
  | "timeLimitMs"
  | "workLimit"
  | "iterationLimit"
  | "relax"
  | "nodeLimit"
  | "initial"
  | "onWarning"
  | "strict"
> {
  /**
   * `"floating"`, the default, finds a basis in floating point first. `"cold"` uses no floating point:
   * it follows Bland's rule from `basis`, or else from the rows, and suits only small models.
   */
  start?: (typeof STARTS)[number];
  /** For integer models: the solve stops, with the reason `"nodeLimit"`, before its proof takes more megabytes as JSON. Default 200. */
  proofLimitMb?: number;
}

export const EXACT_OPTION_KEYS = [
  "start",
  "basis",
  "timeLimitMs",
  "workLimit",
  "iterationLimit",
  "relax",
  "nodeLimit",
  "initial",
  "proofLimitMb",
  "onWarning",
  "strict",
];
