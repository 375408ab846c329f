/** Tours of 100 cities with lazy rows against subtours: directly, through a worker, and by highs solving again after each round of rows. */
import { createSession, solve } from "pivotwise";
import { solve as solveInWorker } from "pivotwise/worker";
import { lazyTour } from "./families/lazy-tour";
import { highs } from "./lib/solvers";

const CITIES = 100;
const SEEDS = [1, 2, 3, 4, 5];

const peer = await highs();

function inRounds({ model, lazyConstraints }: ReturnType<typeof lazyTour>) {
  const growing = createSession(model);
  for (;;) {
    const answer = peer.prepare(growing.toModel())();
    const rows = lazyConstraints({ x: Float64Array.from(answer.x ?? [], Math.round) });
    if (rows.length === 0) return answer;
    for (const row of rows) growing.addConstraint(row);
  }
}

const table = [];
for (const seed of SEEDS) {
  const tour = lazyTour(seed, CITIES);
  const { model, lazyConstraints } = tour;
  const ways = {
    "direct ms": () => solve(model, { lazyConstraints }),
    "worker ms": () => solveInWorker(model, { lazyConstraints }),
    "highs ms": () => inRounds(tour),
  };
  const line: Record<string, number> = { seed };
  for (const [name, way] of Object.entries(ways)) {
    const start = performance.now();
    const { status, objective } = (await way()) as { status: string; objective: number };
    line[name] = Math.round(performance.now() - start);
    line.length ??= objective;
    if (status !== "optimal" || Math.abs(objective - line.length) > 1e-4 * objective)
      throw new Error(`Seed ${seed}, ${name}: ${status} at ${objective}, not ${line.length}.`);
  }
  table.push(line);
}
console.table(table);
