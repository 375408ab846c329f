import lpSolver from "javascript-lp-solver";
import { expect, test } from "vitest";
import { solve as solveWithYalps } from "yalps";
import { solve } from "../../api/solve";
import { boundsOf, rowsOf } from "../models.test-support";
import { readModel } from "../read-model";
import { fromColumnwise } from "./columnwise";

const constraints = { wood: { max: 300 }, labour: { min: 20, max: 110 } };
const variables = {
  table: { wood: 30, labour: 5, profit: 1200 },
  dresser: { wood: 20, labour: 10, profit: 1600, weight: 3 },
};
const optimumOf = (model) => solve(model, { method: "tableau" }).objective;

test.each([
  { optimize: "profit", opType: "max", constraints, variables },
  { optimize: "profit", constraints, variables },
  { optimize: "dresser", opType: "max", constraints, variables },
  {
    optimize: "profit",
    opType: "max",
    constraints: { ...constraints, wood: { max: 20 } },
    variables,
    unrestricted: { table: 1 },
  },
])("agrees with javascript-lp-solver on %j", (model) => {
  expect(optimumOf(fromColumnwise(model))).toBeCloseTo(lpSolver.Solve(model).result, 6);
  expect(readModel(JSON.stringify(model))).toEqual(fromColumnwise(model));
});

test.each([
  { objective: "profit", constraints, variables },
  { direction: "minimize", objective: "profit", constraints, variables },
  {
    objective: "profit",
    constraints: [
      ["wood", { max: 300 }],
      ["wood", { max: 200 }],
      ["profit", { max: 9000 }],
    ],
    variables: new Map(Object.entries(variables).map(([name, of]) => [name, Object.entries(of)])),
  },
])("agrees with YALPS on %j", (model) => {
  expect(optimumOf(fromColumnwise(model))).toBeCloseTo(solveWithYalps(model).result, 6);
});

test.each([
  [{ ints: { table: 0, dresser: 1 } }, [0, 1], Infinity],
  [{ integers: true }, [1, 1], Infinity],
  [{ binaries: new Set(["dresser"]) }, [0, 1], 1],
])("marks the integers of %j", (kinds, integer, upper) => {
  const model = fromColumnwise({ constraints, variables, ...kinds });
  expect([[...model.integer], boundsOf(model).dresser]).toEqual([integer, [0, upper]]);
});

test("any name is an ordinary name", () => {
  const text =
    '{"constraints":{"__proto__":{"max":1}},"variables":{"constructor":{"__proto__":2}}}';
  expect(rowsOf(fromColumnwise(JSON.parse(text)))).toEqual(["-Infinity <= 2 constructor <= 1"]);
});

test.each([
  [{ optimize: "proft" }, 'attribute "proft"'],
  [{ constraints: { table: { max: 1 } } }, "bounds nothing"],
  [{ ints: { tabel: 1 } }, '"tabel"'],
  [{ constraints: { wood: { equal: 1, max: 2 } } }, "min and max are ignored"],
  [{ options: { timeout: 1 } }, '"options" is ignored'],
])("warns about %j", (change, warning) => {
  const warnings = [];
  fromColumnwise(
    { constraints, variables, ...change },
    { onWarning: ({ message }) => warnings.push(message) },
  );
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  [{ constraints: { wood: { max: 1, weight: -2 } } }, 'The weight of constraint "wood"'],
  [{ constraints: { wood: { max: 1, priority: "high" } } }, '"strong", "medium" or "weak"'],
  [{ optimize: { profit: "max", wood: "min" } }, "multiple objectives"],
  [{ optimize: "profit", opType: "maximize" }, 'Did you mean "max"?'],
  [{ optimise: "profit" }, 'Did you mean "optimize"?'],
  [{ optimize: "profit", direction: "minimize" }, "not a mix"],
  [{ variables: { table: { wood: "thirty" } } }, 'Attribute "wood" of variable "table"'],
  [{ constraints: { wood: { max: NaN } } }, 'constraint "wood"'],
  [
    {
      variables: [
        ["a", {}],
        ["a", {}],
      ],
    },
    '"a" twice',
  ],
])("refuses %j", (change, cause) => {
  expect(() => fromColumnwise({ constraints, variables, ...change })).toThrow(cause);
});
