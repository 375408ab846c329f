/** The loops of the network simplex method. Their owners in network/ give the equations. */
import { oneIf, type Doubles, type Int, type Integers } from "./primitives";

/** A reduced cost below this share of its terms is a zero that rounding has spoilt. */
const NOISE_SHARE = 2e-15;

/**
 * Appends to `listed` each arc from `first` to before `end` whose move in its `direction` gains more than `least`,
 * and returns the new length.
 */
export function listGainingArcs(
  first: Int,
  end: Int,
  tail: Integers,
  head: Integers,
  cost: Doubles,
  direction: Integers,
  potential: Doubles,
  least: number,
  listed: Integers,
  length: Int,
): Int {
  for (let arc = first; arc < end; arc++) {
    const gain = (potential[tail[arc]] - potential[head[arc]] - cost[arc]) * direction[arc];
    listed[length] = arc;
    length += oneIf(gain > least);
  }
  return length;
}

/**
 * Keeps the `most` listed arcs that gain most, and more than `least`, in falling order with their `gains`.
 * Returns their count. `termSizes` gives, by node, the scale of a potential's rounding error.
 */
export function keepBestArcs(
  listed: Integers,
  length: Int,
  most: Int,
  tail: Integers,
  head: Integers,
  cost: Doubles,
  direction: Integers,
  potential: Doubles,
  termSizes: Doubles,
  least: number,
  gains: Doubles,
): Int {
  let kept = 0;
  for (let place = 0; place < length; place++) {
    const arc = listed[place];
    const from = potential[tail[arc]];
    const to = potential[head[arc]];
    const gain = (from - to - cost[arc]) * direction[arc];
    if (!(gain > least)) continue;
    const size = Math.abs(from) + Math.abs(to) + termSizes[tail[arc]] + termSizes[head[arc]];
    if (gain <= NOISE_SHARE * size) continue;
    let rank = kept < most ? kept++ : kept - 1;
    for (; rank > 0 && gains[rank - 1] < gain; rank--) {
      gains[rank] = gains[rank - 1];
      listed[rank] = listed[rank - 1];
    }
    gains[rank] = gain;
    listed[rank] = arc;
    if (kept === most) least = gains[kept - 1];
  }
  return kept;
}

/** Adds `shift` to the potentials of `count` nodes along the thread, from `first` on. */
export function shiftPotentials(
  next: Integers,
  first: Int,
  count: Int,
  shift: number,
  potential: Doubles,
): void {
  for (let node = first; count > 0; count--, node = next[node]) potential[node] += shift;
}
