/** Applies the rules, cheapest first, for as long as they remove enough to pay for another pass. */
import type { Workspace } from "../kernels/workspace";
import type { Model } from "../model/problem";
import type { DebugSolution } from "../run/audit";
import type { Monitor } from "../run/monitor";
import { PRESOLVE_RULES, type PresolveRule } from "../run/options";
import type { Resumable } from "../run/resumable";
import { Activities } from "./activities";
import { extractReducedModel } from "./reduced-model";
import { Reduction } from "./reduction";
import { removeDependentEquations } from "./rules/dependent-equations";
import { fixDominatedColumns } from "./rules/dominated-column";
import { removeDoubletonEquation } from "./rules/doubleton-equation";
import { removeEmptyColumn } from "./rules/empty-column";
import { removeEmptyRow } from "./rules/empty-row";
import { removeFixedColumn } from "./rules/fixed-column";
import { removeForcingRow } from "./rules/forcing-row";
import { substituteImpliedFree } from "./rules/implied-free";
import { mergeParallelColumns } from "./rules/parallel-columns";
import { mergeParallelRows } from "./rules/parallel-rows";
import { findContradictionByPropagation } from "./rules/propagation";
import { removeRedundantRow } from "./rules/redundant-row";
import { removeSlackColumn } from "./rules/singleton-column";
import { removeSingletonRow } from "./rules/singleton-row";

/** A pass that removes less than this share of the rows and columns is the last of its kind. */
const WORTHWHILE_SHARE = 0.02;

export function* presolve(
  workspace: Workspace,
  model: Model,
  rules: readonly PresolveRule[],
  monitor: Monitor,
  integer?: Uint8Array,
  solution?: Pick<DebugSolution, "checkModel">,
): Resumable<Reduction> {
  const presolver = new Presolver(new Reduction(workspace, model, integer), rules, solution);
  const { reduction } = presolver;
  const size = () => reduction.rows.aliveCount + reduction.columns.aliveCount;
  let hasSoughtParallels = false;
  while (reduction.mayContinue() && size() > 0 && !monitor.stopReason()) {
    if (monitor.wantsPause()) yield;
    const enough = (1 - WORTHWHILE_SHARE) * size();
    presolver.pass();
    if (size() > enough && !hasSoughtParallels) {
      hasSoughtParallels = true;
      if (yield* monitor.pause()) break;
      presolver.mergeParallels();
    }
    if (size() > enough) break;
  }
  if (!reduction.integer && size() > 0 && !(yield* monitor.pause())) presolver.finish();
  if (reduction.contradiction) presolver.isolate(reduction.contradiction);
  return reduction;
}

class Presolver {
  private readonly activities: Activities;
  private readonly uses = {} as Record<PresolveRule, boolean>;

  constructor(
    readonly reduction: Reduction,
    rules: readonly PresolveRule[],
    private readonly solution: Pick<DebugSolution, "checkModel"> | undefined,
  ) {
    this.activities = new Activities(reduction);
    for (const rule of PRESOLVE_RULES) this.uses[rule] = rules.includes(rule);
  }

  /** Looks at each row and column that has changed since the last pass. */
  pass(): void {
    const { reduction } = this;
    const { rows, columns } = reduction;
    for (let column = 0; column < columns.count.length; column++) {
      if (columns.isChanged[column] === 1) this.reduceTrivialColumn(column);
    }
    for (let row = 0; row < rows.count.length && reduction.mayContinue(); row++) {
      if (rows.isChanged[row] === 0) continue;
      rows.isChanged[row] = 0;
      if (rows.isAlive[row] === 1 && this.reduceRow(row)) this.reduceUrgent();
    }
    this.sweep("dominatedColumn", fixDominatedColumns);
    this.reduceUrgent();
    for (let column = 0; column < columns.count.length && reduction.mayContinue(); column++) {
      if (columns.isChanged[column] === 0) continue;
      columns.isChanged[column] = 0;
      if (columns.isAlive[column] === 1 && this.reduceColumn(column)) this.reduceUrgent();
    }
  }

