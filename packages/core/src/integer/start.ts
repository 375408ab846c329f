/** The option `initial`. It is never trusted: it only says where to look for a first solution. */
import { findPointViolations } from "../certificate/verify";
import { senseSign, type Model } from "../model/problem";
import type { StartReport } from "../run/integer-result";
import type { Settings } from "../run/options";
import type { Violation } from "../run/result";
import type { Resumable } from "../run/resumable";
import { branchAndCut } from "./branch-and-cut";
import { offerCompletion } from "./completion";
import type { IntegerModel } from "./integer-model";
import type { Extension } from "./presolve/extension";
import { Scoreboard } from "./scoreboard";

/** What a search around the start may take: nodes, and work as a multiple of the matrix and this much more. */
const MOST_NODES = 500;
const MOST_SWEEPS = 2000;
const LEAST_ALLOWANCE = 2e7;
/** Another solver's whole numbers may be off by this. */
const NEARLY_WHOLE = 1e-6;

export function* useStart(
  given: Model,
  { extend }: Extension,
  scoreboard: Scoreboard,
  { values, warn }: NonNullable<Settings["initial"]>,
): Resumable<StartReport> {
  const { model, settings } = scoreboard;
  const own = values.map((value, column) =>
    model.integer[column] === 1 && Math.abs(value - Math.round(value)) <= NEARLY_WHOLE
      ? Math.round(value)
      : value,
  );
  const violations = findKnownViolations(given, own, settings);
  if (violations.length > 0)
    warn?.({ message: `The initial point is infeasible: ${violations[0].message}.` });
  const isComplete = !own.some(Number.isNaN);
  const start = new Float64Array(model.cost.length).fill(NaN);
  start.set(isComplete ? extend(own) : own);

  if (isComplete && violations.length === 0) yield* offerCompletion(scoreboard, start.slice());
  const holdsContinuous =
    !isComplete &&
    violations.length === 0 &&
    own.some((value, column) => model.integer[column] === 0 && !Number.isNaN(value));
  if (holdsContinuous)
    yield* searchNear(
      scoreboard,
      heldAt(model, start, () => true),
    );
  const isInteger = (column: number) => column < own.length && model.integer[column] === 1;
  const hasIntegers = own.some((value, column) => isInteger(column) && !Number.isNaN(value));
  if (!scoreboard.incumbent && hasIntegers)
    yield* searchNear(scoreboard, heldAt(model, start, isInteger));
  const isUsed = scoreboard.incumbent !== undefined && violations.length === 0;
  if (!scoreboard.incumbent && hasIntegers)
    yield* searchNear(scoreboard, drawnTo(model, start, isInteger));
  if (!isUsed && violations.length === 0 && !scoreboard.monitor.stopReason())
    warn?.({
      message: "No solution was found that has the initial values, which may be infeasible.",
    });
  return { status: isUsed ? "used" : scoreboard.incumbent ? "repaired" : "unused", violations };
}

/** Those that the given values show by themselves, whatever the others are. */
function findKnownViolations(model: Model, values: Float64Array, settings: Settings): Violation[] {
  const { start, index } = model.matrix;
  const open = { ...model, rowLower: model.rowLower.slice(), rowUpper: model.rowUpper.slice() };
  const free = (row: number) => ([open.rowLower[row], open.rowUpper[row]] = [-Infinity, Infinity]);
  const isMissing = (column: number) => Number.isNaN(values[column]);
  for (let column = 0; column < values.length; column++) {
    if (isMissing(column)) index.subarray(start[column], start[column + 1]).forEach(free);
  }
  for (const { row, column } of model.indicators ?? []) if (isMissing(column)) free(row);
  open.columnLower = model.columnLower.map((bound, column) => (isMissing(column) ? 0 : bound));
  open.columnUpper = model.columnUpper.map((bound, column) => (isMissing(column) ? 0 : bound));
  return findPointViolations(
    open,
    values.map((value) => value || 0),
    settings,
  );
}

/** With the `chosen` columns fixed as near to their start as they can be. */
function heldAt(
  model: IntegerModel,
  start: Float64Array,
  chosen: (column: number) => boolean,
): IntegerModel {
  const { columnLower, columnUpper, integer } = model;
  const held = (bound: number, column: number) => {
    if (!chosen(column) || Number.isNaN(start[column])) return bound;
    const value = integer[column] === 1 ? Math.round(start[column]) : start[column];
    return Math.min(Math.max(value, columnLower[column]), columnUpper[column]) + 0;
  };
  return { ...model, columnLower: columnLower.map(held), columnUpper: columnUpper.map(held) };
}

/** With the distance from the start for its objective, counted over the `chosen` columns that start on a bound. */
function drawnTo(
  model: IntegerModel,
  start: Float64Array,
  chosen: (column: number) => boolean,
): IntegerModel {
  const cost = model.cost.map((_, column) => {
    const value = chosen(column) ? Math.round(start[column]) : NaN;
    return (
      senseSign(model) *
        (+(value <= model.columnLower[column]) - +(value >= model.columnUpper[column])) +
      0
    );
  });
  return { ...model, cost, offset: 0 };
}

function* searchNear(scoreboard: Scoreboard, model: IntegerModel): Resumable<void> {
  const { settings, monitor, conditions } = scoreboard;
  const limited = { ...settings, nodeLimit: MOST_NODES, audit: undefined };
  const inner = new Scoreboard(model, limited, monitor, "inner", conditions);
  inner.lastWork = monitor.work + MOST_SWEEPS * model.matrix.index.length + LEAST_ALLOWANCE;
  yield* branchAndCut(inner);
  if (inner.incumbent) yield* offerCompletion(scoreboard, inner.incumbent);
}
