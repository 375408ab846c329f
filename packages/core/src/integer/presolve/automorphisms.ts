/**
 * Finds permutations of the columns that leave a model as it is (McKay 1981; Darga, Sakallah and Markov 2008).
 *
 * A *vertex* is a column or, after those, a row. Its *colour* is a hash of its own numbers, refined by the colours
 * of its neighbours until no class splits. Giving one column a colour of its own, and then another of its class
 * instead, leads to two colourings; a permutation that takes one to the other is checked on the model itself.
 */
import { mix } from "../../numeric/mix";
import { Partition } from "../../numeric/partition";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import type { IndexedModel } from "../integer-model";

/** The work allowed: a multiple of the matrix, up to a limit. */
const MOST_SWEEPS = 1500;
const MOST_WORK = 2e7;
/** With fewer sweeps than this, nothing would be found. */
const LEAST_SWEEPS = 30;
/** A column is given up after so many others of its class have not turned out to be its images. */
const MOST_FAILURES = 2;
const MOST_GUESSES = 20;

/** The columns that move, each with its image. */
export type Permutation = Map<number, number>;

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

function hashOf(...numbers: number[]): number {
  let hash = 0;
  for (const number of numbers) {
    bits[0] = number + 0;
    hash = mix(mix(hash + halves[0] + 1) + halves[1]);
  }
  return hash;
}

export class Automorphisms {
  private readonly columnCount: number;
  /** By entry of the matrix. */
  private readonly entryHash: Int32Array;
  private readonly sweepWork: number;
  private workLeft: number;

  constructor(
    private readonly model: IndexedModel,
    private readonly monitor: Monitor,
  ) {
    const { value } = model.matrix;
    this.columnCount = model.cost.length;
    this.entryHash = new Int32Array(value.length);
    for (let entry = 0; entry < value.length; entry++) this.entryHash[entry] = hashOf(value[entry]);
    this.sweepWork = 2 * value.length + 8 * this.columnCount + 2 * model.rowLower.length;
    this.workLeft = Math.min(MOST_SWEEPS * value.length, MOST_WORK);
  }

  /** Some that move integer columns. Where things are interchangeable, each swaps one with the next. */
  *find(): Resumable<Permutation[]> {
    if (LEAST_SWEEPS * this.sweepWork > MOST_WORK) return [];
    const colourings = [yield* this.refine(this.ownColours())];
    const bases: number[] = [];
    for (const reserve = (2 / 3) * this.workLeft; this.workLeft > reserve;) {
      const colours = colourings[bases.length];
      const base = this.firstWithTwin(colours);
      if (base === NONE) break;
      bases.push(base);
      colourings.push(yield* this.singleOut(colours, base));
    }
    const found: Permutation[] = [];
    const orbits = new Partition(this.columnCount);
    for (let level = bases.length - 1; level >= 0; level--) {
      const base = bases[level];
      const colours = colourings[level];
      for (let other = base + 1, failures = 0; other < this.columnCount; other++) {
        if (colours[other] !== colours[base] || orbits.find(other) === orbits.find(base)) continue;
        if (this.workLeft < 0) return found;
        const permutation = yield* this.match(
          colourings[level + 1],
          yield* this.singleOut(colours, other),
        );
        if (permutation) found.push(permutation);
        else if (++failures === MOST_FAILURES) break;
        for (const [column, image] of permutation ?? []) orbits.join(column, image);
      }
    }
    return found;
  }

  private ownNumbers(vertex: number): number[] {
    const { cost, columnLower, columnUpper, integer, rowLower, rowUpper } = this.model;
    const row = vertex - this.columnCount;
    return row < 0
      ? [cost[vertex], columnLower[vertex], columnUpper[vertex], integer[vertex]]
      : [rowLower[row], rowUpper[row]];
  }

  private ownColours(): Int32Array {
    const colours = new Int32Array(this.columnCount + this.model.rowLower.length);
    return colours.map((_, vertex) => hashOf(...this.ownNumbers(vertex)));
  }

  private singleOut(colours: Int32Array, vertex: number): Resumable<Int32Array> {
    const changed = colours.slice();
    changed[vertex] = mix(changed[vertex] + 1);
    return this.refine(changed);
  }

