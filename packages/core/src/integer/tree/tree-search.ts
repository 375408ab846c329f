/** Cuts at the root, and then takes one open node after another, with a return to the root whenever something there is due. */
import type { StopReason } from "../../run/result";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import { Cutting } from "../cuts/cutting";
import { ReducedCostBounds } from "../domain/reduced-cost-fixing";
import { toSigned } from "../domain/trail";
import type { Schedule } from "../heuristics/schedule";
import type { NodeStatus } from "../relaxation";
import { countFixed } from "../root";
import type { SearchContext } from "../search-context";
import type { BranchHistory } from "./branch-history";
import { createNode, type Node } from "./node";
import { NodeSolver, type Split } from "./node-solver";
import { OpenNodes } from "./open-nodes";
import { Walker } from "./walker";

const CUT_ROUNDS = 30;
const INNER_CUT_ROUNDS = 1;
/** A plunge follows the upper child of a column whose fraction is above this. */
const UP_FIRST_FRACTION = 0.3;
/** The search restarts once it has fixed this share of the integer columns: while the tree is young, and later. */
const EARLY_RESTART_SHARE = 0.3;
const LATE_RESTART_SHARE = 0.6;
const YOUNG_NODES = 100;
/** A search that has done less work than this is likely to end before a restart would pay. */
const LEAST_WORK_FOR_RESTART = 1e6;

export class TreeSearch {
  private readonly open: OpenNodes;
  private readonly walker: Walker;
  private readonly cutting: Cutting;
  private readonly solver: NodeSolver;
  private readonly firstNode: number;
  /** Those that the root had fixed before its relaxation, by symmetry among other things. */
  private readonly firstFixed: number;
  private rootBounds: ReducedCostBounds | undefined = undefined;
  /** As the root last saw them. */
  private rootCutoff = Infinity;
  private rootCuts: unknown;

  /** The relaxation must be optimal at the root. */
  constructor(
    private readonly context: SearchContext,
    private readonly heuristics: Schedule,
    history: BranchHistory,
    private readonly mayRestart: boolean,
  ) {
    this.open = new OpenNodes(context.scoreboard, context.model.cost.length);
    this.walker = new Walker(context);
    this.cutting = new Cutting(context);
    this.solver = new NodeSolver(context, this.cutting, heuristics, history);
    this.firstNode = context.scoreboard.nodes;
    this.firstFixed = countFixed(context.model, context.reasoner);
    this.rootCuts = context.relaxation.cuts;
  }

  /** After "restart" the domain is at its root. */
  *run(): Resumable<"finished" | "restart" | StopReason> {
    const { context, open, walker } = this;
    const { scoreboard, domain, relaxation } = context;
    const { monitor } = scoreboard;
    const root = createNode(undefined, NONE, 0, 0, relaxation.value);
    let status = yield* this.afterRound(root);
    const rounds = scoreboard.isInner ? INNER_CUT_ROUNDS : CUT_ROUNDS;
    if (status === "optimal")
      status = yield* this.cutting.atRoot(rounds, () => this.afterRound(root));

    for (let node = status === "pruned" ? undefined : root; node; node = open.next()) {
      scoreboard.raiseBound(Math.min(node.value, open.leastValue()));
      if (scoreboard.isSettled()) return "finished";
      if (this.needsRoot() && !monitor.stopReason()) {
        yield* this.visitRoot();
        if (domain.isEmpty) break;
        if (this.needsRestart()) return "restart";
      }
      if (scoreboard.canPrune(node.value)) {
        open.close(node);
        continue;
      }
      if (node.parent && scoreboard.isHeld()) yield;
      const reason = node.parent ? scoreboard.stopReason() : monitor.stopReason();
      if (reason) return reason;
      const isReached =
        !node.parent || (walker.moveTo(node.parent) && domain.branch(node.signed, node.bound));
      if (isReached && node.parent) scoreboard.nodes++;
      const split = isReached ? yield* this.solver.solve(node) : "closed";
      if (split === "stopped") return monitor.stopReason() ?? "interrupted";
      if (domain.isEmpty) break;
      if (split === "closed") open.close(node);
      else this.branch(node, split);
      if (monitor.wantsPause()) yield;
    }
    scoreboard.raiseBound(Infinity);
    return "finished";
  }

