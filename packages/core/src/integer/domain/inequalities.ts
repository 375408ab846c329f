/**
 * Propagates linear rows. Each finite side is held as Σ weight × signed column <= side, with positive weights,
 * so no term can exceed its least value by more than the *room*, side − Σ weight × least.
 *
 * The room follows each change of a bound, but only says when a row is worth a visit. A visit sums it afresh,
 * so the errors that pile up in it can cost a deduction, and never make a wrong one.
 */
import type { Rows } from "../../model/editing/rows";
import { roundDown } from "../../numeric/whole-numbers";
import { DEFAULT_TOLERANCE } from "../../run/options";
import { transpose, type SparseMatrix } from "../../sparse/matrix";
import { NONE } from "../../sparse/none";
import type { Domain, Propagator } from "./domain";
import type { Explanation } from "./explanation";
import { columnOf, negated, toSigned } from "./trail";

/** A continuous bound must move by this share of its range, plus this distance, to be worth following. */
const LEAST_SHRINKAGE = 0.1;
const LEAST_MOVE = 1e-6;
/** With no bound on its other side, a whole one could creep for ever, so it must move by this share of itself. */
const LEAST_CREEP = 0.05;
/** An implied bound beyond this says little and rounds badly. */
const LARGEST_BOUND = 1e9;
/** The error of an activity, as a share of its terms' sizes. */
const ROUNDING = 1e-14;
/** An explanation keeps its row violated by this much, or for small terms this share of them, plus this share. */
const LEAST_VIOLATION = 1e-6;
const LEAST_VIOLATION_SHARE = 1e-9;
/** Visiting a row of up to so many entries costs less than keeping its `widest` up to date. */
const SHORT_ROW = 6;

export class Inequalities implements Propagator {
  /** By signed column, how far the continuous bound that was last implied was widened for rounding. */
  allowance: Float64Array | undefined = undefined;
  /** By row, with signed columns for indices; and the same by signed column. */
  private readonly terms: SparseMatrix;
  private readonly watches: SparseMatrix;
  /** By row. The room leaves out the terms that have no least value, which `unboundedCount` counts. */
  private readonly side: Float64Array;
  private readonly room: Float64Array;
  private readonly unboundedCount: Int32Array;
  /** A row can imply nothing while its room is at least this. */
  private readonly widest: Float64Array;
  /** Row, its earlier `widest`, and the size of the trail, for each change of one below the root. */
  private readonly widestTrail: number[] = [];
  private widestCount = 0;
  private readonly queue: number[] = [];
  private queueLength = 0;
  private readonly isQueued: Uint8Array;
  /** The changes before this place are in the rooms. */
  private absorbed: number;
  /** A row whose side has fallen below the root, which each level that comes back must visit again. */
  private loweredRow = NONE;

  /** The domain must be at its root. */
  constructor(
    private readonly domain: Domain,
    rows: Rows,
  ) {
    [this.terms, this.side] = toInequalities(rows);
    this.watches = transpose(this.terms, domain.least.length);
    const rowCount = this.side.length;
    this.room = new Float64Array(rowCount);
    this.unboundedCount = new Int32Array(rowCount);
    this.widest = new Float64Array(rowCount);
    this.isQueued = new Uint8Array(rowCount);
    this.absorbed = domain.size;
    for (let row = 0; row < rowCount; row++) this.enqueue(row);
    for (let row = 0; row < rowCount; row++) this.countUnbounded(row);
  }

  /** For a propagator of one row. */
  lowerSide(side: number): void {
    this.side[0] = side;
    this.loweredRow = 0;
    this.enqueue(0);
  }

  propagate(): boolean {
    const { domain, queue, isQueued } = this;
    let isPossible = true;
    let next = 0;
    this.absorb();
    for (; isPossible && next < this.queueLength && domain.work < domain.workLimit; next++) {
      isQueued[queue[next]] = 0;
      isPossible = this.visit(queue[next]);
      if (isPossible) this.absorb();
    }
    this.clearQueue(next);
    if (domain.level === 0) this.loweredRow = NONE;
    return isPossible;
  }

