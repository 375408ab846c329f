/** Models of awkward shape. */
import fc, { type Arbitrary } from "fast-check";
import type { Sample } from "../case";
import { Dice } from "../dice";
import { listOf, minimize } from "../lp";
import {
  GAPS,
  linesOf,
  MOST_LINES,
  plans,
  plant,
  seeds,
  small,
  termsOf,
  zeroOr,
  type Planted,
} from "./planted";

const line = fc.nat(MOST_LINES - 1);
/** Line `target` becomes a combination of two lines; with a zero factor, a multiple of one. */
const combinations = fc.array(
  fc.tuple(line, line, fc.constantFrom(1, -1, 2), line, fc.constantFrom(0, 0, 1, -2)),
  { maxLength: 3 },
);

export const dependent = fc
  .tuple(plans({ leastLines: 3 }), combinations, combinations)
  .map(([{ columns, rows: given }, ofRows, ofColumns]) => {
    const combine = (values: number[], steps: typeof ofRows, length: number) => {
      const combined = [...values];
      for (const [target, first, a, second, b] of steps) {
        combined[target % length] = a * combined[first % length] + b * combined[second % length];
      }
      return combined;
    };
    const byRow = given.map(({ terms }) => combine(terms, ofColumns, columns.length));
    const byColumn = columns.map((_, column) => {
      const entries = byRow.map((terms) => terms[column]);
      return combine(entries, ofRows, given.length);
    });
    const rows = given.map((row, index) => ({ ...row, terms: byColumn.map((all) => all[index]) }));
    return plant({ columns, rows });
  });

const tenths = fc.integer({ min: -40, max: 40 }).map((count) => count / 10);
const bounds = fc.tuple(zeroOr(small), fc.constantFrom(...GAPS, ...GAPS, ...GAPS, [0, -1]));

/** No answer is planted: thin rows, decimals, empty lines and now and then bounds that cross. */
export const unplanned = fc
  .tuple(
    linesOf(fc.tuple(bounds, zeroOr(tenths)), 0),
    linesOf(fc.tuple(bounds, termsOf(zeroOr(fc.oneof(small, tenths), 2))), 0),
  )
  .map(([columns, rows]): Sample => {
    const around = ([centre, [below, above]]: (typeof columns)[number][0]) => ({
      lower: centre - below,
      upper: centre + above,
    });
    return {
      lp: minimize(
        columns.map(([place, cost]) => ({ cost, ...around(place) })),
        rows.map(([place, terms]) => ({ terms: terms.slice(0, columns.length), ...around(place) })),
      ),
    };
  });

/** Big-M rows and far bounds: sizes that no scaling of rows and columns evens out. */
export const mixedSizes = plans({
  coefficient: fc.tuple(zeroOr(small), fc.constantFrom(1, 1, 1, 1e3, 1e6)).map(([a, b]) => a * b),
  columnGaps: [...GAPS, [0, 1e9], [1e9, 1e9], [1e6, 0]],
  leastLines: 2,
}).map(plant);

/** The nonzeros of one column, as [row, coefficient]. A later one replaces an earlier in its row. */
export type Filling = (dice: Dice, column: number, rowCount: number) => [number, number][];

/** One to four entries, mostly in a band of rows and mostly ±1. */
export const SPARSE: Filling = (dice, column, rowCount) =>
  listOf(dice.integer(1, 4), () => [
    (column + dice.integer(0, dice.chance(0.8) ? 8 : rowCount)) % rowCount,
    dice.pick([1, 1, 1, -1, -1, -1, 2, -2, 3]),
  ]);

export const DENSE: Filling = (dice, _, rowCount) =>
  listOf(rowCount, () => [dice.integer(0, rowCount - 1), dice.integer(-9, 9)]);

/** Planted models too large to draw entry by entry, so they grow from a seed. */
export function grown(leastRows: number, mostRows: number, fill: Filling): Arbitrary<Planted> {
  const size = fc.integer({ min: leastRows, max: mostRows });
  return fc.tuple(size, seeds).map(([rowCount, seed]) => {
    const dice = new Dice(seed);
    const seat = () => ({ gaps: dice.pick(GAPS), pull: dice.integer(-4, 4) });
    const columnCount = dice.integer(rowCount, 2 * rowCount);
    const columns = listOf(columnCount, () => ({ ...seat(), value: dice.integer(-4, 4) }));
    const rows = listOf(rowCount, () => ({ ...seat(), terms: columns.map(() => 0) }));
    columns.forEach((_, column) => {
      for (const [row, value] of fill(dice, column, rowCount)) rows[row].terms[column] = value;
    });
    return plant({ columns, rows });
  });
}
