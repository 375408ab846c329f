/** The builder's time and memory, from `createProblem` to a `Model`, at 100,000 and 1,000,000 nonzeros. */
import { DEFINE_PEAK, runInNewProcess } from "./lib/child";

const REPEATS = 3;

/** Each builds about `nonzeros` into `plan`. */
const SHAPES = {
  transport: `
    const places = range(Math.round(Math.sqrt(nonzeros / 2)));
    const ship = plan.variables("ship", [places, places]);
    plan.constraints("supply", [places], (from) => sum(places, (to) => ship(from, to)).atMost(9));
    plan.constraints("demand", [places], (to) => sum(places, (from) => ship(from, to)).atLeast(7));
    plan.minimize(sum(places, (from) => sum(places, (to) => ship(from, to).times(1 + ((from * to) % 89)))));`,
  "transport, by repeated plus": `
    const places = range(Math.round(Math.sqrt(nonzeros / 2)));
    const ship = plan.variables("ship", [places, places]);
    const total = (each, start = sum([])) => places.reduce((sofar, place) => sofar.plus(each(place)), start);
    plan.constraints("supply", [places], (from) => total((to) => ship(from, to)).atMost(9));
    plan.constraints("demand", [places], (to) => total((from) => ship(from, to)).atLeast(7));
    plan.minimize(places.reduce((sofar, from) => total((to) => ship(from, to).times(1 + ((from * to) % 89)), sofar), sum([])));`,
  "short rows": `
    const [goods, weeks] = [range(nonzeros / 4 / 500), range(500)];
    const [made, stock] = ["made", "stock"].map((name) => plan.variables(name, [goods, range(501)], { max: 50 }));
    plan.constraints("balance", [goods, weeks], (good, week) =>
      stock(good, week).plus(made(good, week).times(0.9), made(good, week + 1).times(0.1)).minus(stock(good, week + 1)).equals(week % 7));
    plan.minimize(sum(stock));`,
  "one row, by repeated plus": `
    let load = sum([]);
    for (const item of plan.variables("take", [range(nonzeros / 1000), range(1000)], { binary: true })) load = load.plus(item.times(3));
    plan.constraint("room", load.atMost(100));`,
};

function measure(shape: string, nonzeros: number) {
  const source = `
    import { createProblem, sum, toModel } from "pivotwise";
    ${DEFINE_PEAK}
    const range = (count) => [...Array(count).keys()];
    const nonzeros = ${nonzeros};
    const start = performance.now();
    const plan = createProblem();
    ${shape}
    const built = toModel(plan).matrix.value.length;
    console.log(JSON.stringify({ built, ms: performance.now() - start, mb: peak() }));`;
  const runs = Array.from(
    { length: REPEATS },
    () => runInNewProcess(source) as { built: number; ms: number; mb: number },
  );
  return runs.sort((one, other) => one.ms - other.ms)[REPEATS >> 1];
}

const rows = Object.entries(SHAPES).map(([name, shape]) => {
  const [small, large] = [1e5, 1e6].map((nonzeros) => measure(shape, nonzeros));
  return {
    shape: name,
    nonzeros: large.built,
    ms: Math.round(large.ms),
    "peak MB": Math.round(large.mb),
    "÷ the time of a tenth": Number((large.ms / small.ms).toFixed(1)),
  };
});
console.table(rows);
