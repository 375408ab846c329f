import { verify } from "../certificate/verify";
import { claimsSearch, verifyExact } from "../certificate/verify-exact";
import { printable } from "../model/messages";
import { needsSearch } from "../model/problem";
import type { ExactResultJson } from "../run/exact-result";
import type { Result } from "../run/integer-result";
import type { Command } from "./command";
import { InputError } from "./exit-codes";
import { loadModelFile } from "./files";
import { READ_FLAGS, toggle, TOLERANCE_FLAGS, toTolerances } from "./flags";
import { describeViolations } from "./report";
import { loadResultFile } from "./result-file";

const FLAGS = {
  json: toggle("print the verdict as JSON"),
  exact: toggle("accept only a proof in fractions, checked with no tolerance"),
  ...TOLERANCE_FLAGS,
  ...READ_FLAGS,
};

export const verifyCommand: Command<typeof FLAGS> = {
  summary: "Check the proof in a result of solve --json",
  operands: ["FILE", "RESULT.json"],
  flags: FLAGS,

  async run([modelPath, resultPath], flags, terminal) {
    if (modelPath === "-" && resultPath === "-") {
      throw new InputError("Only one of FILE and RESULT.json can be standard input.");
    }
    const model = await loadModelFile(modelPath, flags, terminal);
    const claim = await loadResultFile(resultPath, terminal);
    const isExact = claim.method === "exact";
    if (flags.exact && !isExact) {
      throw new InputError('--exact needs a result in fractions, from "solve --exact --json".');
    }
    const verdict = isExact
      ? verifyExact(model, claim as unknown as ExactResultJson)
      : verify(model, claim as unknown as Result, toTolerances(flags));
    if (flags.json) {
      terminal.print(`${printable(JSON.stringify(verdict))}\n`);
    } else if (verdict.valid) {
      const finding = describeFinding(claim, needsSearch(model));
      terminal.print(`Valid${isExact ? ", with no tolerance" : ""}: ${printable(finding)}.\n`);
    } else {
      terminal.print(`Not valid:\n${describeViolations(verdict.violations)}\n`);
    }
    return verdict.valid ? "success" : "unproved";
  },
};

function describeFinding(claim: Record<string, unknown>, isIntegerModel: boolean): string {
  const isExact = claim.method === "exact";
  const isRelaxed = isExact ? isIntegerModel && !claimsSearch(claim) : claim.relaxed === true;
  const objective = String(claim.objective);
  if (claim.status === "stopped" && isExact)
    return `no solution is better than ${String(claim.bound)}`;
  if (claim.status !== "optimal")
    return `the ${isRelaxed ? "relaxation" : "model"} is ${String(claim.status)}`;
  if (isRelaxed) return `the relaxation's optimum is ${objective}`;
  return isIntegerModel && !isExact
    ? `the solution is feasible and whole, with objective ${objective}; only the search shows that it is the best`
    : `the optimum is ${objective}`;
}
