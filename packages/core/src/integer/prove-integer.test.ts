import { describe, expect, test } from "vitest";
import {
  exactResultFromJson,
  exactResultToJson,
  solveExact,
  startSolveExact,
  verifyExact,
} from "../api/exact";
import { solve, toModel } from "../api/index";
import { Random } from "../numeric/random";

const whole = { integer: true };
const typesOf = ({ proof }) => new Set(proof.steps.map(({ type }) => type));

function prove(problem, status, options?) {
  const result = solveExact(problem, options);
  expect(result.status).toBe(status);
  const json = JSON.parse(JSON.stringify(exactResultToJson(result)));
  expect([json.formatVersion, verifyExact(problem, json).violations]).toEqual([2, []]);
  expect(exactResultFromJson(json)).toEqual(result);
  return result;
}

/** Three knapsack rows, which need a tree of some hundred nodes. */
function knapsacks(count = 30) {
  const random = new Random(4);
  const names = Array.from({ length: count }, (_, item) => `item${item}`);
  const sizes = () =>
    Object.fromEntries(names.map((name) => [name, 20 + Math.floor(80 * random.next())]));
  return {
    sense: "maximize",
    offset: 0.5,
    objective: sizes(),
    constraints: Object.fromEntries(
      ["a", "b", "c"].map((name) => [name, { terms: sizes(), max: 25 * count }]),
    ),
    variables: Object.fromEntries(names.map((name) => [name, { binary: true }])),
  };
}

test("an optimum with continuous variables comes in fractions, with the duals of the fixed model", () => {
  const result = prove(
    {
      objective: { opens: 10, makes: 1, buys: 4.1 },
      constraints: {
        need: { terms: { makes: 3, buys: 1 }, min: 10 },
        gate: { terms: { makes: 1, opens: -1000 }, max: 0 },
      },
      variables: { opens: { binary: true } },
    },
    "optimal",
  );
  expect(
    [
      result.objective,
      result.bound,
      result.variables.makes.value,
      result.constraints.need.dual,
    ].map(String),
  ).toEqual(["40/3", "40/3", "10/3", "1/3"]);
});

test("a tree with cuts and splits proves what the usual search finds", () => {
  const result = prove(knapsacks(), "optimal");
  expect(Number(result.objective)).toBe(solve(knapsacks(), { gap: 0 }).objective);
  expect([...typesOf(result)]).toEqual(expect.arrayContaining(["cut", "split", "bound"]));
});

test("the whole step of the objective closes a root that is less than a step short", () => {
  const problem = {
    objective: { x: 2.5, y: 5 },
    constraints: { need: { terms: { x: 2, y: 4 }, min: 3 } },
    variables: { x: { ...whole, max: 9 }, y: { ...whole, max: 9 } },
  };
  expect(prove(problem, "optimal").proof.steps.map(({ type }) => type)).toEqual(["bound"]);
});

test("a point that is feasible only within the tolerance is not taken", () => {
  const problem = {
    sense: "maximize",
    objective: { x: 1 },
    constraints: { cap: { terms: { x: 1 }, max: 2.999999999999 } },
    variables: { x: whole },
  };
  expect([solve(problem).objective, Number(prove(problem, "optimal").objective)]).toEqual([3, 2]);
});

test.each([
  [
    "bounds with no whole number between",
    { objective: { x: 1 }, variables: { x: { ...whole, min: 0.2, max: 0.8 } } },
  ],
  [
    "an infeasible relaxation",
    {
      objective: { x: 1 },
      constraints: { low: { terms: { x: 1, y: 1 }, max: -1 } },
      variables: { x: whole },
    },
  ],
  [
    "an equation that no multiple of its step meets",
    {
      constraints: { odd: { terms: { x: 0.6, y: 1.5, z: -2.1 }, equal: 1 } },
      variables: { x: whole, y: whole, z: whole },
    },
  ],
  [
    "parity among unbounded integers, whose relaxation is unbounded",
    {
      objective: { x: -1 },
      constraints: { odd: { terms: { x: 2, y: -2 }, equal: 1 } },
      variables: { x: whole, y: whole },
    },
  ],
])("infeasibility is proved for %s", (_, problem) => {
  expect(typesOf(prove(problem, "infeasible"))).toContain("refute");
});

test("an unbounded model has a whole point and a ray", () => {
  const problem = {
    objective: { x: -1 },
    constraints: { tie: { terms: { x: 2, y: -3 }, equal: 1 } },
    variables: { x: whole, y: whole },
  };
  const { x } = prove(problem, "unbounded");
  expect(x.map(({ denominator }) => denominator)).toEqual([1n, 1n]);
});

describe("a limit leaves the best solution and a proved bound", () => {
  const { objective, iterations, proof } = solveExact(knapsacks());
  const size = JSON.stringify(proof).length;

  test.each([
    ["nodeLimit", { nodeLimit: 20 }],
    ["iterationLimit", { iterationLimit: iterations >> 2 }],
    ["nodeLimit", { proofLimitMb: size / 2e6 }],
  ])("%s for %j", (reason, options) => {
    const result = prove(knapsacks(), "stopped", options);
    expect([
      result.reason,
      result.bound.compare(objective),
      result.objective.compare(objective) <= 0,
    ]).toEqual([reason, 1, true]);
    expect(JSON.stringify(result.proof).length).toBeLessThan(
      1e6 * (options.proofLimitMb ?? size / 1e6),
    );
  });

  test("and so does a stop in the middle of the usual search", () => {
    let pivots = 0;
    const run = startSolveExact(knapsacks(), {}, ({ type }) => (pivots += +(type === "pivot")));
    while (pivots < 150) run.advance(0);
    const result = run.stop();
    expect([result.reason, result.nodes, verifyExact(knapsacks(), result).valid]).toEqual([
      "interrupted",
      0,
      true,
    ]);
    expect(result.objective.compare(result.bound)).toBe(-1);
  });
});

test("events show each pivot, the solution and a bound that only tightens", () => {
  const events = [];
  const result = startSolveExact(knapsacks(), {}, (event) => events.push(event)).advance();
  const ofType = (wanted) => events.filter(({ type }) => type === wanted);
  const bounds = ofType("bound").map(({ bound }) => bound);
  expect(ofType("pivot").length).toBe(result.iterations);
  expect(ofType("incumbent").at(-1).objective).toBe(Number(result.objective));
  expect(bounds).toEqual([...bounds].sort((one, other) => other - one));
  expect(bounds.at(-1)).toBeLessThan(bounds[0]);
});

test("what cannot be proved is refused by name", () => {
  const problem = knapsacks(3);
  const sets = { pair: { type: 1, variables: ["item0", "item1"] } };
  expect(() => solveExact({ ...problem, sets })).toThrow(
    'special ordered sets, such as set "pair"',
  );
  expect(() => solveExact(problem, { lazyConstraints: () => [] })).toThrow(
    "cannot take lazy constraints",
  );
  expect(() =>
    solveExact(problem, { basis: solve(toModel(problem), { relax: true }).basis }),
  ).toThrow('"basis" is for linear programs');
  expect(() => solveExact(problem, { proofLimitMb: -1 })).toThrow('"proofLimitMb" must be');
});
