/**
 * Leaves of a proof from multipliers. Any multipliers prove something, so those from floating point need only be
 * rounded, and what they prove worked out exactly (Neumaier and Shcherbina 2004).
 */
import { gcd } from "../rational/integers";
import type { LeafStep, ProofStep, Whole } from "../run/integer-proof";
import type { Premises } from "./premises";

/** Multiples of every number up to 16, and of powers of ten. So multipliers that are simple fractions come out exactly. */
const SIMPLE_DENOMINATOR = 720720;
/** A multiplier is rounded so that its row moves by about this share of the largest row's part. */
const PRECISION = 1e-13;

export function toWhole(value: bigint): Whole {
  const near = Number(value);
  return Number.isSafeInteger(near) ? near : String(value);
}

/** In lowest terms, and without zeros. */
export function toLeaf(
  type: LeafStep["type"],
  rows: readonly number[],
  multipliers: readonly bigint[],
  denominator: bigint,
): LeafStep {
  // A contradiction stays one at any scale.
  let common = type === "refute" ? 0n : denominator;
  for (let place = 0; place < rows.length && common !== 1n; place++)
    common = gcd(common, multipliers[place]);
  return {
    type,
    rows: rows.filter((_, place) => multipliers[place] !== 0n),
    multipliers: multipliers.filter((each) => each !== 0n).map((each) => toWhole(each / common)),
    denominator: type === "refute" ? 1 : toWhole(denominator / common),
  };
}

/**
 * `multipliers[k]` is for the premise `rows[k]`, whose largest entry has the size `sizes[k]`. One that is noise, or whose
 * sign picks a side that its row lacks, is left out.
 */
export function roundLeaf(
  premises: Premises,
  type: LeafStep["type"],
  rows: readonly number[],
  multipliers: ArrayLike<number>,
  sizes: readonly number[],
): LeafStep {
  const partOf = (place: number) => Math.abs(multipliers[place]) * sizes[place];
  const largest = rows.reduce((most, _, place) => Math.max(most, partOf(place)), 0);
  const kept = [...rows.keys()].filter((place) => {
    const { lower, upper } = premises.rows[rows[place]];
    return (
      partOf(place) > PRECISION * largest && (multipliers[place] > 0 ? lower : upper) !== undefined
    );
  });
  const wanted =
    kept.reduce((most, place) => Math.max(most, sizes[place]), 0) / (PRECISION * largest);
  let denominator = SIMPLE_DENOMINATOR;
  let exact = BigInt(SIMPLE_DENOMINATOR);
  while (10 * denominator <= wanted && denominator < 1e300)
    [denominator, exact] = [10 * denominator, 10n * exact];
  const rounded = kept.map((place) => Math.round(multipliers[place] * denominator));
  if (!rounded.every(Number.isFinite)) return toLeaf(type, [], [], 1n);
  return toLeaf(
    type,
    kept.map((place) => rows[place]),
    rounded.map(BigInt),
    exact,
  );
}

/** At least the length of the step as JSON, for a model with fewer than a million rows and columns. */
export function bytesOfStep(step: ProofStep): number {
  const lengthOf = (whole: Whole) =>
    typeof whole === "string" ? whole.length + 3 : Math.abs(whole) < 1e6 ? 8 : 18;
  const [wholes, ends] =
    "rows" in step
      ? [step.multipliers, [step.denominator]]
      : [step.weights, [step.atLeast, step.atLeast]];
  return [...wholes, ...ends].reduce<number>((sum, whole) => sum + 7 + lengthOf(whole), 60);
}
