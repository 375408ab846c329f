/** Adds cuts to the relaxation: at the root for as long as they raise its value, and in the tree while they pay. */
import { BASIC } from "../../model/basis";
import type { Resumable } from "../../run/resumable";
import type { NodeStatus } from "../relaxation";
import type { SearchContext } from "../search-context";
import type { Cut } from "./cut";
import { Separation } from "./separation";

/** A round is idle if it adds less than this share of what all rounds have gained. */
const IDLE_SHARE = 0.002;
const MOST_IDLE_ROUNDS = 3;
const MOST_CUTS_AT_THE_ROOT = 200;
const MOST_CUTS_AT_A_NODE = 20;
/** A cut leaves the relaxation after it has been slack for so many rounds at the root, or nodes in the tree. */
const OLDEST_AT_THE_ROOT = 3;
const OLDEST_IN_THE_TREE = 300;
/** Cuts in the tree take between these shares of all work. */
const LEAST_TREE_SHARE = 0.002;
const MOST_TREE_SHARE = 0.03;
/** A round at a node pays if it closes this share of the node's gap. */
const WORTHWHILE_SHARE = 0.1;
const REWARD = 1.3;
const PENALTY = 0.7;

export class Cutting {
  private readonly separation: Separation;
  private treeShare = MOST_TREE_SHARE / 2;
  private nextWork = 0;

  constructor(private readonly context: SearchContext) {
    this.separation = new Separation(context);
  }

  /** Needs an optimal relaxation. `between` runs after each round, and may change the root's bounds. */
  *atRoot(mostRounds: number, between: () => Resumable<NodeStatus>): Resumable<NodeStatus> {
    const { context } = this;
    const { relaxation, scoreboard } = context;
    const firstValue = relaxation.value;
    let status: NodeStatus = "optimal";
    for (let round = 0, idle = 0; round < mostRounds && idle < MOST_IDLE_ROUNDS; round++) {
      const { value } = relaxation;
      if (scoreboard.isSettled() || context.fractionalColumns().length === 0) break;
      const found = yield* this.separation.round(MOST_CUTS_AT_THE_ROOT);
      if (scoreboard.monitor.stopReason()) return "stopped";
      if (found.length === 0) {
        if (this.separation.wake()) continue;
        break;
      }
      this.age();
      status = yield* this.exchange(OLDEST_AT_THE_ROOT, found);
      if (status === "optimal") status = yield* between();
      if (status !== "optimal") return status;
      const gain = relaxation.value - value;
      const enough = IDLE_SHARE * (relaxation.value - firstValue) + scoreboard.noiseAt(value);
      idle = gain <= enough ? idle + 1 : 0;
      if (idle === MOST_IDLE_ROUNDS - 1) this.separation.wake();
    }
    this.age();
    this.nextWork = scoreboard.monitor.work;
    return relaxation.cuts.some(({ age }) => age > 0) ? yield* this.exchange(0, []) : status;
  }

  /** Call it at each solved node. */
  age(): void {
    const { cuts, engine, firstCut } = this.context.relaxation;
    const statuses = engine.statuses();
    for (let place = 0; place < cuts.length; place++)
      cuts[place].age = statuses[firstCut + place] === BASIC ? cuts[place].age + 1 : 0;
  }

  isDueInTree(): boolean {
    const { scoreboard } = this.context;
    return scoreboard.monitor.work > this.nextWork && scoreboard.uses("treeCuts");
  }

  /** One round at a node whose relaxation is optimal. */
  *atNode(): Resumable<NodeStatus> {
    const { relaxation, scoreboard } = this.context;
    const { monitor } = scoreboard;
    const { value } = relaxation;
    const { work } = monitor;
    const found = yield* this.separation.round(MOST_CUTS_AT_A_NODE);
    const isNeeded =
      found.length > 0 || relaxation.cuts.some(({ age }) => age > OLDEST_IN_THE_TREE);
    const status = isNeeded ? yield* this.exchange(OLDEST_IN_THE_TREE, found) : "optimal";
    const gap = scoreboard.incumbent ? scoreboard.cutoff - value : 0.05 * Math.abs(value);
    const hasPaid = relaxation.value - value > WORTHWHILE_SHARE * gap + scoreboard.noiseAt(value);
    const share = this.treeShare * (hasPaid ? REWARD : PENALTY);
    this.treeShare = Math.min(Math.max(share, LEAST_TREE_SHARE), MOST_TREE_SHARE);
    this.nextWork = monitor.work + (monitor.work - work) / this.treeShare;
    return status;
  }

  /** Moves the cuts above an age back to the pool, and adds others. If rounding errors keep that from being solved, the new ones go. */
  private *exchange(oldest: number, added: Cut[]): Resumable<NodeStatus> {
    const { context } = this;
    const { relaxation } = context;
    const { monitor } = context.scoreboard;
    const kept = relaxation.cuts.filter(({ age }) => age <= oldest);
    for (const cut of relaxation.cuts) if (cut.age > oldest) this.separation.pool.add(cut);
    if (yield* monitor.pause()) return "stopped";
    relaxation.setCuts(kept, added);
    const status = yield* context.evaluate();
    if (status !== "failed" || added.length === 0) return status;
    relaxation.setCuts(kept, []);
    return yield* context.evaluate();
  }
}
