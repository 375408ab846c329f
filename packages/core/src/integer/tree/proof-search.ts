/**
 * Grows the tree of a proof until every leaf is closed. It dives, and then takes the open node of least value, so that
 * the bound rises early. A node is solved in fractions only where rounded multipliers fall short.
 */
import { checkpoint } from "../../exact/checkpoint";
import { divideUp } from "../../rational/integers";
import { ratioToNumber } from "../../rational/ratio";
import { entryOf } from "../../rational/ratio-vector";
import type { BasicOutcome } from "../../run/outcome";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import type { ProofIncumbent } from "../proof-incumbent";
import type { ProofRelaxation } from "../proof-relaxation";
import { NodeQueue } from "./node-queue";
import { ProofBranching } from "./proof-branching";
import type { ProofNode, ProofTree } from "./proof-tree";

/** Among unbounded integers a dive need never end. */
const LONGEST_DIVE = 200;

type Children = [ProofNode, ProofNode];

/** What the search asks of the solve around it. */
export interface ProofHost {
  /** Call it before each node, with the least value of those open. @throws {Halt} at a limit. */
  open: (leastValue: number) => void;
  /** Tries the whole numbers nearest to `x` as a solution. */
  offer: (x: ArrayLike<number>) => Resumable<void>;
}

export class ProofSearch {
  private readonly queue: NodeQueue<ProofNode>;
  private readonly branching: ProofBranching;
  private readonly x: Float64Array;

  constructor(
    private readonly relaxation: ProofRelaxation,
    private readonly tree: ProofTree,
    private readonly incumbent: ProofIncumbent,
    private readonly host: ProofHost,
  ) {
    this.queue = new NodeQueue(relaxation.lower.length);
    this.branching = new ProofBranching(relaxation);
    this.x = new Float64Array(relaxation.lower.length);
  }

  /** @throws {Halt} */
  *run(): Resumable<void> {
    const { queue, tree } = this;
    const { engine, monitor } = this.relaxation;
    let diveLength = 0;
    for (let node: ProofNode | undefined = tree.root; node;) {
      let children: Children | undefined;
      if (!this.isClosed(node)) {
        if (checkpoint(monitor)) yield;
        this.host.open(Math.min(node.value, queue.leastValue()));
        tree.moveTo(node);
        if (node.statuses) engine.moveToStatuses(node.statuses);
        children = yield* this.solve(node);
      }
      tree.bytes -= node.statuses?.length ?? 0;
      node.statuses = undefined;
      const next: ProofNode | undefined =
        diveLength++ < LONGEST_DIVE ? children?.[children[0].move < 0.5 ? 0 : 1] : undefined;
      for (const child of children ?? []) {
        if (child === next) continue;
        child.statuses = engine.statuses().slice();
        tree.bytes += child.statuses.length;
        queue.push(child);
      }
      if (!next) diveLength = 0;
      node = next ?? queue.pop();
    }
  }

  private isClosed({ evidence }: ProofNode): boolean {
    return this.incumbent.isClosedBy(evidence.least);
  }

  /** Closes the node, or splits it. */
  private *solve(node: ProofNode): Resumable<Children | undefined> {
    const { relaxation, tree, incumbent, branching, x } = this;
    const { engine } = relaxation;
    const status = yield* relaxation.resolve(incumbent.clearCutoff);
    if (status === "optimal" || status === "limit") {
      if (node.parent)
        branching.record(node.column, node.sign, node.move, relaxation.value() - node.value);
      tree.improve(node, relaxation.boundByDuals());
      if (this.isClosed(node)) return undefined;
    }
    const outcome = status === "optimal" ? undefined : yield* relaxation.solve();
    if (outcome?.status === "infeasible") tree.improve(node, relaxation.refuteBy(outcome.farkas));
    if (outcome?.status === "optimal") tree.improve(node, relaxation.boundByDuals());
    if (this.isClosed(node)) return undefined;

    const value = relaxation.value();
    if ((!outcome || outcome.status === "optimal") && value < incumbent.cutoff) {
      node.value = value;
      engine.readRoughPoint(x);
      const column = yield* branching.choose(x, value, incumbent.clearCutoff);
      if (column !== NONE)
        return tree.split(node, column, Math.floor(x[column]), x[column] - Math.floor(x[column]));
      yield* this.host.offer(x);
      if (this.isClosed(node)) return undefined;
    }
    return yield* this.solveExactly(node, outcome);
  }

  private *solveExactly(
    node: ProofNode,
    outcome: BasicOutcome | undefined,
  ): Resumable<Children | undefined> {
    const { relaxation, tree } = this;
    const found = yield* relaxation.solveExactly(outcome);
    if (found.status === "unbounded")
      throw new Error("A fault in Pivotwise: a node below a bounded one is unbounded.");
    tree.improve(node, found.evidence);
    if (found.status === "infeasible" || this.isClosed(node)) return undefined;
    const { point } = found;
    const { numerators, denominator } = point;
    const column =
      relaxation.model.integer?.findIndex(
        (flag, each) => flag === 1 && numerators[each] % denominator !== 0n,
      ) ?? NONE;
    if (column === NONE) {
      yield* this.host.offer(
        numerators.map((_, variable) => ratioToNumber(entryOf(point, variable))),
      );
      if (this.isClosed(node)) return undefined;
    }
    // A whole point that gives no solution has a value that no double holds, which `split` refuses.
    const chosen =
      column === NONE
        ? (relaxation.model.integer?.findIndex(
            (flag, each) =>
              flag === 1 && !Number.isSafeInteger(Number(numerators[each] / denominator)),
          ) ?? 0)
        : column;
    return tree.split(node, chosen, Number(divideUp(numerators[chosen], denominator) - 1n), 0.5);
  }
}
