import { describe, expect, test } from "vitest";
import { solveExact } from "../api/exact";
import {
  checkPoint,
  createProblem,
  createSession,
  findConflict,
  fixIntegers,
  readModel,
  sensitivity,
  solve,
  steps,
  sum,
  toModel,
  verify,
  writeModel,
} from "../api/index";

function optimumOf(problem, options?) {
  const result = solve(problem, options);
  expect(verify(problem, result).violations).toEqual([]);
  return result;
}

const batch = {
  objective: { made: 1, bought: 3 },
  constraints: { need: { terms: { made: 1, bought: 1 }, min: 4 } },
  variables: { made: { min: 10.5, semiContinuous: true } },
};
const oneOf = {
  sense: "maximize",
  objective: { a: 3, b: 1, c: 2 },
  constraints: {
    room: { terms: { a: 1, b: 1, c: 1 }, max: 3e9 },
    few: { terms: { a: 1 }, max: 1e9 },
  },
  sets: { one: { type: 1, variables: ["a", "b", "c"] } },
};
const switched = {
  sense: "maximize",
  objective: { x: 1, big: -1 },
  constraints: {
    small: { terms: { x: 1 }, max: 5, indicator: { variable: "big", value: 0 } },
    large: { terms: { x: 1 }, min: 6, max: 7e8, indicator: { variable: "big" } },
  },
  variables: { big: { binary: true } },
};
const ALL = Object.entries({ batch, oneOf, switched });

describe.each([{}, { method: "dual", without: ["probing"] }])(
  "with no bound to take a big M from, and %j",
  (options) => {
    test("a semi-continuous variable is 0 or in its range", () => {
      const needing = (min, more = {}) => ({
        ...batch,
        constraints: { need: { ...batch.constraints.need, min } },
        variables: { made: { ...batch.variables.made, ...more } },
      });
      const problems = [
        needing(3),
        needing(4),
        needing(4, { integer: true }),
        needing(2e12),
        needing(4, { max: 1 }),
      ];
      expect(problems.map((each) => optimumOf(each, options).x[0])).toEqual([0, 10.5, 11, 2e12, 0]);
    });

    test("a set takes one variable, or two neighbours", () => {
      expect([...optimumOf(oneOf, options).x]).toEqual([0, 0, 3e9]);
      const sets = { two: { type: 2, variables: ["b", "a", "c"] } };
      expect([...optimumOf({ ...oneOf, sets }, options).x]).toEqual([1e9, 0, 2e9]);
    });

    test("indicators bound what the relaxation leaves unbounded", () => {
      expect(optimumOf(switched, options).objective).toBe(7e8 - 1);
      const { small } = switched.constraints;
      expect(optimumOf({ ...switched, constraints: { small } }, options).status).toBe("unbounded");
    });
  },
);

test("jobs without deadlines are ordered by indicators", () => {
  const lengths = [3, 1, 4, 1.5, 5, 9, 2];
  const plan = createProblem();
  const jobs = [...lengths.keys()];
  const start = plan.variables("start", [jobs]);
  const before = plan.variables("before", [jobs, jobs], { binary: true });
  plan.constraints(
    "order",
    [jobs, jobs],
    (one, other) =>
      one === other ? undefined : start(one).plus(lengths[one]).atMost(start(other)),
    {
      indicator: (one, other) => (one < other ? before(one, other) : before(other, one).not()),
    },
  );
  plan.minimize(sum(start));
  // The shortest first: 0 + 1 + 2.5 + 4.5 + 7.5 + 11.5 + 16.5.
  expect(optimumOf(plan).objective).toBeCloseTo(43.5);
});

test("the builder has the other two as well, and events show only its own variables", () => {
  const plan = createProblem();
  const buy = plan.variables("buy", [["a", "b"]], { min: 2, max: 9, semiContinuous: true });
  plan.orderedSet("one", 1, buy);
  plan.maximize(sum(buy).minus(plan.abs(buy("a"))));
  expect(String(plan)).toMatch(/one: type 1 of buy\(a\), buy\(b\)\n[^]*2 <= buy\(a\) <= 9 or 0/);
  const incumbent = [...steps(plan)].findLast(({ type }) => type === "incumbent");
  expect(plan.read(incumbent).table(buy)).toMatchObject([{ name: "buy(b)", value: 9 }]);
  expect(() => plan.orderedSet("two", 2, [buy("a"), buy("a")])).toThrow('holds "buy(a)" twice');
});

test.each([
  [batch, [4, 0], 'variable "made" is 4, outside its bounds'],
  [oneOf, [1, 0, 1], 'variable "c" is not 0, and nor is variable "a", in set "one"'],
  [switched, [6, 0], 'constraint "small" has activity 6'],
])("%#: verify and checkPoint refuse a point that breaks one", (problem, x, message) => {
  const { objective } = checkPoint(problem, x);
  for (const { violations } of [
    checkPoint(problem, x),
    verify(problem, { status: "optimal", x, objective, relaxed: true }),
  ])
    expect(violations[0].message).toContain(message);
});

test("a proof that takes every bound to hold is refused", () => {
  const tight = { ...batch, constraints: { cap: { terms: { made: 1 }, max: 2 } } };
  const proof = solve({ ...tight, variables: { made: { min: 10.5 } } });
  expect([proof.status, verify(tight, proof).valid]).toEqual(["infeasible", false]);
});

