import type { Doubles, Integers, Workspace } from "../kernels/workspace";
import type { PackedVector } from "./packed-vector";

/**
 * The rows or the columns of a sparse matrix that changes. Line k holds the entries from `start[k]`
 * to `end[k]` and may grow up to `limit[k]`; past that it moves to the end of the store.
 * Whatever makes room may replace `index` and `value`, so read them again afterwards.
 */
export class Lines {
  readonly start: Integers;
  readonly end: Integers;
  readonly limit: Integers;
  index: Integers;
  value: Doubles;
  /** The first place that no line owns. */
  used = 0;

  constructor(
    readonly workspace: Workspace,
    lineCount: number,
    capacity: number,
  ) {
    this.start = workspace.integers(lineCount);
    this.end = workspace.integers(lineCount);
    this.limit = workspace.integers(lineCount);
    this.index = workspace.integers(capacity);
    this.value = workspace.doubles(capacity);
  }

  /** Makes sure that `entries` more places exist after `used`. */
  reserve(entries: number): void {
    if (this.used + entries <= this.index.length) return;
    const capacity = Math.ceil(1.5 * (this.used + entries));
    this.index = this.workspace.copyIntegers(this.index, capacity);
    this.value = this.workspace.copyDoubles(this.value, capacity);
  }

  /** Starts `line` afresh, empty, with room for `room` entries. */
  open(line: number, room: number): void {
    this.reserve(room);
    this.start[line] = this.end[line] = this.used;
    this.limit[line] = this.used += room;
  }

  /** Makes sure that `line` can take `entries` more. */
  makeRoom(line: number, entries: number): void {
    const from = this.start[line];
    const to = this.end[line];
    if (to + entries <= this.limit[line]) return;
    const needed = to - from + entries;
    this.open(line, needed + (needed >> 1) + 3);
    const { index, value } = this;
    let place = this.start[line];
    for (let entry = from; entry < to; entry++, place++) {
      index[place] = index[entry];
      value[place] = value[entry];
    }
    this.end[line] = place;
  }

  append(line: number, index: number, value: number): void {
    if (this.end[line] === this.limit[line]) this.makeRoom(line, 1);
    const place = this.end[line]++;
    this.index[place] = index;
    this.value[place] = value;
  }

  /** Starts `line` afresh as `factor` × the entries of `vector` whose `scale` is not 0, with room for one more. */
  openAs(line: number, vector: PackedVector, factor: number, scale: Doubles): void {
    this.open(line, vector.count + 1);
    // prettier-ignore
    this.end[line] = this.workspace.kernels.copyLiveEntries(
      vector.index, vector.value, vector.count, factor, scale, this.start[line], this.index, this.value,
    );
  }

  /** Appends each entry of a line of `source` to the line that crosses it. */
  appendCrossingsOf({ start, end, index, value }: Lines, line: number): void {
    for (let entry = start[line]; ;) {
      // prettier-ignore
      entry = this.workspace.kernels.appendWhileRoom(line, index, value, entry, end[line], this.end, this.limit, this.index, this.value);
      if (entry === end[line]) return;
      this.makeRoom(index[entry], 1);
    }
  }

  /** Copies the first `lineCount` lines. The function that it returns puts them back. */
  save(lineCount: number): () => void {
    const { used } = this;
    const [start, end, limit] = [this.start, this.end, this.limit].map((all) =>
      all.slice(0, lineCount),
    );
    const index = this.index.slice(0, used);
    const value = this.value.slice(0, used);
    return () => {
      this.start.set(start);
      this.end.set(end);
      this.limit.set(limit);
      this.index.set(index);
      this.value.set(value);
      this.used = used;
    };
  }

  length(line: number): number {
    return this.end[line] - this.start[line];
  }

  has(line: number, wanted: number): boolean {
    const { index } = this;
    const end = this.end[line];
    for (let place = this.start[line]; place < end; place++)
      if (index[place] === wanted) return true;
    return false;
  }

  /** The place of the entry of `line` at `wanted`, which must exist. */
  find(line: number, wanted: number): number {
    const { index } = this;
    let place = this.start[line];
    while (index[place] !== wanted) place++;
    return place;
  }

  /** Removes the entry at `place` by moving the line's last entry there. */
  removeAt(line: number, place: number): void {
    const last = --this.end[line];
    this.index[place] = this.index[last];
    this.value[place] = this.value[last];
  }

  /** Becomes the transpose of the first `sourceSize` lines of `source`: `size` lines, each with `spare` places. */
  transposeFrom(source: Lines, sourceSize: number, size: number, spare: number): void {
    this.limit.fill(spare, 0, size);
    this.openForCrossings(source, 0, sourceSize, size);
  }

  /**
   * Starts `size` lines afresh with the entries that cross them in the lines of `source` from `first`
   * to `last`. On entry, `limit` holds the further room that each is to have.
   */
  openForCrossings(source: Lines, first: number, last: number, size: number): void {
    const { start, end, limit, workspace } = this;
    workspace.kernels.countCrossings(source.start, source.end, source.index, first, last, limit);
    let total = 0;
    for (let line = 0; line < size; line++) {
      start[line] = end[line] = total;
      limit[line] = total += limit[line];
    }
    this.used = 0;
    this.reserve(total);
    this.used = total;
    const { index, value } = source;
    workspace.kernels.appendCrossings(
      source.start,
      source.end,
      index,
      value,
      first,
      last,
      end,
      this.index,
      this.value,
    );
  }
}
