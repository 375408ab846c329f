/** Proofs of the integer optima in some folders: the time, the part of it that the check takes, and the size. */
import { parseArgs } from "node:util";
import { solve } from "pivotwise";
import { solveExact, verifyExact } from "pivotwise/exact";
import { readFlags, toFolders, toPositive } from "./lib/flags";
import { loadFolder } from "./lib/folder";
import { reportFault } from "./lib/race";
import { agrees } from "./lib/solvers";
import { figure, geometricMean, printRow } from "./lib/timing";

const { folders, timeLimitMs } = readFlags("proofs DIR... [--time-limit SECONDS]", () => {
  const { values, positionals } = parseArgs({
    options: { "time-limit": { type: "string", default: "60" } },
    allowPositionals: true,
  });
  return {
    folders: toFolders(positionals),
    timeLimitMs: 1000 * toPositive("time-limit", values["time-limit"]),
  };
});

const ratios: number[] = [];
const unproved: string[] = [];
printRow(["model", "status", "nodes", "proof MB", "ms", "check ms", "÷ solve"]);
for (const folder of folders) {
  for (const { name, model } of await loadFolder(folder)) {
    const plain = solve(model, { timeLimitMs, gap: 0 });
    const result = solveExact(model, { timeLimitMs });
    const start = performance.now();
    const { valid } = verifyExact(model, result);
    const figures = [
      JSON.stringify(result.proof ?? "").length / 1e6,
      result.timeMs,
      performance.now() - start,
      result.timeMs / plain.timeMs,
    ];
    printRow([name, result.status, result.nodes ?? 0, ...figures.map(figure)]);
    if (result.status === "stopped" || result.timeMs > timeLimitMs) {
      unproved.push(name);
      continue;
    }
    ratios.push(result.timeMs / plain.timeMs);
    const proved = {
      status: result.status,
      objective: "objective" in result ? Number(result.objective) : undefined,
    };
    if (!valid || (plain.status !== "stopped" && !agrees(plain, proved)))
      reportFault(name, "the proof fails or disagrees");
  }
}
console.log(
  `\n${ratios.length} proved, at ${figure(geometricMean(ratios))} times the time of solve (geometric mean). Not proved: ${unproved.join(", ") || "none"}.`,
);
