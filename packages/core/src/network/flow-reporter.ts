/** Turns pivots into events in the user's terms. It follows the flows in arrays of its own, so watching a solve cannot change it. */
import type { Doubles, Integers } from "../kernels/workspace";
import { senseSign } from "../model/problem";
import type { Reference } from "../model/reference";
import { nameVariable, type Task } from "../run/algorithm";
import type { Phase } from "../run/events";
import type { Cycle } from "./cycle";
import type { Network } from "./network";

export class FlowReporter {
  private phase: Phase | undefined = undefined;
  /** By arc. `counted` and `violation` are what `totals` holds of each. */
  private readonly flow: Doubles;
  private readonly unit: Doubles;
  private readonly counted: Doubles;
  private readonly violation: Doubles;
  private readonly allArcs: Integers;
  private readonly changed: Integers;
  /** The cost, the sum of the violations, and their count. */
  private readonly totals: Doubles;

  constructor(
    private readonly network: Network,
    private readonly task: Task,
  ) {
    const { workspace, arcCount, root, scale } = network;
    this.flow = workspace.doubles(arcCount);
    this.unit = workspace.copyDoubles(scale.map((factor) => 1 / factor));
    this.counted = workspace.doubles(arcCount);
    this.violation = workspace.doubles(arcCount);
    this.allArcs = workspace.sequence(arcCount);
    this.changed = workspace.integers(root + 1);
    this.totals = workspace.doubles(3);
  }

  /** Call it whenever the flows have been recomputed. */
  recount(flow: Doubles): void {
    this.flow.set(flow);
    for (const sums of [this.counted, this.violation, this.totals]) sums.fill(0);
    this.count(this.allArcs, flow.length);
    if (!this.phase) this.announcePhase();
  }

  /** Call it before the tree changes. */
  notePush(cycle: Cycle, entering: number, direction: number): void {
    const { flow, changed } = this;
    this.announcePhase();
    let count = 0;
    const move = (arc: number, way: number) => {
      flow[arc] += way * cycle.step;
      changed[count++] = arc;
    };
    move(entering, direction);
    cycle.forEachArc(move);
    this.count(changed, count);
  }

  reportPivot(entering: number, leaving: number, step: number): void {
    const { totals } = this;
    const { model, monitor } = this.task;
    monitor.listener?.({
      type: "pivot",
      iteration: monitor.iterations,
      phase: this.phase ?? 1,
      entering: this.refer(entering),
      leaving: this.refer(leaving),
      step: Math.abs(step * this.unit[entering]),
      degenerate: step === 0,
      objective: senseSign(model) * totals[0] + model.offset,
      infeasibility: totals[2] > 0 ? Math.max(0, totals[1]) : 0,
    });
  }

  private announcePhase(): void {
    const { monitor } = this.task;
    const phase = this.totals[2] > 0 ? 1 : 2;
    if (phase === this.phase) return;
    this.phase = phase;
    monitor.listener?.({ type: "phase", phase, method: "network", iteration: monitor.iterations });
  }

  private refer(arc: number): Reference {
    return nameVariable(this.task.naming, this.network.columnCount, arc);
  }

  private count(arcs: Integers, count: number): void {
    const { cost, lower, upper, workspace } = this.network;
    // prettier-ignore
    workspace.kernels.updateTotals(
      arcs, count, this.allArcs, this.flow, cost, lower, upper, this.unit, this.counted, this.violation, this.totals,
    );
  }
}
