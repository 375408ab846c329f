/** What a builder's helpers mean to those who read, analyse or edit its model. A *role* is a sum of these flags. */
import type { Model } from "./problem";
import type { Reference } from "./reference";

/** The builder added this line, for `abs`, a penalty or the like. It stays out of tables, and cannot be edited. */
export const HELPER = 1;
/** A helper was made for this bound as it stands: a variable's may not be widened, nor a row's tightened. */
export const KEEPS_LOWER = 2;
export const KEEPS_UPPER = 4;
/** The row has a big M, or is otherwise right only within the kept bounds of variables. */
export const RESTS_ON_BOUNDS = 8;
/** A helper row that some values of the user's variables cannot meet: the range of a `piecewise`. */
export const RESTRICTS = 16;

export const ALL_ROLES = 31;

export function roleOf(
  { roles }: Pick<Model, "roles">,
  kind: Reference["kind"],
  index: number,
): number {
  return roles ? roles[`${kind}s`][index] : 0;
}

export function isHelper(model: Model, kind: Reference["kind"], index: number): boolean {
  return (roleOf(model, kind, index) & HELPER) !== 0;
}

/** Visits each line that has a name and is the user's own. */
export function forEachOwnName(
  model: Model,
  kind: Reference["kind"],
  visit: (name: string, index: number) => void,
): void {
  const names = model[`${kind}Names`] ?? [];
  const roles = model.roles?.[`${kind}s`];
  for (let index = 0; index < names.length; index++) {
    if (!roles || !(roles[index] & HELPER)) visit(names[index], index);
  }
}
