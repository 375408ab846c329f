/** Whole rows coming and going, without the cost of an `EditableModel`. */
import { joined } from "../../numeric/joined";
import { transpose, type SparseMatrix } from "../../sparse/matrix";
import type { Model } from "../problem";

/** Rows to follow a model's own. `matrix` holds their entries by column, with the rows counted from 0. */
export type NewRows = Pick<Model, "matrix" | "rowLower" | "rowUpper">;

/** Σ value[k] × x[index[k]] <= side. */
export interface Inequality {
  index: number[];
  value: number[];
  side: number;
}

/** Rows with their entries by row. */
export type Rows = Pick<Model, "rowLower" | "rowUpper"> & { byRow: SparseMatrix };

export function toRows(rows: readonly Inequality[]): Rows {
  const start = new Int32Array(rows.length + 1);
  rows.forEach(({ index }, row) => (start[row + 1] = start[row] + index.length));
  const byRow = {
    start,
    index: new Int32Array(start[rows.length]),
    value: new Float64Array(start[rows.length]),
  };
  rows.forEach(({ index, value }, row) => {
    byRow.index.set(index, start[row]);
    byRow.value.set(value, start[row]);
  });
  return {
    byRow,
    rowLower: new Float64Array(rows.length).fill(-Infinity),
    rowUpper: Float64Array.from(rows, ({ side }) => side),
  };
}

export function toNewRows(rows: readonly Inequality[], columnCount: number): NewRows {
  const { byRow, rowLower, rowUpper } = toRows(rows);
  return { matrix: transpose(byRow, columnCount), rowLower, rowUpper };
}

/** The model with only the rows in `kept`, which rise, and then the `added` ones. Its rows have no names. */
export function withRows(model: Model, kept: readonly number[], added: NewRows): Model {
  const place = new Int32Array(model.rowLower.length).fill(-1);
  kept.forEach((row, each) => (place[row] = each));
  const { matrix } = model;
  const start = new Int32Array(matrix.start.length);
  const index = new Int32Array(matrix.index.length + added.matrix.index.length);
  const value = new Float64Array(index.length);
  let count = 0;
  for (let column = 0; column < model.cost.length; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      if (place[matrix.index[entry]] < 0) continue;
      index[count] = place[matrix.index[entry]];
      value[count++] = matrix.value[entry];
    }
    for (let entry = added.matrix.start[column]; entry < added.matrix.start[column + 1]; entry++) {
      index[count] = kept.length + added.matrix.index[entry];
      value[count++] = added.matrix.value[entry];
    }
    start[column + 1] = count;
  }
  const bounds = (side: "rowLower" | "rowUpper") =>
    joined(
      kept.map((row) => model[side][row]),
      added[side],
    );
  return {
    ...model,
    rowNames: undefined,
    rowLower: bounds("rowLower"),
    rowUpper: bounds("rowUpper"),
    matrix: { start, index: index.subarray(0, count), value: value.subarray(0, count) },
  };
}

/** The rows that `later` has after those of `earlier`. Undefined unless its matrix is otherwise the same, entry for entry. */
export function findAddedRows(earlier: Model, later: Model): NewRows | undefined {
  const rowCount = earlier.rowLower.length;
  if (later.cost.length !== earlier.cost.length || later.rowLower.length < rowCount)
    return undefined;
  const [before, after] = [earlier.matrix, later.matrix];
  const start = new Int32Array(after.start.length);
  const index: number[] = [];
  const value: number[] = [];
  for (let column = 0; column < later.cost.length; column++) {
    let old = before.start[column];
    for (let entry = after.start[column]; entry < after.start[column + 1]; entry++) {
      if (after.index[entry] >= rowCount) {
        index.push(after.index[entry] - rowCount);
        value.push(after.value[entry]);
      } else if (
        before.index[old] !== after.index[entry] ||
        before.value[old++] !== after.value[entry]
      ) {
        return undefined;
      }
    }
    if (old !== before.start[column + 1]) return undefined;
    start[column + 1] = index.length;
  }
  const matrix: SparseMatrix = {
    start,
    index: new Int32Array(index),
    value: new Float64Array(value),
  };
  return {
    matrix,
    rowLower: later.rowLower.slice(rowCount),
    rowUpper: later.rowUpper.slice(rowCount),
  };
}
