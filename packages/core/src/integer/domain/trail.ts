/**
 * The bounds at the current node, and the changes that led there from the root.
 *
 * A *signed column* is x[j], numbered 2j, or −x[j], numbered 2j + 1. So both bounds of a column are least
 * values, and every change raises one: x[j] <= 4 is `least[2j + 1] = −4`. A change has a *place* on the trail,
 * and a *level*, which counts the branches above it. Those of level 0 are never undone.
 */
import type { Model } from "../../model/problem";
import { NONE } from "../../sparse/none";

/** x[column] if `sign` is positive, and otherwise −x[column]. */
export function toSigned(column: number, sign: number): number {
  return sign > 0 ? 2 * column : 2 * column + 1;
}

export function columnOf(signed: number): number {
  return signed >> 1;
}

export function negated(signed: number): number {
  return signed ^ 1;
}

export function signOf(signed: number): number {
  return 1 - 2 * (signed & 1);
}

export class Trail {
  /** By signed column: its least value here and at the root, and the place of its last change. */
  readonly least: Float64Array;
  readonly rootLeast: Float64Array;
  private readonly lastChange: Int32Array;

  /** By place, up to `size`. The arrays never shrink. */
  readonly signedAt: number[] = [];
  readonly valueAt: number[] = [];
  readonly valueBefore: number[] = [];
  readonly levelAt: number[] = [];
  /** The propagator that made the change, or NONE, and what it needs in order to explain it. */
  readonly sourceAt: number[] = [];
  readonly reasonAt: number[] = [];
  /** The place of the same signed column's change before. */
  private readonly previous: number[] = [];
  size = 0;
  level = 0;
  /** Entries visited by all that work on the trail. */
  work = 0;
  /** Entry k is the first place of level k + 1. */
  protected readonly levelStart: number[] = [];

  /** `isWhole` marks the columns that take whole values only. Their bounds must be whole. */
  constructor(
    { columnLower, columnUpper }: Model,
    readonly isWhole: Uint8Array,
  ) {
    this.least = new Float64Array(2 * columnLower.length);
    for (let column = 0; column < columnLower.length; column++) {
      this.least[2 * column] = columnLower[column];
      this.least[2 * column + 1] = -columnUpper[column];
    }
    this.rootLeast = this.least.slice();
    this.lastChange = new Int32Array(this.least.length).fill(NONE);
  }

  lower(column: number): number {
    return this.least[2 * column] + 0;
  }

  upper(column: number): number {
    return 0 - this.least[2 * column + 1];
  }

  isFixed(column: number): boolean {
    return this.least[2 * column] === -this.least[2 * column + 1];
  }

  /** The first place of `level`, or `size` if there is no such level. */
  startOf(level: number): number {
    return level > this.level ? this.size : level === 0 ? 0 : this.levelStart[level - 1];
  }

  /** The least value that `signed` had just before the change at `place`. */
  leastBefore(signed: number, place: number): number {
    let least = this.least[signed];
    for (let at = this.lastChange[signed]; at >= place; at = this.previous[at])
      least = this.valueBefore[at];
    return least;
  }

  /** The change by which `signed` reached `value`, which it must have. NONE if it has at the root. */
  placeOf(signed: number, value: number): number {
    if (value <= this.rootLeast[signed]) return NONE;
    let place = this.lastChange[signed];
    while (this.valueBefore[place] >= value) place = this.previous[place];
    return place;
  }

  protected record(signed: number, value: number, source: number, reason: number): void {
    const place = this.size++;
    this.signedAt[place] = signed;
    this.valueAt[place] = value;
    this.valueBefore[place] = this.least[signed];
    this.levelAt[place] = this.level;
    this.sourceAt[place] = source;
    this.reasonAt[place] = reason;
    this.previous[place] = this.lastChange[signed];
    this.lastChange[signed] = place;
    this.least[signed] = value;
    if (this.level === 0) this.rootLeast[signed] = value;
  }

  protected shortenTo(size: number): void {
    for (let place = this.size - 1; place >= size; place--) {
      this.least[this.signedAt[place]] = this.valueBefore[place];
      this.lastChange[this.signedAt[place]] = this.previous[place];
    }
    this.size = size;
  }
}
