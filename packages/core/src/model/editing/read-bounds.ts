/** The numbers of an edit or a lazy constraint. */
import {
  FINITE,
  isFiniteNumber,
  isLowerBound,
  isUpperBound,
  LOWER_BOUND,
  refuse,
  UPPER_BOUND,
} from "../check-values";
import { ModelError } from "../errors";

type Fields = Record<string, unknown>;

export function toFinite(place: string, given: unknown): number {
  return isFiniteNumber(given) ? given : refuse(place, FINITE, given);
}

export function requireBound(subject: string, { min, max, equal }: Fields): void {
  if (min !== undefined || max !== undefined || equal !== undefined) return;
  throw new ModelError(`The bounds of ${subject} need min, max, both, or equal.`);
}

export function readBounds(
  subject: string,
  edit: Fields,
  lower: number,
  upper: number,
): [number, number] {
  const { min = lower, max = upper, equal } = edit;
  if (equal !== undefined) {
    if (edit.min !== undefined || edit.max !== undefined) {
      throw new ModelError(`The bounds of ${subject} cannot have equal beside min or max.`);
    }
    const value = toFinite(`The equal of ${subject}`, equal);
    return [value, value];
  }
  if (!isLowerBound(min)) refuse(`The min of ${subject}`, LOWER_BOUND, min);
  if (!isUpperBound(max)) refuse(`The max of ${subject}`, UPPER_BOUND, max);
  return [min, max];
}
