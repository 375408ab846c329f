/**
 * The primal simplex method on a network, where a basis is a tree and a pivot pushes flow around a cycle.
 *
 * An arc of the tree that is outside its bounds pays a penalty, and is confined to the far side of the bound that
 * it violates until it leaves the tree there. A first run weighs costs and penalties together, which mostly ends at
 * the optimum. If violations remain, a run on penalties alone removes them or proves that it cannot. A last run on
 * the costs alone leaves potentials that no penalty has blurred.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis";
import { senseSign } from "../model/problem";
import { largestSize } from "../numeric/largest-size";
import type { Algorithm, Task } from "../run/algorithm";
import type { Outcome } from "../run/outcome";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { NONE } from "../sparse/none";
import { Cycle } from "./cycle";
import { FlowReporter } from "./flow-reporter";
import { Flows } from "./flows";
import { Network } from "./network";
import { Prices } from "./prices";

/** Potentials that have held a penalty keep this share of it as their error. */
const PENALTY_NOISE = 1e-13;
/** What a pivot costs besides its cycle, its subtree and its pricing, in entries visited. */
const PIVOT_WORK = 50;
/**
 * Even in a grid, the mean cycle has fewer arcs than this × the root of the number of nodes. Longer ones come from
 * a chain, such as a store that carries stock over thousands of periods, and the dual method does better there.
 */
const USUAL_CYCLE = 4;
/** As a multiple of the arcs. */
const MOST_PATIENCE = 20;

type RunEnd =
  | { status: "optimal" | "failed" | "handedOver" }
  | { status: "unbounded"; ray: Float64Array }
  | { status: "stopped"; reason: StopReason };

/** The method as an `Algorithm`, for a model that `recognizeNetwork` has given these scales. */
export function networkAlgorithm(rowScale: Float64Array): Algorithm {
  return function* (task) {
    const { workspace, release } = task.lease(task.model);
    try {
      return yield* new NetworkSimplex(new Network(workspace, task.model, rowScale), task).solve();
    } finally {
      release();
    }
  };
}

class NetworkSimplex {
  private readonly flows: Flows;
  private readonly prices: Prices;
  private readonly cycle: Cycle;
  private readonly reporter: FlowReporter | undefined;
  /** By arc: 1 if it is confined above its upper bound, −1 if below its lower, and else 0. */
  private readonly side: Int8Array;
  private costWeight = 1;
  private entering = NONE;
  /** Each pivot adds the usual length of a cycle and takes its own. Below 0, the method gives up. */
  private patience: number;
  private readonly mostPatience: number;
  private readonly usualCycle: number;

  constructor(
    private readonly network: Network,
    private readonly task: Task,
  ) {
    this.flows = new Flows(network, task.settings.basis);
    this.prices = new Prices(network, this.flows);
    this.cycle = new Cycle(this.flows.tree);
    this.reporter = task.monitor.listener && new FlowReporter(network, task);
    this.patience = this.mostPatience =
      task.settings.method === "auto" ? MOST_PATIENCE * network.arcCount : Infinity;
    this.usualCycle = USUAL_CYCLE * Math.sqrt(network.root);
    this.side = new Int8Array(network.arcCount);
  }

  *solve(): Resumable<Outcome> {
    const { flows, prices } = this;
    const { cost, root, model } = this.network;
    const outcome = <End extends { status: string }>(end: End) => ({
      method: "network" as const,
      x: flows.point(),
      y: prices.multipliers(senseSign(model)),
      // The dual method is better off starting afresh.
      basis: end.status === "handedOver" ? undefined : flows.basis(),
      ...end,
    });
    let violated = flows.recompute();
    if (violated > 0 || !this.task.settings.basis) {
      // No path through the network costs as much as this penalty.
      const end = yield* this.run(1, (root + 1) * largestSize(cost) || 1);
      violated = flows.recompute();
      if (end.status !== "optimal" && end.status !== "unbounded") return outcome(end);
    }
    if (violated > 0) {
      const end = yield* this.run(0, 1);
      violated = flows.recompute();
      if (end.status !== "optimal") return outcome(end);
      if (violated > 0)
        return outcome({ status: "infeasible" as const, farkas: prices.multipliers(1) });
    }
    const end = yield* this.run(1, 0);
    flows.recompute();
    return outcome(end);
  }

  /** Minimises costWeight × the cost + penalty × the violations. Needs fresh flows. */
  private *run(costWeight: number, penalty: number): Resumable<RunEnd> {
    const { prices } = this;
    const { monitor } = this.task;
    const { arcCount } = this.network;
    const lastIteration = monitor.iterations + 10_000 + 20 * arcCount;
    this.setUpRun(costWeight, penalty);
    for (;;) {
      prices.recompute();
      if (monitor.hasWorked(arcCount) && monitor.wantsPause()) yield;
      const freshAt = monitor.iterations;
      let end;
      while (!(end = this.iterateUntilPause(PENALTY_NOISE * penalty, freshAt + arcCount))) yield;
      const reason = end === "stopped" && monitor.stopReason();
      if (reason) return { status: "stopped", reason };
      if (monitor.iterations === freshAt)
        return end === "unbounded" ? { status: end, ray: this.ray() } : { status: "optimal" };
      if (this.patience < 0) return { status: "handedOver" };
      if (monitor.iterations > lastIteration) return { status: "failed" };
    }
  }

