import type { Snapshot } from "pivotwise";

/** A column that is about to enter the basis. */
export interface Entering {
  column: number;
  /** B⁻¹ times that column of A, by basis position. */
  entries: readonly number[];
}

/** Sums that cancel this far are 0, and ratios this close are tied, as in the solver. */
const ROUNDING = 1e-11;

/** The column that entered between two snapshots. */
export function findEntering(before: Snapshot, after: Snapshot): Entering | undefined {
  if (!after.pivot) return undefined;
  const { column, position } = after.pivot;
  if (before.tableau) return { column, entries: before.tableau.map((row) => row[column]) };
  // The revised method keeps no tableau. With r the pivot's position, old row r of B⁻¹ is y[r] × new row r,
  // and any other old row i is new row i + y[i] × new row r. The largest entry of row r gives y most exactly.
  const [old = [], fresh = []] = [before.inverse, after.inverse];
  const sizes = fresh[position].map(Math.abs);
  const k = sizes.indexOf(Math.max(...sizes));
  const entries = old.map((row, i) => {
    const change = row[k] - (i === position ? 0 : fresh[i][k]);
    return Math.abs(change) <= ROUNDING * Math.abs(row[k]) ? 0 : change / fresh[position][k];
  });
  return { column, entries };
}

/** How far the entering column can rise before each basic one reaches 0. Infinite if it does not fall. */
export function listRatios({ basicValues }: Snapshot, { entries }: Entering): number[] {
  return entries.map((entry, i) => (entry > 0 ? Math.max(0, basicValues[i]) / entry : Infinity));
}

/** The positions of the least ratio. The first wins their tie: an artificial, or else the first column. */
export function findLeast(snapshot: Snapshot, entering: Entering): number[] {
  const { basis, columns } = snapshot;
  const ratios = listRatios(snapshot, entering);
  const least = Math.min(...ratios);
  const rank = (i: number) =>
    basis[i] - (columns[basis[i]].role === "artificial" ? columns.length : 0);
  return [...ratios.keys()]
    .filter((i) => ratios[i] < Infinity && ratios[i] <= least * (1 + ROUNDING))
    .sort((one, other) => rank(one) - rank(other));
}
