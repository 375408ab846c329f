/**
 * Dual steepest-edge weights: weight[i] = ‖row i of B⁻¹‖², by position (Forrest and Goldfarb 1992).
 * They start at 1, which is exact for a basis of logicals. From any other that serves a short run, but a
 * long one can take ten times the pivots, so it gets exact weights once it has shown itself to be long.
 * Call `updateBeforePivot` while the factors still describe the old basis.
 */
import type { Doubles, Workspace } from "../../kernels/workspace";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import { PackedVector } from "../../sparse/packed-vector";
import type { WorkingBasis } from "../working-basis";

const LEAST_WEIGHT = 1e-4;
/** Exact weights cost a solve a row, so they wait for this many pivots, and this share of the rows more. */
const PATIENCE_PIVOTS = 50;
const PATIENCE_SHARE = 0.05;
/** A row whose estimate was below this share of its true weight is priced again. */
const LEAST_ESTIMATE_SHARE = 0.25;

export interface SavedWeights {
  weight: Float64Array;
  inexactPivots: number;
}

export class DualEdgeWeights {
  readonly weight: Doubles;
  /** Pivots made since the weights were guessed; −Infinity while they are exact. */
  private inexactPivots: number;
  /** B⁻¹ × (row r of B⁻¹), whose entry i is the product of rows i and r. */
  private readonly products: PackedVector;
  /** The same by position; zero between calls. */
  private readonly productAt: Doubles;

  constructor(
    private readonly workspace: Workspace,
    private readonly basis: WorkingBasis,
  ) {
    const rowCount = basis.basic.length;
    this.weight = workspace.doubles(rowCount).fill(1);
    this.inexactPivots = basis.isAllLogical() ? -Infinity : 0;
    this.products = new PackedVector(workspace, rowCount);
    this.productAt = workspace.doubles(rowCount);
  }

  reset(): void {
    this.weight.fill(1);
    this.inexactPivots = 0;
  }

  /** Other variables have come into these positions. The rest of the weights become guesses. */
  forget(positions: readonly number[]): void {
    for (const position of positions) this.weight[position] = 1;
    this.inexactPivots = 0;
  }

  /**
   * Takes over from the weights before a change of rows. Adding or removing a row whose logical is basic leaves
   * the other rows of B⁻¹ as they were. `earlierPosition` is NONE for a new row, whose weight is solved for in `scratch`.
   */
  inherit(earlier: SavedWeights, earlierPosition: Int32Array, scratch: PackedVector): void {
    this.inexactPivots = earlier.inexactPivots;
    earlierPosition.forEach((from, position) => {
      if (from !== NONE) {
        this.weight[position] = earlier.weight[from];
      } else {
        this.basis.lu.solveLeaving(position, scratch);
        this.confirm(position, scratch);
      }
    });
  }

  save(): SavedWeights {
    return { weight: this.weight.slice(), inexactPivots: this.inexactPivots };
  }

  restore({ weight, inexactPivots }: SavedWeights): void {
    this.weight.set(weight);
    this.inexactPivots = inexactPivots;
  }

  /** Call it at each rebuild. It overwrites `scratch`. A stop leaves the rest of the weights as they were. */
  *makeExactIfDue(scratch: PackedVector, monitor: Monitor): Resumable<void> {
    const { weight, basis } = this;
    if (this.inexactPivots < PATIENCE_PIVOTS + PATIENCE_SHARE * weight.length) return;
    for (let position = 0; position < weight.length; position++) {
      basis.lu.offTheRecord(() => {
        basis.lu.solveLeaving(position, scratch);
      });
      this.confirm(position, scratch);
      if (monitor.hasWorked(scratch.count) && (yield* monitor.pause())) return;
    }
    this.inexactPivots = -Infinity;
  }

  /** Stores a row's true weight. False if the estimate was so low that the row may be a poor choice. */
  confirm(position: number, inverseRow: PackedVector): boolean {
    const estimate = this.weight[position];
    this.weight[position] = Math.max(LEAST_WEIGHT, inverseRow.squaredNorm());
    return !(estimate < LEAST_ESTIMATE_SHARE * this.weight[position]);
  }

  /** Row i of B⁻¹ loses column[i] / pivot times row r. */
  updateBeforePivot(
    position: number,
    inverseRow: PackedVector,
    column: PackedVector,
    pivot: number,
  ): void {
    const { weight, products, productAt } = this;
    const { index, value, count } = column;
    const pivotWeight = weight[position] / (pivot * pivot);
    this.inexactPivots++;
    if (count > 1) {
      this.basis.lu.addByRow(inverseRow);
      this.basis.lu.solveAt(column, products);
      products.addTo(productAt, 2 / pivot);
      const { kernels } = this.workspace;
      kernels.updateRowWeights(index, value, count, pivotWeight, productAt, LEAST_WEIGHT, weight);
      products.eraseFrom(productAt);
    }
    weight[position] = Math.max(LEAST_WEIGHT, pivotWeight);
  }
}
