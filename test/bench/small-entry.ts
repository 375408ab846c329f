/** What `pivotwise/linear` costs in time: it takes turns with the full entry on each linear program of a folder. */
import { solve } from "pivotwise";
import { solve as solveLinear } from "pivotwise/linear";
import { loadFolder } from "./lib/folder";
import { reportFault } from "./lib/race";
import { printRatios, ratioCell } from "./lib/ratios";
import { agrees, withoutNames } from "./lib/solvers";
import { figure, printRow, timeInTurns } from "./lib/timing";

const BUDGET_MS = 300;

const models = await loadFolder(process.argv.at(2) ?? "../shared/corpus/netlib");
printRow(["model", "linear ms", "full ms", "÷ full"], 13);
const pairings = models.map(({ name, model: given }) => {
  const model = { ...withoutNames(given), integer: undefined };
  const [small, full] = timeInTurns([() => solveLinear(model), () => solve(model)], BUDGET_MS);
  if (!agrees(small.value, full.value)) reportFault(name, "the entries disagree");
  const pairing = { name, oursMs: small.timeMs, theirsMs: full.timeMs };
  printRow([name, figure(small.timeMs), figure(full.timeMs), ratioCell(pairing)], 13);
  return pairing;
});
printRatios("the full entry", pairings);
