import { expect, test } from "vitest";
import { drain, randomModel, workshop } from "../linear/models.test-support";
import * as full from "./index";
import { ModelError, OptionError, solve, steps, verify } from "./linear";

test.each(["auto", "dual", "primal"])(
  "gives the bits of the full entry without presolve: %s",
  (method) => {
    const model = randomModel(4, 150, 300);
    const { result, events } = drain(steps(model, { method }));
    const expected = drain(full.steps(model, { method, presolve: false }));
    expect({ ...result, timeMs: 0 }).toEqual({ ...expected.result, timeMs: 0 });
    expect(events).toEqual(expected.events);
    expect(verify(model, result).valid).toBe(true);
  },
);

test("takes named problems, builders, a basis and a relaxation", () => {
  const { variables, basis } = solve(workshop);
  expect(variables.chairs.value).toBe(20);
  expect(solve(workshop, { basis }).iterations).toBe(0);
  const plan = full.createProblem();
  plan.maximize(plan.variable("x", { integer: true, max: 2.5 }));
  expect(solve(plan, { relax: true }).objective).toBe(2.5);
});

test.each([
  [
    { variables: { tables: { integer: true } } },
    {},
    ModelError,
    /integer variables, such as variable "tables"/,
  ],
  [
    { variables: { tables: { min: 2, max: 9, semiContinuous: true } } },
    {},
    ModelError,
    /semi-continuous/,
  ],
  [{}, { method: "network" }, OptionError, /lacks method "network"/],
  [{}, { method: "tableau" }, OptionError, /lacks method "tableau"/],
  [{}, { presolve: true }, OptionError, /lacks presolve/],
])("refuses %j with %j at once, and points to the full entry", (change, options, Kind, cause) => {
  for (const expected of [Kind, cause, /Import from "pivotwise"/])
    expect(() => steps({ ...workshop, ...change }, options)).toThrow(expected);
});

test("refuses tie-breakers", () => {
  const model = { ...full.toModel(workshop), tieBreakers: [Float64Array.of(1, 0)] };
  expect(() => solve(model)).toThrow(/tie-breakers/);
});
