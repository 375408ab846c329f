/**
 * A second opinion on a small tableau's verdict. The tableau is unscaled and takes a tiny entry for
 * zero, though a chain of rows can make a true one. Here its multipliers y meet the model's own entries.
 *
 * With d = cost − Aᵀy, every point has cost·x = y·Ax + d·x, and each term of that is least at a bound.
 */
import { senseSign, type Model } from "../model/problem";
import { TOLERANCE, type SmallPivot } from "./small-pivoting";
import { MOST_SMALL_VARIABLES, type SmallTableau } from "./small-tableau";

/** An entry of d that is this share of its terms is zero. */
const VANISHING = 1e-11;

/** By row. Scratch, used within one call. */
let multipliers: Float64Array | undefined;

/** The most by which the minimised objective of any solution can be below the tableau's. */
export function possibleGain(tableau: SmallTableau, model: Model): number {
  const y = readMultipliers(tableau, tableau.costRow, 1);
  return possibleFall(tableau, model, y, senseSign(model));
}

/**
 * The Farkas vector y, if the row that `pivot` could not mend rules out every point: y·Ax + d·x is 0, and must rise.
 * It lies at the start of a scratch vector.
 */
export function findContradiction(
  tableau: SmallTableau,
  model: Model,
  { row, bound }: SmallPivot,
  tolerance: number,
): Float64Array | undefined {
  const { basic, value, columnCount } = tableau;
  const need = bound > value[basic[row]] ? 1 : -1;
  const y = readMultipliers(tableau, row * columnCount, -need);
  if (basic[row] >= columnCount) y[basic[row] - columnCount] = need;
  // A contradiction that the rows' tolerances could undo may be only rounded data.
  let weight = 0;
  for (let each = 0; each < tableau.rowCount; each++) weight += Math.abs(y[each]);
  return possibleFall(tableau, model, y, 0) < -Math.max(TOLERANCE, tolerance * weight)
    ? y
    : undefined;
}

/** `sign` × the entries under the nonbasic rows, in the line of the tableau that starts at `first`. */
function readMultipliers(tableau: SmallTableau, first: number, sign: number): Float64Array {
  const { entry, nonbasic, rowCount, columnCount } = tableau;
  const y = (multipliers ??= new Float64Array(MOST_SMALL_VARIABLES));
  for (let row = 0; row < rowCount; row++) y[row] = 0;
  for (let place = 0; place < columnCount; place++) {
    const row = nonbasic[place] - columnCount;
    if (row >= 0 && Math.abs(entry[first + place]) > TOLERANCE)
      y[row] = sign * entry[first + place];
  }
  return y;
}

/** y·Ax + d·x at the tableau's point, less its least value over the bounds, for `costWeight` × the costs. */
function possibleFall(
  tableau: SmallTableau,
  { cost, matrix }: Model,
  y: Float64Array,
  costWeight: number,
): number {
  const { start, index, value } = matrix;
  const { rowCount, columnCount } = tableau;
  let fall = 0;
  for (let row = 0; row < rowCount; row++) {
    if (y[row] !== 0) fall += fallOfTerm(tableau, columnCount + row, y[row]);
  }
  for (let column = 0; column < columnCount; column++) {
    let reducedCost = costWeight * cost[column];
    let size = Math.abs(reducedCost);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * y[index[entry]];
      reducedCost -= term;
      size += Math.abs(term);
    }
    if (Math.abs(reducedCost) > VANISHING * size) fall += fallOfTerm(tableau, column, reducedCost);
  }
  return fall;
}

function fallOfTerm(
  { value, lower, upper }: SmallTableau,
  variable: number,
  weight: number,
): number {
  return weight * (value[variable] - (weight > 0 ? lower[variable] : upper[variable]));
}
