/**
 * A basic solution on its way back through the reductions, under the original numbers and for the
 * minimisation. At each stage it holds the rows and columns that the model then had, and a nonbasic
 * one with equal bounds has the status that the sign of its multiplier calls for.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis";
import type { ShrinkingLines } from "./shrinking-lines";

/** What presolve has left of each row and column: a removed one is as it was when it went. */
interface Remains {
  rows: ShrinkingLines;
  columns: ShrinkingLines;
  cost: Float64Array;
}

export class Restoration {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly reducedCost: Float64Array;
  readonly activity: Float64Array;
  readonly columnStatus: Uint8Array;
  readonly rowStatus: Uint8Array;

  /**
   * A Farkas vector is a dual solution for costs of zero, so it is restored with a `costWeight` of 0.
   * A ray is a point for finite bounds of zero, so it is restored with a `boundWeight` of 0.
   */
  constructor(
    readonly remains: Remains,
    readonly costWeight: 0 | 1,
    private readonly boundWeight: 0 | 1 = 1,
  ) {
    const columnCount = remains.cost.length;
    const rowCount = remains.rows.count.length;
    this.x = new Float64Array(columnCount);
    this.y = new Float64Array(rowCount);
    this.reducedCost = new Float64Array(columnCount);
    this.activity = new Float64Array(rowCount);
    this.columnStatus = new Uint8Array(columnCount);
    this.rowStatus = new Uint8Array(rowCount);
  }

  /** Every undo reads the bounds and sides that it has recorded through this. */
  bound(bound: number): number {
    return this.boundWeight === 0 && Math.abs(bound) < Infinity ? 0 : bound;
  }

  /** Brings back a row with a dual of zero. */
  restoreBasicRow(row: number): void {
    this.activity[row] = this.remains.rows.dot(row, this.x);
    this.rowStatus[row] = BASIC;
  }

  /** Brings back a column at `value`, with its reduced cost and its share of the activities. */
  restoreColumn(column: number, value: number): void {
    const { columns, cost } = this.remains;
    this.x[column] = value;
    this.reducedCost[column] = this.costWeight * cost[column] - columns.dot(column, this.y);
    if (value === 0) return;
    for (let entry = columns.start[column]; entry < columns.end[column]; entry++) {
      this.activity[columns.index[entry]] += columns.value[entry] * value;
    }
  }

  /** Changes the dual of a restored row so that `column`, whose entry there is `entry`, can become basic. */
  pivotIntoRow(row: number, column: number, entry: number): void {
    const { rows } = this.remains;
    const change = this.reducedCost[column] / entry;
    this.y[row] += change;
    for (let place = rows.start[row]; place < rows.end[row]; place++) {
      this.reducedCost[rows.index[place]] -= change * rows.value[place];
    }
    this.reducedCost[column] = 0;
    this.columnStatus[column] = BASIC;
  }
}

/** The bound that a reduced cost or a dual presses against. */
export function statusBySign(multiplier: number): number {
  return multiplier < 0 ? AT_UPPER : AT_LOWER;
}

/** The status of a quantity that is `factor` times one with the nonbasic `status`. */
export function statusOfMultiple(status: number, factor: number): number {
  return (status === AT_LOWER) === factor > 0 ? AT_LOWER : AT_UPPER;
}
