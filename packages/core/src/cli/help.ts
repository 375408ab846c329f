import type { Command } from "./command";
import { EXIT } from "./exit-codes";

const FILES =
  'A model is MPS, CPLEX LP or JSON, and may be gzipped. "-" is standard input or output.';

export function usage(name: string, command: Command): string {
  return `pivotwise ${name} ${command.operands.join(" ")} [flags]`;
}

export function generalHelp(commands: Map<string, Command>): string {
  const entries = [...commands].map(([name, command]) => [usage(name, command), command.summary]);
  return paragraphs(
    "Solves linear programs, with a checked proof for every answer. For an integer model it checks\nthat the solution is feasible; that it is the best is proved only under --exact.",
    list("Usage", [
      ...entries,
      ["pivotwise FILE.lp [flags]", "The same as solve"],
      ["pivotwise COMMAND --help", "List the flags of a command"],
      ["pivotwise --version", "Print the version"],
    ]),
    FILES,
    list(
      "Exit codes",
      Object.values(EXIT).map(({ code, meaning }) => [String(code), meaning]),
    ),
  );
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(([flag, { takes = "", help }]) => [
    `--${flag} ${takes}`,
    help,
  ]);
  return paragraphs(
    `Usage: ${usage(name, command)}`,
    `${command.summary}.\n${FILES}`,
    list("Flags", flags),
  );
}

function list(heading: string, entries: string[][]): string {
  const width = Math.max(...entries.map(([term]) => term.length));
  return [`${heading}:`, ...entries.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join(
    "\n",
  );
}

function paragraphs(...texts: string[]): string {
  return `${texts.join("\n\n")}\n`;
}
