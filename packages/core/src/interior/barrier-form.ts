/**
 * The scaled model as the interior-point method sees it: minimise cost·x subject to A x − r = 0 and a list of *bounds*,
 * sign × (v − limit) >= 0. A variable v is a column j < columnCount, or r[i], the activity of row i, numbered columnCount + i.
 */
import { senseSign, type Model } from "../model/problem";
import type { Scaling } from "../scaling/scaling";
import type { SparseMatrix } from "../sparse/matrix";

export class BarrierForm {
  readonly columnCount: number;
  readonly variableCount: number;
  /** A as a square matrix over the variables, with row i at columnCount + i. Fixed columns and free rows have no entries. */
  readonly matrix: SparseMatrix;
  /** By variable, as are the next three. */
  readonly cost: Float64Array;
  /** The model's value or activity is unit × the variable + shift, which holds what the fixed columns give. */
  readonly unit: Float64Array;
  readonly shift: Float64Array;
  /** 1 for a variable that stays at its origin. */
  readonly isFixed: Uint8Array;
  /** By bound. A fixed variable has none. */
  readonly variable: Int32Array;
  readonly sign: Int8Array;
  readonly limit: Float64Array;
  /** By variable: the value that it starts from. */
  readonly origin: Float64Array;
  /** The model's objective is objectiveUnit × cost·x + offset. */
  readonly objectiveUnit: number;
  readonly offset: number;

  constructor(model: Model, scaling: Scaling) {
    const { columnLower, columnUpper, rowLower, rowUpper } = model;
    const columnCount = (this.columnCount = model.cost.length);
    const size = (this.variableCount = columnCount + rowLower.length);
    const unit = (this.unit = new Float64Array(size));
    unit.set(scaling.column);
    scaling.row.forEach((factor, row) => (unit[columnCount + row] = 1 / factor));
    this.shift = new Float64Array(size);
    this.matrix = this.scaleMatrix(model);
    this.objectiveUnit = senseSign(model) / scaling.cost;
    this.offset = model.cost.reduce(
      (sum, cost, column) => sum + cost * this.shift[column],
      model.offset,
    );
    this.cost = new Float64Array(size);
    this.isFixed = new Uint8Array(size);
    this.origin = new Float64Array(size);

    const variables = new Int32Array(2 * size);
    const signs = new Int8Array(2 * size);
    const limits = new Float64Array(2 * size);
    let count = 0;
    for (let variable = 0; variable < size; variable++) {
      const row = variable - columnCount;
      const lower =
        ((row < 0 ? columnLower[variable] : rowLower[row]) - this.shift[variable]) / unit[variable];
      const upper =
        ((row < 0 ? columnUpper[variable] : rowUpper[row]) - this.shift[variable]) / unit[variable];
      this.origin[variable] = Math.min(Math.max(0, lower), upper);
      if (lower === upper) {
        this.isFixed[variable] = 1;
        continue;
      }
      if (row < 0)
        this.cost[variable] = (model.cost[variable] * unit[variable]) / this.objectiveUnit;
      for (let sign = 1; sign >= -1; sign -= 2) {
        variables[count] = variable;
        signs[count] = sign;
        limits[count] = sign > 0 ? lower : upper;
        if (Number.isFinite(limits[count])) count++;
      }
    }
    this.variable = variables.slice(0, count);
    this.sign = signs.slice(0, count);
    this.limit = limits.slice(0, count);
  }

  private scaleMatrix({
    matrix,
    columnLower,
    columnUpper,
    rowLower,
    rowUpper,
  }: Model): SparseMatrix {
    const { columnCount, unit, shift } = this;
    const start = new Int32Array(unit.length + 1);
    const index = new Int32Array(matrix.index.length);
    const value = new Float64Array(matrix.index.length);
    let count = 0;
    for (let column = 0; column < columnCount; column++) {
      const isFixed = columnLower[column] === columnUpper[column];
      if (isFixed) shift[column] = columnLower[column];
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        const row = matrix.index[entry];
        if (isFixed) shift[columnCount + row] += matrix.value[entry] * shift[column];
        if (isFixed || (rowLower[row] === -Infinity && rowUpper[row] === Infinity)) continue;
        index[count] = columnCount + row;
        value[count] = (matrix.value[entry] * unit[column]) / unit[columnCount + row];
        if (value[count] !== 0) count++;
      }
      start[column + 1] = count;
    }
    return { start: start.fill(count, columnCount), index, value };
  }
}
