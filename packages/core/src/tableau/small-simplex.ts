/** The lean path for small models, on which setting up the sparse engine would cost more than solving. */
import { senseSign, type Model } from "../model/problem";
import { referToVariable } from "../model/reference";
import type { Task } from "../run/algorithm";
import type { Phase, PhaseEvent } from "../run/events";
import type { Monitor } from "../run/monitor";
import type { Outcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { NONE } from "../sparse/none";
import { findContradiction } from "./small-bound";
import {
  chooseDualPivot,
  choosePrimalPivot,
  makeScratchCostsFeasible,
  SmallPivot,
  TOLERANCE,
} from "./small-pivoting";
import { readSmallDuals, readSmallPoint } from "./small-solution";
import { MOST_SMALL_ENTRIES, MOST_SMALL_VARIABLES, SmallTableau } from "./small-tableau";

/** The tableau of the last finished solve. A paused solve keeps its own. */
let spare: SmallTableau | undefined;

/** Small, and either tiny or dense enough that a tableau wastes little. */
export function isSmall(model: Model): boolean {
  const entries = model.rowLower.length * model.cost.length;
  return (
    model.rowLower.length + model.cost.length <= MOST_SMALL_VARIABLES &&
    entries > 0 &&
    entries <= Math.min(MOST_SMALL_ENTRIES, 4000 + 4 * model.matrix.index.length)
  );
}

/** The dense tableau as an `Algorithm`. It proves an optimum or a clear contradiction, and hands over anything else. */
export function* solveByTableau({ model, settings, monitor }: Task): Resumable<Outcome> {
  const simplex = new SmallSimplex(model, monitor);
  const status = yield* simplex.optimize();
  const { method, tableau } = simplex;
  const x = simplex.point();
  const basis = tableau.saveBasis();
  const y = status === "optimal" ? readSmallDuals(tableau, model) : undefined;
  const farkas = status === "infeasible" && simplex.farkas(settings.feasibilityTolerance);
  simplex.release();
  if (farkas) return { status: "infeasible", method, x, farkas, basis };
  if (y) return { status: "optimal", method, x, y, basis };
  const reason = status === "stopped" && monitor.stopReason();
  return reason
    ? { status: "stopped", reason, method, x, basis }
    : { status: "handedOver", method, x, basis };
}

export class SmallSimplex {
  /** The method of the first pivot. */
  method: "dual" | "primal" = "primal";
  readonly tableau = spare ?? new SmallTableau();
  private readonly pivot = new SmallPivot();
  private announced: PhaseEvent | undefined = undefined;

  constructor(
    private readonly model: Model,
    private readonly monitor: Monitor,
  ) {
    spare = undefined;
    this.tableau.load(model);
  }

  /** Gives the tableau up for reuse. */
  release(): void {
    spare = this.tableau;
  }

  /** Dual pivots until the point is feasible, then primal ones, from wherever the tableau stands. */
  *optimize(): Resumable<"optimal" | "infeasible" | "stuck" | "stopped"> {
    const { tableau, pivot, monitor } = this;
    const dualPhase = makeScratchCostsFeasible(tableau) ? 1 : 2;
    const allowance = monitor.iterations + 20 + 4 * (tableau.rowCount + tableau.columnCount);
    let isFeasible = false;
    for (;;) {
      let choice = isFeasible ? "done" : chooseDualPivot(tableau, pivot);
      if (choice === "done") {
        isFeasible = true;
        choice = choosePrimalPivot(tableau, pivot);
      }
      if (choice !== "pivot") return choice === "done" ? "optimal" : choice;
      if (monitor.iterations > allowance) return "stuck";
      if (monitor.stopReason()) return "stopped";
      const phase = isFeasible ? 2 : dualPhase;
      this.announce(isFeasible ? "primal" : "dual", phase);
      this.makePivot(phase);
      if (monitor.wantsPause()) yield;
    }
  }

  /** After "infeasible": whether the model's own entries bear that out. */
  isSurelyInfeasible(tolerance: number): boolean {
    return findContradiction(this.tableau, this.model, this.pivot, tolerance) !== undefined;
  }

  /** The proof, if they do. */
  farkas(tolerance: number): Float64Array | undefined {
    const { tableau, model, pivot } = this;
    return findContradiction(tableau, model, pivot, tolerance)?.slice(0, tableau.rowCount);
  }

  point(): Float64Array {
    return readSmallPoint(this.tableau, this.model);
  }

  /** The objective at the current point, negated if the model maximises. */
  minimizedObjective(): number {
    return senseSign(this.model) * this.objective();
  }

  private objective(): number {
    const { cost, offset } = this.model;
    let sum = offset;
    for (let column = 0; column < cost.length; column++)
      sum += cost[column] * this.tableau.value[column];
    return sum;
  }

  private announce(method: "dual" | "primal", phase: Phase): void {
    const { announced, monitor } = this;
    if (announced?.method === method && announced.phase === phase) return;
    if (!announced) this.method = method;
    this.announced = { type: "phase", phase, method, iteration: monitor.iterations };
    monitor.listener?.({ ...this.announced });
  }

  private makePivot(phase: Phase): void {
    const { tableau, monitor } = this;
    const { row, place, bound } = this.pivot;
    const entering = tableau.nonbasic[place];
    const leaving = row === NONE ? entering : tableau.basic[row];
    const rate = row === NONE ? 1 : tableau.entry[row * tableau.columnCount + place];
    const step = (bound - tableau.value[leaving]) / rate;
    tableau.move(place, step);
    tableau.value[leaving] = bound;
    if (row !== NONE) tableau.exchange(row, place);
    monitor.iterations++;
    monitor.otherWork += 50 + tableau.entry.length / 2;
    if (monitor.listener) this.report(phase, entering, leaving, Math.abs(step));
  }

  private report(phase: Phase, entering: number, leaving: number, step: number): void {
    const { model, monitor } = this;
    const { value, lower, upper, columnCount, rowCount } = this.tableau;

    let infeasibility = 0;
    for (let variable = 0; variable < columnCount + rowCount; variable++) {
      const violation = Math.max(
        lower[variable] - value[variable],
        value[variable] - upper[variable],
      );
      if (violation > TOLERANCE) infeasibility += violation;
    }
    monitor.listener?.({
      type: "pivot",
      iteration: monitor.iterations,
      phase,
      entering: referToVariable(model, entering),
      leaving: referToVariable(model, leaving),
      step,
      degenerate: this.pivot.degenerate,
      objective: this.objective(),
      infeasibility,
    });
  }
}
