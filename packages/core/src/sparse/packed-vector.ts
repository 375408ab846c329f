import type { Doubles, Integers, Workspace } from "../kernels/workspace";

/** The nonzeros of a vector, in any order: `value[k]` at `index[k]` for k < `count`. */
export class PackedVector {
  readonly index: Integers;
  readonly value: Doubles;
  count = 0;
  /** A running mean of the share of nonzeros, which predicts the next result stored here. */
  density: number;
  /** The same half-way through the solves that end here. */
  halfDensity: number;

  constructor(
    private readonly workspace: Workspace,
    capacity: number,
    density = 0,
  ) {
    // One spare entry, for loops that write first and count afterwards.
    this.index = workspace.integers(capacity + 1);
    this.value = workspace.doubles(capacity + 1);
    this.density = this.halfDensity = density;
  }

  at(wanted: number): number {
    return this.workspace.kernels.valueAt(this.index, this.value, this.count, wanted);
  }

  squaredNorm(): number {
    return this.workspace.kernels.squaredNorm(this.value, this.count);
  }

  largestSize(): number {
    let largest = 0;
    for (let entry = 0; entry < this.count; entry++) {
      const size = Math.abs(this.value[entry]);
      if (size > largest) largest = size;
    }
    return largest;
  }

  /** Adds `factor` times this vector to a dense one. */
  addTo(dense: Doubles, factor: number): void {
    this.workspace.kernels.addScaled(this.index, this.value, this.count, factor, dense);
  }

  /** Zeroes a dense vector wherever this one has an entry. */
  eraseFrom(dense: Doubles): void {
    this.workspace.kernels.erase(this.index, this.count, dense);
  }
}
