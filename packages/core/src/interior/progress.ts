/** When to stop iterating, and whether the best point so far is one to cross over from. */
import type { Residuals } from "./residuals";

/** Relative errors: the aim, and the most from which crossover still starts. */
const AIM = 1e-8;
const NEAR_ENOUGH = 1e-4;
/** Past the aim, an iteration is cheaper than the pivots that mend a doubtful bound. So it goes on until crossover need drop no more than this, or the gap is rounding. */
const MOST_DROP = 1e-7;
const LEAST_GAP = 1e-13;
/** It has stalled after so many iterations in which no error has fallen to this share of its record: early on, and once near enough. */
const PATIENCE = 10;
const LATE_PATIENCE = 3;
const RECORD_SHARE = 0.9;
const MOST_ITERATIONS = 200;

export class Progress {
  /** The points seen, the start among them. */
  count = 0;
  private error = Infinity;
  private bestError = Infinity;
  private gap = Infinity;
  private readonly records = [Infinity, Infinity, Infinity, Infinity];
  private idleCount = 0;

  /** True if the point just measured is the best so far. */
  note(residuals: Residuals): boolean {
    const { records } = this;
    const [primal, dual, gap] = residuals.errors();
    const error = (this.error = Math.max(primal, dual, gap));
    this.gap = gap;
    this.count++;
    this.idleCount++;
    [Math.max(primal, AIM), Math.max(dual, AIM), residuals.distance(), error].forEach(
      (each, place) => {
        if (!(each < RECORD_SHARE * records[place])) return;
        records[place] = each;
        this.idleCount = 0;
      },
    );
    const isBest = error <= Math.max(this.bestError, AIM);
    if (isBest) this.bestError = error;
    return isBest;
  }

  /** `drop` gives the most that crossover would have to set to 0. A model with no optimum ends by stalling or overflowing. */
  isOver(drop: () => number): boolean {
    const { error } = this;
    if (!(error < Infinity) || this.count > MOST_ITERATIONS) return true;
    if (this.bestError <= AIM && (error > AIM || this.gap < LEAST_GAP || drop() <= MOST_DROP))
      return true;
    return this.idleCount >= (this.isNearEnough() ? LATE_PATIENCE : PATIENCE);
  }

  isNearEnough(): boolean {
    return this.bestError <= NEAR_ENOUGH;
  }
}
