/**
 * Turns special constraints into binary columns and gates, after the user's own columns and rows.
 *
 * - A semi-continuous column gets a binary: at 0 it keeps the column at 0, and at 1 within its bounds.
 * - A member of a set gets one that keeps it at 0. Those of type 1 add up to at most 1. In type 2 each needs one of the
 *   two *segments* beside it, of which at most one is taken.
 * - A row with an indicator becomes activity = s, and the indicator bounds s.
 */
import { EditableModel } from "../../model/editing/editable-model";
import { activitiesAt } from "../../model/evaluation";
import { hasSpecials, type Model, type OrderedSet } from "../../model/problem";
import { roundUp } from "../../numeric/whole-numbers";
import type { ImpliedBound } from "../domain/probing";
import { toSigned } from "../domain/trail";
import type { IntegerModel } from "../integer-model";

export interface Extension {
  model: IntegerModel;
  gates: ImpliedBound[];
  /** From a solution of the user's model to one of `model`. */
  extend: (x: Float64Array) => Float64Array;
}

type ValueAt = (x: Float64Array, activities: Float64Array) => number;

export function extend(given: Model): Extension {
  const integer = given.integer ?? new Uint8Array(given.cost.length);
  if (!hasSpecials(given))
    return { model: { ...given, integer }, gates: [], extend: (x) => x.slice() };
  const extender = new Extender(given);
  given.semiContinuous?.forEach((flag, column) => {
    if (flag === 1) extender.addSemiContinuous(column);
  });
  for (const set of given.sets ?? []) extender.addSet(set);
  for (const { row, column, value } of given.indicators ?? [])
    extender.addIndicator(row, toSigned(column, value));
  return extender.finish();
}

class Extender {
  private readonly editable: EditableModel;
  private readonly gates: ImpliedBound[] = [];
  private readonly added: ValueAt[] = [];

  constructor(private readonly given: Model) {
    const { sense, offset, cost, columnLower, columnUpper, rowLower, rowUpper, matrix, integer } =
      given;
    this.editable = new EditableModel({
      sense,
      offset,
      cost,
      columnLower,
      columnUpper,
      rowLower,
      rowUpper,
      matrix,
      integer,
    });
  }

  addSemiContinuous(column: number): void {
    const line = this.editable.columns.all[column];
    const { lower, upper } = line;
    if (lower <= 0 && upper >= 0) return;
    this.editable.setBounds(line, Math.min(lower, 0), Math.max(upper, 0));
    this.addBounds(toSigned(this.addSwitch(column), 1), column, lower, upper);
  }

  addSet({ type, columns }: OrderedSet): void {
    if (columns.length <= type) return;
    const switches = columns.map((column) => this.addSwitch(column));
    const firstTaken = (x: Float64Array) =>
      Math.min(
        columns.findIndex((column) => x[column] !== 0),
        columns.length - 2,
      );
    const choices =
      type === 1
        ? switches
        : switches
            .slice(1)
            .map((_, segment) => this.addColumn(0, 1, true, (x) => +(firstTaken(x) === segment)));
    this.addRow(choices, [], 1);
    if (type === 1) return;
    switches.forEach((each, place) => {
      this.addRow([each], choices.slice(Math.max(place - 1, 0), place + 1), 0);
    });
  }

  addIndicator(row: number, literal: number): void {
    const line = this.editable.rows.all[row];
    const { lower, upper } = line;
    if (lower === -Infinity && upper === Infinity) return;
    const activity = this.addColumn(-Infinity, Infinity, false, (_, activities) => activities[row]);
    this.editable.setBounds(line, 0, 0);
    this.editable.setCoefficient(row, activity, -1);
    this.addBounds(literal, activity, lower, upper);
  }

  finish(): Extension {
    const { given, added, gates } = this;
    const { model } = this.editable.snapshot();
    const { columnNames, rowNames } = given;
    return {
      // The names serve only the events, which do without one for an added line.
      model: {
        ...model,
        integer: model.integer ?? new Uint8Array(model.cost.length),
        columnNames,
        rowNames,
      },
      gates,
      extend(x) {
        const activities = activitiesAt(given, x);
        return Float64Array.from([...x, ...added.map((valueAt) => valueAt(x, activities))]);
      },
    };
  }

  /** A binary that keeps a column at 0 while it is 0. */
  private addSwitch(column: number): number {
    const binary = this.addColumn(0, 1, true, (x) => +(x[column] !== 0));
    this.addBounds(toSigned(binary, -1), column, 0, 0);
    return binary;
  }

  private addColumn(lower: number, upper: number, isInteger: boolean, valueAt: ValueAt): number {
    this.added.push(valueAt);
    return this.editable.addColumn(lower, upper, 0, isInteger);
  }

  /** Σ plus − Σ minus <= side. */
  private addRow(plus: readonly number[], minus: readonly number[], side: number): void {
    const row = this.editable.addRow(-Infinity, side);
    for (const column of plus) this.editable.setCoefficient(row, column, 1);
    for (const column of minus) this.editable.setCoefficient(row, column, -1);
  }

  /** A gate for each of the two that says more than the column's own bound. */
  private addBounds(literal: number, column: number, lower: number, upper: number): void {
    const line = this.editable.columns.all[column];
    const add = (sign: number, least: number) => {
      this.gates.push({
        literal,
        signed: toSigned(column, sign),
        value: line.integer ? roundUp(least, Infinity) : least,
      });
    };
    if (lower > line.lower) add(1, lower);
    if (upper < line.upper) add(-1, 0 - upper);
  }
}
