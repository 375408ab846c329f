/** From a draft to a `Model`. The user's variables and rows come first, in their order, and the helpers after them. */
import { ModelError } from "../model/errors";
import type { Indicator, NamedModel } from "../model/problem";
import { HELPER, KEEPS_LOWER, KEEPS_UPPER, RESTRICTS, RESTS_ON_BOUNDS } from "../model/roles";
import { transpose, type SparseMatrix } from "../sparse/matrix";
import type { Bounded } from "./comparison";
import { pushOf, type Draft } from "./draft";
import { Column } from "./expression";
import { Helper, type HelperRow } from "./helpers/helper";
import { Needs } from "./helpers/needs";
import { IN_MESSAGES, type LinearForm, type Unknown } from "./linear-form";
import { HelpedRow, PlainRow, type UsersRow } from "./row";

/** Each call gives new arrays. */
export function compile(draft: Draft): NamedModel {
  for (const relation of draft.loose) {
    throw new ModelError(
      `either(${relation.describe(IN_MESSAGES)}) has no effect until it is given to constraint or constraints.`,
    );
  }
  const { columns, rows, sense, objective } = draft;
  const helped = rows.filter((row) => row instanceof HelpedRow);
  const needs = new Needs();
  needs.add(pushOf(sense, objective));
  for (const { bounded } of helped) needs.add(bounded);
  // The two sides of a helper may share a row.
  const helperRows = new Map<HelperRow, Helper>();
  for (const [definition, helper] of needs.definitions) {
    for (const row of definition.rows) helperRows.set(row, helper);
  }

  const helpers = new Map<Helper, number>();
  const columnOf = (unknown: Unknown): number => {
    if (!(unknown instanceof Helper)) return unknown.index;
    if (!helpers.has(unknown)) helpers.set(unknown, columns.length + helpers.size);
    return helpers.get(unknown) as number;
  };
  objective.unknowns.forEach(columnOf);
  const allRows: (PlainRow | Bounded)[] = rows.map((row) =>
    row instanceof HelpedRow ? row.bounded : row,
  );
  for (const row of helperRows.keys()) allRows.push(row);
  const { byRow, rowLower, rowUpper } = packRows(allRows, columnOf);
  const columnCount = columns.length + helpers.size;
  const model: NamedModel = {
    sense,
    offset: objective.constant,
    cost: new Float64Array(columnCount),
    ...packColumns(columns, [...helpers.keys()]),
    rowLower,
    rowUpper,
    matrix: transpose(byRow, columnCount),
    ...packSpecials(draft, columnCount),
    ...nameLines(draft, helpers, helperRows),
  };
  objective.unknowns.forEach(
    (unknown, place) => (model.cost[columnOf(unknown)] = objective.factors[place]),
  );
  for (const { breaches, leeway } of helped) {
    for (const breach of breaches)
      model.cost[columnOf(breach)] = sense === "minimize" ? leeway.penalty : 0 - leeway.penalty;
  }
  if (helpers.size > 0) {
    const restsOn = [...needs.definitions.keys()].flatMap((definition) => definition.restsOn);
    const helperRoles = [...helperRows.keys()].map(({ role = 0 }) => HELPER | role);
    model.roles = {
      columns: keptBounds(restsOn, columnCount).fill(HELPER, columns.length),
      rows: Uint8Array.from([...rows.map(roleOf), ...helperRoles]),
    };
  }
  return model;
}

function packRows(
  rows: readonly (PlainRow | Bounded)[],
  columnOf: (unknown: Unknown) => number,
): { byRow: SparseMatrix } & Pick<NamedModel, "rowLower" | "rowUpper"> {
  const start = new Int32Array(rows.length + 1);
  rows.forEach((each, row) => {
    start[row + 1] =
      start[row] + (each instanceof PlainRow ? each.end - each.start : each.form.unknowns.length);
  });
  const [rowLower, rowUpper] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  rows.forEach((each, row) => {
    const constant = each instanceof PlainRow ? 0 : each.form.constant;
    rowLower[row] = each.lower - constant;
    rowUpper[row] = each.upper - constant;
  });
  return { byRow: { start, ...packEntries(rows, start, columnOf) }, rowLower, rowUpper };
}

