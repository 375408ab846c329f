/** What the tree, the cuts and the heuristics share: one domain and one relaxation. */
import { Random } from "../numeric/random";
import { distanceToWhole, INTEGRALITY } from "../numeric/whole-numbers";
import type { Resumable } from "../run/resumable";
import { offerCompletion, type Completion } from "./completion";
import { NO_CONDITIONS, type Conditions } from "./conditions";
import { toCut } from "./cuts/cut";
import type { Domain } from "./domain/domain";
import type { Implications } from "./domain/probing";
import type { Reasoner } from "./domain/reasoner";
import type { IndexedModel } from "./integer-model";
import { isBroken } from "./lazy-rows";
import type { Presolved } from "./presolve/presolved";
import type { NodeStatus, Relaxation } from "./relaxation";
import type { Scoreboard } from "./scoreboard";
import { openGates } from "./tree/open-gates";

/** Learning from pruned nodes may take this share of all work. */
const LEARNING_SHARE = 0.04;
/** A nogood from a node may have this many facts, and this share of the integer columns more. */
const LONGEST_NOGOOD = 10;
const LONGEST_NOGOOD_SHARE = 0.1;

export class SearchContext {
  readonly domain: Domain;
  readonly random: Random;
  /** The relaxation's optimum at the root, and at a recent node. Undefined until there is one. */
  rootPoint: Float64Array | undefined = undefined;
  recentPoint: Float64Array | undefined = undefined;
  /** What the first relaxation took. */
  rootWork = 0;
  private guide: { incumbent: Float64Array; x: Float64Array } | undefined = undefined;
  private prunedBy: "propagation" | "relaxation" = "propagation";
  private learningWork = 0;

  constructor(
    /** The model of `presolved`, without cuts. */
    readonly model: IndexedModel,
    readonly presolved: Presolved,
    readonly reasoner: Reasoner,
    readonly implications: Implications,
    readonly relaxation: Relaxation,
    readonly scoreboard: Scoreboard,
    /** The hidden ones, in the columns of `model`. */
    readonly conditions: Conditions = NO_CONDITIONS,
  ) {
    this.domain = reasoner.domain;
    this.random = new Random(scoreboard.monitor.iterations);
  }

  /** Propagates the pending changes, and solves the relaxation within the domain. */
  *evaluate(mostPivots = Infinity): Resumable<NodeStatus> {
    const { domain, relaxation } = this;
    const { monitor } = this.scoreboard;
    // A node that needs no pivot reads no clock otherwise.
    if (monitor.hasWorked(0) && (yield* monitor.pause())) return "stopped";
    if (!this.propagate()) return "pruned";
    this.prunedBy = "relaxation";
    relaxation.follow(domain);
    return this.audited(yield* relaxation.resolve(mostPivots));
  }

  propagate(): boolean {
    this.prunedBy = "propagation";
    return this.reasoner.propagate();
  }

  /** Explains why the last propagation or evaluation pruned the node, for `conflicts.learn`. False if it cannot. */
  explainPruning(): boolean {
    const { reasoner } = this;
    return this.prunedBy === "propagation"
      ? reasoner.explainFailure()
      : this.relaxation.explainPruning(this.domain, reasoner.conflicts.explanation);
  }

  /** Learns from that, as far as the budget goes. Call it before the domain changes. */
  learn(): void {
    const { domain, scoreboard } = this;
    const { work } = domain;
    if (!scoreboard.uses("conflicts")) return;
    if (
      this.learningWork > LEARNING_SHARE * (scoreboard.monitor.work - scoreboard.firstWork) ||
      !this.explainPruning()
    )
      return;
    const longest = LONGEST_NOGOOD + LONGEST_NOGOOD_SHARE * this.model.integerColumns.length;
    this.reasoner.conflicts.learn(longest);
    this.learningWork += domain.work - work;
  }

  /** Shows the debugging solution what the relaxation has just claimed. */
  audited(status: NodeStatus): NodeStatus {
    const { solution } = this.scoreboard.settings.audit ?? {};
    if (status !== "stopped" && status !== "failed")
      solution?.checkBound("the relaxation", this.relaxation.value, this.domain);
    return status;
  }

  /** Adds the known lazy rows that the relaxation's point breaks. False if there are none, and it is still optimal. */
  addLazyRows(): boolean {
    const { relaxation, scoreboard } = this;
    const rows = this.conditions.lazy?.known() ?? [];
    const present = new Set(rows.length > 0 ? relaxation.cuts.map(({ index }) => index) : []);
    const broken = rows.filter((row) => {
      scoreboard.monitor.work += row.index.length;
      return (
        isBroken(row, relaxation.x, scoreboard.settings.feasibilityTolerance) &&
        !present.has(row.index)
      );
    });
    if (broken.length > 0) relaxation.setCuts(relaxation.cuts, broken.map(toCut));
    return broken.length > 0;
  }

  /** A copy of the relaxation's point, in which the binary of each broken gate is a half. */
  pointToSplit(): Float64Array {
    const x = this.relaxation.x.slice();
    for (const column of openGates(this.model, this.domain, this.conditions.gates, x)) {
      if (distanceToWhole(x[column]) <= INTEGRALITY) x[column] = 0.5;
    }
    return x;
  }

  /** The integer columns that are not whole in that point. */
  fractionalColumns(): number[] {
    const x = this.conditions.gates.length > 0 ? this.pointToSplit() : this.relaxation.x;
    const { integerColumns } = this.model;
    const columns: number[] = [];
    for (let each = 0; each < integerColumns.length; each++) {
      const value = x[integerColumns[each]];
      if (value !== 0 && distanceToWhole(value) > INTEGRALITY) columns.push(integerColumns[each]);
    }
    return columns;
  }

  /** The incumbent as a point of `model`: the same array until there is a better one. It may break bounds and rows. */
  bestPoint(): Float64Array | undefined {
    const { incumbent } = this.scoreboard;
    if (incumbent && incumbent !== this.guide?.incumbent) {
      const { columnLower, columnUpper, integer } = this.model;
      const x = this.presolved.reduce(incumbent).map((value, column) => {
        const whole = integer[column] === 1 ? Math.round(value) : value;
        return Math.min(Math.max(whole, columnLower[column]), columnUpper[column]);
      });
      this.guide = { incumbent, x };
    }
    return this.guide?.x;
  }

  /** Offers the best solution that has the whole numbers nearest to a point of `model`, which it rounds in place. */
  *offer(x: Float64Array): Resumable<Completion> {
    const { scoreboard } = this;
    openGates(this.model, this.domain, this.conditions.gates, x);
    for (const column of this.model.integerColumns) x[column] = Math.round(x[column]);
    const restored = this.presolved.restore(x);
    if (scoreboard.monitor.wantsPause()) yield;
    return yield* offerCompletion(scoreboard, restored);
  }
}
