/** The readers and writers on real files, against their known answers and against other solvers. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { FORMATS } from "../packages/core/src/io/options";
import { ParseError, readModel, solve, writeModel } from "@pivotwise/core";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { corpusBytes, corpusEntries, corpusFolder, hasCorpus } from "./support/corpus";

const highs = await loadHighs();

/** How a refusal words each cause that the corpus gives. */
const CAUSES = {
  "no ENDATA: the file may be cut short": /no ENDATA.*cut short/,
};
/** Its counts leave out the columns called OBJSENSE, RANGES and RHS, and those after them. */
const MISCOUNTED = "formats/silly-names.mps";

const entriesOf = (...folders) => folders.flatMap(corpusEntries);
const jsonFiles = hasCorpus
  ? readdirSync(join(corpusFolder, "json")).map((name) => `json/${name}`)
  : [];
const SOFT = ["json/fertilizer.json", "json/relaxed.json"];

/** The corpus lists these as refused. */
const SEMI_CONTINUOUS = {
  "formats/semi-continuous.lp": 8.2233333,
  "formats/semi-continuous.mps": 8.1333333,
};

function expectNear(actual, expected, tolerance = 1e-7) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(
    tolerance * Math.max(1, Math.abs(expected)),
  );
}

/** The numbers of a model as bytes, which compare much faster than arrays do. */
function numbersOf({ sense, offset, matrix, integer, ...model }) {
  const { cost, columnLower, columnUpper, rowLower, rowUpper } = model;
  const arrays = [cost, columnLower, columnUpper, rowLower, rowUpper, ...Object.values(matrix)];
  const spell = (array) => Buffer.from(array.buffer).toString("latin1");
  return [sense, offset, integer?.join(""), ...arrays.map(spell)];
}

describe.skipIf(!hasCorpus)("the corpus", () => {
  test.each(entriesOf("formats", "quirks"))("%s behaves as expected", (file, expected) => {
    const warnings = [];
    const read = () =>
      readModel(corpusBytes(file), { onWarning: (warning) => warnings.push(warning) });
    if (file in SEMI_CONTINUOUS) {
      expectNear(solve(read()).objective, SEMI_CONTINUOUS[file]);
      return;
    }
    if (expected.refused) {
      expect(read).toThrow(ParseError);
      expect(read).toThrow(CAUSES[expected.refused] ?? new RegExp(expected.refused, "i"));
      return;
    }
    const model = read();
    if (file.startsWith("quirks/")) expect(warnings.length > 0).toBe(expected.warning ?? false);
    if (expected.rows !== undefined && file !== MISCOUNTED) {
      const counts = [model.rowLower.length, model.cost.length, model.matrix.value.length];
      expect(counts).toEqual([expected.rows, expected.columns, expected.nonzeros]);
    }
    const result = solve(model, { relax: true });
    expect(result.status).toBe(expected.status);
    if (result.status === "optimal") expectNear(result.objective, expected.objective);
  });

  test.each(jsonFiles)("%s gives the answer that it expects", (file) => {
    const bytes = corpusBytes(file);
    const { expects } = JSON.parse(new TextDecoder().decode(bytes));
    const model = readModel(bytes);
    const result = solve(model, { relax: true });
    if (model.integer) {
      if (expects.feasible !== false) expect(result.status).toBe("optimal");
      return;
    }
    expect(result.status === "infeasible").toBe(expects.feasible === false);
    expect(result.status === "unbounded").toBe(expects.bounded === false);
    if (result.status === "optimal") expectNear(result.objective, expects.result, 1e-6);
  });

  test.each(SOFT)("%s has the point that it expects, also after it is written", (file) => {
    const {
      feasible,
      result: objective,
      ...values
    } = JSON.parse(String(corpusBytes(file))).expects;
    const model = readModel(corpusBytes(file));
    expect(readModel(writeModel(model, "json"))).toEqual(model);
    expect(() => writeModel(model, "lp")).toThrow("Only JSON");
    const result = solve(model);
    expect([result.status === "optimal", result.objective]).toEqual([feasible, objective]);
    for (const name of model.columnNames)
      expectNear(result.variables[name].value, values[name] ?? 0);
  });

  const readable = entriesOf("netlib", "infeasible", "mip", "formats", "quirks", "reports").filter(
    ([, expected]) => !expected.refused,
  );
  const linearJson = jsonFiles.filter((file) => !SOFT.includes(file)).map((file) => [file, {}]);

  test.each([...readable, ...linearJson])("%s survives each format", (file) => {
    const model = readModel(corpusBytes(file));
    for (const format of FORMATS) {
      let isRenamed = false;
      const text = writeModel(model, format, {
        onWarning: ({ message }) => (isRenamed ||= message.includes("is written as")),
      });
      const copy = readModel(text, { onWarning: ({ message }) => expect.unreachable(message) });
      expect(numbersOf(copy)).toEqual(numbersOf(model));
      const names = ({ name, columnNames, rowNames }) =>
        JSON.stringify([name, columnNames, rowNames]);
      expect(names(copy) !== names(model)).toBe(isRenamed);
    }
  });

  // The largest would take minutes. Set PIVOTWISE_ALL_MODELS to include them.
  const forHighs = readable.filter(
    ([, { nonzeros = 0 }]) => nonzeros < 6000 || process.env.PIVOTWISE_ALL_MODELS,
  );

  test.each(forHighs)("highs reads our MPS and LP of %s to the same answer", (file, expected) => {
    const model = { ...readModel(corpusBytes(file)), integer: undefined };
    for (const format of ["mps", "lp"]) {
      const peer = highs.createModel({ format, data: writeModel(model, format) });
      try {
        peer.options.set({ output_flag: false });
        peer.run();
        expect(peer.getModelStatus()).toBe(highs.constants.modelStatus[expected.status]);
        if (expected.status === "optimal") expectNear(peer.getObjectiveValue(), expected.objective);
      } finally {
        peer.dispose();
      }
    }
  });
});
