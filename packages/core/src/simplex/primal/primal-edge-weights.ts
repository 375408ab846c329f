/**
 * Projected steepest-edge weights (Forrest and Goldfarb 1992), by variable: the squared length of a
 * nonbasic variable's edge, counting only the *reference* variables, those nonbasic at the last reset.
 * So all start at exactly 1, from any basis. Call `updateBeforePivot` before the exchange.
 */
import type { Bytes, Doubles } from "../../kernels/workspace";
import { BASIC } from "../../model/basis";
import { PackedVector } from "../../sparse/packed-vector";
import type { SimplexState } from "../simplex-state";

const LEAST_WEIGHT = 1e-6;

export class PrimalEdgeWeights {
  readonly weight: Doubles;
  private readonly isReference: Bytes;
  /** What a variable’s own entry adds to its weight. */
  private readonly floor: Doubles;
  /** B⁻ᵀ × (the reference part of the pivot column), packed and by row. */
  private readonly projection: PackedVector;
  private readonly projectionAt: Doubles;

  constructor(private readonly state: SimplexState) {
    const { workspace } = state.form;
    const { variableCount, rowCount } = state.form;
    this.weight = workspace.doubles(variableCount);
    this.isReference = workspace.bytes(variableCount);
    this.floor = workspace.doubles(variableCount);
    this.projection = new PackedVector(workspace, rowCount);
    this.projectionAt = workspace.doubles(rowCount);
  }

  reset(): void {
    const { status } = this.state.basis;
    this.weight.fill(1);
    for (let variable = 0; variable < status.length; variable++) {
      this.isReference[variable] = +(status[variable] !== BASIC);
      this.floor[variable] = this.isReference[variable] + LEAST_WEIGHT;
    }
  }

  /** Edge j loses row[j] / pivot times the entering edge. */
  updateBeforePivot(entering: number, leaving: number, pivot: number): void {
    const { weight, isReference, projection, projectionAt } = this;
    const { start, index, value } = this.state.form.matrix;
    const { index: rowIndex, value: rowValue, count } = this.state.pivotRow.entries;
    const enteringWeight = this.projectEnteringEdge(entering);
    projection.addTo(projectionAt, 2);
    // prettier-ignore
    this.state.form.workspace.kernels.updateColumnWeights(
      rowIndex, rowValue, count, pivot, enteringWeight, isReference[entering],
      start, index, value, projectionAt, this.floor, weight,
    );
    projection.eraseFrom(projectionAt);
    weight[leaving] = Math.max(LEAST_WEIGHT, enteringWeight / (pivot * pivot));
  }

  /** Fills `projection`, and returns the entering variable's exact weight. */
  private projectEnteringEdge(entering: number): number {
    const { isReference, projection } = this;
    const { basic, lu } = this.state.basis;
    const { index, value, count } = this.state.pivotColumn;
    // prettier-ignore
    projection.count = this.state.form.workspace.kernels.keepMarkedBasics(
      index, value, count, basic, isReference, projection.index, projection.value,
    );
    const weight = isReference[entering] + projection.squaredNorm();
    lu.addByPosition(projection);
    lu.solveTransposed(projection);
    return weight;
  }
}
