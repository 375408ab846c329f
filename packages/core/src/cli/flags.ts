/** Kinds of flags, those that commands share, and the parsing of a command's arguments. */
import { parseArgs } from "node:util";
import { FORMATS } from "../io/options";
import { quote, suggest } from "../model/messages";
import type { Tolerances } from "../run/options";
import { InputError } from "./exit-codes";

export interface Flag<Value = unknown> {
  help: string;
  /** The value's placeholder in the help. A switch has none. */
  takes?: string;
  parse(text: string, flag: string): Value;
}

export type FlagTable = Record<string, Flag>;

/** The flags that were given, parsed. */
export type Given<Table extends FlagTable> = {
  [Name in keyof Table]?: ReturnType<Table[Name]["parse"]>;
};

export function toggle(help: string): Flag<true> {
  return { help, parse: () => true };
}

export function text(takes: string, help: string): Flag<string> {
  return { takes, help, parse: (given) => given };
}

export function choice<Choice extends string>(
  takes: string,
  help: string,
  choices: readonly Choice[],
): Flag<Choice> {
  return {
    takes,
    help: `${help}: ${choices.join(", ")}`,
    parse(given, flag) {
      const chosen = choices.find((candidate) => candidate.toLowerCase() === given.toLowerCase());
      if (chosen) return chosen;
      throw new InputError(`${flag} cannot be ${quote(given)}. ${suggest(given, choices)}`);
    },
  };
}

/** Any number of them, with commas between. The help leaves the list to the error. */
export function several<Choice extends string>(
  takes: string,
  help: string,
  choices: readonly Choice[],
): Flag<Choice[]> {
  const one = choice(takes, help, choices);
  return {
    takes,
    help,
    parse: (given, flag) => given.split(",").map((each) => one.parse(each, flag)),
  };
}

function numeric(
  takes: string,
  help: string,
  expected: string,
  isValid: (value: number) => boolean,
): Flag<number> {
  return {
    takes,
    help,
    parse(given, flag) {
      if (given.trim() !== "" && isValid(Number(given))) return Number(given);
      throw new InputError(`${flag} must be ${expected}, but is ${quote(given)}.`);
    },
  };
}

export function amount(takes: string, help: string): Flag<number> {
  return numeric(takes, help, "a number, 0 or more", (value) => value >= 0);
}

export function count(help: string): Flag<number> {
  const isCount = (value: number) => value >= 0 && value === Math.floor(value);
  return numeric("N", help, "a whole number, 0 or more", isCount);
}

export const READ_FLAGS = {
  format: choice("F", "the model's format, if not the one detected", FORMATS),
  encoding: text("E", "its encoding, if not UTF-8, UTF-16 or Windows-1252"),
  maximize: toggle("maximize, whatever the file says"),
  minimize: toggle("minimize, whatever the file says"),
  strict: toggle("refuse a model that gets a warning"),
  "max-bytes": count("the most bytes to read, also after gunzip"),
  "max-rows": count("the most rows to read"),
  "max-columns": count("the most columns to read"),
  "max-nonzeros": count("the most nonzeros to read"),
};

export const TOLERANCE_FLAGS = {
  "feasibility-tolerance": amount("T", "the largest violation of a bound (default 1e-7)"),
  "optimality-tolerance": amount("T", "the largest dual violation and gap (default 1e-7)"),
};

export function toTolerances(flags: Given<typeof TOLERANCE_FLAGS>): Tolerances {
  return {
    feasibilityTolerance: flags["feasibility-tolerance"],
    optimalityTolerance: flags["optimality-tolerance"],
  };
}

export function parseArguments<Table extends FlagTable>(
  args: string[],
  table: Table,
): { operands: string[]; flags: Given<Table> } {
  const names = Object.keys(table);
  const options = Object.fromEntries(
    names.map((name) => [name, { type: table[name].takes ? "string" : "boolean" } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!names.includes(name)) {
      const hint = suggest(
        rawName,
        names.map((known) => `--${known}`),
      );
      throw new InputError(`Unknown flag ${quote(rawName)}. ${hint}`);
    }
    const flag = table[name];
    if (!flag.takes && value !== undefined) throw new InputError(`${rawName} takes no value.`);
    if (flag.takes && (value === undefined || value.startsWith("--"))) {
      throw new InputError(`${rawName} needs a value: ${flag.help}.`);
    }
    flags[name] = flag.parse(value ?? "", rawName);
  }
  return { operands: positionals, flags: flags as Given<Table> };
}
