import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { corpusBytes, corpusEntries, hasCorpus } from "./support/corpus";

// The built package, loaded by Node itself: transformed source runs several times slower.
const { readModel, solve, verify } = createRequire(import.meta.url)("../dist/index.cjs");

function expectAnswer(file, expected, options) {
  const model = readModel(corpusBytes(file), { format: file.includes(".mps") ? "mps" : "lp" });
  const result = solve(model, { relax: true, ...options });
  expect(result.status).toBe(expected.status);
  expect(verify(model, result).violations).toEqual([]);
  if (expected.status !== "optimal") return result;
  const error = Math.abs(result.objective - expected.objective);
  expect(error).toBeLessThanOrEqual(1e-7 * Math.abs(expected.objective));
  return result;
}

describe.skipIf(!hasCorpus)("the corpus", () => {
  const entries = ["netlib", "infeasible", "mip", "reports"].flatMap(corpusEntries);
  // The few largest would take most of the time, so only the default solves them.
  const upTo = (rows) =>
    entries.filter(([, size]) => (size.rows ?? 0) <= rows && (size.nonzeros ?? 0) <= 32_000);

  test("is there in full", () => expect(entries.length).toBeGreaterThan(100));

  test.each(entries)("%s by default", (file, expected) => expectAnswer(file, expected, {}));

  test.each(upTo(2000))("%s by the dual method alone", (file, expected) =>
    expectAnswer(file, expected, { method: "dual", presolve: false }),
  );

  test.each(upTo(2500))("%s by the interior-point method", (file, expected) => {
    const { method } = expectAnswer(file, expected, { method: "interior" });
    if (file.startsWith("netlib")) expect(method).toBe("interior");
  });

  test.each(upTo(2500))("%s by the primal method alone", (file, expected) =>
    expectAnswer(file, expected, { method: "primal", presolve: false }),
  );
});
