/**
 * From a point on the optimal face to a basis there (Megiddo 1991; Bixby and Saltzman 1994). Any basis has basic variables
 * with a reduced cost, and nonbasic ones between their bounds. Each is *pushed* to zero or to a bound, in a way that
 * keeps the point optimal, and whatever blocks the push takes its place. So there is at most one pivot for each.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis";
import type { NearOptimum } from "../run/near-optimum";
import type { Resumable } from "../run/resumable";
import type { SimplexState } from "./simplex-state";
import { Matching, sortByLooseness } from "./crossover-basis";
import { Pushes } from "./crossover-pushes";

export class Crossover {
  /** By variable and scaled, as of the last factorisation. It is never recomputed, which would magnify what was dropped. */
  private readonly point: Float64Array;
  /** The variables, the loosest first. */
  private readonly order: Int32Array;
  private readonly pushes: Pushes;

  constructor(
    private readonly state: SimplexState,
    { values, reducedCosts, looseness }: NearOptimum,
  ) {
    const { unit, lower, upper, objectiveUnit } = state.form;
    const point = (this.point = new Float64Array(values.length));
    for (let variable = 0; variable < point.length; variable++) {
      const cost = (state.costs.value[variable] =
        (reducedCosts[variable] * unit[variable]) / objectiveUnit);
      const wanted = cost === 0 ? values[variable] / unit[variable] : -cost * Infinity;
      point[variable] = Math.min(Math.max(wanted, lower[variable]), upper[variable]);
    }
    this.order = sortByLooseness(looseness);
    this.pushes = new Pushes(state);
  }

  /** Leaves the engine at a basis, which is optimal but for rounding unless the monitor has stopped it. */
  *run(): Resumable<void> {
    const { order, pushes } = this;
    const { basis, values, costs, monitor, reporter } = this.state;
    if (!(yield* this.chooseBasis())) return;
    basis.factorize();
    reporter?.beginPhase("interior", 2);
    this.standAtPoint();
    // Reduced costs come first, since their pivots take in variables that would otherwise need a push of their own.
    for (let place = order.length - 1; place >= 0; place--) {
      const variable = order[place];
      if (basis.status[variable] !== BASIC || costs.value[variable] === 0) continue;
      if (yield* monitor.pause()) return;
      this.insist(() => basis.status[variable] !== BASIC || pushes.pushReducedCost(variable));
    }
    for (let place = 0; place < order.length; place++) {
      const variable = order[place];
      const value = values.nonbasicValue[variable];
      if (
        basis.status[variable] === BASIC ||
        value === values.lower[variable] ||
        value === values.upper[variable]
      )
        continue;
      if (yield* monitor.pause()) return;
      this.insist(() => basis.status[variable] === BASIC || pushes.pushValue(variable));
    }
  }

  /** False if the monitor has stopped it. */
  private *chooseBasis(): Resumable<boolean> {
    const { basis, values, monitor, form } = this.state;
    const matching = new Matching(form.matrix, form.rowCount);
    for (let place = 0; matching.matchedCount < form.rowCount; place++) {
      const variable = this.order[place];
      // The reduced cost of a fixed column is not known, and a logical can always stand in for it.
      if (variable < form.columnCount && form.lower[variable] === form.upper[variable]) continue;
      if (monitor.hasWorked(matching.offer(variable)) && (yield* monitor.pause())) return false;
    }
    const status = new Uint8Array(form.variableCount);
    for (const variable of matching.columnOfRow) status[variable] = BASIC;
    basis.loadStatuses(status);
    values.restoreBounds();
    return true;
  }

  /** A push that finds the factors unsound is tried once more with new ones, and then left to the simplex method. */
  private insist(push: () => boolean): void {
    if (!push()) {
      this.renewFactors();
      push();
    }
    if (this.state.hasWornFactors()) this.renewFactors();
  }

  private renewFactors(): void {
    const { point } = this;
    const { basis, values, monitor, rebuildWork } = this.state;
    point.set(values.nonbasicValue);
    basis.basic.forEach((variable, position) => (point[variable] = values.basicValue[position]));
    monitor.work += rebuildWork;
    if (basis.factorize()) this.standAtPoint();
  }

  /** A nonbasic variable between its bounds has the status of the nearer one, and no direction. */
  private standAtPoint(): void {
    const { point } = this;
    const { basis, values, pivotRow, reporter, tolerances } = this.state;
    const { lower, upper, nonbasicValue, direction } = values;
    for (let variable = 0; variable < point.length; variable++) {
      const value = point[variable];
      if (basis.status[variable] === BASIC) continue;
      values.rest(
        variable,
        upper[variable] - value < value - lower[variable] ? AT_UPPER : AT_LOWER,
      );
      if (value === nonbasicValue[variable]) continue;
      values.restOffBound(variable, value);
      direction[variable] = 0;
    }
    basis.basic.forEach((variable, position) => {
      this.pushes.positionOf[variable] = position;
      nonbasicValue[variable] = direction[variable] = 0;
      values.basicValue[position] = point[variable];
      values.basicLower[position] = lower[variable];
      values.basicUpper[position] = upper[variable];
    });
    values.tolerance = tolerances.primal;
    pivotRow.selectCandidates();
    reporter?.recount();
  }
}
