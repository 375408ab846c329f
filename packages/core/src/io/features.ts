/** What model files can hold and Pivotwise does not solve, as a refusal names it. */
export const QUADRATIC = "quadratic terms";
export const TWO_WAY_INDICATORS =
  "indicator constraints that hold both ways, or from right to left";
export const GENERAL_CONSTRAINTS = "general constraints";
export const PIECEWISE = "piecewise-linear terms";
export const MULTIPLE_OBJECTIVES = "multiple objectives";
export const SCENARIOS = "multiple scenarios";

export function describeRefusal(feature: string): string {
  return `The model has ${feature}, which Pivotwise does not solve.`;
}
