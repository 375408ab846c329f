/**
 * The loops of the supernodal LDLᵀ. Supernode s has the columns from `firstColumn[s]` to before `firstColumn[s + 1]`.
 * Its rows, which rise and begin with those columns, are listed in `rows` from `rowStart[s]` on. Its block of L lies
 * row by row in `entries` from `blockStart[s]` on; the part on and above the diagonal holds nothing of use.
 */
import { MOST_WIDTH } from "./limits";
import {
  addMultiple,
  dot,
  multiplyTile,
  type Doubles,
  type Int,
  type Integers,
} from "./primitives";

/** A pivot below this share of the terms that were summed into it is rounding error. */
const PIVOT_NOISE = 1e-15;
/** Such a pivot is replaced by this share of them, which all but leaves its unknown out. */
const LOST_PIVOT = 1e-6;
/** What an update costs besides its multiplications, counted as such. */
const UPDATE_OVERHEAD = 200;

/**
 * Factorises from supernode `progress[0]` on, until it has made about `mostProducts` multiplications, and returns
 * their count. `progress[1]` is 1 while that supernode has had some of its updates.
 *
 * It looks left: `head` and `next` list the supernodes that have yet to update each one, and `cursor` tells how many
 * of a supernode's rows have had theirs. `pivot` starts as the diagonal and ends as D, with the same signs.
 */
export function factorSupernodes(
  count: Int,
  firstColumn: Integers,
  rowStart: Integers,
  rows: Integers,
  blockStart: Integers,
  supernodeOf: Integers,
  lowerStart: Integers,
  lowerRow: Integers,
  lowerValue: Doubles,
  entries: Doubles,
  pivot: Doubles,
  termSize: Doubles,
  rowAt: Integers,
  head: Integers,
  next: Integers,
  cursor: Integers,
  scratch: Doubles,
  progress: Integers,
  mostProducts: Int,
): Int {
  let products = 0;
  let target = progress[0];
  let isBegun = progress[1];
  while (target < count && products < mostProducts) {
    const first = firstColumn[target];
    const width = firstColumn[target + 1] - first;
    const ownRows = rowStart[target];
    const height = rowStart[target + 1] - ownRows;
    const block = blockStart[target];
    if (isBegun === 0) {
      // From now on, entry (row, column) of the target is entries[rowAt[row] + column].
      for (let row = 0; row < height; row++)
        rowAt[rows[ownRows + row]] = block + row * width - first;
      for (let place = block; place < block + height * width; place++) entries[place] = 0;
      for (let column = first; column < first + width; column++) {
        entries[rowAt[column] + column] = pivot[column];
        for (let entry = lowerStart[column]; entry < lowerStart[column + 1]; entry++)
          entries[rowAt[lowerRow[entry]] + column] = lowerValue[entry];
      }
      isBegun = 1;
    }

    let source = head[target];
    let end = width;
    if (source >= 0) {
      head[target] = next[source];
      const its = rowStart[source];
      const itsHeight = rowStart[source + 1] - its;
      const depth = firstColumn[source + 1] - firstColumn[source];
      const from = cursor[source];
      end = from + 1;
      while (end < itsHeight && rows[its + end] < first + width) end++;
      // prettier-ignore
      subtractProduct(
        entries, blockStart[source] + from * depth, depth, depth, pivot, firstColumn[source],
        rows, its + from, itsHeight - from, end - from, rowAt, scratch,
      );
      products += UPDATE_OVERHEAD + (itsHeight - from) * (end - from) * depth;
    } else {
      for (let done = 0; done < width; done += 4) {
        const columns = width - done < 4 ? width - done : 4;
        const corner = block + done * width;
        // prettier-ignore
        if (done > 0) subtractProduct(entries, corner, width, done, pivot, first, rows, ownRows + done, height - done, columns, rowAt, scratch);
        // prettier-ignore
        eliminateFew(entries, corner + done, width, columns, rows, ownRows + done, height - done, pivot, termSize);
      }
      products += UPDATE_OVERHEAD + height * width * width;
      source = target++;
      isBegun = 0;
    }
    if (rowStart[source] + end < rowStart[source + 1]) {
      const waiting = supernodeOf[rows[rowStart[source] + end]];
      cursor[source] = end;
      next[source] = head[waiting];
      head[waiting] = source;
    }
  }
  progress[0] = target;
  progress[1] = isBegun;
  return products;
}

/**
 * Subtracts P D Qᵀ from the target. P is the `height` × `depth` part of a block at `corner`, Q is its first
 * `columns` rows, and D starts at `pivot[pivotAt]`. The rows are named from `rows[rowsAt]` on.
 */
