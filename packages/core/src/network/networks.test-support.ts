import { Random } from "../numeric/random";

/** A model with a row for each of `supplies`, and a column for each arc [from, to, cost, capacity]. −1 is the outside. */
export function networkOf(supplies, arcs) {
  const ends = arcs.map(([from, to]) =>
    [
      [from, 1],
      [to, -1],
    ].filter(([node]) => node >= 0),
  );
  const start = [0];
  for (const { length } of ends) start.push(start.at(-1) + length);
  return {
    sense: "minimize" as const,
    offset: 0,
    cost: Float64Array.from(arcs, (arc) => arc[2]),
    columnLower: new Float64Array(arcs.length),
    columnUpper: Float64Array.from(arcs, (arc) => arc[3] ?? Infinity),
    rowLower: Float64Array.from(supplies),
    rowUpper: Float64Array.from(supplies),
    matrix: {
      start: Int32Array.from(start),
      index: Int32Array.from(ends.flat(), ([node]) => node),
      value: Float64Array.from(ends.flat(), ([, entry]) => entry),
    },
  };
}

/** Its supplies are those of a random flow, so it is feasible. */
export function randomNetwork(seed, nodeCount, arcCount) {
  const random = new Random(seed);
  const whole = (below) => Math.floor(random.next() * below);
  const supplies = new Array(nodeCount).fill(0);
  const arcs = Array.from({ length: arcCount }, () => {
    const from = whole(nodeCount);
    const to = (from + 1 + whole(nodeCount - 1)) % nodeCount;
    const flow = whole(3);
    supplies[from] += flow;
    supplies[to] -= flow;
    return [from, to, whole(20) - 3, flow + whole(6)];
  });
  return networkOf(supplies, arcs);
}
