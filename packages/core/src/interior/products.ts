/** Multiplies by A and by Aᵀ in one pass. Both vectors are by variable: x or Aᵀy at the columns, and y or A x at the rows. */
import type { Doubles, WorkMatrix, Workspace } from "../kernels/workspace";
import type { BarrierForm } from "./barrier-form";

export class Products {
  private readonly matrix: WorkMatrix;

  constructor(
    private readonly workspace: Workspace,
    private readonly form: BarrierForm,
  ) {
    const { start, index, value } = form.matrix;
    this.matrix = {
      start: workspace.copyIntegers(start),
      index: workspace.copyIntegers(index),
      value: workspace.copyDoubles(value),
    };
  }

  newVector(): Doubles {
    return this.workspace.doubles(this.form.variableCount);
  }

  subtract(vector: Doubles, sum: Doubles): void {
    const { start, index, value } = this.matrix;
    this.workspace.kernels.subtractSymmetricProduct(
      start,
      index,
      value,
      this.form.columnCount,
      vector,
      sum,
    );
  }
}
