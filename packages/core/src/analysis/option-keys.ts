/** Apart from the analyses, so that a page that runs them in workers need not download them. */
import { SOLVE_OPTION_KEYS } from "../run/check-options";

export const ANALYSIS_OPTION_KEYS = [
  "timeLimitMs",
  "workLimit",
  "iterationLimit",
  "relax",
  "gap",
  "nodeLimit",
  "feasibilityTolerance",
  "optimalityTolerance",
  "onWarning",
  "strict",
] as const;

export const LOOSENING_OPTION_KEYS = [
  ...ANALYSIS_OPTION_KEYS,
  ...["constraints", "constraintWeight", "variables", "variableWeight", "optimize"],
];

export const SOLUTIONS_OPTION_KEYS = [
  ...SOLVE_OPTION_KEYS.filter((key) => key !== "relax" && key !== "basis"),
  "count",
];
