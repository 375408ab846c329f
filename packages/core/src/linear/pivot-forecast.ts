/** How much work a running simplex method has left: the recent work a pivot, times the pivots that seem to remain. */
import type { Model } from "../model/problem";
import type { Monitor } from "../run/monitor";

/** The work a pivot is taken over this many looks, which evens out the rebuilds. */
const WINDOW = 4;
/** However far it has come, this share of its pivots is taken to be still ahead. */
const LEAST_SHARE_AHEAD = 0.5;

/** What the sparse engine takes on the models that it finds hard. More columns a row give each row more tries. */
export function usualPivots({ cost, rowLower }: Model): number {
  const [rows, columns] = [rowLower.length, cost.length];
  return 1.5 * Math.min(columns, Math.sqrt(rows * columns));
}

export class PivotForecast {
  private startWork: number;
  private readonly startPivots: number;
  private readonly looks: { work: number; pivots: number }[] = [];

  /** `expected` is the pivots of the whole run, or 0 if there is no telling. */
  constructor(
    private readonly monitor: Monitor,
    private readonly expected: number,
  ) {
    this.startWork = monitor.work;
    this.startPivots = monitor.iterations;
  }

  workSpent(): number {
    return this.monitor.work - this.startWork;
  }

  /** This much of the monitor's work was not the run's. */
  leaveOut(work: number): void {
    this.startWork += work;
  }

  /** Takes a look. 0 until there have been enough of them. */
  workLeft(): number {
    const work = this.workSpent();
    const pivots = this.monitor.iterations - this.startPivots;
    const earlier = this.looks.at(-WINDOW);
    this.looks.push({ work, pivots });
    if (!earlier || earlier.pivots === pivots) return 0;
    const ahead = Math.max(this.expected - pivots, LEAST_SHARE_AHEAD * pivots);
    return (ahead * (work - earlier.work)) / (pivots - earlier.pivots);
  }
}
