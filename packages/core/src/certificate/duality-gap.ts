/**
 * Weak duality. With d = cost − Aᵀy, every point has cost·x = y·Ax + d·x, and each term of that sum
 * is best at the bound that its multiplier's sign picks. So no feasible point beats the dual objective,
 * Σ multiplier × that bound, and a point that reaches it is optimal.
 *
 * Only products of a multiplier and a value are compared, and they are the same in any units.
 */
import { senseSign, type Model } from "../model/problem";
import { columnSums, dot, type Sums } from "./products";
import { ROUNDING, shrink, VANISHING } from "./tolerances";

/** With the default tolerance, such terms may then leave a gap of 1e-12 of their size. */
const CANCELLING_SHARE = 1e-5;

/** A column that is away from the bound which its reduced cost picks, or lacks that bound. */
export interface Slip {
  column: number;
  reducedCost: number;
  /** The reduced cost as a share of its terms' sizes. */
  share: number;
  /** 1 if the column gains by rising, −1 if by falling. */
  direction: number;
  /** What moving to its own bound would gain. */
  gain: number;
}

export interface DualityGap {
  /** Aᵀy. */
  columns: Sums;
  /** cost·x less the dual objective, leaving out the gains of the `slips`. */
  gap: number;
  /** What rounding can add to a gap. It comes from the bounds, not from x, so a huge x cannot buy itself any. */
  rounding: number;
  /** The size of the objective, of which a tolerance is a share. */
  scale: number;
  /** The same for the sharp standard, in which terms that cancel in the proof count for little. */
  sharpScale: number;
  slips: Slip[];
}

/** No dual in `y` may pick a bound that its row lacks. */
export function measureGap(model: Model, x: ArrayLike<number>, y: ArrayLike<number>): DualityGap {
  const { cost, columnLower, columnUpper, rowLower, rowUpper } = model;
  const sign = senseSign(model);
  let dualObjective = 0;
  let dualSize = 0;
  for (let row = 0; row < y.length; row++) {
    if (y[row] === 0) continue;
    const term = y[row] * (sign * y[row] > 0 ? rowLower[row] : rowUpper[row]);
    dualObjective += term;
    dualSize += Math.abs(term);
  }

  const columns = columnSums(model, y);
  const slips: Slip[] = [];
  let primalSize = 0;
  for (let column = 0; column < cost.length; column++) {
    const reducedCost = cost[column] - columns.sum[column];
    const size = Math.abs(cost[column]) + columns.size[column];
    primalSize += size * Math.abs(x[column]);
    if (Math.abs(reducedCost) <= VANISHING * size && size < Infinity) continue;
    dualObjective += reducedCost * x[column];
    const direction = sign * reducedCost > 0 ? -1 : 1;
    const bound = direction > 0 ? columnUpper[column] : columnLower[column];
    if (x[column] === bound) {
      dualSize += size * Math.abs(bound);
    } else {
      const gain = Math.abs(reducedCost * (bound - x[column]));
      slips.push({ column, reducedCost, share: Math.abs(reducedCost) / size, direction, gain });
    }
  }

  const { sum: objective, size: ownSize } = dot(cost, x);
  // An objective near 0 is measured by the terms that make it up, as far as those are below 1.
  const scale = Math.max(Math.abs(objective), shrink(1, primalSize + dualSize));
  const sharpSize = ownSize + CANCELLING_SHARE * (primalSize + dualSize);
  const sharpScale = Math.min(scale, sharpSize);
  const gap = sign * (objective - dualObjective);
  return { columns, gap, rounding: ROUNDING * dualSize, scale, sharpScale, slips };
}

/** Whether the gap is within `tolerance` once `gain` is added. */
export function isClosed(
  { gap, rounding, scale }: DualityGap,
  gain: number,
  tolerance: number,
): boolean {
  const allowed = tolerance * scale + rounding;
  return Math.abs(gap + gain) <= allowed && allowed < Infinity;
}