  /** In place. */
  private *refine(colours: Int32Array): Resumable<Int32Array> {
    const { monitor } = this;
    for (let before = 0, count = 1; count > before && this.workLeft > 0;) {
      this.sweep(colours);
      [before, count] = [count, countDistinct(colours.subarray(0, this.columnCount))];
      this.workLeft -= this.sweepWork;
      if (monitor.hasWorked(this.sweepWork) && (yield* monitor.pause())) this.workLeft = -1;
    }
    return colours;
  }

  private sweep(colours: Int32Array): void {
    const { columnCount, entryHash } = this;
    const { start, index } = this.model.matrix;
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        colours[columnCount + index[entry]] += mix(colours[column] ^ entryHash[entry]);
    }
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        colours[column] += mix(colours[columnCount + index[entry]] + entryHash[entry]);
    }
  }

  /** The first integer column whose class has another. */
  private firstWithTwin(colours: Int32Array): number {
    const firstOf = new Map<number, number>();
    let first = Infinity;
    for (const column of this.model.integerColumns) {
      const twin = firstOf.get(colours[column]);
      if (twin === undefined) firstOf.set(colours[column], column);
      else first = Math.min(first, twin);
    }
    this.workLeft -= this.sweepWork;
    return first < Infinity ? first : NONE;
  }

  /** Guesses that vertices of the same colour in both stay, and that the others keep their order. */
  private *match(first: Int32Array, second: Int32Array): Resumable<Permutation | undefined> {
    let [from, to] = [first, second];
    for (let guess = 0; guess < MOST_GUESSES && this.workLeft > 0; guess++) {
      const moved: number[] = [];
      for (let vertex = 0; vertex < from.length; vertex++)
        if (from[vertex] !== to[vertex]) moved.push(vertex);
      const sources = [...moved].sort((one, other) => from[one] - from[other]);
      const targets = moved.sort((one, other) => to[one] - to[other]);
      if (sources.some((source, place) => from[source] !== to[targets[place]])) return undefined;
      const image = new Map(sources.map((source, place) => [source, targets[place]]));
      this.workLeft -= this.sweepWork;
      if (this.preserves(image))
        return new Map([...image].filter(([vertex]) => vertex < this.columnCount));
      const place = sources.findIndex((source, each) => from[source] === from[sources[each + 1]]);
      if (place < 0) return undefined;
      from = yield* this.singleOut(from, sources[place]);
      to = yield* this.singleOut(to, targets[place]);
    }
    return undefined;
  }

  /** Whether a permutation of the vertices takes every number of the model to an equal one. */
  private preserves(moves: Map<number, number>): boolean {
    const { columnCount } = this;
    const { start, index, value } = this.model.matrix;
    const image = new Int32Array(columnCount + this.model.rowLower.length).map((_, each) => each);
    for (const [vertex, other] of moves) {
      const [own, others] = [this.ownNumbers(vertex), this.ownNumbers(other)];
      if (own.length !== others.length || own.some((each, place) => each !== others[place]))
        return false;
      image[vertex] = other;
    }
    const expected = new Float64Array(image.length);
    for (let column = 0; column < columnCount; column++) {
      const other = image[column];
      if (start[column + 1] - start[column] !== start[other + 1] - start[other]) return false;
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        expected[image[columnCount + index[entry]]] = value[entry];
      for (let entry = start[other]; entry < start[other + 1]; entry++) {
        if (expected[columnCount + index[entry]] !== value[entry]) return false;
        expected[columnCount + index[entry]] = 0;
      }
    }
    return true;
  }
}

/** By open addressing, which is several times as fast as a `Set`. */
function countDistinct(colours: Int32Array): number {
  const table = new Int32Array(4 << (31 - Math.clz32(colours.length + 1)));
  const mask = table.length - 1;
  let count = 0;
  for (let each = 0; each < colours.length; each++) {
    const colour = colours[each] || 1;
    let place = colour & mask;
    while (table[place] !== 0 && table[place] !== colour) place = (place + 1) & mask;
    if (table[place] === 0) count++;
    table[place] = colour;
  }
  return count;
}
