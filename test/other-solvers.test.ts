/** highs, cbc and glpsol read our files to the same optimum, or the writer has warned. */
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readModel, solve, toModel, writeModel } from "@pivotwise/core";
import loadHighs from "highs";
import { afterAll, describe, expect, test } from "vitest";
import { Sandbox, writeFiles } from "./packaging/sandbox";

const highs = await loadHighs();
const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

const isMissing = ["cbc", "glpsol"].some(
  (command) => spawnSync(command, ["--version"], { input: "" }).error,
);
const skips = isMissing && !process.env.CI;
if (skips) console.warn("Tests of other solvers skipped: install coinor-cbc and glpk-utils.");

function optimaOf(text, format) {
  const file = `model.${format}`;
  const folder = writeFiles(sandbox.folder, { [file]: text });
  const ask = (command, args, pattern) => {
    writeFiles(folder, { answer: "" });
    spawnSync(command, [...args, "answer"], { cwd: folder });
    const found = pattern.exec(readFileSync(join(folder, "answer"), "utf8"));
    rmSync(join(folder, "answer"));
    return Number(found?.[1]);
  };
  const peer = highs.createModel({ format, data: text });
  peer.options.set("output_flag", false);
  peer.run();
  return [
    peer.getObjectiveValue(),
    ask("cbc", [file, "solve", "solution"], /^Optimal - objective value (\S+)/),
    ask(
      "glpsol",
      [format === "lp" ? "--lp" : "--freemps", file, "-o"],
      /OPTIMAL\nObjective:.* (\S+) \(M/,
    ),
  ];
}

function write(problem, format, portable = false) {
  const warnings = [];
  const text = writeModel(problem, format, {
    portable,
    onWarning: ({ message }) => warnings.push(message),
  });
  return { text, warnings: warnings.join("\n") };
}

const rows = { a: { terms: { x: 1, y: 1 }, max: 4.5 }, b: { terms: { x: 1, y: 3 }, max: 6.5 } };
const variant = (changes, more = {}) => ({
  objective: { x: -1, y: -2 },
  constraints: { ...rows, ...more },
  ...changes,
});
const named = (name) => ({
  objective: { [name]: -1 },
  constraints: { [name]: { terms: { [name]: 2 }, max: 3 } },
});

const ALIKE = {
  "a constant": variant({ offset: 7.25 }),
  "a constant beside a variable of that name": { ...named("constant"), offset: -2 },
  "integers without bounds": variant({
    variables: { x: { integer: true, min: -Infinity }, y: { integer: true } },
  }),
  "a negative upper bound": variant({ variables: { x: { min: -Infinity, max: -1 } } }),
  "a range, an empty row and a free one": variant(
    {},
    {
      range: { terms: { x: -1 }, min: -3, max: -0.25 },
      empty: { terms: {}, max: 3 },
      open: { terms: { x: 1 }, max: Infinity },
    },
  ),
  "no rows": { objective: { x: -1 }, variables: { x: { max: 3 } } },
  "only a constant": { offset: 3, constraints: {} },
};

const BOTH = ["mps", "lp"];
const HAZARDS = [
  [
    "maximising",
    ["mps"],
    variant({ sense: "maximize", objective: { x: 1, y: 2 }, offset: 1 }),
    /cbc minimises/,
    /negated/,
  ],
  [
    "a fractional bound on an integer",
    BOTH,
    variant({ variables: { x: { integer: true, min: 0.5, max: 2.5 } } }),
    /not whole/,
    /rounded/,
  ],
  [
    "a semi-continuous variable",
    BOTH,
    variant({ variables: { x: { min: 4, semiContinuous: true } } }),
    /semi-continuous/,
    /binary/,
  ],
  [
    "an ordered set of type 1",
    BOTH,
    variant({ sets: { one: { type: 1, variables: ["x", "y"] } } }),
    /ordered sets/,
    /binary/,
  ],
  [
    "an ordered set of type 2",
    BOTH,
    variant({
      variables: { z: { min: -1, max: 1 } },
      sets: { two: { type: 2, variables: ["x", "z", "y"] } },
    }),
    /ordered sets/,
    /binary/,
  ],
  ...[0, 1].map((value) => [
    `an indicator at ${value}`,
    BOTH,
    variant(
      { objective: { x: -1, y: -2, z: 0.25 - value / 2 }, variables: { z: { binary: true } } },
      { tied: { terms: { x: 1 }, min: 0.5, max: 3.25, indicator: { variable: "z", value } } },
    ),
    /indicator/,
    /binary/,
  ]),
  [
    "a huge coefficient",
    BOTH,
    variant({}, { huge: { terms: { x: 1e21 }, max: 1e21 } }),
    /1e15/,
    /power of two/,
  ],
  [
    "a tiny coefficient",
    BOTH,
    variant({}, { tiny: { terms: { x: 1e-12 }, max: 1e-12 } }),
    /1e-9/,
    /power of two/,
  ],
  ["a huge bound", BOTH, variant({ variables: { x: { max: 1e25 } } }), /1e20/, /infinite/],
  ["a name in another script", ["lp"], named("größe"), /glpsol refuses/, /"gro_e"/],
  ["a long name", BOTH, named("x".repeat(200)), /too long/, /is written as/],
].flatMap(([name, formats, ...rest]) => formats.map((format) => [name, format, ...rest]));

describe.each(BOTH)("in %s", (format) => {
  test.each(Object.entries(ALIKE))("%s reads back exactly, with no warning", (_, problem) => {
    const { text, warnings } = write(problem, format);
    expect([readModel(text), warnings]).toEqual([toModel(problem), ""]);
  });

  test.skipIf(skips).each(Object.entries(ALIKE))("%s is read alike by all three", (_, problem) => {
    const optimum = expect.closeTo(solve(problem).objective, 6);
    expect(optimaOf(write(problem, format).text, format)).toEqual([optimum, optimum, optimum]);
  });
});

test.each(HAZARDS)("%s gets a warning in %s", (_, format, problem, warning) => {
  expect(write(problem, format).warnings).toMatch(warning);
});

test.skipIf(skips).each(HAZARDS)(
  "%s is cured in portable %s",
  (name, format, problem, _, change) => {
    const { text, warnings } = write(problem, format, true);
    const optimum = expect.closeTo((name === "maximising" ? -1 : 1) * solve(problem).objective, 6);
    expect([...optimaOf(text, format), solve(readModel(text)).objective]).toEqual(
      Array(4).fill(optimum),
    );
    expect(warnings).toMatch(change);
  },
);

test("where no portable file exists, the error says what is missing", () => {
  const problem = { objective: { x: 1, y: 1 }, sets: { one: { type: 1, variables: ["x", "y"] } } };
  expect(() => write(problem, "lp", true)).toThrow('Give "x" a max');
});

test("brackets in a name become parentheses", () => {
  expect(readModel(write(named("x[1,2]"), "lp").text).columnNames).toEqual(["x(1,2)"]);
});

test("a constant's column that someone has put to use stays a column", () => {
  const { text } = write(ALIKE["a constant"], "lp");
  expect(readModel(text.replace("a: ", "a: constant ")).columnNames).toEqual([
    "x",
    "y",
    "constant",
  ]);
});
