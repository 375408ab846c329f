/**
 * The sparse simplex engine as everything outside this folder sees it: a linear program that can be changed
 * and solved again from where it stands. All numbers here are in the model's units, and a *value* is an
 * objective turned to be minimised.
 */
import type { Doubles } from "../kernels/workspace";
import { areSameBases, BASIC, type Basis } from "../model/basis";
import { withRows, type NewRows } from "../model/editing/rows";
import { senseSign, type Model } from "../model/problem";
import { areEqual } from "../numeric/equal";
import type { Task } from "../run/algorithm";
import type { Lease } from "../run/lease";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { chooseScaling, scaleNewRows, type Scaling } from "../scaling/scaling";
import { NONE } from "../sparse/none";
import { BasisView } from "./basis-view";
import { ComputationalForm } from "./computational-form";
import { dualBound } from "./dual-bounds";
import type { SavedWeights } from "./dual/dual-edge-weights";
import type { EngineChoice } from "./method-choice";
import { readDuals, readPoint, readRoughPoint } from "./proof-vectors";
import { Rounds } from "./rounds";
import { SimplexState } from "./simplex-state";
import { engineTolerances, tighten, type EngineTolerances } from "./tolerances";

export type { EngineChoice };

/** What laying a model out costs whatever its size, in entries visited. */
const LAYOUT_WORK = 30_000;
/** The values of a re-solve start fresh, and this many pivots leave them sound. */
const TRUSTED_PIVOTS = 50;

/** A basis with its factors and edge weights, to come back to after a trial. It does not outlast a change of rows. */
export interface SavedState {
  status: Uint8Array;
  basic: Int32Array;
  weights: SavedWeights;
  /** Undefined if the basis had no factors yet. */
  putBackFactors: (() => void) | undefined;
}

/** How `resolve` ended. "infeasible" is beyond doubt; after "unclear", `solve` must decide. */
export type ResolveStatus = "optimal" | "infeasible" | "limit" | "stopped" | "unclear";

export function engineChoice({ method }: Settings): EngineChoice {
  return method === "dual" || method === "primal" ? method : "auto";
}

/** The engine as an `Algorithm`. */
export function* solveBySimplex(task: Task): Resumable<BasicOutcome> {
  const engine = new Engine(task);
  try {
    if (task.monitor.wantsPause()) yield;
    const outcome = yield* engine.solve(engineChoice(task.settings), true);
    outcome.y ??= engine.duals();
    return outcome;
  } finally {
    engine.release();
  }
}

export class Engine {
  /** After `resolve` has ended "infeasible": by how much its proof wins. `reducedCost` then gives that proof's rates. */
  excess = 0;
  private model: Model;
  private lease: Lease;
  protected state: SimplexState;
  private rounds: Rounds;
  /** Those of the last `provedValue`, scaled. */
  private reducedCosts: Doubles | undefined = undefined;
  /** While only `resolve` has moved the engine: the columns whose bounds have changed since, and whether `reducedCosts` are its own. */
  private boundsChanged: number[] | undefined = undefined;
  private arePricesFresh = false;

  /** It stands at the basis of the task's settings, or else at that of the rows. */
  constructor(
    private readonly task: Task,
    private scaling: Scaling = chooseScaling(task.model),
  ) {
    const { model, settings, monitor } = task;
    this.model = model;
    [this.lease, this.state, this.rounds] = this.layOut(engineTolerances(settings), monitor);
    if (settings.basis) this.loadBasis(settings.basis);
  }

  /** Gives up the memory. The engine is of no further use. */
  release(): void {
    this.lease.release();
  }

  /** Hands the engine, between runs, to another solve. */
  attach(settings: Settings, monitor: Monitor): void {
    Object.assign(this.state.tolerances, engineTolerances(settings));
    this.state.attach(monitor);
  }

  // Changing the model

  setCost(column: number, cost: number): void {
    this.forgetLastResolve();
    this.state.form.setCost(column, cost);
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.state.form.setBounds(column, lower, upper);
    this.boundsChanged?.push(column);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.forgetLastResolve();
    const { form } = this.state;
    form.setBounds(form.columnCount + row, lower, upper);
  }

