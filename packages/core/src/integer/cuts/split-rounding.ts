/**
 * Mixed-integer rounding with its reasons, for a proof. Multipliers λ give the identity Σ α v = 0 over the *variables* v: the
 * columns, with α = λᵀA, and the rows' activities, with α = −λ. Measure each from a bound, t = σ(v − bound) >= 0, so that
 * Σ (p + e) t = β, where p is whole for a whole variable and 0 for any other. With f the fraction of β, either
 *
 *     Σ p t <= ⌊β⌋ and Σ (e / f) t >= 1,     or     Σ p t >= ⌊β⌋ + 1 and Σ (−e / (1 − f)) t >= 1.
 *
 * The cut takes the larger weight γ of each t. All this is in floating point, and only suggests a cut.
 */
import { activitiesAt } from "../../model/evaluation";
import type { Model } from "../../model/problem";
import { joined } from "../../numeric/joined";
import { transpose, type SparseMatrix } from "../../sparse/matrix";

/** A right side nearer to a whole number than this gives a cut that is too steep to trust. */
const LEAST_FRACTION = 0.01;
/** A coefficient within this of a whole number is taken for it. */
const NOISE = 1e-10;
/** The activity of a row with larger entries is treated as continuous, which keeps the split's weights small. */
const MOST_WHOLE_ENTRY = 1e4;

export type Terms = Map<number, number>;

export interface SplitCut {
  /** By column: the cut is Σ weight × x >= `side`. */
  weights: Terms;
  side: number;
  /** Its violation over its norm. */
  efficacy: number;
  /** By column, whole: the split is between `below` and the next whole number. */
  split: Terms;
  below: number;
  /** For each side of the split: the multiplier of that side, and those of the rows. */
  reasons: { ofSplit: number; ofRows: Terms }[];
}

export class SplitRounding {
  readonly byRow: SparseMatrix;
  /** By variable. */
  readonly value: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isWhole: Uint8Array;
  readonly columnCount: number;

  constructor(model: Model, x: Float64Array) {
    const columnCount = (this.columnCount = x.length);
    const { start, index, value } = (this.byRow = transpose(model.matrix, model.rowLower.length));
    this.lower = joined(model.columnLower, model.rowLower);
    this.upper = joined(model.columnUpper, model.rowUpper);
    this.value = joined(x, activitiesAt(model, x));
    this.isWhole = new Uint8Array(this.value.length);
    this.isWhole.set(model.integer ?? []);
    for (let row = 0; row < model.rowLower.length; row++) {
      const variable = columnCount + row;
      let isWhole = [this.lower[variable], this.upper[variable]].every(
        (side) => Math.floor(side) === side,
      );
      for (let entry = start[row]; isWhole && entry < start[row + 1]; entry++)
        isWhole =
          this.isWhole[index[entry]] === 1 &&
          Number.isInteger(value[entry]) &&
          Math.abs(value[entry]) <= MOST_WHOLE_ENTRY;
      this.isWhole[variable] = +isWhole;
    }
  }

  /** terms += factor × the variable, in columns. */
  addVariable(terms: Terms, variable: number, factor: number): void {
    if (factor === 0) return;
    const row = variable - this.columnCount;
    const { start, index, value } = this.byRow;
    if (row < 0) terms.set(variable, (terms.get(variable) ?? 0) + factor);
    for (let entry = start[row]; row >= 0 && entry < start[row + 1]; entry++)
      terms.set(index[entry], (terms.get(index[entry]) ?? 0) + factor * value[entry]);
  }

  /** α by variable, for `multipliers` by row. */
  combine(multipliers: Terms): Terms {
    const identity: Terms = new Map();
    for (const [row, multiplier] of multipliers) {
      this.addVariable(identity, this.columnCount + row, multiplier);
      identity.set(this.columnCount + row, -multiplier);
    }
    return identity;
  }

  /** From `scale` × the identity. Undefined if that gives no cut that the point violates. */
  round(identity: Terms, scale: number): SplitCut | undefined {
    const { lower, upper, value, isWhole, columnCount } = this;
    const measured: { variable: number; sign: number; bound: number; rate: number }[] = [];
    let right = 0;
    for (const [variable, given] of identity) {
      const near = isWhole[variable] === 1 ? Math.round(scale * given) : 0;
      const rate = Math.abs(scale * given - near) < NOISE ? near : scale * given;
      if (rate === 0) continue;
      const sign = upper[variable] - value[variable] < value[variable] - lower[variable] ? -1 : 1;
      const bound = (sign > 0 ? lower : upper)[variable];
      if (!Number.isFinite(bound) && rate !== near) return undefined;
      measured.push({
        variable,
        sign,
        bound: Number.isFinite(bound) ? bound : 0,
        rate: sign * rate,
      });
      right -= Number.isFinite(bound) ? rate * bound : 0;
    }
    const fraction = right - Math.floor(right);
    if (!(fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION)) return undefined;
    const parts = measured.map((each) => {
      const { variable, rate } = each;
      const whole =
        isWhole[variable] === 1 ? Math.floor(rate) + +(rate - Math.floor(rate) > fraction) : 0;
      const [down, up] = [(rate - whole) / fraction, (whole - rate) / (1 - fraction)];
      return {
        ...each,
        whole,
        down,
        up,
        weight: lower[variable] === upper[variable] ? 0 : Math.max(down, up),
      };
    });
    const violation = parts.reduce(
      (rest, { variable, sign, bound, weight }) => rest - weight * sign * (value[variable] - bound),
      1,
    );
    if (!(violation > LEAST_FRACTION)) return undefined;

    const reasons = [-1 / fraction, 1 / (1 - fraction)].map((ofSplit) => ({
      ofSplit,
      ofRows: new Map<number, number>(),
    }));
    const cut = {
      weights: new Map<number, number>(),
      side: 1,
      split: new Map<number, number>(),
      below: Math.floor(right),
      reasons,
    };
    for (const { variable, sign, bound, whole, down, up, weight } of parts) {
      this.addVariable(cut.weights, variable, sign * weight);
      this.addVariable(cut.split, variable, sign * whole);
      cut.side += sign * weight * bound;
      cut.below += sign * whole * bound;
      if (variable < columnCount) continue;
      reasons[0].ofRows.set(variable - columnCount, sign * (weight - down));
      reasons[1].ofRows.set(variable - columnCount, sign * (weight - up));
    }
    let squares = 0;
    for (const weight of cut.weights.values()) squares += weight * weight;
    return { ...cut, efficacy: violation / Math.sqrt(squares) };
  }
}
