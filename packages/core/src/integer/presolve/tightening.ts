/** Changes that keep every whole solution and make the relaxation tighter (Savelsbergh 1994). */
import { commonDivisor, roundDown, roundUp } from "../../numeric/whole-numbers";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { transpose } from "../../sparse/matrix";
import { Domain } from "../domain/domain";
import { Inequalities } from "../domain/inequalities";
import { columnOf, signOf } from "../domain/trail";
import { indexModel, type IndexedModel, type IntegerModel } from "../integer-model";

/** An excess below this, plus this share of the row's terms, may be rounding and is left alone. */
const LEAST_EXCESS = 1e-6;
const LEAST_EXCESS_SHARE = 1e-9;
/** The error of a few operations, as a share of their terms. */
const ROUNDING = 4 * Number.EPSILON;
/** An entry is changed only if it shrinks by this factor. */
const LEAST_SHRINKAGE = 1.001;
/** An implied bound that only its allowance for rounding keeps from having so few digits is given them. */
const SHORT_DIGITS = 8;

interface Bounds {
  lower: Float64Array;
  upper: Float64Array;
}

/** The model with whole bounds on its integer columns, forgiving only a last digit. Undefined if one of them has no whole value. */
export function roundBounds(model: IntegerModel): IntegerModel | undefined {
  const columnLower = model.columnLower.slice();
  const columnUpper = model.columnUpper.slice();
  for (let column = 0; column < columnLower.length; column++) {
    if (model.integer[column] === 0) continue;
    columnLower[column] = roundUp(columnLower[column], Infinity);
    columnUpper[column] = roundDown(columnUpper[column], Infinity);
    if (columnLower[column] > columnUpper[column]) return undefined;
  }
  return { ...model, columnLower, columnUpper };
}

/** A tighter model on the same rows and columns. Undefined if there is no whole solution. A stop leaves it as it is. */
export function* tighten(
  given: IntegerModel,
  monitor: Monitor,
): Resumable<IntegerModel | undefined> {
  const mustStop = function* () {
    return monitor.hasWorked(4 * given.matrix.index.length) && (yield* monitor.pause());
  };
  if (yield* mustStop()) return given;
  const model = indexModel({
    ...given,
    rowLower: given.rowLower.slice(),
    rowUpper: given.rowUpper.slice(),
  });
  for (let row = 0; row < model.rowLower.length; row++) {
    if (!roundSides(model, row)) return undefined;
  }
  if (yield* mustStop()) return given;
  const bounds = impliedBounds(model);
  if (!bounds) return undefined;
  if (yield* mustStop()) return given;
  for (let row = 0; row < model.rowLower.length; row++) {
    dropUnreachableSide(model, bounds, row);
    if (model.rowLower[row] === -Infinity)
      tightenCoefficients(model, bounds, row, 1, model.rowUpper);
    else if (model.rowUpper[row] === Infinity)
      tightenCoefficients(model, bounds, row, -1, model.rowLower);
  }
  const { rowLower, rowUpper, byRow } = model;
  const matrix = transpose(byRow, given.cost.length);
  return {
    ...given,
    columnLower: bounds.lower,
    columnUpper: bounds.upper,
    rowLower,
    rowUpper,
    matrix,
  };
}

function impliedBounds(model: IndexedModel): Bounds | undefined {
  const domain = new Domain(model, model.integer);
  const rows = new Inequalities(domain, model);
  const allowance = (rows.allowance = new Float64Array(domain.least.length));
  domain.propagators.push(rows);
  if (!domain.propagate()) return undefined;
  const bounds = { lower: model.columnLower.slice(), upper: model.columnUpper.slice() };
  for (let place = 0; place < domain.size; place++) {
    const signed = domain.signedAt[place];
    const bound = signOf(signed) * withoutAllowance(domain.least[signed], allowance[signed]) + 0;
    (signOf(signed) > 0 ? bounds.lower : bounds.upper)[columnOf(signed)] = bound;
  }
  return bounds;
}

