/**
 * A primal-dual point, or a direction between two. Each bound has a slack s > 0 and a dual z > 0. At an optimum
 *
 *     A x = r      sign × (v − limit) = s      cost − Aᵀy = Σ sign × z at a column, y = Σ sign × z at a row      s × z = 0
 *
 * and on the way none of these need hold.
 */
import type { BarrierForm } from "./barrier-form";

export class Iterate {
  /** By variable. */
  readonly value: Float64Array;
  /** By row. */
  readonly y: Float64Array;
  /** By bound. */
  readonly slack: Float64Array;
  readonly dual: Float64Array;

  constructor({ variableCount, columnCount, variable }: BarrierForm) {
    this.value = new Float64Array(variableCount);
    this.y = new Float64Array(variableCount - columnCount);
    this.slack = new Float64Array(variable.length);
    this.dual = new Float64Array(variable.length);
  }

  /** Moves along `direction`, by one step in the primal parts and another in the dual parts. */
  add(direction: Iterate, primalStep: number, dualStep: number): void {
    addTimes(this.value, primalStep, direction.value);
    addTimes(this.slack, primalStep, direction.slack);
    addTimes(this.y, dualStep, direction.y);
    addTimes(this.dual, dualStep, direction.dual);
  }

  copy(other: Iterate): void {
    for (const part of ["value", "y", "slack", "dual"] as const) this[part].set(other[part]);
  }
}

function addTimes(sum: Float64Array, step: number, rate: Float64Array): void {
  for (let place = 0; place < sum.length; place++) sum[place] += step * rate[place];
}
