/**
 * The basic solution, v_B = −B⁻¹ N v_N, and the working bounds that it is held to: the form's own,
 * or artificial or widened ones. Valid between pivots.
 */
import type { Doubles } from "../kernels/workspace";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, restingStatus } from "../model/basis";
import { PackedVector } from "../sparse/packed-vector";
import type { ComputationalForm } from "./computational-form";
import { NOISE_SHARE, type EngineTolerances } from "./tolerances";
import type { WorkingBasis } from "./working-basis";

export class PrimalValues {
  /** By variable. */
  readonly lower: Doubles;
  readonly upper: Doubles;
  /** By variable; 0 for a basic one. */
  readonly nonbasicValue: Doubles;
  /** The way a nonbasic variable can move: 1 up, −1 down, 0 if it is basic, fixed or free. */
  readonly direction: Doubles;
  /** By position. */
  readonly basicValue: Doubles;
  readonly basicLower: Doubles;
  readonly basicUpper: Doubles;
  /** False only if no nonbasic variable is free. */
  hasFreeNonbasic = false;
  /** True while the working bounds, or a nonbasic value, differ from the form's bounds. */
  isAltered = false;
  /** As of the last `recompute`: the largest size of a value, and the primal tolerance raised to its rounding error. */
  largest = 0;
  tolerance = 0;
  private readonly solved: PackedVector;

  constructor(
    private readonly form: ComputationalForm,
    private readonly basis: WorkingBasis,
    private readonly tolerances: EngineTolerances,
  ) {
    const { workspace } = form;
    this.lower = workspace.doubles(form.variableCount);
    this.upper = workspace.doubles(form.variableCount);
    this.nonbasicValue = workspace.doubles(form.variableCount);
    this.direction = workspace.doubles(form.variableCount);
    this.basicValue = workspace.doubles(form.rowCount);
    this.basicLower = workspace.doubles(form.rowCount);
    this.basicUpper = workspace.doubles(form.rowCount);
    this.solved = new PackedVector(workspace, form.rowCount, 1);
  }

  /** Returns to the form's bounds. `recompute` must follow. */
  restoreBounds(): void {
    this.lower.set(this.form.lower);
    this.upper.set(this.form.upper);
    this.isAltered = false;
    this.restAll();
  }

  /** The same where only these variables' bounds differ from the form's. */
  restoreBoundsOf(variables: readonly number[]): void {
    const { status } = this.basis;
    for (const variable of variables) {
      this.lower[variable] = this.form.lower[variable];
      this.upper[variable] = this.form.upper[variable];
      if (status[variable] !== BASIC) this.rest(variable, status[variable]);
    }
  }

  /** Puts every nonbasic variable on a working bound. `recompute` must follow. */
  restAll(): void {
    const { status } = this.basis;
    this.hasFreeNonbasic = false;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] !== BASIC) this.rest(variable, status[variable]);
      else this.nonbasicValue[variable] = this.direction[variable] = 0;
    }
  }

  /** Puts a nonbasic variable on the `preferred` bound, or on one that it has. */
  rest(variable: number, preferred: number): void {
    const lower = this.lower[variable];
    const upper = this.upper[variable];
    const status = restingStatus(lower, upper, preferred);
    this.basis.setStatus(variable, status);
    if (status === AT_ZERO) {
      this.hasFreeNonbasic = true;
      this.nonbasicValue[variable] = this.direction[variable] = 0;
    } else {
      this.nonbasicValue[variable] = status === AT_LOWER ? lower : upper;
      this.direction[variable] = lower === upper ? 0 : status === AT_LOWER ? 1 : -1;
    }
  }

  /** Lets a nonbasic variable rest at `value`, a little outside its bound. */
  restOffBound(variable: number, value: number): void {
    this.nonbasicValue[variable] = value;
    this.isAltered = true;
  }

  /** Moves a boxed nonbasic variable to its other bound. The basic values do not follow. */
  flip(variable: number): void {
    this.rest(variable, this.direction[variable] > 0 ? AT_UPPER : AT_LOWER);
  }

  recompute(): void {
    const { basic, lu } = this.basis;
    const { nonbasicValue, basicValue, basicLower, basicUpper, lower, upper } = this;
    let largest = 0;
    for (let variable = 0; variable < nonbasicValue.length; variable++) {
      if (nonbasicValue[variable] === 0) continue;
      lu.addColumn(variable, -nonbasicValue[variable]);
      largest = Math.max(largest, Math.abs(nonbasicValue[variable]));
    }
    lu.solve(this.solved);
    for (let position = 0; position < basic.length; position++) {
      basicValue[position] = 0;
      basicLower[position] = lower[basic[position]];
      basicUpper[position] = upper[basic[position]];
    }
    this.solved.addTo(basicValue, 1);
    this.largest = Math.max(largest, this.solved.largestSize());
    this.tolerance = Math.max(this.tolerances.primal, NOISE_SHARE * this.largest);
  }

  /** How far a basic value is above its upper bound (positive) or below its lower (negative). */
  excess(position: number): number {
    const value = this.basicValue[position];
    if (value > this.basicUpper[position]) return value - this.basicUpper[position];
    return value < this.basicLower[position] ? value - this.basicLower[position] : 0;
  }

  /** cost·v. */
  dot(cost: Doubles): number {
    const { nonbasicValue, basicValue } = this;
    const { basic } = this.basis;
    let sum = 0;
    for (let variable = 0; variable < cost.length; variable++)
      sum += cost[variable] * nonbasicValue[variable];
    for (let position = 0; position < basic.length; position++)
      sum += cost[basic[position]] * basicValue[position];
    return sum;
  }

  countInfeasible(tolerance = this.tolerance): number {
    let count = 0;
    for (let position = 0; position < this.basicValue.length; position++) {
      if (!(Math.abs(this.excess(position)) <= tolerance)) count++;
    }
    return count;
  }

  /** Moves `entering` by `step` into `position`. Call it after the basis has made the exchange. */
  updateAfterPivot(
    position: number,
    entering: number,
    leaving: number,
    column: PackedVector,
    step: number,
  ): void {
    column.addTo(this.basicValue, -step);
    this.basicValue[position] = this.nonbasicValue[entering] + step;
    this.basicLower[position] = this.lower[entering];
    this.basicUpper[position] = this.upper[entering];
    this.nonbasicValue[entering] = this.direction[entering] = 0;
    this.rest(leaving, this.basis.status[leaving]);
  }
}
