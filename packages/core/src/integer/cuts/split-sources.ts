/** The identities that `split-rounding.ts` is tried on: rows of the tableau, and single rows with variable bounds put in. */
import { distanceToWhole, INTEGRALITY } from "../../numeric/whole-numbers";
import type { BasisView } from "../../simplex/basis-view";
import type { SplitCut, SplitRounding, Terms } from "./split-rounding";

const MOST_TABLEAU_ROWS = 200;
const LEAST_MULTIPLIER = 1e-11;
const MOST_DIVISORS = 6;

export function* cutsFromTableau(
  rounding: SplitRounding,
  view: BasisView,
): Generator<SplitCut | undefined> {
  const { basic, unit } = view;
  const distanceAt = (position: number) =>
    rounding.isWhole[basic[position]] * distanceToWhole(rounding.value[basic[position]]);
  const positions = [...basic.keys()].filter((position) => distanceAt(position) > INTEGRALITY);
  positions.sort((one, other) => distanceAt(other) - distanceAt(one));
  for (const position of positions.slice(0, MOST_TABLEAU_ROWS)) {
    const { index, value, count } = view.inverseRow(position);
    const multipliers: Terms = new Map();
    for (let entry = 0; entry < count; entry++) {
      if (Math.abs(value[entry]) < LEAST_MULTIPLIER) continue;
      multipliers.set(
        index[entry],
        (value[entry] * unit[basic[position]]) / unit[rounding.columnCount + index[entry]],
      );
    }
    yield rounding.round(rounding.combine(multipliers), 1);
  }
}

/** The best cut of each of the first `rowCount` rows, over a few divisors (Marchand and Wolsey 2001). */
export function* cutsFromRows(
  rounding: SplitRounding,
  rowCount: number,
): Generator<SplitCut | undefined> {
  const { byRow, value, lower, upper, isWhole, columnCount } = rounding;
  const tightPairs = findTightPairs(rounding, rowCount);
  for (let row = 0; row < rowCount; row++) {
    const multipliers: Terms = new Map([[row, 1]]);
    for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
      const pair = tightPairs.get(byRow.index[entry]);
      if (pair && pair.row !== row) multipliers.set(pair.row, -byRow.value[entry] / pair.entry);
    }
    const identity = rounding.combine(multipliers);
    const divisors = new Set<number>();
    for (const [variable, rate] of identity) {
      const isInside =
        Math.min(value[variable] - lower[variable], upper[variable] - value[variable]) >
        INTEGRALITY;
      if (variable < columnCount && isWhole[variable] === 1 && isInside && rate !== 0)
        divisors.add(Math.abs(rate));
    }
    let [best, bestDivisor]: [SplitCut | undefined, number] = [undefined, 0];
    const attempt = (divisor: number) => {
      const cut = rounding.round(identity, 1 / divisor);
      if (cut && cut.efficacy > (best?.efficacy ?? 0)) [best, bestDivisor] = [cut, divisor];
    };
    [...divisors].slice(0, MOST_DIVISORS).forEach(attempt);
    for (const divisor of bestDivisor > 0
      ? [bestDivisor / 2, bestDivisor / 4, bestDivisor / 8]
      : [])
      attempt(divisor);
    yield best;
  }
}

/** By continuous column: a tight row that ties it to one integer column, with its entry there. */
function findTightPairs(
  { byRow, value, lower, upper, isWhole, columnCount }: SplitRounding,
  rowCount: number,
) {
  const pairs = new Map<number, { row: number; entry: number }>();
  for (let row = 0; row < rowCount; row++) {
    const [first, variable] = [byRow.start[row], columnCount + row];
    const room = Math.min(value[variable] - lower[variable], upper[variable] - value[variable]);
    if (byRow.start[row + 1] - first !== 2 || room > INTEGRALITY) continue;
    for (const [own, other] of [
      [first, first + 1],
      [first + 1, first],
    ]) {
      const column = byRow.index[own];
      const isUsed = value[column] - lower[column] > INTEGRALITY;
      if (
        isWhole[column] === 0 &&
        isWhole[byRow.index[other]] === 1 &&
        isUsed &&
        byRow.value[own] !== 0
      )
        pairs.set(column, { row, entry: byRow.value[own] });
    }
  }
  return pairs;
}