/** Propagation widens a bound for rounding: −1 comes out as −1.00000000000012, which must not become an entry. */
function withoutAllowance(bound: number, allowance: number): number {
  if (allowance === 0 || Number.isInteger(bound)) return bound;
  const short = Number(bound.toPrecision(SHORT_DIGITS));
  return Math.abs(short - bound) <= 1.1 * allowance ? short : bound;
}

/** The steps in which a row's activity moves, or 0 if it has a continuous column. */
export function activityStep({ byRow, integer }: IndexedModel, row: number): number {
  const { start, index, value } = byRow;
  for (let place = start[row]; place < start[row + 1]; place++)
    if (integer[index[place]] === 0) return 0;
  return commonDivisor(value, start[row], start[row + 1]);
}

/** Moves a row's bounds in to values that its activity can take. False if it can take none. */
function roundSides(model: IndexedModel, row: number): boolean {
  const { rowLower, rowUpper } = model;
  const step = activityStep(model, row);
  if (step === 0) return true;
  const least = roundUp(rowLower[row] / step, step);
  const most = roundDown(rowUpper[row] / step, step);
  rowLower[row] = step * least;
  rowUpper[row] = step * most;
  return least <= most;
}

/** A row with one side can have its entries tightened, and lets its columns be rounded the other way. */
function dropUnreachableSide(model: IndexedModel, bounds: Bounds, row: number): void {
  const { rowLower, rowUpper } = model;
  if (rowLower[row] === rowUpper[row] || rowUpper[row] - rowLower[row] === Infinity) return;
  const isUnreachable = (sign: number, side: number) => {
    const { excess, size } = excessOver(model, bounds, row, sign, side);
    return excess < -LEAST_EXCESS_SHARE * size;
  };
  if (isUnreachable(1, rowUpper[row])) rowUpper[row] = Infinity;
  else if (isUnreachable(-1, rowLower[row])) rowLower[row] = -Infinity;
}

/** How far sign × row can exceed sign × side, and the size of the terms of that. */
function excessOver(
  { byRow: { start, index, value } }: IndexedModel,
  { lower, upper }: Bounds,
  row: number,
  sign: number,
  side: number,
): { excess: number; size: number } {
  let excess = -sign * side;
  let size = Math.abs(side);
  for (let place = start[row]; place < start[row + 1]; place++) {
    const entry = sign * value[place];
    if (entry === 0) continue;
    const term = entry * (entry > 0 ? upper : lower)[index[place]];
    excess += term;
    size += Math.abs(term);
  }
  return { excess, size };
}

/**
 * For sign × row <= side. If the greatest activity exceeds the side by less than an integer column's
 * entry, one step of that column already meets the row, and an entry of that excess does the same.
 */
function tightenCoefficients(
  model: IndexedModel,
  bounds: Bounds,
  row: number,
  sign: number,
  sides: Float64Array,
): void {
  const { start, index, value } = model.byRow;
  const { excess, size } = excessOver(model, bounds, row, sign, sides[row]);
  if (!(excess > LEAST_EXCESS * Math.min(1, size) + LEAST_EXCESS_SHARE * size && size < Infinity))
    return;
  let isExact = true;
  for (let place = start[row]; place < start[row + 1]; place++) {
    const column = index[place];
    if (model.integer[column] === 0 || Math.abs(value[place]) <= LEAST_SHRINKAGE * excess) continue;
    const extreme = (sign * value[place] > 0 ? bounds.upper : bounds.lower)[column];
    const tightened = Math.sign(value[place]) * excess;
    sides[row] -= (value[place] - tightened) * extreme;
    isExact &&= extreme === 0 || [value[place], excess, size].every(Number.isSafeInteger);
    value[place] = tightened;
  }
  // The new side can be far smaller than the terms that made it, but has their rounding error.
  if (!isExact) sides[row] += sign * ROUNDING * size;
}
