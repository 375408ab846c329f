/**
 * Fixes one integer column after another and propagates, with a relaxation only once all are fixed. From a
 * contradiction it learns a nogood and jumps back, as a satisfiability solver does (Ohrimenko, Stuckey and Codish
 * 2009). Where the relaxation says little, as in schedules and puzzles, this can settle the whole model.
 */
import type { Resumable } from "../../run/resumable";
import type { SavedState } from "../../simplex/engine";
import { NONE } from "../../sparse/none";
import { columnOf, toSigned } from "../domain/trail";
import type { SearchContext } from "../search-context";
import type { Heuristic } from "./heuristic";

/** It returns to the root after this many conflicts, times the next of 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman 1993). */
const RESTART_CONFLICTS = 50;

export class FixAndPropagate implements Heuristic {
  /** By column, the value to try first: that of a guide, or the one that it last had. */
  private readonly target: Float64Array;
  private saved: SavedState | undefined = undefined;
  private runCount = 0;
  private restartCount = 0;
  private conflictsLeft = RESTART_CONFLICTS;

  private isGuided = false;

  constructor(private readonly context: SearchContext) {
    this.target = new Float64Array(context.model.cost.length);
  }

  *run(allowance: number): Resumable<boolean> {
    const { context } = this;
    const { domain, scoreboard, reasoner, relaxation } = context;
    const { monitor } = scoreboard;
    const lastWork = monitor.work + allowance;
    if (context.rootPoint && !this.isGuided) this.followRelaxation(context.rootPoint);
    const guide = this.runCount++ % 2 === 1 ? context.bestPoint() : undefined;
    if (guide) this.target.set(guide);
    for (const column of context.model.integerColumns) reasoner.conflicts.scores.push(column);
    for (let goesOn = true; goesOn && monitor.work < lastWork;) {
      if (monitor.hasWorked(20) && (yield* monitor.pause())) break;
      if (!context.propagate()) goesOn = this.jumpBack();
      else if (domain.level > 0 && this.isRestartDue()) this.restart(guide);
      else goesOn = this.fixNext() || (yield* this.finish());
    }
    this.backtrack(0);
    const { saved } = this;
    if (saved) relaxation.engine.restore(saved);
    this.saved = undefined;
    return saved !== undefined;
  }

  /** The choices that the relaxation is sure of go first, since they settle the most. */
  private followRelaxation(x: Float64Array): void {
    const { model, reasoner } = this.context;
    this.isGuided = true;
    for (const column of model.integerColumns) {
      this.target[column] = Math.round(x[column]);
      const lift = x[column] - model.columnLower[column];
      if (lift > 0) reasoner.conflicts.scores.raise(column, Math.min(1, lift));
    }
  }

  private isRestartDue(): boolean {
    return this.conflictsLeft <= 0 || this.context.reasoner.nogoods.needsRoot();
  }

  private restart(guide: Float64Array | undefined): void {
    this.backtrack(0);
    if (guide) this.target.set(guide);
    this.conflictsLeft = RESTART_CONFLICTS * luby(++this.restartCount);
  }

  /** Moves a bound of the column that most conflicts have involved to its target. False if all are fixed. */
  private fixNext(): boolean {
    const { domain, reasoner } = this.context;
    const { scores } = reasoner.conflicts;
    for (; scores.top() !== NONE && domain.isFixed(scores.top()); domain.work += 10) scores.pop();
    const column = scores.top();
    if (column === NONE) return false;
    const value = Math.min(
      Math.max(this.target[column], domain.lower(column)),
      domain.upper(column),
    );
    const sign = value > domain.lower(column) ? 1 : -1;
    return domain.branch(toSigned(column, sign), sign * value);
  }

  /** Learns from the last pruning. False if the run cannot go on. */
  private jumpBack(): boolean {
    const { context } = this;
    if (!context.scoreboard.uses("conflicts") || !context.explainPruning()) return false;
    const level = context.reasoner.conflicts.learn(Infinity);
    this.conflictsLeft--;
    if (level !== NONE) this.backtrack(level);
    return level !== NONE;
  }

  /** With every integer fixed. False if the run cannot go on. */
  private *finish(): Resumable<boolean> {
    const { context } = this;
    const { domain, model, relaxation, scoreboard } = context;
    const { cutoff } = scoreboard;
    if (model.integerColumns.length === model.cost.length) {
      yield* context.offer(model.cost.map((_, column) => domain.lower(column)));
    } else {
      this.saved ??= relaxation.engine.save();
      const status = yield* context.evaluate();
      if (status === "pruned") return this.jumpBack();
      if (status === "optimal") yield* context.offer(relaxation.engine.refinedPoint());
    }
    this.backtrack(0);
    return this.isGuided && scoreboard.cutoff < cutoff && !scoreboard.isSettled();
  }

  private backtrack(level: number): void {
    const { domain, model, reasoner } = this.context;
    for (let place = domain.startOf(level + 1); place < domain.size; place++) {
      const column = columnOf(domain.signedAt[place]);
      if (model.integer[column] === 0) continue;
      if (domain.isFixed(column)) this.target[column] = domain.lower(column);
      reasoner.conflicts.scores.push(column);
      domain.work += 2;
    }
    domain.backtrack(level);
  }
}

function luby(number: number): number {
  const half = 2 ** Math.floor(Math.log2(number));
  return number === 2 * half - 1 ? half : luby(number - half + 1);
}
