/**
 * The basic solution of a tree: each other arc rests on a bound, and each of the tree's carries off what is left
 * over in the subtree below it. Pivots keep only the statuses, so `value` is valid only after `recompute`.
 */
import type { Bytes, Doubles } from "../kernels/workspace";
import { BASIC, idleStatus, mirror, restingStatus, restingValue, type Basis } from "../model/basis";
import { sumError } from "../numeric/compensated";
import { DATA_NOISE, type Network } from "./network";
import { SpanningTree } from "./spanning-tree";

export class Flows {
  readonly tree: SpanningTree;
  /** By arc, and for its flow: a row with a negative scale has the other bound in the model. */
  readonly status: Bytes;
  readonly value: Doubles;
  /** By node: what is left over, the rounding error of that sum, and the sizes of its terms. */
  private readonly surplus: Doubles;
  private readonly error: Doubles;
  private readonly termSizes: Doubles;

  /** Without a `start`, the rows' arcs are the tree. One that is no tree is repaired. */
  constructor(
    private readonly network: Network,
    start: Basis | undefined,
  ) {
    const { workspace, arcCount, columnCount, root, lower, upper } = network;
    const status = (this.status = workspace.bytes(arcCount));
    const wanted: number[] = [];
    for (let arc = 0; arc < arcCount; arc++) {
      const given = arc < columnCount ? start?.columns[arc] : start?.rows[arc - columnCount];
      if (given === BASIC) wanted.push(arc);
      status[arc] =
        given === undefined || given === BASIC
          ? idleStatus(lower[arc], upper[arc])
          : restingStatus(lower[arc], upper[arc], this.turn(arc, given));
    }
    this.tree = new SpanningTree(network, wanted);
    for (let node = 0; node < root; node++) status[this.tree.arc[node]] = BASIC;
    this.value = workspace.doubles(arcCount);
    this.surplus = workspace.doubles(root + 1);
    this.error = workspace.doubles(root + 1);
    this.termSizes = workspace.doubles(root + 1);
  }

  /** Returns the number of arcs outside their bounds. */
  recompute(): number {
    const { status, value, surplus, error, termSizes, tree } = this;
    const { tail, head, lower, upper, root } = this.network;
    for (const sums of [surplus, error, termSizes]) sums.fill(0);
    for (let arc = 0; arc < status.length; arc++) {
      const flow = (value[arc] = status[arc] === BASIC ? 0 : this.restingFlow(arc));
      if (flow === 0) continue;
      this.add(head[arc], flow, 0, Math.abs(flow));
      this.add(tail[arc], -flow, 0, Math.abs(flow));
    }
    let violated = 0;
    for (let node = tree.previous[root]; node !== root; node = tree.previous[node]) {
      const arc = tree.arc[node];
      const flow = tree.upward(node) * (surplus[node] + error[node]);
      const nearer = flow - lower[arc] < upper[arc] - flow ? lower[arc] : upper[arc];
      const noise = DATA_NOISE * termSizes[node];
      if (Math.abs(flow - nearer) <= noise) value[arc] = nearer;
      else value[arc] = Math.abs(flow) <= noise ? 0 : flow;
      if (value[arc] < lower[arc] || value[arc] > upper[arc]) violated++;
      this.add(tree.parent[node], surplus[node], error[node], termSizes[node]);
    }
    return violated;
  }

  restingFlow(arc: number): number {
    return restingValue(this.network.lower[arc], this.network.upper[arc], this.status[arc]);
  }

  /** The columns' values as of the last `recompute`. One that is on a bound gets the model's own number. */
  point(): Float64Array {
    const { columnCount, scale, lower, upper, model } = this.network;
    const x = new Float64Array(columnCount);
    for (let column = 0; column < columnCount; column++) {
      const flow = this.value[column];
      if (flow === lower[column]) x[column] = model.columnLower[column];
      else x[column] = flow === upper[column] ? model.columnUpper[column] : flow / scale[column];
    }
    return x;
  }

  basis(): Basis {
    const { columnCount } = this.network;
    return {
      columns: this.status.slice(0, columnCount),
      rows: this.status
        .slice(columnCount)
        .map((status, row) => this.turn(columnCount + row, status)),
    };
  }

  /** From a status in the model to that of the flow, or back. */
  private turn(arc: number, status: number): number {
    return this.network.scale[arc] > 0 ? status : mirror(status);
  }

  private add(node: number, amount: number, error: number, termSizes: number): void {
    const sum = this.surplus[node] + amount;
    this.error[node] += error + sumError(this.surplus[node], amount, sum);
    this.surplus[node] = sum;
    this.termSizes[node] += termSizes;
  }
}
