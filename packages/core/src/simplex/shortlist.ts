/**
 * Finds the item of greatest merit without a look at every item. It lists the items whose merit is
 * above a cutoff, and scans them all only when the list runs dry or grows long.
 */
import type { Bytes, Doubles, Integers, Workspace } from "../kernels/workspace";
import { AT_ZERO } from "../model/basis";
import { NONE } from "../sparse/none";

/** Values that should lie within bounds. */
export interface Bounded {
  value: Doubles;
  lower: Doubles;
  upper: Doubles;
}

/** Variables with their reduced costs. */
export interface Priced {
  basis: { status: Bytes };
  values: { direction: Doubles };
  costs: { value: Doubles; tolerance: number };
}

export class Shortlist {
  /** 0 for an item that must not be chosen. */
  readonly merit: Doubles;
  private readonly items: Integers;
  private readonly isListed: Bytes;
  private readonly sample: Doubles;
  private readonly wantedLength: number;
  private length = 0;
  /** No unlisted item has a greater merit. */
  private cutoff = Infinity;

  constructor(
    private readonly workspace: Workspace,
    size: number,
  ) {
    this.merit = workspace.doubles(size);
    this.items = workspace.integers(size + 1);
    this.isListed = workspace.bytes(size);
    this.wantedLength = 32 + Math.ceil(Math.sqrt(size));
    this.sample = workspace.doubles(9);
  }

  reset(): void {
    for (let place = 0; place < this.length; place++) this.isListed[this.items[place]] = 0;
    this.length = 0;
    this.cutoff = Infinity;
  }

  set(item: number, merit: number): void {
    this.merit[item] = merit;
    if (merit > this.cutoff && this.isListed[item] === 0) {
      this.isListed[item] = 1;
      this.items[this.length++] = item;
    }
  }

  /** For the first `count` of `changed`: merit = (how far `value` is outside its bounds)² / weight. */
  scoreViolations(
    changed: Integers,
    count: number,
    bounded: Bounded,
    tolerance: number,
    weight: Doubles,
    shunsHeavy: boolean,
  ): void {
    // prettier-ignore
    this.length = this.workspace.kernels.scoreViolations(
      changed, count, bounded.value, bounded.lower, bounded.upper, tolerance, weight, +shunsHeavy,
      this.merit, this.cutoff, this.isListed, this.items, this.length,
    );
  }

  /** For the first `count` of `changed`: merit = (the gain of a unit move)² / weight. */
  scoreGains(
    changed: Integers,
    count: number,
    { basis, values, costs }: Priced,
    weight: Doubles,
  ): void {
    // prettier-ignore
    this.length = this.workspace.kernels.scoreGains(
      changed, count, costs.value, values.direction, basis.status, AT_ZERO, costs.tolerance, weight,
      this.merit, this.cutoff, this.isListed, this.items, this.length,
    );
  }

  /** An item of the greatest merit, or NONE if every merit is 0. */
  best(): number {
    this.prune();
    if (this.length === 0 ? this.cutoff > 0 : this.length > 4 * this.wantedLength) {
      this.refill();
      this.prune();
    }
    return this.length > 0 ? this.items[0] : NONE;
  }

  private prune(): void {
    const { items, length, merit, cutoff, isListed } = this;
    this.length = this.workspace.kernels.pruneItems(items, length, merit, cutoff, isListed);
  }

  private refill(): void {
    const { merit, items, isListed, wantedLength } = this;
    const { kernels } = this.workspace;
    // Pruning has left no item listed that the next line does not find again.
    const count = kernels.listPositive(merit, merit.length, items);
    this.cutoff = count > 2 * wantedLength ? this.estimateCutoff(count) : 0;
    this.length = kernels.keepAbove(items, count, merit, this.cutoff, wantedLength, isListed);
  }

  /** The merit that about `wantedLength` of the first `count` items exceed, from an even sample. */
  private estimateCutoff(count: number): number {
    const { merit, items, sample } = this;
    const stride = Math.ceil(this.wantedLength / 8);
    // The eight greatest of every stride-th merit, in falling order.
    sample.fill(0, 0, 8);
    for (let place = 0; place < count; place += stride) {
      const value = merit[items[place]];
      let rank = 8;
      for (; rank > 0 && sample[rank - 1] < value; rank--) sample[rank] = sample[rank - 1];
      sample[rank] = value;
    }
    return sample[7];
  }
}
