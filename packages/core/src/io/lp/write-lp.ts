/** The CPLEX LP format, in the subset that other solvers read too. */
import type { NamedModel } from "../../model/problem";
import { transpose } from "../../sparse/matrix";
import { hasLargeBounds, LARGE_BOUNDS_NOTE } from "../large-bounds";
import {
  toWrittenNames,
  toWrittenTitle,
  type Manner,
  type NameRules,
  type WrittenNames,
} from "../written-names";
import { RANGE_NOTE } from "./constraints";
import { spellsKeyword } from "./keywords";
import { describeNameFault } from "./names";

const LINE_WIDTH = 100;

const LP_NAMES: NameRules = {
  format: "the LP format",
  forbidden: /[^\p{L}\p{M}\p{Nd}_!"#$%&(),.;?@`'{|}~]/gu,
  unportable: /[^\0-\x7f]/gu,
  // HiGHS reads the start of "inflow" or "nancy" as a number. Two names in a row could spell a keyword.
  canStand: (name) =>
    !/^(?:[\d.]|inf|nan|(?:free|subject|such|lazy|user)$)/i.test(name) &&
    !spellsKeyword(name) &&
    !describeNameFault(name),
};

export function writeLp(model: NamedModel, manner: Manner): string {
  const names = toWrittenNames(model, LP_NAMES, manner);
  const { columns } = names;
  const title = toWrittenTitle(model, manner.warn);
  // Every column is listed, with a cost of 0 if need be: the first mention fixes its place.
  const costs = columns.map((name, column) => term(model.cost[column], name));
  const bounds = columns.flatMap((name, column) => writeBound(model, column, name));
  const integers = columns.filter((_, column) => model.integer?.[column]);
  const semiContinuous = columns.filter((_, column) => model.semiContinuous?.[column]);
  const sets = (model.sets ?? []).map(({ type, columns: members }, set) =>
    wrap([
      `${names.sets[set]}:`,
      `S${type}::`,
      ...members.map((column, place) => `${columns[column]}:${place + 1}`),
    ]),
  );
  return [
    hasLargeBounds(model) ? [`\\ ${LARGE_BOUNDS_NOTE}`] : [],
    manner.notes.map((note) => `\\ ${note}`),
    title ? [`\\Problem name: ${title}`] : [],
    model.sense === "maximize" ? "Maximize" : "Minimize",
    wrap([`${names.spareRows.claim("obj")}:`, ...costs]),
    "Subject To",
    writeConstraints(model, names),
    bounds.length > 0 ? ["Bounds", ...bounds] : [],
    integers.length > 0 ? ["General", wrap(integers)] : [],
    semiContinuous.length > 0 ? ["Semi-Continuous", wrap(semiContinuous)] : [],
    sets.length > 0 ? ["SOS", ...sets] : [],
    "End\n",
  ]
    .flat()
    .join("\n");
}

function term(coefficient: number, name: string): string {
  const sign = coefficient < 0 ? "-" : "+";
  const size = Math.abs(coefficient);
  return size === 1 ? `${sign} ${name}` : `${sign} ${size} ${name}`;
}

function spell(bound: number): string {
  if (Number.isFinite(bound)) return String(bound);
  return bound < 0 ? "-inf" : "+inf";
}

/** Joins pieces into indented lines. */
function wrap(pieces: string[]): string {
  const lines: string[] = [];
  let line = "";
  for (const piece of pieces) {
    if (line !== "" && line.length + piece.length >= LINE_WIDTH) {
      lines.push(line);
      line = "  ";
    }
    line += ` ${piece}`;
  }
  return [...lines, line].join("\n");
}

function writeConstraints(model: NamedModel, { columns, rows, spareRows }: WrittenNames): string[] {
  const { start, index, value } = transpose(model.matrix, rows.length);
  const isExact = hasLargeBounds(model);
  const conditions = new Map(
    model.indicators?.map((each) => [each.row, `${columns[each.column]} = ${each.value} ->`]),
  );
  return rows.flatMap((name, row) => {
    const terms: string[] = [];
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      terms.push(term(value[entry], columns[index[entry]]));
    }
    if (terms.length === 0) terms.push(term(0, columns[0]));
    const condition = conditions.get(row);
    if (condition) terms.unshift(condition);
    const write = (label: string, comparison: string, side: number) =>
      wrap([`${label}:`, ...terms, `${comparison} ${spell(side)}`]);
    const lower = model.rowLower[row];
    const upper = model.rowUpper[row];
    if (lower === upper) return write(name, "=", lower);
    // glpsol takes no infinity as a side.
    if (upper === Infinity) return write(name, ">=", lower > -Infinity || isExact ? lower : -1e30);
    if (lower === -Infinity) return write(name, "<=", upper);
    const upperName = spareRows.claim(`${name}_max`);
    return [write(name, ">=", lower), ` \\ ${RANGE_NOTE}`, write(upperName, "<=", upper)];
  });
}

function writeBound(model: NamedModel, column: number, name: string): string[] {
  const lower = model.columnLower[column];
  const upper = model.columnUpper[column];
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${spell(lower)} <= ${name} <= ${upper}`];
  if (lower === -Infinity) return [` ${name} free`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}
