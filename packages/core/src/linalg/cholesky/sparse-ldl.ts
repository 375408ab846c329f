/**
 * Solves with K = M + Mᵀ + a diagonal that changes from one factorisation to the next, as K = L D Lᵀ in a fixed order.
 * That needs no pivoting if K is *quasi-definite*: positive definite among the nodes with a positive diagonal entry,
 * and negative definite among the others (Vanderbei 1995). `kernels/cholesky.ts` gives the layout.
 */
import { MOST_WIDTH } from "../../kernels/limits";
import type { Doubles, Integers, WorkMatrix, Workspace } from "../../kernels/workspace";
import type { SparseMatrix } from "../../sparse/matrix";
import { NONE } from "../../sparse/none";
import type { Analysis } from "./analysis";
import { STEP_WORK, type Stepped } from "./graph";

/** The multiplications that take as long as visiting one entry of a sparse matrix. */
const PRODUCTS_AN_ENTRY = 20;
/** A solve pauses after about this many entries of L. */
const SOLVE_STEP_ENTRIES = 1_000_000;

/** What a `SparseLdl` takes of its workspace. */
export function bytesOfFactor({ entryCount, rowCount, graph, order }: Analysis): number {
  return 8 * entryCount + 4 * rowCount + 6 * graph.index.length + 60 * order.length + 30_000;
}

export class SparseLdl {
  private readonly count: number;
  private readonly firstColumn: Integers;
  private readonly supernodeOf: Integers;
  private readonly rowStart: Integers;
  private readonly rows: Integers;
  private readonly blockStart: Integers;
  private readonly entries: Doubles;
  /** K below its diagonal. This and all that follows is in the order of L. */
  private readonly lower: WorkMatrix;
  private readonly pivot: Doubles;
  /** The sizes of a pivot's terms during a factorisation, and the vector during a solve. */
  private readonly vector: Doubles;
  private readonly rowAt: Integers;
  private readonly head: Integers;
  private readonly next: Integers;
  private readonly cursor: Integers;
  private readonly scratch: Doubles;
  private readonly progress: Integers;
  /** The supernodes at which the steps of a solve begin, and the last one ends. */
  private readonly steps = [0];

