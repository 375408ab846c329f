/**
 * d = c − [A I]ᵀ B⁻ᵀ c_B, for the working costs c: the form's own, or perturbed, shifted or
 * artificial ones. Valid between pivots for variables that can enter; a fixed one's goes stale.
 */
import type { Doubles } from "../kernels/workspace";
import { AT_ZERO, BASIC } from "../model/basis";
import { PackedVector } from "../sparse/packed-vector";
import type { ComputationalForm } from "./computational-form";
import type { PrimalValues } from "./primal-values";
import { NOISE_SHARE, type EngineTolerances } from "./tolerances";
import type { WorkingBasis } from "./working-basis";

export class ReducedCosts {
  /** By variable. */
  readonly workingCost: Doubles;
  readonly value: Doubles;
  /** True while the working costs differ from the form's. */
  isAltered = false;
  /** The dual tolerance, raised to the rounding errors of the duals when last recomputed. */
  tolerance = 0;
  private readonly solved: PackedVector;
  private readonly duals: Doubles;

  constructor(
    private readonly form: ComputationalForm,
    private readonly basis: WorkingBasis,
    private readonly values: PrimalValues,
    private readonly tolerances: EngineTolerances,
  ) {
    const { workspace } = form;
    this.workingCost = workspace.doubles(form.variableCount);
    this.value = workspace.doubles(form.variableCount);
    this.solved = new PackedVector(workspace, form.rowCount, 1);
    this.duals = workspace.doubles(form.rowCount);
  }

  /** Returns to the form's costs. `recompute` must follow. */
  restoreCosts(): void {
    this.workingCost.set(this.form.cost);
    this.isAltered = false;
  }

  /** Makes every cost zero. `recompute` must follow. */
  clearCosts(): void {
    this.workingCost.fill(0);
    this.isAltered = true;
  }

  /** B⁻ᵀ × the basic entries of `cost`, in a vector that the next call overwrites. */
  solveDuals(cost: Doubles): PackedVector {
    const { basic, lu } = this.basis;
    for (let position = 0; position < basic.length; position++) {
      if (cost[basic[position]] !== 0) lu.addAtPosition(position, cost[basic[position]]);
    }
    lu.solveTransposed(this.solved);
    return this.solved;
  }

  recompute(): void {
    const { status } = this.basis;
    const { workingCost, value: reducedCost, duals } = this;
    const { start, index, value } = this.form.matrix;
    const solved = this.solveDuals(workingCost);
    solved.addTo(duals, 1);
    const { kernels } = this.form.workspace;
    kernels.priceColumns(
      start,
      index,
      value,
      status.length,
      status,
      BASIC,
      workingCost,
      duals,
      reducedCost,
    );
    solved.eraseFrom(duals);
    this.tolerance = Math.max(this.tolerances.dual, NOISE_SHARE * solved.largestSize());
  }

  /** In place of `recompute`, given reduced costs that were worked out for this basis and these costs. */
  take(reducedCosts: Doubles): void {
    const { basic } = this.basis;
    this.value.set(reducedCosts);
    for (let position = 0; position < basic.length; position++) this.value[basic[position]] = 0;
  }

  /** The fall in the objective per unit move of a variable off its bound; positive if dual infeasible. */
  gain(variable: number): number {
    const reducedCost = this.value[variable];
    if (this.basis.status[variable] === AT_ZERO) return Math.abs(reducedCost);
    return -this.values.direction[variable] * reducedCost;
  }

  countInfeasible(): number {
    let count = 0;
    for (let variable = 0; variable < this.value.length; variable++) {
      if (!(this.gain(variable) <= this.tolerance)) count++;
    }
    return count;
  }

  /** Changes a nonbasic variable's cost so that its reduced cost becomes `target`. */
  shiftTo(variable: number, target: number): void {
    this.workingCost[variable] += target - this.value[variable];
    this.value[variable] = target;
    this.isAltered = true;
  }

  /** d −= (d[entering] / pivot) × the pivot row. */
  updateForPivot(entering: number, leaving: number, row: PackedVector, pivot: number): void {
    const step = this.value[entering] / pivot;
    if (step !== 0) row.addTo(this.value, -step);
    this.value[entering] = 0;
    this.value[leaving] = -step;
  }
}
