import { areEqual } from "../numeric/equal";

export const AT_LOWER = 0;
export const BASIC = 1;
export const AT_UPPER = 2;
export const AT_ZERO = 3;

/** The codes in a `Basis`. `zero` is for a nonbasic column or row that has no bound to rest on. */
export const BasisStatus = { lower: 0, basic: 1, upper: 2, zero: 3 } as const;

/**
 * A `BasisStatus` for each column's value and each row's activity.
 * As many are basic as the model has rows.
 */
export interface Basis {
  columns: Uint8Array;
  rows: Uint8Array;
}

/** Where a nonbasic value rests: on the `preferred` bound if that exists, else on one that does. */
export function restingStatus(lower: number, upper: number, preferred: number): number {
  if (upper < Infinity && (preferred === AT_UPPER || lower === -Infinity)) return AT_UPPER;
  return lower > -Infinity ? AT_LOWER : AT_ZERO;
}

/** Where a value that nothing else decides should rest: on the bound nearer zero, which loses fewest digits. */
export function idleStatus(lower: number, upper: number): number {
  return restingStatus(lower, upper, Math.abs(upper) < Math.abs(lower) ? AT_UPPER : AT_LOWER);
}

/** The value that goes with a nonbasic status. */
export function restingValue(lower: number, upper: number, status: number): number {
  return status === AT_ZERO ? 0 : status === AT_UPPER ? upper : lower;
}

/** The status of minus the value. */
export function mirror(status: number): number {
  return status === AT_LOWER ? AT_UPPER : status === AT_UPPER ? AT_LOWER : status;
}

export function areSameBases(one: Basis, other: Basis): boolean {
  return areEqual(one.columns, other.columns) && areEqual(one.rows, other.rows);
}
