/**
 * Shares out the work among the heuristics. Each may take a share of all that is done, which grows when it finds
 * a better solution and shrinks when it does not. Work is counted, not timed, so a search repeats exactly.
 */
import type { SearchTechnique } from "../../run/options";
import type { Resumable } from "../../run/resumable";
import type { SearchContext } from "../search-context";
import { Diving } from "./diving";
import { FeasibilityJump } from "./feasibility-jump";
import { FixAndPropagate } from "./fix-and-propagate";
import type { Heuristic } from "./heuristic";
import { NeighbourhoodSearch, type InnerSearch } from "./neighbourhood";
import { Rounding } from "./rounding";

/** Before the first relaxation; at a node whose relaxation is optimal; between nodes, with the domain at its root. */
export type Moment = "start" | "node" | "root";

interface Plan {
  name: SearchTechnique;
  make: (context: SearchContext, search: InnerSearch) => Heuristic;
  moments: Moment[];
  /** Its first allowance, in multiples of the model's size, and the work that must be done before a run is worth setting up. */
  sweeps: number;
  roots: number;
  patience: number;
  /** Its least share; its least while the bound stands still, when the tree is of little use; and its greatest, at which it starts. */
  shares: [number, number, number];
}

// prettier-ignore
const PLANS: Plan[] = [
  { name: "rounding", make: (context) => new Rounding(context), moments: ["node"], sweeps: 1, roots: 0, patience: 0, shares: [0.01, 0.01, 0.1] },
  { name: "diving", make: (context) => new Diving(context), moments: ["node"], sweeps: 500, roots: 3, patience: 0, shares: [0.015, 0.05, 0.2] },
  { name: "feasibilityJump", make: (context) => new FeasibilityJump(context), moments: ["start", "root"], sweeps: 30, roots: 0, patience: 0, shares: [0.004, 0.03, 0.2] },
  { name: "fixAndPropagate", make: (context) => new FixAndPropagate(context), moments: ["start", "root"], sweeps: 100, roots: 0, patience: 1e5, shares: [0.01, 0.25, 0.4] },
  { name: "neighbourhoods", make: (context, search) => new NeighbourhoodSearch(context, search), moments: ["root"], sweeps: 1000, roots: 2, patience: 3e6, shares: [0.07, 0.12, 0.4] },
];

/** After a success the share grows by one factor, and after a failure it shrinks by the other. */
const REWARD = 2;
const WORTHWHILE_SHARE = 0.1;
const PENALTY = 0.6;
/** A later allowance is this share of what the heuristic is due of all work so far, if that is more. */
const ALLOWANCE_SHARE = 0.1;

interface Account {
  plan: Plan;
  heuristic: Heuristic | undefined;
  share: number;
  /** The search's bound after its last run. */
  bound: number;
  /** It is due once the monitor has counted this much. */
  nextWork: number;
}

export class Schedule {
  private readonly accounts: Account[];
  private readonly size: number;

  constructor(
    private readonly context: SearchContext,
    private readonly search: InnerSearch,
  ) {
    const { model, scoreboard } = context;
    this.size = model.matrix.index.length + model.cost.length + model.rowLower.length;
    this.accounts = PLANS.filter(({ name }) => scoreboard.uses(name)).map((plan) => ({
      plan,
      heuristic: undefined,
      share: plan.shares[2],
      bound: -Infinity,
      nextWork: scoreboard.firstWork + plan.patience,
    }));
  }

  isDue(moment: Moment): boolean {
    return this.accounts.some((account) => this.mayRun(account, moment));
  }

  /** Runs those that are due. True if the relaxation has lost its solution. */
  *run(moment: Moment): Resumable<boolean> {
    const { context } = this;
    const { scoreboard, domain } = context;
    const { monitor } = scoreboard;
    for (const account of this.accounts) {
      if (!this.mayRun(account, moment)) continue;
      if (domain.isEmpty || scoreboard.isSettled() || monitor.stopReason()) break;
      const { plan } = account;
      const { cutoff } = scoreboard;
      const { work } = monitor;
      const due = account.share * (work - scoreboard.firstWork);
      account.heuristic ??= plan.make(context, this.search);
      const hasMoved = yield* account.heuristic.run(
        Math.max(plan.sweeps * this.size, plan.roots * context.rootWork, ALLOWANCE_SHARE * due),
      );
      const gap = cutoff - scoreboard.provedBound;
      const hasPaid =
        cutoff - scoreboard.cutoff >= WORTHWHILE_SHARE * gap && scoreboard.cutoff < cutoff;
      const share = account.share * (hasPaid ? REWARD : scoreboard.cutoff < cutoff ? 1 : PENALTY);
      const isStalled = scoreboard.unroundedBound === account.bound;
      account.share = Math.min(Math.max(share, plan.shares[+isStalled]), plan.shares[2]);
      account.bound = scoreboard.unroundedBound;
      account.nextWork = monitor.work + (monitor.work - work) / account.share;
      if (hasMoved && moment === "node") return true;
    }
    return moment !== "node";
  }

  private mayRun({ plan, nextWork }: Account, moment: Moment): boolean {
    const { monitor, cutoff } = this.context.scoreboard;
    if (moment === "start" && cutoff < Infinity) return false;
    return monitor.work >= nextWork && plan.moments.includes(moment);
  }
}
