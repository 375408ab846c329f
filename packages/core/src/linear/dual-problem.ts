/**
 * The dual of a linear program, with a row for each column and a column for each bound of a row. For a minimisation,
 * with each x[j] measured from the bound `origin[j]`, it maximises
 *
 *     cost·origin + Σ (a row's bound − its activity at the origin) × y − Σ (upper − lower) × w,
 *
 * where the reduced cost of x[j] has the sign that its origin calls for, but for the w >= 0 of a column with two bounds.
 */
import { AT_LOWER, AT_UPPER, BASIC, idleStatus, mirror, restingValue } from "../model/basis";
import { activitiesAt, objectiveAt } from "../model/evaluation";
import { senseSign, type Model } from "../model/problem";
import { nameVariable, type Naming } from "../run/algorithm";
import type { BasicOutcome } from "../run/outcome";
import { transpose } from "../sparse/matrix";

export class DualProblem {
  /** Its objective has the same values as the primal's, in the opposite sense. */
  readonly model: Model;
  /** By column of the dual: the primal's column, or columnCount + its row, and the bound that it stands for. */
  private readonly owner: number[] = [];
  private readonly ownerStatus: number[] = [];
  /** By column of the primal. */
  private readonly originStatus: Uint8Array;
  private readonly origin: Float64Array;

  constructor(private readonly primal: Model) {
    const { cost, columnLower, columnUpper, rowLower, rowUpper } = primal;
    const sign = senseSign(primal);
    const columnCount = cost.length;
    const originStatus = (this.originStatus = new Uint8Array(columnCount).map((_, column) =>
      idleStatus(columnLower[column], columnUpper[column]),
    ));
    this.origin = cost.map((_, column) => this.valueAt(column, originStatus[column]));
    const activities = activitiesAt(primal, this.origin);
    const [costs, lower, upper]: number[][] = [[], [], []];
    const add = (owner: number, status: number, gain: number, least: number, most: number) => {
      this.owner.push(owner);
      this.ownerStatus.push(status);
      costs.push(sign * gain);
      lower.push(least);
      upper.push(most);
    };
    activities.forEach((activity, row) => {
      const isEquation = rowLower[row] === rowUpper[row];
      if (rowLower[row] > -Infinity)
        add(
          columnCount + row,
          AT_LOWER,
          rowLower[row] - activity,
          isEquation ? -Infinity : 0,
          Infinity,
        );
      if (rowUpper[row] < Infinity && !isEquation)
        add(columnCount + row, AT_UPPER, rowUpper[row] - activity, -Infinity, 0);
    });
    originStatus.forEach((status, column) => {
      const range = columnUpper[column] - columnLower[column];
      if (range < Infinity) add(column, mirror(status), -range, 0, Infinity);
    });
    this.model = {
      sense: sign > 0 ? "maximize" : "minimize",
      offset: objectiveAt(primal, this.origin),
      cost: Float64Array.from(costs),
      columnLower: Float64Array.from(lower),
      columnUpper: Float64Array.from(upper),
      rowLower: cost.map((each, column) =>
        originStatus[column] === AT_LOWER ? -Infinity : sign * each,
      ),
      rowUpper: cost.map((each, column) =>
        originStatus[column] === AT_UPPER ? Infinity : sign * each,
      ),
      matrix: this.transposedMatrix(),
    };
  }

  /** Names each row and column of the dual after what it stands for. */
  naming(ofPrimal: Naming): Naming {
    return (kind, index) =>
      nameVariable(ofPrimal, this.origin.length, kind === "row" ? index : this.owner[index]);
  }

  /** What is basic in the dual rests on a bound in the primal, and the values of each are the multipliers of the other. */
  toPrimal(outcome: BasicOutcome): BasicOutcome {
    const { origin, originStatus, owner } = this;
    const sign = senseSign(this.primal);
    const status = new Uint8Array(origin.length + this.primal.rowLower.length).fill(BASIC);
    outcome.basis.rows.forEach((its, column) => {
      if (its === BASIC) status[column] = originStatus[column];
    });
    outcome.basis.columns.forEach((its, place) => {
      if (its === BASIC) status[owner[place]] = this.ownerStatus[place];
    });
    const found = {
      method: outcome.method === "dual" ? ("primal" as const) : ("dual" as const),
      x: origin.map((from, column) =>
        status[column] === BASIC
          ? from + sign * (outcome.y?.[column] ?? 0)
          : this.valueAt(column, status[column]),
      ),
      y: this.byRow(outcome.x, sign),
      basis: { columns: status.slice(0, origin.length), rows: status.slice(origin.length) },
    };
    if (outcome.status === "unbounded")
      return { ...found, status: "infeasible", farkas: this.byRow(outcome.ray, 1) };
    // The primal is then unbounded or infeasible, and only a search for a feasible point can tell which.
    if (outcome.status === "infeasible") return { ...found, status: "handedOver" };
    return { ...outcome, ...found };
  }

  private valueAt(column: number, status: number): number {
    return restingValue(this.primal.columnLower[column], this.primal.columnUpper[column], status);
  }

  /** `factor` × a vector by column of the dual, summed for each row of the primal. */
  private byRow(vector: Float64Array, factor: number): Float64Array {
    const sums = new Float64Array(this.primal.rowLower.length);
    this.owner.forEach((owner, place) => {
      if (owner >= this.origin.length) sums[owner - this.origin.length] += factor * vector[place];
    });
    return sums;
  }

  private transposedMatrix(): Model["matrix"] {
    const { owner, ownerStatus } = this;
    const columnCount = this.origin.length;
    const rows = transpose(this.primal.matrix, this.primal.rowLower.length);
    const start = new Int32Array(owner.length + 1);
    owner.forEach((each, place) => {
      const row = each - columnCount;
      start[place + 1] = start[place] + (row < 0 ? 1 : rows.start[row + 1] - rows.start[row]);
    });
    const index = new Int32Array(start[owner.length]);
    const value = new Float64Array(index.length);
    owner.forEach((each, place) => {
      const row = each - columnCount;
      if (row < 0) {
        index[start[place]] = each;
        value[start[place]] = ownerStatus[place] === AT_UPPER ? -1 : 1;
      } else {
        index.set(rows.index.subarray(rows.start[row], rows.start[row + 1]), start[place]);
        value.set(rows.value.subarray(rows.start[row], rows.start[row + 1]), start[place]);
      }
    });
    return { start, index, value };
  }
}
