/** Small models of the kinds that mislead a solver, each with its right answer in faults/expected.json. */
import { loadModel, readModel, solve, verify } from "@pivotwise/core";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { corpusFolder } from "./support/corpus";

const read = (file) => readFileSync(new URL(`faults/${file}`, import.meta.url), "utf8");
const cases = Object.entries(JSON.parse(read("expected.json")));
const PATHS = [
  {},
  ...["dual", "primal"].flatMap((method) =>
    [true, false].map((presolve) => ({ method, presolve })),
  ),
];

function expectOptimum(model, objective, options) {
  const result = solve(model, options);
  expect(result.status).toBe("optimal");
  expect(verify(model, result).violations).toEqual([]);
  expect(Math.abs(result.objective / objective - 1)).toBeLessThan(1e-8);
  expect(result.iterations).toBeLessThan(5 * (model.cost.length + model.rowLower.length + 1));
}

describe.each(PATHS)("with options %j", (path) => {
  test.each(
    cases.filter(
      ([, { status, kind }]) =>
        status === "optimal" && !["divisibility", "not supported"].includes(kind),
    ),
  )("%s", (file, { objective, options }) => {
    expectOptimum(readModel(read(file)), objective, { ...options, ...path });
  });

  test.each(cases.filter(([, { kind }]) => kind === "not supported"))(
    "%s",
    (file, { objective }) => {
      const model = readModel(read(file));
      const result = solve(model, path);
      expect([result.objective, verify(model, result).valid]).toEqual([objective, true]);
      if (model.tieBreakers) expect(result.variables.r1.value).toBeCloseTo(2515, 7);
    },
  );
});

describe.each([Infinity, 1e7])("with upper bounds of %d", (upper) => {
  test.each(cases.filter(([, { kind }]) => kind === "divisibility"))(
    "%s needs no branching",
    (file, { status, objective }) => {
      const model = readModel(read(file));
      model.columnUpper.fill(upper);
      const result = solve(model, { method: "dual", nodeLimit: 1 });
      expect([result.status, result.objective]).toEqual([status, objective]);
      expect(solve(model, { nodeLimit: 500 }).status).toBe(status);
    },
  );
});

test.each(cases.filter(([, { status }]) => status === "error"))(
  "%s is refused",
  (file, { line, reason }) => {
    const refusal = { name: "ParseError", line, reason: expect.stringMatching(reason) };
    expect(() => readModel(read(file))).toThrow(expect.objectContaining(refusal));
  },
);

// A test model of HiGHS, which is not ours to ship. It lies beside the corpus.
const roundedData = join(corpusFolder, "../faults/rounded-data.lp.gz");
if (!existsSync(roundedData)) console.warn(`A test skipped: nothing at ${roundedData}.`);

test.skipIf(!existsSync(roundedData)).each(PATHS)(
  "rounded-data.lp.gz with options %j",
  async (path) => {
    expectOptimum(await loadModel(readFileSync(roundedData)), -187604.0673311, {
      ...path,
      relax: true,
    });
  },
);