  /** `layOut` must follow. */
  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
  ) {
    const size = analysis.order.length;
    const count = (this.count = analysis.firstColumn.length - 1);
    const pairs = analysis.graph.index.length / 2;
    this.firstColumn = workspace.copyIntegers(analysis.firstColumn);
    this.supernodeOf = workspace.integers(size);
    this.rowStart = workspace.integers(count + 1);
    this.rows = workspace.integers(analysis.rowCount);
    this.blockStart = workspace.integers(count + 1);
    // A tile reads up to three rows past the last block.
    this.entries = workspace.doubles(analysis.entryCount + 3 * MOST_WIDTH);
    this.lower = {
      start: workspace.integers(size + 1),
      index: workspace.integers(pairs),
      value: workspace.doubles(pairs),
    };
    this.pivot = workspace.doubles(size);
    this.vector = workspace.doubles(size);
    this.rowAt = workspace.integers(size);
    this.head = workspace.integers(count);
    this.next = workspace.integers(count);
    this.cursor = workspace.integers(count);
    this.scratch = workspace.doubles(MOST_WIDTH * (4 + MOST_WIDTH));
    this.progress = workspace.integers(2);
  }

  /** Takes M, whose graph was analysed, and lists the rows of each supernode. */
  *layOut(half: SparseMatrix): Stepped<void> {
    const { count, firstColumn, supernodeOf, rowStart, blockStart, cursor, steps } = this;
    const { parent } = this.analysis;
    this.copyBelowDiagonal(half);
    yield 2 * half.index.length;
    for (let supernode = 0; supernode < count; supernode++) {
      for (let column = firstColumn[supernode]; column < firstColumn[supernode + 1]; column++)
        supernodeOf[column] = supernode;
    }
    for (let supernode = 0; supernode < count; supernode++) {
      const up = parent[firstColumn[supernode + 1] - 1];
      this.next[supernode] = up === NONE ? NONE : supernodeOf[up];
    }
    yield* this.visitRows(false);
    for (let supernode = 0; supernode < count; supernode++) {
      const width = firstColumn[supernode + 1] - firstColumn[supernode];
      rowStart[supernode + 1] = rowStart[supernode] + cursor[supernode];
      blockStart[supernode + 1] = blockStart[supernode] + width * cursor[supernode];
      cursor[supernode] = rowStart[supernode];
      if (blockStart[supernode] - blockStart[steps[steps.length - 1]] > SOLVE_STEP_ENTRIES)
        steps.push(supernode);
    }
    steps.push(count);
    yield* this.visitRows(true);
  }

  /** No entry of `diagonal` may be 0. A pivot that rounding has wiped out is replaced by a larger one. */
  *factorize(diagonal: Float64Array): Stepped<void> {
    const { count, lower, pivot, progress } = this;
    const { order } = this.analysis;
    for (let column = 0; column < order.length; column++) pivot[column] = diagonal[order[column]];
    this.vector.fill(0);
    this.head.fill(NONE);
    progress.fill(0);
    while (progress[0] < count) {
      // prettier-ignore
      yield this.workspace.kernels.factorSupernodes(
        count, this.firstColumn, this.rowStart, this.rows, this.blockStart, this.supernodeOf,
        lower.start, lower.index, lower.value, this.entries, pivot, this.vector, this.rowAt,
        this.head, this.next, this.cursor, this.scratch, progress, PRODUCTS_AN_ENTRY * STEP_WORK,
      ) / PRODUCTS_AN_ENTRY;
    }
  }

  /** sum += K⁻¹ side. */
  *addSolution(side: Float64Array, sum: Float64Array): Stepped<void> {
    const { firstColumn, rowStart, rows, blockStart, entries, pivot, vector, steps } = this;
    const { kernels } = this.workspace;
    const { order } = this.analysis;
    const workOf = (step: number) => (blockStart[steps[step]] - blockStart[steps[step - 1]]) / 4;
    for (let column = 0; column < order.length; column++) vector[column] = side[order[column]];
    for (let step = 1; step < steps.length; step++) {
      // prettier-ignore
      kernels.forwardBySupernodes(steps[step - 1], steps[step], firstColumn, rowStart, rows, blockStart, entries, vector);
      yield workOf(step);
    }
    for (let step = steps.length - 1; step > 0; step--) {
      // prettier-ignore
      kernels.backwardBySupernodes(steps[step - 1], steps[step], firstColumn, rowStart, rows, blockStart, entries, pivot, vector);
      yield workOf(step);
    }
    for (let column = 0; column < order.length; column++) sum[order[column]] += vector[column];
  }

  private copyBelowDiagonal(half: SparseMatrix): void {
    const { start, index, value } = this.lower;
    const { columnOf } = this.analysis;
    for (const isCounted of [false, true]) {
      for (let node = 0; node < columnOf.length; node++) {
        for (let entry = half.start[node]; entry < half.start[node + 1]; entry++) {
          const other = columnOf[half.index[entry]];
          const column = Math.min(columnOf[node], other);
          if (isCounted) {
            index[--start[column]] = Math.max(columnOf[node], other);
            value[start[column]] = half.value[entry];
          } else {
            start[column]++;
          }
        }
      }
      if (isCounted) return;
      for (let column = 0; column < columnOf.length; column++) start[column + 1] += start[column];
    }
  }

  /** Moves each supernode's `cursor` on by its rows, and writes them there if it `mustList` them. `next` holds the parents. */
  private *visitRows(mustList: boolean): Stepped<void> {
    this.head.fill(NONE);
    const size = this.supernodeOf.length;
    for (let row = 0; row < size;) {
      let work = 0;
      while (row < size && work < STEP_WORK) work += this.visitRow(row++, mustList);
      yield work;
    }
  }

  /** A row is in the supernodes on the paths from its entries of K up to its own. Returns the entries visited. */
  private visitRow(row: number, mustList: boolean): number {
    const { supernodeOf, rows, cursor, head: lastRow, next: parent } = this;
    const { graph, order, columnOf } = this.analysis;
    const first = graph.start[order[row]];
    const last = graph.start[order[row] + 1];
    let work = last - first;
    // The place before the first entry stands for the diagonal.
    for (let entry = first - 1; entry < last; entry++) {
      const column = entry < first ? row : columnOf[graph.index[entry]];
      if (column > row) continue;
      for (let each = supernodeOf[column]; lastRow[each] !== row; each = parent[each], work++) {
        lastRow[each] = row;
        if (mustList) rows[cursor[each]] = row;
        cursor[each]++;
        if (column === row) break;
      }
    }
    return work;
  }
}
