import { describe, expect, test } from "vitest";
import { createSession, solve, steps, toModel, verify } from "../api/index";
import { drain, randomModel, solveAndVerify } from "./models.test-support";

const PATHS = [
  {},
  { method: "dual" },
  { method: "dual", presolve: false },
  { method: "primal", presolve: false },
];
const longMove = {
  sense: "maximize",
  objective: { a: 1, bytes: 5e-8 },
  constraints: {
    few: { terms: { a: 1 }, max: 10 },
    link: { terms: { bytes: 1, disk: -1 }, max: 0 },
    many: { terms: { disk: 1 }, max: 1e12 },
  },
};
const shares = (share, total = 1) => ({
  objective: { a: 1, b: 2, c: 3 },
  constraints: {
    first: { terms: { a: 1 }, equal: share },
    second: { terms: { b: 1 }, equal: share },
    third: { terms: { c: 1 }, equal: share },
    whole: { terms: { a: 1, b: 1, c: 1 }, equal: total },
  },
});

describe.each(PATHS)("with options %j", (options) => {
  test("a small cost is followed along a long move, with events in the user's terms", () => {
    expect(solveAndVerify(longMove, options).objective).toBe(50_010);
    const { events } = drain(steps(longMove, { ...options, presolve: false }));
    expect(events.at(-1).objective).toBeCloseTo(50_010, 6);
  });

  test("a small cost with nothing to stop it is unbounded", () => {
    const { few } = longMove.constraints;
    solveAndVerify({ ...longMove, constraints: { few } }, options, "unbounded");
  });

  test("a small objective is not measured by large terms that cancel in its proof", () => {
    const problem = {
      objective: { a: 5e-8, b: -1e-10, c: 7e-7, d: -2e-6 },
      constraints: {
        room: { terms: { a: -2e5, b: 2e4, d: 0.09 }, max: 5_353_000 },
        balance: { terms: { a: 7e5, c: -7e5, d: 6 }, max: 6.06 },
        need: { terms: { b: 0.2, c: 1 }, min: 55.44 },
      },
      variables: { a: { min: 1, max: 1 }, b: { max: 1000 }, c: { min: 1, max: 1 }, d: { max: 20 } },
    };
    expect(solveAndVerify(problem, options).variables.b.value).toBeCloseTo(277.649995455, 6);
  });

  test("a tiny row holds beside a huge one", () => {
    const problem = {
      objective: { dose: 1e9, bytes: 1e-12 },
      constraints: {
        trace: { terms: { dose: 1 }, min: 3e-9 },
        bulk: { terms: { bytes: 1, dose: 1 }, min: 1e12 },
      },
    };
    expect(solveAndVerify(problem, options).objective).toBeCloseTo(4, 9);
    solveAndVerify({ ...problem, variables: { dose: { max: 2e-9 } } }, options, "infeasible");
  });

  test("a penalty that is not paid does not drown the costs", () => {
    const problem = {
      objective: { dear: 0.013, cheap: 0.012, short: 1e14 },
      constraints: {
        need: { terms: { dear: 1, cheap: 1, short: 1 }, equal: 1000 },
        room: { terms: { dear: 1, cheap: 1 }, max: 1000 },
      },
    };
    expect(solveAndVerify(problem, options).objective).toBe(12);
  });

  test.each([1e20, 1e30, Number.MAX_VALUE])("bounds of %d change no pivot", (far) => {
    const model = randomModel(5, 30, 40);
    const close = (bounds) => bounds.map((bound) => Math.max(-far, Math.min(bound, far)));
    const fields = ["columnLower", "columnUpper", "rowLower", "rowUpper"];
    const closed = {
      ...model,
      ...Object.fromEntries(fields.map((key) => [key, close(model[key])])),
    };
    const { x, iterations } = solve(model, options);
    expect(solveAndVerify(closed, options)).toMatchObject({ x, iterations });
  });

  test.each([false, true])("a far bound holds once it is reached (integer: %s)", (integer) => {
    const problem = {
      sense: "maximize",
      objective: { x: 1, n: 1 },
      constraints: { row: { terms: { n: 2 }, max: 4 } },
      variables: { x: { max: 1e30 }, n: { integer } },
    };
    expect(solveAndVerify(problem, options).variables.x.value).toBe(1e30);
  });

  test("nothing leaks through a closed gate whose row is in tiny units", () => {
    const problem = {
      objective: { open: 100 },
      constraints: {
        gate: { terms: { flow: 1e-10, open: -0.1 }, max: 0 },
        need: { terms: { flow: 1 }, min: 50 },
        budget: { terms: { open: 1 }, max: 1 },
      },
    };
    solveAndVerify({ ...problem, variables: { open: { max: 0 } } }, options, "infeasible");
    const whole = { ...problem, variables: { open: { binary: true } } };
    expect(solveAndVerify(whole, options).objective).toBe(100);
  });

  test("rounded data is feasible within the tolerance, and not beyond it", () => {
    expect(solveAndVerify(shares(0.33333333), options).objective).toBeCloseTo(2, 6);
    const missed = solveAndVerify(shares(0.3333), options, "infeasible");
    expect(missed.infeasibility).toBeCloseTo(1e-4, 12);
    solveAndVerify(shares(0.3333e-9, 1e-9), options, "infeasible");
  });
});

test("a session follows a small cost that an edit brings", () => {
  const session = createSession({ ...longMove, objective: { a: 1, bytes: 0 } });
  expect(session.solve().objective).toBe(10);
  session.setCost("bytes", 5e-8);
  expect(session.solve().objective).toBe(50_010);
});

test("every kind of infeasible result says by how much it misses, and verify checks that", () => {
  const crossed = { variables: { x: { min: 5, max: 3 } } };
  const result = solveAndVerify(crossed, {}, "infeasible");
  expect(result.infeasibility).toBe(2);
  expect(verify(crossed, { ...result, infeasibility: 3 }).violations[0].check).toBe("reported");
  const whole = (equal) => ({
    constraints: { row: { terms: { n: 2 }, equal } },
    variables: { n: { integer: true } },
  });
  expect([solve(whole(-4)).infeasibility, solve(whole(3)).infeasibility]).toEqual([4, 0]);
});

describe.each([1e-9, 1, 1e9])("verify, with a column in units of %d,", (unit) => {
  /** The claim that ignores the small cost, in a model where `disk` goes as far as `most`. */
  function isAccepted(most, cost = 5e-8) {
    const model = toModel(longMove);
    model.cost[1] = cost * unit;
    model.matrix.value[1] *= unit;
    model.rowUpper[2] = most;
    return verify(model, { status: "optimal", objective: 10, x: [10, 0, 0], y: [1, 0, 0] }).valid;
  }

  test("refuses a small cost on a long or an endless move", () => {
    expect([isAccepted(1e12), isAccepted(Infinity), isAccepted(1e14, 1e-15)]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("accepts it on a short one", () => expect(isAccepted(1)).toBe(true));
});

test("verify accepts a dual that is only noise, on a column that nothing stops", () => {
  const problem = {
    objective: { x: 1 },
    constraints: {
      least: { terms: { x: 1 }, min: 2 },
      idle: { terms: { up: 1, down: -1 }, min: 0 },
    },
  };
  const claim = { status: "optimal", objective: 2, x: [2, 0, 0], y: [1, 1e-17] };
  expect(verify(problem, claim).violations).toEqual([]);
});
