/** What the dual and the primal method share. Each quantity has its own owner; this only joins them. */
import type { Doubles } from "../kernels/workspace";
import { Random } from "../numeric/random";
import type { Monitor } from "../run/monitor";
import { PackedVector } from "../sparse/packed-vector";
import type { ComputationalForm } from "./computational-form";
import { PivotReporter, type Audience } from "./pivot-reporter";
import { PivotRow } from "./pivot-row";
import { PrimalValues } from "./primal-values";
import { ReducedCosts } from "./reduced-costs";
import type { Interruption, RunEnd } from "./run-end";
import type { EngineTolerances } from "./tolerances";
import { WorkingBasis } from "./working-basis";

const SEED = 1;
/** What a pivot costs besides its solves and its row, in entries visited. */
const PIVOT_WORK = 300;
/** Trouble within this many updates shows that the factorisation itself was too bold. */
const EARLY_UPDATES = 10;

export class SimplexState {
  readonly basis: WorkingBasis;
  readonly values: PrimalValues;
  readonly costs: ReducedCosts;
  readonly pivotRow: PivotRow;
  /** B⁻¹ × the entering column, by position. */
  readonly pivotColumn: PackedVector;
  /** Three vectors by variable, for use within one call. */
  readonly scratch: readonly [Doubles, Doubles, Doubles];
  readonly random = new Random(SEED);
  /** Absent when nobody watches. */
  reporter: PivotReporter | undefined = undefined;
  private keptReporter: PivotReporter | undefined = undefined;
  /** What recomputing the values and reduced costs takes, in entries visited. */
  readonly rebuildWork: number;

  constructor(
    readonly form: ComputationalForm,
    readonly tolerances: EngineTolerances,
    public monitor: Monitor,
    private readonly audience: Audience,
  ) {
    const { workspace } = form;
    this.basis = new WorkingBasis(form);
    this.values = new PrimalValues(form, this.basis, tolerances);
    this.costs = new ReducedCosts(form, this.basis, this.values, tolerances);
    this.pivotRow = new PivotRow(form, this.basis, this.values);
    this.pivotColumn = new PackedVector(workspace, form.rowCount);
    const vector = () => workspace.doubles(form.variableCount);
    this.scratch = [vector(), vector(), vector()];
    this.attach(monitor);
    this.rebuildWork = form.matrix.index.length + 6 * form.variableCount + 500;
  }

  /** Hands the engine, between runs, to the monitor of another solve. */
  attach(monitor: Monitor): void {
    const { form, basis, values, audience } = this;
    this.monitor = monitor;
    this.reporter =
      monitor.listener &&
      (this.keptReporter ??= new PivotReporter(form, basis, values, monitor, audience));
    if (this.reporter) this.reporter.monitor = monitor;
  }

  /** Renews the factors. Returns true if that changed the basis. */
  factorize(): boolean {
    const wasRepaired = this.basis.factorize();
    if (wasRepaired) {
      this.values.restAll();
      this.pivotRow.selectCandidates();
    }
    return wasRepaired;
  }

  hasWornFactors(): boolean {
    return this.basis.lu.isWorn(this.rebuildWork);
  }

  /** Makes the pivot that `pivotRow` and `pivotColumn` describe, moving `entering` by `step`. */
  exchange(
    position: number,
    entering: number,
    leavingStatus: number,
    pivot: number,
    step: number,
  ): void {
    const leaving = this.basis.basic[position];
    this.monitor.work +=
      PIVOT_WORK + this.basis.lu.solveWork() / 2 + 4 * this.pivotRow.entries.count;
    this.basis.exchange(position, entering, leavingStatus, pivot);
    this.values.updateAfterPivot(position, entering, leaving, this.pivotColumn, step);
    this.pivotRow.updateAfterPivot(entering, leaving);
    this.monitor.iterations++;
  }

  /** Call it after each pivot, with the count of degenerate ones in a row and how many of those make a stall. */
  watchForStall(degenerateRun: number, stallLength: number): Interruption | undefined {
    const { cycleGuard } = this.basis;
    const hasReturned = cycleGuard.hasReturned(degenerateRun === 0);
    // Bland's rule needs no perturbation, and its proof allows none.
    if (cycleGuard.needsBland) return hasReturned ? "cycled" : undefined;
    return hasReturned || degenerateRun > stallLength ? "stalled" : undefined;
  }

  /** After an unsound pivot. True if the updates may be at fault, and false if the factors are fresh. */
  blameUpdates(): boolean {
    const { lu } = this.basis;
    if (lu.updateCount < EARLY_UPDATES) lu.beCareful();
    return lu.updateCount > 0;
  }

  /** How a run ends if it may not go on: the monitor has stopped it, or it is getting nowhere. */
  forcedEnd(interruption: Interruption, lastIteration: number): RunEnd | undefined {
    const reason = interruption === "stopped" && this.monitor.stopReason();
    if (reason) return { status: "stopped", reason };
    const isLost = this.monitor.iterations > lastIteration || this.basis.cycleGuard.isHopeless();
    return isLost ? { status: "failed" } : undefined;
  }

  /** More pivots than any sound run of one phase takes. A run that passes it has failed. */
  pivotAllowance(): number {
    return 10_000 + 100 * this.form.variableCount;
  }
}
