/** The basis that crossover starts from. */
import type { WorkMatrix } from "../kernels/workspace";
import { NONE } from "../sparse/none";

/** Looseness is ranked by its binary exponent, as far as this on either side of 0. */
const WIDEST_EXPONENT = 100;

/** The variables, the loosest first, to within a factor of 2. */
export function sortByLooseness(looseness: Float64Array): Int32Array {
  const bits = new DataView(new ArrayBuffer(8));
  const rank = new Uint8Array(looseness.length);
  const start = new Int32Array(2 * WIDEST_EXPONENT + 2);
  for (let variable = 0; variable < rank.length; variable++) {
    bits.setFloat64(0, looseness[variable]);
    const exponent = (bits.getUint16(0) >> 4) - 1023;
    rank[variable] =
      WIDEST_EXPONENT - Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, exponent));
    start[rank[variable] + 1]++;
  }
  for (let each = 1; each < start.length; each++) start[each] += start[each - 1];
  const order = new Int32Array(rank.length);
  for (let variable = 0; variable < rank.length; variable++)
    order[start[rank[variable]]++] = variable;
  return order;
}

/**
 * Gives each row a column that has an entry in it, taking the candidates in turn and passing over only those that no
 * rearrangement makes room for. So the result is the best set that is not singular by its pattern alone.
 */
export class Matching {
  readonly columnOfRow: Int32Array;
  matchedCount = 0;
  /** The search that last reached each row. What a failed search has reached leads to no free row, then or later. */
  private readonly reachedBy: Int32Array;
  private readonly hasFailed: Uint8Array;
  private readonly reachedFrom: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly matrix: WorkMatrix,
    rowCount: number,
  ) {
    this.columnOfRow = new Int32Array(rowCount).fill(NONE);
    this.reachedBy = new Int32Array(rowCount).fill(NONE);
    this.hasFailed = new Uint8Array(rowCount);
    this.reachedFrom = new Int32Array(rowCount);
    this.queue = new Int32Array(rowCount);
  }

  /** Searches breadth first for a free row, and shifts the columns on the way to it. Returns the entries visited. */
  offer(candidate: number): number {
    const { columnOfRow, reachedBy, hasFailed, reachedFrom, queue } = this;
    const { start, index } = this.matrix;
    let work = 0;
    let queued = 0;
    for (let place = -1; place < queued; place++) {
      let from = place < 0 ? NONE : queue[place];
      const column = place < 0 ? candidate : columnOfRow[from];
      work += start[column + 1] - start[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        let row = index[entry];
        if (reachedBy[row] === candidate || hasFailed[row] === 1) continue;
        if (columnOfRow[row] === NONE) {
          for (; from !== NONE; row = from, from = reachedFrom[row])
            columnOfRow[row] = columnOfRow[from];
          columnOfRow[row] = candidate;
          this.matchedCount++;
          return work;
        }
        reachedBy[row] = candidate;
        reachedFrom[row] = from;
        queue[queued++] = row;
      }
    }
    for (let place = 0; place < queued; place++) hasFailed[queue[place]] = 1;
    return work;
  }
}
