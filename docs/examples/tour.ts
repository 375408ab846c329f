// The shortest round trip through some stops. Each solve that falls into several loops gets rows that forbid them.
import { createProblem, solve, sum } from "pivotwise";

const stops = [
  [0, 0], [3, 4], [6, 0], [3, -4], [30, 0], [33, 4], [36, 0], [33, -4], [15, 20], [18, 24], [21, 20],
].map(([x, y], id) => ({ id, x, y })); // prettier-ignore
type Stop = (typeof stops)[number];

const roads = stops.flatMap((from) =>
  stops.slice(from.id + 1).map((to) => ({
    name: `${from.id}_${to.id}`,
    ends: [from, to],
    length: Math.round(Math.hypot(from.x - to.x, from.y - to.y)),
  })),
);

const plan = createProblem();
const taken = plan.variables("taken", [roads], { binary: true });
const leaving = (group: Stop[]) =>
  roads.filter(({ ends }) => group.includes(ends[0]) !== group.includes(ends[1]));
plan.constraints("visit", [stops], (stop) => sum(leaving([stop]), taken).equals(2));
plan.minimize(sum(roads, (road) => taken(road).times(road.length)));

for (let round = 1; ; round++) {
  const result = solve(plan);
  if (result.status !== "optimal") throw new Error(`The tour is ${result.status}.`);
  let loops = stops.map((stop) => [stop]);
  for (const { keys } of plan.read(result).table(taken)) {
    const joined = loops.filter((loop) => keys[0].ends.some((end) => loop.includes(end)));
    loops = [joined.flat(), ...loops.filter((loop) => !joined.includes(loop))];
  }
  if (loops.length === 1) {
    console.log(result.objective); // 104
    break;
  }
  plan.constraints(`leave${round}`, [loops], (loop) => sum(leaving(loop), taken).atLeast(2));
}
