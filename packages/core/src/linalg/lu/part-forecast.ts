/** Predicts, from running means of counted work, whether solving for a part of a vector is cheaper than for the whole. */

/** The weight of the latest solve in a running mean. */
const LATEST_SHARE = 0.1;
/** A part reads each entry twice, so it is tried below this share of the whole, and given up at twice that. */
const WORTHWHILE_SHARE = 0.3;
/** A part that was given up is taken to have needed this many times its work. */
const UNFINISHED_FACTOR = 4;
/** While no part is tried, its estimate sinks, so that one is tried again in time. */
const FORGIVENESS = 0.995;

export class PartForecast {
  private wholeWork = 0;
  private workAnEntry = 10;

  /** The most work to spend on a part of `count` entries; 0 if it is not worth trying. */
  allowance(count: number): number {
    const worthwhile = Math.floor(WORTHWHILE_SHARE * this.wholeWork);
    return count * this.workAnEntry < worthwhile ? 2 * worthwhile : 0;
  }

  notePart(count: number, work: number, isDone: boolean): void {
    const needed = isDone ? work : UNFINISHED_FACTOR * work;
    this.workAnEntry += LATEST_SHARE * (needed / Math.max(1, count) - this.workAnEntry);
  }

  noteWhole(work: number): void {
    this.workAnEntry *= FORGIVENESS;
    this.wholeWork += LATEST_SHARE * (work - this.wholeWork);
  }
}
