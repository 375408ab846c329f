import { describe, expect, test } from "vitest";
import { solve } from "../api/solve";
import { verify } from "../certificate/verify";
import { randomModel, workshop } from "../linear/models.test-support";
import { ModelError, OptionError } from "../model/errors";
import { toModel } from "../model/to-model";
import { createSession } from "./session";

/** Solves the session, and expects what a fresh solve of its model gives. */
function resolve(session, options?) {
  const result = session.solve(options);
  const model = session.toModel();
  const fresh = solve(model);
  expect(result.status).toBe(fresh.status);
  expect(verify(model, result).violations).toEqual([]);
  if (fresh.status === "optimal") expect(result.objective).toBeCloseTo(fresh.objective, 6);
  return result;
}

describe("edits", () => {
  test("each kind changes the answer as it should", () => {
    const session = createSession(workshop);
    expect(resolve(session).objective).toBe(1100);
    session.setCost("tables", 70);
    expect(resolve(session).objective).toBe(1320);
    session.setVariableBounds("tables", { max: Infinity });
    expect(resolve(session).objective).toBe(1400);
    session.setConstraintBounds("carpentry", { max: 20 });
    expect(resolve(session).objective).toBe(700);
    session.setCoefficient("carpentry", "tables", 4);
    expect(resolve(session).objective).toBe(600);
    expect(session.addVariable({ name: "stools", cost: 40, terms: { carpentry: 1 } })).toBe(2);
    expect(resolve(session).variables.stools.value).toBe(20);
    expect(session.addConstraint({ name: "few", terms: [[2, 1]], max: 5 })).toBe(2);
    expect(resolve(session).objective).toBe(650);
    session.removeVariable("chairs");
    expect(resolve(session).objective).toBe(462.5);
    session.removeConstraint(0);
    expect(resolve(session).objective).toBe(3700);
    session.setSense("minimize");
    expect(resolve(session).objective).toBe(0);
    expect(session.toModel()).toMatchObject({
      columnNames: ["tables", "stools"],
      rowNames: ["finishing", "few"],
    });
  });

  test("a session goes through crossed bounds, infeasibility and unboundedness, and back", () => {
    const session = createSession(workshop);
    session.setVariableBounds("tables", { min: 13 });
    expect(resolve(session).crossedBound.name).toBe("tables");
    session.setVariableBounds("tables", { equal: 30 });
    expect(resolve(session).status).toBe("infeasible");
    session.apply([
      { type: "removeConstraint", constraint: "carpentry" },
      { type: "setCoefficient", constraint: "finishing", variable: "chairs", value: 0 },
    ]);
    expect(resolve(session).status).toBe("unbounded");
    session.setVariableBounds("chairs", { max: 1 });
    expect(resolve(session).objective).toBe(1530);
  });

  test("a model can be built from nothing, with any names", () => {
    const session = createSession({ sense: "maximize" });
    expect(resolve(session).objective).toBe(0);
    session.addVariable({ name: "__proto__", cost: 2 });
    session.addConstraint({ name: "constructor", terms: new Map([["__proto__", 4]]), max: 6 });
    expect(Object.entries(resolve(session).variables)).toEqual([
      ["__proto__", { value: 1.5, reducedCost: 0 }],
    ]);
  });

  test("a session shares no array with its input, its copies or its results", () => {
    const model = toModel(workshop);
    const session = createSession(model);
    session.setCost(0, 31);
    expect(model.cost[0]).toBe(30);
    model.matrix.value.fill(9);
    session.toModel().matrix.value.fill(9);
    session.solve();
    resolve(session).basis.columns.fill(0);
    expect(session.solve()).toMatchObject({ objective: 1120, iterations: 0 });
  });

  test.each([
    [(s) => s.setCost("chair", 1), 'There is no variable "chair". Did you mean "chairs"?'],
    [(s) => s.setCost(2, 1), "There is no variable at index 2"],
    [(s) => s.setCost("chairs", NaN), 'The cost of variable "chairs" must be a finite number'],
    [(s) => s.setSense(undefined), "The sense cannot be"],
    [(s) => s.setVariableBounds(0, { maximum: 1 }), 'Did you mean "max"?'],
    [(s) => s.setVariableBounds(0, { min: 1, max: -Infinity }), 'The max of variable "chairs"'],
    [(s) => s.setConstraintBounds(0, {}), "need min, max, both, or equal"],
    [(s) => s.setConstraintBounds(0, { equal: 1, min: 0 }), "equal beside min or max"],
    [(s) => s.setCoefficient(0, 0, "1"), 'variable "chairs" in constraint "carpentry"'],
    [(s) => s.addVariable({ name: "chairs" }), 'There is already a variable "chairs"'],
    [(s) => s.addVariable({ cost: 1 }), "The name of a new variable must be a string"],
    [(s) => s.addVariable({ name: "a", terms: { carpentry: 1, x: 2 } }), 'no constraint "x"'],
    [
      (s) =>
        s.addConstraint({
          name: "a",
          terms: [
            [0, 1],
            ["chairs", 2],
          ],
          max: 1,
        }),
      "twice",
    ],
    [(s) => s.apply({ type: "setCosts" }), 'Did you mean "setCost"?'],
    [
      (s) =>
        s.apply([
          { type: "setCoefficient", constraint: 0, variable: 0, value: 7 },
          { type: "removeVariable", variable: "chairs" },
          { type: "addVariable", name: "chairs", terms: { finishing: 3 } },
          { type: "removeConstraint", constraint: "carpentry" },
          { type: "setConstraintBounds", constraint: "carpentry", max: 1 },
        ]),
      'There is no constraint "carpentry"',
    ],
  ])("a refused edit changes nothing: %#", (edit, message) => {
    const session = createSession(workshop);
    session.solve();
    expect(() => edit(session)).toThrow(ModelError);
    expect(() => edit(session)).toThrow(message);
    expect(session.toModel()).toEqual(toModel(workshop));
    session.setCoefficient("finishing", "tables", 1);
    expect(session.solve()).toMatchObject({ objective: 1100, iterations: 0 });
  });
});

