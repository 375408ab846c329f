import { describe, expect, test } from "vitest";
import { solveExact, verifyExact } from "../../api/exact";
import {
  createProblem,
  createSession,
  findConflict,
  findLoosening,
  readModel,
  sensitivity,
  solve,
  solveInOrder,
  sum,
  toModel,
  verify,
  writeModel,
} from "../../api/index";

const FREE = { min: -Infinity };
const VALLEY = [[0, 4], [2, 0], [5, 3], [6, 9]]; // prettier-ignore

function withTwo(options = FREE) {
  const plan = createProblem();
  return { plan, x: plan.variable("x", options), y: plan.variable("y", options) };
}

describe("a convex use needs neither bounds nor binaries", () => {
  test.each([
    [({ plan, x, y }) => plan.minimize(plan.abs(x.minus(1)).plus(plan.abs(y).times(2))), 5],
    [({ plan, x, y }) => plan.minimize(plan.max([x, y, 1])), 3],
    [({ plan, x, y }) => plan.maximize(plan.min([x, y.times(2)])), 4],
    [
      ({ plan, x, y }) => plan.maximize(plan.max([plan.abs(x), plan.abs(y.minus(2))]).times(-1)),
      -2,
    ],
    [({ plan, x, y }) => plan.minimize(plan.piecewise(x, VALLEY).plus(y.times(2))), 5],
    [
      ({ plan, x, y }) =>
        plan.maximize(
          plan
            .piecewise(x, [
              [0, 0],
              [1, 0.1],
              [3, 0.3],
              [9, 0.9],
            ])
            .plus(y.times(0)),
        ),
      0.9,
    ],
    [
      ({ plan, x, y }) => (
        plan.constraint("near", x.between(y.minus(2), y.plus(2))),
        plan.maximize(x)
      ),
      4,
    ],
  ])("%#", (finish, objective) => {
    const { plan, x, y } = withTwo();
    plan.constraint("total", x.plus(y).equals(6));
    finish({ plan, x, y });
    expect(plan.integer).toBeUndefined();
    expect(solve(plan).objective).toBeCloseTo(objective);
  });

  test("nor does an operand that its bounds settle", () => {
    const { plan, x } = withTwo({});
    plan.constraint("exact", plan.abs(x.plus(1)).equals(3));
    expect([plan.integer, plan.read(solve(plan)).value(x)]).toEqual([undefined, 2]);
  });
});

describe("a big M that cannot be derived names its variable", () => {
  test.each([
    [
      ({ plan, x, y }) => plan.maximize(plan.abs(x.minus(y))),
      /abs\(x - y\) is not convex.*"y" a finite max/,
    ],
    [({ plan, x, y }) => plan.constraint("c", plan.min([x, y]).atMost(1)), /"c".*"y" a finite max/],
    [
      ({ plan, x, y }) => plan.maximize(plan.max([x, plan.min([x, y.times(-1)]).plus(3)])),
      /"y" a finite max/,
    ],
    [
      ({ plan, x, y }) => plan.either([x.atMost(1), y.atMost(2)]),
      /y <= 2 needs a big M.*"y" a finite max/,
    ],
    [
      ({ plan, free, on }) => plan.constraint("c", free.atLeast(1), { onlyIf: on }),
      /"free" a finite min/,
    ],
    [
      ({ plan, far, on }) => plan.constraint("c", far.atMost(1), { onlyIf: on }),
      /"far" a nearer max/,
    ],
  ])("%#", (use, message) => {
    const plan = createProblem();
    const ranges = { x: { max: 5 }, y: {}, free: FREE, far: { max: 1e30 }, on: { binary: true } };
    const handles = Object.entries(ranges).map(([name, range]) => [
      name,
      plan.variable(name, range),
    ]);
    expect(() => use({ plan, ...Object.fromEntries(handles) })).toThrow(message);
    expect(solve(plan).status).toBe("optimal");
  });

  test("each time that it is tried", () => {
    const { plan, x } = withTwo();
    const nested = plan.max([plan.abs(x).times(-1), -3]);
    for (const attempt of [1, 2]) expect(() => plan.minimize(nested), `${attempt}`).toThrow('"x"');
  });
});

test("an either that no constraint takes stops the solve", () => {
  const { plan, x, y } = withTwo({ max: 9 });
  const apart = plan.either([x.plus(2).atMost(y), y.plus(3).atMost(x)]);
  expect(() => solve(plan)).toThrow("either(x - y <= -2 or y - x <= -3) has no effect");
  plan.constraint("apart", apart);
  plan.minimize(x.plus(y));
  expect(solve(plan).objective).toBe(2);
});

test("piecewise keeps its expression within its points, but only if it is used", () => {
  const { plan, x } = withTwo({ max: 50 });
  const unused = plan.piecewise(
    x,
    VALLEY.map(([x, y]) => ({ x, y })),
  );
  plan.maximize(x);
  expect(solve(plan).objective).toBe(50);
  for (const factor of [-0.01, 0.01]) {
    plan.maximize(x.plus(unused.times(factor)));
    expect(solve(plan).objective).toBeCloseTo(6 + 9 * factor);
  }
});

