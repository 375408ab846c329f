/** `"auto"` against each of our own methods, and against the faster of the simplex and interior-point methods of highs. */
import { parseArgs } from "node:util";
import { verify, type Result } from "pivotwise";
import { LINEAR_FAMILIES } from "./families/index";
import { readFlags, toPositive } from "./lib/flags";
import { hasTimedOut, race, reportFault, warmUp } from "./lib/race";
import { printRatios } from "./lib/ratios";
import { agrees, describeAnswer, highs, pivotwise } from "./lib/solvers";
import { figure, printRow } from "./lib/timing";

const USAGE = "methods [--size FACTOR] [--time-limit SECONDS]";

const { size, limits } = readFlags(USAGE, () => {
  const { values } = parseArgs({
    options: {
      size: { type: "string", default: "1" },
      "time-limit": { type: "string", default: "10" },
    },
  });
  const timeLimitMs = 1000 * toPositive("time-limit", values["time-limit"]);
  return { size: toPositive("size", values.size), limits: { gap: 0, timeLimitMs } };
});

// "auto" takes the network method wherever that applies, so it needs no column.
const ours = [pivotwise(), pivotwise("dual"), pivotwise("primal"), pivotwise("interior")];
const solvers = [...ours, await highs(), await highs("ipm")];
const trials = Object.entries(LINEAR_FAMILIES).map(([name, family]) => ({
  name,
  model: family(1, size),
  limits,
}));
warmUp(solvers, trials);

console.log(`Milliseconds at size ${size}, with ${limits.timeLimitMs / 1000} s a model\n`);
printRow(
  [
    "model",
    "auto took",
    "auto",
    ...solvers.slice(1).map(({ name }) => name),
    "÷ our best",
    "÷ highs",
  ],
  11,
);
const rows = trials.map((trial) => {
  const { name, model } = trial;
  const runs = race(solvers, trial);
  const proved = runs[0].value as Result;
  const times = runs.map((run, place) => {
    if (hasTimedOut(run, limits) || run.value.status === "failed") return Infinity;
    const isRight = place < ours.length ? verify(model, run.value as Result).valid : true;
    if (isRight && (proved.status === "stopped" || agrees(run.value, proved))) return run.timeMs;
    reportFault(name, `${solvers[place].name} gives ${describeAnswer(run.value)}`);
    return Infinity;
  });
  const [oursMs] = times;
  const theirsMs = Math.min(...times.slice(ours.length));
  const ofBest = oursMs / Math.min(...times.slice(0, ours.length));
  const cells = times.map((time) => (time < Infinity ? figure(time) : "none"));
  printRow([name, proved.method, ...cells, ofBest.toFixed(2), (oursMs / theirsMs).toFixed(2)], 11);
  return { name, oursMs, theirsMs, ofBest };
});
console.log();
printRatios("the faster of highs's two", rows);
console.log(
  `Against our own best method: at worst ${Math.max(...rows.map(({ ofBest }) => ofBest)).toFixed(2)}`,
);
