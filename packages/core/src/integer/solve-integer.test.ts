import { describe, expect, test } from "vitest";
import { ModelError, OptionError, solve, startSolve, steps, verify } from "../api/index";
import { drain, solveAndVerify } from "../linear/models.test-support";
import { Random } from "../numeric/random";
import { SEARCH_TECHNIQUES } from "../run/options";
import { binary } from "./search.test-support";

const whole = { integer: true };
const PATHS = [{}, { method: "dual" }, { method: "primal", presolve: false }];

/** Binary items to pack within several capacities: a tree of some size for its few columns. */
function knapsack(seed, items, capacities = 3) {
  const random = new Random(seed);
  const names = Array.from({ length: items }, (_, item) => `item${item}`);
  const draw = () =>
    Object.fromEntries(names.map((name) => [name, 20 + Math.floor(80 * random.next())]));
  return {
    sense: "maximize",
    objective: draw(),
    constraints: Object.fromEntries(
      Array.from({ length: capacities }, (_, row) => [
        `room${row}`,
        { terms: draw(), max: 25 * items },
      ]),
    ),
    variables: Object.fromEntries(names.map((name) => [name, { binary: true }])),
  };
}

function bestByEnumeration({ objective, constraints }) {
  const names = Object.keys(objective);
  let best = 0;
  for (let subset = 0; subset < 2 ** names.length; subset++) {
    const total = (terms) =>
      names.reduce((sum, name, bit) => sum + ((subset >> bit) & 1) * terms[name], 0);
    if (Object.values(constraints).every(({ terms, max }) => total(terms) <= max)) {
      best = Math.max(best, total(objective));
    }
  }
  return best;
}

