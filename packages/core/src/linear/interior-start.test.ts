import { describe, expect, test } from "vitest";
import { createSession, sensitivity, solve, startSolve, steps } from "../api/index";
import { Random } from "../numeric/random";
import { AUDIT } from "../run/audit";
import {
  drain,
  randomModel,
  solveAndVerify,
  withoutRecovery,
  workshop,
} from "./models.test-support";

const INTERIOR = { method: "interior", presolve: false };
const ofType = (events, wanted) => events.filter(({ type }) => type === wanted);
const interiorEvents = (problem, options) =>
  ofType(drain(steps(problem, options)).events, "interior");

/** Random covering: the simplex method takes thousands of dense pivots. */
function covering(rowCount) {
  const random = new Random(1);
  const columnCount = 8 * rowCount;
  const rowsOf = () =>
    new Set(Array.from({ length: 8 }, () => Math.floor(random.next() * rowCount)));
  const columns = Array.from({ length: columnCount }, () => [...rowsOf()]);
  const start = new Int32Array(columnCount + 1);
  columns.forEach(({ length }, column) => (start[column + 1] = start[column] + length));
  return {
    sense: "minimize",
    offset: 0,
    cost: Float64Array.from(columns, () => 1 + Math.floor(3 * random.next())),
    columnLower: new Float64Array(columnCount),
    columnUpper: new Float64Array(columnCount).fill(Infinity),
    rowLower: new Float64Array(rowCount).fill(1),
    rowUpper: new Float64Array(rowCount).fill(Infinity),
    matrix: {
      start,
      index: Int32Array.from(columns.flat()),
      value: new Float64Array(start[columnCount]).fill(1),
    },
  };
}

describe('method "interior"', () => {
  test.each([1, 2, 3, 4])("finds the optimum with every shape of bound (seed %i)", (seed) => {
    const model = randomModel(seed, 40 * seed, 200 - 30 * seed);
    const result = solveAndVerify(model, withoutRecovery(INTERIOR));
    expect(result.method).toBe("interior");
    expect(result.objective).toBeCloseTo(solve(model, { method: "dual" }).objective, 6);
  });

  test("copes with free and fixed variables, dependent and free rows, and an empty one", () => {
    const problem = {
      objective: { x: 1, y: 2, fixed: 5 },
      constraints: {
        sum: { terms: { x: 1, y: 1, fixed: 1 }, equal: 5 },
        twice: { terms: { x: 2, y: 2, fixed: 2 }, equal: 10 },
        tie: { terms: { x: 1, free: -1 }, equal: 6 },
        cap: { terms: { free: 1 }, max: -4 },
        loose: { terms: { x: 3, y: -1 }, max: Infinity },
        empty: { terms: {}, max: 1 },
      },
      variables: { free: { min: -Infinity }, fixed: { min: 2, max: 2 } },
    };
    expect(solveAndVerify(problem, INTERIOR)).toMatchObject({ method: "interior", objective: 14 });
  });

  test("reports its iterations in the user's terms, and counts only pivots", () => {
    const { events, result } = drain(steps({ ...workshop, offset: 7 }, INTERIOR));
    const iterations = ofType(events, "interior");
    expect(iterations.map((event) => event.interiorIteration)).toEqual(
      iterations.map((_, place) => place + 1),
    );
    const last = iterations.at(-1);
    expect(last.objective).toBeCloseTo(1107, 4);
    expect(last.dualObjective).toBeCloseTo(1107, 4);
    expect(Math.max(last.gap, last.infeasibility)).toBeLessThan(1e-7);
    expect(iterations[0].gap).toBeGreaterThan(1e-3);
    expect(result.iterations).toBe(ofType(events, "pivot").length);
  });

  test("crossover's pivots are events, at the optimal objective", () => {
    // With a cost for each row covered, every exact cover is optimal.
    const model = covering(60);
    const { start } = model.matrix;
    model.cost = model.cost.map((_, column) => start[column + 1] - start[column]);
    const { events, result } = drain(steps(model, INTERIOR));
    const pivots = ofType(events, "pivot");
    expect(ofType(events, "phase").map(({ method }) => method)).toEqual(["interior"]);
    expect(pivots.length).toBeGreaterThan(0);
    expect(pivots.map(({ iteration }) => iteration)).toEqual(
      [...Array(result.iterations).keys()].map((each) => each + 1),
    );
    for (const { objective } of pivots) expect(objective).toBeCloseTo(result.objective, 4);
  });

  test.each([
    ["infeasible", { ...workshop, variables: { chairs: { min: 30 } } }],
    [
      "unbounded",
      {
        ...workshop,
        objective: { chairs: 30, tables: -1 },
        variables: { tables: { min: -Infinity } },
      },
    ],
  ])("leaves the proof for an %s model to the simplex method", (status, problem) => {
    expect(solveAndVerify(problem, INTERIOR, status).method).not.toBe("interior");
  });

  test("gives a basis for ranging and for a session", () => {
    const result = solve(workshop, INTERIOR);
    expect(sensitivity(workshop, result).variables.chairs.cost).toEqual({ from: 25, to: 100 });
    const session = createSession(workshop);
    expect(session.solve(INTERIOR).method).toBe("interior");
    expect(session.solve(INTERIOR)).toMatchObject({ objective: 1100, iterations: 0 });
  });

  test("is not begun if the factor would not fit", () => {
    const model = covering(150);
    expect(interiorEvents(model, { ...INTERIOR, factorMemoryMb: 1 })).not.toEqual([]);
    const { events, result } = drain(steps(model, { ...INTERIOR, factorMemoryMb: 0.25 }));
    expect([ofType(events, "interior"), result.status, result.method]).toEqual([
      [],
      "optimal",
      "dual",
    ]);
    expect(() => solve(model, { factorMemoryMb: -1 })).toThrow('"factorMemoryMb" must be a number');
  });

  test("pauses many times within an iteration, and a stop there gives a basis to go on from", () => {
    const model = covering(500);
    let count = 0;
    const run = startSolve(model, INTERIOR, ({ type }) => (count += +(type === "interior")));
    while (count < 2) run.advance(0);
    for (let slice = 0; slice < 8; slice++) run.advance(0);
    const stopped = run.stop();
    expect([count, stopped.status, stopped.reason]).toEqual([2, "stopped", "interrupted"]);
    expect(solve(model, { basis: stopped.basis, iterationLimit: 5 }).iterations).toBe(5);
  });
});

