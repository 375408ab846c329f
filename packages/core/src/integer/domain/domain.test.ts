import { describe, expect, test } from "vitest";
import { toModel } from "../../model/to-model";
import { indexModel } from "../integer-model";
import { tighten } from "../presolve/tightening";
import { binary, modelOf, reasonerFor, runToEnd } from "../search.test-support";
import { Explanation } from "./explanation";
import { toSigned } from "./trail";

const domainOf = (problem) => reasonerFor(indexModel(toModel(problem))).domain;
const [up, down] = [(column) => toSigned(column, 1), (column) => toSigned(column, -1)];

test("a change is followed through a chain of rows, and undone", () => {
  const domain = domainOf({
    constraints: {
      gate: { terms: { open: -10, flow: 1 }, max: 0 },
      need: { terms: { flow: 1, trucks: 4 }, min: 9 },
    },
    variables: { open: binary, trucks: { integer: true, max: 5 } },
  });
  expect(domain.branch(down(0), 0) && domain.propagate()).toBe(true);
  expect([domain.upper(1), domain.lower(2)]).toEqual([0, 3]);
  domain.backtrack(0);
  expect([domain.upper(0), domain.lower(2)]).toEqual([1, 0]);
  expect(domain.upper(1)).toBeCloseTo(10, 9);
});

test.each([1e-9, 0.1, 1, 1e11])("a row in units of %d allows a tight fit and no more", (unit) => {
  const upperAfterFirst = (room) => {
    const domain = domainOf({
      constraints: { room: { terms: { a: unit, b: 2 * unit }, max: room * unit } },
      variables: { a: binary, b: binary },
    });
    expect(domain.branch(up(0), 1) && domain.propagate()).toBe(true);
    return domain.upper(1);
  };
  expect([upperAfterFirst(3), upperAfterFirst(2.9999)]).toEqual([1, 0]);
});

test("one unit too many among huge terms is a contradiction", () => {
  const domain = domainOf({
    constraints: { room: { terms: { a: 1e12, b: 1e12 + 1 }, max: 2e12 } },
    variables: { a: { ...binary, min: 1 }, b: { ...binary, min: 1 } },
  });
  expect(domain.propagate()).toBe(false);
});

test("a bound loses the allowance of its own row, and not that of a larger one", () => {
  const { columnLower, columnUpper } = runToEnd(
    tighten,
    toModel({
      constraints: {
        gate: { terms: { flow: 0.1, open: -1e6 }, max: 0 },
        need: { terms: { flow: 2.1 }, equal: 0.607 },
      },
      variables: { open: binary },
    }),
  );
  expect(columnLower[0]).toBeLessThanOrEqual(0.607 / 2.1);
  expect(columnUpper[0]).toBeGreaterThanOrEqual(0.607 / 2.1);
});

test("a big M is tightened even if its row has a huge number for its other side", () => {
  const { matrix, rowLower } = runToEnd(
    tighten,
    toModel({
      constraints: { gate: { terms: { flow: 1, open: -1000 }, min: -1e12, max: 0 } },
      variables: { flow: { max: 7 }, open: binary },
    }),
  );
  expect([rowLower[0], ...matrix.value]).toEqual([-Infinity, 1, -7]);
});

/** The facts of an explanation, as [signed column, least value]. */
function factsOf(domain, { places, needed, count }) {
  return places.slice(0, count).map((place, each) => [domain.signedAt[place], needed[each]]);
}

test("a change is explained by as few and as weak facts as force it", () => {
  const { domain } = reasonerFor(modelOf([1, 9, 1], [[-Infinity, [1, 4, 10], 37]]));
  domain.branch(up(0), 1);
  domain.branch(up(1), 9);
  expect([domain.propagate(), domain.upper(2)]).toEqual([true, 0]);
  const explanation = new Explanation(domain);
  domain.explain(domain.size - 1, 0, explanation);
  // 4 × 7 + 10 is the least that passes 37, with or without the first column.
  expect(factsOf(domain, explanation)).toEqual([[up(1), 7]]);
});

