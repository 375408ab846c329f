import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toModel } from "../model/to-model";
import { BAKERY, readWithWarnings, rowsOf } from "./models.test-support";
import { FORMATS } from "./options";
import { readModel } from "./read-model";
import { writeModel } from "./write-model";

const AWKWARD = [
  ...[
    "",
    " ",
    "a b",
    "a_b",
    "1",
    "e1",
    "__proto__",
    "constructor",
    "obj",
    "c_max",
    "c",
    "x[1]",
    "(",
    "a,",
  ],
  ...[
    "end",
    "st",
    "subject",
    "to",
    "general",
    "constraints",
    "free",
    "inf",
    "NaN",
    "semi",
    "x/2",
    "-",
  ],
  ...[
    "RHS",
    "BND",
    "ENDATA",
    "MARKER",
    "'MARKER'",
    "$x",
    "*",
    "a\nENDATA",
    "\\",
    "\ud800",
    "\x1b[2J",
  ],
  "n".repeat(300),
];

const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ maxLength: 4 }),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const number = fc
  .oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.integer().map((whole) => whole / 1000),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(1e20, -1e30, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE),
  )
  .map((value) => value + 0);
const bounds = fc.record({
  min: fc.option(number, { nil: -Infinity, freq: 3 }),
  max: fc.option(number, { nil: Infinity, freq: 3 }),
});
const ordered = ({ min, max }) => ({ min: Math.min(min, max), max: Math.max(min, max) });
const table = (value) => fc.array(fc.tuple(name, value), { maxLength: 5 }).map(Object.fromEntries);
const problem = fc.record({
  name,
  sense: fc.constantFrom("minimize", "maximize"),
  offset: number,
  objective: table(number),
  constraints: table(
    fc.tuple(table(number), bounds).map(([terms, sides]) => ({ terms, ...ordered(sides) })),
  ),
  variables: table(
    fc.tuple(bounds, fc.boolean()).map(([sides, integer]) => ({ ...sides, integer })),
  ),
});

const unnamed = (model) => ({
  ...model,
  name: undefined,
  columnNames: undefined,
  rowNames: undefined,
});
const namesOf = (model) => JSON.stringify([model.name ?? "", model.columnNames, model.rowNames]);

describe.each(FORMATS)("%s", (format) => {
  test("every double survives, and a name changes only with a warning", () => {
    const survives = (given) => {
      const model = toModel(given);
      let isWarned = false;
      const text = writeModel(model, format, {
        onWarning: ({ message }) => (isWarned ||= message.includes("is written as")),
      });
      const { model: copy, warnings } = readWithWarnings(Buffer.from(text));
      expect([unnamed(toModel(copy)), warnings]).toEqual([unnamed(model), []]);
      expect(namesOf(copy) !== namesOf(model)).toBe(isWarned);
      expect(text).not.toMatch(/[^\P{Cc}\n]/u);
    };
    fc.assert(fc.property(problem, survives), { seed: 7, numRuns: 400 });
  });

  test("a model with no names is given some", () => {
    const copy = readModel(writeModel(unnamed(BAKERY), format));
    expect([copy.columnNames, copy.rowNames]).toEqual([
      ["x1", "x2", "x3"],
      ["c1", "c2", "c3"],
    ]);
  });
});

test("a replacement never takes a name that is in use", () => {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const text = writeModel({ objective: { "a b": 1, a_b: 2 } }, "mps", { onWarning });
  expect(readModel(text).columnNames).toEqual(["a_b_2", "a_b"]);
  expect(warnings).toEqual([expect.stringContaining('"a b" is written as "a_b_2"')]);
});

test("JSON.parse reads our JSON as a problem", () => {
  expect(toModel(JSON.parse(writeModel(BAKERY, "json")))).toEqual(BAKERY);
});

test("a constraint with crossed bounds is kept by LP and refused by MPS", () => {
  const crossed = { constraints: { c: { terms: { x: 1 }, min: 2, max: 1 } } };
  expect(rowsOf(readModel(writeModel(crossed, "lp")))).toEqual(["2 <= 1 x <= 1"]);
  expect(() => writeModel(crossed, "mps")).toThrow('constraint "c"');
});

test("the two halves of a range are not joined once one has been edited", () => {
  const edited = writeModel(BAKERY, "lp").replace("oven_max: + crêpes", "oven_max: + 2 crêpes");
  expect(readModel(edited).rowNames).toEqual(["flour", "eggs", "oven", "oven_max"]);
});
