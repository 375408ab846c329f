/**
 * Turns pivots into events in the user's terms. It only reads the engine's state, so watching a
 * solve cannot change it. The objective and the infeasibility follow each pivot in the time of the
 * pivot column's nonzeros.
 */
import type { Doubles, Integers } from "../kernels/workspace";
import { AT_LOWER, BASIC, restingStatus, restingValue } from "../model/basis";
import type { Reference } from "../model/reference";
import { nameVariable, type Task } from "../run/algorithm";
import type { Phase, PivotEvent } from "../run/events";
import type { Monitor } from "../run/monitor";
import type { Method } from "../run/options";
import { PackedVector } from "../sparse/packed-vector";
import { Complement } from "./complement";
import type { ComputationalForm } from "./computational-form";
import type { PrimalValues } from "./primal-values";
import type { WorkingBasis } from "./working-basis";

/** What it takes to speak of the user's model. */
export type Audience = Pick<Task, "naming" | "isDualProblem">;

export class PivotReporter {
  private method: Method | undefined = undefined;
  private phase: Phase = 2;
  /** In dual phase 1 the engine's point is artificial, so the true one is followed here, by position. */
  private shadow: Doubles | undefined = undefined;
  private readonly shadowValues: Doubles;
  private readonly solved: PackedVector;
  /** By variable: the value that the sums hold, and its violation in the user's units. */
  private readonly counted: Doubles;
  private readonly violation: Doubles;
  /** The objective, the sum of the violations, and their count. */
  private readonly totals: Doubles;
  /** 0, 1, 2, ... and scratch for one variable and its value. */
  private readonly positions: Integers;
  private readonly oneVariable: Integers;
  private readonly oneValue: Doubles;
  private readonly complement: Complement | undefined;

  constructor(
    private readonly form: ComputationalForm,
    private readonly basis: WorkingBasis,
    private readonly values: PrimalValues,
    public monitor: Monitor,
    private readonly audience: Audience,
  ) {
    const { workspace } = form;
    this.complement = audience.isDualProblem ? new Complement(form, basis) : undefined;
    this.shadowValues = workspace.doubles(form.rowCount);
    this.solved = new PackedVector(workspace, form.rowCount, 1);
    this.totals = workspace.doubles(3);
    this.positions = workspace.sequence(form.rowCount + 1);
    this.oneVariable = workspace.integers(1);
    this.oneValue = workspace.doubles(1);
    this.counted = workspace.doubles(form.variableCount);
    this.violation = workspace.doubles(form.variableCount);
  }

  /** `recount` must follow. */
  beginPhase(method: "dual" | "primal" | "interior", phase: Phase): void {
    if (method === this.method && phase === this.phase) return;
    this.method = method;
    this.phase = phase;
    this.shadow = method === "dual" && phase === 1 ? this.shadowValues : undefined;
    const other = method === "dual" ? "primal" : "dual";
    this.monitor.listener?.({
      type: "phase",
      phase,
      method: this.complement ? other : method,
      iteration: this.monitor.iterations,
    });
  }

  /** Call it whenever the basic values have been recomputed. */
  recount(): void {
    const { basic, status } = this.basis;
    if (this.shadow) this.solveShadow(this.shadow);
    const basicValue = this.shadow ?? this.values.basicValue;
    this.counted.fill(0);
    this.violation.fill(0);
    this.totals.fill(0);
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] !== BASIC) this.countNonbasic(variable);
    }
    this.count(this.positions, basic.length, basic, basicValue);
  }

  /** The first `count` of `variables` have flipped, which moved the basic values along `change`. */
  noteFlips(variables: Integers, count: number, change: PackedVector): void {
    if (this.shadow) return;
    for (let place = 0; place < count; place++) this.countNonbasic(variables[place]);
    this.countBasic(change);
  }

  /** The same for one variable that has moved to a bound. */
  noteMove(variable: number, change: PackedVector): void {
    this.countNonbasic(variable);
    this.countBasic(change);
  }

  /** Call it after the exchange. `position` is ignored if the entering variable only flipped. */
  reportPivot(
    position: number,
    entering: number,
    leaving: number,
    column: PackedVector,
    degenerate: boolean,
  ): void {
    const { form, shadow, counted, totals } = this;
    const before = counted[entering];
    if (shadow) {
      const step = (shadow[position] - this.restingValue(leaving)) / column.at(position);
      column.addTo(shadow, -step);
      shadow[position] = before + step;
    }
    this.countBasic(column);
    this.countNonbasic(leaving);
    const event: PivotEvent = {
      type: "pivot",
      iteration: this.monitor.iterations,
      phase: this.phase,
      entering: this.refer(entering),
      leaving: this.refer(leaving),
      step: Math.abs((counted[entering] - before) * form.unit[entering]),
      degenerate,
      objective: totals[0] * form.objectiveUnit + form.offset,
      infeasibility: totals[2] > 0 ? Math.max(0, totals[1]) : 0,
    };
    this.monitor.listener?.(this.complement?.translate(event, leaving) ?? event);
  }

  private refer(variable: number): Reference {
    return nameVariable(this.audience.naming, this.form.columnCount, variable);
  }

  private restingValue(variable: number): number {
    const { lower, upper } = this.form;
    const status = restingStatus(lower[variable], upper[variable], AT_LOWER);
    return restingValue(lower[variable], upper[variable], status);
  }

  private solveShadow(shadow: Doubles): void {
    const { status, lu } = this.basis;
    const { solved } = this;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] !== BASIC) lu.addColumn(variable, -this.restingValue(variable));
    }
    lu.offTheRecord(() => {
      lu.solve(solved);
    });
    solved.addTo(shadow.fill(0), 1);
  }

  private countNonbasic(variable: number): void {
    const value = this.shadow ? this.restingValue(variable) : this.values.nonbasicValue[variable];
    if (value === this.counted[variable] && this.violation[variable] === 0) return;
    this.oneVariable[0] = variable;
    this.oneValue[0] = value;
    this.count(this.positions, 1, this.oneVariable, this.oneValue);
  }

  private countBasic({ index, count }: PackedVector): void {
    this.count(index, count, this.basis.basic, this.shadow ?? this.values.basicValue);
  }

  private count(places: Integers, count: number, variableAt: Integers, value: Doubles): void {
    const { cost, lower, upper, unit, workspace } = this.form;
    // prettier-ignore
    workspace.kernels.updateTotals(
      places, count, variableAt, value, cost, lower, upper, unit, this.counted, this.violation, this.totals,
    );
  }
}
