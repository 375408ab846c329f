import { describe, expect, test } from "vitest";
import { createSession, ModelError, readModel, solve, steps } from "../api/index";
import {
  drain,
  expectTrueEvents,
  solveAndVerify,
  withoutRecovery,
} from "../linear/models.test-support";
import { networkOf, randomNetwork } from "./networks.test-support";
import { recognizeNetwork } from "./recognition";

const NETWORK = { method: "network" } as const;
const read = (text) => readModel(text.replaceAll(";", "\n"), { format: "lp" });

describe("recognition", () => {
  test("finds the signs and units that make each column's entries opposite", () => {
    const model = read("min x; st; a: x + y <= 5; b: 1000 x - 3 z >= 1; c: 2 y + 0.006 z = 2; end");
    const scales = recognizeNetwork(model) as Float64Array;
    expect([...scales].map((scale) => scale / scales[0])).toEqual([1, -0.001, -0.5]);
  });

  test.each([
    ["a third entry", "a: x + y <= 1; b: x <= 1; c: x >= 0", { column: 0, cause: "entries" }],
    ["a cycle with a gain", "a: x - y = 0; b: 0.9 x - y = 0", { column: 1, cause: "gain" }],
    ["an odd cycle", "a: x + y = 1; b: y + z = 1; c: x + z = 1", { column: 2, cause: "gain" }],
    ["units too far apart", "a: x = 1; b: 1e-13 x = 1", { column: 0, cause: "gain" }],
  ])("refuses %s", (_, rows, obstacle) => {
    expect(recognizeNetwork(read(`min x; st; ${rows}; end`))).toEqual(obstacle);
  });
});

test.each([1, 2, 3, 4])(
  "gives the sparse engine's optimum, in whole numbers, and a basis for it: seed %i",
  (seed) => {
    const model = randomNetwork(seed, 150, 700);
    const result = solveAndVerify(model, withoutRecovery({}));
    expect([result.method, result.objective]).toEqual([
      "network",
      solve(model, { method: "dual" }).objective,
    ]);
    expect(result.x.every(Number.isInteger)).toBe(true);
    for (const method of ["network", "dual"])
      expect(solve(model, { method, basis: result.basis }).iterations).toBe(0);
  },
);

test("each event describes the basis after its pivot", () => {
  expectTrueEvents(randomNetwork(5, 12, 40), NETWORK);
});

test("has a phase 1 until it is feasible, and then never loses ground", () => {
  const { events } = drain(steps(randomNetwork(6, 30, 120), NETWORK));
  expect(events.filter(({ type }) => type === "phase").map(({ phase }) => phase)).toEqual([1, 2]);
  const later = events.filter(({ type, phase }) => type === "pivot" && phase === 2);
  expect(later.every(({ infeasibility }) => infeasibility === 0)).toBe(true);
  expect(
    later.every(({ objective }, place) => place === 0 || objective <= later[place - 1].objective),
  ).toBe(true);
});

test.each([
  [
    "infeasible",
    "a cut that is too narrow",
    networkOf(
      [5, 0, -5],
      [
        [0, 1, 1],
        [1, 2, 1, 4],
      ],
    ),
  ],
  [
    "infeasible",
    "no feasible flow beside a cycle that gains",
    networkOf(
      [1, 0, -1],
      [
        [0, 1, -2],
        [1, 0, 1],
      ],
    ),
  ],
  [
    "unbounded",
    "a cycle that gains",
    networkOf(
      [1, 0, -1],
      [
        [0, 1, -2],
        [1, 0, 1],
        [1, 2, 7],
      ],
    ),
  ],
  [
    "optimal",
    "decimals that balance only but for rounding",
    networkOf(
      [0.1, 0.2, -0.3],
      [
        [0, 2, 1],
        [1, 2, 1],
      ],
    ),
  ],
  [
    "optimal",
    "a small cost beside a penalty",
    networkOf(
      [1, -1],
      [
        [0, 1, 1e14],
        [0, 1, 2e-3],
        [0, 1, 1e-3],
      ],
    ),
  ],
  ["optimal", "no arcs", networkOf([0], [])],
])("is %s, with its own proof, for %s", (status, _, model) => {
  expect(solveAndVerify(model, withoutRecovery(NETWORK), status).method).toBe("network");
});

test("a stopped solve goes on from its basis", () => {
  const model = randomNetwork(7, 40, 200);
  const { basis, iterations } = solve(model, { ...NETWORK, iterationLimit: 30 });
  expect(iterations).toBe(30);
  expect(solveAndVerify(model, { ...NETWORK, basis }).objective).toBe(solve(model).objective);
});

test("a session goes on by it after an edit", () => {
  const session = createSession(randomNetwork(8, 40, 200));
  const first = session.solve(NETWORK);
  session.setVariableBounds(
    first.x.findIndex((flow) => flow > 1),
    { max: 1 },
  );
  const { method, iterations, objective } = session.solve(NETWORK);
  expect([method, objective]).toEqual([
    "network",
    solve(session.toModel(), { method: "dual" }).objective,
  ]);
  expect(iterations).toBeLessThan(first.iterations / 4);
});

test("takes a network that only presolve uncovers", () => {
  const model = read(
    "min x + 2 y + 4 z + u; st; a: x + y + z = 9; b: x + u <= 5; c: y + z - u >= 6; lane: x <= 2; road: y <= 4; end",
  );
  expect(solveAndVerify(model, NETWORK)).toMatchObject({ method: "network", objective: 22 });
  expect(() => solve(model, { ...NETWORK, presolve: false })).toThrow(
    new ModelError(
      'Method "network" takes only flow problems, but variable "x" is in more than two constraints. Use "auto".',
    ),
  );
});

test("refuses gains and integers by name", () => {
  const gains = read("max x + y; st; a: x + 2 y <= 4; b: 2 x + y <= 5; end");
  expect(() => solve(gains, NETWORK)).toThrow(/no scaling .* of variable "y" equal and opposite/);
  const whole = { ...randomNetwork(1, 3, 4), integer: Uint8Array.of(0, 1, 0, 0) };
  expect(() => solve(whole, NETWORK)).toThrow(/Method "network" takes only linear programs/);
  expect(solve(whole, { ...NETWORK, relax: true }).method).toBe("network");
});

test('"auto" leaves a long chain to the dual method, unless the network method is asked for', () => {
  const periods = 4000;
  const random = randomNetwork(1, 2, periods).cost;
  const arcs = Array.from({ length: periods }, (_, period) => {
    const price = 100 + 30 * Math.sin(period / 300) + random[period];
    return [
      [-1, period, price, 20],
      [period, -1, 1 - price, 20],
      [period, (period + 1) % periods, 0, 1e5],
    ];
  });
  const store = networkOf(new Array(periods).fill(-1), arcs.flat());
  // With a limit on pivots, the interior-point method stays out of it.
  const { events, result } = drain(steps(store, { iterationLimit: 1e9 }));
  expect(new Set(events.map(({ method }) => method))).toEqual(
    new Set(["network", "dual", undefined]),
  );
  const asked = solveAndVerify(store, NETWORK);
  expect([result.method, asked.method]).toEqual(["dual", "network"]);
  expect(result.objective).toBeCloseTo(asked.objective, 5);
});
