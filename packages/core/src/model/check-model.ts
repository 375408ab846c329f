/** Validation of a problem given as a `Model`. */
import type { SparseMatrix } from "../sparse/matrix";
import { toIndicators, toSets } from "./check-specials";
import {
  FINITE,
  LOWER_BOUND,
  UPPER_BOUND,
  refuse,
  toName,
  toOffset,
  toSense,
} from "./check-values";
import { isList } from "./copy-data";
import { ModelError } from "./errors";
import { toTieBreakers } from "./line-finder";
import { quote } from "./messages";
import type { Model } from "./problem";
import { describeUnknownKey, isRecord } from "./records";
import { describeReference, referTo, type Reference } from "./reference";
import { ALL_ROLES } from "./roles";

export const MODEL_KEYS: readonly (keyof Model)[] = [
  "sense",
  "offset",
  "cost",
  "columnLower",
  "columnUpper",
  "rowLower",
  "rowUpper",
  "matrix",
  "integer",
  "semiContinuous",
  "sets",
  "indicators",
  "tieBreakers",
  "name",
  "columnNames",
  "rowNames",
  "roles",
];
const MATRIX_KEYS = ["start", "index", "value"];

/** Returns a valid model. It shares the given arrays where they have the right type. */
export function checkModel(given: Record<string, unknown>): Model {
  const unknownKey = describeUnknownKey(given, MODEL_KEYS);
  if (unknownKey) throw new ModelError(`The model has an ${unknownKey}`);
  const cost = toDoubles("cost", given.cost);
  const rowLower = toDoubles("rowLower", given.rowLower);
  const model: Model = {
    sense: toSense(given.sense),
    offset: toOffset(given.offset),
    cost,
    columnLower: toDoubles("columnLower", given.columnLower),
    columnUpper: toDoubles("columnUpper", given.columnUpper),
    rowLower,
    rowUpper: toDoubles("rowUpper", given.rowUpper),
    matrix: toMatrix(given.matrix),
  };
  const { integer, semiContinuous, name, columnNames, rowNames } = given;
  if (integer !== undefined) model.integer = toFlags("integer", integer);
  if (semiContinuous !== undefined)
    model.semiContinuous = toFlags("semiContinuous", semiContinuous);
  if (name !== undefined) model.name = toName(name);
  if (columnNames !== undefined) model.columnNames = toNames("columnNames", columnNames);
  if (rowNames !== undefined) model.rowNames = toNames("rowNames", rowNames);
  if (given.roles !== undefined) model.roles = toRoles(given.roles);
  checkLengths(model);
  for (let column = 0; column < cost.length; column++) {
    if (!Number.isFinite(cost[column])) {
      refuse(`The cost of ${place(model, "column", column)}`, FINITE, cost[column]);
    }
  }
  checkBounds(model, "column", model.columnLower, model.columnUpper);
  checkBounds(model, "row", rowLower, model.rowUpper);
  checkStarts(model);
  checkEntries(model);
  if (given.sets !== undefined) model.sets = toSets(model, given.sets);
  if (given.indicators !== undefined) model.indicators = toIndicators(model, given.indicators);
  if (given.tieBreakers !== undefined) model.tieBreakers = toTieBreakers(model, given.tieBreakers);
  return model;
}

function place(model: Model, kind: Reference["kind"], index: number): string {
  return describeReference(referTo(model, kind, index));
}

function toNumbers(field: string, given: unknown, expected: string): number[] {
  if (!isList(given)) {
    return refuse(`The model's ${field}`, expected, given);
  }
  return Array.from(given, (value, index) =>
    typeof value === "number" ? value : refuse(`${field}[${index}]`, "a number", value),
  );
}

function toDoubles(field: string, given: unknown): Float64Array {
  // Behind a Proxy it is no view, and would be slow and impossible to send.
  if (ArrayBuffer.isView(given) && given instanceof Float64Array) return given;
  return Float64Array.from(toNumbers(field, given, "a Float64Array"));
}

function toIndices(field: string, given: unknown): Int32Array {
  if (ArrayBuffer.isView(given) && given instanceof Int32Array) return given;
  return Int32Array.from(toNumbers(field, given, "an Int32Array"), (value, index) =>
    value === (value | 0) ? value : refuse(`${field}[${index}]`, "a 32-bit integer", value),
  );
}

function toFlags(field: string, given: unknown): Uint8Array {
  const flags =
    ArrayBuffer.isView(given) && given instanceof Uint8Array
      ? given
      : toNumbers(field, given, "a Uint8Array");
  const wrong = flags.findIndex((flag) => flag !== 0 && flag !== 1);
  if (wrong >= 0) refuse(`${field}[${wrong}]`, "0 or 1", flags[wrong]);
  return flags instanceof Uint8Array ? flags : Uint8Array.from(flags);
}

