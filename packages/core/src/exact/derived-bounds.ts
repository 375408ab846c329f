/**
 * Bounds for the preamble of a proof. Rounded multipliers leave a basic column a tiny reduced cost of either sign,
 * which proves nothing unless the column has both bounds. Any will do, however loose.
 */
import { abs, divideDown, divideUp } from "../rational/integers";
import { toLeaf, toWhole } from "./leaves";
import type { Preamble } from "./preamble";
import type { Premises } from "./premises";

/** Rounds the bounds of the integer columns to whole numbers. */
export function roundBounds(premises: Premises, preamble: Preamble, integer: Uint8Array): void {
  const { unit } = premises;
  integer.forEach((flag, column) => {
    for (const sign of flag ? ([1, -1] as const) : []) {
      const bound = (sign > 0 ? premises.lower : premises.upper)[column] ?? 0n;
      if (bound % unit === 0n) continue;
      preamble.addBound(
        column,
        sign,
        divideUp(BigInt(sign) * bound, unit),
        toLeaf("bound", [], [], 1n),
      );
    }
  });
}

/** Finds a row over integer columns whose sides have no multiple of its step between them. No tree would show that in good time. */
export function refuteByDivisibility(premises: Premises, preamble: Preamble): void {
  for (const [row, premise] of premises.rows.entries()) {
    const { lower, upper } = premise;
    if (lower === undefined || upper === undefined) continue;
    const { index, value, step } = premises.withStep(premise);
    if (step === 0n || divideUp(lower, step) * step <= upper) continue;
    const cuts = [lower, -upper].map((side, place) => {
      const sign = place === 0 ? 1n : -1n;
      const sum = { columns: index, weights: value.map((entry) => toWhole((sign * entry) / step)) };
      return preamble.addCut(sum, divideUp(side, step), [
        toLeaf("bound", [row], [sign * premises.unit], step),
      ]);
    });
    preamble.contradiction = toLeaf("refute", cuts, [1n, 1n], 1n);
    return;
  }
}

/** Gives each missing bound that one row implies, and goes on with the rows that this helps. Yields the entries visited. */
export function* deriveMissingBounds(premises: Premises, preamble: Preamble): Generator<number> {
  const rowsOf = premises.lower.map((): number[] => []);
  const queue = premises.rows.map((_, row) => row);
  for (const row of queue) for (const column of premises.rows[row].index) rowsOf[column].push(row);
  const isQueued = new Uint8Array(queue.length).fill(1);
  for (const row of queue) {
    isQueued[row] = 0;
    for (const column of [
      ...boundByRow(premises, preamble, row, 1n),
      ...boundByRow(premises, preamble, row, -1n),
    ]) {
      for (const other of rowsOf[column]) {
        if (isQueued[other] === 0) queue.push(other);
        isQueued[other] = 1;
      }
    }
    if (preamble.contradiction) return;
    yield 20 * premises.rows[row].index.length;
  }
}

/** From sign × row >= its side, each term is at least that side less the most that the others can be. Returns the columns bounded. */
function boundByRow(premises: Premises, preamble: Preamble, row: number, sign: bigint): number[] {
  const { lower, upper, unit } = premises;
  const { index, value, lower: least, upper: most } = premises.rows[row];
  const side = sign > 0n ? least : most;
  if (side === undefined) return [];
  const greatest = index.map((column, place) => {
    const weight = sign * value[place];
    const bound = weight === 0n ? 0n : (weight > 0n ? upper : lower)[column];
    return bound === undefined ? undefined : weight * bound;
  });
  const open = [...index.keys()].filter((place) => greatest[place] === undefined);
  if (open.length > 1) return [];
  const room = greatest.reduce<bigint>((sum, each) => sum - (each ?? 0n), sign * side * unit);
  const bounded: number[] = [];
  for (const place of open.length > 0 ? open : index.keys()) {
    const weight = sign * value[place];
    if (weight === 0n || (weight > 0n ? lower : upper)[index[place]] !== undefined) continue;
    const atLeast = divideDown(room + (greatest[place] ?? 0n), abs(weight) * unit);
    preamble.addBound(
      index[place],
      weight > 0n ? 1 : -1,
      atLeast,
      toLeaf("bound", [row], [sign * unit], abs(weight)),
    );
    bounded.push(index[place]);
  }
  return bounded;
}
