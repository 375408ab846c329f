import { findViolations } from "../certificate/verify";
import { withWarmSolver, type WarmSolver } from "../linear/warm-solver";
import type { Basis } from "../model/basis";
import { ModelError } from "../model/errors";
import { describeValue } from "../model/messages";
import { refuseIntegers } from "../model/preconditions";
import type { Model, Problem } from "../model/problem";
import { isRecord } from "../model/records";
import { takeProblem } from "../model/to-model";
import { toBasis } from "../run/check-options";
import { finish, type Run } from "../run/driver";
import type { Result } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import { tabulate } from "../run/named-tables";
import type { Settings } from "../run/options";
import type { ByName, StopReason } from "../run/result";
import { claimOf } from "../run/result-json";
import type { Resumable } from "../run/resumable";
import { drive, toAnalysisSettings, type AnalysisOptions } from "./options";
import { computeRanges, unknownRanges, type LineRanges, type Ranges } from "./ranging";
import { findSecondDuals, findSecondPoint, type Second } from "./uniqueness";
import { Vertex } from "./vertex";

/** Both ends are included, and may be infinite. */
export interface Range {
  from: number;
  to: number;
}

/** Where `min` equals `max` they move together, and both ranges are that of their common value. */
export interface BoundRanges {
  min: Range;
  max: Range;
}

export interface VariableRanges extends BoundRanges {
  cost: Range;
}

/** What is known of the primal optimum, `x`, or of the dual one, `y`. */
export interface Uniqueness {
  /** Primal: a basic value is on a bound. Dual: a nonbasic row or column that can move has a price of zero. */
  degenerate?: boolean;
  /** Missing only if the status is not `"complete"`. */
  unique?: boolean;
  /** Where it is not unique: another optimal `x`, or `y`, which has passed the check. */
  second?: Float64Array;
}

/** For each cost and bound, the values at which the basis stays optimal while all else is unchanged. */
export type Sensitivity<Given = Problem> = {
  /** Unless it is `"complete"`, some ranges may be NaN and some questions open. */
  status: "complete" | "stopped" | "imprecise";
  reason?: StopReason;
  /** The basis that the ranges are of: the result's, unless that needed further pivots. */
  basis: Basis;
  cost: Ranges;
  columnLower: Ranges;
  columnUpper: Ranges;
  rowLower: Ranges;
  rowUpper: Ranges;
  primal: Uniqueness;
  dual: Uniqueness;
  iterations: number;
  timeMs: number;
} & ByName<Given, VariableRanges, BoundRanges>;

type Summary = Pick<Sensitivity, "status" | "reason" | "basis" | "primal" | "dual">;

/** The parts of an optimal result that have been checked. */
interface Claim {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  basis: Basis;
}

/** Two optima differ if some entry does by more than this, relative to the largest. */
const DISTINCT = 1e-6;

/**
 * Ranges the costs and bounds at an optimum, and decides whether it is the only one.
 * @throws {ModelError} unless `result` proves an optimum of `problem`, and for an integer model
 * without `relax`. `fixIntegers` gives the linear program around an integer solution.
 */
export function sensitivity<Given extends Problem>(
  problem: Given,
  result: Result,
  options?: AnalysisOptions,
): Sensitivity<Given> {
  return finish(startSensitivity(problem, result, options));
}

/** `sensitivity` in time slices. */
export function startSensitivity<Given extends Problem>(
  problem: Given,
  result: Result,
  options: AnalysisOptions = {},
): Run<Sensitivity<Given>> {
  const model = takeProblem(problem, options);
  const settings = toAnalysisSettings(model, options);
  if (!settings.relax) refuseIntegers(model, "Sensitivity analysis");
  const claim = toClaim(model, isRecord(result) ? claimOf(result) : result, settings);
  return drive(settings, function* (monitor) {
    const columnCount = model.cost.length;
    const lineCount = columnCount + model.rowLower.length;
    const [cost, lower, upper] = [columnCount, lineCount, lineCount].map(unknownRanges);
    const ranges = { cost, lower, upper };
    const summary = yield* withWarmSolver((solver) =>
      analyse(model, claim, ranges, solver, settings, monitor),
    );
    const part = ({ from, to }: Ranges, start: number, end: number) => ({
      from: from.slice(start, end),
      to: to.slice(start, end),
    });
    const report: Sensitivity<Model> = {
      ...summary,
      cost,
      columnLower: part(lower, 0, columnCount),
      columnUpper: part(upper, 0, columnCount),
      rowLower: part(lower, columnCount, lineCount),
      rowUpper: part(upper, columnCount, lineCount),
      ...tabulateRanges(model, ranges),
      iterations: monitor.iterations,
      timeMs: monitor.elapsedMs(),
    };
    return report as Sensitivity<Given>;
  });
}