describe("solving", () => {
  const large = randomModel(3, 150, 250);

  test("a re-solve takes far fewer pivots than the first, also after the shape has changed", () => {
    const session = createSession(large);
    const first = resolve(session);
    const column = first.basis.columns.indexOf(1);
    for (const edit of [
      { type: "setVariableBounds", variable: column, equal: first.x[column] + 0.1 },
      { type: "setCost", variable: 5, cost: large.cost[5] + 0.1 },
      { type: "addConstraint", terms: { 7: 1, 8: 1 }, min: first.x[7] + first.x[8] + 0.1 },
      { type: "addVariable", cost: -0.1, max: 0.1, terms: { 3: 1 } },
      { type: "removeConstraint", constraint: first.basis.rows.indexOf(1) },
    ]) {
      session.apply(edit);
      expect(resolve(session).iterations).toBeLessThan(first.iterations / 4);
    }
  });

  test.each(["auto", "dual", "primal"])("stopped solves add up to the whole: %s", (method) => {
    const session = createSession(large, { method, iterationLimit: 7 });
    let stops = 0;
    while (session.solve().status === "stopped" && stops < 500) stops++;
    expect(stops).toBeGreaterThan(5);
    expect(resolve(session).iterations).toBe(0);
  });

  test("watching changes no pivot, and events count from 1 in each solve", () => {
    const [watched, plain] = [createSession(large), createSession(large)];
    for (let round = 0; round < 6; round++) {
      const events = [];
      const listener = round % 3 ? (event) => events.push(event) : undefined;
      const result = watched.startSolve({}, listener).advance();
      expect({ ...result, timeMs: 0 }).toEqual({ ...plain.solve(), timeMs: 0 });
      const pivots = events.filter(({ type }) => type === "pivot").map((event) => event.iteration);
      expect(pivots).toEqual(
        Array.from({ length: listener ? result.iterations : 0 }, (_, n) => n + 1),
      );
      const column = result.basis.columns.indexOf(1);
      for (const each of [watched, plain]) {
        each.setVariableBounds(column, { equal: result.x[column] + 0.01 });
      }
    }
  });

  test("edits do not reach a run, and the next solve stops it", () => {
    const session = createSession(large);
    const run = session.startSolve();
    run.advance(0);
    session.removeVariable(0);
    expect(verify(large, run.advance()).valid).toBe(true);
    const stale = session.startSolve();
    stale.advance(0);
    resolve(session);
    expect(stale.advance()).toMatchObject({ status: "stopped", reason: "interrupted" });
  });

  test("a listener that throws, or solves, leaves the session usable", () => {
    const session = createSession(workshop);
    session.solve();
    session.setCost("tables", 70);
    expect(() => session.startSolve({}, () => session.solve()).advance()).toThrow(OptionError);
    expect(resolve(session).objective).toBe(1320);
  });

  test("takes a first basis, a textbook method and relax", () => {
    const session = createSession(workshop, { basis: solve(workshop).basis });
    expect(session.solve().iterations).toBe(0);
    session.addVariable({ name: "stools", cost: 100, integer: true, terms: { carpentry: 3 } });
    expect(session.solve().x[2]).toBe(13);
    const relaxed = session.solve({ method: "tableau", relax: true });
    expect(relaxed.method).toBe("tableau");
    expect(relaxed.x[2]).toBeCloseTo(40 / 3, 9);
    expect(() => session.solve({ metod: "dual" })).toThrow('Did you mean "method"?');
  });

  test("thousands of sessions can stay alive undisposed, and a disposed one still works", () => {
    const sessions = Array.from({ length: 3000 }, () => createSession(workshop));
    for (const session of sessions) {
      session.solve();
      session.setCost("tables", 70);
      session.solve();
    }
    sessions[0].dispose();
    expect(new Set(sessions.map((session) => session.solve().objective))).toEqual(new Set([1320]));
  });
});
