import { existsSync } from "node:fs";
import { join } from "node:path";
import { readModel } from "@pivotwise/core";
import { exactResultToJson, solveExact, verifyExact } from "@pivotwise/core/exact";
import { describe, expect, it } from "vitest";
import { corpusBytes, corpusEntries, corpusFolder, hasCorpus } from "./support/corpus";

describe.skipIf(!hasCorpus)("solveExact on the corpus", () => {
  const netlib = corpusEntries("netlib").filter(([, { exact }]) => exact);

  it.each(netlib)("gives the known fraction for %s", (file, { exact }) => {
    const model = readModel(corpusBytes(file));
    const json = exactResultToJson(solveExact(model));
    expect(json).toMatchObject({ status: "optimal", objective: exact });
    expect(verifyExact(model, json).violations).toEqual([]);
  });

  it.each(netlib.filter(([, { rows }]) => rows <= 50))(
    "gives it with no floating point for %s",
    (file, { exact }) => {
      const result = solveExact(readModel(corpusBytes(file)), { start: "cold" });
      expect(String(result.objective)).toBe(exact);
    },
  );

  const quick = /egout|flugpl|gen|gt2|khb05250|p0033|stein27|vpm1/;
  it.each(corpusEntries("mip").filter(([file]) => quick.test(file)))(
    "proves the integer optimum of %s",
    (file, { integerObjective }) => {
      const model = readModel(corpusBytes(file));
      const result = solveExact(model);
      expect([result.status, verifyExact(model, result).violations]).toEqual(["optimal", []]);
      expect(Number(result.objective) / integerObjective).toBeCloseTo(1, 6);
    },
  );

  const rounded = "../faults/rounded-data.lp.gz";
  it.skipIf(!existsSync(join(corpusFolder, rounded)))(
    "settles the relaxation of a model with rounded data, with no exact pivot",
    () => {
      const model = readModel(corpusBytes(rounded));
      expect(solveExact(model, { relax: true })).toMatchObject({
        status: "infeasible",
        exactIterations: 0,
      });
    },
  );

  const others = [...corpusEntries("reports"), ...corpusEntries("infeasible")];
  it.each(others.filter(([, { nonzeros }]) => nonzeros <= 3000))(
    "proves the status of %s",
    (file, { status }) => {
      expect(solveExact(readModel(corpusBytes(file))).status).toBe(status);
    },
  );
});
