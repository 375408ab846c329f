/**
 * Looks for a better solution by searching a smaller model, in which most integer columns are fixed. Each kind of
 * neighbourhood learns how many to fix, and the kinds that succeed get the most turns (Hendel 2022).
 */
import type { SearchTechnique } from "../../run/options";
import type { Resumable } from "../../run/resumable";
import { withKnownRows } from "../conditions";
import { Scoreboard } from "../scoreboard";
import type { SearchContext } from "../search-context";
import type { Heuristic } from "./heuristic";
import { NEIGHBOURHOODS, type Neighbourhood } from "./neighbourhoods";

export type InnerSearch = (scoreboard: Scoreboard) => Resumable<unknown>;

const MOST_NODES = 300;
/** The share of the integer columns left free grows by this after a search that ends early, and shrinks by it after one that does not end. */
const ADJUSTMENT = 1.3;
const FIRST_FREE_SHARE = 0.2;
const LEAST_FREE_SHARE = 0.01;
const MOST_FREE_SHARE = 0.8;
/** What setting up a search costs, whatever its size. */
const SETTING_UP = 100_000;
/** These cost a short search more than they save it. */
const LEFT_OUT: SearchTechnique[] = [
  "neighbourhoods",
  "feasibilityJump",
  "symmetry",
  "restarts",
  "treeCuts",
  "zeroHalfCuts",
  "cliqueMerging",
];

interface Account {
  neighbourhood: Neighbourhood;
  freeShare: number;
  work: number;
  successes: number;
}

export class NeighbourhoodSearch implements Heuristic {
  private readonly accounts: Account[] = NEIGHBOURHOODS.map((neighbourhood) => ({
    neighbourhood,
    freeShare: FIRST_FREE_SHARE,
    work: 0,
    successes: 0,
  }));

  constructor(
    private readonly context: SearchContext,
    private readonly search: InnerSearch,
  ) {}

  *run(allowance: number): Resumable<boolean> {
    const { context } = this;
    const { scoreboard, presolved, conditions } = context;
    const { settings, monitor, cutoff } = scoreboard;
    const { work } = monitor;
    const best = context.bestPoint();
    const cost = (account: Account) => account.work / (1 + 2 * account.successes);
    const account = this.accounts
      .filter(({ neighbourhood }) => best ?? !neighbourhood.needsIncumbent)
      .reduce((least, other) => (cost(other) < cost(least) ? other : least));
    const bounds = yield* account.neighbourhood.bounds(context, account.freeShare);
    monitor.work += SETTING_UP;
    if (!bounds || (yield* monitor.pause())) return false;

    const without = [...settings.without, ...LEFT_OUT];
    const limited = { ...settings, without, nodeLimit: MOST_NODES, audit: undefined };
    const model = withKnownRows({ ...presolved.model, ...bounds }, conditions.lazy);
    const inner = new Scoreboard(model, limited, monitor, "inner", conditions);
    inner.cutoff = cutoff;
    inner.lastWork = monitor.work + allowance + 10 * SETTING_UP;
    const end = yield* this.search(inner);
    if (inner.incumbent) yield* context.offer(inner.incumbent);

    const hasImproved = scoreboard.cutoff < cutoff;
    const factor = end === "finished" ? ADJUSTMENT : hasImproved ? 1 : 1 / ADJUSTMENT;
    account.freeShare = Math.min(
      Math.max(factor * account.freeShare, LEAST_FREE_SHARE),
      MOST_FREE_SHARE,
    );
    account.work += monitor.work - work;
    account.successes += +hasImproved;
    return false;
  }
}
