import { describe, expect, it } from "vitest";
import { FIRST_PRIME } from "../exact/modular";
import { ModelError } from "../model/errors";
import {
  exactResultFromJson,
  exactResultToJson,
  solveExact,
  startSolveExact,
  verifyExact,
} from "./exact";

const workshop = {
  sense: "maximize",
  objective: { chairs: 30, tables: 50 },
  offset: 0.1,
  constraints: {
    carpentry: { terms: { chairs: 1, tables: 2 }, max: 40 },
    finishing: { terms: { chairs: 2, tables: 1 }, min: 5, max: 50 },
    watched: { terms: { chairs: 0.1 }, max: Infinity },
  },
  variables: { tables: { max: 12 } },
};
const barelyInfeasible = {
  constraints: {
    low: { terms: { x: 1, y: 1 }, min: 0.1 + 0.2 },
    high: { terms: { x: 1, y: 1 }, max: 0.3 },
  },
};
const barelyUnbounded = {
  objective: { x: -1.0000000000000002, y: 1 },
  constraints: { tied: { terms: { x: 1, y: -1 }, max: 1 } },
};
const crossed = { variables: { x: { min: 2, max: 1 } } };
const cold = { start: "cold" };

describe.each(["floating", "cold"])("solveExact from a %s start", (start) => {
  it("gives the optimum, its duals and the tables by name", () => {
    const result = solveExact(workshop, { start });
    expect(exactResultToJson(result)).toMatchObject({
      status: "optimal",
      objective: "11001/10",
      x: ["20", "10"],
      y: ["70/3", "10/3", "0"],
      variables: { tables: { value: "10", reducedCost: "0" } },
      constraints: { carpentry: { activity: "40", slack: "0", dual: "70/3" } },
    });
    expect(result.constraints.watched).not.toHaveProperty("slack");
  });

  it("has no tolerance", () => {
    expect(solveExact(barelyInfeasible, { start }).status).toBe("infeasible");
    expect(solveExact(barelyUnbounded, { start }).status).toBe("unbounded");
  });

  it("handles crossed bounds and empty models", () => {
    expect(solveExact(crossed, { start }).crossedBound.name).toBe("x");
    expect(String(solveExact({ offset: 1.5 }, { start }).objective)).toBe("3/2");
  });

  it("solves a basis whose determinant the prime divides", () => {
    const problem = {
      objective: { x: -1 },
      constraints: { c: { terms: { x: FIRST_PRIME }, max: 1 } },
    };
    expect(String(solveExact(problem, { start }).objective)).toBe(`-1/${FIRST_PRIME}`);
  });

  it("solves the Hilbert system, whose condition is beyond doubles", () => {
    const size = 14;
    const scale = 80313433200; // lcm(1, ..., 27)
    const indices = [...Array(size).keys()];
    const terms = (row) => Object.fromEntries(indices.map((j) => [`x${j}`, scale / (row + j + 1)]));
    const result = solveExact(
      {
        constraints: Object.fromEntries(
          indices.map((row) => [`r${row}`, { terms: terms(row), equal: row ? 0 : scale }]),
        ),
        variables: Object.fromEntries(indices.map((j) => [`x${j}`, { min: -Infinity }])),
      },
      { start },
    );
    // The first column of the inverse begins n², −n²(n² − 1)/2.
    expect(result.x.slice(0, 2).map(String)).toEqual(["196", "-19110"]);
  });
});

