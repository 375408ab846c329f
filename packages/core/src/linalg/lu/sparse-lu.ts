/**
 * Solves with a basis B = matrix[*, basic], whose columns are replaced one at a time.
 *
 * The update is Forrest and Tomlin's (1972), arranged so that nothing is ever deleted: the replaced
 * column's slot is retired, and a new last slot takes the row transformation as a row of L and the
 * spike as a column of U. Both factors stay plainly triangular. A retired slot's inverse pivot is 0,
 * which cancels whatever its stale entries carry.
 *
 * To solve, build the right-hand side with the `add` methods and then call a `solve` method.
 */
import type { Integers, WorkMatrix, Workspace } from "../../kernels/workspace";
import { NONE } from "../../sparse/none";
import { PackedVector } from "../../sparse/packed-vector";
import { Factorizer } from "./factorizer";
import { Factors } from "./factors";
import { PartForecast } from "./part-forecast";
import { Substitution, type Triangle } from "./substitution";
import { CAREFUL_PIVOT_SHARE } from "./thresholds";

/** The expected share of nonzeros above which a sweep is dense. */
const DENSE_ABOVE = 0.1;
/** The weight of the latest solve in a running mean. */
const LATEST_SHARE = 0.1;

/** What an entry visited in a rebuild costs against one visited in a solve, by measurement. */
const REBUILD_WEIGHT = 5;

export class SparseLu {
  updateCount = 0;
  private readonly updateLimit: number;
  private readonly factors: Factors;
  private readonly factorizer: Factorizer;
  private readonly substitution: Substitution;
  private readonly triangles: Record<
    "lower" | "upper" | "upperTransposed" | "lowerTransposed",
    Triangle
  >;
  /** Half-solved vectors, by slot: L⁻¹a of the entering column, U⁻ᵀe of the leaving position, others. */
  private readonly spike: PackedVector;
  private readonly upperInverseRow: PackedVector;
  private readonly unkept: PackedVector;
  private addedEntries = 0;
  /** True after a dense forward sweep, which keeps no marks. */
  private isSideDense = false;
  private readonly forecast = new PartForecast();
  /** The part of the solves' work since the factorisation that the updates have caused. */
  private updateWork = 0;

  /** The last `basic.length` columns of `matrix` must be the identity. `basic` is shared, not copied. */
  constructor(
    workspace: Workspace,
    private readonly matrix: WorkMatrix,
    private readonly basic: Integers,
  ) {
    const size = basic.length;
    // This only bounds the memory. As a rule `isWorn` asks for new factors long before.
    this.updateLimit = Math.min(50 + (size >> 1), 5000 + (size >> 3));
    const capacity = size + this.updateLimit;
    this.factors = new Factors(workspace, size, capacity, 8 * capacity);
    this.factorizer = new Factorizer(workspace, matrix, basic, this.factors);
    this.substitution = new Substitution(workspace, capacity);
    const ones = workspace.doubles(capacity).fill(1);
    const { lowerColumns, lowerRows, upperColumns, upperRows, inversePivot } = this.factors;
    this.triangles = {
      lower: { lines: lowerColumns, scale: ones },
      upper: { lines: upperColumns, scale: inversePivot },
      upperTransposed: { lines: upperRows, scale: inversePivot },
      lowerTransposed: { lines: lowerRows, scale: ones },
    };
    this.spike = new PackedVector(workspace, capacity);
    this.upperInverseRow = new PackedVector(workspace, capacity);
    this.unkept = new PackedVector(workspace, capacity);
  }

  /**
   * Factorises the basis. Each column that depends on the others is replaced in `basic` by a unit
   * column. Returns the columns that were removed.
   */
  factorize(): number[] {
    const { basic } = this;
    const { slotOfRow, slotOfPosition } = this.factors.order;
    const firstUnit = this.matrix.start.length - 1 - basic.length;
    const removed: number[] = [];
    while (!this.factorizer.factorize()) {
      let row = 0;
      for (let position = 0; position < basic.length; position++) {
        if (slotOfPosition[position] !== NONE) continue;
        while (slotOfRow[row] !== NONE) row++;
        removed.push(basic[position]);
        basic[position] = firstUnit + row++;
      }
    }
    this.updateCount = this.addedEntries = this.updateWork = this.substitution.tally[0] = 0;
    return removed;
  }

  /** Copies the factors with their updates. The function that it returns puts them back; the caller does so for `basic`. */
  save(): () => void {
    const { updateCount, addedEntries, updateWork, factorizer } = this;
    const { work, entryCount } = factorizer;
    const putBack = this.factors.save();
    return () => {
      putBack();
      this.updateCount = updateCount;
      this.addedEntries = addedEntries;
      this.updateWork = updateWork;
      factorizer.work = work;
      factorizer.entryCount = entryCount;
    };
  }

  /** From now on, prefers stable pivots to sparse ones. */
  beCareful(): void {
    this.factorizer.pivotShare = CAREFUL_PIVOT_SHARE;
  }

  /** True once the updates have slowed the solves by as much as starting afresh would cost. */
  isWorn(otherRebuildWork: number): boolean {
    return (
      this.updateCount >= this.updateLimit ||
      this.updateWork > REBUILD_WEIGHT * (this.factorizer.work + otherRebuildWork)
    );
  }

  /** The entries that solves have visited since the last update or factorisation. */
  solveWork(): number {
    return this.substitution.tally[0];
  }

