/** The readers and writers. */
import { ParseError, readModel, toModel, writeModel, type Model } from "@pivotwise/core";
import { isDeepStrictEqual } from "node:util";
import { ensure } from "../checks/ensure";
import type { Dice } from "../dice";
import { fromModel, listOf } from "../lp";
import { type Trial } from "../trial";

const FORMATS = ["mps", "lp", "json"] as const;

/** Words that mean something to one of the formats, to JavaScript or to a terminal. */
const HOSTILE = [
  ...[
    "x",
    "X",
    "x1",
    "R1",
    "C1",
    "c0",
    "r0",
    "obj",
    "COST",
    "e",
    "E1",
    "e-3",
    "1",
    "0",
    "07",
    ".5",
  ],
  ...["inf", "Infinity", "NaN", "free", "st", "s.t.", "subject to", "end", "max", "bounds", "bin"],
  ...["NAME", "ROWS", "RHS", "RANGES", "BOUNDS", "ENDATA", "OBJSENSE", "'MARKER'", "N", "UP", "FR"],
  ...["__proto__", "constructor", "toString", "", " ", "\t", "\n", "\r", "\0", "\u001b[2J", "_"],
  ...["*", "$", "\\", "/*", ":", ";", "+", "-", "<=", ">=", "=", "[", "]", "^", '"', "{", "}", ","],
  ...["é", "名", "😀", "\ud800", "\ufeff", "\u00a0", "\u2028", "\u202e", "long".repeat(70)],
];
const EXTREMES = ["1e308", "1e309", "-1e30", "1e-400", "1e", "-", "--1", "1.2.3", "9".repeat(400)];

/** A range in MPS cannot say that a row's bounds cross, so its writer refuses such a model. */
function pickFormat({ lp, dice }: Trial): (typeof FORMATS)[number] {
  const isCrossed = lp.rows.some(({ lower, upper }) => lower > upper);
  return dice.pick(FORMATS.filter((format) => !(isCrossed && format === "mps")));
}

function hostileNames(length: number, dice: Dice): string[] {
  const names = new Set<string>();
  while (names.size < length) {
    names.add(listOf(dice.pick([1, 1, 1, 2, 3]), () => dice.pick(HOSTILE)).join(""));
  }
  return [...names];
}

/** The case's model with integer columns, and at times with costs and bounds of 17 digits. */
function decorate({ model, dice }: Trial): Model {
  const factor = dice.pick([1, 1, 1 / 3, Math.PI * 1e-9, 1e6 / 7]);
  const stretch = (values: Float64Array) => values.map((value) => value * factor);
  return {
    ...model,
    cost: stretch(model.cost),
    columnLower: stretch(model.columnLower),
    columnUpper: stretch(model.columnUpper),
    rowLower: stretch(model.rowLower),
    rowUpper: stretch(model.rowUpper),
    integer: Uint8Array.from(model.cost, () => Number(dice.chance(0.15))),
  };
}

/** Every number comes back bit for bit, and every name too unless the writer warned. */
export function roundTrip(trial: Trial): void {
  const { dice, lp } = trial;
  const format = pickFormat(trial);
  const given = {
    ...decorate(trial),
    name: hostileNames(1, dice)[0],
    columnNames: hostileNames(lp.columns.length, dice),
    rowNames: hostileNames(lp.rows.length, dice),
  };
  let warnings = 0;
  const text = writeModel(given, format, {
    onWarning: ({ message }) => (warnings += +message.includes("is written as")),
  });
  const data = dice.chance(0.5) ? text : new TextEncoder().encode(text);
  const read = readModel(data, dice.chance(0.5) ? { format } : {});
  const content = (model: Model) => ({
    ...fromModel(model),
    integer: Array.from(model.cost, (_, column) => model.integer?.[column] ?? 0),
  });
  ensure(isDeepStrictEqual(content(read), content(given)), `${format} changes the model`);
  const names = ({ columnNames, rowNames }: Model) => [columnNames, rowNames];
  ensure(
    warnings > 0 || isDeepStrictEqual(names(read), names(given)),
    `${format} changes a name without a warning`,
  );
}

/** A damaged file gives a valid model or a `ParseError`. One that takes long counts as a hang. */
export function mutatedFiles(trial: Trial): void {
  const { dice } = trial;
  const format = pickFormat(trial);
  let text = writeModel(decorate(trial), format);
  for (let edits = dice.integer(1, 3); edits > 0; edits--) {
    text = mutate(text, dice);
    const bytes = new TextEncoder().encode(text);
    if (dice.chance(0.1)) bytes[dice.integer(0, bytes.length)] = dice.integer(0, 255);
    let model: Model;
    try {
      model = readModel(bytes, { format: dice.pick([format, format, undefined, ...FORMATS]) });
    } catch (error) {
      if (error instanceof ParseError && Number.isInteger(error.line) && error.line > 0) continue;
      throw new Error(`a damaged ${format} file gives ${String(error)}`, { cause: error });
    }
    toModel(model);
  }
}

/** Deletes, repeats, swaps, replaces or cuts at one line, word or character. */
function mutate(text: string, dice: Dice): string {
  const pieces = text.split(dice.pick([/(?<=\n)/, /(?<=\s)(?=\S)/, ""]));
  const anywhere = () => dice.integer(0, pieces.length - 1);
  const [at, other] = [anywhere(), anywhere()];
  const word = dice.pick(dice.pick([HOSTILE, EXTREMES])) + dice.pick(["", " ", "\n"]);
  dice.pick([
    () => pieces.splice(at, 1),
    () => pieces.splice(at, 0, pieces[other]),
    () => ([pieces[at], pieces[other]] = [pieces[other], pieces[at]]),
    () => pieces.splice(at, 1, word),
    () => pieces.splice(at, 0, word.repeat(dice.pick([1, 1, 1, 200]))),
    () => pieces.splice(at),
  ])();
  return pieces.join("");
}
