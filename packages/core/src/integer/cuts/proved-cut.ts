/** Turns a suggested cut into one that the proof derives: whole weights, and the side that both halves of its split exactly prove. */
import { roundLeaf } from "../../exact/leaves";
import type { Inequality } from "../../model/editing/rows";
import { largestSize } from "../../numeric/largest-size";
import { divideDown } from "../../rational/integers";
import type { ProofStep } from "../../run/integer-proof";
import type { ProofRelaxation } from "../proof-relaxation";
import type { SplitCut } from "./split-rounding";

/** The largest weight. Its many small factors let simple cuts come out exactly. */
const LARGEST_WEIGHT = 720720 * 128;
/** In those units: a weight that is only noise, and the least that the engine is given. */
const NOISE = 1e-3;
const LEAST_WEIGHT = 100;
/** Rounding a weight the unsafe way may cost the side up to this much. */
const MOST_LOSS = 100;

/** Σ value × x >= side. Undefined, with nothing added to the preamble, if the exact cut no longer cuts off `x`. */
export function proveCut(
  relaxation: ProofRelaxation,
  cut: SplitCut,
  x: Float64Array,
): (Inequality & { premise: number }) | undefined {
  const { premises, preamble, premiseOf, sizes } = relaxation;
  const scale = LARGEST_WEIGHT / (largestSize([...cut.weights.values()]) || 1);
  const terms = [...cut.split].filter(([, weight]) => weight !== 0);
  const split = {
    columns: terms.map(([column]) => column),
    weights: terms.map(([, weight]) => weight),
  };
  if (![...split.weights, cut.below, cut.below + 1].every(Number.isSafeInteger)) return undefined;
  const { index, value } = premises.toTarget(split);
  const sides = [
    { upper: BigInt(cut.below) * premises.unit },
    { lower: BigInt(cut.below + 1) * premises.unit },
  ];

  // Where a column lacks a bound, its weight may have to be raised past the rounding error of the multipliers.
  for (const margin of [-NOISE, NOISE]) {
    const rounded = [...cut.weights]
      .map(([column, weight]) => [
        column,
        roundWeight(relaxation, column, scale * weight, x[column], margin),
      ])
      .filter(([, weight]) => weight !== 0);
    const sum = {
      columns: rounded.map(([column]) => column),
      weights: rounded.map(([, weight]) => weight),
    };
    if (!sum.weights.every(Number.isSafeInteger)) return undefined;
    const target = premises.toTarget(sum);
    const proof: ProofStep[] = [
      { type: "split", ...split, atMost: cut.below, atLeast: cut.below + 1 },
    ];
    const [down, up] = cut.reasons.map(({ ofSplit, ofRows }, side) => {
      const rows = [...ofRows.keys()];
      const own = premises.rows.push({ index, value, ...sides[side] }) - 1;
      const multipliers = [...ofRows.values(), ofSplit].map((each) => scale * each);
      const leaf = roundLeaf(
        premises,
        "bound",
        [...rows.map((row) => premiseOf[row]), own],
        multipliers,
        [...rows.map((row) => sizes[row]), largestSize(split.weights) || 1],
      );
      const least = premises.bound(target, leaf);
      premises.rows.pop();
      proof.push(leaf);
      return least && divideDown(least.numerator, least.denominator);
    });
    if (down === undefined || up === undefined) continue;
    const side = down < up ? down : up;
    const violationOf = (weights: Iterable<number[]>, least: number) =>
      [...weights].reduce((rest, [column, weight]) => rest - weight * x[column], least);
    const isStillGood =
      violationOf(rounded, Number(side)) > (scale * violationOf(cut.weights, cut.side)) / 2;
    if (!isStillGood || !Number.isSafeInteger(Number(side))) return undefined;
    return {
      index: sum.columns,
      value: sum.weights,
      side: Number(side),
      premise: preamble.addCut(sum, side, proof),
    };
  }
  return undefined;
}

/** Too much weight on a column at its lower bound costs nothing, and too little costs the difference × its range. */
function roundWeight(
  { lower, upper }: ProofRelaxation,
  column: number,
  weight: number,
  at: number,
  margin: number,
): number {
  const range = upper[column] - lower[column];
  const nearest = Math.abs(weight) < LEAST_WEIGHT ? 0 : Math.round(weight);
  const safeWay = upper[column] - at < at - lower[column] ? -1 : 1;
  const shortfall = safeWay * (weight - nearest);
  if (shortfall <= -margin || shortfall * range <= MOST_LOSS) return nearest;
  const safe = Math.ceil(safeWay * weight + margin);
  return (
    safeWay * (safe >= LEAST_WEIGHT || safe <= -LEAST_WEIGHT ? safe : safe > 0 ? LEAST_WEIGHT : 0) +
    0
  );
}
