import { senseSign, type Model } from "../model/problem";
import { pick } from "../numeric/pick";
import type { Reduction } from "./reduction";
import type { ShrinkingLines } from "./shrinking-lines";

/** What presolve leaves, in the user's sense and with the user's objective values. */
export interface ReducedModel {
  model: Model;
  /** The original number of each of its rows and columns. */
  rows: Int32Array;
  columns: Int32Array;
}

export function extractReducedModel(reduction: Reduction): ReducedModel {
  const sign = senseSign(reduction.original);
  const rows = survivors(reduction.rows);
  const columns = survivors(reduction.columns);
  const newRow = new Int32Array(reduction.rowLower.length);
  for (let row = 0; row < rows.length; row++) newRow[rows[row]] = row;

  const lines = reduction.columns;
  const start = new Int32Array(columns.length + 1);
  for (let column = 0; column < columns.length; column++) {
    start[column + 1] = start[column] + lines.count[columns[column]];
  }
  const index = new Int32Array(start[columns.length]);
  const value = new Float64Array(index.length);
  let place = 0;
  for (let column = 0; column < columns.length; column++) {
    const line = columns[column];
    reduction.tidyColumn(line);
    const end = lines.end[line];
    for (let entry = lines.start[line]; entry < end; entry++) {
      index[place] = newRow[lines.index[entry]];
      value[place++] = lines.value[entry];
    }
  }
  const model: Model = {
    sense: reduction.original.sense,
    offset: sign * reduction.offset,
    cost: pick(reduction.cost, columns, sign),
    columnLower: pick(reduction.columnLower, columns),
    columnUpper: pick(reduction.columnUpper, columns),
    rowLower: pick(reduction.rowLower, rows),
    rowUpper: pick(reduction.rowUpper, rows),
    matrix: { start, index, value },
  };
  const { integer } = reduction;
  if (integer) model.integer = new Uint8Array(pick(integer, columns));
  return { model, rows, columns };
}

function survivors({ isAlive, aliveCount }: ShrinkingLines): Int32Array {
  const numbers = new Int32Array(aliveCount);
  let count = 0;
  for (let line = 0; line < isAlive.length; line++) if (isAlive[line]) numbers[count++] = line;
  return numbers;
}