describe('method "auto"', () => {
  const hard = covering(400);

  test("turns to it where pivots are dear, at the same moment whoever watches", () => {
    const result = solveAndVerify(hard);
    expect(result.method).toBe("interior");
    const watched = drain(steps(hard));
    expect({ ...watched.result, timeMs: 0 }).toEqual({ ...result, timeMs: 0 });
    expect(ofType(watched.events, "pivot").length).toBe(result.iterations);
  });

  test.each([
    ["on a small model", covering(200), {}],
    ["where pivots are cheap", randomModel(3, 2000, 2500, 2), {}],
    ["with an iteration limit", hard, { iterationLimit: 1e6 }],
    ["with a basis", hard, { basis: solve(hard, { iterationLimit: 0, presolve: false }).basis }],
    ["without the memory", hard, { factorMemoryMb: 0.1 }],
  ])("does not %s", (_, model, options) => {
    const { events, result } = drain(steps(model, options));
    expect([ofType(events, "interior"), result.status]).toEqual([[], "optimal"]);
  });

  test("goes on with the same run if it fails", () => {
    const model = randomModel(2, 60, 90);
    // No point lies within both the first row's bounds and those of the columns.
    model.columnLower = model.columnLower.map((bound) => Math.max(bound, -100));
    model.columnUpper = model.columnUpper.map((bound) => Math.min(bound, 100));
    [model.rowLower[0], model.rowUpper[0]] = [1e5, Infinity];
    const solveAfter = (interiorAfter) =>
      drain(steps(model, { presolve: false, [AUDIT]: { interiorAfter } }));
    const [turned, plain] = [solveAfter(0), solveAfter(Infinity)];
    expect(ofType(turned.events, "interior")).not.toEqual([]);
    expect(turned.result.status).toBe("infeasible");
    expect(turned.events.filter(({ type }) => type !== "interior")).toEqual(plain.events);
  });

  test("takes it for a root relaxation too", () => {
    const model = { ...hard, integer: new Uint8Array(hard.cost.length).fill(1, 0, 3) };
    const { events, result } = drain(steps(model));
    expect(ofType(events, "interior")).not.toEqual([]);
    expect(result.objective).toBeCloseTo(solveAndVerify(model, { method: "dual" }).objective, 4);
  });
});
