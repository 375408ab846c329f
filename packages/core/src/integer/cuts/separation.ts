/** Runs the separators on a point. One whose cuts are not worth its work sits out ever more rounds. */
import type { SearchTechnique } from "../../run/options";
import type { Resumable } from "../../run/resumable";
import type { SearchContext } from "../search-context";
import { aggregationCuts } from "./aggregation";
import { cliqueCuts } from "./clique";
import { coverCuts } from "./cover";
import type { Cut, Separator } from "./cut";
import { CutPool } from "./cut-pool";
import { CutSources, type CutSource } from "./cut-source";
import { flowCoverCuts } from "./flow-cover";
import { gomoryCuts } from "./gomory";
import { impliedBoundCuts } from "./implied-bound";
import { pathCuts } from "./path";
import { zeroHalfCuts } from "./zero-half";

const SEPARATORS: [SearchTechnique, Separator][] = [
  ["impliedBoundCuts", impliedBoundCuts],
  ["cliqueCuts", cliqueCuts],
  ["coverCuts", coverCuts],
  ["flowCoverCuts", flowCoverCuts],
  ["pathCuts", pathCuts],
  ["roundingCuts", aggregationCuts],
  ["zeroHalfCuts", zeroHalfCuts],
  ["gomoryCuts", gomoryCuts],
];

/** A cut may have this many entries, and this share of the columns more. Longer ones slow every node. */
const LONGEST_CUT = 60;
const LONGEST_CUT_SHARE = 0.15;
/** What a separator may do in one round: a multiple of the matrix, and this much more. */
const SWEEPS_A_ROUND = 25;
const WORK_A_ROUND = 200_000;
/** A separator rests unless its share of a round's cuts is at least this times its share of the work. */
const LEAST_YIELD = 0.5;
const LONGEST_REST = 30;

interface Account {
  name: SearchTechnique;
  separator: Separator;
  /** The rounds of its last rest, and how many of those are left. */
  restLength: number;
  restLeft: number;
  /** In its last round. */
  found: Set<Cut>;
  work: number;
}

export class Separation {
  readonly pool: CutPool;
  private readonly sources: CutSources;
  private readonly accounts: Account[];

  constructor(private readonly context: SearchContext) {
    const { model, domain, implications, random, scoreboard } = context;
    this.pool = new CutPool(model.cost.length);
    this.sources = new CutSources(model, domain, implications, random, scoreboard.monitor);
    this.accounts = SEPARATORS.filter(([name]) => scoreboard.uses(name)).map(
      ([name, separator]) => ({
        name,
        separator,
        restLength: 0,
        restLeft: 0,
        found: new Set(),
        work: 0,
      }),
    );
  }

  /** Up to `most` cuts, new or from the pool, that the relaxation's optimum breaks. */
  *round(most: number): Resumable<Cut[]> {
    const { relaxation, scoreboard } = this.context;
    const { monitor } = scoreboard;
    const { x, cuts, engine } = relaxation;
    const source = this.sources.at(x, cuts, engine.view());
    const active = this.accounts.filter((account) => account.restLeft-- <= 0);
    const { work } = monitor;
    for (const account of active) {
      if (!(yield* this.run(account, source))) return [];
    }
    const allWork = monitor.work - work;
    const chosen = yield* this.pool.take(x, most, monitor);
    for (const account of active) {
      const share = chosen.filter((cut) => account.found.has(cut)).length / chosen.length;
      const hasPaid = share >= (LEAST_YIELD * account.work) / allWork;
      account.restLength = hasPaid ? 0 : Math.min(2 * account.restLength + 1, LONGEST_REST);
      account.restLeft = account.restLength;
      account.found.clear();
    }
    return chosen;
  }

  /** Ends every rest. False if none was resting. */
  wake(): boolean {
    const resting = this.accounts.filter(({ restLeft, restLength }) => restLeft < restLength);
    for (const account of this.accounts) account.restLeft = 0;
    return resting.length > 0;
  }

  /** False after a stop. */
  private *run(account: Account, source: CutSource): Resumable<boolean> {
    const { model, scoreboard } = this.context;
    const { monitor, settings } = scoreboard;
    const longest = LONGEST_CUT + LONGEST_CUT_SHARE * model.cost.length;
    const allowance = SWEEPS_A_ROUND * model.matrix.index.length + WORK_A_ROUND;
    const { work } = monitor;
    if (monitor.hasWorked(2 * source.value.length + 1000) && (yield* monitor.pause())) return false;
    for (const found of account.separator(source)) {
      if (typeof found === "number") {
        if (monitor.hasWorked(found) && (yield* monitor.pause())) return false;
        if (monitor.work - work > allowance) break;
      } else if (found) {
        settings.audit?.solution?.checkCut(account.name, found);
        if (found.index.length > longest) continue;
        this.pool.add(found);
        account.found.add(found);
      }
    }
    account.work = monitor.work - work;
    return true;
  }
}
