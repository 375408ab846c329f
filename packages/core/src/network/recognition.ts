/**
 * A model is a flow problem if its rows can be scaled, signs included, so that each column has at most
 * two entries, and two are equal and opposite. Each column with two ties their rows' scales together.
 */
import type { Model } from "../model/problem";
import { NONE } from "../sparse/none";

/** Entries that differ by this share are equal but for the rounding of the scales. */
const MISMATCH = 1e-13;
/** Sums of flows that differ by more than this factor would drown the small ones. */
const WIDEST_SCALE = 1e12;

/** The first column that keeps a model from being a flow problem. */
export interface Obstacle {
  column: number;
  cause: "entries" | "gain";
}

/** The scale of each row. */
export function recognizeNetwork(model: Model): Float64Array | Obstacle {
  const { start, index, value } = model.matrix;
  const columnCount = model.cost.length;
  for (let column = 0; column < columnCount; column++) {
    if (start[column + 1] - start[column] <= 2) continue;
    const entries = value.subarray(start[column], start[column + 1]);
    if (entries.filter((entry) => entry !== 0).length > 2) return { column, cause: "entries" };
  }
  const scales = new TiedScales(model.rowLower.length);
  for (let column = 0; column < columnCount; column++) {
    let first = NONE;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (value[entry] === 0) continue;
      if (first !== NONE && !scales.tie(index[first], value[first], index[entry], value[entry]))
        return { column, cause: "gain" };
      first = entry;
    }
  }
  return scales.all();
}

/** Union and find, where each row holds its scale as a multiple of its leader's. */
class TiedScales {
  private readonly leader: Int32Array;
  private readonly ratio: Float64Array;
  /** For a row that leads itself: the size of its group, and the least and greatest |ratio| in it. */
  private readonly size: Int32Array;
  private readonly least: Float64Array;
  private readonly greatest: Float64Array;

  constructor(rowCount: number) {
    this.leader = new Int32Array(rowCount).map((_, row) => row);
    this.ratio = new Float64Array(rowCount).fill(1);
    this.size = new Int32Array(rowCount).fill(1);
    this.least = this.ratio.slice();
    this.greatest = this.ratio.slice();
  }

  /** Makes two entries of a column equal and opposite. False if earlier ties forbid that. */
  tie(row: number, entry: number, otherRow: number, otherEntry: number): boolean {
    const one = this.find(row);
    const other = this.find(otherRow);
    const ratio = -(entry * this.ratio[row]) / (otherEntry * this.ratio[otherRow]);
    if (one === other) return Math.abs(ratio - 1) <= MISMATCH;
    return this.size[one] >= this.size[other]
      ? this.join(one, other, ratio)
      : this.join(other, one, 1 / ratio);
  }

  all(): Float64Array {
    for (let row = 0; row < this.leader.length; row++) this.find(row);
    return this.ratio;
  }

  private join(leader: number, follower: number, ratio: number): boolean {
    const { least, greatest } = this;
    this.leader[follower] = leader;
    this.ratio[follower] = ratio;
    this.size[leader] += this.size[follower];
    least[leader] = Math.min(least[leader], Math.abs(ratio) * least[follower]);
    greatest[leader] = Math.max(greatest[leader], Math.abs(ratio) * greatest[follower]);
    return greatest[leader] <= WIDEST_SCALE * least[leader];
  }

  /** The smaller group always follows, so the recursion is only logarithmic in depth. */
  private find(row: number): number {
    const { leader, ratio } = this;
    const above = leader[row];
    if (leader[above] === above) return above;
    leader[row] = this.find(above);
    ratio[row] *= ratio[above];
    return leader[row];
  }
}