  /**
   * Keeps the rows in `kept`, which rise, and adds more after them, with their logicals basic. The scaling and the basis
   * stay, and so do the edge weights unless a tight row goes. It costs a copy of the matrix and a factorisation.
   */
  changeRows(kept: readonly number[], added: NewRows): void {
    this.forgetLastResolve();
    const { tolerances, monitor, form, basis } = this.state;
    const { columnCount } = form;
    const weights = this.rounds.dual.weights.save();
    const positionOf = new Int32Array(form.variableCount).fill(NONE);
    basis.basic.forEach((variable, position) => (positionOf[variable] = position));
    const status = new Uint8Array(columnCount + kept.length + added.rowLower.length).fill(BASIC);
    status.set(basis.status.subarray(0, columnCount));
    kept.forEach((row, place) => (status[columnCount + place] = basis.status[columnCount + row]));
    const isStillBasis =
      status.filter((each) => each === BASIC).length === status.length - columnCount;

    this.model = withRows(this.currentModel(), kept, added);
    this.scaling = scaleNewRows(this.scaling, kept, added);
    this.release();
    [this.lease, this.state, this.rounds] = this.layOut(tolerances, monitor);
    this.reducedCosts = undefined;
    monitor.work += 8 * this.state.rebuildWork + LAYOUT_WORK;
    const { basis: next, pivotRow } = this.state;
    next.loadStatuses(status);
    if (next.factorize() || !isStillBasis) return;
    const earlierPosition = next.basic.map((variable) => {
      const row = variable - columnCount;
      return row < 0
        ? positionOf[variable]
        : row < kept.length
          ? positionOf[columnCount + kept[row]]
          : NONE;
    });
    this.rounds.dual.weights.inherit(weights, earlierPosition, pivotRow.inverseRow);
  }

  /** The model with all changes made. Scaling rounds nothing, so they can be read back. */
  currentModel(): Model {
    return { ...this.model, ...this.state.form.readBack() };
  }

  // Solving

  /** Solves from the current basis. From far away it pays to `perturb` the costs first, and from near the optimum it does not. */
  solve(choice: EngineChoice, perturb: boolean): Resumable<BasicOutcome> {
    this.forgetLastResolve();
    return this.rounds.run(choice, perturb);
  }

  /** Goes on from the last outcome with its worst faults magnified. Undefined if it has none. */
  zoom(last: BasicOutcome, choice: EngineChoice): Resumable<BasicOutcome | undefined> {
    this.forgetLastResolve();
    return this.rounds.zoom(last, choice);
  }

  /** Dual pivots alone, after a change of bounds. It is at its "limit" once the value is above `cutoff`, or after `mostPivots`. */
  *resolve(cutoff: number, mostPivots: number): Resumable<ResolveStatus> {
    const { form, basis, values, costs, monitor } = this.state;
    const { dual } = this.rounds;
    if (!basis.isFactorized) basis.factorize();
    if (this.boundsChanged && !values.isAltered) values.restoreBoundsOf(this.boundsChanged);
    else values.restoreBounds();
    costs.restoreCosts();
    if (this.arePricesFresh && this.reducedCosts) costs.take(this.reducedCosts);
    else costs.recompute();
    this.boundsChanged = [];
    this.arePricesFresh = false;
    dual.trustedUntil = monitor.iterations + TRUSTED_PIVOTS;
    dual.objectiveLimit = (cutoff - this.valueOf(0)) / Math.abs(form.objectiveUnit);
    dual.iterationLimit = monitor.iterations + mostPivots;
    const end = yield* dual.runPhase(2);
    dual.objectiveLimit = dual.iterationLimit = Infinity;
    dual.trustedUntil = 0;
    monitor.work += this.state.rebuildWork;
    if (end.status === "infeasible") {
      this.excess = end.excess * Math.abs(form.objectiveUnit);
      (this.reducedCosts ??= form.workspace.doubles(form.variableCount)).set(this.state.scratch[0]);
      return end.excess > 0 ? "infeasible" : "unclear";
    }
    return end.status === "failed" || end.status === "unbounded" ? "unclear" : end.status;
  }

  /** After a failed check: tighter tolerances, and a new factorisation with safer pivots. */
  beCareful(): void {
    this.forgetLastResolve();
    const { tolerances, basis } = this.state;
    tighten(tolerances);
    basis.lu.beCareful();
    basis.factorize();
  }

  /** For scaled values. */
  setPrimalTolerance(tolerance: number): void {
    this.state.tolerances.primal = tolerance;
  }

  // Reading where it stands

  /** No point has a lower value, as the current duals prove. It may be −Infinity. */
  provedValue(): number {
    const { form } = this.state;
    this.reducedCosts ??= form.workspace.doubles(form.variableCount);
    this.arePricesFresh = this.boundsChanged !== undefined;
    return this.valueOf(dualBound(this.state, this.reducedCosts));
  }

