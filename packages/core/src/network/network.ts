/**
 * A flow problem as a circulation of least cost: at each node, as much flows in as out.
 * Row i is node i, and one more node, the root, stands for the outside. Column j is arc j, from the node of its
 * positive entry to that of its negative one. Arc columnCount + i carries row i's activity from the root to node i.
 */
import type { Doubles, Integers, Workspace } from "../kernels/workspace";
import { senseSign, type Model } from "../model/problem";

/** A sum that is within this share of its terms from a bound, or from 0, differs from it only by the rounding of the data. */
export const DATA_NOISE = 4e-16;

export class Network {
  readonly columnCount: number;
  readonly arcCount: number;
  /** Also the number of rows. */
  readonly root: number;
  readonly tail: Integers;
  readonly head: Integers;
  /** To be minimised. */
  readonly cost: Doubles;
  readonly lower: Doubles;
  readonly upper: Doubles;
  /** An arc's flow is its scale × the model's value or activity. Only that of a row can be negative. */
  readonly scale: Doubles;

  constructor(
    readonly workspace: Workspace,
    readonly model: Model,
    rowScale: Float64Array,
  ) {
    const columnCount = (this.columnCount = model.cost.length);
    const root = (this.root = rowScale.length);
    const arcCount = (this.arcCount = columnCount + root);
    const tail = (this.tail = workspace.integers(arcCount).fill(root));
    const head = (this.head = workspace.integers(arcCount).fill(root));
    const cost = (this.cost = workspace.doubles(arcCount));
    const lower = (this.lower = workspace.doubles(arcCount));
    const upper = (this.upper = workspace.doubles(arcCount));
    const scale = (this.scale = workspace.doubles(arcCount));
    const { start, index, value } = model.matrix;
    const sign = senseSign(model);
    for (let column = 0; column < columnCount; column++) {
      let size = 1;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const scaled = value[entry] * rowScale[index[entry]];
        if (scaled === 0) continue;
        (scaled > 0 ? tail : head)[column] = index[entry];
        size = Math.abs(scaled);
      }
      scale[column] = size;
      cost[column] = (sign * model.cost[column]) / size;
      lower[column] = model.columnLower[column] * size;
      upper[column] = model.columnUpper[column] * size;
    }
    for (let row = 0, arc = columnCount; row < root; row++, arc++) {
      const factor = (scale[arc] = rowScale[row]);
      head[arc] = row;
      lower[arc] = factor * (factor > 0 ? model.rowLower : model.rowUpper)[row];
      upper[arc] = factor * (factor > 0 ? model.rowUpper : model.rowLower)[row];
    }
  }
}