function packEntries(
  rows: readonly (PlainRow | Bounded)[],
  start: Int32Array,
  columnOf: (unknown: Unknown) => number,
): Pick<SparseMatrix, "index" | "value"> {
  const count = start[rows.length];
  // Plain rows that were all added in their order already lie as they should.
  const isInPlace = (each: PlainRow | Bounded, row: number): each is PlainRow =>
    each instanceof PlainRow && each.start === start[row];
  if (rows.length > 0 && rows.every(isInPlace)) {
    const { index, value } = rows[0].terms;
    return { index: index.subarray(0, count), value: value.subarray(0, count) };
  }
  const [index, value] = [new Int32Array(count), new Float64Array(count)];
  rows.forEach((each, row) => {
    const isPlain = each instanceof PlainRow;
    index.set(
      isPlain ? each.terms.index.subarray(each.start, each.end) : each.form.unknowns.map(columnOf),
      start[row],
    );
    value.set(
      isPlain ? each.terms.value.subarray(each.start, each.end) : each.form.factors,
      start[row],
    );
  });
  return { index, value };
}

function packColumns(
  columns: readonly Column[],
  helpers: readonly Helper[],
): Pick<NamedModel, "columnLower" | "columnUpper" | "integer"> {
  const count = columns.length + helpers.length;
  const [columnLower, columnUpper] = [new Float64Array(count), new Float64Array(count)];
  const integer = new Uint8Array(count);
  for (let column = 0; column < count; column++) {
    const range =
      column < columns.length ? columns[column].range : helpers[column - columns.length];
    columnLower[column] = range.lower;
    columnUpper[column] = range.upper;
    integer[column] = +range.integer;
  }
  return { columnLower, columnUpper, ...(integer.includes(1) && { integer }) };
}

function packSpecials(
  { columns, rows, sets }: Draft,
  columnCount: number,
): Pick<NamedModel, "semiContinuous" | "sets" | "indicators"> {
  const specials: ReturnType<typeof packSpecials> = {};
  for (const { index, range } of columns) {
    if (range.semiContinuous) (specials.semiContinuous ??= new Uint8Array(columnCount))[index] = 1;
  }
  if (sets.size > 0)
    specials.sets = [...sets.values()].map((set) => ({ ...set, columns: [...set.columns] }));
  const indicators: Indicator[] = [];
  rows.forEach((each, row) => {
    const form = each instanceof HelpedRow ? each.leeway.indicator : undefined;
    if (form)
      indicators.push({ row, column: form.unknowns[0].index, value: form.constant === 0 ? 1 : 0 });
  });
  return indicators.length > 0 ? { ...specials, indicators } : specials;
}

/** A helper is named like `_abs7`, after its column, and its rows like `_abs7_12`. A row that a conflict can show says what it is. */
function nameLines(
  draft: Draft,
  helpers: ReadonlyMap<Helper, number>,
  helperRows: ReadonlyMap<HelperRow, Helper>,
): Pick<NamedModel, "columnNames" | "rowNames"> {
  const columnNames = draft.columns.map(({ name }) => name);
  const rowNames = draft.rows.map(({ name }) => name);
  if (helpers.size === 0) return { columnNames, rowNames };
  const [columnPrefix, rowPrefix] = [draft.columnNames.freePrefix(), draft.rowNames.freePrefix()];
  for (const [{ noun }, column] of helpers) columnNames.push(`${columnPrefix}${noun}${column}`);
  for (const [{ role }, helper] of helperRows) {
    const what = role === RESTRICTS ? "_range" : "";
    rowNames.push(
      `${rowPrefix}${helper.noun}${helpers.get(helper) ?? ""}${what}_${rowNames.length}`,
    );
  }
  return { columnNames, rowNames };
}

/** Helpers serve only the sides that a row has, and the big M of `onlyIf` only the row as it stands. */
function roleOf(row: UsersRow): number {
  if (
    !(row instanceof HelpedRow) ||
    !row.bounded.form.unknowns.some((each) => each instanceof Helper)
  )
    return 0;
  if (row.leeway.gate) return KEEPS_LOWER | KEEPS_UPPER | RESTS_ON_BOUNDS;
  const { lower, upper } = row.bounded;
  return (lower === -Infinity ? KEEPS_LOWER : 0) | (upper === Infinity ? KEEPS_UPPER : 0);
}

/** Marks the bounds from which the highest values of some forms were worked out. */
function keptBounds(restsOn: readonly LinearForm[], columnCount: number): Uint8Array {
  const roles = new Uint8Array(columnCount);
  const followed = new Map<Unknown, number>();
  const forms = new Set(restsOn);
  for (const { unknowns, factors } of forms) {
    unknowns.forEach((unknown, place) => {
      const side = factors[place] > 0 ? KEEPS_UPPER : KEEPS_LOWER;
      const sides = followed.get(unknown) ?? 0;
      if (sides & side) return;
      followed.set(unknown, sides | side);
      if (unknown instanceof Column) roles[unknown.index] |= side;
      if (unknown instanceof Helper)
        for (const form of unknown.limitedBy?.(Math.sign(factors[place])) ?? []) forms.add(form);
    });
  }
  return roles;
}