function toRoles(given: unknown): Model["roles"] {
  if (!isRecord(given)) return refuse("The model's roles", "those that a builder gave it", given);
  const [columns, rows] = ["columns", "rows"].map((part) =>
    Uint8Array.from(toNumbers(`roles.${part}`, given[part], "a Uint8Array"), (role, index) =>
      role === (role & ALL_ROLES) ? role : refuse(`roles.${part}[${index}]`, "a builder's", role),
    ),
  );
  return { columns, rows };
}

function toMatrix(given: unknown): SparseMatrix {
  if (!isRecord(given)) return refuse("The model's matrix", "{ start, index, value }", given);
  const unknownKey = describeUnknownKey(given, MATRIX_KEYS);
  if (unknownKey) throw new ModelError(`The model's matrix has an ${unknownKey}`);
  return {
    start: toIndices("matrix.start", given.start),
    index: toIndices("matrix.index", given.index),
    value: toDoubles("matrix.value", given.value),
  };
}

function toNames(field: string, given: unknown): readonly string[] {
  if (!Array.isArray(given)) return refuse(`The model's ${field}`, "an array of strings", given);
  const seen = new Set<string>();
  for (let index = 0; index < given.length; index++) {
    const name: unknown = given[index];
    if (typeof name !== "string") refuse(`${field}[${index}]`, "a string", name);
    if (seen.add(name).size === index) {
      const first = given.indexOf(name);
      throw new ModelError(`${field} holds ${quote(name)} twice, at ${first} and ${index}.`);
    }
  }
  return given as string[];
}

function checkLengths(model: Model): void {
  const columns = model.cost.length;
  const rows = model.rowLower.length;
  checkLength("columnLower", model.columnLower, columns, "that of cost");
  checkLength("columnUpper", model.columnUpper, columns, "that of cost");
  checkLength("integer", model.integer, columns, "that of cost");
  checkLength("semiContinuous", model.semiContinuous, columns, "that of cost");
  checkLength("columnNames", model.columnNames, columns, "that of cost");
  checkLength("rowUpper", model.rowUpper, rows, "that of rowLower");
  checkLength("rowNames", model.rowNames, rows, "that of rowLower");
  checkLength("roles.columns", model.roles?.columns, columns, "that of cost");
  checkLength("roles.rows", model.roles?.rows, rows, "that of rowLower");
  const { start, index, value } = model.matrix;
  checkLength("matrix.start", start, columns + 1, "one more than that of cost");
  checkLength("matrix.index", index, start[columns], "the last of matrix.start");
  checkLength("matrix.value", value, index.length, "that of matrix.index");
}

function checkLength(
  field: string,
  array: ArrayLike<unknown> | undefined,
  length: number,
  reason: string,
): void {
  if (array && array.length !== length) {
    refuse(`The length of ${field}`, `${length}, ${reason}`, array.length);
  }
}

function checkBounds(
  model: Model,
  kind: Reference["kind"],
  lower: Float64Array,
  upper: Float64Array,
): void {
  for (let index = 0; index < lower.length; index++) {
    if (!(lower[index] < Infinity)) {
      refuse(`The lower bound of ${place(model, kind, index)}`, LOWER_BOUND, lower[index]);
    }
    if (!(upper[index] > -Infinity)) {
      refuse(`The upper bound of ${place(model, kind, index)}`, UPPER_BOUND, upper[index]);
    }
  }
}

function checkStarts(model: Model): void {
  const { start } = model.matrix;
  if (start[0] !== 0) refuse("matrix.start[0]", "0", start[0]);
  for (let column = 0; column + 1 < start.length; column++) {
    if (start[column + 1] < start[column]) {
      throw new ModelError(
        `matrix.start falls from ${start[column]} to ${start[column + 1]} at ${place(model, "column", column)}.`,
      );
    }
  }
}

function checkEntries(model: Model): void {
  const { start, index, value } = model.matrix;
  const rows = model.rowLower.length;
  // For each row, 1 + the last column that had an entry in it.
  const lastSeen = new Int32Array(rows);
  for (let column = 0; column + 1 < start.length; column++) {
    const end = start[column + 1];
    for (let entry = start[column]; entry < end; entry++) {
      const row = index[entry];
      if (row < 0 || row >= rows) {
        throw new ModelError(
          `An entry of ${place(model, "column", column)} is in row ${row}, out of range for a model of ${rows} rows.`,
        );
      }
      if (lastSeen[row] > column || !Number.isFinite(value[entry])) {
        const where = `The coefficient of ${place(model, "column", column)} in ${place(model, "row", row)}`;
        if (lastSeen[row] > column) throw new ModelError(`${where} is given twice.`);
        refuse(where, FINITE, value[entry]);
      }
      lastSeen[row] = column + 1;
    }
  }
}
