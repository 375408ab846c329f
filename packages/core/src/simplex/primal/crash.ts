/**
 * A triangular starting basis, with columns in place of the logicals that are fixed or violated, each of which would
 * otherwise cost a pivot (after Maros and Mitra 1998). It takes the row with the fewest columns left, gives it one of
 * them, and rules out the rest. So a column's value is known as it is chosen, and only a feasible one is taken.
 */
import { CountLists } from "../../linalg/count-lists";
import { AT_LOWER, AT_UPPER, BASIC } from "../../model/basis";
import { transpose, type SparseMatrix } from "../../sparse/matrix";
import { NONE } from "../../sparse/none";
import type { SimplexState } from "../simplex-state";

/** A pivot must be this share of the largest entry of its column. */
const LEAST_PIVOT_SHARE = 0.1;
/** In the score of a column, a missing bound outweighs its cost and all but a great length. */
const FREEDOM_SCORE = 4;
/** With fewer rows there is nothing to save, and a watcher learns more from the pivots. */
const LEAST_ROWS = 12;

export function needsCrash({ form, basis }: SimplexState): boolean {
  return form.rowCount >= LEAST_ROWS && !basis.isGiven && basis.isAllLogical();
}

/** Needs the basis of the logicals, with fresh values. Returns the statuses of a better one. */
export function crash(state: SimplexState): Uint8Array {
  return new Crash(state).run();
}

class Crash {
  private readonly rows: SparseMatrix;
  private readonly status: Uint8Array;
  /** By row: the value of its logical, whether it still wants a column, and how many are left to it. */
  private readonly logical: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly count: Int32Array;
  private readonly byCount: CountLists;
  /** No open row has fewer columns left, unless it has none. */
  private leastCount = 1;
  /** By column: the least entry that may be its pivot; Infinity once it is ruled out. */
  private readonly leastPivot: Float64Array;

  constructor(private readonly state: SimplexState) {
    const { form, basis, values } = state;
    const { workspace, rowCount, columnCount, lower, upper, matrix } = form;
    const { start, index, value } = matrix;
    this.rows = transpose({ ...matrix, start: start.subarray(0, columnCount + 1) }, rowCount);
    this.status = basis.status.slice();
    this.logical = values.basicValue.slice();
    this.isOpen = workspace.bytes(rowCount);
    this.count = workspace.integers(rowCount);
    this.leastPivot = workspace.doubles(columnCount).fill(Infinity);
    for (let column = 0; column < columnCount; column++) {
      if (lower[column] === upper[column]) continue;
      const largest = workspace.kernels.largestSize(value, start[column], start[column + 1]);
      this.leastPivot[column] = LEAST_PIVOT_SHARE * largest;
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        this.count[index[entry]]++;
    }
    this.byCount = new CountLists(workspace, Math.max(rowCount, columnCount));
    this.byCount.clear(columnCount);
    for (let row = 0; row < rowCount; row++) {
      this.isOpen[row] = +this.wantsColumn(row);
      if (this.isOpen[row] === 1) this.byCount.insert(row, this.count[row]);
    }
  }

  run(): Uint8Array {
    while (this.leastCount <= this.leastPivot.length) {
      const row = this.byCount.first[this.leastCount];
      if (row === NONE) {
        this.leastCount++;
        continue;
      }
      this.byCount.remove(row);
      this.isOpen[row] = 0;
      const entry = this.wantsColumn(row) ? this.chooseEntry(row) : NONE;
      if (entry !== NONE) this.pivot(row, entry);
    }
    return this.status;
  }

  private wantsColumn(row: number): boolean {
    const { lower, upper, columnCount } = this.state.form;
    return lower[columnCount + row] === upper[columnCount + row] || this.excess(row) !== 0;
  }

  /** How far a logical is above its upper bound (positive) or below its lower (negative). */
  private excess(row: number): number {
    const { lower, upper, columnCount } = this.state.form;
    const value = this.logical[row];
    return value - Math.min(Math.max(value, lower[columnCount + row]), upper[columnCount + row]);
  }

  /** Of the columns that can take up the excess, one that is likely to stay basic: free, cheap and short. */
  private chooseEntry(row: number): number {
    const { form, values } = this.state;
    const { lower, upper, cost, matrix } = form;
    const { start, index, value } = this.rows;
    const excess = this.excess(row);
    let best = NONE;
    let bestScore = -Infinity;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const column = index[entry];
      const size = Math.abs(value[entry]);
      const reached = values.nonbasicValue[column] + excess / value[entry];
      if (size < this.leastPivot[column] || reached < lower[column] || reached > upper[column])
        continue;
      const freedom = +(lower[column] === -Infinity) + +(upper[column] === Infinity);
      const dearness = cost[column] / (size + Math.abs(cost[column]));
      const doublings = 32 - Math.clz32(matrix.start[column + 1] - matrix.start[column]);
      const score = FREEDOM_SCORE * freedom - dearness - doublings;
      if (score <= bestScore) continue;
      best = entry;
      bestScore = score;
    }
    return best;
  }

  private pivot(row: number, pivotEntry: number): void {
    const { rows, logical, status } = this;
    const { columnCount, matrix } = this.state.form;
    const column = rows.index[pivotEntry];
    const step = this.excess(row) / rows.value[pivotEntry];
    status[column] = BASIC;
    status[columnCount + row] = this.excess(row) > 0 ? AT_UPPER : AT_LOWER;
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++)
      logical[matrix.index[entry]] -= step * matrix.value[entry];
    for (let entry = rows.start[row]; entry < rows.start[row + 1]; entry++)
      if (this.leastPivot[rows.index[entry]] < Infinity) this.ruleOut(rows.index[entry]);
  }

  private ruleOut(column: number): void {
    const { count, byCount } = this;
    const { start, index } = this.state.form.matrix;
    this.leastPivot[column] = Infinity;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      if (this.isOpen[row] === 0) continue;
      byCount.remove(row);
      byCount.insert(row, --count[row]);
      if (count[row] > 0) this.leastCount = Math.min(this.leastCount, count[row]);
    }
  }
}
