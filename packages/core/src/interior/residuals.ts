/** By how much a point misses each condition of `iterate.ts`. All is in scaled values. */
import type { Doubles } from "../kernels/workspace";
import { largestSize } from "../numeric/largest-size";
import type { BarrierForm } from "./barrier-form";
import type { Iterate } from "./iterate";
import type { Products } from "./products";

/** Terms cancel in a row, so its residual is measured against this share of the largest value too. */
const VALUE_SHARE = 1e-3;

export class Residuals {
  /** By row: r − A x. */
  readonly primal: Float64Array;
  /** By bound: sign × (v − limit) − s. */
  readonly bound: Float64Array;
  /** By variable: its reduced cost less Σ sign × z. */
  readonly dual: Float64Array;
  /** The largest of the first two, and of the third. */
  primalSize = 0;
  dualSize = 0;
  /** What those are small or large against. */
  primalScale = 1;
  readonly dualScale: number;
  /** How large the values are against the duals. */
  balance = 1;
  objective = 0;
  dualObjective = 0;
  /** The mean of s × z. */
  centre = 0;
  private readonly boundScale: number;
  private readonly vector: Doubles;
  private readonly sum: Doubles;

  constructor(
    private readonly form: BarrierForm,
    private readonly products: Products,
  ) {
    this.dualScale = 1 + largestSize(form.cost);
    this.boundScale = largestSize(form.origin);
    this.vector = products.newVector();
    this.sum = products.newVector();
    this.primal = this.sum.subarray(form.columnCount);
    this.bound = new Float64Array(form.variable.length);
    this.dual = new Float64Array(form.variableCount);
  }

  measure({ value, y, slack, dual: z }: Iterate): void {
    const { form, vector, sum, bound, dual } = this;
    const { columnCount, cost, isFixed, variable, sign, limit } = form;
    vector.set(value);
    vector.set(y, columnCount);
    sum.set(value);
    sum.set(cost.subarray(0, columnCount));
    this.products.subtract(vector, sum);
    dual.set(sum);
    dual.set(y, columnCount);
    let objective = 0;
    let dualObjective = 0;
    for (let each = 0; each < value.length; each++) {
      objective += cost[each] * value[each];
      if (isFixed[each] === 0) continue;
      dualObjective += dual[each] * value[each];
      dual[each] = 0;
    }
    let products = 0;
    for (let place = 0; place < bound.length; place++) {
      bound[place] = sign[place] * (value[variable[place]] - limit[place]) - slack[place];
      dual[variable[place]] -= sign[place] * z[place];
      dualObjective += sign[place] * z[place] * limit[place];
      products += slack[place] * z[place];
    }
    this.objective = objective;
    this.dualObjective = dualObjective;
    this.centre = products / Math.max(1, bound.length);
    this.primalSize = Math.max(largestSize(this.primal), largestSize(bound));
    this.dualSize = largestSize(dual);
    const largestValue = largestSize(value);
    this.primalScale = 1 + Math.max(this.boundScale, VALUE_SHARE * largestValue);
    this.balance = (1 + largestValue) / (this.dualScale + largestSize(y));
  }

  /** How far apart the two objectives are, or would be if the other conditions held. */
  distance(): number {
    return Math.max(Math.abs(this.objective - this.dualObjective), this.centre * this.bound.length);
  }

  /** The errors of the primal equations, the dual equations and the objective, each as a share of its scale. */
  errors(): [primal: number, dual: number, gap: number] {
    return [
      this.primalSize / this.primalScale,
      this.dualSize / this.dualScale,
      this.distance() / (1 + Math.abs(this.objective)),
    ];
  }

  /** The sum of the violations at the `point` last measured, in the model's units. */
  infeasibility({ value }: Iterate): number {
    const { columnCount, variable, sign, limit, unit, isFixed } = this.form;
    const { primal } = this;
    let sum = 0;
    for (let row = 0; row < primal.length; row++)
      if (isFixed[columnCount + row] === 1) sum += Math.abs(primal[row]) * unit[columnCount + row];
    for (let place = 0; place < variable.length; place++) {
      const each = variable[place];
      const reached = each < columnCount ? value[each] : value[each] - primal[each - columnCount];
      sum += Math.max(0, sign[place] * (limit[place] - reached)) * unit[each];
    }
    return sum;
  }
}