describe.each(PATHS)("with options %j", (options) => {
  test("gives whole numbers, a bound and a gap, and no duals", () => {
    const problem = {
      sense: "maximize",
      objective: { x: 5, y: 4 },
      constraints: { a: { terms: { x: 6, y: 4 }, max: 24 }, b: { terms: { x: 1, y: 2 }, max: 6 } },
      variables: { x: whole, y: whole },
    };
    const result = solveAndVerify(problem, options);
    expect(result).toMatchObject({ objective: 20, bound: 20, gap: 0 });
    expect(result.variables).toEqual({ x: { value: 4 }, y: { value: 0 } });
    expect(result.constraints.b).toEqual({ activity: 4, slack: 2 });
    for (const field of ["y", "reducedCosts", "basis"]) expect(result).not.toHaveProperty(field);
    const relaxed = solveAndVerify(problem, { ...options, relax: true });
    expect(relaxed).toMatchObject({ objective: 21, relaxed: true });
    const passedOff = verify(problem, { ...relaxed, relaxed: undefined });
    expect(passedOff.violations.map(({ check }) => check)).toEqual(["integer"]);
  });

  test("agrees with enumeration", () => {
    for (let seed = 0; seed < 12; seed++) {
      const problem = knapsack(seed, 11);
      expect(solveAndVerify(problem, options).objective).toBe(bestByEnumeration(problem));
    }
  });

  test.each([1e3, 1e7, 1e10])("lets nothing leak through a big M of %d", (big) => {
    const problem = {
      objective: { open: 100, flow: 1, bought: 50 },
      constraints: {
        demand: { terms: { flow: 1, bought: 1 }, min: 3 },
        gate: { terms: { flow: 1, open: -big }, max: 0 },
      },
      variables: { open: { binary: true } },
    };
    expect(solveAndVerify(problem, options).objective).toBe(103);
  });

  test.each([
    ["a solution", 2],
    ["the best solution", 1],
  ])("finds %s at the end of a chain of rows that magnify", (_, min) => {
    const problem = {
      objective: { n: 1 },
      constraints: {
        need: { terms: { a: 1, n: 1 }, min },
        first: { terms: { a: 1000, b: -0.01 }, max: 0 },
        second: { terms: { b: 1000, c: -0.01 }, max: 0 },
      },
      variables: { n: { binary: true } },
    };
    expect(solveAndVerify(problem, options).objective).toBe(0);
  });

  test("keeps whole steps that are small beside a row's other terms", () => {
    const problem = {
      objective: { x: 1 },
      constraints: { nearlyForcing: { terms: { x: 1, y: 1 }, min: 1e12 } },
      variables: { x: { ...whole, max: 5 }, y: { max: 1e12 } },
    };
    expect(solveAndVerify(problem, options).objective).toBe(0);
  });

  test("keeps whole steps that are small beside a variable's bounds", () => {
    const problem = {
      sense: "maximize",
      objective: { x: 1 },
      offset: -1e12,
      constraints: { nearlyFixed: { terms: { x: 1 }, max: 1e12 + 5 } },
      variables: { x: { ...whole, min: 1e12 } },
    };
    expect(solveAndVerify(problem, options).objective).toBe(5);
  });

  test("meets an equation whose side is left over from huge terms", () => {
    const terms = { a: -0.0002, b: 2, c: 9e6, d: -0.0001 };
    const problem = {
      objective: { a: 30, b: 10 },
      constraints: { row: { terms, equal: 9000001.9982 } },
      variables: {
        a: { ...whole, max: 20 },
        b: { ...whole, max: 4 },
        c: { binary: true },
        d: { binary: true },
      },
    };
    expect(solveAndVerify(problem, options).objective).toBe(280);
  });

  test("follows a tiny reduced cost along an unbounded column", () => {
    const problem = {
      objective: { x: -2, y: 4 },
      constraints: {
        loose: { terms: { n: -1, far: -9 }, max: 49.78 },
        tight: { terms: { x: -9000, n: 4e6, far: 0.0008 }, min: -8116914.6545 },
      },
      variables: { x: { max: 20 }, n: { ...whole, min: -3, max: -2 }, far: { min: -3 } },
    };
    expect(solveAndVerify(problem, options).objective).toBe(-40);
  });

  test("claims a proof of infeasibility only where the relaxation has one", () => {
    const problem = (equal) => ({
      constraints: { odd: { terms: { x: 2, y: 4 }, equal } },
      variables: { x: whole, y: whole },
    });
    const searched = solve(problem(7), options);
    expect(searched.status).toBe("infeasible");
    expect(searched.farkas).toBeUndefined();
    expect(verify(problem(7), searched).valid).toBe(false);
    expect(solveAndVerify(problem(-2), options, "infeasible").farkas).toHaveLength(1);
    expect(solve({ variables: { x: { ...whole, min: 0.2, max: 0.8 } } }, options).status).toBe(
      "infeasible",
    );
  });

  test("is unbounded only if it has a whole solution", () => {
    const problem = (min) => ({
      objective: { z: -1 },
      constraints: { narrow: { terms: { x: 3, y: 3 }, min, max: 5 } },
      variables: { x: whole, y: whole },
    });
    expect(solveAndVerify(problem(2), options, "unbounded").bound).toBe(-Infinity);
    expect(solve(problem(4), options).status).toBe("infeasible");
  });

  test("reports rising incumbents and falling bounds without changing the solve", () => {
    const problem = knapsack(3, 30);
    const { events, result } = drain(steps(problem, options));
    expect({ ...result, timeMs: 0 }).toEqual({ ...solve(problem, options), timeMs: 0 });
    const of = (type) => events.filter((event) => event.type === type);
    expect(of("pivot").map(({ iteration }) => iteration)).toEqual(
      Array.from({ length: result.iterations }, (_, place) => place + 1),
    );
    const objectives = of("incumbent").map(({ objective }) => objective);
    const bounds = of("bound").map(({ bound }) => bound);
    expect(objectives).toEqual([...new Set(objectives)].sort((one, other) => one - other));
    expect(bounds).toEqual([...new Set(bounds)].sort((one, other) => other - one));
    expect([objectives.at(-1), bounds.at(-1)]).toEqual([result.objective, result.objective]);
    for (const { x, objective } of of("incumbent")) {
      expect(verify(problem, { status: "optimal", x, objective }).valid).toBe(true);
    }
  });

  test("keeps the optimum between its solution and its bound, wherever it stops", () => {
    const problem = knapsack(4, 30, 5);
    const best = solve(problem, options);
    const limits = [0, 1, 2, 9, best.nodes >> 1].flatMap((count) => [
      { nodeLimit: count },
      { iterationLimit: 7 * count },
    ]);
    for (const limit of [...limits, { timeLimitMs: 0 }]) {
      const stopped = solve(problem, { ...options, ...limit });
      if (stopped.status === "optimal") continue;
      expect(Object.keys(limit)[0]).toContain(stopped.reason);
      expect(stopped.nodes).toBeLessThanOrEqual(limit.nodeLimit ?? Infinity);
      expect(stopped.iterations).toBeLessThanOrEqual(limit.iterationLimit ?? Infinity);
      expect(stopped.bound).toBeGreaterThanOrEqual(best.objective);
      expect(stopped.objective ?? 0).toBeLessThanOrEqual(best.objective);
      expect(stopped.gap).toBe(
        stopped.x ? (stopped.bound - stopped.objective) / stopped.objective : Infinity,
      );
    }
    const loose = solveAndVerify(problem, { ...options, gap: 0.05 });
    expect(loose.nodes).toBeLessThan(best.nodes);
    expect(loose.gap).toBeLessThanOrEqual(0.05);
    expect(loose.bound).toBeGreaterThanOrEqual(best.objective);
  });
});

