/** Sparse Gaussian elimination, one equation at a time, that tells which equations follow from earlier ones. */
import type { Doubles, Integers, Workspace } from "../kernels/workspace";
import type { Lines } from "../sparse/lines";
import { NONE } from "../sparse/none";
import { CANCELLED } from "./tolerances";

/** A pivot must be this share of the largest entry of its equation. */
const LEAST_PIVOT_SHARE = 0.1;

/** An equation that lacks the pivots of all earlier ones. Its side is held as the entry of one more column. */
interface Reduced {
  columns: number[];
  values: number[];
  pivotColumn: number;
  pivot: number;
}

export class Echelon {
  /** Entries visited. */
  work = 0;
  private readonly reduced: Reduced[] = [];
  /** By column: 1 + the number of the equation whose pivot it is, or 0. */
  private readonly pivotOf: Integers;
  /** The equation being built, by column, with the sizes of each sum's terms. */
  private readonly sum: Doubles;
  private readonly size: Doubles;
  private touched: number[] = [];
  /** The reduced equations whose pivots it holds. */
  private readonly pending: number[] = [];
  private readonly sideColumn: number;

  /** `columnLength` guides the choice of pivots: a short column makes little fill. */
  constructor(
    workspace: Workspace,
    private readonly columnLength: Int32Array,
  ) {
    this.sideColumn = columnLength.length;
    this.pivotOf = workspace.integers(this.sideColumn + 1);
    this.sum = workspace.doubles(this.sideColumn + 1);
    this.size = workspace.doubles(this.sideColumn + 1);
  }

  /** Adds weight × (the row = `side`) to the equation being built. */
  addRow({ start, end, index, value }: Lines, row: number, side: number, weight: number): void {
    for (let entry = start[row]; entry < end[row]; entry++)
      this.add(index[entry], weight * value[entry]);
    this.add(this.sideColumn, weight * side);
  }

  /** True if the equation built since the last call follows from the earlier ones. */
  finishEquation(): boolean {
    const { sum, size, pending } = this;
    while (pending.length > 0) {
      const { columns, values, pivotColumn, pivot } = this.reduced[this.takeEarliest()];
      if (this.isZero(pivotColumn)) continue;
      const factor = sum[pivotColumn] / pivot;
      for (let place = 0; place < columns.length; place++)
        this.add(columns[place], -factor * values[place]);
    }
    const columns = this.touched.filter((column) => !this.isZero(column));
    const values = columns.map((column) => sum[column]);
    const pivotColumn = this.choosePivot(columns);
    if (pivotColumn !== NONE)
      this.pivotOf[pivotColumn] = this.reduced.push({
        columns,
        values,
        pivotColumn,
        pivot: sum[pivotColumn],
      });
    for (const column of this.touched) sum[column] = size[column] = 0;
    this.touched = [];
    return columns.length === 0;
  }

  private add(column: number, term: number): void {
    if (term === 0) return;
    if (this.size[column] === 0) {
      this.touched.push(column);
      if (this.pivotOf[column] > 0) this.pending.push(this.pivotOf[column] - 1);
    }
    this.sum[column] += term;
    this.size[column] += Math.abs(term);
    this.work++;
  }

  private isZero(column: number): boolean {
    return Math.abs(this.sum[column]) < CANCELLED * this.size[column];
  }

  private takeEarliest(): number {
    const { pending } = this;
    const last = pending.length - 1;
    let least = last;
    for (let place = 0; place < last; place++) if (pending[place] < pending[least]) least = place;
    const earliest = pending[least];
    pending[least] = pending[last];
    pending.pop();
    this.work += last >> 2;
    return earliest;
  }

  private choosePivot(columns: readonly number[]): number {
    const { sum, columnLength, sideColumn } = this;
    let largest = 0;
    for (const column of columns)
      if (column !== sideColumn) largest = Math.max(largest, Math.abs(sum[column]));
    let best = NONE;
    for (const column of columns) {
      if (column === sideColumn || Math.abs(sum[column]) < LEAST_PIVOT_SHARE * largest) continue;
      if (best === NONE || columnLength[column] < columnLength[best]) best = column;
    }
    return best;
  }
}
