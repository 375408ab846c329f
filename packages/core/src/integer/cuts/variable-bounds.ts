/** Bounds on continuous columns that move with an integer one, from rows of two entries and from probing. */
import type { ImpliedBound } from "../domain/probing";
import { columnOf, signOf } from "../domain/trail";
import type { IndexedModel } from "../integer-model";

/** Substituting a steeper bound would cost a cut too many digits. */
const STEEPEST_SLOPE = 1e7;
/** Distances this close are the same, and then the flatter bound is the better. */
const TIE = 1e-9;

/** `bounded` is at most, or at least, slope × `column` + constant. */
export interface VariableBound {
  bounded: number;
  isUpper: boolean;
  column: number;
  slope: number;
  constant: number;
  /** How far the point is from it. */
  distance: number;
}

/** Whether a row has just one continuous and one integer column. */
export function isVariableBound({ byRow, integer }: IndexedModel, row: number): boolean {
  const { start, index } = byRow;
  const first = start[row];
  return start[row + 1] - first === 2 && integer[index[first]] !== integer[index[first + 1]];
}

export class VariableBounds {
  /** By continuous column, those that the last point was nearest to. */
  readonly lower: (VariableBound | undefined)[];
  readonly upper: (VariableBound | undefined)[];
  private readonly all: VariableBound[] = [];

  constructor(model: IndexedModel, implied: readonly ImpliedBound[]) {
    this.lower = new Array<undefined>(model.cost.length).fill(undefined);
    this.upper = this.lower.slice();
    for (let row = 0; row < model.rowLower.length; row++) {
      if (isVariableBound(model, row)) this.addRow(model, row);
    }
    for (const bound of implied) this.addImplied(model, bound);
  }

  chooseNearest(x: Float64Array): void {
    for (const bound of this.all) {
      const { bounded, isUpper, column, slope, constant } = bound;
      // It is negative if the point breaks a bound that is no row.
      bound.distance = (isUpper ? 1 : -1) * (slope * x[column] + constant - x[bounded]);
    }
    for (const bound of this.all) {
      const side = bound.isUpper ? this.upper : this.lower;
      const best = (side[bound.bounded] ??= bound);
      const gain = best.distance - bound.distance;
      if (gain > TIE || (gain > -TIE && Math.abs(bound.slope) < Math.abs(best.slope)))
        side[bound.bounded] = bound;
    }
  }

  private addRow(model: IndexedModel, row: number): void {
    const { start, index, value } = model.byRow;
    const first = start[row];
    const place = first + model.integer[index[first]];
    const otherPlace = 2 * first + 1 - place;
    const slope = -value[otherPlace] / value[place];
    for (const sign of [1, -1]) {
      const constant = (sign > 0 ? model.rowUpper : model.rowLower)[row] / value[place];
      this.add(index[place], sign * value[place] > 0, index[otherPlace], slope, constant);
    }
  }

  /** The line from the column's own bound, where the literal fails, to the implied one. */
  private addImplied(model: IndexedModel, { literal, signed, value }: ImpliedBound): void {
    const bounded = columnOf(signed);
    if (model.integer[bounded] === 1) return;
    const isUpper = signOf(signed) < 0;
    const own = (isUpper ? model.columnUpper : model.columnLower)[bounded];
    const implied = signOf(signed) * value;
    const [atZero, atOne] = signOf(literal) > 0 ? [own, implied] : [implied, own];
    this.add(bounded, isUpper, columnOf(literal), atOne - atZero, atZero);
  }

  private add(
    bounded: number,
    isUpper: boolean,
    column: number,
    slope: number,
    constant: number,
  ): void {
    if (Number.isFinite(constant) && Math.abs(slope) < STEEPEST_SLOPE)
      this.all.push({ bounded, isUpper, column, slope, constant, distance: Infinity });
  }
}
