import type { Bytes, Doubles, Integers, Workspace } from "../../kernels/workspace";
import type { Lines } from "../../sparse/lines";
import { NONE } from "../../sparse/none";
import type { PackedVector } from "../../sparse/packed-vector";
import type { PivotOrder } from "./pivot-order";

/** A triangular factor as one solve reads it: its lines, and the inverse of its diagonal. */
export interface Triangle {
  lines: Lines;
  scale: Doubles;
}

/** The right-hand side of a solve, by slot, and the two sweeps that turn it into the solution. */
export class Substitution {
  /** Entry 0 counts the entries visited. */
  readonly tally: Doubles;
  /** Zero between solves. */
  private readonly vector: Doubles;
  /** A bit for each slot, set wherever `vector` may be nonzero. */
  private readonly marks: Integers;
  /** Set for each 2,048 slots that may hold a mark. */
  private readonly blocks: Bytes;
  /** For `backwardAt`. The bits are zero between calls. */
  private readonly needed: Integers;
  private readonly neededList: Integers;

  constructor(
    private readonly workspace: Workspace,
    capacity: number,
  ) {
    this.tally = workspace.doubles(1);
    this.vector = workspace.doubles(capacity);
    this.marks = workspace.integers((capacity + 31) >> 5);
    this.blocks = workspace.bytes((capacity >> 11) + 1);
    this.needed = workspace.integers(this.marks.length);
    this.neededList = workspace.integers(capacity);
  }

  add(slot: number, value: number): void {
    this.vector[slot] += value;
    this.marks[slot >> 5] |= 1 << slot;
    this.blocks[slot >> 11] = 1;
  }

  /** Adds `factor` times the entries of `source` from `first` to `last`. */
  addEntries(
    source: { index: Integers; value: Doubles },
    first: number,
    last: number,
    factor: number,
    slotOf: Integers,
  ): void {
    const { vector, marks } = this;
    this.workspace.kernels.addToSide(
      source.index,
      source.value,
      first,
      last,
      factor,
      slotOf,
      vector,
      marks,
      this.blocks,
    );
  }

  /** Leaves the solution as the next right-hand side, and copies it to `copy`. */
  forward(
    { lines, scale }: Triangle,
    slotCount: number,
    isDense: boolean,
    copy: PackedVector,
  ): void {
    const { vector, marks, tally } = this;
    const { kernels } = this.workspace;
    const { start, end, index, value } = lines;
    // prettier-ignore
    copy.count = isDense
      ? kernels.forwardDense(start, end, index, value, scale, slotCount, vector, copy.index, copy.value, tally)
      : kernels.forwardSparse(start, end, index, value, scale, slotCount, vector, marks, this.blocks, copy.index, copy.value, tally);
  }

  /** Moves the solution to `result`, at `target[slot]`. It must be dense if `forward` was. */
  backward(
    { lines, scale }: Triangle,
    slotCount: number,
    isDense: boolean,
    target: Integers,
    result: PackedVector,
  ): void {
    const { vector, marks, tally } = this;
    const { kernels } = this.workspace;
    const { start, end, index, value } = lines;
    // prettier-ignore
    result.count = isDense
      ? kernels.backwardDense(start, end, index, value, scale, slotCount, vector, marks, target, result.index, result.value, tally)
      : kernels.backwardSparse(start, end, index, value, scale, slotCount, vector, marks, this.blocks, target, result.index, result.value, tally);
  }

  /**
   * In place of `backward`, with the same factor by rows: solves only for the positions of `wanted`, and what they depend on.
   * `half` is the copy that `forward` made. False, with nothing changed, if finding those would take more than `mostWork`.
   */
  backwardAt(
    { lines, scale }: Triangle,
    { slotCount, slotOfPosition, positionOfSlot }: PivotOrder,
    wanted: PackedVector,
    mostWork: number,
    half: PackedVector,
    result: PackedVector,
  ): boolean {
    const { vector, marks, needed, neededList, tally } = this;
    const { kernels } = this.workspace;
    const { start, end, index, value } = lines;
    // prettier-ignore
    const count = kernels.listDependencies(
      start, end, index, scale, slotCount, wanted.index, wanted.count, slotOfPosition, mostWork, needed, neededList, tally,
    );
    if (count === NONE) return false;
    // prettier-ignore
    result.count = kernels.backwardListed(
      start, end, index, value, scale, neededList, count, vector, positionOfSlot, result.index, result.value,
    );
    kernels.clearSide(half.index, half.count, vector, marks);
    return true;
  }
}
