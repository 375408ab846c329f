/**
 * Rounding leaves 3.55e-15 where 0 is meant. A number is shown as 0 if it is that small beside the terms that it is
 * summed from or with. Being small is never enough, since a model may be written in any units.
 */
import type { Model, Result } from "pivotwise";

const NOISE = 1e-12;
/** Where values depend on each other in a longer chain, all are shown as they are. */
const MOST_PASSES = 20;

export function withoutNoise(value: number, size: number): number {
  return Math.abs(value) <= NOISE * size ? 0 : value;
}

/** For a figure of a solve in progress, whose terms are not known. It never hides more than 1e-9. */
export function withoutDrift(value: number, usualSize: number): number {
  return withoutNoise(value, Math.min(usualSize, 1000));
}

export function largest(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

type Vectors = Partial<Record<"x" | "ray" | "reducedCosts" | "activities" | "y", Float64Array>>;

export interface Figures extends Vectors {
  objective?: number;
  /** Σ |terms| of each activity, and of each reduced cost. */
  rowSizes: Float64Array;
  columnSizes: Float64Array;
}

/** A result's numbers, for display. */
export function toFigures(model: Model, result: Result): Figures {
  const given: Vectors & { objective?: number } = result.status === "infeasible" ? {} : result;
  const { rowLower, rowUpper, columnLower, columnUpper, cost } = model;
  const byRow = toSums(model, "row");
  const byColumn = toSums(model, "column");
  const costs = cost.map(Math.abs);
  const none = new Float64Array(rowLower.length);
  const limits = rowLower.map((lower, i) => Math.min(Math.abs(lower), Math.abs(rowUpper[i])));
  const sides = limits.map((limit) => (limit < Infinity ? limit : 0));
  const rowSizes = given.x ? sizesOf(byRow, given.x, none) : none;
  const columnSizes = given.y ? sizesOf(byColumn, given.y, costs) : costs;
  const isOnBound = (value: number, j: number) =>
    value === columnLower[j] || value === columnUpper[j];

  const x = given.x && cleanTerms(byRow, given.x, sides, isOnBound);
  const y = given.y && cleanTerms(byColumn, given.y, costs);
  const worth = given.x?.reduce((sum, value, j) => sum + Math.abs(value) * costs[j], 0) ?? 0;
  // A sum of nothing but noise is noise.
  const isEmpty = model.offset === 0 && x?.every((value, j) => value * cost[j] === 0);
  const cleanSums = (sums: Float64Array | undefined, sizes: Float64Array) =>
    sums?.map((sum, k) => (sizes[k] === 0 ? 0 : withoutNoise(sum, sizes[k])));
  return {
    x,
    y,
    ray: given.ray && cleanTerms(byRow, given.ray, none),
    activities: x && cleanSums(given.activities, sizesOf(byRow, x, none)),
    reducedCosts: y && cleanSums(given.reducedCosts, sizesOf(byColumn, y, costs)),
    objective: given.objective && (isEmpty ? 0 : withoutNoise(given.objective, worth)),
    rowSizes,
    columnSizes,
  };
}

/** Visits each term of Ax, or of Aᵀy: the sum that it is in, its unknown, and |coefficient|. */
type Sums = (visit: (sum: number, unknown: number, weight: number) => void) => void;

function toSums({ matrix: { start, index, value } }: Model, by: "row" | "column"): Sums {
  return (visit) => {
    for (let j = 0; j + 1 < start.length; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (by === "row") visit(index[k], j, Math.abs(value[k]));
        else visit(j, index[k], Math.abs(value[k]));
      }
    }
  };
}

function sizesOf(sums: Sums, values: Float64Array, constants: Float64Array): Float64Array {
  const sizes = constants.slice();
  sums((sum, unknown, weight) => (sizes[sum] += weight * Math.abs(values[unknown])));
  return sizes;
}

/** Sets to 0 each value that is negligible somewhere, and counts in no sum that has anything else. */
function cleanTerms(
  sums: Sums,
  values: Float64Array,
  constants: Float64Array,
  isExact: (value: number, unknown: number) => boolean = () => false,
): Float64Array {
  const most = largest(values);
  const whole = sizesOf(sums, values, constants);
  const cleaned = values.map((value) => withoutNoise(value, most));
  sums((sum, unknown, weight) => {
    if (weight > 0 && withoutNoise(weight * values[unknown], whole[sum]) === 0)
      cleaned[unknown] = 0;
  });
  values.forEach((value, unknown) => {
    if (isExact(value, unknown)) cleaned[unknown] = value;
  });
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const sizes = sizesOf(sums, cleaned, constants);
    let restored = 0;
    sums((sum, unknown, weight) => {
      if (cleaned[unknown] === values[unknown] || sizes[sum] === 0) return;
      if (withoutNoise(weight * values[unknown], sizes[sum]) === 0) return;
      cleaned[unknown] = values[unknown];
      restored++;
    });
    if (restored === 0) return cleaned;
  }
  return values;
}
