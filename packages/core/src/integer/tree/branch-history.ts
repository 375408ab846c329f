/** What branches have done so far, by signed column of the user's model, so that it outlasts a restart. */
import { INTEGRALITY } from "../../numeric/whole-numbers";

/** A mean counts as at least this share of the overall one, so that a zero does not hide the other child's. */
const LEAST_SHARE = 1e-6;

export class Means {
  private readonly sum: Float64Array;
  private readonly count: Int32Array;
  private totalSum = 0;
  private totalCount = 0;

  constructor(signedCount: number) {
    this.sum = new Float64Array(signedCount);
    this.count = new Int32Array(signedCount);
  }

  add(signed: number, amount: number): void {
    this.sum[signed] += amount;
    this.count[signed]++;
    this.totalSum += amount;
    this.totalCount++;
  }

  /** A signed column without a record gets the overall mean. */
  of(signed: number): number {
    return this.count[signed] > 0 ? this.sum[signed] / this.count[signed] : this.overall();
  }

  observations(column: number): number {
    return Math.min(this.count[2 * column], this.count[2 * column + 1]);
  }

  /** The product rule, which favours a column that does much in both children (Achterberg 2007). 1 is average. */
  product(one: number, other: number): number {
    const overall = this.overall() || 1;
    return Math.max(one / overall, LEAST_SHARE) * Math.max(other / overall, LEAST_SHARE);
  }

  private overall(): number {
    return this.totalCount > 0 ? this.totalSum / this.totalCount : 1;
  }
}

export class BranchHistory {
  /** The rise in value for each unit moved: the pseudo-costs. */
  readonly rises: Means;
  /** The bounds that propagation has then changed. */
  readonly inferences: Means;
  /** 1 for a child that was pruned at once, and otherwise 0. */
  readonly prunings: Means;

  constructor(columnCount: number) {
    this.rises = new Means(2 * columnCount);
    this.inferences = new Means(2 * columnCount);
    this.prunings = new Means(2 * columnCount);
  }

  record(signed: number, move: number, rise: number, inferences: number, isPruned: boolean): void {
    if (Number.isFinite(rise) && move >= INTEGRALITY)
      this.rises.add(signed, Math.max(0, rise) / move);
    this.inferences.add(signed, inferences);
    this.prunings.add(signed, +isPruned);
  }
}