  undo(size: number): void {
    const { domain, room, unboundedCount, widestTrail } = this;
    const { start, index, value: weight } = this.watches;
    for (let place = this.absorbed - 1; place >= size; place--) {
      const signed = domain.signedAt[place];
      const end = start[signed + 1];
      const wasUnbounded = domain.valueBefore[place] === -Infinity;
      const rise = domain.valueAt[place] - (wasUnbounded ? 0 : domain.valueBefore[place]);
      for (let entry = start[signed]; entry < end; entry++) {
        room[index[entry]] += weight[entry] * rise;
        if (wasUnbounded) unboundedCount[index[entry]]++;
      }
    }
    this.absorbed = Math.min(this.absorbed, size);
    while (this.widestCount > 0 && widestTrail[this.widestCount - 1] > size) {
      this.widestCount -= 3;
      this.widest[widestTrail[this.widestCount]] = widestTrail[this.widestCount + 1];
    }
    if (this.loweredRow !== NONE) this.enqueue(this.loweredRow);
  }

  explain(row: number, place: number, needed: number, into: Explanation): void {
    const { domain } = this;
    const { start, index, value: weight } = this.terms;
    const limited = place < domain.size ? negated(domain.signedAt[place]) : NONE;
    let excess = -this.side[row];
    let size = Math.abs(excess);
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const signed = index[entry];
      // The term that was limited counts at the first value that is to be ruled out.
      const value =
        signed === limited
          ? domain.isWhole[columnOf(signed)] - needed
          : domain.leastBefore(signed, place);
      if (signed !== limited && value > domain.rootLeast[signed])
        into.offer(signed, weight[entry], value);
      excess += weight[entry] * value;
      size += Math.abs(weight[entry] * value);
    }
    domain.work += 2 * (start[row + 1] - start[row]) + 10;
    into.addEnough(excess - LEAST_VIOLATION * Math.min(1, size) - LEAST_VIOLATION_SHARE * size);
  }

  private countUnbounded(row: number): void {
    const { start, index } = this.terms;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      if (this.domain.least[index[entry]] === -Infinity) this.unboundedCount[row]++;
    }
    this.widest[row] = Infinity;
  }

  /** Takes the new changes into the rooms, and queues the rows that may now imply something. */
  private absorb(): void {
    const { domain, room, widest, unboundedCount } = this;
    const { start, index, value: weight } = this.watches;
    for (let place = this.absorbed; place < domain.size; place++) {
      const signed = domain.signedAt[place];
      const end = start[signed + 1];
      const wasUnbounded = domain.valueBefore[place] === -Infinity;
      const rise = domain.valueAt[place] - (wasUnbounded ? 0 : domain.valueBefore[place]);
      for (let entry = start[signed]; entry < end; entry++) {
        const row = index[entry];
        if (wasUnbounded) unboundedCount[row]--;
        if ((room[row] -= weight[entry] * rise) < widest[row] && unboundedCount[row] <= 1)
          this.enqueue(row);
      }
      domain.work += end - start[signed] + 2;
    }
    this.absorbed = domain.size;
  }

  private enqueue(row: number): void {
    if (this.isQueued[row] === 1) return;
    this.isQueued[row] = 1;
    this.queue[this.queueLength++] = row;
  }

  private clearQueue(first: number): void {
    for (let next = first; next < this.queueLength; next++) this.isQueued[this.queue[next]] = 0;
    this.queueLength = 0;
  }

  private visit(row: number): boolean {
    const { domain } = this;
    const { least } = domain;
    const { start, index, value: weight } = this.terms;
    const end = start[row + 1];
    let room = this.side[row];
    let size = Math.abs(room);
    let widest = 0;
    let unbounded = NONE;
    for (let entry = start[row]; entry < end; entry++) {
      const term = weight[entry] * least[index[entry]];
      const width = -weight[entry] * least[negated(index[entry])] - term;
      if (width > widest) widest = width;
      if (term === -Infinity) {
        unbounded = entry;
      } else {
        room -= term;
        size += Math.abs(term);
      }
    }
    domain.work += end - start[row] + 4;
    this.room[row] = room;
    room += ROUNDING * size;
    if (unbounded !== NONE) {
      if (this.unboundedCount[row] === 1) this.limitTerm(row, unbounded, room, size);
      return true;
    }
    if (room < -DEFAULT_TOLERANCE * Math.min(1, size)) return domain.fail(row);
    if (widest > room) widest = this.limitTerms(row, Math.max(0, room), size);
    this.setWidest(row, widest);
    return true;
  }

  /** Limits each term that is wider than the room. Returns the room below which that is worth doing again. */
  private limitTerms(row: number, room: number, size: number): number {
    const { least, isWhole } = this.domain;
    const { start, index, value: weight } = this.terms;
    let widest = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const signed = index[entry];
      let width = -weight[entry] * (least[negated(signed)] + least[signed]);
      if (width > room) {
        this.limitTerm(row, entry, weight[entry] * least[signed] + room, size);
        width = Math.min(room, -weight[entry] * (least[negated(signed)] + least[signed]));
      }
      if (isWhole[columnOf(signed)] === 0) width *= 1 - LEAST_SHRINKAGE;
      if (width > widest) widest = width;
    }
    this.domain.work += start[row + 1] - start[row];
    return widest;
  }

  /** The term at `entry` is at most `most`, which comes from terms of this `size`. */
  private limitTerm(row: number, entry: number, most: number, size: number): void {
    const { domain } = this;
    const signed = this.terms.index[entry];
    const weight = this.terms.value[entry];
    const lower = domain.least[signed];
    const upper = -domain.least[negated(signed)];
    let bound = most / weight;
    if (!(Math.abs(bound) < LARGEST_BOUND)) return;
    if (domain.isWhole[columnOf(signed)] === 1) {
      bound = roundDown(bound, weight);
      if (lower === -Infinity && upper - bound < LEAST_CREEP * Math.abs(bound)) return;
    } else {
      const range = upper - lower < Infinity ? upper - lower : 1 + Math.abs(bound);
      if (upper - bound < LEAST_MOVE + LEAST_SHRINKAGE * range) return;
      if (this.allowance) this.allowance[negated(signed)] = (ROUNDING * size) / weight;
    }
    // A bound never crosses: if it would, by more than rounding, the row says so next time.
    bound = Math.max(bound, lower);
    if (bound < upper) domain.imply(negated(signed), -bound, row);
  }

  private setWidest(row: number, widest: number): void {
    const { domain, widestTrail, terms } = this;
    if (domain.level > 0) {
      if (terms.start[row + 1] - terms.start[row] <= SHORT_ROW || widest >= this.widest[row])
        return;
      widestTrail[this.widestCount++] = row;
      widestTrail[this.widestCount++] = this.widest[row];
      widestTrail[this.widestCount++] = domain.size;
    }
    this.widest[row] = widest;
  }
}

function toInequalities({ byRow, rowLower, rowUpper }: Rows): [SparseMatrix, Float64Array] {
  const start = new Int32Array(2 * rowLower.length + 1);
  const index = new Int32Array(2 * byRow.index.length);
  const value = new Float64Array(index.length);
  const side = new Float64Array(2 * rowLower.length);
  let rowCount = 0;
  let count = 0;
  for (let row = 0; row < rowLower.length; row++) {
    for (let sign = 1; sign >= -1; sign -= 2) {
      side[rowCount] = sign > 0 ? rowUpper[row] : -rowLower[row];
      if (side[rowCount] === Infinity) continue;
      for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
        if (byRow.value[entry] === 0) continue;
        index[count] = toSigned(byRow.index[entry], sign * byRow.value[entry]);
        value[count++] = Math.abs(byRow.value[entry]);
      }
      start[++rowCount] = count;
    }
  }
  return [{ start: start.subarray(0, rowCount + 1), index, value }, side.subarray(0, rowCount)];
}