describe("starts and limits", () => {
  it("repairs a singular basis", () => {
    const basis = { columns: [1, 1], rows: [0, 0] };
    expect(solveExact(barelyInfeasible, { ...cold, basis }).status).toBe("infeasible");
  });

  it("stops at the iteration limit with its feasible point, and resumes", () => {
    const stopped = solveExact(workshop, { ...cold, iterationLimit: 1 });
    expect(stopped).toMatchObject({ status: "stopped", reason: "iterationLimit", iterations: 1 });
    expect(stopped.x.map(String)).toEqual(["5/2", "0"]);
    const resumed = solveExact(workshop, { ...cold, basis: stopped.basis });
    expect(resumed.iterations).toBe(solveExact(workshop, cold).iterations - 1);
  });

  it("stops at the time limit and on request", () => {
    expect(solveExact(workshop, { ...cold, timeLimitMs: 0 }).reason).toBe("timeLimit");
    const run = startSolveExact(workshop, cold);
    expect(run.advance(0)).toBeUndefined();
    expect(run.stop().reason).toBe("interrupted");
  });

  it("reports every pivot when run in slices", () => {
    const events = [];
    const run = startSolveExact(workshop, cold, (event) => events.push(event));
    let result;
    while (!result) result = run.advance(0);
    const pivots = events.filter((event) => event.type === "pivot");
    expect(pivots).toHaveLength(result.exactIterations);
    expect(pivots[0]).toMatchObject({ iteration: 1, phase: 1, step: 2.5, objective: 75.1 });
    expect(pivots.at(-1)).toMatchObject({ phase: 2, objective: 1100.1, infeasibility: 0 });
  });

  it("relaxes integers on request, and refuses bad options", () => {
    const integer = { objective: { x: 1 }, variables: { x: { min: 0.5, integer: true } } };
    expect(() => solveExact(integer, cold)).toThrow(/"cold" is for linear programs.*relax/);
    expect(String(solveExact(integer, { ...cold, relax: true }).objective)).toBe("1/2");
    expect(() => solveExact(workshop, { timeLimit: 1 })).toThrow('Did you mean "timeLimitMs"?');
    expect(() => solveExact(workshop, { start: "cool" })).toThrow('Did you mean "cold"?');
  });
});

describe("verifyExact", () => {
  const justOver = (whole) => `${whole}.${"0".repeat(400)}1`;
  it.each([
    ["primal", workshop, { x: [justOver(20), "10"] }],
    ["gap", workshop, { x: ["19", "10"] }],
    ["gap", workshop, { y: ["70/3", "10/3"].map((dual) => `-${dual}`).concat("0") }],
    ["dual", workshop, { y: ["70/3", "10/3", justOver(0)] }],
    ["reported", workshop, { objective: "1100" }],
    ["reported", workshop, { reducedCosts: ["0", "1"] }],
    ["reported", workshop, { activities: ["40", "50", "3"] }],
    ["reported", workshop, { variables: {} }],
    ["shape", workshop, { x: ["20"] }],
    ["shape", workshop, { y: ["1/0", "0", "0"] }],
    ["shape", workshop, { status: "stopped" }],
    ["farkas", barelyInfeasible, { farkas: ["0", "0"] }],
    ["farkas", barelyInfeasible, { farkas: [justOver(1), "-1"] }],
    ["farkas", barelyInfeasible, { farkas: ["-1", "1"] }],
    ["farkas", barelyInfeasible, { crossedBound: { kind: "row", index: 0 } }],
    ["ray", barelyUnbounded, { ray: [justOver(1), "1"] }],
    ["ray", barelyUnbounded, { ray: ["0", "1"] }],
    ["ray", barelyUnbounded, { ray: ["0", "0"] }],
    ["primal", barelyUnbounded, { x: ["2", "0"] }],
  ])("fails the %s check of a spoilt proof (%#)", (check, problem, change) => {
    const json = exactResultToJson(solveExact(problem, cold));
    expect(verifyExact(problem, json)).toEqual({ valid: true, violations: [] });
    const { violations } = verifyExact(problem, { ...json, ...change });
    expect(violations.map((violation) => violation.check)).toContain(check);
  });
});

describe("the JSON form", () => {
  const hostile = JSON.parse('{"objective":{"__proto__":1,"constructor":0.5}}');

  it.each([workshop, barelyInfeasible, barelyUnbounded, crossed, hostile])(
    "gives the result back after JSON and after cloning (%#)",
    (problem) => {
      for (const iterationLimit of [0, 1, Infinity]) {
        const result = solveExact(problem, { ...cold, iterationLimit });
        const json = exactResultToJson(result);
        expect(exactResultFromJson(JSON.parse(JSON.stringify(json)))).toEqual(result);
        expect(exactResultFromJson(structuredClone(json))).toEqual(result);
      }
    },
  );

  it.each([
    [{ formatVersion: 3 }, "formatVersion must be 1 or 2"],
    [{ x: ["1", "one"] }, "result.x[1] must be a fraction"],
    [{ y: undefined }, "result.y must be an array"],
    [{ status: "constructor" }, "result.status must be one of"],
    [{ objectiv: "1" }, 'Did you mean "objective"?'],
    [{ basis: { columns: [1, 9], rows: [] } }, "result.basis.columns[1]"],
  ])("names the fault in %j", (change, message) => {
    const json = { ...exactResultToJson(solveExact(workshop, cold)), ...change };
    expect(() => exactResultFromJson(json)).toThrow(ModelError);
    expect(() => exactResultFromJson(json)).toThrow(message);
  });
});
