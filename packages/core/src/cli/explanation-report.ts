/** Ranges, conflicts and loosenings for people to read. */
import type { Conflict } from "../analysis/conflict-finding";
import type { Loosening } from "../analysis/loosening";
import type { Range, Sensitivity, Uniqueness } from "../analysis/sensitivity";
import { BASIC } from "../model/basis";
import { printable } from "../model/messages";
import type { NamedModel } from "../model/problem";
import { transpose } from "../sparse/matrix";
import type { Explanation } from "./explain";
import { formatCount, formatNumber, formatTable, MOST_LINES } from "./format";

const MOST_TERMS = 12;

/** One paragraph each. `all` shortens nothing. */
export function describeExplanation(
  model: NamedModel,
  { sensitivity, conflict, loosening }: Explanation,
  all = false,
): string[] {
  return [
    ...(sensitivity ? describeSensitivity(model, sensitivity, all) : []),
    ...(conflict?.status === "infeasible" ? describeConflict(model, conflict, all) : []),
    ...(loosening ? describeLoosening(loosening, all) : []),
  ];
}

function describeSensitivity(
  model: NamedModel,
  found: Sensitivity<NamedModel>,
  all: boolean,
): string[] {
  const { variables, constraints, basis } = found;
  const line = (cells: string[], now: number, { from, to }: Range) => [
    ...cells,
    ...[now, from, to].map((value) => (Number.isNaN(value) ? "?" : formatNumber(value))),
  ];
  const costs = model.columnNames.map((name, column) =>
    line([name], model.cost[column], variables[name].cost),
  );
  const bounds = (name: string, min: number, max: number, ranges: Record<"min" | "max", Range>) =>
    min === max
      ? [line([name, "equal"], min, ranges.min)]
      : [
          ...(min > -Infinity ? [line([name, "min"], min, ranges.min)] : []),
          ...(max < Infinity ? [line([name, "max"], max, ranges.max)] : []),
        ];
  const rowBounds = model.rowNames.flatMap((name, row) =>
    bounds(name, model.rowLower[row], model.rowUpper[row], constraints[name]),
  );
  // A basic variable's bounds can simply move as far as its value.
  const columnBounds = model.columnNames.flatMap((name, column) =>
    basis.columns[column] === BASIC && !all
      ? []
      : bounds(name, model.columnLower[column], model.columnUpper[column], variables[name]),
  );
  const unfinished =
    found.status === "complete" ? "" : ` The analysis is ${found.status}, so some are unknown.`;
  return [
    `The basis stays optimal while any one of these stays within its range.${unfinished}`,
    ...table(["Variable", "Cost", "From", "To"], costs, all),
    ...table(["Constraint", "Bound", "Now", "From", "To"], rowBounds, all),
    ...table(["Variable", "Bound", "Now", "From", "To"], columnBounds, all),
    `Values     ${describeUniqueness(found.primal)}\nDuals      ${describeUniqueness(found.dual)}`,
  ];
}

function describeUniqueness({ unique, degenerate }: Uniqueness): string {
  const verdict =
    unique === undefined ? "uniqueness not decided" : unique ? "unique" : "not unique";
  return degenerate ? `${verdict}, degenerate` : verdict;
}

function describeConflict(model: NamedModel, conflict: Conflict, all: boolean): string[] {
  const { rows, lowerBounds, upperBounds, sets = [], minimal, bySearch } = conflict;
  const conditions = new Map(
    model.indicators?.map((each) => [
      each.row,
      `${model.columnNames[each.column]} = ${each.value} -> `,
    ]),
  );
  const orZero = (column: number) => (model.semiContinuous?.[column] ? " or 0" : "");
  const { start, index, value } = transpose(model.matrix, model.rowNames.length);
  const term = (entry: number) => {
    const size = Math.abs(value[entry]);
    const factor = size === 1 ? "" : `${formatNumber(size)} `;
    return `${value[entry] < 0 ? "-" : "+"} ${factor}${model.columnNames[index[entry]]}`;
  };
  const sumOf = (row: number) => {
    const count = start[row + 1] - start[row];
    const terms = Array.from({ length: all ? count : Math.min(count, MOST_TERMS) }, (_, place) =>
      term(start[row] + place),
    );
    if (terms.length < count) terms.push(`+ … (${formatCount(count - terms.length, "more term")})`);
    return terms.join(" ").replace(/^\+ /, "") || "0";
  };
  const lines = [
    ...rows.map(
      (row) =>
        `${model.rowNames[row]}: ${conditions.get(row) ?? ""}${bounded(sumOf(row), model.rowLower[row], model.rowUpper[row])}`,
    ),
    ...(model.sets ?? [])
      .filter((_, set) => sets.includes(set))
      .map(
        ({ name = "", type, columns }) =>
          `${name}: S${type} of ${columns.map((column) => model.columnNames[column]).join(", ")}`,
      ),
    ...lowerBounds.map(
      (column) =>
        bounded(model.columnNames[column], model.columnLower[column], Infinity) + orZero(column),
    ),
    ...upperBounds.map(
      (column) =>
        bounded(model.columnNames[column], -Infinity, model.columnUpper[column]) + orZero(column),
    ),
  ];
  const size = `${formatCount(rows.length + sets.length, "constraint")} and ${formatCount(lowerBounds.length + upperBounds.length, "bound")}`;
  const claim = minimal
    ? "Without any one member, the rest can."
    : "The search did not finish, so fewer may already conflict.";
  return [
    `This set of ${size} cannot hold${bySearch ? " in whole numbers, by search" : ""}. ${claim}`,
    shorten(lines, all, (shown) => shown.map((line) => `  ${printable(line)}`).join("\n")),
  ];
}

function bounded(sum: string, min: number, max: number): string {
  if (min === max) return `${sum} = ${formatNumber(min)}`;
  if (max === Infinity) return `${sum} >= ${formatNumber(min)}`;
  return `${min > -Infinity ? `${formatNumber(min)} <= ` : ""}${sum} <= ${formatNumber(max)}`;
}

function describeLoosening(loosening: Loosening<NamedModel>, all: boolean): string[] {
  if (loosening.status === "infeasible")
    return ["No loosening of the constraints makes the model feasible."];
  if (loosening.status !== "optimal") return [`The search for a loosening is ${loosening.status}.`];
  const changes = loosening.changes.map(({ name = "", bound, from, to }) => [
    name,
    bound,
    formatNumber(from),
    formatNumber(to),
  ]);
  return [
    `The least loosening that makes the model feasible moves these bounds by ${formatNumber(loosening.total)} in all.${loosening.bySearch ? " That it is the least rests on the search." : ""}`,
    ...table(["Constraint", "Bound", "From", "To"], changes, all),
  ];
}

function table(headings: string[], lines: string[][], all: boolean): string[] {
  return lines.length === 0
    ? []
    : [shorten(lines, all, (shown) => formatTable([headings, ...shown]))];
}

function shorten<Line>(lines: Line[], all: boolean, format: (shown: Line[]) => string): string {
  if (all || lines.length <= MOST_LINES) return format(lines);
  const hidden = formatCount(lines.length - MOST_LINES, "more line");
  return `${format(lines.slice(0, MOST_LINES))}\n… and ${hidden}. --all lists them.`;
}