function subtractProduct(
  entries: Doubles,
  corner: Int,
  stride: Int,
  depth: Int,
  pivot: Doubles,
  pivotAt: Int,
  rows: Integers,
  rowsAt: Int,
  height: Int,
  columns: Int,
  rowAt: Integers,
  scratch: Doubles,
): void {
  if (depth === 1) {
    for (let row = 0; row < height; row++) {
      const factor = entries[corner + row] * pivot[pivotAt];
      const line = rowAt[rows[rowsAt + row]];
      const count = row < columns ? row + 1 : columns;
      for (let column = 0; column < count; column++)
        entries[line + rows[rowsAt + column]] -= factor * entries[corner + column];
    }
    return;
  }
  // The scratch holds four rows of the product, and then D Qᵀ in strips of four columns.
  const packed = 4 * MOST_WIDTH;
  for (let column = 0; column < columns; column++) {
    const to = packed + (column & ~3) * depth + (column & 3);
    for (let step = 0; step < depth; step++)
      scratch[to + 4 * step] = entries[corner + column * stride + step] * pivot[pivotAt + step];
  }
  const isUnbroken = rows[rowsAt + columns - 1] - rows[rowsAt] === columns - 1;
  for (let top = 0; top < height; top += 4) {
    const count = top + 4 < columns ? top + 4 : columns;
    for (let left = 0; left < count; left += 4) {
      // prettier-ignore
      multiplyTile(entries, corner + top * stride, stride, scratch, packed + left * depth, depth, scratch, left, MOST_WIDTH);
    }
    for (let row = top; row < top + 4 && row < height; row++) {
      const line = rowAt[rows[rowsAt + row]];
      const from = (row - top) * MOST_WIDTH;
      if (isUnbroken) {
        addMultiple(entries, line + rows[rowsAt], scratch, from, count, -1);
      } else {
        for (let column = 0; column < count; column++)
          entries[line + rows[rowsAt + column]] -= scratch[from + column];
      }
    }
  }
}

/** Finishes a few `columns` from the diagonal entry at `corner` on, which have had the updates of all before them. */
function eliminateFew(
  entries: Doubles,
  corner: Int,
  stride: Int,
  columns: Int,
  rows: Integers,
  rowsAt: Int,
  height: Int,
  pivot: Doubles,
  termSize: Doubles,
): void {
  for (let step = 0; step < columns; step++) {
    const column = rows[rowsAt + step];
    const size = termSize[column] + Math.abs(pivot[column]);
    const sign: number = pivot[column] < 0 ? -1 : 1;
    const found = entries[corner + step * stride + step];
    pivot[column] = sign * found > PIVOT_NOISE * size ? found : sign * LOST_PIVOT * size;
    const inverse = 1 / pivot[column];
    for (let row = step + 1; row < height; row++) {
      const line = corner + row * stride;
      const entry = entries[line + step];
      entries[line + step] = entry * inverse;
      termSize[rows[rowsAt + row]] += Math.abs(entry * entries[line + step]);
      for (let later = step + 1; later < columns && later <= row; later++)
        entries[line + later] -= entry * entries[corner + later * stride + step];
    }
  }
}

/** The part of vector ← L⁻¹ vector that belongs to the supernodes from `from` to before `to`. */
export function forwardBySupernodes(
  from: Int,
  to: Int,
  firstColumn: Integers,
  rowStart: Integers,
  rows: Integers,
  blockStart: Integers,
  entries: Doubles,
  vector: Doubles,
): void {
  for (let supernode = from; supernode < to; supernode++) {
    const first = firstColumn[supernode];
    const width = firstColumn[supernode + 1] - first;
    const ownRows = rowStart[supernode];
    const height = rowStart[supernode + 1] - ownRows;
    const block = blockStart[supernode];
    if (width === 1) {
      const value = vector[first];
      for (let row = 1; row < height; row++)
        vector[rows[ownRows + row]] -= value * entries[block + row];
      continue;
    }
    for (let row = 1; row < height; row++) {
      const count = row < width ? row : width;
      vector[rows[ownRows + row]] -= dot(entries, block + row * width, vector, first, count);
    }
  }
}

/** The same for vector ← L⁻ᵀ D⁻¹ vector, which takes them last to first. */
export function backwardBySupernodes(
  from: Int,
  to: Int,
  firstColumn: Integers,
  rowStart: Integers,
  rows: Integers,
  blockStart: Integers,
  entries: Doubles,
  pivot: Doubles,
  vector: Doubles,
): void {
  for (let supernode = to - 1; supernode >= from; supernode--) {
    const first = firstColumn[supernode];
    const width = firstColumn[supernode + 1] - first;
    const ownRows = rowStart[supernode];
    const height = rowStart[supernode + 1] - ownRows;
    const block = blockStart[supernode];
    if (width === 1) {
      let value = vector[first] / pivot[first];
      for (let row = 1; row < height; row++)
        value -= vector[rows[ownRows + row]] * entries[block + row];
      vector[first] = value;
      continue;
    }
    for (let column = first; column < first + width; column++) vector[column] /= pivot[column];
    for (let row = height - 1; row > 0; row--) {
      const count = row < width ? row : width;
      addMultiple(vector, first, entries, block + row * width, count, -vector[rows[ownRows + row]]);
    }
  }
}

/** sum −= (M + Mᵀ) vector, where M has `count` columns. */
export function subtractSymmetricProduct(
  start: Integers,
  index: Integers,
  value: Doubles,
  count: Int,
  vector: Doubles,
  sum: Doubles,
): void {
  for (let column = 0; column < count; column++) {
    const own = vector[column];
    let gathered: number = 0;
    const end = start[column + 1];
    for (let entry = start[column]; entry < end; entry++) {
      gathered += value[entry] * vector[index[entry]];
      sum[index[entry]] -= value[entry] * own;
    }
    sum[column] -= gathered;
  }
}
