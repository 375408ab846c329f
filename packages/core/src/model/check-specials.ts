/** Validation of ordered sets and indicators, in a `Model` and by name. */
import { refuse } from "./check-values";
import { ModelError } from "./errors";
import { LineFinder } from "./line-finder";
import { quote } from "./messages";
import type { Indicator, Model, OrderedSet } from "./problem";
import { describeUnknownKey, isRecord } from "./records";

type Fields = Record<string, unknown>;

function toFields(place: string, given: unknown, keys: readonly string[]): Fields {
  if (!isRecord(given)) return refuse(place, `an object with ${keys.join(", ")}`, given);
  const unknownKey = describeUnknownKey(given, keys);
  if (unknownKey) throw new ModelError(`${place} has an ${unknownKey}`);
  return given;
}

function toList(place: string, given: unknown): unknown[] {
  const isList = Array.isArray(given) || given instanceof Int32Array;
  return isList ? Array.from(given as ArrayLike<unknown>) : refuse(place, "an array", given);
}

export function describeSet({ name }: Pick<OrderedSet, "name">, index: number): string {
  return `set ${name === undefined ? index : quote(name)}`;
}

export function isBinaryColumn(model: Model, column: number): boolean {
  const { integer, columnLower, columnUpper } = model;
  return integer?.[column] === 1 && columnLower[column] >= 0 && columnUpper[column] <= 1;
}

export function toSets(model: Model, given: unknown): OrderedSet[] {
  const columns = LineFinder.of(model, "column");
  const names = new Set<unknown>();
  return toList("The model's sets", given).map((each, index) => {
    const {
      type,
      columns: members,
      name,
    } = toFields(`sets[${index}]`, each, ["type", "columns", "name"]);
    if (name !== undefined && typeof name !== "string")
      return refuse(`sets[${index}].name`, "a string", name);
    if (name !== undefined && names.size === names.add(name).size)
      throw new ModelError(`Two sets are named ${quote(name)}.`);
    const subject = describeSet({ name }, index);
    if (type !== 1 && type !== 2) return refuse(`The type of ${subject}`, "1 or 2", type);
    const found = new Set<number>();
    for (const member of toList(`The variables of ${subject}`, members)) {
      const column = columns.find(member);
      if (found.size === found.add(column).size)
        throw new ModelError(`The ${subject} holds ${columns.describe(column)} twice.`);
    }
    return { type, columns: [...found], ...(name !== undefined && { name }) };
  });
}

export function toNamedSets(model: Model, sets: Fields): OrderedSet[] {
  const listed = Object.entries(sets).map(([name, set]) => {
    const { type, variables } = toFields(`Set ${quote(name)}`, set, ["type", "variables"]);
    const names = toList(`The variables of set ${quote(name)}`, variables);
    return {
      type,
      name,
      columns: names.map((each) => toVariableName(`Each variable of set ${quote(name)}`, each)),
    };
  });
  return toSets(model, listed);
}

/** They come back in the order of their rows. */
export function toIndicators(model: Model, given: unknown): Indicator[] {
  const [columns, rows] = [LineFinder.of(model, "column"), LineFinder.of(model, "row")];
  const byRow = new Map<number, Indicator>();
  toList("The model's indicators", given).forEach((each, index) => {
    const fields = toFields(`indicators[${index}]`, each, ["row", "column", "value"]);
    const [row, column, { value }] = [rows.find(fields.row), columns.find(fields.column), fields];
    const subject = `indicator of ${rows.describe(row)}`;
    if (value !== 0 && value !== 1) refuse(`The value of the ${subject}`, "0 or 1", value);
    if (!isBinaryColumn(model, column))
      throw new ModelError(`The ${subject} is ${columns.describe(column)}, which is not binary.`);
    if (byRow.has(row)) throw new ModelError(`The ${subject} is given twice.`);
    byRow.set(row, { row, column, value });
  });
  return [...byRow.values()].sort((one, other) => one.row - other.row);
}

/** `given` holds each row that has one, with the `indicator` of its constraint. */
export function toNamedIndicators(model: Model, given: ReadonlyMap<number, unknown>): Indicator[] {
  const listed = [...given].map(([row, indicator]) => {
    const place = `The indicator of constraint ${quote(model.rowNames?.[row] ?? "")}`;
    const { variable, value = 1 } = toFields(place, indicator, ["variable", "value"]);
    return { row, column: toVariableName(`${place}: the variable`, variable), value };
  });
  return toIndicators(model, listed);
}

function toVariableName(place: string, given: unknown): string {
  return typeof given === "string" ? given : refuse(place, "a name", given);
}
