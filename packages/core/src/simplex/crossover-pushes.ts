/** The two steps of crossover. Each returns false, and changes nothing, if its pivot shows the factors to be unsound. */
import { AT_LOWER, AT_UPPER } from "../model/basis";
import { NONE } from "../sparse/none";
import { PrimalRatioTest } from "./primal/primal-ratio-test";
import type { SimplexState } from "./simplex-state";
import { pivotsAgree, ZERO_STEP } from "./tolerances";

/** A smaller entry of a pivot row blocks no push. The simplex method mends what that lets through. */
const LEAST_PIVOT = 1e-5;
/** What a push without a pivot costs besides its entries. */
const PUSH_WORK = 100;

export class Pushes {
  /** By basic variable. */
  readonly positionOf: Int32Array;
  private readonly ratioTest: PrimalRatioTest;

  constructor(private readonly state: SimplexState) {
    this.positionOf = new Int32Array(state.form.variableCount);
    this.ratioTest = new PrimalRatioTest(state);
  }

  /** Moves the duals along a row of B⁻¹, until this basic variable's reduced cost is 0 or another's is. No value changes. */
  pushReducedCost(leaving: number): boolean {
    const { basis, values, costs, pivotRow, pivotColumn, monitor } = this.state;
    const { direction } = values;
    const reducedCost = costs.value;
    const position = this.positionOf[leaving];
    pivotRow.computeInverseRow(position);
    pivotRow.computeEntries();
    const { index, value, count } = pivotRow.entries;
    monitor.work += PUSH_WORK + 4 * count;
    let step = reducedCost[leaving];
    const sign = Math.sign(step);
    const chosen = this.chooseBlocker(sign, Math.abs(step));
    const entering = chosen === NONE ? NONE : index[chosen];
    if (entering !== NONE) {
      basis.lu.solveEntering(entering, pivotColumn);
      if (!pivotsAgree(value[chosen], pivotColumn.at(position), basis.lu.updateCount)) return false;
      step = sign * Math.abs(reducedCost[entering] / value[chosen]);
    }
    for (let entry = 0; entry < count; entry++) {
      const moved = reducedCost[index[entry]] - step * value[entry];
      reducedCost[index[entry]] = direction[index[entry]] * moved > 0 ? moved : 0;
    }
    reducedCost[leaving] -= step;
    if (entering === NONE) return true;
    reducedCost[entering] = 0;
    this.exchange(position, entering, sign > 0 ? AT_LOWER : AT_UPPER, 0);
    return true;
  }

  /** Moves a nonbasic variable to the value of its status, unless a basic one reaches a bound first. No dual changes. */
  pushValue(entering: number): boolean {
    const { ratioTest } = this;
    const { basis, values, pivotRow, pivotColumn, monitor, reporter } = this.state;
    const from = values.nonbasicValue[entering];
    values.rest(entering, basis.status[entering]);
    const way = values.nonbasicValue[entering] - from;
    if (way === 0) return true;
    basis.lu.solveEntering(entering, pivotColumn);
    monitor.work += PUSH_WORK + 4 * pivotColumn.count;
    const position = ratioTest.chooseLeavingPosition(Math.sign(way), Math.abs(way));
    if (position === NONE) {
      pivotColumn.addTo(values.basicValue, -way);
      reporter?.noteMove(entering, pivotColumn);
      return true;
    }
    const { pivot, distance } = ratioTest;
    values.restOffBound(entering, from);
    pivotRow.computeInverseRow(position);
    pivotRow.computeEntries();
    if (!pivotsAgree(pivotRow.entries.at(entering), pivot, basis.lu.updateCount)) return false;
    this.exchange(
      position,
      entering,
      way * pivot > 0 ? AT_LOWER : AT_UPPER,
      Math.sign(way) * distance,
    );
    return true;
  }

  /** Harris's two passes over the pivot row. A variable between its bounds has no direction, and so blocks either way. */
  private chooseBlocker(sign: number, wholeStep: number): number {
    const { values, costs, pivotRow, tolerances } = this.state;
    const { direction } = values;
    const { index, value, count } = pivotRow.entries;
    let longest = wholeStep;
    let chosen = NONE;
    for (let entry = 0; entry < count; entry++) {
      const size = Math.abs(value[entry]);
      if (size < LEAST_PIVOT || sign * direction[index[entry]] * value[entry] < 0) continue;
      const slack = Math.abs(costs.value[index[entry]]) + tolerances.dual / 2;
      if (!(slack < longest * size)) continue;
      longest = slack / size;
      chosen = entry;
    }
    for (let entry = 0; chosen !== NONE && entry < count; entry++) {
      const size = Math.abs(value[entry]);
      if (size <= Math.abs(value[chosen]) || sign * direction[index[entry]] * value[entry] < 0)
        continue;
      if (Math.abs(costs.value[index[entry]]) <= longest * size) chosen = entry;
    }
    return chosen;
  }

  private exchange(position: number, entering: number, leavingStatus: number, step: number): void {
    const { state } = this;
    const { basis, pivotColumn, reporter } = state;
    const leaving = basis.basic[position];
    state.exchange(position, entering, leavingStatus, pivotColumn.at(position), step);
    this.positionOf[entering] = position;
    reporter?.reportPivot(position, entering, leaving, pivotColumn, Math.abs(step) <= ZERO_STEP);
  }
}
