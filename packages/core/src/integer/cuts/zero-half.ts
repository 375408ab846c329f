/**
 * Zero-half cuts (Caprara and Fischetti 1996): half the sum of some whole rows, rounded down. It cuts deepest
 * if the rows are tight, the side is odd, and every column off its bound has an even entry. Gaussian elimination
 * modulo 2 looks for such sums (Koster, Zymolka and Kutschka 2009).
 */
import { Accumulator, type Findings } from "./cut";
import { slackOf, type CutSource } from "./cut-source";
import { MixedIntegerRounding } from "./mixed-integer-rounding";
import { ON_BOUND } from "./tolerances";

const MOST_ROWS = 1000;
const LONGEST_ROW = 500;
const MOST_CUTS = 12;
/** A sum's cut is violated by (1 − loss) / 2, where the loss adds up its rows' slacks and its odd columns' distances. */
const MOST_LOSS = 0.9;

/** A sum of rows modulo 2. */
interface Parity {
  /** Rising, and only those off their bounds. */
  oddColumns: number[];
  rows: number[];
  /** Whether the side is odd once the columns are measured from their nearer bounds. */
  isOdd: boolean;
  isPivot: boolean;
}

export function* zeroHalfCuts(source: CutSource): Findings {
  const columnCount = source.model.cost.length;
  const sums: Parity[] = [];
  for (const row of source.rowOrder) {
    const sum = toParity(source, row);
    if (sum && (sum.isOdd || sum.oddColumns.length > 0) && sums.push(sum) === MOST_ROWS) break;
  }
  yield source.model.matrix.index.length;
  const distance = (column: number) => slackOf(source, column);
  const slack = ({ rows }: Parity) =>
    rows.reduce((total, row) => total + slackOf(source, columnCount + row), 0);
  const loss = (sum: Parity) =>
    sum.oddColumns.reduce((total, column) => total + distance(column), slack(sum));

  const found = new Map<string, number[]>();
  const consider = (sum: Parity) => {
    if (sum.isOdd && loss(sum) < MOST_LOSS) found.set(sum.rows.join(), sum.rows);
  };
  sums.forEach(consider);
  const columns = [...new Set(sums.flatMap(({ oddColumns }) => oddColumns))];
  for (const column of columns.sort((one, other) => distance(other) - distance(one))) {
    const odd = sums.filter(({ oddColumns }) => has(oddColumns, column));
    const size = (sum: Parity) => 1000 * slack(sum) + sum.rows.length + sum.oddColumns.length;
    let pivot: Parity | undefined;
    for (const sum of odd) if (!sum.isPivot && (!pivot || size(sum) < size(pivot))) pivot = sum;
    // A pivot whose slack is above the column's distance would cost more than it saves.
    if (!pivot || slack(pivot) >= distance(column)) continue;
    pivot.isPivot = true;
    let work = 4 * sums.length;
    for (const sum of odd) {
      if (sum === pivot) continue;
      sum.oddColumns = eitherButNotBoth(sum.oddColumns, pivot.oddColumns);
      sum.rows = eitherButNotBoth(sum.rows, pivot.rows);
      sum.isOdd = sum.isOdd !== pivot.isOdd;
      consider(sum);
      work += 2 * (sum.rows.length + sum.oddColumns.length);
    }
    yield* cutsOf(source, found);
    if (found.size >= MOST_CUTS) return;
    yield work;
  }
  yield* cutsOf(source, found);
}

/** The cuts of the sums that have not had theirs. It empties their lists of rows. */
function* cutsOf(source: CutSource, found: Map<string, number[]>): Findings {
  let tools: [Accumulator, MixedIntegerRounding] | undefined;
  for (const [key, rows] of found) {
    if (rows.length === 0) continue;
    found.set(key, []);
    tools ??= [new Accumulator(source.value.length), new MixedIntegerRounding(source)];
    const [equation, rounding] = tools;
    equation.clear();
    for (const row of rows) equation.addEquation(source, row, 1);
    if (rounding.load(equation, false)) yield rounding.cutWith(2);
    yield 12 * equation.index.length;
  }
}

/** Undefined unless the row is whole and nearly tight. */
function toParity(source: CutSource, row: number): Parity | undefined {
  const { start, index, value } = source.model.byRow;
  const activity = source.model.cost.length + row;
  const isUsable = source.isWhole[activity] === 1 && slackOf(source, activity) < MOST_LOSS;
  if (!isUsable || start[row + 1] - start[row] > LONGEST_ROW) return undefined;
  let side = nearerBound(source, activity);
  const oddColumns: number[] = [];
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    if (value[entry] % 2 === 0) continue;
    side += nearerBound(source, index[entry]);
    if (slackOf(source, index[entry]) > ON_BOUND) oddColumns.push(index[entry]);
  }
  if (!Number.isFinite(side)) return undefined;
  return { oddColumns, rows: [row], isOdd: side % 2 !== 0, isPivot: false };
}

function nearerBound({ value, lower, upper }: CutSource, variable: number): number {
  const isLower = value[variable] - lower[variable] <= upper[variable] - value[variable];
  return (isLower ? lower : upper)[variable];
}

function has(rising: readonly number[], wanted: number): boolean {
  let place = 0;
  while (place < rising.length && rising[place] < wanted) place++;
  return rising[place] === wanted;
}

function eitherButNotBoth(one: readonly number[], other: readonly number[]): number[] {
  const merged: number[] = [];
  let next = 0;
  for (const each of one) {
    while (next < other.length && other[next] < each) merged.push(other[next++]);
    if (other[next] === each) next++;
    else merged.push(each);
  }
  while (next < other.length) merged.push(other[next++]);
  return merged;
}