  /** The rise in the last `provedValue` for each unit that a column rises. */
  reducedCost(column: number): number {
    const { objectiveUnit, unit } = this.state.form;
    return ((this.reducedCosts?.[column] ?? 0) * Math.abs(objectiveUnit)) / unit[column];
  }

  /** The value of the basic solution. */
  reachedValue(): number {
    return this.valueOf(this.state.values.dot(this.state.form.cost));
  }

  /** Fills `x` with the basic solution as the pivots have left it, moved inside its bounds. */
  readRoughPoint(x: Float64Array): void {
    readRoughPoint(this.state, x);
  }

  /** The basic solution to the last digit. */
  refinedPoint(): Float64Array {
    return readPoint(this.state);
  }

  duals(): Float64Array {
    return readDuals(this.state);
  }

  /** The tableau where the last run ended. */
  view(): BasisView {
    return new BasisView(this.state);
  }

  /** The same from new factors, with no run before it. Undefined if the basis is singular. */
  freshView(): BasisView | undefined {
    this.forgetLastResolve();
    const { basis, values, pivotRow } = this.state;
    if (basis.factorize()) return undefined;
    values.restoreBounds();
    pivotRow.selectCandidates();
    return this.view();
  }

  // Coming back

  basis(): Basis {
    return this.state.basis.save();
  }

  /** The factors and the edge weights are lost. */
  loadBasis(basis: Basis): void {
    this.forgetLastResolve();
    this.state.basis.load(basis);
    this.rounds.forgetWeights();
  }

  /** Moves to a basis, with its values, unless it stands there. */
  standAt(basis: Basis): void {
    if (areSameBases(basis, this.basis())) return;
    this.loadBasis(basis);
    this.state.basis.factorize();
    this.rounds.returnToTrueData(true);
  }

  /** The status of each column and then of each row, in the engine's own code. The next pivot changes it. */
  statuses(): Readonly<Uint8Array> {
    return this.state.basis.status;
  }

  /** Moves to earlier `statuses`, if they are a basis. A variable that stays basic keeps its edge weight as a guess. */
  moveToStatuses(statuses: Uint8Array): void {
    const { basis, monitor, rebuildWork } = this.state;
    let basicCount = 0;
    let newCount = 0;
    for (let variable = 0; variable < statuses.length; variable++) {
      if (statuses[variable] !== BASIC) continue;
      basicCount++;
      if (basis.status[variable] !== BASIC) newCount++;
    }
    if (basicCount !== basis.basic.length) return;
    this.forgetLastResolve();
    if (newCount > 0) {
      this.rounds.dual.weights.forget(basis.replaceWith(statuses));
      monitor.work += 2 * rebuildWork;
    }
    basis.status.set(statuses);
  }

  save(): SavedState {
    const { basic, lu, isFactorized } = this.state.basis;
    return {
      status: this.state.basis.status.slice(),
      basic: basic.slice(),
      weights: this.rounds.dual.weights.save(),
      putBackFactors: isFactorized ? lu.save() : undefined,
    };
  }

  /** Bounds and costs stay as they now are. */
  restore({ status, basic, weights, putBackFactors }: SavedState): void {
    this.forgetLastResolve();
    const { basis } = this.state;
    basis.status.set(status);
    if (areEqual(basic, basis.basic)) return;
    basis.basic.set(basic);
    basis.isFactorized = putBackFactors !== undefined;
    putBackFactors?.();
    this.rounds.dual.weights.restore(weights);
  }

  private forgetLastResolve(): void {
    this.boundsChanged = undefined;
    this.arePricesFresh = false;
  }

  /** Takes memory, and lays the model out in it. */
  private layOut(tolerances: EngineTolerances, monitor: Monitor): [Lease, SimplexState, Rounds] {
    const { settings, lease: take } = this.task;
    const lease = take(this.model);
    const form = new ComputationalForm(lease.workspace, this.model, this.scaling);
    const state = new SimplexState(form, tolerances, monitor, this.task);
    state.basis.cycleGuard.isAlwaysBland = settings.audit?.alwaysBland ?? false;
    return [lease, state, new Rounds(state)];
  }

  private valueOf(scaledObjective: number): number {
    const { objectiveUnit, offset } = this.state.form;
    return Math.abs(objectiveUnit) * scaledObjective + senseSign(this.model) * offset;
  }
}
