/**
 * Presolve works on unscaled values, so its tolerances are relative. A reduction that they let
 * through wrongly cannot spoil a linear program's answer, which is checked on the original model.
 * No check can tell that an integer model has lost its best solution, so none may drop more than rounding explains.
 */

/** Two numbers that differ by less than this share of their size are the same: it is their rounding error. */
const SAME = 1e-15;

/** Bounds that cross by less than this share of their size may have been equal before the errors of earlier reductions. */
const NEARLY_SAME = 1e-11;

/** The widest move, as a share of a column's range or of 1 if that is less, that a forcing row may overlook. */
export const NEGLIGIBLE = 1e-9;

/** A sum that is this share of its terms is a zero that rounding has spoilt. */
export const CANCELLED = 1e-14;

/** One that is not zero but below this share may be either a true number or an error that has grown. */
const FEW_DIGITS = 1e-6;

export function hasFewDigits(sum: number, term: number): boolean {
  return Math.abs(sum) < FEW_DIGITS * Math.abs(term);
}

export function isClose(first: number, second: number): boolean {
  return first === second || Math.abs(first - second) < SAME * Math.abs(first);
}

/** first <= second, but for rounding in sums whose terms add up to `size`. */
export function isAtMost(first: number, second: number, size: number): boolean {
  return first <= second + SAME * size;
}

/** first > second, beyond any doubt about sums whose terms add up to `size`. */
export function clearlyExceeds(first: number, second: number, size: number): boolean {
  return !(first <= second + NEARLY_SAME * size);
}

/** first + second, with an exact 0 where they cancel. */
export function cleanSum(first: number, second: number, size = Math.abs(second)): number {
  const sum = first + second;
  const isExact = Number.isSafeInteger(first) && Number.isSafeInteger(second);
  return Math.abs(sum) < CANCELLED * size && !isExact ? 0 : sum;
}

/** side − term, among terms of this `size`, with no error left for rounding to whole numbers to magnify. */
export function cleanDifference(side: number, term: number, size: number): number {
  return withoutNoise(cleanSum(side, -term, size), size);
}

/** `sum` without its last digits, if only the rounding of terms of this `size` made them: 1.9982, not 1.9982000004. */
function withoutNoise(sum: number, size: number): number {
  if (Number.isInteger(sum) || !(Math.abs(sum) < size && size < Infinity)) return sum;
  const error = 4 * Number.EPSILON * size;
  const scale = 10 ** Math.floor(-Math.log10(2 * error));
  const short = Math.round(sum * scale) / scale;
  return Math.abs(short - sum) <= error ? short : sum;
}
