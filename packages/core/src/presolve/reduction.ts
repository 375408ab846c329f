/**
 * The model while it is being reduced, as a minimisation, with rows and columns under their original
 * numbers. Every change leaves a model that is equivalent to the one before, and records its undo.
 */
import type { Bytes, Doubles, Workspace } from "../kernels/workspace";
import { senseSign, type Model } from "../model/problem";
import type { Restoration } from "./restoration";
import { ShrinkingLines } from "./shrinking-lines";
import { cleanDifference, cleanSum, hasFewDigits } from "./tolerances";

/** Turns a solution of the model after a reduction into one of the model before it. */
export type Undo = (solution: Restoration) => void;

/** Entries that presolve may visit, as a multiple of the matrix. It keeps the time linear. */
const WORK_ALLOWANCE = 200;

export class Reduction {
  readonly rows: ShrinkingLines;
  readonly columns: ShrinkingLines;
  readonly cost: Doubles;
  readonly columnLower: Doubles;
  readonly columnUpper: Doubles;
  readonly rowLower: Doubles;
  readonly rowUpper: Doubles;
  offset: number;
  /** Σ |constant| that pricing has moved to the offset, the scale of its rounding error. */
  offsetSize = 0;
  /** Set for a row whose entries, or their columns' bounds, have changed since its activity was summed. */
  readonly isActivityStale: Bytes;
  readonly undos: Undo[] = [];
  /** Rows that a rule has seen contradict the bounds. Reducing stops, and the engine finds the proof. */
  contradiction: number[] | undefined = undefined;
  /** Set once an entry has lost so many digits to cancellation that an unchecked answer cannot rest on it. */
  isDoubtful = false;
  /** Σ |constant| moved to each row's bounds, the scale of their rounding error. */
  private readonly movedSize: Doubles;

  constructor(
    readonly workspace: Workspace,
    readonly original: Model,
    /** If given, reductions keep these columns whole, and only x can be restored. */
    readonly integer?: Uint8Array,
  ) {
    const sign = senseSign(original);
    const rowCount = original.rowLower.length;
    const { start, index, value } = original.matrix;
    this.cost = workspace.copyDoubles(original.cost);
    this.offset = sign * original.offset;
    this.columnLower = workspace.copyDoubles(original.columnLower);
    this.columnUpper = workspace.copyDoubles(original.columnUpper);
    this.rowLower = workspace.copyDoubles(original.rowLower);
    this.rowUpper = workspace.copyDoubles(original.rowUpper);
    this.isActivityStale = workspace.bytes(rowCount).fill(1);
    this.movedSize = workspace.doubles(rowCount);
    const capacity = Math.ceil(1.25 * index.length) + rowCount + 16;
    const columns = (this.columns = new ShrinkingLines(workspace, this.cost.length, capacity));
    const rows = (this.rows = new ShrinkingLines(workspace, rowCount, capacity));
    let place = 0;
    for (let column = 0; column < this.cost.length; column++) {
      this.cost[column] *= sign;
      columns.start[column] = place;
      const end = start[column + 1];
      for (let entry = start[column]; entry < end; entry++) {
        columns.index[place] = index[entry];
        columns.value[place] = value[entry];
        place += +(value[entry] !== 0);
      }
      columns.end[column] = columns.limit[column] = place;
      columns.count[column] = columns.length(column);
    }
    columns.used = place;
    rows.transposeFrom(columns, this.cost.length, rowCount, 1);
    for (let row = 0; row < rowCount; row++) rows.count[row] = rows.length(row);
  }

  /** A row's entries lie from `rows.start[row]` to `rows.end[row]` after this. */
  tidyRow(row: number): void {
    this.rows.tidy(row, this.columns);
  }

  tidyColumn(column: number): void {
    this.columns.tidy(column, this.rows);
  }

  /** False after a contradiction, or once many reductions have gone through the same long lines. */
  mayContinue(): boolean {
    const allowance = WORK_ALLOWANCE * (this.original.matrix.index.length + 10_000);
    return !this.contradiction && this.rows.work + this.columns.work < allowance;
  }

