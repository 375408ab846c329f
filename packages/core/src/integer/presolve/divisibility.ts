/**
 * Equations in integers can together leave a column only every so many of its values, or none: x = 2y and
 * x = 2z + 1 defeat any amount of branching. Such a column becomes origin + step × a new one.
 */
import { commonDivisor, distanceToWhole } from "../../numeric/whole-numbers";
import { cleanDifference } from "../../presolve/tolerances";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { indexModel, type IndexedModel, type IntegerModel } from "../integer-model";
import { Lattice } from "./lattice";
import type { Change } from "./presolved";
import { activityStep } from "./tightening";

/** The work allowed, in entries of the lattice, and what each costs against an entry of the matrix. */
const ALLOWANCE = 50_000;
const ENTRY_COST = 30;
const LONGEST_EQUATION = 200;
/** A side this share of a step from a multiple of it, and this far, is not off by rounding or within any tolerance. */
const CLEAR_MISS = 0.01;
const LEAST_MISS = 1e-5;
/** A side, in steps, and a step or an origin must be below this. */
const LARGEST = 1e12;

export interface Progression {
  column: number;
  origin: number;
  step: number;
}

export function* useDivisibility(
  given: IntegerModel,
  monitor: Monitor,
): Resumable<(Change & { progressions: Progression[] }) | "infeasible" | undefined> {
  if (!hasWideEquation(given)) return undefined;
  const model = indexModel(given);
  const { start, index, value } = model.byRow;
  const lattice = new Lattice();
  for (const row of wholeEquations(model)) {
    const { work } = lattice;
    if (work > ALLOWANCE) break;
    const step = commonDivisor(value, start[row], start[row + 1]);
    const side = model.rowUpper[row] / step;
    const miss = distanceToWhole(side);
    if (!(Math.abs(side) < LARGEST)) continue;
    if (miss > CLEAR_MISS && miss * step > LEAST_MISS) return "infeasible";
    if (miss > 4 * Number.EPSILON * Math.abs(side) || step < LEAST_MISS) continue;
    const terms = new Map<number, bigint>();
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      terms.set(index[entry], BigInt(Math.round(value[entry] / step)));
    if (!lattice.intersect(terms, BigInt(Math.round(side)))) return "infeasible";
    if (monitor.hasWorked(ENTRY_COST * (lattice.work - work)) && (yield* monitor.pause())) break;
  }
  const progressions = [...lattice.progressions()]
    .map(({ column, origin, step }) => ({ column, origin: Number(origin), step: Number(step) }))
    .filter(({ step }) => step > 1 && step < LARGEST)
    .filter(({ column }) => model.columnLower[column] < model.columnUpper[column]);
  if (progressions.length === 0) return undefined;
  const change = substitute(given, progressions);
  const { columnLower, columnUpper } = change.model;
  const isEmpty = progressions.some(({ column }) => columnLower[column] > columnUpper[column]);
  return isEmpty ? "infeasible" : { ...change, progressions };
}

/** Among binary columns alone, branching and propagation find such things out soon enough. */
function hasWideEquation(model: IntegerModel): boolean {
  const { start, index } = model.matrix;
  for (let column = 0; column < model.cost.length; column++) {
    if (model.integer[column] === 0 || !isWide(model, column)) continue;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (model.rowLower[index[entry]] === model.rowUpper[index[entry]]) return true;
    }
  }
  return false;
}

function isWide({ columnLower, columnUpper }: IntegerModel, column: number): boolean {
  return columnUpper[column] - columnLower[column] > 1;
}

/** The short equations among integer columns, those with a wide one first. */
function wholeEquations(model: IndexedModel): number[] {
  const { start, index } = model.byRow;
  const rows = [...model.rowLower.keys()].filter(
    (row) =>
      model.rowLower[row] === model.rowUpper[row] &&
      start[row + 1] - start[row] <= LONGEST_EQUATION &&
      activityStep(model, row) > 0,
  );
  const hasWide = (row: number) =>
    index.subarray(start[row], start[row + 1]).some((column) => isWide(model, column));
  return [...rows.filter(hasWide), ...rows.filter((row) => !hasWide(row))];
}

function substitute(given: IntegerModel, progressions: readonly Progression[]): Change {
  const { start, index } = given.matrix;
  const value = given.matrix.value.slice();
  const model = {
    ...given,
    cost: given.cost.slice(),
    columnLower: given.columnLower.slice(),
    columnUpper: given.columnUpper.slice(),
    rowLower: given.rowLower.slice(),
    rowUpper: given.rowUpper.slice(),
    matrix: { start, index, value },
  };
  const movedSize = new Float64Array(given.rowLower.length);
  let offsetSize = 0;
  for (const { column, origin, step } of progressions) {
    model.offset += model.cost[column] * origin;
    offsetSize += Math.abs(model.cost[column] * origin);
    model.cost[column] *= step;
    model.columnLower[column] = Math.ceil((model.columnLower[column] - origin) / step) + 0;
    model.columnUpper[column] = Math.floor((model.columnUpper[column] - origin) / step);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const moved = value[entry] * origin;
      const size = (movedSize[row] += Math.abs(moved));
      // 0.0009 − 0.0007 − 0.0002 must be 0: a row of zeros cannot meet a side of 1e-20.
      for (const sides of [model.rowLower, model.rowUpper])
        sides[row] = cleanDifference(sides[row], moved, size);
      value[entry] *= step;
    }
  }
  const mapping = (map: (x: number, each: Progression) => number) => (x: Float64Array) => {
    const mapped = x.slice();
    for (const each of progressions) mapped[each.column] = map(x[each.column], each);
    return mapped;
  };
  return {
    model,
    offsetSize,
    undo: mapping((x, { origin, step }) => origin + step * x),
    redo: mapping((x, { origin, step }) => (x - origin) / step),
  };
}