  /** With an optimal relaxation at the root: takes its bound, and looks for solutions and for columns to fix. */
  private *afterRound(root: Node): Resumable<NodeStatus> {
    const { context, heuristics } = this;
    const { relaxation, scoreboard, domain, model } = context;
    const status = yield* this.meetLazyRows();
    if (status !== "optimal") return status;
    root.value = Math.max(root.value, relaxation.value);
    scoreboard.raiseBound(root.value);
    context.rootPoint = context.recentPoint = relaxation.x.slice();
    if (context.fractionalColumns().length === 0) return "optimal";
    if (scoreboard.uses("reducedCostFixing"))
      this.rootBounds = new ReducedCostBounds(relaxation, domain, model.integerColumns);
    this.rootCutoff = Infinity;
    if (yield* scoreboard.monitor.pause()) return "stopped";
    yield* heuristics.run("node");
    if (!scoreboard.incumbent) yield* heuristics.run("root");
    if (yield* scoreboard.monitor.pause()) return "stopped";
    if (!this.fixByReducedCosts()) return "pruned";
    return yield* context.evaluate();
  }

  /** Until the root's point breaks no lazy row that is known, or that the user gives for it. */
  private *meetLazyRows(): Resumable<NodeStatus> {
    const { context } = this;
    let status: NodeStatus = "optimal";
    while (context.conditions.lazy && status === "optimal") {
      if (context.fractionalColumns().length === 0)
        yield* context.offer(context.relaxation.engine.refinedPoint());
      if (!context.addLazyRows()) break;
      status = yield* context.evaluate();
    }
    return status;
  }

  private needsRoot(): boolean {
    const { scoreboard, reasoner } = this.context;
    return (
      scoreboard.cutoff < this.rootCutoff ||
      reasoner.nogoods.needsRoot() ||
      this.heuristics.isDue("root")
    );
  }

  private *visitRoot(): Resumable<void> {
    const { context } = this;
    const { cuts } = context.relaxation;
    context.domain.backtrack(0);
    if (cuts !== this.rootCuts) context.reasoner.setRows("cutPropagation", cuts);
    this.rootCuts = cuts;
    if (!this.fixByReducedCosts()) return;
    yield* this.heuristics.run("root");
    this.fixByReducedCosts();
  }

  /** False if that empties the domain. */
  private fixByReducedCosts(): boolean {
    const { domain, scoreboard } = this.context;
    if (scoreboard.cutoff < this.rootCutoff) this.rootBounds?.apply(domain, scoreboard.cutoff);
    this.rootCutoff = scoreboard.cutoff;
    return this.context.propagate();
  }

  private needsRestart(): boolean {
    const { model, reasoner, scoreboard } = this.context;
    const work = scoreboard.monitor.work - scoreboard.firstWork;
    const isLong = work >= LEAST_WORK_FOR_RESTART || scoreboard.settings.audit?.isEager;
    if (!this.mayRestart || !isLong || scoreboard.isSettled()) return false;
    const isYoung = scoreboard.nodes - this.firstNode < YOUNG_NODES;
    const share = isYoung ? EARLY_RESTART_SHARE : LATE_RESTART_SHARE;
    const fixed = countFixed(model, reasoner) - this.firstFixed;
    return fixed > share * (model.integerColumns.length - this.firstFixed);
  }

  /** Both children are smaller than their parent, even where the split is at a whole number. */
  private branch(node: Node, { column, at }: Split): void {
    const { domain } = this.context;
    this.walker.record(node);
    const below = Math.max(
      domain.lower(column),
      Math.min(Math.floor(at), domain.upper(column) - 1),
    );
    const down = createNode(node, toSigned(column, -1), 0 - below, at - below, node.value);
    const up = createNode(node, toSigned(column, 1), below + 1, below + 1 - at, node.value);
    if (at - below > UP_FIRST_FRACTION) this.open.add(node, up, down);
    else this.open.add(node, down, up);
  }
}
