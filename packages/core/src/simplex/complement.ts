/**
 * Describes a pivot on the dual problem as the user's model sees it. What enters there leaves here, the methods
 * change places, and the user's values are the reduced costs. It solves for those afresh, for the true costs.
 */
import type { Doubles } from "../kernels/workspace";
import { AT_ZERO, BASIC, AT_UPPER, restingStatus } from "../model/basis";
import type { PivotEvent } from "../run/events";
import { PackedVector } from "../sparse/packed-vector";
import type { ComputationalForm } from "./computational-form";
import type { WorkingBasis } from "./working-basis";

/** A violation below this, in scaled units, is reported as none. */
const NEGLIGIBLE = 1e-9;

export class Complement {
  private readonly solved: PackedVector;
  private readonly duals: Doubles;
  private readonly reducedCost: Doubles;

  constructor(
    private readonly form: ComputationalForm,
    private readonly basis: WorkingBasis,
  ) {
    const { workspace } = form;
    this.solved = new PackedVector(workspace, form.rowCount, 1);
    this.duals = workspace.doubles(form.rowCount);
    this.reducedCost = workspace.doubles(form.variableCount);
  }

  /** Call it after the exchange in which `leaving` left. */
  translate(event: PivotEvent, leaving: number): PivotEvent {
    const { lower, upper, unit, objectiveUnit } = this.form;
    const { status } = this.basis;
    const reducedCost = this.price();
    const sizeOf = (variable: number) =>
      Math.abs((reducedCost[variable] * objectiveUnit) / unit[variable]);
    let infeasibility = 0;
    for (let variable = 0; variable < status.length; variable++) {
      if (lower[variable] === upper[variable] || Math.abs(reducedCost[variable]) <= NEGLIGIBLE)
        continue;
      const resting = restingStatus(lower[variable], upper[variable], status[variable]);
      if (resting === AT_ZERO || (resting === AT_UPPER) === reducedCost[variable] > 0)
        infeasibility += sizeOf(variable);
    }
    return {
      ...event,
      entering: event.leaving,
      leaving: event.entering,
      step: sizeOf(leaving),
      infeasibility,
    };
  }

  private price(): Doubles {
    const { solved, duals, reducedCost } = this;
    const { basic, status, lu } = this.basis;
    const { cost, matrix, workspace } = this.form;
    for (let position = 0; position < basic.length; position++)
      lu.addAtPosition(position, cost[basic[position]]);
    lu.offTheRecord(() => {
      lu.solveTransposed(solved);
    });
    solved.addTo(duals.fill(0), 1);
    // prettier-ignore
    workspace.kernels.priceColumns(matrix.start, matrix.index, matrix.value, status.length, status, BASIC, cost, duals, reducedCost);
    return reducedCost;
  }
}
