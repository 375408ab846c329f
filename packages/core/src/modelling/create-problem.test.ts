import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { solveExact } from "../api/exact";
import {
  atLeast,
  atMost,
  between,
  createProblem,
  equals,
  ModelError,
  readModel,
  solve,
  steps,
  sum,
  toModel,
  verify,
  writeModel,
} from "../api/index";

function workshop() {
  const plan = createProblem();
  const chairs = plan.variable("chairs");
  const tables = plan.variable("tables", { max: 12 });
  const carpentry = plan.constraint("carpentry", chairs.plus(tables.times(2)).atMost(40));
  const finishing = plan.constraint("finishing", chairs.times(2).plus(tables).atMost(50));
  plan.maximize(chairs.times(30).plus(tables.times(50)));
  return { plan, chairs, tables, carpentry, finishing };
}

describe("a builder", () => {
  test("gives the model of the same problem written with names", () => {
    expect(toModel(workshop().plan)).toEqual(
      toModel({
        sense: "maximize",
        objective: { chairs: 30, tables: 50 },
        constraints: {
          carpentry: { terms: { chairs: 1, tables: 2 }, max: 40 },
          finishing: { terms: { chairs: 2, tables: 1 }, max: 50 },
        },
        variables: { tables: { max: 12 } },
      }),
    );
  });

  test("is its model when spread, cloned or written", () => {
    const { plan } = workshop();
    const copies = [
      { ...plan },
      structuredClone(plan),
      ...["lp", "mps", "json"].map((format) => readModel(writeModel(plan, format))),
    ];
    for (const copy of copies) expect(solve(copy).objective).toBe(1100);
  });

  test("can go on after a solve, which leaves earlier models as they were", () => {
    const { plan, chairs } = workshop();
    const before = toModel(plan);
    toModel(plan).rowUpper.fill(0);
    expect(plan.rowUpper).toHaveLength(2);
    plan.constraint("few", chairs.atMost(10));
    expect([solve(plan).objective, solve(before).objective, plan.rowUpper.length]).toEqual([
      900, 1100, 3,
    ]);
  });

  test("names members by their keys, and keeps awkward ones apart", () => {
    const plan = createProblem();
    plan.variables("a", [[{ id: 7, name: "no" }, { name: "bo" }, {}], new Set([-1.5])]);
    plan.variables("b", [
      ["x,y", "x"],
      ["z", "y,z"],
    ]);
    plan.variable("__proto__");
    expect(Object.keys(solve(plan).variables)).toEqual([
      ...["a(7,-1.5)", "a(bo,-1.5)", "a(#2,-1.5)"],
      ...['b("x,y",z)', 'b("x,y","y,z")', "b(x,z)", 'b(x,"y,z")', "__proto__"],
    ]);
  });

  test("takes options by member, at once or one by one", () => {
    const plan = createProblem();
    plan.variables("a", [[1, 2]], (key) => ({ max: key, integer: key === 2 }));
    plan.variables("b", [[3, 4]], { min: (key) => -key, max: 9 });
    plan.variables("none", [[], [1]]);
    expect([[...plan.columnLower], [...plan.columnUpper], [...plan.integer]]).toEqual([
      [0, 0, -3, -4],
      [1, 2, 9, 9],
      [0, 1, 0, 0],
    ]);
  });

  test("skips rows, and lets make add variables and rows of its own", () => {
    const plan = createProblem();
    const rows = plan.constraints("odd", [[1, 2, 3]], (key) => {
      if (key === 2) return undefined;
      const own = plan.variable(`own${key}`);
      plan.constraint(`inner${key}`, own.atMost(9));
      return own.atLeast(key);
    });
    plan.constraints("never", [[1]], () => undefined);
    expect([...rows].map(String)).toEqual(["odd(1): own1 >= 1", "odd(3): own3 >= 3"]);
    expect(solve(plan).constraints["odd(3)"].activity).toBeGreaterThanOrEqual(3);
    expect(() => rows(2)).toThrow('Constraint "odd(2)" was skipped');
  });
});

