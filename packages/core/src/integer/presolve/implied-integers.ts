/**
 * Continuous columns that are whole in some best solution, whichever whole values the integers take. They need no
 * branching, but their bounds can be rounded, and the objective may move in steps.
 *
 * One kind is the last continuous column of an equation in whole numbers. The other is a block of continuous
 * columns that forms a network or a system of differences, with whole data: its matrix is totally unimodular, so
 * its vertices are whole (Heller and Tompkins 1956).
 */
import { areEqual } from "../../numeric/equal";
import { Partition } from "../../numeric/partition";
import { NONE } from "../../sparse/none";
import { indexModel, type IndexedModel, type IntegerModel } from "../integer-model";
import type { Change } from "./presolved";

const LARGEST_RATIO = 1e9;

/** Marks the integer columns and the implied ones. */
export function findWholeColumns(model: IndexedModel): Uint8Array {
  const isWhole = model.integer.slice();
  if (!isWhole.includes(0)) return isWhole;
  markByEquations(model, isWhole);
  markUnimodularBlocks(model, isWhole);
  return isWhole;
}

/**
 * Makes integers of the implied ones that have a cost and meet no other continuous column, such as a shortfall
 * or the greatest of some loads. A branch on one of those moves the bound far.
 */
export function promoteImpliedIntegers(given: IntegerModel): Change | undefined {
  if (!given.integer.includes(0)) return undefined;
  const model = indexModel(given);
  const { start, index } = model.matrix;
  const freeCount = countContinuous(model, model.integer);
  const isSuitable = (row: number) =>
    freeCount[row] === 1 && hasWholeData(model, model.integer, row);
  const integer = model.integer.map((flag, column) => {
    if (flag === 1 || model.cost[column] === 0 || !hasWholeBounds(model, column)) return flag;
    return +index.subarray(start[column], start[column + 1]).every(isSuitable);
  });
  return areEqual(integer, given.integer) ? undefined : { model: { ...given, integer } };
}

function markByEquations(model: IndexedModel, isWhole: Uint8Array): void {
  const { start, index } = model.matrix;
  const freeCount = countContinuous(model, isWhole);
  const rows = [...freeCount.keys()];
  for (const row of rows) {
    if (freeCount[row] !== 1 || model.rowLower[row] !== model.rowUpper[row]) continue;
    const [column] = continuousColumns(model, isWhole, row);
    if (!hasWholeData(model, isWhole, row) || !hasWholeBounds(model, column)) continue;
    isWhole[column] = 1;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (--freeCount[index[entry]] === 1) rows.push(index[entry]);
    }
  }
}

function markUnimodularBlocks(model: IndexedModel, isWhole: Uint8Array): void {
  const { matrix, byRow } = model;
  const columnCount = isWhole.length;
  const freeCount = countContinuous(model, isWhole);
  const blocks = new Partition(columnCount);
  const columnSigns = new Signs(columnCount);
  const rowSigns = new Signs(freeCount.length);
  // Columns whose blocks are not whole, no system of differences, or no network.
  const [notWhole, notDifferences, notNetwork]: number[][] = [[], [], []];
  for (let row = 0; row < freeCount.length; row++) {
    if (freeCount[row] === 0) continue;
    const columns = continuousColumns(model, isWhole, row);
    for (const column of columns) blocks.join(columns[0], column);
    if (!hasWholeData(model, isWhole, row)) notWhole.push(columns[0]);
    if (!columnSigns.oppose(byRow, row, (column) => isWhole[column] === 0))
      notDifferences.push(columns[0]);
  }
  for (let column = 0; column < columnCount; column++) {
    if (isWhole[column] === 1) continue;
    if (!hasWholeBounds(model, column)) notWhole.push(column);
    // A row with one continuous column is only a bound on it.
    if (!rowSigns.oppose(matrix, column, (row) => freeCount[row] > 1)) notNetwork.push(column);
  }
  const [fractional, noDifferences, noNetwork] = [notWhole, notDifferences, notNetwork].map(
    (columns) => new Set(columns.map((column) => blocks.find(column))),
  );
  for (let column = 0; column < columnCount; column++) {
    const block = blocks.find(column);
    if (!fractional.has(block) && !(noDifferences.has(block) && noNetwork.has(block)))
      isWhole[column] = 1;
  }
}

/** Looks for signs for the lines that cross some others, such that each of those has at most one +1 and one −1. */
class Signs {
  /** Line k as it is, 2k, and negated, 2k + 1. */
  private readonly agreeing: Partition;

  constructor(lineCount: number) {
    this.agreeing = new Partition(2 * lineCount);
  }

  /** False if the entries of `line` that `count` cannot be made so. */
  oppose(
    { start, index, value }: IndexedModel["matrix"],
    line: number,
    counts: (crossing: number) => boolean,
  ): boolean {
    let first = NONE;
    let second = NONE;
    for (let entry = start[line]; entry < start[line + 1]; entry++) {
      if (!counts(index[entry])) continue;
      if (second !== NONE) return false;
      const signed = 2 * index[entry] + +(value[entry] < 0);
      if (first === NONE) first = signed;
      else second = signed;
    }
    if (second === NONE) return true;
    this.agreeing.join(first, second ^ 1);
    this.agreeing.join(first ^ 1, second);
    return this.agreeing.find(first) !== this.agreeing.find(second);
  }
}

function countContinuous({ matrix, rowLower }: IndexedModel, isWhole: Uint8Array): Int32Array {
  const count = new Int32Array(rowLower.length);
  for (let column = 0; column < isWhole.length; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++)
      count[matrix.index[entry]] += 1 - isWhole[column];
  }
  return count;
}

function continuousColumns({ byRow }: IndexedModel, isWhole: Uint8Array, row: number): number[] {
  const columns: number[] = [];
  for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
    if (isWhole[byRow.index[entry]] === 0) columns.push(byRow.index[entry]);
  }
  return columns;
}

/** Whether the row's continuous entries have one size, of which the other entries and the sides are multiples. */
function hasWholeData(model: IndexedModel, isWhole: Uint8Array, row: number): boolean {
  const { start, index, value } = model.byRow;
  let first = start[row];
  while (isWhole[index[first]] === 1) first++;
  const unit = Math.abs(value[first]);
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    const ratio = Math.abs(value[entry]) / unit;
    if (isWhole[index[entry]] === 1 ? !isWholeOrMissing(ratio) : ratio !== 1) return false;
  }
  return (
    isWholeOrMissing(model.rowLower[row] / unit) && isWholeOrMissing(model.rowUpper[row] / unit)
  );
}

function hasWholeBounds({ columnLower, columnUpper }: IndexedModel, column: number): boolean {
  return isWholeOrMissing(columnLower[column]) && isWholeOrMissing(columnUpper[column]);
}

function isWholeOrMissing(number: number): boolean {
  const size = Math.abs(number);
  return size === Infinity || (Number.isInteger(size) && size < LARGEST_RATIO);
}
