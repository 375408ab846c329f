/** Solves the node at which the domain stands, and says how to split it. */
import { distanceToWhole } from "../../numeric/whole-numbers";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import type { Completion } from "../completion";
import type { Cutting } from "../cuts/cutting";
import { ReducedCostBounds } from "../domain/reduced-cost-fixing";
import type { Schedule } from "../heuristics/schedule";
import type { NodeStatus } from "../relaxation";
import type { SearchContext } from "../search-context";
import type { BranchHistory } from "./branch-history";
import { Branching } from "./branching";
import { Leaks } from "./leaks";
import type { Node } from "./node";

/** Splits that nothing but a rounding error calls for. After these, such a node is left undecided. */
const MOST_BLIND_SPLITS = 1000;

/** What a node costs besides its relaxation and its propagation, in entries visited. */
const NODE_WORK = 2000;

/** The column to branch on, with the value at which to split it. */
export interface Split {
  column: number;
  at: number;
}

/** "closed" needs no children. "again" means that the relaxation must be solved once more. */
type Step = Split | "closed" | "stopped" | "again";

export class NodeSolver {
  private readonly branching: Branching;
  private readonly leaks: Leaks;
  private blindSplitsLeft = MOST_BLIND_SPLITS;

  constructor(
    private readonly context: SearchContext,
    private readonly cutting: Cutting,
    private readonly heuristics: Schedule,
    history: BranchHistory,
  ) {
    this.branching = new Branching(context, history);
    this.leaks = new Leaks(context.model);
  }

  /** It raises the node's value to what it proves. */
  *solve(node: Node): Resumable<Split | "closed" | "stopped"> {
    const { context, cutting } = this;
    context.scoreboard.monitor.work += NODE_WORK + context.model.cost.length;
    const isSolved = context.propagate();
    let status: NodeStatus = isSolved ? yield* context.evaluate() : "pruned";
    if (node.parent) this.branching.record(node.signed, node.move, node.value, status, isSolved);
    if (status === "optimal" && node.parent) {
      cutting.age();
      if (cutting.isDueInTree()) status = yield* cutting.atNode();
    }
    for (; ; status = yield* context.evaluate()) {
      const step = yield* this.decide(node, status, false);
      if (step !== "again") return step;
    }
  }

  private *decide(node: Node, status: NodeStatus, isSharp: boolean): Resumable<Step> {
    const { context, heuristics } = this;
    const { domain, scoreboard, relaxation } = context;
    if (status === "stopped") return status;
    if (status === "pruned") {
      context.learn();
      return "closed";
    }
    if (status !== "optimal") return yield* this.splitBlindly(node);
    const { value } = relaxation;
    node.value = Math.max(node.value, value);
    if (context.addLazyRows()) return "again";
    const fractional = context.fractionalColumns();
    if (fractional.length === 0) return yield* this.decideWholePoint(node, isSharp);
    if (scoreboard.canPrune(node.value)) return "closed";
    const x = (context.recentPoint = context.pointToSplit());
    if (heuristics.isDue("node") && (yield* heuristics.run("node"))) return "again";
    if (scoreboard.canPrune(node.value)) return "closed";
    if (scoreboard.cutoff < Infinity && scoreboard.uses("reducedCostFixing")) {
      const { cutoff } = scoreboard;
      const bounds = new ReducedCostBounds(
        relaxation,
        domain,
        context.model.integerColumns,
        cutoff,
      );
      if (!bounds.apply(domain, cutoff)) return "closed";
      if (!context.propagate()) return yield* this.decide(node, "pruned", false);
    }
    for (const column of this.leaks.columns(x)) fractional.push(column);
    for (const column of fractional) {
      if (x[column] < domain.lower(column) || x[column] > domain.upper(column)) return "again";
    }
    const column = yield* this.branching.chooseColumn(fractional, x, value);
    return column === NONE ? "again" : { column, at: x[column] };
  }

  /** A point that is whole within tolerance closes the node only if it stays as good once rounded. */
  private *decideWholePoint(node: Node, isSharp: boolean): Resumable<Step> {
    const { context } = this;
    const { scoreboard, relaxation } = context;
    const point = relaxation.engine.refinedPoint();
    const completion = yield* context.offer(point.slice());
    if (scoreboard.canPrune(node.value)) return "closed";
    if (completion === "undecided" && scoreboard.monitor.stopReason()) return "stopped";
    if (context.addLazyRows()) return "again";
    if (!isSharp) {
      const status = context.audited(yield* relaxation.solve("auto", "nearlyOptimal"));
      return status === "pruned" ? "closed" : yield* this.decide(node, status, true);
    }
    const free = this.unfixedColumns();
    if (free.length === 0) return this.closeLeaf(node, completion);
    const leak = (each: number) => this.leaks.size(each, point);
    const column = free.reduce((best, other) => (leak(other) > leak(best) ? other : best));
    if (distanceToWhole(point[column]) > 0 || this.blindSplitsLeft-- > 0)
      return { column, at: point[column] };
    scoreboard.abandon(node.value);
    return "closed";
  }

  /** Rounding errors have left the relaxation without an answer. A smaller node may have one, or the user's model. */
  private *splitBlindly(node: Node): Resumable<Step> {
    const { context } = this;
    const { domain, model } = context;
    const free = this.unfixedColumns();
    if (free.length === 0) {
      const point = model.cost.map((_, column) =>
        model.integer[column] === 1 ? domain.lower(column) : 0,
      );
      return this.closeLeaf(node, yield* context.offer(point));
    }
    const column = free.find((each) => domain.upper(each) - domain.lower(each) < Infinity);
    if (column !== undefined && this.blindSplitsLeft-- > 0)
      return { column, at: (domain.lower(column) + domain.upper(column)) / 2 };
    context.scoreboard.abandon(node.value);
    return "closed";
  }

  /** The completion decides a node whose integers are all fixed, unless presolve has fixed some of the user's. */
  private closeLeaf(node: Node, completion: Completion): Step {
    const { presolved, scoreboard } = this.context;
    if (presolved.isReduced || completion === "undecided") scoreboard.abandon(node.value);
    return "closed";
  }

  private unfixedColumns(): number[] {
    const { domain, model } = this.context;
    return [...model.integerColumns].filter((column) => !domain.isFixed(column));
  }
}
