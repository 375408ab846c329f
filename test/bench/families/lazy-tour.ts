/** A round trip through random cities, with only the rows "two roads a city". Those against subtours come lazily. */
import type { Candidate, Model } from "pivotwise";

export function lazyTour(seed: number, cityCount: number) {
  let state = seed;
  const random = () => (state = (state * 48271 + 11) % 2147483647) / 2147483647;
  const cities = Array.from({ length: cityCount + 1 }, () => [
    1000 * random(),
    1000 * random(),
  ]).slice(1);
  const roads = cities.flatMap((_, from) => Array.from({ length: from }, (_, to) => [to, from]));
  const filled = (length: number, value: number) => new Float64Array(length).fill(value);
  const model: Model = {
    sense: "minimize",
    offset: 0,
    cost: Float64Array.from(roads, ([from, to]) =>
      Math.round(Math.hypot(cities[from][0] - cities[to][0], cities[from][1] - cities[to][1])),
    ),
    columnLower: filled(roads.length, 0),
    columnUpper: filled(roads.length, 1),
    rowLower: filled(cityCount, 2),
    rowUpper: filled(cityCount, 2),
    matrix: {
      start: Int32Array.from({ length: roads.length + 1 }, (_, road) => 2 * road),
      index: Int32Array.from(roads.flat()),
      value: filled(2 * roads.length, 1),
    },
    integer: new Uint8Array(roads.length).fill(1),
  };

  /** For each loop that misses some city: it may not have as many roads as cities. */
  function lazyConstraints({ x }: Pick<Candidate, "x">) {
    let loopOf = cities.map((_, city) => city);
    roads.forEach(([from, to], road) => {
      const [one, other] = [loopOf[from], loopOf[to]];
      if (x[road] === 1) loopOf = loopOf.map((loop) => (loop === one ? other : loop));
    });
    const loops = [...new Set(loopOf)];
    return (loops.length === 1 ? [] : loops).map((loop) => ({
      terms: roads.flatMap(([from, to], road): [number, number][] =>
        loopOf[from] === loop && loopOf[to] === loop ? [[road, 1]] : [],
      ),
      max: loopOf.filter((each) => each === loop).length - 1,
    }));
  }
  return { model, lazyConstraints };
}
