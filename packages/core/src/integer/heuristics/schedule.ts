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
import { NeighbourhoodSearch, type InnerSearch } from "./neighbourhood-search";
import { Rounding } from "./rounding";

/** Before the first relaxation; at a node whose relaxation is optimal; between nodes, with the domain at its root. */
export type Moment = "start" | "node" | "root";

interface Plan {
  name: SearchTechnique;
  make: (context: SearchContext, search: InnerSearch) => Heuristic;
  moments: Moment[];
  /** The work that must follow presolve before a first run is worth setting up. */
  patience: number;
  /** A run may take at least so many times the model's size, and so many times the work of the first relaxation. */
  allowance: { sweeps: number; roots: number };
  /** It starts at `most`. While the tree is of little use, its least is `stalled`. */
  share: { least: number; stalled: number; most: number };
  /** The tree is of little use if it has closed no more than this share of the gap since the last run. */
  stall: number;
}

const PLANS: Plan[] = [
  {
    name: "rounding",
    make: (context) => new Rounding(context),
    moments: ["node"],
    patience: 0,
    allowance: { sweeps: 1, roots: 0 },
    share: { least: 0.01, stalled: 0.01, most: 0.1 },
    stall: 0,
  },
  {
    name: "diving",
    make: (context) => new Diving(context),
    moments: ["node"],
    patience: 3e5,
    allowance: { sweeps: 500, roots: 3 },
    share: { least: 0.015, stalled: 0.05, most: 0.2 },
    stall: 0,
  },
  {
    name: "feasibilityJump",
    make: (context) => new FeasibilityJump(context),
    moments: ["start", "root"],
    patience: 1e6,
    allowance: { sweeps: 30, roots: 0 },
    share: { least: 0.004, stalled: 0.03, most: 0.2 },
    stall: 0,
  },
  {
    name: "fixAndPropagate",
    make: (context) => new FixAndPropagate(context),
    moments: ["start", "root"],
    patience: 1e6,
    allowance: { sweeps: 100, roots: 0 },
    share: { least: 0.01, stalled: 0.25, most: 0.4 },
    stall: 0,
  },
  {
    name: "neighbourhoods",
    make: (context, search) => new NeighbourhoodSearch(context, search),
    moments: ["root"],
    patience: 3e6,
    allowance: { sweeps: 1000, roots: 2 },
    share: { least: 0.04, stalled: 0.5, most: 0.5 },
    stall: 0.01,
  },
];

/** A share grows by one factor after a run that closes this much of the gap, and shrinks by the other after one that finds nothing. */
const WORTHWHILE_SHARE = 0.1;
const REWARD = 2;
const PENALTY = 0.6;
/** After so many runs in vain the incumbent is probably the best, and a stalled share has fallen to a half. */
const PATIENT_RUNS = 4;
/** A search within another has little time, and so this share of the patience. */
const INNER_PATIENCE = 0.2;
/** In a long search, a run may take this much of what its share of all work so far comes to. */
const ALLOWANCE_SHARE = 0.1;
/** The relaxation of a smaller model is solved so soon that nothing need run before it. */
const LEAST_SIZE_FOR_START = 10_000;

interface Account {
  plan: Plan;
  heuristic: Heuristic | undefined;
  share: number;
  /** Its runs in a row that have not improved a solution. */
  failures: number;
  /** The search's bound at its last run. */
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
    const patienceShare = scoreboard.settings.audit?.isEager
      ? 0
      : scoreboard.isInner
        ? INNER_PATIENCE
        : 1;
    this.accounts = PLANS.filter(({ name }) => scoreboard.uses(name)).map((plan) => ({
      plan,
      heuristic: undefined,
      share: plan.share.most,
      failures: 0,
      bound: -Infinity,
      nextWork: scoreboard.monitor.work + patienceShare * plan.patience,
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
    let hasMoved = false;
    for (const account of this.accounts) {
      if (!this.mayRun(account, moment)) continue;
      if (domain.isEmpty || scoreboard.isSettled() || monitor.stopReason()) break;
      const { cutoff } = scoreboard;
      const { work } = monitor;
      account.heuristic ??= account.plan.make(context, this.search);
      if (monitor.hasWorked(0) && (yield* monitor.pause())) break;
      if (yield* account.heuristic.run(this.allowance(account))) hasMoved = true;
      this.adjustShare(account, cutoff);
      account.nextWork = monitor.work + (monitor.work - work) / account.share;
      if (hasMoved && moment === "node") break;
    }
    return hasMoved;
  }

  private mayRun({ plan, nextWork }: Account, moment: Moment): boolean {
    const { monitor, cutoff } = this.context.scoreboard;
    const isTime =
      moment === "start"
        ? cutoff === Infinity && this.size >= LEAST_SIZE_FOR_START
        : monitor.work >= nextWork;
    return isTime && plan.moments.includes(moment);
  }

  private allowance({ plan, share }: Account): number {
    const { scoreboard, rootWork } = this.context;
    const { sweeps, roots } = plan.allowance;
    const due = share * (scoreboard.monitor.work - scoreboard.firstWork);
    return Math.max(sweeps * this.size, roots * rootWork, ALLOWANCE_SHARE * due);
  }

  private adjustShare(account: Account, earlierCutoff: number): void {
    const { cutoff, unroundedBound: bound } = this.context.scoreboard;
    const { share, stall } = account.plan;
    const gap = earlierCutoff - bound;
    const hasPaid = earlierCutoff - cutoff >= WORTHWHILE_SHARE * gap;
    const factor = cutoff === earlierCutoff ? PENALTY : hasPaid ? REWARD : 1;
    const isStalled = bound - account.bound <= (gap < Infinity ? stall * gap : 0);
    account.failures = cutoff === earlierCutoff && cutoff < Infinity ? account.failures + 1 : 0;
    const least = Math.max(
      share.least,
      isStalled ? share.stalled / (1 + account.failures / PATIENT_RUNS) : 0,
    );
    account.share = Math.min(Math.max(factor * account.share, least), share.most);
    account.bound = bound;
  }
}
