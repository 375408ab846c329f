/**
 * The interior-point method as a start for the simplex method, and when `"auto"` takes it.
 *
 * Its cost can be foreseen from the pattern of the matrix, and that of the simplex method cannot. So a simplex method
 * begins, and is reviewed each time its work has grown by a fifth. Only if the rest of its run looks long is the pattern
 * analysed, and only if it then looks clearly longer does the other method take over. Should that fail, the run goes on.
 */
import { forecastWork } from "../interior/forecast";
import { InteriorPoint } from "../interior/interior-point";
import type { Model } from "../model/problem";
import type { Task } from "../run/algorithm";
import type { NearOptimum } from "../run/near-optimum";
import type { Settings } from "../run/options";
import type { BasicOutcome, Outcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { solveFromPoint } from "../simplex/solve-from-point";
import { solveBySimplex } from "../simplex/engine";
import { PivotForecast } from "./pivot-forecast";

/** With fewer rows the simplex method is quick in any case. */
const LEAST_ROWS = 300;
const REVIEW_GROWTH = 1.2;
/** Against the least that the interior-point method could cost: the work before the first review, and what must seem to be left for an analysis. */
const FIRST_REVIEW = 0.12;
const WORTH_ANALYSING = 3;
/** An analysis may take this share of the work that seems to be left. */
const ANALYSIS_SHARE = 0.1;
/** The simplex method is left if it seems to need this many times the other's work. */
const CLEAR_MARGIN = 1.2;

/** `method: "interior"` as an `Algorithm`. */
export function* solveByInterior(task: Task): Resumable<BasicOutcome> {
  const interior = new InteriorPoint(task);
  const near = yield* interior.approach();
  return yield* near ? solveFromPoint(task, near, interior.scaling) : solveBySimplex(task);
}

/** Whether `"auto"` may take the interior-point method. A count of pivots does not limit that, and a basis does not help it. */
export function mayTurnInterior(model: Model, settings: Settings): boolean {
  const { method, basis, iterationLimit, audit } = settings;
  if (method !== "auto" || basis || iterationLimit < Infinity) return false;
  return model.rowLower.length >= LEAST_ROWS || audit?.interiorAfter !== undefined;
}

/** The outcome of `run`, a simplex method on the task, unless that is left for the interior-point method. */
export function* orInterior<Own extends Outcome>(
  task: Task,
  run: Resumable<Own>,
  usualPivots: number,
): Resumable<Own | BasicOutcome> {
  const { monitor } = task;
  const review = new Review(task, usualPivots);
  let near: NearOptimum | undefined;
  try {
    while (!near) {
      // Nothing that runs during a review, or while the solve is paused, may see this mark.
      monitor.reviewAt = review.dueAt;
      const step = run.next();
      monitor.reviewAt = Infinity;
      if (step.done) return step.value;
      if (monitor.work >= review.dueAt) near = yield* review.hold();
      if (monitor.wantsPause()) yield;
    }
  } finally {
    monitor.reviewAt = Infinity;
    run.return(undefined as never);
  }
  return yield* solveFromPoint(task, near, review.interior?.scaling);
}

class Review {
  /** In the monitor's work. */
  dueAt: number;
  interior: InteriorPoint | undefined = undefined;
  private readonly pivots: PivotForecast;
  private readonly leastWork: number;

  constructor(
    private readonly task: Task,
    usualPivots: number,
  ) {
    const { model, monitor, settings } = task;
    this.pivots = new PivotForecast(monitor, usualPivots);
    this.leastWork = forecastWork(model);
    this.dueAt = monitor.work + (settings.audit?.interiorAfter ?? FIRST_REVIEW * this.leastWork);
  }

  /** Gives a point if the interior-point method has been run, and has found one. */
  *hold(): Resumable<NearOptimum | undefined> {
    const { task, pivots, leastWork } = this;
    const { monitor, settings } = task;
    const left = pivots.workLeft();
    const spent = pivots.workSpent();
    const isForced = settings.audit?.interiorAfter !== undefined;
    if (isForced || left > WORTH_ANALYSING * leastWork || (left > leastWork && spent > leastWork)) {
      const before = monitor.work;
      this.interior ??= new InteriorPoint(task);
      const forecast = yield* this.interior.forecast(ANALYSIS_SHARE * left);
      pivots.leaveOut(monitor.work - before);
      if (isForced || left > CLEAR_MARGIN * forecast) {
        this.dueAt = Infinity;
        return yield* this.interior.approach();
      }
    }
    this.dueAt = monitor.work + (REVIEW_GROWTH - 1) * spent;
    return undefined;
  }
}
