/**
 * Some of a model's rows and column bounds, as a model with no objective. A *member* is a row, one
 * bound of a column, or an ordered set. Members that have been dropped are bounds made infinite and sets made empty, so
 * every number stays.
 */
import { columnSums } from "../certificate/products";
import { ROUNDING } from "../certificate/tolerances";
import type { Model } from "../model/problem";
import { HELPER, RESTRICTS, roleOf } from "../model/roles";
import { pick } from "../numeric/pick";

export interface Member {
  kind: "rows" | "lowerBounds" | "upperBounds" | "sets";
  index: number;
}

/** A builder's helpers only say what `abs` or a penalty means, so their rows and bounds are never dropped nor shown. */
function isDefinition(system: Model, { kind, index }: Member): boolean {
  if (kind === "sets") return false;
  const role = roleOf(system, kind === "rows" ? "row" : "column", index);
  return (role & (HELPER | RESTRICTS)) === HELPER;
}

export function withoutObjective(model: Model): Model {
  const { columnLower, columnUpper, rowLower, rowUpper, matrix, roles } = model;
  const cost = new Float64Array(columnLower.length);
  return {
    sense: "minimize",
    offset: 0,
    cost,
    columnLower,
    columnUpper,
    rowLower,
    rowUpper,
    matrix,
    roles,
  };
}

export function hasMember(system: Model, { kind, index }: Member): boolean {
  if (kind === "sets") return !!system.sets?.[index].columns.length;
  if (kind === "lowerBounds") return system.columnLower[index] > -Infinity;
  if (kind === "upperBounds") return system.columnUpper[index] < Infinity;
  return system.rowLower[index] > -Infinity || system.rowUpper[index] < Infinity;
}

/** The rows come first. A builder's definitions are left out. */
export function membersOf(system: Model): Member[] {
  const listOf = (kind: Member["kind"], { length }: ArrayLike<unknown>) =>
    Array.from({ length }, (_, index) => ({ kind, index }));
  return [
    ...listOf("rows", system.rowLower),
    ...listOf("sets", system.sets ?? []),
    ...listOf("lowerBounds", system.cost),
    ...listOf("upperBounds", system.cost),
  ].filter((member) => hasMember(system, member) && !isDefinition(system, member));
}

export function without(system: Model, members: readonly Member[]): Model {
  const rest = { ...system };
  const open = (field: `${"column" | "row"}${"Lower" | "Upper"}`, index: number) => {
    if (rest[field] === system[field]) rest[field] = system[field].slice();
    rest[field][index] = field.endsWith("Lower") ? -Infinity : Infinity;
  };
  const emptied = new Set<number>();
  for (const { kind, index } of members) {
    if (kind === "sets") emptied.add(index);
    else if (kind === "rows")
      for (const field of ["rowLower", "rowUpper"] as const) open(field, index);
    else open(kind === "lowerBounds" ? "columnLower" : "columnUpper", index);
  }
  rest.sets &&= rest.sets.map((set, index) => (emptied.has(index) ? { ...set, columns: [] } : set));
  return rest;
}

/** Keeps only the members that a Farkas proof uses, and the definitions. */
export function usedBy(system: Model, farkas: Float64Array): Model {
  const { sum, size } = columnSums(system, farkas);
  const presses = (index: number, sign: number) =>
    sign * sum[index] > ROUNDING * size[index] ||
    isDefinition(system, { kind: "lowerBounds", index });
  const isUsed = (index: number) =>
    farkas[index] !== 0 || isDefinition(system, { kind: "rows", index });
  return {
    ...system,
    columnLower: system.columnLower.map((bound, column) =>
      presses(column, -1) ? bound : -Infinity,
    ),
    columnUpper: system.columnUpper.map((bound, column) => (presses(column, 1) ? bound : Infinity)),
    rowLower: system.rowLower.map((bound, row) => (isUsed(row) ? bound : -Infinity)),
    rowUpper: system.rowUpper.map((bound, row) => (isUsed(row) ? bound : Infinity)),
  };
}

/** A system cut down to its member rows and the columns in them, with their former indices. */
export interface Compacted {
  system: Model;
  rows: number[];
  columns: number[];
}

export function compact(whole: Model): Compacted {
  const rows = [...whole.rowLower.keys()].filter((index) =>
    hasMember(whole, { kind: "rows", index }),
  );
  const newRows = new Map(rows.map((row, place) => [row, place]));
  const columns: number[] = [];
  const start = [0];
  const index: number[] = [];
  const value: number[] = [];
  const { matrix, roles } = whole;
  for (let column = 0; column < whole.cost.length; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const row = newRows.get(matrix.index[entry]);
      if (row === undefined) continue;
      index.push(row);
      value.push(matrix.value[entry]);
    }
    if (index.length === start[columns.length]) continue;
    columns.push(column);
    start.push(index.length);
  }
  const system = {
    ...whole,
    cost: pick(whole.cost, columns),
    columnLower: pick(whole.columnLower, columns),
    columnUpper: pick(whole.columnUpper, columns),
    rowLower: pick(whole.rowLower, rows),
    rowUpper: pick(whole.rowUpper, rows),
    matrix: {
      start: new Int32Array(start),
      index: new Int32Array(index),
      value: new Float64Array(value),
    },
    roles: roles && {
      columns: Uint8Array.from(columns, (column) => roles.columns[column]),
      rows: Uint8Array.from(rows, (row) => roles.rows[row]),
    },
  };
  return { system, rows, columns };
}
