/** An order of elimination that keeps the factor sparse. */
import { graphAmong, type Graph, type Stepped } from "./graph";
import { orderByMinimumDegree } from "./minimum-degree";

/** A node with more neighbours than this × √size would be visited at nearly every step, and end up among the last anyway. */
const DENSE_FACTOR = 10;

/**
 * First come the nodes that `isFirst` marks, of which no two may be neighbours. Dense nodes come last.
 * Undefined if the first alone give the factor more than `mostEntries`.
 */
export function* chooseOrder(
  graph: Graph,
  isFirst: Uint8Array,
  mostEntries: number,
): Stepped<Int32Array | undefined> {
  const { start } = graph;
  const degreeOf = (node: number) => start[node + 1] - start[node];
  const mostDegree = DENSE_FACTOR * Math.sqrt(isFirst.length);
  const order = new Int32Array(isFirst.length);
  let firstCount = 0;
  let denseStart = order.length;
  for (let node = 0; node < order.length; node++) {
    if (isFirst[node] === 1) order[firstCount++] = node;
    else if (degreeOf(node) > mostDegree) order[--denseStart] = node;
  }
  for (let node = 0, place = firstCount; node < order.length; node++) {
    if (isFirst[node] === 0 && degreeOf(node) <= mostDegree) order[place++] = node;
  }
  order.subarray(denseStart).sort((one, other) => degreeOf(one) - degreeOf(other) || one - other);

  const middle = order.slice(firstCount, denseStart);
  const rest = yield* graphAmong(graph, middle, isFirst, 2 * mostEntries);
  if (!rest) return undefined;
  const places = yield* orderByMinimumDegree(rest);
  places.forEach((place, step) => (order[firstCount + step] = middle[place]));
  return order;
}