  private setUpRun(costWeight: number, penalty: number): void {
    const { side, flows } = this;
    const { tree } = flows;
    const { workingCost } = this.prices;
    const { cost, lower, upper, root } = this.network;
    this.costWeight = costWeight;
    if (costWeight === 0) workingCost.fill(0);
    else workingCost.set(cost);
    for (let node = 0; node < root; node++) {
      const arc = tree.arc[node];
      const flow = flows.value[arc];
      const upward = tree.upward(node);
      // An arc with no room towards the root counts as violated, so that the tree starts strongly feasible.
      const isAbove = flow > upper[arc] || (flow === upper[arc] && upward > 0);
      const isBelow = flow < lower[arc] || (flow === lower[arc] && upward < 0);
      side[arc] = penalty > 0 ? +isAbove - +isBelow : 0;
      workingCost[arc] += side[arc] * penalty;
      if (side[arc] > 0) tree.setRooms(node, Infinity, flow - upper[arc]);
      else if (side[arc] < 0) tree.setRooms(node, lower[arc] - flow, Infinity);
      else tree.setRooms(node, upper[arc] - flow, flow - lower[arc]);
    }
    this.reporter?.recount(flows.value);
  }

  /** Stops early once the potentials have been through the pivots up to `staleAt`. */
  private iterateUntilPause(
    leastGain: number,
    staleAt: number,
  ): "optimal" | "unbounded" | "stopped" | "stale" | undefined {
    const { prices, cycle, flows } = this;
    const { monitor } = this.task;
    const { tail, head, lower, upper } = this.network;
    do {
      const entering = (this.entering = prices.chooseEntering(leastGain));
      if (entering === NONE) return "optimal";
      const flow = flows.restingFlow(entering);
      if (prices.direction[entering] > 0)
        cycle.trace(tail[entering], head[entering], upper[entering] - flow);
      else cycle.trace(head[entering], tail[entering], flow - lower[entering]);
      if (cycle.step === Infinity) return "unbounded";
      if (monitor.stopReason()) return "stopped";
      this.pivot(entering, flow);
      if (monitor.iterations > staleAt || this.patience < 0) return "stale";
    } while (!monitor.wantsPause());
    return undefined;
  }

  private pivot(entering: number, flowBefore: number): void {
    const { prices, cycle, flows, reporter } = this;
    const { monitor } = this.task;
    const { lower, upper } = this.network;
    const { tree } = flows;
    const { blocker, isBlockedBeforeArc, source, target, step } = cycle;
    const direction = prices.direction[entering];
    const leaving = blocker === NONE ? entering : tree.arc[blocker];
    let work = PIVOT_WORK + 4 * cycle.length;
    reporter?.notePush(cycle, entering, direction);
    cycle.push();
    if (blocker === NONE) {
      this.rest(entering, direction);
    } else {
      this.rest(leaving, isBlockedBeforeArc ? -tree.upward(blocker) : tree.upward(blocker));
      flows.status[entering] = BASIC;
      prices.direct(entering);
      const hook = isBlockedBeforeArc ? source : target;
      tree.rehang(blocker, hook, isBlockedBeforeArc ? target : source, entering, cycle.apex);
      const moved = direction * step;
      tree.setRooms(
        hook,
        upper[entering] - flowBefore - moved,
        flowBefore - lower[entering] + moved,
      );
      work += prices.updateAfterPivot(hook);
    }
    prices.notePivotWork(work);
    this.patience = Math.min(this.mostPatience, this.patience + this.usualCycle - cycle.length);
    monitor.work += work + prices.scanned;
    monitor.iterations++;
    reporter?.reportPivot(entering, leaving, step);
  }

  /** Leaves an arc on the bound that it has reached, moving in `direction`, and ends any penalty on it. */
  private rest(arc: number, direction: number): void {
    const { side, prices } = this;
    this.flows.status[arc] = (side[arc] || direction) > 0 ? AT_UPPER : AT_LOWER;
    side[arc] = 0;
    prices.workingCost[arc] = this.costWeight * this.network.cost[arc];
    prices.direct(arc);
  }

  /** The last cycle traced, in the model's columns. */
  private ray(): Float64Array {
    const { columnCount, scale } = this.network;
    const ray = new Float64Array(columnCount);
    const move = (arc: number, direction: number) => {
      if (arc < columnCount) ray[arc] = direction / scale[arc];
    };
    move(this.entering, this.prices.direction[this.entering]);
    this.cycle.forEachArc(move);
    return ray;
  }
}