describe.each(ALL)("%s", (_, problem) => {
  test.each(["lp", "mps", "json"])("comes back from %s", (format) => {
    expect(readModel(writeModel(problem, format), { strict: true })).toEqual(toModel(problem));
  });

  test("is refused by name where it cannot be handled", () => {
    const result = solve(problem);
    const uses = [
      () => solve(problem, { relax: true }),
      () => solve(problem, { method: "tableau" }),
      () => solveExact(problem),
      () => sensitivity(problem, result),
    ];
    for (const use of uses)
      expect(use).toThrow(/cannot take (semi-continuous|special ordered|indicator).*"/);
  });

  test("has a linear program around its solution, and stays in a session", () => {
    const result = solve(problem);
    const around = optimumOf(fixIntegers(problem, result));
    expect([around.objective, around.nodes]).toEqual([result.objective, undefined]);
    const session = createSession(problem);
    session.addVariable({ name: "idle", max: 1 });
    expect(session.solve().objective).toBe(result.objective);
  });
});

test("a session keeps what sets and indicators need", () => {
  expect(() => createSession(oneOf).removeVariable("b")).toThrow('"b", which is in set "one"');
  expect(() => createSession(switched).removeVariable("big")).toThrow(
    'indicator of constraint "small"',
  );
  expect(() => createSession(switched).setVariableBounds("big", { max: 2 })).toThrow("from 0 to 1");
  const session = createSession(switched);
  session.removeConstraint("small");
  expect(session.toModel().indicators).toEqual([{ row: 0, column: 1, value: 1 }]);
});

test("a conflict names its sets", () => {
  const variables = { a: { min: 1 }, c: { min: 1 } };
  expect(findConflict({ ...oneOf, variables })).toMatchObject({
    minimal: true,
    bySearch: true,
    names: { rows: [], sets: ["one"], lowerBounds: ["a", "c"], upperBounds: [] },
  });
});

test.each([
  [{ sets: { one: { type: 3, variables: [] } } }, 'The type of set "one" must be 1 or 2'],
  [
    { sets: { one: { type: 1, variables: ["x", "bug"] } } },
    'no variable "bug". Did you mean "big"?',
  ],
  [{ sets: { one: { type: 1, variables: ["x", "x"] } } }, 'holds variable "x" twice'],
  [{ variables: { big: { integer: true } } }, 'is variable "big", which is not binary'],
  [
    { constraints: { on: { terms: {}, max: 1, indicator: "big" } } },
    'indicator of constraint "on" must be an object',
  ],
])("refuses %j", (change, message) => {
  expect(() => toModel({ ...switched, ...change })).toThrow(message);
});

describe("other writers' forms", () => {
  const lp = (rest) => `Minimize\n x + y + z\nSubject To\n${rest}\nEnd`;
  const mps = (columns, rest) =>
    `NAME t\nROWS\n N cost\n L r\nCOLUMNS\n${columns}\n${rest}\nENDATA`;
  const COLUMNS = " x r 1\n y r 1\n z r 1";

  test.each([
    lp("SOS\n s1: S2:: z:3 x:1\n  y:2.5"),
    lp("SOS\n S2 :: x : 1, y : 2, z : 3"),
    lp(" s1: S2:: x:1 y:2 z:3\n c2: 3 x >= 1"),
    mps(COLUMNS, "SOS\n S2 SOS s1 1\n    x 1\n    z 3\n    y 2"),
    mps(COLUMNS, "SOS\n S2 s1\n    s1 x 1\n    s1 y 2\n    s1 z 3"),
    mps(COLUMNS, "SETS\n S2 SOS\n    x:1\n    y:2\n    z:3"),
    mps(` S2 s1 'MARKER' 'SOSORG'\n${COLUMNS}\n    s1 'MARKER' 'SOSEND'\n w r 1`, "RHS"),
  ])("%j", (text) => {
    expect(readModel(text).sets).toEqual([{ type: 2, columns: [0, 1, 2], name: "s1" }]);
  });

  test.each([
    [lp("SOS\n s: S2:: x:1 y:1"), "weight of another"],
    [lp("SOS\n s: S1:: x:1 y"), "has the form"],
    [lp("sos2\n s: x:1,y:2 <= 2"), "special ordered set"],
    [lp(" c: x = 1 <-> y >= 1\nBinary\n x"), "both ways"],
    [lp(" c: x = 2 -> y >= 1\nBinary\n x"), "0 or 1"],
    [lp(" c: x + z = 1 -> y >= 1\nBinary\n x"), "indicator"],
    [mps(COLUMNS, "SOS\n    x 1"), "A set begins"],
    [mps(COLUMNS, "INDICATORS\n IF r w 1"), 'Undeclared column "w"'],
    [`${mps(COLUMNS, "RHS")}\nSOS\n S1 SOS s`, "before ENDATA"],
  ])("refuses %j", (text, message) => {
    expect(() => readModel(text)).toThrow(message);
  });
});

test("a branch that never ends does not hide a solution beside it", () => {
  // With a = 0 the row has points without end, and none is whole.
  const model = readModel(`Minimize
    obj: 0 a + 0 b + 0 c
    Subject To
    odd: 3 a + 2 b - 2 c = 1
    Bounds
    b free
    c free
    General
    a b c
    End`);
  const problem = {
    ...model,
    semiContinuous: Uint8Array.of(0, 1, 0),
    sets: [{ type: 2, columns: [2, 1, 0] }],
  };
  const { status, x } = solve(problem, { nodeLimit: 3000 });
  expect(status).toBe("optimal");
  expect([3 * x[0] + 2 * x[1] - 2 * x[2], x[0] * x[2] + 0]).toEqual([1, 0]);
});
