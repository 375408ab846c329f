/**
 * Solves one model after another, and keeps the engine from each for the next. While the matrix stays
 * the same, a solve that starts from the last basis also keeps the factors and the edge weights. If the
 * matrix only gains rows, it keeps the scaling and the weights.
 */
import { areSameBases, type Basis } from "../model/basis";
import { findAddedRows } from "../model/editing/rows";
import { findCrossedBound } from "../model/preconditions";
import type { Model } from "../model/problem";
import { referTo } from "../model/reference";
import { taskFor, type Task } from "../run/algorithm";
import { leaseLastingWorkspace } from "../run/lease";
import type { Monitor } from "../run/monitor";
import { usesTextbook, type Settings } from "../run/options";
import type { Conclusion } from "../run/outcome";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import type { BasisView } from "../simplex/basis-view";
import { Engine, engineChoice } from "../simplex/engine";
import { choose } from "./choose";
import { Judge } from "./judge";
import { measure, solveAsGiven, solveAsMeant } from "./pipeline";
import { recover } from "./recovery";
import { solveLinear } from "./solve-linear";
import { solveWithTieBreakers } from "./tie-breakers";

interface Kept {
  engine: Engine;
  /** The last model solved. Its matrix and sense are built into the engine. */
  model: Model;
  /** Where the engine stands; undefined during a run. */
  basis: Basis | undefined;
}

export class WarmSolver {
  private kept: Kept | undefined = undefined;

  /**
   * Solves any valid linear program, from `settings.basis` if there is one. Its matrix must never change afterwards.
   * Returns the result, and the basis to start the next solve from.
   */
  *solve(
    model: Model,
    settings: Settings,
    monitor: Monitor,
  ): Resumable<[result: LinearResult, basis: Basis | undefined]> {
    if (model.tieBreakers || findCrossedBound(model)) {
      const solveCold = model.tieBreakers?.length ? solveWithTieBreakers : solveLinear;
      const result = yield* solveCold(model, settings, monitor);
      return [result, "basis" in result ? result.basis : settings.basis];
    }
    const { result, basis } = yield* this.conclude(model, settings, monitor);
    return [measure(model, result, monitor), basis];
  }

  /** The same without statistics or names, for a linear model whose bounds do not cross. */
  conclude(model: Model, settings: Settings, monitor: Monitor): Resumable<Conclusion> {
    const isCold = !settings.basis || usesTextbook(settings) || settings.method === "network";
    return solveAsMeant(model, settings, (given, its) => {
      const task = taskFor(given, its, monitor);
      return isCold || !its.basis
        ? solveAsGiven(task, choose(given, its))
        : this.goOn(task, its.basis);
    });
  }

  /** The tableau at a basis; undefined if that is singular. */
  viewAt(model: Model, basis: Basis, settings: Settings, monitor: Monitor): BasisView | undefined {
    return this.prepare(taskFor(model, settings, monitor), basis).engine.freshView();
  }

  /** Gives up the engine's memory. A later solve builds a new one. */
  release(): void {
    this.kept?.engine.release();
    this.kept = undefined;
  }

  private *goOn(task: Task, start: Basis): Resumable<Conclusion> {
    const kept = this.prepare(task, start);
    const choice = engineChoice(task.settings);
    const outcome = yield* kept.engine.solve(choice, false);
    const conclusion = yield* new Judge(task.model, task.settings).settle(
      kept.engine,
      outcome,
      choice,
    );
    if (!conclusion) {
      this.release();
      return yield* recover(task, outcome, outcome.basis);
    }
    kept.basis = kept.engine.basis();
    return conclusion;
  }

  private prepare({ model, settings, monitor }: Task, start: Basis): Kept {
    // A run that a listener has thrown out of leaves the engine in no known state.
    if (!this.kept?.basis || !follow(this.kept, model)) this.release();
    const kept: Kept = (this.kept ??= {
      engine: new Engine({
        model,
        settings: { ...settings, basis: undefined },
        monitor,
        naming: (kind, index) => referTo(kept.model, kind, index),
        lease: leaseLastingWorkspace,
      }),
      model,
      basis: undefined,
    });
    const { engine, basis } = kept;
    for (let column = 0; column < model.cost.length; column++) {
      engine.setCost(column, model.cost[column]);
      engine.setColumnBounds(column, model.columnLower[column], model.columnUpper[column]);
    }
    for (let row = 0; row < model.rowLower.length; row++) {
      engine.setRowBounds(row, model.rowLower[row], model.rowUpper[row]);
    }
    engine.attach(settings, monitor);
    if (!basis || !areSameBases(basis, start)) engine.loadBasis(start);
    kept.model = model;
    kept.basis = undefined;
    return kept;
  }
}

/** Gives the engine the rows that `model` has gained. False if it differs in any other way than by costs and bounds. */
function follow(kept: Kept, model: Model): boolean {
  const { engine, model: earlier } = kept;
  if (earlier.sense !== model.sense || earlier.offset !== model.offset) return false;
  if (earlier.matrix === model.matrix && earlier.rowLower.length === model.rowLower.length)
    return true;
  const added = findAddedRows(earlier, model);
  if (added?.rowLower.length) {
    engine.changeRows([...earlier.rowLower.keys()], added);
    kept.basis = engine.basis();
  }
  return added !== undefined;
}

/** Runs `work` with a solver, and gives up its memory afterwards. */
export function* withWarmSolver<Value>(
  work: (solver: WarmSolver) => Resumable<Value>,
): Resumable<Value> {
  const solver = new WarmSolver();
  try {
    return yield* work(solver);
  } finally {
    solver.release();
  }
}
