/**
 * What other solvers need in a file, though the model does not have it. cbc, glpsol and highs read an objective's constant in
 * three ways, and all alike if it is the cost of a last column that is fixed at 1. glpsol reads no LP file without a column
 * and a row. A comment at the head of the file lets our readers take these *fillers* out again.
 */
import type { NamedModel } from "../model/problem";
import { joined } from "../numeric/joined";
import { UniqueNames } from "./unique-names";

const COLUMN_NOTE = "pivotwise:last-column-is-the-constant";
const ROW_NOTE = "pivotwise:the-row-is-a-filler";
const HEAD = /^(?:\s*[*\\]\s*pivotwise:\S+)+/;

/** How many of each a file says it has. They do not count against the limits. */
export interface Fillers {
  columns: number;
  rows: number;
}

export function findFillers(text: string): Fillers {
  const head = HEAD.exec(text.trimStart().slice(0, 400))?.[0] ?? "";
  return { columns: +head.includes(COLUMN_NOTE), rows: +head.includes(ROW_NOTE) };
}

export function withFillers(
  given: NamedModel,
  isLp: boolean,
): { model: NamedModel; notes: string[] } {
  const model = { ...given };
  const notes: string[] = [];
  if (model.offset !== 0 || (isLp && model.cost.length === 0)) {
    const { start } = model.matrix;
    notes.push(COLUMN_NOTE);
    Object.assign(model, {
      offset: 0,
      cost: joined(model.cost, [model.offset]),
      columnLower: joined(model.columnLower, [1]),
      columnUpper: joined(model.columnUpper, [1]),
      matrix: { ...model.matrix, start: Int32Array.from([...start, start[start.length - 1]]) },
      columnNames: [
        ...model.columnNames,
        new UniqueNames(new Set(model.columnNames)).claim("constant"),
      ],
    });
  }
  if (isLp && model.rowLower.length === 0) {
    notes.push(ROW_NOTE);
    Object.assign(model, {
      rowLower: Float64Array.of(0),
      rowUpper: Float64Array.of(Infinity),
      rowNames: ["filler"],
    });
  }
  return { model, notes };
}

/** A filler that someone has since put to use stays. */
export function withoutFillers(fillers: Fillers, read: NamedModel): NamedModel {
  const model = { ...read };
  const {
    matrix,
    cost,
    columnLower,
    columnUpper,
    rowLower,
    rowUpper,
    integer,
    semiContinuous,
    sets = [],
    indicators,
  } = read;
  if (
    fillers.rows > 0 &&
    matrix.index.length === 0 &&
    !indicators &&
    String([...rowLower, ...rowUpper]) === "0,Infinity"
  )
    Object.assign(model, {
      rowLower: new Float64Array(),
      rowUpper: new Float64Array(),
      rowNames: [],
    });
  const last = cost.length - 1;
  const isSpecial =
    integer?.[last] || semiContinuous?.[last] || sets.some(({ columns }) => columns.includes(last));
  const isConstant =
    columnLower[last] === 1 &&
    columnUpper[last] === 1 &&
    matrix.start[last] === matrix.index.length;
  if (fillers.columns === 0 || !isConstant || isSpecial) return model;
  for (const field of ["cost", "columnLower", "columnUpper"] as const)
    model[field] = model[field].slice(0, last);
  for (const field of ["integer", "semiContinuous"] as const)
    if (model[field]) model[field] = model[field].slice(0, last);
  const start = matrix.start.slice(0, -1);
  return {
    ...model,
    offset: read.offset + cost[last],
    matrix: { ...matrix, start },
    columnNames: read.columnNames.slice(0, last),
  };
}
