/** The part of the nucleus that is not yet eliminated: values by column, and the pattern by row. */
import { DROP } from "../../kernels/limits";
import type { Doubles, Integers, Workspace } from "../../kernels/workspace";
import { Lines } from "../../sparse/lines";
import { CountLists } from "../count-lists";
import type { Factors } from "./factors";

const UNKNOWN = -1;

export class ActiveMatrix {
  /** By position, with rows as indices. */
  readonly columns: Lines;
  /** By row, with positions as indices. The values are not used. */
  readonly rows: Lines;
  readonly columnsByCount: CountLists;
  readonly rowsByCount: CountLists;
  entryCount = 0;
  /** Entries visited, the measure of what a factorisation costs. */
  work = 0;
  private readonly largest: Doubles;
  /** The column of L being made, by row; zero elsewhere. */
  private readonly multiplier: Doubles;
  /** For each row, the last visit in which a column was found to hold it. */
  private readonly lastVisit: Integers;
  private visit = 0;
  /** Where a kernel leaves its second and third results. */
  private readonly report: Doubles;

  constructor(
    private readonly workspace: Workspace,
    size: number,
    private readonly factors: Factors,
  ) {
    this.columns = new Lines(workspace, size, 0);
    this.rows = new Lines(workspace, size, 0);
    this.columnsByCount = new CountLists(workspace, size);
    this.rowsByCount = new CountLists(workspace, size);
    this.largest = workspace.doubles(size);
    this.multiplier = workspace.doubles(size);
    this.report = workspace.doubles(2);
    this.lastVisit = workspace.integers(size);
  }

  clear(size: number): void {
    this.columns.used = this.rows.used = this.entryCount = this.work = this.visit = 0;
    this.columnsByCount.clear(size);
    this.rowsByCount.clear(size);
    this.largest.fill(UNKNOWN);
    this.lastVisit.fill(0);
  }

  largestInColumn(position: number): number {
    if (this.largest[position] === UNKNOWN) {
      const { start, end, value } = this.columns;
      this.largest[position] = this.workspace.kernels.largestSize(
        value,
        start[position],
        end[position],
      );
    }
    return this.largest[position];
  }

  /** One step of Gaussian elimination. Writes a column of L, by row, and a row of U, by position. */
  eliminate(pivotRow: number, pivotPosition: number): void {
    const { columns, rows, multiplier, columnsByCount, rowsByCount } = this;
    const { order, lowerColumns, upperRows } = this.factors;
    const slot = order.push(pivotRow, pivotPosition);
    columnsByCount.remove(pivotPosition);
    rowsByCount.remove(pivotRow);
    this.entryCount -= columns.length(pivotPosition) + rows.length(pivotRow) - 1;
    this.takePivotColumn(slot, pivotRow, pivotPosition);

    const length = rows.length(pivotRow);
    upperRows.open(slot, length);
    for (let offset = 0; offset < length; offset++) {
      const position = rows.index[rows.start[pivotRow] + offset];
      if (position === pivotPosition) continue;
      this.updateColumn(position, pivotRow, slot);
      this.largest[position] = UNKNOWN;
      columnsByCount.remove(position);
      columnsByCount.insert(position, columns.length(position));
    }

    for (let entry = lowerColumns.start[slot]; entry < lowerColumns.end[slot]; entry++) {
      const row = lowerColumns.index[entry];
      multiplier[row] = 0;
      rowsByCount.remove(row);
      rowsByCount.insert(row, rows.length(row));
    }
  }

  private takePivotColumn(slot: number, pivotRow: number, position: number): void {
    const { columns, rows, multiplier } = this;
    const { lowerColumns, inversePivot } = this.factors;
    const pivot = columns.value[columns.find(position, pivotRow)];
    inversePivot[slot] = 1 / pivot;
    lowerColumns.open(slot, columns.length(position));
    for (let entry = columns.start[position]; entry < columns.end[position]; entry++) {
      const row = columns.index[entry];
      if (row === pivotRow) continue;
      multiplier[row] = columns.value[entry] / pivot;
      lowerColumns.append(slot, row, multiplier[row]);
      rows.removeAt(row, rows.find(row, position));
    }
  }

  /** Moves the pivot row's entry to U's row, and takes that entry times L's column from the column. */
  private updateColumn(position: number, pivotRow: number, slot: number): void {
    const { columns, rows, multiplier, lastVisit, report } = this;
    const { lowerColumns, upperRows } = this.factors;
    const visit = ++this.visit;
    const { index, value } = columns;
    const first = columns.start[position];
    const last = columns.end[position]--;
    const lengthBefore = columns.length(position);
    // prettier-ignore
    const fillCount = lowerColumns.length(slot) - this.workspace.kernels.eliminateInColumn(
      index, value, first, last, pivotRow, multiplier, lastVisit, visit, report,
    );
    const factor = report[0];
    upperRows.append(slot, position, factor);
    for (let entry = last - 2; report[1] === 1 && entry >= first; entry--) {
      if (Math.abs(value[entry]) >= DROP) continue;
      rows.removeAt(index[entry], rows.find(index[entry], position));
      columns.removeAt(position, entry);
    }
    if (fillCount > 0) {
      columns.makeRoom(position, fillCount);
      const { index: lowerIndex, value: lowerValue } = lowerColumns;
      const lowerEnd = lowerColumns.end[slot];
      for (let entry = lowerColumns.start[slot]; entry < lowerEnd; entry++) {
        const row = lowerIndex[entry];
        if (lastVisit[row] === visit) continue;
        columns.append(position, row, -factor * lowerValue[entry]);
        rows.append(row, position, 0);
      }
    }
    this.entryCount += columns.length(position) - lengthBefore;
    this.work += lengthBefore + 4 * fillCount + 8;
  }
}
