import { expect, test } from "vitest";
import { toModel } from "../../model/to-model";
import { readModel } from "../read-model";

function read(text, options = {}) {
  const warnings = [];
  const model = readModel(text, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return { model, warnings: warnings.join("\n") };
}

test("a model with every kind of statement", () => {
  const { model, warnings } = read(`/* a plan */ max: 3x + 2 y - -4 z[1] + 0.1 + 0.2; // the profit
    labour: 2 x + 3 >= y + 8;
    -5 <= x - y <= 5;
    cap: x + x + z[1] =< 1e1;
    cap: >= 1;
    one: y >= 0.5;
    3 * y + 2 z[1] = 7;
    -2 y >= -8; x >= -1e30; 1 <= z[1] <= 6;
    int x;
    sec z[1];
    sos2
    run: x:5, z[1]:9, y:7;`);
  expect(warnings).toBe("");
  expect(model).toEqual(
    toModel({
      sense: "maximize",
      offset: 0.3,
      objective: { x: 3, y: 2, "z[1]": 4 },
      constraints: {
        labour: { terms: { x: 2, y: -1 }, min: 5 },
        R2: { terms: { x: 1, y: -1 }, min: -5, max: 5 },
        cap: { terms: { x: 2, "z[1]": 1 }, min: 1, max: 10 },
        one: { terms: { y: 1 }, min: 0.5 },
        R5: { terms: { y: 3, "z[1]": 2 }, equal: 7 },
      },
      variables: {
        x: { min: -Infinity, integer: true },
        y: { max: 4 },
        "z[1]": { min: 1, max: 6, semiContinuous: true },
      },
      sets: { run: { type: 2, variables: ["x", "y", "z[1]"] } },
    }),
  );
});

test.each([
  ["x >= -3;", -3, Infinity, ""],
  ["5 >= 2 x + 1;", 0, 2, ""],
  ["x = 2;", 0, Infinity, ""],
  ["free x;", -Infinity, Infinity, ""],
  ["x = -2;", -2, -2, "fixed below 0"],
  ["x <= -2;", 0, -2, "infeasible"],
  ["x >= 3; x >= 1;", 3, Infinity, "keeps the tighter"],
  ["x <= 5; bin x;", 0, 1, "replaces its bounds"],
  ["int x, ghost;", 0, Infinity, '"ghost" is declared int'],
  ["c: x 2 y >= 1;", 0, Infinity, "no sign"],
])("after %j the bounds are %d and %d", (statement, lower, upper, warning) => {
  const { model, warnings } = read(`min: x;\n${statement}`);
  expect([model.columnLower[0], model.columnUpper[0], warnings]).toEqual([
    lower,
    upper,
    warning && expect.stringContaining(warning),
  ]);
});

test.each([
  ["3 x + 2 y;\nc: x <= 4;", 1, '"min:" or "max:"'],
  ["c1: x + y <= 4;\nint x;", 1, "begins with its objective"],
  ["min: x;\nc: x + y >= 1", 2, "semicolon"],
  ["min: x;\nc: x + y >= 1\nd: x <= 2;", 3, "semicolon"],
  ["min: x;\nc: x >= ;", 2, "a number or a variable"],
  ["min: x;\n2 (x + y) >= 1;", 2, "no brackets"],
  ["min: x + y;\nx, y >= 0;", 2, "Commas do not make a list"],
  ["min: x;\nx * y >= 1;", 2, "quadratic"],
  ["min: x;\n1 <= x + y >= 0;", 2, "point the same way"],
  ["min: x;\nc: x >= 1;\nc: x <= 2;", 3, 'named "c"'],
  ["min: x;\nc: x >= 1;\nc: >= 2;", 3, "the side that it lacks"],
  ["min: x;\nsos1\ns: x:1, y:2 <= 2;", 3, "must agree"],
  ["min: x;\n/* open", 2, "no end"],
  ["var x >= 0;\nmaximize z: x;\ns.t. c: x <= 4;\nend;", 1, "MathProg"],
  ["# a model\nset I;\nparam a{I};", 2, "MathProg"],
  ["/* a model */\nparam n := 3;", 2, "MathProg"],
])("refuses %j at line %i", (text, line, cause) => {
  expect(() => readModel(text)).toThrow(
    expect.objectContaining({ line, reason: expect.stringContaining(cause) }),
  );
});

test("the option sense stands in for the file's", () => {
  expect(read("3 x;\nx <= 4;", { sense: "maximize" }).model.sense).toBe("maximize");
  const pulp = "*SENSE:Maximize\nNAME m\nROWS\n N obj\nCOLUMNS\n x obj 1\nENDATA";
  expect(read(pulp, { sense: "maximize" })).toMatchObject({
    model: { sense: "maximize" },
    warnings: "",
  });
});
