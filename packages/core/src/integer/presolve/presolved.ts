/** A model that stands for the user's, and the ways between the points of the two. */
import { NONE } from "../../sparse/none";
import type { IntegerModel } from "../integer-model";

type Mapping = (x: Float64Array) => Float64Array;

export interface Presolved {
  model: IntegerModel;
  /** The user's number of each row and column. NONE for a row that a rule has added. */
  rows: Int32Array;
  columns: Int32Array;
  /** Σ |constant| that has moved to the offset, the scale of its rounding error. */
  offsetSize: number;
  /** False if `model` has all of the user's columns and bounds. */
  isReduced: boolean;
  /** A feasible point comes back feasible, with the same objective. */
  restore: Mapping;
  /** The other way. It is only a guide, since a rule may have ruled the point out. */
  reduce: Mapping;
}

/** What a rule has made of a model. It leaves out what stays as it was. */
export interface Change {
  model: IntegerModel;
  /** The earlier number of each row, or NONE, and of each column. */
  rows?: Int32Array;
  columns?: Int32Array;
  offsetSize?: number;
  undo?: Mapping;
  redo?: Mapping;
}

export function unreduced(model: IntegerModel, lacksBounds: boolean): Presolved {
  const copy = (x: Float64Array) => x.slice();
  const rows = sequence(model.rowLower.length);
  const columns = sequence(model.cost.length);
  return {
    model,
    rows,
    columns,
    offsetSize: 0,
    isReduced: lacksBounds,
    restore: copy,
    reduce: copy,
  };
}

export function afterChange(before: Presolved, change: Change): Presolved {
  const { model, rows, columns, offsetSize = 0, undo, redo } = change;
  return {
    model,
    rows: rows ? lookUp(rows, before.rows) : before.rows,
    columns: columns ? lookUp(columns, before.columns) : before.columns,
    offsetSize: before.offsetSize + offsetSize,
    isReduced: before.isReduced || model.cost.length < before.columns.length,
    restore: undo ? (x) => before.restore(undo(x)) : before.restore,
    reduce: redo ? (x) => redo(before.reduce(x)) : before.reduce,
  };
}

export function lookUp(numbers: Int32Array, table: Int32Array): Int32Array {
  const found = new Int32Array(numbers.length);
  for (let place = 0; place < found.length; place++)
    found[place] = numbers[place] === NONE ? NONE : table[numbers[place]];
  return found;
}

/** The `rows` of a change that keeps some rows and adds others after them. */
export function keptAndAdded(kept: readonly number[], addedCount: number): Int32Array {
  const rows = new Int32Array(kept.length + addedCount).fill(NONE);
  rows.set(kept);
  return rows;
}

function sequence(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let number = 0; number < length; number++) numbers[number] = number;
  return numbers;
}