describe("expressions", () => {
  const plan = createProblem();
  const x = plan.variables("x", [[1, 2]]);
  const [a, b] = x;

  test.each([
    [() => a.plus(b, a, 2).minus(b, 5), "2 x(1) - 3"],
    [() => a.times(0.1).plus(a.times(0.2)).minus(a.times(0.3)), "0"],
    [() => sum(x).times(-2).plus(1), "-2 x(1) - 2 x(2) + 1"],
    [() => sum([2, 1], x), "x(2) + x(1)"],
    [() => sum([2, 1].map(x)), "x(2) + x(1)"],
    [() => sum([5, 7], (cost, place) => x(place + 1).times(cost)), "5 x(1) + 7 x(2)"],
    [() => sum([]).plus(3).times(a), "3 x(1)"],
    [() => a.plus(1).atMost(b.minus(2)), "x(1) - x(2) <= -3"],
    [() => a.atMost(Infinity), "x(1) >= -Infinity"],
    [() => a.minus(1).between(2, 4), "3 <= x(1) <= 5"],
    [() => a.between(b, Infinity), "x(1) - x(2) >= 0"],
    [() => between(3, a, b), "x(1) <= 3 <= x(2)"],
    [() => atMost(3, a), "-x(1) <= -3"],
    [() => atLeast(3, a), "-x(1) >= -3"],
    [() => equals(a, 3), "x(1) = 3"],
    [() => plan.abs(a.minus(plan.min([b, 2]))).times(2), "2 abs(x(1) - min(x(2), 2))"],
    [() => x, "x(2)"],
  ])("%#: print as algebra", (make, text) => {
    expect([String(make()), inspect(make())]).toEqual([text, text]);
  });

  test("never change", () => {
    const base = a.plus(b);
    base.plus(a).times(3).atMost(base.plus(1));
    expect(base.terms()).toEqual({ "x(1)": 1, "x(2)": 1 });
    expect(x(1)).toBe(a);
  });

  test("may be very deep, or share their parts very often", () => {
    let [long, doubled] = [sum([]), a.plus(b)];
    for (let step = 0; step < 100_000; step++) long = long.plus(a);
    for (let step = 0; step < 200; step++) doubled = doubled.plus(doubled).times(0.5);
    expect([String(long), String(doubled)]).toEqual(["100000 x(1)", "x(1) + x(2)"]);
  });
});

test("a problem prints as algebra, cut short and harmless in a console", () => {
  const { plan, chairs } = workshop();
  const open = plan.variable("open\u001b", { binary: true });
  plan.constraint("least", chairs.atLeast(5), { onlyIf: open.not(), penalty: 2 });
  expect(String(plan).split("\n")).toEqual([
    "maximize 30 chairs + 50 tables",
    "subject to",
    "  carpentry: chairs + 2 tables <= 40",
    "  finishing: 2 chairs + tables <= 50",
    "  least: chairs >= 5, only if not open\\u001b, penalty 2",
    "where",
    "  chairs >= 0",
    "  0 <= tables <= 12",
    "  open\\u001b binary",
  ]);
  plan.maximize(sum(plan.variables("many", [Array(1000).keys()])));
  expect(inspect(plan)).toMatch(/many\(11\) \+ … 988 more\n[^]*… 973 more$/);
});