test("helpers may be nested thousands deep", () => {
  const plan = createProblem();
  const level = plan.variables("level", [Array(5000).keys()], (key) => ({ min: key % 97 }));
  const peak = [...level].reduce((most, each) => plan.max([most, each]));
  plan.minimize(peak);
  expect(plan.read(solve(plan)).value(peak)).toBe(96);
  expect(String(peak)).toMatch(/^(max\(){9}…/);
});

test("a dual is that of the limit which binds, also where the limits move", () => {
  const { plan, x, y } = withTwo();
  plan.constraint("fixed", y.equals(2));
  const band = plan.constraint("band", x.between(y, y.times(3)));
  for (const sense of ["minimize", "maximize"]) {
    plan[sense](x.times(5));
    expect(plan.read(solve(plan)).dual(band)).toBe(5);
  }
});

describe("helpers stay out of sight", () => {
  function clashing() {
    const { plan, x, y } = withTwo();
    plan.variable("_abs3");
    plan.constraint("near", plan.abs(x.minus(y)).atMost(1));
    plan.constraint("wish", x.equals(20), { penalty: 0.5 });
    plan.constraint("low", y.atMost(3));
    plan.minimize(plan.piecewise(y, VALLEY));
    return { plan, x, y };
  }
  const namesIn = ({ variables, constraints }) => [
    Object.keys(variables),
    Object.keys(constraints),
  ];
  const OWN = [["x", "y", "_abs3"], ["near", "wish", "low"]]; // prettier-ignore

  test("in tables, which still verify", () => {
    const { plan, x } = clashing();
    const [result, exact] = [solve(plan), solveExact(plan)];
    const ordered = solveInOrder(plan, [{ terms: x.terms() }]);
    for (const tables of [
      result,
      exact,
      ordered,
      sensitivity(plan, result),
      createSession(plan).solve(),
    ])
      expect(namesIn(tables)).toEqual(OWN);
    expect([result.objective, verify(plan, result).valid, verifyExact(plan, exact).valid]).toEqual([
      8.5,
      true,
      true,
    ]);
    delete result.variables.x;
    expect(verify(plan, result).valid).toBe(false);
  });

  test.each(["lp", "mps", "json"])("but are plain variables in a %s file", (format) => {
    const text = writeModel(clashing().plan, format, { strict: true });
    expect(solve(readModel(text, { strict: true })).objective).toBe(8.5);
  });

  test("in a conflict and a loosening", () => {
    const { plan, x } = clashing();
    plan.constraint("high", x.atLeast(6));
    expect(findConflict(plan)).toMatchObject({
      minimal: true,
      names: { rows: ["near", "low", "high"], lowerBounds: [], upperBounds: [] },
    });
    const loosening = findLoosening(plan, { constraints: { low: 5, high: 5 }, variableWeight: 9 });
    expect(loosening.changes).toMatchObject([{ name: "near", bound: "max", from: 1, to: 3 }]);
    expect(namesIn(loosening)[0]).toEqual(OWN[0]);
  });

  test("except for the range of a piecewise, where that is the cause", () => {
    const { plan, y } = clashing();
    plan.constraint("negative", y.atMost(-1));
    expect(findConflict(plan).names.rows).toEqual([
      "negative",
      expect.stringMatching(/^_piecewise\d+_range/),
    ]);
  });

  test("and a conflict shows the bounds that a helper has taken in", () => {
    const { plan, x } = withTwo({});
    plan.constraint("exact", plan.abs(x).equals(plan.variable("size", FREE)));
    plan.constraint("negative", x.atMost(-1));
    expect(findConflict(plan).names).toEqual({
      rows: ["negative"],
      lowerBounds: ["x"],
      upperBounds: [],
    });
  });
});

describe("a session", () => {
  function start() {
    const { plan, x, y } = withTwo({ max: 10 });
    const on = plan.variable("on", { binary: true });
    plan.constraint("near", plan.abs(x.minus(y)).atMost(1));
    plan.constraint("cap", x.atMost(4), { onlyIf: on.not() });
    plan.constraint("wish", y.atMost(2), { penalty: 0.5 });
    plan.maximize(sum([x, y]).minus(on.times(100)));
    return { plan, y, session: createSession(plan, { relax: true }) };
  }

  test("takes the edits that leave the helpers right", () => {
    const { plan, y, session } = start();
    session.setConstraintBounds("near", { max: 3 });
    session.setVariableBounds("x", { max: 2 });
    session.setVariableBounds("x", { max: 10 });
    session.addVariable({ name: "extra", cost: 1, max: 1 });
    session.addConstraint({ name: "more", terms: y.terms(), max: 6 });
    session.removeConstraint("near");
    const result = session.solve();
    expect([result.objective, plan.read(result).value(y)]).toEqual([9, 6]);
    expect(Object.keys(result.constraints)).toEqual(["cap", "wish", "more"]);
    expect(verify(session.toModel(), result).valid).toBe(true);
  });

  test.each([
    [(session) => session.setSense("minimize"), "change the sense"],
    [
      (session) => session.setVariableBounds("x", { max: 11 }),
      'widen the max of variable "x" past 10',
    ],
    [
      (session) => session.setConstraintBounds("near", { min: 1 }),
      'tighten the min of constraint "near"',
    ],
    [
      (session) => session.setConstraintBounds("cap", { max: 3 }),
      'tighten the max of constraint "cap" past 4',
    ],
    [(session) => session.setCoefficient("cap", "y", 1), 'change the terms of constraint "cap"'],
    [
      (session) => session.addVariable({ name: "z", terms: { cap: 1 } }),
      'change the terms of constraint "cap"',
    ],
    [(session) => session.removeVariable("x"), 'remove variable "x"'],
    [(session) => session.setCost(3, 1), 'change variable "_abs3"'],
    [(session) => session.removeConstraint(3), 'remove constraint "_abs3_3"'],
  ])("refuses those that do not: %#", (edit, message) => {
    const { plan, session } = start();
    expect(() => edit(session)).toThrow(message);
    expect(session.toModel()).toEqual(toModel(plan));
  });
});
