import { serialize } from "node:v8";
import { runInNewProcess } from "./child";
import type { FolderModel } from "./folder";
import { reportFault } from "./race";
import { printRatios, ratioCell } from "./ratios";
import { agrees, toHighsModel, withoutNames, type Answer } from "./solvers";
import { figure, median, printRow } from "./timing";

const MOST_RUNS = 3;
/** A model that has taken this long gets no further run. */
const BUDGET_MS = 2500;

const timed = (body: string) => `
  import { readFileSync } from "node:fs";
  import { deserialize } from "node:v8";
  const model = deserialize(readFileSync(0));
  const start = performance.now();
  ${body}
  console.log(JSON.stringify({ timeMs: performance.now() - start, status, objective }));`;

const OURS = timed(`
  const { status, objective } = (await import("pivotwise")).solve(model);`);
const THEIRS = timed(`
  const runtime = await (await import("highs")).default();
  const instance = runtime.createModel();
  instance.options.set("output_flag", false);
  instance.passModel(model);
  instance.run();
  instance.getSolution();
  const codes = runtime.constants.modelStatus;
  const status = Object.keys(codes).find((name) => codes[name] === instance.getModelStatus());
  const objective = instance.getObjectiveValue();`);

/** Prints, for each linear program, the time to import and solve it in a new process, against that of highs. */
export function compareFirstSolves(models: readonly FolderModel[]): void {
  printRow(["model", "ms", "highs ms", "÷ highs"], 13);
  const pairings = models.map(({ name, model: given }) => {
    const model = { ...withoutNames(given), integer: undefined };
    const inputs = [serialize(model), serialize(toHighsModel(model))];
    const times: number[][] = [[], []];
    for (let run = 0, spentMs = 0; run < MOST_RUNS && spentMs < BUDGET_MS; run++) {
      const [ours, theirs] = [OURS, THEIRS].map((source, place) => {
        const answer = runInNewProcess(source, inputs[place]) as Answer & { timeMs: number };
        times[place].push(answer.timeMs);
        spentMs += answer.timeMs;
        return answer;
      });
      if (!agrees(theirs, ours)) reportFault(name, "highs disagrees");
    }
    const pairing = { name, oursMs: median(times[0]), theirsMs: median(times[1]) };
    printRow([name, figure(pairing.oursMs), figure(pairing.theirsMs), ratioCell(pairing)], 13);
    return pairing;
  });
  console.log();
  printRatios("highs", pairings);
}
