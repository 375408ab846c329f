/**
 * Each row bounds each of its columns, given the bounds of the others. Chains of such steps can show that no point
 * exists. The bounds found are thrown away, since they would add vertices; only the rows behind a contradiction count.
 * A *side* is 2j for the lower bound of column j, and 2j + 1 for minus its upper bound, so each is a least value.
 */
import type { Doubles } from "../../kernels/workspace";
import { NONE } from "../../sparse/none";
import type { Activities } from "../activities";
import type { Reduction } from "../reduction";

/** Entries that may be visited, as a multiple of the matrix. */
const WORK_ALLOWANCE = 2;
/** A bound must move by this share of its column's range, or of its own size if that is less. */
const LEAST_GAIN = 0.05;
/** Errors add up along a chain, so a row must miss by this share of its terms. */
const CLEAR_MISS = 1e-7;

export function findContradictionByPropagation(reduction: Reduction, activities: Activities): void {
  reduction.contradiction = new Propagation(reduction, activities).run();
}

class Propagation {
  /** By side. */
  private readonly least: Doubles;
  /** Three numbers a change: its side, its row, and 1 if that row's upper bound made it or −1 if its lower. */
  private readonly trail: number[] = [];
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  private workLeft = 0;

  constructor(
    private readonly reduction: Reduction,
    activities: Activities,
  ) {
    const { rows, columnLower, columnUpper, workspace } = reduction;
    this.least = workspace.doubles(2 * columnLower.length);
    for (let column = 0; column < columnLower.length; column++) {
      this.least[2 * column] = columnLower[column];
      this.least[2 * column + 1] = -columnUpper[column];
    }
    this.isQueued = workspace.bytes(rows.isAlive.length).fill(1);
    for (let row = 0; row < rows.isAlive.length; row++) {
      if (rows.isAlive[row] === 0) continue;
      reduction.tidyRow(row);
      if (mayBound(reduction, activities, row)) this.queue.push(row);
      else this.isQueued[row] = 0;
      this.workLeft += WORK_ALLOWANCE * rows.count[row];
    }
  }

  /** The rows that contradict the bounds, if it finds any. */
  run(): number[] | undefined {
    const { rowLower, rowUpper, rows } = this.reduction;
    for (const row of this.queue) {
      if ((this.workLeft -= rows.count[row]) < 0) break;
      if (!this.propagate(row, 1, rowUpper[row])) return this.explain(row, 1);
      if (!this.propagate(row, -1, -rowLower[row])) return this.explain(row, -1);
      this.isQueued[row] = 0;
    }
    return undefined;
  }

  /** Draws on sign × the row <= `most`. False if that cannot hold. */
  private propagate(row: number, sign: number, most: number): boolean {
    if (most === Infinity) return true;
    const { least } = this;
    const { start, end, index, value } = this.reduction.rows;
    let room = most;
    let size = Math.abs(most);
    let unbounded = NONE;
    for (let entry = start[row]; entry < end[row]; entry++) {
      const term = Math.abs(value[entry]) * least[sideOf(index[entry], sign * value[entry])];
      if (term > -Infinity) {
        room -= term;
        size += Math.abs(term);
      } else if (unbounded === NONE) {
        unbounded = entry;
      } else {
        return true;
      }
    }
    room += CLEAR_MISS * size;
    if (unbounded === NONE && room < 0) return false;
    const last = unbounded === NONE ? end[row] : unbounded + 1;
    for (let entry = Math.max(start[row], unbounded); entry < last; entry++) {
      const side = sideOf(index[entry], sign * value[entry]);
      const bound = -room / Math.abs(value[entry]) - (unbounded === NONE ? least[side] : 0);
      const scale = Math.min(-least[side] - least[side ^ 1], 1 + Math.abs(bound));
      if (bound - least[side ^ 1] > LEAST_GAIN * scale && scale > 0)
        this.raise(side ^ 1, bound, row, sign);
    }
    return true;
  }

  private raise(side: number, bound: number, row: number, sign: number): void {
    const { columns } = this.reduction;
    this.least[side] = bound;
    this.trail.push(side, row, sign);
    this.workLeft -= columns.length(side >> 1);
    for (let entry = columns.start[side >> 1]; entry < columns.end[side >> 1]; entry++) {
      const other = columns.index[entry];
      if (this.isQueued[other] === 1) continue;
      this.isQueued[other] = 1;
      this.queue.push(other);
    }
  }

  /** Goes back along the trail, and takes the row of each change that a row already taken has relied on. */
  private explain(failed: number, failedSign: number): number[] {
    const { trail } = this;
    const { start, end, index, value } = this.reduction.rows;
    const taken = new Set<number>();
    const isNeeded = new Uint8Array(this.least.length);
    const take = (row: number, sign: number, except: number) => {
      taken.add(row);
      for (let entry = start[row]; entry < end[row]; entry++)
        if (index[entry] !== except) isNeeded[sideOf(index[entry], sign * value[entry])] = 1;
    };
    take(failed, failedSign, NONE);
    for (let place = trail.length - 3; place >= 0; place -= 3) {
      if (isNeeded[trail[place]] === 0) continue;
      isNeeded[trail[place]] = 0;
      take(trail[place + 1], trail[place + 2], trail[place] >> 1);
    }
    return [...taken];
  }
}

/** False if each bound of the row faces two terms that can go to infinity. */
function mayBound({ rowLower, rowUpper }: Reduction, activities: Activities, row: number): boolean {
  return (
    !activities.refresh(row) ||
    (rowUpper[row] < Infinity && activities.leastInfinities[row] < 2) ||
    (rowLower[row] > -Infinity && activities.greatestInfinities[row] < 2)
  );
}

/** The side that gives the least of entry × the column. */
function sideOf(column: number, entry: number): number {
  return 2 * column + +(entry < 0);
}