test("a row that has gone quiet in one branch wakes in the next", () => {
  const { domain } = reasonerFor(
    modelOf(Array(8).fill(1), [[-Infinity, [9, 5, 1, 1, 1, 1, 1, 1], 12]]),
  );
  for (const [taken, excluded] of [
    [1, 0],
    [0, 1],
    [1, 0],
  ]) {
    expect(domain.branch(up(taken), 1) && domain.propagate()).toBe(true);
    expect(domain.upper(excluded)).toBe(0);
    domain.backtrack(0);
  }
});

test("the objective is held below the cutoff, also at levels that were left before it fell", () => {
  const model = modelOf([1, 1, 1], [[1, [1, 1, 1], Infinity]], [3, 5, 9]);
  const { reasoner, domain, scoreboard } = reasonerFor(model);
  scoreboard.accept(Float64Array.of(1, 1, 1));
  reasoner.propagate();
  domain.branch(up(0), 1);
  scoreboard.accept(Float64Array.of(1, 1, 0));
  expect([reasoner.propagate(), domain.upper(1), domain.upper(2)]).toEqual([true, 0, 0]);
  domain.backtrack(0);
  expect([reasoner.propagate(), domain.upper(1), domain.upper(2)]).toEqual([true, 1, 0]);
});

test("bounds that creep end a propagation early, without a verdict", () => {
  const rows = [
    [1, [1, -1], Infinity],
    [1, [-1, 1], Infinity],
  ];
  const { domain } = reasonerFor(modelOf([1e8, 1e8], rows));
  expect(domain.isEmpty).toBe(false);
  expect(domain.size).toBeLessThan(1e5);
});

describe("a conflict", () => {
  /** Branches on each fact in turn, and learns from the contradiction that the last must bring. */
  function learnFrom(model, facts) {
    const { reasoner, domain } = reasonerFor(model);
    const results = facts.map(
      ([signed, value]) => domain.branch(signed, value) && reasoner.propagate(),
    );
    expect(results).toEqual(facts.map((_, place) => place < facts.length - 1));
    expect(reasoner.explainFailure()).toBe(true);
    return { reasoner, domain, level: reasoner.conflicts.learn(Infinity) };
  }

  test("leaves out a branch that had no part in it, and is not met again", () => {
    const rows = [
      [-Infinity, [1, 0, 1, -1], 1],
      [-Infinity, [1, 0, 1, 1], 2],
    ];
    const { reasoner, domain, level } = learnFrom(
      modelOf([1, 1, 1, 1], rows),
      [0, 1, 2].map((column) => [up(column), 1]),
    );
    expect(level).toBe(1);
    domain.backtrack(0);
    reasoner.propagate();
    expect(domain.branch(up(2), 1) && reasoner.propagate()).toBe(true);
    expect([domain.upper(0), domain.upper(1)]).toEqual([0, 1]);
  });

  test("through continuous columns is stated in integers alone", () => {
    // Either choice puts one start 30 after the other.
    const rows = [
      [-270, [-300, 0, 1, -1], Infinity],
      [-270, [0, -300, -1, 1], Infinity],
    ];
    const { reasoner, domain } = learnFrom(modelOf([1, 1, -200, -200], rows), [
      [up(0), 1],
      [up(1), 1],
    ]);
    domain.backtrack(0);
    reasoner.propagate();
    expect(domain.branch(up(1), 1) && reasoner.propagate()).toBe(true);
    expect(domain.upper(0)).toBe(0);
  });

  test("of one fact becomes a bound at the root", () => {
    const rows = [
      [-Infinity, [0, 1, -1], 0],
      [-Infinity, [0, 1, 1], 1],
    ];
    const { reasoner, domain, level } = learnFrom(modelOf([1, 1, 1], rows), [
      [up(0), 1],
      [up(1), 1],
    ]);
    domain.backtrack(0);
    expect([level, reasoner.propagate(), domain.upper(0), domain.upper(1)]).toEqual([
      0,
      true,
      1,
      0,
    ]);
  });
});
