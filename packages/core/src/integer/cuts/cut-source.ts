/** The relaxation as the separators see it. A *variable* is a column or, after those, a row's activity. */
import type { Inequality } from "../../model/editing/rows";
import { joined } from "../../numeric/joined";
import type { Random } from "../../numeric/random";
import type { BasisView } from "../../simplex/basis-view";
import type { SparseMatrix } from "../../sparse/matrix";
import type { Implications } from "../domain/probing";
import type { Trail } from "../domain/trail";
import type { IndexedModel } from "../integer-model";
import { activityStep } from "../presolve/tightening";
import { VariableBounds } from "./variable-bounds";

export interface CutSource {
  /** Without cuts. */
  model: IndexedModel;
  /** Row `model.rowLower.length + k` is `cuts[k]`. */
  cuts: readonly Inequality[];
  /** By variable: the relaxation's optimum, and the bounds at the root, so that every cut holds everywhere. */
  value: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  isWhole: Uint8Array;
  implications: Implications;
  variableBounds: VariableBounds;
  /** The tableau at the optimum. */
  view: BasisView;
  /** The model's rows, from a new start in each round, since a separator may run out of work before the last. */
  rowOrder: Int32Array;
  /** Sums of rows count their own work here. */
  meter: { work: number };
}

/** Works out once what every round's source has in common. */
export class CutSources {
  /** By row, the steps in which its activity moves, or 0. */
  private readonly rowStep: Float64Array;
  private readonly variableBounds: VariableBounds;

  constructor(
    private readonly model: IndexedModel,
    private readonly trail: Trail,
    private readonly implications: Implications,
    private readonly random: Random,
    private readonly meter: CutSource["meter"],
  ) {
    this.rowStep = model.rowLower.map((_, row) => activityStep(model, row));
    this.variableBounds = new VariableBounds(model, implications.bounds);
  }

  at(x: Float64Array, cuts: readonly Inequality[], view: BasisView): CutSource {
    const { model, implications, variableBounds, meter } = this;
    const { rootLeast } = this.trail;
    const rowCount = model.rowLower.length;
    const lower = joined(
      joined(model.columnLower, model.rowLower),
      cuts.map(() => -Infinity),
    );
    const upper = joined(
      joined(model.columnUpper, model.rowUpper),
      cuts.map(({ side }) => side),
    );
    for (const column of model.integerColumns) {
      lower[column] = rootLeast[2 * column] + 0;
      upper[column] = 0 - rootLeast[2 * column + 1];
    }
    const value = new Float64Array(lower.length);
    value.set(x);
    const isWhole = new Uint8Array(lower.length);
    isWhole.set(model.integer);
    const isWholeBound = (bound: number) => bound === Math.round(bound);
    for (let row = 0; row < rowCount; row++) {
      value[x.length + row] = rowActivity(model.byRow, row, x);
      const step = this.rowStep[row];
      const hasWholeBounds = isWholeBound(model.rowLower[row]) && isWholeBound(model.rowUpper[row]);
      isWhole[x.length + row] = +(step > 0 && Number.isInteger(step) && hasWholeBounds);
    }
    cuts.forEach((cut, place) => (value[x.length + rowCount + place] = activityOf(cut, x)));
    variableBounds.chooseNearest(x);
    const first = Math.floor(this.random.next() * rowCount);
    const rowOrder = new Int32Array(rowCount).map((_, place) => (first + place) % rowCount);
    // prettier-ignore
    return { model, cuts, value, lower, upper, isWhole, implications, variableBounds, view, rowOrder, meter };
  }
}

export function activityOf({ index, value }: Inequality, x: Float64Array): number {
  let activity = 0;
  for (let place = 0; place < index.length; place++) activity += value[place] * x[index[place]];
  return activity;
}

/** How far a variable is from its nearer bound. */
export function slackOf({ value, lower, upper }: CutSource, variable: number): number {
  return Math.min(value[variable] - lower[variable], upper[variable] - value[variable]);
}

function rowActivity({ start, index, value }: SparseMatrix, row: number, x: Float64Array): number {
  let activity = 0;
  for (let entry = start[row]; entry < start[row + 1]; entry++)
    activity += value[entry] * x[index[entry]];
  return activity;
}