describe("a slip throws at the call, and adds nothing", () => {
  const other = createProblem().variable("foreign");
  const ann = { id: "ann" };
  const table = {};

  test.each([
    [
      ({ x }) => x(ann, "nigth"),
      'set 1 of the variables "x" does not hold "nigth". Did you mean "night"?',
    ],
    [({ x }) => x({ id: "ann" }, "night"), /the object "ann".*matched by identity/],
    [({ x }) => x(ann, "3"), /does not hold "3".*a number/],
    [({ x }) => x(ann), '"x" has 2 keys, not 1'],
    [({ plan }) => plan.variable("y"), 'already a variable "y"'],
    [({ plan }) => plan.variable("x(ann,3)"), 'already a variable "x(ann,3)"'],
    [({ plan }) => plan.variables("x", [[1]]), 'already a variable "x"'],
    [({ plan, y }) => plan.constraint("row", y.atMost(1)), 'already a constraint "row"'],
    [({ plan }) => plan.variables("z", [[1, 2, 1]]), 'of the variables "z" holds "1" twice'],
    [({ plan }) => plan.variables("z", [[ann, { name: "ann" }]]), 'holds "ann" twice'],
    [({ plan }) => plan.variables("z", [[1, table.missing]]), /Key 1 in index set 0.*is undefined/],
    [({ plan }) => plan.variables("z", ["ab", "cd"]), /index set 0 .* must be an array/],
    [({ plan }) => plan.variables("z", Array(9).fill([...Array(9).keys()])), "387420489 members"],
    [({ plan }) => plan.variable("z", { max: table.missing }), /max of variable "z".*is undefined/],
    [({ plan }) => plan.variable("z", { maximum: 1 }), 'Did you mean "max"?'],
    [
      ({ plan }) => plan.variables("z", [[1, 2]], { min: (key) => [0, 0][key] }),
      /min of variable "z\(2\)"/,
    ],
    [({ plan }) => plan.variables("z", [[1]], () => undefined), /options of variable "z\(1\)"/],
    [({ y }) => y.times(table.missing), /factor of y .* is undefined/],
    [({ y }) => y.plus(NaN), /added to y .* is NaN/],
    [({ y }) => y.atLeast(Infinity), /limit of y .* is Infinity/],
    [({ y }) => y.atMost("3"), /limit of y .* is "3"/],
    [({ y }) => y.between(0), /limit of y .* is undefined/],
    [({ y }) => sum([y, table.missing]), /Term 1 of a sum, after y, .* is undefined/],
    [({ y }) => sum([1], table.missing).plus(y), /second argument of sum/],
    [({ y }) => sum(y, y), /second argument of sum .* is y/],
    [({ y }) => y.times(1e200).times(1e200).atMost(1), "factor of y overflows"],
    [({ y }) => y.plus(other), "foreign belongs to another problem"],
    [({ plan }) => plan.minimize(other), "foreign belongs to another problem"],
    [({ plan }) => plan.abs(other), "foreign belongs to another problem"],
    [({ plan }) => plan.constraint("c", other.atMost(1)), /"c": foreign <= 1 belongs to another/],
    [({ x, y }) => y.times(x(ann, 3)), "y times x(ann,3) is a product of variables"],
    [({ y }) => y + y, "operator cannot take y"],
    [({ y }) => y <= 3, "operator cannot take y"],
    [({ y }) => 2 * y.plus(1), "operator cannot take y + 1"],
    [({ plan, y }) => plan.constraint("c", y), /"c": The relation must be a relation.* is y/],
    [
      ({ plan, y }) => plan.constraints("c", [[1]], () => y === 1),
      /"c\(1\)": What make returns .* is false/,
    ],
    [
      ({ plan, y }) => plan.constraints("c", [[1]], () => void y.atMost(1)),
      /"c" builds relations but returns none/,
    ],
    [
      ({ plan, y }) => plan.constraints("c", [[0, 1]], (key) => y.atMost([5][key])),
      /"c\(1\)": The limit of y/,
    ],
    [
      ({ plan, y }) => plan.constraint("c", y.atMost(1), { penalty: table.missing }),
      /"c": The penalty/,
    ],
    [
      ({ plan, y }) => plan.constraint("c", y.atMost(1), { onlyIf: y }),
      /"c": The onlyIf must be a binary/,
    ],
    [({ plan, y }) => plan.minimize(y.atMost(1)), /objective must be an expression.* is y <= 1/],
    [({ plan }) => plan.max([]), "max takes is empty"],
    [
      ({ plan, y }) =>
        plan.piecewise(y, [
          [0, 0],
          [0, 1],
        ]),
      /x of point 1 of piecewise\(y\) must be above/,
    ],
    [
      ({ plan, y }) =>
        plan.piecewise(y, [
          [0, 0],
          [1, NaN],
        ]),
      /y of point 1 of piecewise\(y\)/,
    ],
    [({ y }) => y.not(), '"y" is not binary'],
    [({ y }) => y.plus(1).terms(), "y + 1 is more than a sum of variables"],
  ])("%#: %s", (slip, message) => {
    const plan = createProblem();
    const x = plan.variables("x", [[ann], ["night", 3]]);
    const y = plan.variable("y");
    plan.constraint("row", y.atMost(4));
    const before = toModel(plan);
    expect(() => slip({ plan, x, y })).toThrow(ModelError);
    expect(() => slip({ plan, x, y })).toThrow(message);
    expect(toModel(plan)).toEqual(before);
    plan.constraint("c", plan.variable("z").atMost(1));
  });
});

