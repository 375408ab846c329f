/** Values of the variables, as a user gives them. */
import { FINITE, isFiniteNumber, refuse } from "./check-values";
import { isList } from "./copy-data";
import { LineFinder } from "./line-finder";
import type { Model } from "./problem";
import { isRecord, unstringify } from "./records";

/** A result or an incumbent, a vector, or values by name, as an object or as `[name or index, value]` pairs. */
export type Point =
  | { readonly status: string }
  | { readonly x: ArrayLike<number> }
  | ArrayLike<number>
  | Readonly<Record<string, number>>
  | Iterable<readonly [string | number, number]>;

/** With NaN where no value is given. Undefined for a result without a point. */
export function readPoint(model: Model, place: string, given: unknown): Float64Array | undefined {
  const columns = LineFinder.of(model, "column");
  const values = new Float64Array(columns.count).fill(NaN);
  const set = (column: number, value: unknown) => {
    if (!isFiniteNumber(value))
      refuse(`${place}: the value of ${columns.describe(column)}`, FINITE, value);
    values[column] = value;
  };
  // A variable may be called "status" or "x", but then its value is a number.
  const isResult =
    isRecord(given) && (typeof given.status === "string" || typeof given.x === "object");
  if (isResult && given.x === undefined) return undefined;
  if (isResult && isRecord(given.variables) && model.columnNames) {
    // The result may be of an earlier form of the model, so a name that has gone is no slip.
    for (const [name, entry] of Object.entries(given.variables)) {
      const column = columns.indexOfName(name);
      if (column !== undefined) set(column, isRecord(entry) ? entry.value : entry);
    }
    if (columns.count > 0 && values.every(Number.isNaN))
      refuse(place, "a result with some of this problem's variables", given);
    return values;
  }
  const listed = isResult ? unstringify(given.x) : given;
  const isVector = Array.isArray(listed) ? !listed.every(Array.isArray) : isList(listed);
  if (!isVector) {
    for (const [column, value] of columns.readTable(place, listed)) set(column, value);
    return values;
  }
  const vector = Array.from(listed as ArrayLike<unknown>);
  if (vector.length !== columns.count)
    refuse(`${place}: the length`, String(columns.count), vector.length);
  vector.forEach((value, column) => {
    if (!Number.isNaN(value)) set(column, value);
  });
  return values;
}
