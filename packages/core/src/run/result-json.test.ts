import { describe, expect, test } from "vitest";
import { resultFromJson, resultToJson, sensitivity, solve, verify } from "../api/index";
import { workshop } from "../linear/models.test-support";

const whole = { ...workshop, variables: { chairs: { integer: true } } };
const CASES = {
  optimal: [
    {
      ...workshop,
      constraints: { ...workshop.constraints, free: { terms: { chairs: 1 }, max: Infinity } },
    },
    {},
  ],
  infeasible: [{ ...workshop, variables: { chairs: { min: 30 } } }, {}],
  unbounded: [{ objective: { x: -1 } }, {}],
  stopped: [workshop, { iterationLimit: 1 }],
  "integer, with no bound yet": [whole, { timeLimitMs: 0 }],
};
const throughText = (data) => JSON.parse(JSON.stringify(data));

describe.each(Object.entries(CASES))("a result that is %s", (_, [problem, options]) => {
  const result = solve(problem, options);

  test("comes back whole from its JSON form", () => {
    expect(throughText(resultToJson(result))).toEqual(resultToJson(result));
    expect(resultFromJson(throughText(resultToJson(result)))).toEqual(result);
  });

  test("comes back from plain stringifying, and is verified as it is", () => {
    expect({ ...resultFromJson(throughText(result)), bound: result.bound }).toEqual(result);
    expect(verify(problem, throughText(result))).toEqual(verify(problem, result));
  });
});

test("a plainly stringified result serves as a basis, a start and an optimum to range", () => {
  const stored = throughText(solve(workshop));
  expect(solve(workshop, { basis: stored.basis }).iterations).toBe(0);
  expect(solve(whole, { initial: { x: stored.x } }).initial.status).toBe("used");
  expect(sensitivity(workshop, stored).status).toBe("complete");
});

test.each([
  [{ formatVersion: 2 }, "formatVersion must be 1"],
  [{ status: "fine" }, "result.status must be one of"],
  [{ x: [1, "2"] }, "result.x[1] must be a number"],
  [{ x: { 1: 5 } }, "result.x must be an array"],
  [{ method: "exact" }, "exactResultFromJson"],
])("the fault in %j is named", (change, message) => {
  expect(() => resultFromJson({ ...resultToJson(solve(workshop)), ...change })).toThrow(message);
});
