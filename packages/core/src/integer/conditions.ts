/** What a solution must meet beyond its model's rows and bounds: gates and lazy rows. */
import { ROUNDING } from "../certificate/tolerances";
import { toNewRows, withRows, type Inequality } from "../model/editing/rows";
import { findCrossedBound } from "../model/preconditions";
import type { Model } from "../model/problem";
import type { Resumable } from "../run/resumable";
import { NONE } from "../sparse/none";
import { literalValue } from "./domain/clique-table";
import type { ImpliedBound } from "./domain/probing";
import { columnOf, negated, signOf, toSigned } from "./domain/trail";
import type { IntegerModel } from "./integer-model";
import type { Presolved } from "./presolve/presolved";

/** A bound that holds only while a literal does. The gate is then *shut*. */
export interface Gate extends ImpliedBound {
  /** True if a row with a big M says the same, so that the search need not know of it. */
  hasRow: boolean;
}

export interface LazyRows {
  /** Those that have been given so far. The list only grows. */
  known(): readonly Inequality[];
  /** Whether a point meets all, known or not. Undefined if a limit came before the answer. */
  admits(x: Float64Array): Resumable<boolean | undefined>;
}

export interface Conditions {
  gates: readonly Gate[];
  lazy?: LazyRows;
}

export const NO_CONDITIONS: Conditions = { gates: [] };

/** Then no reduction may assume that it sees every constraint. */
export function hidesRows({ gates, lazy }: Conditions): boolean {
  return lazy !== undefined || gates.some(({ hasRow }) => !hasRow);
}

export function isShut({ literal }: Gate, x: Float64Array): boolean {
  return literalValue(literal, x) > 0.5;
}

/** By how much a point misses a gate's bound, if the gate is shut. */
export function missOf({ signed, value }: Gate, x: Float64Array): number {
  return value - signOf(signed) * x[columnOf(signed)];
}

/** With the bound of each gate that the model's own bounds keep shut. Bounds may then cross. */
export function withShutGates<Given extends Model>(model: Given, gates: readonly Gate[]): Given {
  if (gates.length === 0) return model;
  const narrowed = withOwnBounds(model);
  for (const gate of gates) {
    if (isShut(gate, model.columnLower) && isShut(gate, model.columnUpper))
      raise(narrowed, gate.signed, gate.value);
  }
  return narrowed;
}

/** With the lazy rows that are known so far. */
export function withKnownRows<Given extends Model>(
  model: Given,
  lazy: LazyRows | undefined,
): Given {
  const rows = lazy?.known() ?? [];
  if (rows.length === 0) return model;
  const longer = withRows(model, [...model.rowLower.keys()], toNewRows(rows, model.cost.length));
  return { ...model, ...longer, rowNames: model.rowNames };
}

/**
 * The hidden ones in the columns of a presolved model, from which only fixed columns may have gone. A gate that has
 * lost one column becomes a bound on the other. Undefined if that leaves no solution.
 */
export function conditionsWithin(
  conditions: Conditions,
  presolved: Presolved,
): { model: IntegerModel; conditions: Conditions } | undefined {
  if (!hidesRows(conditions)) return { model: presolved.model, conditions: NO_CONDITIONS };
  const fixed = presolved.restore(new Float64Array(presolved.columns.length));
  const places = new Int32Array(fixed.length).fill(NONE);
  presolved.columns.forEach((column, place) => (places[column] = place));
  const moved = (signed: number) => toSigned(places[columnOf(signed)], signOf(signed));
  const isGone = (signed: number) => places[columnOf(signed)] === NONE;

  const gates: Gate[] = [];
  const model = withOwnBounds(presolved.model);
  for (const gate of conditions.gates) {
    const { literal, signed, value, hasRow } = gate;
    if (hasRow || (isGone(literal) && !isShut(gate, fixed))) continue;
    if (isGone(signed) && missOf(gate, fixed) <= ROUNDING * (1 + Math.abs(value))) continue;
    if (isGone(literal) && isGone(signed)) return undefined;
    if (isGone(literal)) raise(model, moved(signed), value);
    else if (isGone(signed)) raise(model, negated(moved(literal)), signOf(literal) > 0 ? 0 : 1);
    else gates.push({ literal: moved(literal), signed: moved(signed), value, hasRow });
  }

  if (findCrossedBound(model)) return undefined;

  const { lazy } = conditions;
  const rows: Inequality[] = [];
  const lazyWithin: LazyRows | undefined = lazy && {
    known() {
      for (const row of lazy.known().slice(rows.length))
        rows.push(withoutFixed(row, places, fixed));
      return rows;
    },
    admits: (x) => lazy.admits(presolved.restore(x)),
  };
  return { model, conditions: { gates, lazy: lazyWithin } };
}

function withOwnBounds<Given extends Model>(model: Given): Given {
  return {
    ...model,
    columnLower: model.columnLower.slice(),
    columnUpper: model.columnUpper.slice(),
  };
}

function raise({ columnLower, columnUpper }: Model, signed: number, value: number): void {
  const column = columnOf(signed);
  if (signOf(signed) > 0) columnLower[column] = Math.max(columnLower[column], value);
  else columnUpper[column] = Math.min(columnUpper[column], 0 - value);
}

function withoutFixed(row: Inequality, places: Int32Array, fixed: Float64Array): Inequality {
  const reduced: Inequality = { index: [], value: [], side: row.side };
  let size = 0;
  row.index.forEach((column, entry) => {
    if (places[column] === NONE) {
      reduced.side -= row.value[entry] * fixed[column];
      size += Math.abs(row.value[entry] * fixed[column]);
    } else {
      reduced.index.push(places[column]);
      reduced.value.push(row.value[entry]);
    }
  });
  if (!Number.isInteger(reduced.side)) reduced.side += ROUNDING * size;
  return reduced;
}
