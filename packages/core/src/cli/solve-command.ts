import { startSolve } from "../api/solve";
import { startSolveExact } from "../api/solve-exact";
import type { Basis } from "../model/basis";
import { refuseIntegers } from "../model/preconditions";
import { needsSearch, type NamedModel } from "../model/problem";
import type { Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import type { ExactResult } from "../run/exact-result";
import type { Result } from "../run/integer-result";
import { METHODS, SEARCH_TECHNIQUES, TEXTBOOK_METHODS, type SolveOptions } from "../run/options";
import { PIVOT_RULES } from "../run/textbook-types";
import type { Command } from "./command";
import { InputError, type Exit } from "./exit-codes";
import { explain, type Explanation } from "./explain";
import { checkWritable, describePath, loadModelFile, replaceFile, warningsTo } from "./files";
import {
  amount,
  choice,
  count,
  READ_FLAGS,
  several,
  text,
  toggle,
  TOLERANCE_FLAGS,
  toTolerances,
  type Given,
} from "./flags";
import { ProgressLine, runInterruptibly } from "./progress";
import { report } from "./report";
import { loadInitialFile, loadResultFile, toResultText } from "./result-file";
import { toSolutionCsv } from "./solution-csv";
import { describeStep } from "./tableau";
import { quietened, type Terminal } from "./terminal";

const FLAGS = {
  json: toggle("print the whole result as JSON, which verify reads"),
  output: text("FILE", "write the result there as JSON, or as CSV if the name ends in .csv"),
  quiet: toggle("print no report, warnings or progress"),
  all: toggle("list every variable and constraint of a large model"),
  sensitivity: toggle("range the costs and bounds of an optimum, and say if it is unique"),
  conflict: toggle("find the conflict of an infeasible model, however long it takes"),
  loosen: toggle("find the least loosening that makes the model feasible"),
  relax: toggle("ignore integrality"),
  exact: toggle("solve in fractions, and prove an integer optimum"),
  "proof-limit": amount("MB", "under --exact, stop before an integer proof takes more"),
  method: choice("M", "the method", METHODS),
  "pivot-rule": choice("R", "for the last three methods", PIVOT_RULES),
  tableaus: toggle("print each tableau (the default method is then tableau)"),
  "time-limit": amount("S", "stop after S seconds"),
  "iteration-limit": count("stop after N pivots"),
  "factor-memory": amount("MB", "leave the interior-point method if its factor needs more"),
  "node-limit": count("stop an integer search after N nodes"),
  gap: amount("G", "accept an integer solution within this share of the best"),
  "tree-memory": amount("MB", "go depth first once the open nodes take this much"),
  without: several("T,...", "switch off these techniques of the integer search", SEARCH_TECHNIQUES),
  basis: text("RESULT.json", "start from the basis or the integer solution of an earlier result"),
  initial: text("FILE", "start an integer search from a result, its CSV, or JSON values by name"),
  "no-presolve": toggle("solve the model as it stands"),
  ...TOLERANCE_FLAGS,
  ...READ_FLAGS,
};

type Flags = Given<typeof FLAGS>;

/** The flags that each of these cannot go with. */
const CONFLICTS = {
  exact: [
    "method",
    "pivot-rule",
    "tableaus",
    "no-presolve",
    "factor-memory",
    "gap",
    "tree-memory",
    "without",
    "sensitivity",
    "conflict",
    "loosen",
    ...Object.keys(TOLERANCE_FLAGS),
  ],
  json: ["tableaus"],
  tableaus: ["output", "quiet"],
  initial: ["basis"],
};

export const solveCommand: Command<typeof FLAGS> = {
  summary: "Solve a model",
  operands: ["FILE"],
  flags: FLAGS,

  async run([path], given, loud) {
    const flags =
      given.output === "-" ? { ...given, output: undefined, json: true as const } : given;
    const terminal = flags.quiet ? quietened(loud) : loud;
    checkCombination(given);
    if (flags.output !== undefined) await checkWritable(flags.output, path);
    const model = await loadModelFile(path, flags, terminal);
    if (flags.sensitivity && !flags.relax) refuseIntegers(model, "--sensitivity");
    const isSearch = needsSearch(model) && !flags.relax;
    const beginning = await loadStart(flags, isSearch, terminal);
    const progress = new ProgressLine(flags.tableaus ? undefined : terminal);
    const printStep = (event: SolveEvent) => {
      terminal.print(describeStep(event));
    };
    const run = start(model, flags, beginning, flags.tableaus ? printStep : progress.listener);
    const result = await runInterruptibly(run, progress, terminal);
    const options = {
      ...toTolerances(flags),
      relax: flags.relax,
      gap: flags.gap,
      timeLimitMs: toTimeLimitMs(flags),
    };
    const explanation =
      result.method === "exact" ? {} : await explain(model, result, flags, options, terminal);
    if (flags.output !== undefined) {
      const isCsv = /\.csv$/i.test(flags.output);
      await replaceFile(
        flags.output,
        isCsv ? toSolutionCsv(model, result) : toResultText(result, explanation),
      );
    }
    if (flags.json) terminal.print(toResultText(result, explanation));
    else if (!flags.quiet) terminal.print(report(model, result, { ...flags, explanation }));
    return toExit(result, explanation);
  },
};

function checkCombination(flags: Flags): void {
  for (const [flag, others] of Object.entries(CONFLICTS)) {
    const other = flag in flags ? others.find((name) => name in flags) : undefined;
    if (other) throw new InputError(`--${flag} cannot go with --${other}.`);
  }
  if ("proof-limit" in flags && !flags.exact) throw new InputError("--proof-limit needs --exact.");
  if (flags.tableaus && flags.method && !TEXTBOOK_METHODS.some((name) => name === flags.method)) {
    throw new InputError("--tableaus needs --method naive, tableau or revised.");
  }
}

type Beginning = Pick<SolveOptions, "basis" | "initial" | "onWarning">;

/** The solve checks that it fits the model. A search that has found nothing leaves nothing to start from. */
async function loadStart(flags: Flags, isSearch: boolean, terminal: Terminal): Promise<Beginning> {
  const path = flags.initial ?? flags.basis;
  if (path === undefined) return {};
  const place = describePath(path);
  if (isSearch)
    return {
      initial: await loadInitialFile(path, terminal),
      onWarning: warningsTo(terminal, place),
    };
  if (flags.initial !== undefined)
    throw new InputError(
      "--initial is for an integer search. A linear program starts from --basis.",
    );
  const result = await loadResultFile(path, terminal);
  if (result.basis === undefined) throw new InputError(`${place}: The result has no basis.`);
  return { basis: result.basis as Basis };
}

function start(
  model: NamedModel,
  flags: Flags,
  beginning: Beginning,
  onEvent: ((event: SolveEvent) => void) | undefined,
): Run<Result | ExactResult> {
  const shared = {
    ...beginning,
    relax: flags.relax,
    timeLimitMs: toTimeLimitMs(flags),
    iterationLimit: flags["iteration-limit"],
    nodeLimit: flags["node-limit"],
  };
  if (flags.exact)
    return startSolveExact(model, { ...shared, proofLimitMb: flags["proof-limit"] }, onEvent);
  const options: SolveOptions = {
    ...shared,
    ...toTolerances(flags),
    method: flags.method ?? (flags.tableaus ? "tableau" : "auto"),
    pivotRule: flags["pivot-rule"],
    gap: flags.gap,
    factorMemoryMb: flags["factor-memory"],
    treeMemoryMb: flags["tree-memory"],
    without: flags.without,
    snapshots: flags.tableaus,
    presolve: flags["no-presolve"] ? false : undefined,
  };
  return startSolve(model, options, onEvent);
}

function toTimeLimitMs(flags: Flags): number {
  return 1000 * (flags["time-limit"] ?? Infinity);
}

/** A conflict that is not minimal is no failure: the model is still proved infeasible. */
function toExit(
  result: Result | ExactResult,
  { sensitivity, conflict, loosening }: Explanation,
): Exit {
  const ends = [result, sensitivity, loosening?.stages.at(-1)?.result];
  if ([...ends, conflict].some((end) => end && "reason" in end && end.reason === "interrupted")) {
    return "interrupted";
  }
  if (ends.some((end) => end?.status === "imprecise")) return "unproved";
  return ends.some((end) => end?.status === "stopped") ? "stopped" : "success";
}
