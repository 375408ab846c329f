/** The names under which a model is written. */
import { printable, quote } from "../model/messages";
import type { NamedModel } from "../model/problem";
import type { Warn } from "../model/warnings";
import { setNamesOf, UniqueNames } from "./unique-names";

/** CPLEX and GLPK read no longer names. */
const LONGEST_NAME = 255;
/** Leaves room for the suffix that makes a name unique. */
const LONGEST_STEM = 200;
/** cbc fails on much longer names than this. */
const LONGEST_PORTABLE_NAME = 100;
const PORTABLE_STEM = 80;
const MOST_WARNINGS = 20;

export interface NameRules {
  format: string;
  /** Matches, globally, each character that the format cannot hold. */
  forbidden: RegExp;
  /** The same for those that it can, but that some solver refuses. */
  unportable: RegExp;
  /** False for a name of allowed characters that still cannot stand, such as a keyword. */
  canStand(name: string): boolean;
}

/** How a file is to be written. */
export interface Manner {
  warn: Warn;
  /** Comments for the head of the file. */
  notes: string[];
  isPortable: boolean;
}

export interface WrittenNames {
  columns: string[];
  rows: string[];
  sets: string[];
  /** For the objective and other rows that the writer adds. */
  spareRows: UniqueNames;
}

/** Keeps each name that the format can hold, and replaces the others with a warning. */
export function toWrittenNames(
  model: NamedModel,
  rules: NameRules,
  { warn, isPortable }: Manner,
): WrittenNames {
  const travels = (name: string) =>
    name.length <= LONGEST_PORTABLE_NAME && name.search(rules.unportable) < 0;
  const isSafe = (name: string) =>
    (!isPortable || travels(name)) &&
    name !== "" &&
    name.length <= LONGEST_NAME &&
    name.search(rules.forbidden) < 0 &&
    rules.canStand(name);
  let replaced = 0;

  function replaceUnsafe(kind: string, names: readonly string[]): [string[], UniqueNames] {
    const safe = new Set(names.filter(isSafe));
    const unique = new UniqueNames(new Set(safe));
    const written = names.map((name) => {
      if (safe.has(name)) return name;
      const own = name
        .slice(0, isPortable ? PORTABLE_STEM : LONGEST_STEM)
        .replace(rules.forbidden, standIn);
      const stem = isPortable
        ? own
            .normalize("NFKD")
            .replace(/\p{M}/gu, "")
            .replace(rules.forbidden, standIn)
            .replace(rules.unportable, "_")
            .slice(0, PORTABLE_STEM)
        : own;
      const plain = `_${stem.replace(/[^\p{L}\p{N}]/gu, "_")}`;
      const replacement = unique.claim([stem, `_${stem}`].find(isSafe) ?? plain);
      if (++replaced <= MOST_WARNINGS) {
        const change = `${kind} ${quote(name)} is written as ${quote(replacement)}`;
        warn({
          message: `${change}, since ${isPortable ? "not every solver reads" : `${rules.format} cannot hold`} its name.`,
        });
      }
      return replacement;
    });
    return [written, unique];
  }

  const [columns] = replaceUnsafe("Variable", model.columnNames);
  const [rows, spareRows] = replaceUnsafe("Constraint", model.rowNames);
  const [sets] = replaceUnsafe("Set", setNamesOf(model));
  if (replaced > MOST_WARNINGS) warn({ message: `In all, ${replaced} names are replaced.` });
  const stranded = [...columns, ...rows].find((name) => !travels(name));
  if (stranded !== undefined) {
    const fault =
      stranded.length > LONGEST_PORTABLE_NAME
        ? "is too long for cbc"
        : "has characters that glpsol refuses";
    warn({
      message: `The name ${quote(stranded)} ${fault}. The option portable, or --portable, avoids that.`,
    });
  }
  return { columns, rows, sets, spareRows };
}

/** Brackets become parentheses, so that `x[1,2]` stays readable. */
function standIn(character: string): string {
  return character === "[" ? "(" : character === "]" ? ")" : "_";
}

/** The model's own name, on one line. */
export function toWrittenTitle({ name = "" }: NamedModel, warn: Warn): string {
  const title = printable(name)
    .replace(/\p{Cs}|[^\S ]|\u200b/gu, " ")
    .trim();
  if (title !== name) warn({ message: `The model's name is written as ${quote(title)}.` });
  return title;
}
