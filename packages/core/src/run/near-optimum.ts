/**
 * A point near the optimal face, in the units and sense of the model, from which crossover finds a basis.
 * Each vector has the columns and then the rows, whose values are their activities and whose reduced costs are their duals.
 */
export interface NearOptimum {
  /** Each is on a bound, or has a reduced cost of 0. */
  values: Float64Array;
  reducedCosts: Float64Array;
  /** The distance from the nearest bound over that bound's dual. The greater, the more surely the variable is basic. */
  looseness: Float64Array;
}
