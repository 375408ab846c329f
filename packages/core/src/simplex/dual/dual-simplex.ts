/** The dual simplex method: keeps the reduced costs feasible and removes one bound violation a pivot. */
import { AT_LOWER, AT_UPPER } from "../../model/basis";
import type { Phase } from "../../run/events";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import { PackedVector } from "../../sparse/packed-vector";
import { contradiction } from "../dual-bounds";
import type { Interruption, RunEnd } from "../run-end";
import type { SimplexState } from "../simplex-state";
import { pivotsAgree, ZERO_STEP } from "../tolerances";
import { DualEdgeWeights } from "./dual-edge-weights";
import {
  countUnboxedInfeasible,
  forceDualFeasibility,
  isOnlyPerturbation,
  perturbCosts,
  setArtificialBounds,
  spreadReducedCosts,
} from "./dual-feasibility";
import { DualPricing, isNetworkLike } from "./dual-pricing";
import { DualRatioTest } from "./dual-ratio-test";

/** Degenerate pivots in a row after which the reduced costs are spread apart. */
const STALL_LENGTH = 100;
/** Factors with no more updates than this are trusted to confirm an optimum. */
const FEW_UPDATES = 100;

export class DualSimplex {
  readonly weights: DualEdgeWeights;
  private readonly pricing: DualPricing;
  private readonly ratioTest: DualRatioTest;
  /** The change in the basic values that a pivot's flips cause. */
  private readonly flipChange: PackedVector;
  /** A run ends as "limit" once the objective, for the working costs, is above this. */
  objectiveLimit = Infinity;
  /** A run ends as "limit" at this count of the monitor's. */
  iterationLimit = Infinity;
  /** Below this count of the monitor's, an optimum needs no confirming. */
  trustedUntil = 0;
  /** Followed only under an `objectiveLimit`. */
  private objective = 0;
  private leavingPosition = NONE;
  private degenerateRun = 0;
  /** True if a row has been passed over since the last rebuild, for want of a sound pivot. */
  private hasRejected = false;

  constructor(private readonly state: SimplexState) {
    const { workspace } = state.form;
    this.weights = new DualEdgeWeights(workspace, state.basis);
    this.pricing = new DualPricing(state, this.weights.weight);
    this.ratioTest = new DualRatioTest(state);
    this.flipChange = new PackedVector(workspace, state.form.rowCount);
  }

  /**
   * Needs fresh reduced costs. Where no dual feasible basis exists it shifts costs to make one, so
   * "optimal" always means a primal feasible basis, from which the primal method can finish.
   */
  *run(perturb: boolean): Resumable<RunEnd> {
    this.pricing.shunsHeavyRows = perturb && isNetworkLike(this.state.form);
    try {
      return yield* this.runPhases(perturb);
    } finally {
      this.pricing.shunsHeavyRows = false;
    }
  }

  private *runPhases(perturb: boolean): Resumable<RunEnd> {
    const { state } = this;
    const { costs, values } = state;
    const needsPhaseOne = countUnboxedInfeasible(state) > 0;
    if (perturb) {
      perturbCosts(state);
      costs.recompute();
    }
    if (needsPhaseOne && perturb) {
      setArtificialBounds(state);
      const end = yield* this.runPhase(1);
      values.restoreBounds();
      if (end.status === "stopped") return end;
      costs.recompute();
    }
    return yield* this.runPhase(2);
  }

  /** Needs fresh reduced costs, but not fresh values. */
  *runPhase(phase: Phase): Resumable<RunEnd> {
    const { state } = this;
    const { monitor, basis } = state;
    const lastIteration = monitor.iterations + state.pivotAllowance();
    state.reporter?.beginPhase("dual", phase);
    state.pivotRow.selectCandidates();
    this.refreshValues();
    basis.cycleGuard.beginRun();
    for (;;) {
      const iterationsAtRebuild = monitor.iterations;
      let interruption;
      while (!(interruption = this.iterateUntilPause())) yield;
      const isFresh = monitor.iterations === iterationsAtRebuild;
      const forced = state.forcedEnd(interruption, lastIteration);
      if (forced) return forced;
      if (interruption === "limit") return { status: "limit" };

      if (interruption === "possiblyOptimal") {
        if (isFresh) return { status: this.hasRejected ? "failed" : "optimal" };
        // Phase 2 begins by recomputing everything anyway.
        if (phase === 1) return { status: "optimal" };
        if (monitor.iterations < this.trustedUntil && !this.hasRejected)
          return { status: "optimal" };
        if (basis.lu.updateCount <= FEW_UPDATES && this.confirmFeasibility()) continue;
      } else if (interruption === "possiblyInfeasible") {
        const sign = Math.sign(state.values.excess(this.leavingPosition));
        const excess = contradiction(state, state.pivotRow.inverseRow, sign);
        if (excess > 0 || (isFresh && basis.lu.updateCount === 0))
          return this.infeasibleEnd(sign, excess);
      } else if (interruption === "stalled") {
        spreadReducedCosts(state);
      }
      yield* this.rebuild();
      if (monitor.wantsPause()) yield;
    }
  }

