/** A big M also holds what the bounds behind it say, so a conflict that uses one must show those bounds. */
import type { Model } from "../model/problem";
import { HELPER, KEEPS_LOWER, KEEPS_UPPER, RESTS_ON_BOUNDS } from "../model/roles";
import { transpose } from "../sparse/matrix";
import type { Member } from "./subsystem";

/** Some rows with the rows of their helpers, and of those rows' helpers in turn; and the columns of all. */
export function followHelpers(
  { matrix, roles, rowLower }: Model,
  first: readonly number[],
): { rows: Set<number>; columns: Set<number> } {
  const byRow = transpose(matrix, rowLower.length);
  const crossing = ({ start, index }: Model["matrix"], line: number) =>
    index.subarray(start[line], start[line + 1]);
  const rows = new Set(first);
  const columns = new Set<number>();
  for (const row of rows) {
    for (const column of crossing(byRow, row)) {
      if (columns.has(column)) continue;
      columns.add(column);
      if (!roles || !(roles.columns[column] & HELPER)) continue;
      for (const other of crossing(matrix, column)) {
        if (roles.rows[other] & (HELPER | RESTS_ON_BOUNDS)) rows.add(other);
      }
    }
  }
  return { rows, columns };
}

/** The kept bounds that the `used` rows may rely on unseen: those of the variables under each big M. */
export function findBoundsBehind(model: Model, used: readonly number[]): Member[] {
  const { roles } = model;
  if (!roles) return [];
  const { columns } = followHelpers(
    model,
    used.filter((row) => roles.rows[row] & RESTS_ON_BOUNDS),
  );
  const kept = (kind: Member["kind"], role: number, bounds: Float64Array) =>
    [...columns]
      .filter((index) => roles.columns[index] & role && Number.isFinite(bounds[index]))
      .map((index) => ({ kind, index }));
  return [
    ...kept("lowerBounds", KEEPS_LOWER, model.columnLower),
    ...kept("upperBounds", KEEPS_UPPER, model.columnUpper),
  ];
}
