/** The check's own arithmetic: sums that also say how large their terms were. */
import type { Model } from "../model/problem";

export interface Sum {
  sum: number;
  /** Σ |term|, the scale of the rounding error in `sum`. */
  size: number;
}

export function dot(first: ArrayLike<number>, second: ArrayLike<number>): Sum {
  let sum = 0;
  let size = 0;
  for (let index = 0; index < first.length; index++) {
    const term = first[index] * second[index];
    sum += term;
    size += Math.abs(term);
  }
  return { sum, size };
}

/** For each row or column: its sum, and the size of its terms. */
export interface Sums {
  sum: number[];
  size: number[];
}

/** Plain arrays, because a small one is ten times cheaper to allocate than a typed array. */
export function zeros(length: number): number[] {
  const array = new Array<number>(length);
  // Storing a fraction first keeps V8 from giving the array an integer layout.
  if (length > 0) array[0] = 0.5;
  for (let index = 0; index < length; index++) array[index] = 0;
  return array;
}

/** Ax. */
export function rowSums(model: Model, x: ArrayLike<number>): Sums {
  const { start, index, value } = model.matrix;
  const sum = zeros(model.rowLower.length);
  const size = zeros(sum.length);
  for (let column = 0; column < x.length; column++) {
    const factor = x[column];
    if (factor === 0) continue;
    const end = start[column + 1];
    for (let entry = start[column]; entry < end; entry++) {
      const row = index[entry];
      const term = value[entry] * factor;
      sum[row] += term;
      size[row] += Math.abs(term);
    }
  }
  return { sum, size };
}

/** Aᵀy. */
export function columnSums(model: Model, y: ArrayLike<number>): Sums {
  const { start, index, value } = model.matrix;
  const sums = zeros(model.cost.length);
  const sizes = zeros(sums.length);
  for (let column = 0; column < sums.length; column++) {
    let sum = 0;
    let size = 0;
    const end = start[column + 1];
    for (let entry = start[column]; entry < end; entry++) {
      const term = value[entry] * y[index[entry]];
      sum += term;
      size += Math.abs(term);
    }
    sums[column] = sum;
    sizes[column] = size;
  }
  return { sum: sums, size: sizes };
}

/** Σ |coefficient| of each row. */
export function rowNorms(model: Model): number[] {
  return rowSums(model, zeros(model.cost.length).fill(1)).size;
}
