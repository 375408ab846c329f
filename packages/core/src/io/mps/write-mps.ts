/** Free MPS, laid out in the columns of fixed MPS wherever names and numbers fit. */
import { ModelError } from "../../model/errors";
import { quote } from "../../model/messages";
import type { NamedModel } from "../../model/problem";
import { addSpellings } from "../decimal";
import { hasLargeBounds, isLarge, LARGE_BOUNDS_NOTE } from "../large-bounds";
import { UniqueNames } from "../unique-names";
import { toWrittenNames, toWrittenTitle, type Manner, type NameRules } from "../written-names";

const MPS_NAMES: NameRules = {
  format: "MPS",
  forbidden: /[\s\p{Cc}\p{Cs}\u200b\u202a-\u202e\u2066-\u2069]/gu,
  unportable: /(?!)/g,
  // These begin a comment or mark integers, or HiGHS takes them for a section even when indented.
  canStand: (name) =>
    !/^[$*]|^['"]?MARKER['"]?$|^(?:NAME|OBJSENSE|[QC]SECTION|QCMATRIX)$/i.test(name),
};

export function writeMps(model: NamedModel, manner: Manner): string {
  const { columns, rows, sets, spareRows } = toWrittenNames(model, MPS_NAMES, manner);
  const objective = spareRows.claim("obj");
  const sides = rows.map((_, row) => toSides(model, row));
  // HiGHS takes a set's name that is also a row's or a column's to be missing.
  const rightSideSet = spareRows.claim("RHS");
  const rangeSet = spareRows.claim("RNG");
  const boundSet = new UniqueNames(new Set(columns)).claim("BND");

  const isExact = hasLargeBounds(model) || sides.some(({ range }) => isLarge(Number(range)));
  const infinity = isExact ? "Infinity" : "1e30";

  const rightSides: string[] = [];
  const ranges: string[] = [];
  sides.forEach(({ side, range }, row) => {
    if (side !== 0)
      rightSides.push(line("", rightSideSet, rows[row], side < Infinity ? side : infinity));
    if (range) ranges.push(line("", rangeSet, rows[row], range));
  });
  const bounds = columns.flatMap((name, column) =>
    toBoundEntries(model, column, infinity).map(([type, value]) =>
      line(type, boundSet, name, value),
    ),
  );
  const indicators = (model.indicators ?? []).map(({ row, column, value }) =>
    line("IF", rows[row], columns[column], value),
  );
  return [
    isExact ? [`* ${LARGE_BOUNDS_NOTE}`] : [],
    manner.notes.map((note) => `* ${note}`),
    `NAME          ${toWrittenTitle(model, manner.warn)}`.trimEnd(),
    model.sense === "maximize" ? ["OBJSENSE", "    MAX"] : [],
    "ROWS",
    line("N", objective),
    sides.map(({ type }, row) => line(type, rows[row])),
    "COLUMNS",
    writeColumns(model, columns, rows, objective),
    "RHS",
    rightSides,
    ranges.length > 0 ? ["RANGES", ...ranges] : [],
    bounds.length > 0 ? ["BOUNDS", ...bounds] : [],
    sets.length > 0 ? ["SOS", ...writeSets(model, columns, sets)] : [],
    indicators.length > 0 ? ["INDICATORS", ...indicators] : [],
    "ENDATA\n",
  ]
    .flat()
    .join("\n");
}

function line(type: string, first: string, second = "", value: number | string = ""): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value}`.trimEnd();
}

/** A row without bounds is an L row up to infinity, since readers drop a second N row. */
function toSides(model: NamedModel, row: number): { type: string; side: number; range?: string } {
  const lower = model.rowLower[row];
  const upper = model.rowUpper[row];
  if (lower > upper) {
    const name = quote(model.rowNames[row]);
    throw new ModelError(
      `MPS cannot hold constraint ${name}, whose min exceeds its max. Write LP or JSON.`,
    );
  }
  if (lower === upper) return { type: "E", side: lower };
  if (lower === -Infinity) return { type: "L", side: upper };
  if (upper === Infinity) return { type: "G", side: lower };
  // The smaller side is stated, so that a reader that adds in binary loses little of either.
  const range = spellRange(lower, upper);
  return -lower > upper ? { type: "L", side: upper, range } : { type: "G", side: lower, range };
}

/** The exact difference of the two decimals, so that adding it to either gives the other. */
function spellRange(lower: number, upper: number): string {
  const exact = addSpellings(String(upper), String(-lower));
  const rounded = Number(exact);
  const isShort = rounded < Infinity && addSpellings(exact, String(-rounded)).startsWith("0e");
  return isShort ? String(rounded) : exact;
}

function writeColumns(
  model: NamedModel,
  columns: string[],
  rows: string[],
  objective: string,
): string[] {
  const { start, index, value } = model.matrix;
  const marker = (kind: string) => line("", "MARKER", "'MARKER'", `${" ".repeat(15)}'${kind}'`);
  const lines: string[] = [];
  columns.forEach((name, column) => {
    const { integer, cost } = model;
    if (integer?.[column] && !integer[column - 1]) lines.push(marker("INTORG"));
    // A column exists only through its entries.
    if (cost[column] !== 0 || start[column] === start[column + 1]) {
      lines.push(line("", name, objective, cost[column]));
    }
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      lines.push(line("", name, rows[index[entry]], value[entry]));
    }
    if (integer?.[column] && !integer[column + 1]) lines.push(marker("INTEND"));
  });
  return lines;
}

function writeSets({ sets = [] }: NamedModel, columns: string[], names: string[]): string[] {
  return sets.flatMap(({ type, columns: members }, set) => [
    line(`S${type}`, "SOS", names[set]),
    ...members.map((column, place) => line("", columns[column], String(place + 1))),
  ]);
}

type BoundEntry = [type: string, value?: number | string];

/** States every bound whose default differs from one solver to the next. */
function toBoundEntries(model: NamedModel, column: number, infinity: string): BoundEntry[] {
  const lower = model.columnLower[column];
  const upper = model.columnUpper[column];
  if (model.semiContinuous?.[column]) {
    // Some readers take the value 0 for none.
    const most: BoundEntry[] =
      upper === 0
        ? [
            ["SC", 1],
            ["UP", 0],
          ]
        : [["SC", upper < Infinity ? upper : infinity]];
    return [lower > -Infinity ? ["LO", lower] : ["MI"], ...most];
  }
  if (lower === upper) return [["FX", lower]];
  if (lower === -Infinity) return upper === Infinity ? [["FR"]] : [["MI"], ["UP", upper]];
  const entries: BoundEntry[] = lower !== 0 || upper < 0 ? [["LO", lower]] : [];
  if (upper < Infinity) entries.push(["UP", upper]);
  else if (model.integer?.[column]) entries.push(["PL"]);
  return entries;
}
