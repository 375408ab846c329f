/** The pattern of a symmetric matrix without its diagonal: node k has the neighbours `index[p]`, for `start[k] <= p < start[k + 1]`. */
import { NONE } from "../../sparse/none";

export interface Graph {
  start: Int32Array;
  index: Int32Array;
}

/** Long work in steps. After each it yields the count of entries that it visited, so that its caller can pause or give up. */
export type Stepped<Value> = Generator<number, Value, undefined>;

/** The entries visited in a step, about a millisecond's. */
export const STEP_WORK = 100_000;

/** The graph of M + Mᵀ, for a square M that holds each pair of nodes at most once. */
export function symmetricGraph(half: Graph): Graph {
  const size = half.start.length - 1;
  const start = new Int32Array(size + 1);
  const index = new Int32Array(2 * half.start[size]);
  for (let entry = 0; entry < half.start[size]; entry++) start[half.index[entry]]++;
  for (let node = 0; node < size; node++) start[node] += half.start[node + 1] - half.start[node];
  for (let node = 0; node < size; node++) start[node + 1] += start[node];
  for (let node = size - 1; node >= 0; node--) {
    for (let entry = half.start[node + 1] - 1; entry >= half.start[node]; entry--) {
      index[--start[node]] = half.index[entry];
      index[--start[half.index[entry]]] = node;
    }
  }
  return { start, index };
}

/**
 * The graph among the `kept` nodes, numbered by their place there, once those that `isGone` marks have been eliminated.
 * No two of these may be neighbours. Undefined if it has more than `mostEntries`.
 */
export function* graphAmong(
  { start, index }: Graph,
  kept: Int32Array,
  isGone: Uint8Array,
  mostEntries: number,
): Stepped<Graph | undefined> {
  const placeOf = new Int32Array(isGone.length).fill(NONE);
  kept.forEach((node, place) => (placeOf[node] = place));
  const seenBy = new Int32Array(kept.length).fill(NONE);
  const newStart = new Int32Array(kept.length + 1);
  let newIndex = new Int32Array(index.length + kept.length);
  let count = 0;
  const take = (first: number, last: number, place: number) => {
    for (let entry = first; entry < last; entry++) {
      const other = placeOf[index[entry]];
      if (other === NONE || seenBy[other] === place) continue;
      seenBy[other] = place;
      newIndex[count++] = other;
    }
    return last - first;
  };
  for (let place = 0, work = 0; place < kept.length; place++) {
    if (count > mostEntries) return undefined;
    if (count + kept.length > newIndex.length) {
      const longer = new Int32Array(2 * newIndex.length);
      longer.set(newIndex);
      newIndex = longer;
    }
    const node = kept[place];
    seenBy[place] = place;
    work += take(start[node], start[node + 1], place);
    for (let entry = start[node]; entry < start[node + 1]; entry++) {
      const gone = index[entry];
      if (isGone[gone] === 1) work += take(start[gone], start[gone + 1], place);
    }
    newStart[place + 1] = count;
    if (work < STEP_WORK) continue;
    yield work;
    work = 0;
  }
  return { start: newStart, index: newIndex.subarray(0, count) };
}