test("an interrupted search returns its best solution", () => {
  let incumbent;
  const run = startSolve(knapsack(5, 60, 8), {}, (event) => {
    if (event.type === "incumbent") incumbent = event;
  });
  while (!incumbent) run.advance(0);
  const result = run.stop();
  expect(result).toMatchObject({ status: "stopped", reason: "interrupted", x: incumbent.x });
});

describe("a search", () => {
  const problem = knapsack(6, 40, 5);
  const best = solve(problem, { method: "dual" });
  const only = (...names) => ({
    method: "dual",
    without: SEARCH_TECHNIQUES.filter((name) => !names.includes(name)),
  });

  test.each(SEARCH_TECHNIQUES)("with %s alone finds the same optimum", (name) => {
    const small = knapsack(7, 18);
    expect(solveAndVerify(small, only(name)).objective).toBe(solve(small).objective);
  });

  test("with no memory for its tree finds it by another way", () => {
    const result = solveAndVerify(problem, { method: "dual", treeMemoryMb: 0 });
    expect(result.objective).toBe(best.objective);
    expect(result.iterations).not.toBe(best.iterations);
  });

  test("repeats exactly, in any slices", () => {
    const run = startSolve(problem, { method: "dual" });
    let result;
    while (!result) result = run.advance(0.05);
    expect({ ...result, timeMs: 0 }).toEqual({ ...best, timeMs: 0 });
  });

  /** `count` things that clash in pairs, each in one of `slotCount` slots that are all alike. */
  function colouring(count, slotCount, clashes) {
    const slots = [...Array(slotCount).keys()];
    const problem = { constraints: {}, variables: {} };
    for (let thing = 0; thing < count; thing++) {
      const terms = Object.fromEntries(slots.map((slot) => [`x${thing}_${slot}`, 1]));
      problem.constraints[`one${thing}`] = { terms, equal: 1 };
      for (const name of Object.keys(terms)) problem.variables[name] = binary;
      for (let other = 0; other < thing; other++) {
        for (const slot of clashes(thing, other) ? slots : []) {
          const pair = { [`x${thing}_${slot}`]: 1, [`x${other}_${slot}`]: 1 };
          problem.constraints[`apart${thing}_${other}_${slot}`] = { terms: pair, max: 1 };
        }
      }
    }
    return problem;
  }

  test("that knows the slots are alike needs no tree to see that they are too few", () => {
    const crowded = colouring(7, 6, () => true);
    const nodes = (...names) => {
      const result = solve(crowded, { ...only("rowPropagation", ...names), presolve: false });
      expect(result.status).toBe("infeasible");
      return result.nodes;
    };
    expect(nodes("symmetry")).toBe(0);
    expect(nodes()).toBeGreaterThan(100);
  });

  test.each(["feasibilityJump", "fixAndPropagate"])(
    "by %s solves a large puzzle before any pivot",
    (name) => {
      const puzzle = colouring(
        300,
        5,
        (thing, other) => thing % 5 !== other % 5 && (thing * other) % 61 === 1,
      );
      const options = { ...only(name, "rowPropagation", "conflicts"), presolve: false };
      const { events, result } = drain(steps(puzzle, options));
      expect([events[0].type, events[0].iteration]).toEqual(["incumbent", 0]);
      expect(verify(puzzle, result).valid).toBe(true);
    },
  );
});

test("an unknown technique is refused, with the nearest name", () => {
  const problem = knapsack(1, 4);
  expect(() => solve(problem, { without: ["gomory"] })).toThrow(/"without".*gomoryCuts/);
  expect(() => solve(problem, { without: "diving" })).toThrow(/"without" must be an array/);
  expect(() => solve(problem, { treeMemoryMb: -1 })).toThrow(/"treeMemoryMb"/);
});

test("what suits only linear programs is refused", () => {
  const problem = knapsack(1, 4);
  expect(() => solve(problem, { method: "tableau" })).toThrow(ModelError);
  expect(() => solve(problem, { method: "tableau" })).toThrow(/"item0".*relax/);
  const { basis } = solve(problem, { relax: true });
  expect(() => solve(problem, { basis })).toThrow(OptionError);
});
