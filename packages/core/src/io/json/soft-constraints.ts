/**
 * The `weight` and `priority` of javascript-lp-solver's constraints. A soft bound gets a variable for
 * its violation, r1, r2, ..., and each priority's weighted violations become one tie-breaker.
 */
import { copyData } from "../../model/copy-data";
import { isFiniteNumber, refuse } from "../../model/check-values";
import { quote } from "../../model/messages";
import type { NamedModel } from "../../model/problem";
import { transpose } from "../../sparse/matrix";
import { UniqueNames } from "../unique-names";

export interface Softness {
  weight: number;
  /** Lower numbers count first. */
  priority: number;
}

const PRIORITIES = new Map<unknown, number>([
  ["required", 0],
  ["strong", 1],
  ["medium", 2],
  ["weak", 3],
]);

/** Undefined for a constraint that must hold. */
export function readSoftness(name: string, fields: Record<string, unknown>): Softness | undefined {
  if (fields.weight === undefined && fields.priority === undefined) return undefined;
  const { weight = 1, priority: given = 1 } = fields;
  const priority = PRIORITIES.get(given) ?? given;
  if (!isFiniteNumber(weight) || weight < 0) {
    refuse(`The weight of constraint ${quote(name)}`, "a finite number, 0 or more", weight);
  }
  if (!isFiniteNumber(priority) || priority < 0) {
    const expected = 'a number, 0 or more, or "required", "strong", "medium" or "weak"';
    refuse(`The priority of constraint ${quote(name)}`, expected, priority);
  }
  return priority === 0 ? undefined : { weight, priority };
}

/** `soft` is by row. */
export function soften(model: NamedModel, soft: ReadonlyMap<number, Softness>): NamedModel {
  if (soft.size === 0) return model;
  const byRow = transpose(model.matrix, model.rowNames.length);
  const rows = model.rowNames.map((name, row) => ({
    name,
    lower: model.rowLower[row],
    upper: model.rowUpper[row],
    index: [...byRow.index.subarray(byRow.start[row], byRow.start[row + 1])],
    value: [...byRow.value.subarray(byRow.start[row], byRow.start[row + 1])],
  }));
  const rowNames = new UniqueNames(new Set(model.rowNames));
  const violations: Softness[] = [];
  const addViolation = (softness: Softness) => model.cost.length + violations.push(softness) - 1;
  const giveWay = (row: (typeof rows)[number], column: number, sign: number) => {
    row.index.push(column);
    row.value.push(sign);
  };
  for (const [place, softness] of soft) {
    const row = rows[place];
    const { lower, upper } = row;
    let upperRow = row;
    // Bounds that meet or cross give way in rows of their own. An equation's share one variable.
    if (lower >= upper) {
      upperRow = {
        ...copyData(row),
        name: rowNames.claim(`${row.name}_max`),
        lower: -Infinity,
      };
      rows.push(upperRow);
      row.upper = Infinity;
    }
    const below = lower > -Infinity ? addViolation(softness) : undefined;
    const above = lower === upper ? below : upper < Infinity ? addViolation(softness) : undefined;
    if (below !== undefined) giveWay(row, below, 1);
    if (above !== undefined) giveWay(upperRow, above, -1);
  }

  const extend = (given: ArrayLike<number>, valueOf: (violation: Softness) => number) =>
    Float64Array.from([...Array.from(given), ...violations.map(valueOf)]);
  const columnNames = new UniqueNames(new Set(model.columnNames));
  const priorities = [...new Set(violations.map(({ priority }) => priority))].sort(
    (one, other) => one - other,
  );
  const start = new Int32Array(rows.length + 1);
  rows.forEach(({ index }, row) => (start[row + 1] = start[row] + index.length));
  const index = Int32Array.from(rows.flatMap((row) => row.index));
  const value = Float64Array.from(rows.flatMap((row) => row.value));
  return {
    ...model,
    cost: extend(model.cost, () => 0),
    columnLower: extend(model.columnLower, () => 0),
    columnUpper: extend(model.columnUpper, () => Infinity),
    rowLower: Float64Array.from(rows, ({ lower }) => lower),
    rowUpper: Float64Array.from(rows, ({ upper }) => upper),
    matrix: transpose({ start, index, value }, model.cost.length + violations.length),
    ...(model.integer && { integer: Uint8Array.from(extend(model.integer, () => 0)) }),
    columnNames: [
      ...model.columnNames,
      ...violations.map((_, place) => columnNames.claim(`r${place + 1}`)),
    ],
    rowNames: rows.map(({ name }) => name),
    tieBreakers: priorities.map((rank) =>
      extend(new Float64Array(model.cost.length), ({ weight, priority }) =>
        priority === rank ? weight : 0,
      ),
    ),
  };
}
