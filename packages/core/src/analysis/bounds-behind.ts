/** A big M also holds what the bounds behind it say, so a conflict that uses one must show those bounds. */
import type { Model } from "../model/problem";
import { HELPER, KEEPS_LOWER, KEEPS_UPPER, RESTS_ON_BOUNDS } from "../model/roles";
import { transpose } from "../sparse/matrix";
import type { Member } from "./subsystem";

/** The kept bounds that a proof may rely on unseen: those of the variables under each big M that it uses. */
export function findBoundsBehind(model: Model, farkas: Float64Array): Member[] {
  if (!model.roles) return [];
  const { matrix, roles } = model;
  const byRow = transpose(matrix, farkas.length);
  const crossing = ({ start, index }: Model["matrix"], line: number) =>
    index.subarray(start[line], start[line + 1]);
  const rows = new Set(
    [...farkas.keys()].filter((row) => farkas[row] !== 0 && roles.rows[row] & RESTS_ON_BOUNDS),
  );
  const columns = new Set<number>();
  for (const row of rows) {
    for (const column of crossing(byRow, row)) {
      if (columns.has(column)) continue;
      columns.add(column);
      if (!(roles.columns[column] & HELPER)) continue;
      for (const other of crossing(matrix, column)) {
        if (roles.rows[other] & (HELPER | RESTS_ON_BOUNDS)) rows.add(other);
      }
    }
  }
  const kept = (kind: Member["kind"], role: number, bounds: Float64Array) =>
    [...columns]
      .filter((index) => roles.columns[index] & role && Number.isFinite(bounds[index]))
      .map((index) => ({ kind, index }));
  return [
    ...kept("lowerBounds", KEEPS_LOWER, model.columnLower),
    ...kept("upperBounds", KEEPS_UPPER, model.columnUpper),
  ];
}
