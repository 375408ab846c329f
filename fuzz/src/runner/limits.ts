/**
 * An excuse or a recovery is no failure by itself, but a fault that the product mends unseen shows as
 * too many of them. Each limit is a share of one generator's solves.
 */
import { GENERATORS } from "../generators";
import type { Recovery } from "../internals";
import type { Excuse, Tally } from "../tally";

/** For a generator of plain numbers, and for an `awkward` one. */
type Shares = readonly [plain: number, awkward: number];

const EXCUSES: Record<Excuse, Shares> = {
  imprecise: [0, 1e-3],
  "imprecise under a textbook method": [0, 2e-3],
  "another status, proved within tolerance": [0, 0.5],
  "another objective, proved within tolerance": [0, 2e-3],
  "a better integer answer, within tolerance": [0, 0.02],
  "a conflict that the tolerances leave open": [0, 0.01],
  "a basis that is optimal only within tolerance": [1e-3, 1e-3],
  "an endless search stopped": [2e-3, 2e-3],
  "highs gives no verdict": [5e-3, 5e-3],
};

const RECOVERIES: Record<Recovery, Shares> = {
  "by the sparse engine": [1e-3, 0.03],
  "without presolve": [2e-3, 0.15],
  "by zooming": [1e-3, 0.1],
  "with tighter tolerances": [1e-4, 0.03],
  "without scaling": [1e-4, 3e-3],
  "by the other method": [1e-4, 2e-3],
  "by a plainer search": [1e-4, 2e-3],
};

/** What a model that `needsZoom` goes through by design. */
const BY_ZOOM: readonly string[] = ["by the sparse engine", "by zooming"] satisfies Recovery[];

/** Over all generators. */
const MOST_IMPRECISE = 1e-4;

/** Says which limits the run has passed. */
export function findExcesses(generators: Record<string, Tally>): string[] {
  const excesses: string[] = [];
  const check = (what: string, where: string, count: number, solves: number, share: number) => {
    // Chance alone stays within four standard deviations, which matters only in a short run.
    const expected = share * solves;
    if (count <= expected + 4 * Math.sqrt(expected) + 3) return;
    excesses.push(`${what}: ${count} in ${solves} solves of ${where}, over the limit of ${share}`);
  };
  let [imprecise, allSolves] = [0, 0];
  for (const [name, { excuses, recoveries, solves }] of Object.entries(generators)) {
    const kind = GENERATORS[name].awkward ? 1 : 0;
    for (const [excuse, shares] of Object.entries(EXCUSES))
      check(excuse, name, excuses[excuse] ?? 0, solves, shares[kind]);
    for (const [way, shares] of Object.entries(RECOVERIES)) {
      if (GENERATORS[name].needsZoom && BY_ZOOM.includes(way)) continue;
      check(`recovery ${way}`, name, recoveries[way] ?? 0, solves, shares[kind]);
    }
    imprecise += excuses.imprecise ?? 0;
    allSolves += solves;
  }
  check("imprecise", "all generators", imprecise, allSolves, MOST_IMPRECISE);
  return excesses;
}