  mergeParallels(): void {
    this.sweep("parallelRows", mergeParallelRows);
    this.sweep("parallelColumns", mergeParallelColumns);
    this.reduceUrgent();
  }

  /** These rules rest on long sums, so they are only for linear programs, whose answers are checked. */
  finish(): void {
    this.sweep("dependentEquations", removeDependentEquations);
    this.sweep("propagation", (reduction) => {
      findContradictionByPropagation(reduction, this.activities);
    });
  }

  /** Leaves only `kept`, so that the engine proves their contradiction at once. */
  isolate(kept: readonly number[]): void {
    const { reduction } = this;
    const isKept = new Set(kept);
    for (let row = 0; row < reduction.rowLower.length; row++) {
      if (reduction.rows.isAlive[row] === 1 && !isKept.has(row)) reduction.dropRow(row);
    }
    for (const column of reduction.columns.urgent) this.reduceTrivialColumn(column);
  }

  /** Follows a chain of empty, single and fixed lines to its end, which would take passes otherwise. */
  private reduceUrgent(): void {
    const { rows, columns } = this.reduction;
    while (this.reduction.mayContinue()) {
      const column = columns.urgent.pop();
      if (column !== undefined) {
        this.reduceTrivialColumn(column);
        continue;
      }
      const row = rows.urgent.pop();
      if (row === undefined) return;
      if (rows.isAlive[row] === 1) this.reduceTrivialRow(row);
    }
  }

  private reduceTrivialRow(row: number): boolean {
    const { reduction, uses } = this;
    return (
      (uses.emptyRow && removeEmptyRow(reduction, row) && this.audit("emptyRow")) ||
      (uses.singletonRow && removeSingletonRow(reduction, row) && this.audit("singletonRow"))
    );
  }

  private reduceTrivialColumn(column: number): boolean {
    const { reduction, uses } = this;
    return (
      reduction.columns.isAlive[column] === 1 &&
      ((uses.fixedColumn && removeFixedColumn(reduction, column) && this.audit("fixedColumn")) ||
        (uses.emptyColumn && removeEmptyColumn(reduction, column) && this.audit("emptyColumn")))
    );
  }

  private reduceRow(row: number): boolean {
    const { reduction, uses, activities } = this;
    return (
      this.reduceTrivialRow(row) ||
      (uses.redundantRow &&
        removeRedundantRow(reduction, row, activities) &&
        this.audit("redundantRow")) ||
      (uses.forcingRow &&
        removeForcingRow(reduction, row, activities) &&
        this.audit("forcingRow")) ||
      (uses.doubletonEquation &&
        removeDoubletonEquation(reduction, row) &&
        this.audit("doubletonEquation"))
    );
  }

  private reduceColumn(column: number): boolean {
    const { reduction, uses, activities } = this;
    if (reduction.isInteger(column)) return false;
    return (
      (uses.impliedFree &&
        substituteImpliedFree(reduction, column, activities) &&
        this.audit("impliedFree")) ||
      (uses.singletonColumn &&
        removeSlackColumn(reduction, column) &&
        this.audit("singletonColumn"))
    );
  }

  /** Runs a rule that looks at the whole model. */
  private sweep(rule: PresolveRule, apply: (reduction: Reduction) => void): void {
    if (!this.uses[rule] || !this.reduction.mayContinue()) return;
    apply(this.reduction);
    this.audit(rule);
  }

  /** Shows the debugging solution what `rule` has left. Always true, so that it can end a chain of conditions. */
  private audit(rule: PresolveRule): true {
    const { reduction, solution } = this;
    if (!solution || reduction.contradiction || reduction.isDoubtful) return true;
    const { model, columns } = extractReducedModel(reduction);
    solution.checkModel(rule, model, columns, reduction.offsetSize);
    return true;
  }
}