  /** Runs solves that must not move the next factorisation, such as those of a watcher. */
  offTheRecord(solves: () => void): void {
    const [work] = this.substitution.tally;
    solves();
    this.substitution.tally[0] = work;
  }

  addAtRow(row: number, value: number): void {
    this.substitution.add(this.factors.order.slotOfRow[row], value);
  }

  addAtPosition(position: number, value: number): void {
    this.substitution.add(this.factors.order.slotOfPosition[position], value);
  }

  addColumn(column: number, factor: number): void {
    const { substitution } = this;
    const { slotOfRow } = this.factors.order;
    const { start, index, value } = this.matrix;
    const end = start[column + 1];
    for (let entry = start[column]; entry < end; entry++) {
      substitution.add(slotOfRow[index[entry]], factor * value[entry]);
    }
  }

  addByRow(vector: PackedVector): void {
    this.substitution.addEntries(vector, 0, vector.count, 1, this.factors.order.slotOfRow);
  }

  addByPosition(vector: PackedVector): void {
    this.substitution.addEntries(vector, 0, vector.count, 1, this.factors.order.slotOfPosition);
  }

  /** result = B⁻¹ × (the right-hand side by row), by position. */
  solve(result: PackedVector): void {
    this.substitute(false, this.unkept, result);
  }

  /** The same where only the positions of `wanted` matter. Any other may be left out, which can save most of the work. */
  solveAt(wanted: PackedVector, result: PackedVector): void {
    const { substitution, unkept, forecast } = this;
    const { tally } = substitution;
    this.sweepForward(false, unkept, result);
    const mostWork = forecast.allowance(wanted.count);
    if (mostWork > 0) {
      const before = tally[0];
      // prettier-ignore
      const isDone = substitution.backwardAt(this.triangles.upperTransposed, this.factors.order, wanted, mostWork, unkept, result);
      forecast.notePart(wanted.count, tally[0] - before, isDone);
      if (isDone) return;
    }
    const before = tally[0];
    this.sweepBackward(false, result);
    forecast.noteWhole(tally[0] - before);
  }

  /** result = B⁻ᵀ × (the right-hand side by position), by row. */
  solveTransposed(result: PackedVector): void {
    this.substitute(true, this.unkept, result);
  }

  /** result = B⁻¹ × matrix[*, column]. Prepares `update`. */
  solveEntering(column: number, result: PackedVector): void {
    this.addColumn(column, 1);
    this.substitute(false, this.spike, result);
  }

  /** result = row `position` of B⁻¹. Prepares `update`. */
  solveLeaving(position: number, result: PackedVector): void {
    this.addAtPosition(position, 1);
    this.substitute(true, this.upperInverseRow, result);
  }

  /**
   * Puts the column of the last `solveEntering` at the position of the last `solveLeaving`.
   * `pivot` is that solved column's entry at that position. The caller updates `basic`.
   */
  update(position: number, pivot: number): void {
    const { order, inversePivot, lowerColumns, lowerRows, upperColumns, upperRows } = this.factors;
    const { spike, upperInverseRow } = this;
    const retired = order.slotOfPosition[position];
    const slot = order.moveToEnd(position);
    const oldPivot = 1 / inversePivot[retired];
    inversePivot[slot] = inversePivot[retired] / pivot;
    inversePivot[retired] = 0;
    lowerColumns.open(slot, 2);
    upperRows.open(slot, 4);

    lowerRows.openAs(slot, upperInverseRow, -oldPivot, inversePivot);
    lowerRows.append(slot, retired, -1);
    lowerColumns.appendCrossingsOf(lowerRows, slot);
    upperColumns.openAs(slot, spike, 1, inversePivot);
    upperRows.appendCrossingsOf(upperColumns, slot);

    this.updateCount++;
    this.addedEntries += upperInverseRow.count + spike.count + 4;
    const allEntries = this.factorizer.entryCount + 4 * this.basic.length + this.addedEntries;
    this.updateWork += (this.substitution.tally[0] * this.addedEntries) / allEntries;
    this.substitution.tally[0] = 0;
  }

  private substitute(transposed: boolean, half: PackedVector, result: PackedVector): void {
    this.sweepForward(transposed, half, result);
    this.sweepBackward(transposed, result);
  }

  private sweepForward(transposed: boolean, half: PackedVector, result: PackedVector): void {
    const { lower, upperTransposed } = this.triangles;
    const { slotCount } = this.factors.order;
    this.isSideDense = result.halfDensity > DENSE_ABOVE;
    this.substitution.forward(
      transposed ? upperTransposed : lower,
      slotCount,
      this.isSideDense,
      half,
    );
    result.halfDensity += LATEST_SHARE * (half.count / (slotCount + 1) - result.halfDensity);
  }

  private sweepBackward(transposed: boolean, result: PackedVector): void {
    const { substitution, triangles } = this;
    const { slotCount, rowOfSlot, positionOfSlot } = this.factors.order;
    const isDense = this.isSideDense || result.density > DENSE_ABOVE;
    if (transposed)
      substitution.backward(triangles.lowerTransposed, slotCount, isDense, rowOfSlot, result);
    else substitution.backward(triangles.upper, slotCount, isDense, positionOfSlot, result);
    result.density += LATEST_SHARE * (result.count / (slotCount + 1) - result.density);
  }
}
