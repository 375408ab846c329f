/**
 * Runs the dual and the primal method in turn. Each may perturb costs or bounds to get past degeneracy, so after
 * each round the true ones are put back, and another round follows until the basis is optimal for those.
 */
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { DualSimplex } from "./dual/dual-simplex";
import {
  chooseMethod,
  primalAllowance,
  type EngineChoice,
  type EngineMethod,
} from "./method-choice";
import { crash, needsCrash } from "./primal/crash";
import { PrimalSimplex } from "./primal/primal-simplex";
import { readDuals, readPoint, readRay, readRowCombination } from "./proof-vectors";
import type { RunEnd } from "./run-end";
import type { SimplexState } from "./simplex-state";
import { zoomInOnCosts, zoomInOnValues } from "./zoom";

const MOST_ROUNDS = 12;

export class Rounds {
  private dualMethod: DualSimplex | undefined = undefined;
  private primal: PrimalSimplex | undefined = undefined;

  constructor(private readonly state: SimplexState) {}

  get dual(): DualSimplex {
    return (this.dualMethod ??= new DualSimplex(this.state));
  }

  /** Call it when the basis has changed other than by dual pivots. */
  forgetWeights(): void {
    this.dualMethod?.weights.reset();
  }

  /**
   * Solves from the current basis. If `perturb` is set, a first round by the dual method perturbs the costs.
   * Given a `ray`, it looks only for a feasible point. The outcome names the method of the first round.
   */
  *run(choice: EngineChoice, perturb: boolean, ray?: Float64Array): Resumable<BasicOutcome> {
    const { state } = this;
    const { values, costs, monitor } = state;
    if (!state.basis.isFactorized) state.basis.factorize();
    this.returnToTrueData(true);
    const starts = new Set<string>();
    let first: EngineMethod = "dual";
    let lastEnd: RunEnd | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const isPrimalFeasible = values.countInfeasible() === 0;
      if (ray && isPrimalFeasible)
        return { ...this.whereItStands(first), status: "unbounded", ray };
      const isOptimal = isPrimalFeasible && costs.countInfeasible() === 0;
      const hasGivenUp: boolean = lastEnd?.status === "limit";
      const mayPerturb = (round === 0 && perturb) || hasGivenUp;
      const method =
        ray || hasGivenUp ? "dual" : chooseMethod(state, choice, mayPerturb, isPrimalFeasible);
      if (round === 0) first = method;
      if (isOptimal)
        return { ...this.whereItStands(first), status: "optimal", y: readDuals(state) };
      // The two methods can also undo each other's work.
      const start = `${method} ${state.basis.cycleGuard.code()} ${ray ? "with" : "without"} a ray`;
      if (starts.has(start)) break;
      starts.add(start);
      // A ray proves nothing without a feasible point, and any costs will do to find one.
      if (ray) {
        costs.clearCosts();
        costs.recompute();
      }

      if (method === "primal" && mayPerturb && needsCrash(state)) this.crash();
      if (monitor.hasWorked(state.form.variableCount) && monitor.wantsPause()) yield;
      const end = yield* this.runMethod(method, mayPerturb, mayPerturb && choice === "auto");
      lastEnd = end;
      if (end.status === "unbounded") ray = readRay(state, end.variable, end.direction);
      this.returnToTrueData(end.status !== "optimal");
      if (end.status === "infeasible") {
        const farkas = readRowCombination(state, end.weights);
        return { ...this.whereItStands(first), status: "infeasible", farkas };
      }
      if (end.status === "stopped") return { ...this.whereItStands(first), ...end };
      if (end.status === "failed") break;
    }
    return { ...this.whereItStands(first), status: "failed" };
  }

  /** Goes on from the outcome of the last run, with its worst faults magnified. Undefined if it has none. */
  *zoom(last: BasicOutcome, choice: EngineChoice): Resumable<BasicOutcome | undefined> {
    const { state } = this;
    if (last.status === "infeasible" || last.status === "stopped") return undefined;
    const ray = last.status === "unbounded" ? last.ray : undefined;
    const zoomOut = zoomInOnValues(state) ?? (ray ? undefined : zoomInOnCosts(state));
    if (!zoomOut && last.status !== "failed") return undefined;
    const found = zoomOut && (yield* this.run(choice, false, ray));
    zoomOut?.();
    this.returnToTrueData(true);
    if (found && found.status !== "optimal")
      return { ...found, ...this.whereItStands(last.method) };
    return { ...this.whereItStands(last.method), status: "optimal", y: readDuals(state) };
  }

  /** Puts back the form's bounds and costs, and recomputes the values if they are stale or were for other bounds. */
  returnToTrueData(areValuesStale: boolean): void {
    const { values, costs } = this.state;
    if (areValuesStale || values.isAltered) {
      values.restoreBounds();
      values.recompute();
    }
    costs.restoreCosts();
    costs.recompute();
  }

  private crash(): void {
    const { basis, values, monitor, rebuildWork } = this.state;
    basis.loadStatuses(crash(this.state));
    basis.factorize();
    values.restAll();
    monitor.work += 4 * rebuildWork;
  }

  /** If it `mayGiveUp`, a primal run ends as "limit" once it has shown itself to be the wrong choice. */
  private runMethod(method: EngineMethod, perturb: boolean, mayGiveUp: boolean): Resumable<RunEnd> {
    if (method === "dual") return this.dual.run(perturb);
    this.forgetWeights();
    return (this.primal ??= new PrimalSimplex(this.state)).run(
      mayGiveUp ? primalAllowance(this.state) : Infinity,
    );
  }

  private whereItStands(method: BasicOutcome["method"]) {
    return { method, x: readPoint(this.state), basis: this.state.basis.save() };
  }
}
