/** Apart from the analyses, so that a page that runs them in workers need not download them. */

export const ANALYSIS_OPTION_KEYS = [
  "timeLimitMs",
  "iterationLimit",
  "relax",
  "feasibilityTolerance",
  "optimalityTolerance",
  "onWarning",
  "strict",
] as const;

export const LOOSENING_OPTION_KEYS = [
  ...ANALYSIS_OPTION_KEYS,
  ...["constraints", "constraintWeight", "variables", "variableWeight", "optimize"],
];
