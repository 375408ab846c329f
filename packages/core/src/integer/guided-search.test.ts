/** The options `initial` and `lazyConstraints`. */
import { describe, expect, test } from "vitest";
import { createProblem, solve, steps, sum } from "../api/index";

const packing = {
  sense: "maximize",
  objective: { a: 10, b: 7, c: 6, rest: 0.5 },
  constraints: { load: { terms: { a: 5, b: 4, c: 3, rest: 1 }, max: 8.5 } },
  variables: { a: { binary: true }, b: { binary: true }, c: { binary: true } },
};
const BEST = 16.25;

function firstIncumbent(options) {
  return [...steps(packing, options)].find(({ type }) => type === "incumbent").objective;
}

describe("a start", () => {
  test.each([
    ["a vector", [0, 1, 1, 0]],
    ["a typed vector with gaps", Float64Array.of(0, 1, 1, NaN)],
    ["some names", { b: 1 - 1e-9, c: 1 }],
    [
      "pairs",
      new Map([
        ["b", 1],
        [2, 1],
      ]),
    ],
    [
      "a result of another form of the model",
      solve({ ...packing, objective: { gone: -1, c: 1, b: 1, a: -1 } }),
    ],
  ])("may be %s, and is the first solution", (_, initial) => {
    expect(firstIncumbent({ initial })).toBe(13.75);
    expect(solve(packing, { initial })).toMatchObject({
      objective: BEST,
      initial: { status: "used", violations: [] },
    });
  });

  test("is kept even where there is no time to search", () => {
    expect(
      solve(packing, { initial: [0, 1, 1, 0], timeLimitMs: 0 }).objective,
    ).toBeGreaterThanOrEqual(13);
  });

  test("that is infeasible is reported and repaired", () => {
    const warnings = [];
    const initial = { a: 1, b: 1, c: 1, rest: 0 };
    const result = solve(packing, { initial, onWarning: ({ message }) => warnings.push(message) });
    expect(result).toMatchObject({
      objective: BEST,
      initial: { status: "repaired", violations: [{ at: { name: "load" } }] },
    });
    expect(warnings).toEqual([
      expect.stringMatching(/infeasible: constraint "load" has activity 12/),
    ]);
    expect(() => solve(packing, { initial, strict: true })).toThrow("infeasible");
  });

  test.each([
    [{ d: 1 }, 'no variable "d"'],
    [{ a: undefined }, 'value of variable "a" must be a finite number'],
    [[1, 0], "length must be 4"],
    [solve({ objective: { other: 1 } }), "some of this problem's variables"],
    [7, "an object or pairs"],
  ])("%j is refused", (initial, message) => {
    expect(() => solve(packing, { initial })).toThrow(message);
  });
});

describe("lazy constraints", () => {
  test("hold, in either form, though they tell alike variables apart", () => {
    const plan = createProblem();
    const take = plan.variables("take", [[0, 1, 2, 3, 4]], { binary: true });
    plan.constraint("two", sum(take).atMost(2));
    plan.maximize(sum(take));
    const forms = [
      (key) => take(key).atMost(0),
      (key) => ({ terms: { [take(key).name]: 1 }, max: 0 }),
    ];
    for (const forbid of forms) {
      for (const wanted of [
        [0, 1],
        [3, 4],
        [1, 3],
      ]) {
        const lazyConstraints = (candidate) =>
          plan
            .read(candidate)
            .table(take)
            .flatMap(({ keys: [key] }) => (wanted.includes(key) ? [] : forbid(key)));
        expect(
          plan
            .read(solve(plan, { lazyConstraints }))
            .table(take)
            .map(({ keys }) => keys[0]),
        ).toEqual(wanted);
      }
    }
  });

  test("may bound what is otherwise unbounded, and are not assumed to be absent", () => {
    const open = { sense: "maximize", objective: { x: 1 }, variables: { x: { integer: true } } };
    expect(
      solve(open, { lazyConstraints: () => ({ terms: { x: 2 }, max: 54321 }) }).objective,
    ).toBe(27160);
    expect(solve(open, { lazyConstraints: () => [] })).toMatchObject({
      status: "imprecise",
      bound: Infinity,
    });
  });

  test("screen a start too", () => {
    const lazyConstraints = () => [{ terms: { b: 1, c: 1 }, max: 1 }];
    expect(firstIncumbent({ initial: [0, 1, 1, 0], lazyConstraints })).not.toBe(13.75);
  });

  test.each([
    [() => [{ terms: { d: 1 }, max: 0 }], 'no variable "d"'],
    [() => [{ name: "cut", terms: { a: 1 } }], 'lazy constraint "cut" need min, max'],
    [() => [{ terms: { a: 1 }, most: 0 }], 'unknown key "most"'],
    [() => false, "must be a list of constraints"],
    [async () => [], "only pivotwise/worker takes a promise"],
  ])("%s is refused", (lazyConstraints, message) => {
    expect(() => solve(packing, { lazyConstraints })).toThrow(message);
  });

  test("are refused for a linear program", () => {
    expect(() => solve(packing, { relax: true, lazyConstraints: () => [] })).toThrow("session");
  });
});