  /** Each method has its own copy of this loop, so that its call of `iterate` has one target. */
  private iterateUntilPause(): Interruption | undefined {
    for (;;) {
      const interruption = this.iterate();
      if (interruption || this.state.monitor.wantsPause()) return interruption;
    }
  }

  private iterate(): Interruption | undefined {
    const { state, ratioTest } = this;
    const { basis, values, pivotRow, pivotColumn } = state;
    if (this.objective > this.objectiveLimit) return "limit";
    if (state.hasWornFactors()) return "wornFactors";
    const position = this.chooseLeavingPosition();
    if (position === NONE) return "possiblyOptimal";
    if (state.monitor.iterations >= this.iterationLimit) return "limit";
    pivotRow.computeEntries();
    const entering = ratioTest.chooseEntering(pivotRow.entries, values.excess(position));
    if (entering === NONE) return "possiblyInfeasible";
    if (state.monitor.stopReason()) return "stopped";
    basis.lu.solveEntering(entering, pivotColumn);
    const pivot = pivotColumn.at(position);
    if (!pivotsAgree(ratioTest.pivot, pivot, basis.lu.updateCount)) return this.rejectPivot();
    this.pivot(position, entering, pivot);
    return state.watchForStall(this.degenerateRun, STALL_LENGTH);
  }

  /** Also computes the position's row of B⁻¹. */
  private chooseLeavingPosition(): number {
    const { pivotRow } = this.state;
    for (;;) {
      const position = (this.leavingPosition = this.pricing.chooseLeavingPosition());
      if (position === NONE) return NONE;
      pivotRow.computeInverseRow(position);
      if (this.weights.confirm(position, pivotRow.inverseRow)) return position;
      this.pricing.refreshAt(position);
    }
  }

  private pivot(position: number, entering: number, pivot: number): void {
    const { state, ratioTest } = this;
    const { values, costs, pivotRow, pivotColumn } = state;
    const leaving = state.basis.basic[position];
    const isAbove = values.excess(position) > 0;
    const bound = isAbove ? values.basicUpper[position] : values.basicLower[position];

    // Harris's test may choose a reduced cost of the wrong sign. Shifting it avoids a backward step.
    const slack = values.direction[entering] * costs.value[entering];
    if (slack < 0) costs.shiftTo(entering, 0);
    this.degenerateRun = slack <= ZERO_STEP ? this.degenerateRun + 1 : 0;

    if (ratioTest.flipCount > 0) this.flipPassedVariables();
    this.weights.updateBeforePivot(position, pivotRow.inverseRow, pivotColumn, pivot);
    const step = (values.basicValue[position] - bound) / pivot;
    this.objective += step * costs.value[entering];
    costs.updateForPivot(entering, leaving, pivotRow.entries, ratioTest.pivot);
    state.exchange(position, entering, isAbove ? AT_UPPER : AT_LOWER, pivot, step);
    this.pricing.refresh(pivotColumn);
    state.reporter?.reportPivot(
      position,
      entering,
      leaving,
      pivotColumn,
      isOnlyPerturbation(state, entering, slack),
    );
  }

  private flipPassedVariables(): void {
    const { values, costs, basis, reporter } = this.state;
    const { variable, flipCount } = this.ratioTest;
    for (let place = 0; place < flipCount; place++) {
      const before = values.nonbasicValue[variable[place]];
      values.flip(variable[place]);
      const change = values.nonbasicValue[variable[place]] - before;
      this.objective += change * costs.value[variable[place]];
      basis.lu.addColumn(variable[place], -change);
    }
    basis.lu.solve(this.flipChange);
    this.flipChange.addTo(values.basicValue, 1);
    this.pricing.refresh(this.flipChange);
    reporter?.noteFlips(variable, flipCount, this.flipChange);
  }

  /** Blames the updates if there are any, and otherwise the row. */
  private rejectPivot(): Interruption | undefined {
    if (this.state.blameUpdates()) return "unstablePivot";
    this.pricing.reject(this.leavingPosition);
    this.hasRejected = true;
    return undefined;
  }

  private infeasibleEnd(sign: number, excess: number): RunEnd {
    const weights = new Float64Array(this.state.form.rowCount);
    weights[this.leavingPosition] = sign;
    return { status: "infeasible", weights, excess };
  }

  /** Recomputes the basic values from the factors as they are. */
  private confirmFeasibility(): boolean {
    const { values } = this.state;
    values.recompute();
    this.hasRejected = false;
    return values.countInfeasible() === 0;
  }

  private *rebuild(): Resumable<void> {
    const { state, weights } = this;
    if (state.factorize()) weights.reset();
    yield* weights.makeExactIfDue(state.pivotRow.inverseRow, state.monitor);
    state.costs.recompute();
    this.refreshValues();
  }

  private refreshValues(): void {
    forceDualFeasibility(this.state);
    this.state.values.recompute();
    if (this.objectiveLimit < Infinity) {
      this.objective = this.state.values.dot(this.state.costs.workingCost);
    }
    this.pricing.refreshAll();
    this.state.reporter?.recount();
    this.degenerateRun = 0;
    this.hasRejected = false;
  }
}
