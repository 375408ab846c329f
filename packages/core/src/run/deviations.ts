/**
 * A model as seen from an exact basic solution, rounded to doubles only then, so that faults far below the rounding
 * error of the solution itself keep their digits. Each vector has the columns and then the rows' activities.
 */
export interface Deviations {
  /** Each bound less the solution's value. */
  lower: Float64Array;
  upper: Float64Array;
  /** In the model's own sense, as is the objective. */
  reducedCosts: Float64Array;
  objective: number;
}