describe("read", () => {
  test("gives values, slacks and prices, also of an exact result", () => {
    const { plan, chairs, tables, carpentry } = workshop();
    const spare = plan.variable("spare");
    const loose = plan.constraint("loose", chairs.plus(spare).atMost(25));
    plan.maximize(chairs.times(30).plus(tables.times(50)).minus(spare));
    for (const result of [solve(plan), solveExact(plan)]) {
      const { value, slack, dual, reducedCost } = plan.read(result);
      expect([value(chairs.plus(1)), value(7), slack(loose), reducedCost(spare)]).toEqual([
        21, 7, 5, -1,
      ]);
      expect(dual(carpentry)).toBeCloseTo(70 / 3);
      expect(verify(plan, solve(plan)).valid).toBe(true);
    }
  });

  test("lists the members that are not 0, with their own keys", () => {
    const plan = createProblem();
    const goods = [{ id: "tea" }, { id: "rum" }];
    const buy = plan.variables("buy", [goods, [0, 2]]);
    const need = plan.constraints("need", [[2]], (day) => buy(goods[1], day).atLeast(3));
    plan.minimize(sum(buy));
    const { table } = plan.read(solve(plan));
    expect(table(buy)).toEqual([{ name: "buy(rum,2)", keys: [goods[1], 2], value: 3 }]);
    expect(table(buy)[0].keys[0]).toBe(goods[1]);
    expect(table(need)).toEqual([{ name: "need(2)", keys: [2], slack: 0, dual: 1 }]);
  });

  test("takes an incumbent, which has no duals", () => {
    const plan = createProblem();
    const crates = plan.variable("crates", { integer: true });
    const room = plan.constraint("room", plan.abs(crates.times(2)).atMost(7));
    plan.maximize(crates);
    const solution = plan.read([...steps(plan)].findLast(({ type }) => type === "incumbent"));
    expect([solution.value(crates), solution.slack(room)]).toEqual([3, 1]);
    expect(() => solution.dual(room)).toThrow('"room" has no dual');
    expect(() => solution.value(plan.variable("later"))).toThrow('no variable "later"');
  });

  test("refuses what it cannot read rightly", () => {
    const { plan, chairs } = workshop();
    const solution = plan.read(solve(plan));
    expect(() => solution.value(plan.variable("later"))).toThrow('no variable "later"');
    expect(() => solution.value(workshop().chairs)).toThrow("another problem");
    expect(() => plan.read({ x: [20, 10] })).toThrow("length of x must be 3");
    expect(() => plan.read({ status: "imprecise", x: [0, 0, 0] })).toThrow('status "imprecise"');
    plan.constraint("many", chairs.atLeast(99));
    expect(() => plan.read(solve(plan))).toThrow('status "infeasible"');
  });
});