  isInteger(column: number): boolean {
    return this.integer?.[column] === 1;
  }

  isEquation(row: number): boolean {
    return this.rowLower[row] === this.rowUpper[row];
  }

  removeRow(row: number): void {
    this.rows.remove(row, this.columns);
  }

  /** Removes a row that has no say in the answer. It comes back basic. */
  dropRow(row: number): void {
    this.removeRow(row);
    this.undos.push((solution) => {
      solution.restoreBasicRow(row);
    });
  }

  removeColumn(column: number): void {
    this.columns.remove(column, this.rows);
    this.touchRowsOf(column);
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.columnLower[column] = lower;
    this.columnUpper[column] = upper;
    this.columns.isChanged[column] = 1;
    if (lower === upper) this.columns.urgent.push(column);
    this.touchRowsOf(column);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.rowLower[row] = lower;
    this.rowUpper[row] = upper;
    this.rows.isChanged[row] = 1;
  }

  /** Moves a constant from the row's activity to its bounds. */
  moveToBounds(row: number, constant: number): void {
    const size = (this.movedSize[row] += Math.abs(constant));
    this.rowLower[row] = this.subtract(this.rowLower[row], constant, size);
    this.rowUpper[row] = this.subtract(this.rowUpper[row], constant, size);
  }

  /** side − term, for a new bound, among terms of this `size`. */
  subtract(side: number, term: number, size = Math.abs(side)): number {
    return this.integer ? cleanDifference(side, term, size) : cleanSum(side, -term, size);
  }

  /** False if `priceRow` would drown a cost of the row's columns, as a huge penalty does. */
  mayPriceRow(row: number, dual: number): boolean {
    const { rows, cost } = this;
    if (dual === 0) return true;
    this.tidyRow(row);
    for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
      const before = cost[rows.index[entry]];
      rows.work++;
      if (before !== 0 && hasFewDigits(before, dual * rows.value[entry])) return false;
    }
    return true;
  }

  /** Takes `dual` × (the row = `side`) out of the objective, which is the same wherever that equation holds. */
  priceRow(row: number, dual: number, side: number): void {
    const { rows, cost } = this;
    if (dual === 0) return;
    this.tidyRow(row);
    this.offset += dual * side;
    this.offsetSize += Math.abs(dual * side);
    rows.work += rows.length(row);
    for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
      const column = rows.index[entry];
      cost[column] = cleanSum(cost[column], -dual * rows.value[entry]);
      this.columns.isChanged[column] = 1;
    }
  }

  /** A[row, column] += change. */
  addToEntry(row: number, column: number, change: number): void {
    const { rows, columns } = this;
    rows.isChanged[row] = columns.isChanged[column] = this.isActivityStale[row] = 1;
    rows.work += rows.length(row) + columns.length(column);
    const exists =
      rows.length(row) < columns.length(column) ? rows.has(row, column) : columns.has(column, row);
    if (!exists) {
      rows.append(row, column, change);
      columns.append(column, row, change);
      rows.count[row]++;
      columns.count[column]++;
      return;
    }
    const inRow = rows.find(row, column);
    const inColumn = columns.find(column, row);
    rows.value[inRow] = columns.value[inColumn] = cleanSum(rows.value[inRow], change);
    if (rows.value[inRow] !== 0) {
      this.isDoubtful ||= hasFewDigits(rows.value[inRow], change);
      return;
    }
    rows.removeAt(row, inRow);
    columns.removeAt(column, inColumn);
    rows.loseEntry(row);
    columns.loseEntry(column);
  }

  private touchRowsOf(column: number): void {
    const { columns, rows, isActivityStale } = this;
    const end = columns.end[column];
    columns.work += columns.length(column);
    for (let entry = columns.start[column]; entry < end; entry++) {
      const row = columns.index[entry];
      rows.isChanged[row] = isActivityStale[row] = 1;
    }
  }
}
