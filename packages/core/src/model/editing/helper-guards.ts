/** A builder writes its helpers for the model as it then stands. These refuse the edits after which they would be wrong. */
import { ModelError } from "../errors";
import type { Sense } from "../problem";
import { HELPER, KEEPS_LOWER, KEEPS_UPPER, RESTS_ON_BOUNDS } from "../roles";
import type { EditableLines, Line } from "./editable-lines";
import type { EditableModel } from "./editable-model";

type Lines = EditableLines<Line>;

function refuseEdit(edit: string): never {
  throw new ModelError(
    `A session cannot ${edit}, as the builder's helpers rely on it. Build the problem anew with that change.`,
  );
}

/** `forbidden` holds the roles, beside a helper's, that rule out the edit. */
function checkRole(lines: Lines, index: number, forbidden: number, verb: string): number {
  const role = lines.all[index].built?.role ?? 0;
  if (role & (HELPER | forbidden)) refuseEdit(`${verb} ${lines.finder.describe(index)}`);
  return index;
}

export function checkMayChange(lines: Lines, index: number): number {
  return checkRole(lines, index, 0, "change");
}

export function checkMayChangeTerms(lines: Lines, index: number): number {
  return checkRole(lines, index, RESTS_ON_BOUNDS, "change the terms of");
}

/** To remove a variable is to make it 0, which may lie outside its kept bounds. */
export function checkMayRemove(lines: Lines, index: number): number {
  const isColumn = lines.finder.kind === "column";
  return checkRole(lines, index, isColumn ? KEEPS_LOWER | KEEPS_UPPER : 0, "remove");
}

export function checkMaySetBounds(lines: Lines, index: number, lower: number, upper: number): void {
  const { built } = lines.all[checkMayChange(lines, index)];
  if (!built) return;
  const isColumn = lines.finder.kind === "column";
  const goesPast = (inner: number, outer: number) => (isColumn ? outer > inner : outer < inner);
  const refuseMove = (bound: string, limit: number) =>
    refuseEdit(
      `${isColumn ? "widen" : "tighten"} the ${bound} of ${lines.finder.describe(index)} past ${limit}`,
    );
  if (built.role & KEEPS_LOWER && goesPast(lower, built.lower)) refuseMove("min", built.lower);
  if (built.role & KEEPS_UPPER && goesPast(built.upper, upper)) refuseMove("max", built.upper);
}

export function checkMaySetSense({ columns, sense }: EditableModel, wanted: Sense): void {
  const hasPricedHelper = columns.all.some(
    ({ built, cost }) => cost !== 0 && (built?.role ?? 0) & HELPER,
  );
  if (wanted !== sense && hasPricedHelper) refuseEdit("change the sense");
}
