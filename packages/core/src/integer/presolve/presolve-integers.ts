/** Applies the rules for integer models in turn with the linear ones. */
import type { Workspace } from "../../kernels/workspace";
import { rulesOf } from "../../linear/presolved";
import { restorePoint } from "../../presolve/postsolve";
import { presolve } from "../../presolve/presolve";
import { extractReducedModel } from "../../presolve/reduced-model";
import type { DebugSolution } from "../../run/audit";
import type { PresolveRule, Settings } from "../../run/options";
import type { Resumable } from "../../run/resumable";
import type { IntegerModel } from "../integer-model";
import type { Scoreboard } from "../scoreboard";
import { mergeCliques } from "./clique-merging";
import { useDivisibility } from "./divisibility";
import { promoteImpliedIntegers } from "./implied-integers";
import { afterChange, lookUp, type Change, type Presolved } from "./presolved";
import { tighten } from "./tightening";

const MOST_ROUNDS = 4;
/** Divisibility is clearest in the numbers as they were written, but a model with more rows is reduced first. */
const FEW_ROWS = 300;
/** Another round follows one in which divisibility has changed a column, or that has removed this share of the model. */
const WORTHWHILE_SHARE = 0.1;
/** These lose no feasible point and remove only fixed columns, so they hold whatever rows are hidden. */
const KEEP_EVERY_POINT: readonly PresolveRule[] = [
  "emptyRow",
  "fixedColumn",
  "singletonRow",
  "forcingRow",
  "redundantRow",
  "parallelRows",
];

export class IntegerPresolver {
  private readonly solution: DebugSolution | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly scoreboard: Scoreboard,
    private readonly wanted: Settings["presolve"],
  ) {
    this.solution = scoreboard.settings.audit?.solution;
  }

  /** Undefined if there is no whole solution. After a stop it returns what it has. */
  *run(start: Presolved): Resumable<Presolved | undefined> {
    const { monitor } = this.scoreboard;
    const rules = rulesOf(this.wanted)?.filter(
      (rule) => !this.scoreboard.hidesRows || KEEP_EVERY_POINT.includes(rule),
    );
    const dividesFirst = !rules || start.model.rowLower.length <= FEW_ROWS;
    let current = dividesFirst ? yield* this.divide(start) : start;
    // Without presolve the test for divisibility still runs, since nothing else ends such a search.
    if (!rules) return current && (yield* this.reduceLinearly(start, []));
    current &&= yield* this.tighten(current);
    for (let round = 0; current && round < MOST_ROUNDS; round++) {
      if (yield* monitor.pause()) break;
      const reduced: Presolved | undefined = yield* this.reduceLinearly(current, rules);
      if (yield* monitor.pause()) break;
      const divided: Presolved | undefined = reduced && (yield* this.divide(reduced));
      if (reduced && !divided) return undefined;
      const tight: Presolved | undefined = divided && (yield* this.tighten(divided));
      // Presolve knows no feasibility tolerance, so it may not have the last word. The search decides.
      if (!tight) return yield* this.reduceLinearly(current, []);
      const merged: Presolved = yield* this.mergeCliques(this.promote(tight));
      const hasShrunk = sizeOf(merged.model) < (1 - WORTHWHILE_SHARE) * sizeOf(current.model);
      current = merged;
      if (divided === reduced && !(hasShrunk && sizeOf(merged.model) > 0)) break;
    }
    return current;
  }

  /** Records a change that `step` has made. */
  apply(step: string, before: Presolved, change: Change): Presolved {
    const after = afterChange(before, change);
    this.solution?.checkModel(step, after.model, after.columns, after.offsetSize);
    return after;
  }

  private *tighten(current: Presolved): Resumable<Presolved | undefined> {
    const model = yield* tighten(current.model, this.scoreboard.monitor);
    return model && this.apply("tightening", current, { model });
  }

  private *divide(current: Presolved): Resumable<Presolved | undefined> {
    const { scoreboard } = this;
    if (!scoreboard.uses("divisibility")) return current;
    const found = yield* useDivisibility(current.model, scoreboard.monitor);
    if (found === "infeasible") return undefined;
    if (!found || this.wanted === false || scoreboard.hidesRows) return current;
    for (const { column, origin, step } of found.progressions)
      this.solution?.substitute(current.columns[column], origin, step);
    return this.apply("divisibility", current, found);
  }

  private promote(current: Presolved): Presolved {
    const change = this.scoreboard.uses("impliedIntegers") && promoteImpliedIntegers(current.model);
    return change ? this.apply("implied integers", current, change) : current;
  }

  private *mergeCliques(current: Presolved): Resumable<Presolved> {
    const { scoreboard } = this;
    const change =
      scoreboard.uses("cliqueMerging") && (yield* mergeCliques(current.model, scoreboard.monitor));
    return change ? this.apply("clique merging", current, change) : current;
  }

  /** Undefined if it meets a contradiction or loses digits. With no rules it only drops stored zeros. */
  private *reduceLinearly(
    current: Presolved,
    rules: readonly PresolveRule[],
  ): Resumable<Presolved | undefined> {
    const { workspace, solution } = this;
    const { monitor } = this.scoreboard;
    const { model } = current;
    const watcher: Pick<DebugSolution, "checkModel"> | undefined = solution && {
      checkModel(step, reduced, columns = new Int32Array(), offsetSize = 0) {
        const size = current.offsetSize + offsetSize;
        solution.checkModel(step, reduced, lookUp(columns, current.columns), size);
      },
    };
    const reduction = yield* presolve(workspace, model, rules, monitor, model.integer, watcher);
    if (reduction.contradiction || reduction.isDoubtful) return undefined;
    if (monitor.hasWorked(20 * model.matrix.index.length) && monitor.wantsPause()) yield;
    const reduced = extractReducedModel(reduction);
    return this.apply("presolve", current, {
      ...reduced,
      model: reduced.model as IntegerModel,
      offsetSize: reduction.offsetSize,
      undo: (x) => restorePoint(reduction, reduced, x),
      redo: (x) => new Float64Array(reduced.columns).map((column) => x[column]),
    });
  }
}

function sizeOf(model: IntegerModel): number {
  return model.cost.length + model.rowLower.length;
}