function toClaim(model: Model, result: unknown, settings: Settings): Claim {
  const { status, x, y, basis, objective } = isRecord(result)
    ? result
    : ({} as Record<string, unknown>);
  if (status !== "optimal") {
    const fault = isRecord(result)
      ? `its status is ${describeValue(status)}`
      : `got ${describeValue(result)}`;
    throw new ModelError(`Sensitivity analysis needs an optimal result, but ${fault}.`);
  }
  const linear = { ...model, integer: undefined };
  const violation = findViolations(linear, { status, x, y, objective }, settings).at(0);
  if (violation)
    throw new ModelError(`The result is no optimum of this problem: ${violation.message}.`);
  return { x, y, basis: toBasis(basis, model) } as Claim;
}

function* analyse(
  model: Model,
  claim: Claim,
  ranges: LineRanges,
  solver: WarmSolver,
  settings: Settings,
  monitor: Monitor,
): Resumable<Summary> {
  const summary: Summary = { status: "imprecise", basis: claim.basis, primal: {}, dual: {} };
  const stopped = (reason: StopReason): Summary => ({ ...summary, status: "stopped", reason });
  const { result: optimum } = yield* solver.conclude(
    model,
    { ...settings, basis: claim.basis },
    monitor,
  );
  if (optimum.status === "stopped") return stopped(optimum.reason);
  if (optimum.status !== "optimal") return summary;
  const vertex = new Vertex(model, optimum);
  summary.basis = optimum.basis;
  summary.primal.degenerate = vertex.isPrimalDegenerate();
  summary.dual.degenerate = vertex.isDualDegenerate();
  const view = solver.viewAt(model, optimum.basis, settings, monitor);
  if (!view) return summary;
  const rangingStop = yield* computeRanges(vertex, view, ranges, monitor);
  if (rangingStop) return stopped(rangingStop);
  solver.release();

  // A result from elsewhere may hold an optimum that is not its basis's own.
  const { x, y } = optimum;
  const point = differ(x, claim.x) ? x : yield* findSecondPoint(vertex, settings, monitor);
  const duals = differ(y, claim.y) ? y : yield* findSecondDuals(vertex, settings, monitor);
  record(summary.primal, point);
  record(summary.dual, duals);
  if (point !== "undecided" && duals !== "undecided") return { ...summary, status: "complete" };
  const reason = monitor.stopReason();
  return reason ? stopped(reason) : summary;
}

function differ(one: Float64Array, other: ArrayLike<number>): boolean {
  const largest = one.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  return one.some((value, index) => Math.abs(value - other[index]) > DISTINCT * largest);
}

function record(uniqueness: Uniqueness, second: Second): void {
  if (second === "undecided") return;
  uniqueness.unique = second === "unique";
  if (second !== "unique") uniqueness.second = second;
}

function tabulateRanges(
  model: Model,
  { cost, lower, upper }: LineRanges,
): ByName<Model, VariableRanges, BoundRanges> {
  const { columnNames, rowNames } = model;
  const at = ({ from, to }: Ranges, line: number) => ({ from: from[line], to: to[line] });
  const bounds = (line: number) => ({ min: at(lower, line), max: at(upper, line) });
  return {
    ...(columnNames && {
      variables: tabulate(model, "column", (column) => ({
        cost: at(cost, column),
        ...bounds(column),
      })),
    }),
    ...(rowNames && {
      constraints: tabulate(model, "row", (row) => bounds(model.cost.length + row)),
    }),
  };
}
