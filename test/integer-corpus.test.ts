import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { corpusBytes, corpusEntries, corpusFolder, hasCorpus } from "./support/corpus";

const { readModel, solve, verify } = createRequire(import.meta.url)("../dist/index.cjs");

function expectOptimum(bytes, objective, gap = 1e-6) {
  const model = readModel(bytes);
  const result = solve(model, { gap });
  expect(result.status).toBe("optimal");
  expect(verify(model, result).violations).toEqual([]);
  expect(Math.abs(result.objective - objective)).toBeLessThanOrEqual(gap * Math.abs(objective));
}

describe.skipIf(!hasCorpus)("integer models of the corpus", () => {
  const entries = ["mip", "formats", "quirks"]
    .flatMap(corpusEntries)
    .filter(([, expected]) => expected.integerObjective !== undefined);
  const columnwise = (hasCorpus ? readdirSync(join(corpusFolder, "json")) : [])
    .map((file) => [file, JSON.parse(Buffer.from(corpusBytes(`json/${file}`)).toString())])
    .filter(([, { ints, binaries }]) => Object.keys({ ...ints, ...binaries }).length > 0);

  test("are there", () =>
    expect([entries.length > 20, columnwise.length > 10]).toEqual([true, true]));

  test.each(entries)("%s", (file, { integerObjective }) =>
    expectOptimum(corpusBytes(file), integerObjective),
  );

  test("json/largefarmmip.json at the default gap", () =>
    expectOptimum(corpusBytes("json/largefarmmip.json"), 681908.863));

  test.each(columnwise)("json/%s", (file, { expects, options }) => {
    // A file may state how near the optimum its answer is.
    const share = Math.min(options?.tolerance ?? 1e-6, 0.005);
    expectOptimum(corpusBytes(`json/${file}`), expects.result, share);
  });
});
