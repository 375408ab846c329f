/** The primal simplex method: moves along edges, first to a feasible vertex and then to a best one. */
import { AT_LOWER, AT_UPPER } from "../../model/basis";
import type { Phase } from "../../run/events";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import type { Interruption, RunEnd } from "../run-end";
import type { SimplexState } from "../simplex-state";
import { pivotsAgree, ZERO_STEP } from "../tolerances";
import { PrimalEdgeWeights } from "./primal-edge-weights";
import { setViolationCosts, widenTightBounds } from "./primal-feasibility";
import { PrimalPricing } from "./primal-pricing";
import { PrimalRatioTest } from "./primal-ratio-test";

/** Degenerate pivots in a row after which the tight bounds are widened. */
const STALL_LENGTH = 50;
/** In phase 2, violations up to this many tolerances are left for the clean-up. */
const DRIFT_ALLOWANCE = 100;
/** Factors with fewer updates than this are trusted to confirm an optimum. */
const FEW_UPDATES = 20;

export class PrimalSimplex {
  private readonly weights: PrimalEdgeWeights;
  private readonly pricing: PrimalPricing;
  private readonly ratioTest: PrimalRatioTest;
  private phase: Phase | undefined = undefined;
  private entering = NONE;
  private iterationLimit = Infinity;
  private degenerateRun = 0;
  /** True if a variable has been passed over since the last rebuild, for want of a sound pivot. */
  private hasRejected = false;

  constructor(private readonly state: SimplexState) {
    this.weights = new PrimalEdgeWeights(state);
    this.pricing = new PrimalPricing(state, this.weights.weight);
    this.ratioTest = new PrimalRatioTest(state);
  }

  /** It ends as "limit" after `mostPivots`. */
  *run(mostPivots: number): Resumable<RunEnd> {
    const { state } = this;
    const { monitor, basis } = state;
    const lastIteration = monitor.iterations + state.pivotAllowance();
    this.iterationLimit = monitor.iterations + mostPivots;
    this.phase = undefined;
    this.weights.reset();
    state.pivotRow.selectCandidates();
    basis.cycleGuard.beginRun();
    for (;;) {
      const phase = this.refreshValues();
      const iterationsAtRebuild = monitor.iterations;
      let interruption;
      while (!(interruption = this.iterateUntilPause())) yield;
      const isFresh = monitor.iterations === iterationsAtRebuild;
      const forced = state.forcedEnd(interruption, lastIteration);
      if (forced) return forced;
      if (interruption === "limit") return { status: "limit" };

      if (interruption === "possiblyOptimal" && isFresh) {
        if (this.hasRejected) return { status: "failed" };
        if (phase === 2) return { status: "optimal" };
        if (basis.lu.updateCount === 0) return this.infeasibleEnd();
      } else if (interruption === "possiblyOptimal" && basis.lu.updateCount < FEW_UPDATES) {
        continue;
      } else if (interruption === "possiblyUnbounded" && isFresh && basis.lu.updateCount === 0) {
        return {
          status: "unbounded",
          variable: this.entering,
          direction: this.enteringDirection(),
        };
      } else if (interruption === "stalled") {
        widenTightBounds(state);
      }
      if (state.factorize()) this.weights.reset();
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
    const { basis, values, pivotRow } = state;
    if (state.hasWornFactors()) return "wornFactors";
    const entering = (this.entering = this.pricing.chooseEntering());
    if (entering === NONE) return "possiblyOptimal";
    if (state.monitor.iterations >= this.iterationLimit) return "limit";
    basis.lu.solveEntering(entering, state.pivotColumn);
    const direction = this.enteringDirection();
    const range = values.upper[entering] - values.lower[entering];
    const position = ratioTest.chooseLeavingPosition(direction, range);
    if (ratioTest.distance === Infinity) {
      return this.phase === 2 ? "possiblyUnbounded" : this.rejectPivot();
    }
    if (state.monitor.stopReason()) return "stopped";
    if (position === NONE) {
      this.flip(entering);
      return state.watchForStall((this.degenerateRun = 0), STALL_LENGTH);
    }
    pivotRow.computeInverseRow(position);
    pivotRow.computeEntries();
    const fromRow = pivotRow.entries.at(entering);
    if (!pivotsAgree(fromRow, ratioTest.pivot, basis.lu.updateCount)) return this.rejectPivot();
    this.pivot(position, entering, direction);
    return state.watchForStall(this.degenerateRun, STALL_LENGTH);
  }

  private enteringDirection(): number {
    return this.state.costs.value[this.entering] < 0 ? 1 : -1;
  }

  private flip(entering: number): void {
    const { values, pivotColumn, monitor, reporter } = this.state;
    const before = values.nonbasicValue[entering];
    values.flip(entering);
    pivotColumn.addTo(values.basicValue, before - values.nonbasicValue[entering]);
    this.pricing.refreshAt(entering);
    monitor.iterations++;
    reporter?.reportPivot(NONE, entering, entering, pivotColumn, false);
  }

  private pivot(position: number, entering: number, direction: number): void {
    const { state, pricing } = this;
    const { values, costs, pivotRow } = state;
    const { pivot, distance } = this.ratioTest;
    const leaving = state.basis.basic[position];
    const leavingValue = values.basicValue[position];
    const bound = direction * pivot > 0 ? values.basicLower[position] : values.basicUpper[position];
    const leavingStatus = bound === values.lower[leaving] ? AT_LOWER : AT_UPPER;

    this.weights.updateBeforePivot(entering, leaving, pivot);
    costs.updateForPivot(entering, leaving, pivotRow.entries, pivot);
    state.exchange(position, entering, leavingStatus, pivot, direction * distance);
    // A variable that was already past its bound stays there, as moving it would be a backward step.
    if (distance === 0 && leavingValue !== bound) values.restOffBound(leaving, leavingValue);
    // In phase 1 a variable that has reached its bound stops costing anything.
    if (this.phase === 1) costs.shiftTo(leaving, costs.value[leaving] - costs.workingCost[leaving]);
    pricing.refresh(pivotRow.entries);
    pricing.refreshAt(leaving);

    const degenerate = distance <= ZERO_STEP;
    this.degenerateRun = degenerate ? this.degenerateRun + 1 : 0;
    state.reporter?.reportPivot(position, entering, leaving, state.pivotColumn, degenerate);
  }

  /** Blames the updates if there are any, and otherwise the variable. */
  private rejectPivot(): Interruption | undefined {
    if (this.state.blameUpdates()) return "unstablePivot";
    this.pricing.reject(this.entering);
    this.hasRejected = true;
    return undefined;
  }

  private infeasibleEnd(): RunEnd {
    const { basic } = this.state.basis;
    const weights = new Float64Array(basic.length);
    for (let position = 0; position < basic.length; position++) {
      weights[position] = this.state.costs.workingCost[basic[position]];
    }
    return { status: "infeasible", weights, excess: 0 };
  }

  /** Recomputes everything from the factors, and returns the phase that the point calls for. */
  private refreshValues(): Phase {
    const { state } = this;
    const { values, costs, reporter } = state;
    values.recompute();
    const allowance = this.phase === 2 ? DRIFT_ALLOWANCE : 1;
    const phase = values.countInfeasible(allowance * values.tolerance) > 0 ? 1 : 2;
    if (phase !== this.phase) reporter?.beginPhase("primal", phase);
    this.phase = phase;
    if (phase === 1) setViolationCosts(state);
    else costs.restoreCosts();
    costs.recompute();
    this.pricing.refreshAll();
    reporter?.recount();
    this.degenerateRun = 0;
    this.hasRejected = false;
    return phase;
  }
}
