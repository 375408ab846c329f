/**
 * An arc's reduced cost is its working cost − (the potential of its tail − that of its head), and the potentials
 * make it 0 on the tree. Pricing takes the best arc among the next block and the last runners-up.
 */
import type { Doubles, Integers } from "../kernels/workspace";
import { AT_LOWER, AT_ZERO, BASIC } from "../model/basis";
import { sumError } from "../numeric/compensated";
import { NONE } from "../sparse/none";
import type { Flows } from "./flows";
import { DATA_NOISE, type Network } from "./network";

/**
 * A longer block finds a better arc, which pays where pivots are dear. So it follows their recent work, between
 * these multiples of the root of the number of arcs.
 */
const LEAST_BLOCK = 0.3;
const MOST_BLOCK = 5;
/** The runners-up of one choice that the next looks at again. */
const KEPT_ARCS = 16;
/** The weight of the latest pivot in the running mean. */
const LATEST_SHARE = 0.01;

export class Prices {
  /** By arc. */
  readonly workingCost: Doubles;
  /** The way that an arc's flow may move: 1, −1, or 0 if it is basic or fixed. */
  readonly direction: Integers;
  /** The arcs that the last `chooseEntering` looked at. */
  scanned = 0;
  /** By node. */
  private readonly potential: Doubles;
  /** As of the last `recompute`: the rounding error of each potential, and the sizes of its terms. */
  private readonly error: Doubles;
  private readonly termSizes: Doubles;
  /** The best arcs of the last choice, in falling order of gain, with room for a block after them. */
  private readonly listed: Integers;
  private readonly gains: Doubles;
  private keptCount = 0;
  private pivotWork = 0;
  private blockStart = 0;

  constructor(
    private readonly network: Network,
    private readonly flows: Flows,
  ) {
    const { workspace, arcCount, root } = network;
    this.workingCost = workspace.doubles(arcCount);
    this.direction = workspace.integers(arcCount);
    this.potential = workspace.doubles(root + 1);
    this.error = workspace.doubles(root + 1);
    this.listed = workspace.integers(KEPT_ARCS + arcCount + 1);
    this.gains = workspace.doubles(KEPT_ARCS);
    this.termSizes = workspace.doubles(root + 1);
  }

  /** Works the potentials out afresh, to the last digit, with that of the root at 0. */
  recompute(): void {
    const { potential, error, termSizes, workingCost } = this;
    const { root, arcCount } = this.network;
    const { tree } = this.flows;
    const { next, parent, arc } = tree;
    potential[root] = 0;
    for (let node = next[root]; node !== root; node = next[node]) {
      const rise = tree.upward(node) * workingCost[arc[node]];
      potential[node] = potential[parent[node]] + rise;
      error[node] = error[parent[node]] + sumError(potential[parent[node]], rise, potential[node]);
      termSizes[node] = termSizes[parent[node]] + Math.abs(rise);
    }
    for (let node = 0; node < root; node++) {
      const sum = potential[node] + error[node];
      potential[node] = Math.abs(sum) <= DATA_NOISE * termSizes[node] ? 0 : sum;
    }
    for (let each = 0; each < arcCount; each++) this.direct(each);
  }

  /** Call it when an arc's status has changed. A free arc takes the way that gains as of now. */
  direct(arc: number): void {
    const status = this.flows.status[arc];
    const { lower, upper } = this.network;
    if (status === BASIC || lower[arc] === upper[arc]) this.direction[arc] = 0;
    else if (status === AT_ZERO) this.direction[arc] = this.reducedCost(arc) < 0 ? 1 : -1;
    else this.direction[arc] = status === AT_LOWER ? 1 : -1;
  }

  /** NONE if no arc gains more than `least` a unit. */
  chooseEntering(least: number): number {
    const { workingCost, direction, potential, termSizes, listed, gains } = this;
    const { workspace, tail, head, arcCount } = this.network;
    const { kernels } = workspace;
    const usual = Math.sqrt(arcCount) + 30;
    const wanted = Math.max(LEAST_BLOCK * usual, this.pivotWork);
    const blockLength = Math.ceil(Math.min(wanted, MOST_BLOCK * usual));
    for (this.scanned = 0; this.scanned < arcCount;) {
      const first = this.blockStart;
      const end = Math.min(first + blockLength, arcCount);
      this.blockStart = end % arcCount;
      this.scanned += end - first;
      // prettier-ignore
      const length = kernels.listGainingArcs(first, end, tail, head, workingCost, direction, potential, least, listed, this.keptCount);
      // prettier-ignore
      this.keptCount = kernels.keepBestArcs(listed, length, KEPT_ARCS, tail, head, workingCost, direction, potential, termSizes, least, gains);
      if (this.keptCount > 0) return listed[0];
    }
    return NONE;
  }

  notePivotWork(work: number): void {
    this.pivotWork += LATEST_SHARE * (work - this.pivotWork);
  }

  /** Call it once `hook` hangs from its new arc. Only differences matter, so the smaller side of that arc moves. Returns its size. */
  updateAfterPivot(hook: number): number {
    const { workspace, root } = this.network;
    const { arc, size, next, last } = this.flows.tree;
    const shift = this.flows.tree.upward(hook) * this.reducedCost(arc[hook]);
    const others = size[root] - size[hook];
    if (size[hook] <= others)
      workspace.kernels.shiftPotentials(next, hook, size[hook], shift, this.potential);
    else workspace.kernels.shiftPotentials(next, next[last[hook]], others, -shift, this.potential);
    return Math.min(size[hook], others);
  }

  /** `factor` × the multipliers of the model's rows, as of the last `recompute`. */
  multipliers(factor: number): Float64Array {
    const { root, scale, columnCount } = this.network;
    return this.potential
      .slice(0, root)
      .map((potential, row) => factor * potential * scale[columnCount + row]);
  }

  private reducedCost(arc: number): number {
    const { tail, head } = this.network;
    return this.workingCost[arc] - (this.potential[tail[arc]] - this.potential[head[arc]]);
  }
}
