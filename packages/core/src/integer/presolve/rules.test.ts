import { describe, expect, test } from "vitest";
import { Random } from "../../numeric/random";
import { CliqueTable } from "../domain/clique-table";
import { indexModel } from "../integer-model";
import { modelOf, runToEnd, wholePoints } from "../search.test-support";
import { Automorphisms } from "./automorphisms";
import { mergeCliques } from "./clique-merging";
import { useDivisibility } from "./divisibility";
import { findWholeColumns, promoteImpliedIntegers } from "./implied-integers";
import { orderColumns, toComparison } from "./symmetry";

describe("divisibility", () => {
  test("sees that no number is both even and odd", () => {
    const rows = [
      [0, [1, 1, -2, 0], 0],
      [1, [1, -1, 0, -2], 1],
    ];
    expect(runToEnd(useDivisibility, modelOf(Array(4).fill(Infinity), rows))).toBe("infeasible");
  });

  test("joins remainders", () => {
    const rows = [
      [2, [1, -3, 0], 2],
      [3, [1, 0, -5], 3],
    ];
    const { progressions, undo } = runToEnd(
      useDivisibility,
      modelOf(Array(3).fill(Infinity), rows),
    );
    expect(progressions).toContainEqual({ column: 0, origin: 8, step: 15 });
    expect([...undo(Float64Array.of(1, 1, 1))]).toEqual([23, 7, 4]);
  });

  test("leaves no rounding error in a side that the origins use up", () => {
    const rows = [
      [0.0009, [0.0007, 0.0002, 0], 0.0009],
      [5, [0, 0, 1], 5],
    ];
    const { model } = runToEnd(useDivisibility, modelOf([1, 1, 5], rows));
    expect([model.rowLower[0], model.rowUpper[0]]).toEqual([0, 0]);
  });

  test("keeps exactly the whole points of random equations", () => {
    const random = new Random(2);
    const draw = (most) => Math.floor((2 * most + 1) * random.next()) - most;
    const kinds = new Set();
    for (let round = 0; round < 300; round++) {
      const rows = [draw(9), draw(9)].map((side) => [
        side,
        [draw(4), draw(4), draw(4), draw(4)],
        side,
      ]);
      const model = modelOf([5, 5, 5, 5], rows);
      const found = runToEnd(useDivisibility, model);
      kinds.add(typeof found);
      if (found === "infeasible") expect(wholePoints(model)).toEqual([]);
      if (typeof found !== "object") continue;
      const restored = wholePoints(indexModel(found.model)).map((x) => [
        ...found.undo(Float64Array.from(x)),
      ]);
      expect(restored).toEqual(wholePoints(model));
    }
    expect(kinds).toEqual(new Set(["string", "object", "undefined"]));
  });
});

test("pairs that may not share a slot merge into one row for the slot", () => {
  const rows = [
    [1, 1, 0, -1],
    [1, 0, 1, -1],
    [0, 1, 1, -1],
  ].map((entries) => [-Infinity, entries, 0]);
  const model = modelOf([1, 1, 1, 1], [...rows, [-Infinity, [3, 1, 1, 1], 4]]);
  const { model: merged, rows: earlier } = runToEnd(mergeCliques, model);
  expect([...earlier]).toEqual([3, -1]);
  expect(wholePoints(indexModel(merged))).toEqual(wholePoints(model));
});

describe("implied integers", () => {
  test.each([
    [
      "the last column of an equation",
      [
        [7, [2, 1, 0, 0], 7],
        [0, [0, 0.3, 1, 0.7], 5],
      ],
      [1, 1, 0, 0],
    ],
    [
      "not with a fraction in its equation",
      [
        [7, [1, 2, 0, 0], 7],
        [0, [0, 0.3, 1, 0.7], 5],
      ],
      [1, 0, 0, 0],
    ],
    [
      "differences",
      [
        [2, [9, 1, -1, 0], Infinity],
        [3, [0, 0, 1, -1], Infinity],
        [1, [0, 1, 0, -1], 8],
      ],
      [1, 1, 1, 1],
    ],
    [
      "not an odd ring of sums",
      [
        [1, [0, 1, 1, 0], 1],
        [1, [0, 0, 1, 1], 1],
        [1, [0, 1, 0, 1], 1],
      ],
      [1, 0, 0, 0],
    ],
    [
      "a network",
      [
        [4, [0, 1, 1, 1], 4],
        [-Infinity, [-3, 0, 1, 1], 0],
      ],
      [1, 1, 1, 1],
    ],
    [
      "not with a fractional supply",
      [
        [4.5, [0, 1, 1, 1], 4.5],
        [-Infinity, [-3, 0, 1, 1], 0],
      ],
      [1, 0, 0, 0],
    ],
  ])("%s", (_, rows, expected) => {
    expect([...findWholeColumns(modelOf([1, -9, -9, -9], rows))]).toEqual(expected);
  });

  test("a shortfall becomes an integer, unless it can be a fraction", () => {
    const promoted = (need) =>
      promoteImpliedIntegers(modelOf([1, 1, -9], [[need, [1, 1, 1], Infinity]], [1, 1, 50]));
    expect([...promoted(3).model.integer]).toEqual([1, 1, 1]);
    expect(promoted(2.5)).toBeUndefined();
  });
});

describe("symmetry", () => {
  /** Three items of these sizes, each in one of three bins of these sizes. Column 3 × item + bin. */
  function packing(sizes, rooms) {
    const entries = (entryAt) =>
      Array.from({ length: 9 }, (_, column) => entryAt(Math.floor(column / 3), column % 3));
    return modelOf(Array(9).fill(1), [
      ...sizes.map((_, item) => [1, entries((each) => +(each === item)), 1]),
      ...rooms.map((room, bin) => [
        -Infinity,
        entries((item, each) => (each === bin ? sizes[item] : 0)),
        room,
      ]),
    ]);
  }
  const find = (model) => runToEnd((monitor) => new Automorphisms(model, monitor).find());

  test("swaps each bin with the next that is like it", () => {
    const swaps = (rooms) => find(packing([2, 3, 4], rooms)).map((swap) => [...swap.keys()].sort());
    expect(swaps([9, 9, 9]).sort()).toEqual([
      [0, 1, 3, 4, 6, 7],
      [1, 2, 4, 5, 7, 8],
    ]);
    expect(swaps([9, 8, 9])).toEqual([[0, 2, 3, 5, 6, 8]]);
    expect(swaps([9, 8, 7])).toEqual([]);
  });

  test("keeps one of each set of twins, with the largest item first", () => {
    const model = packing([2, 4, 3], [9, 9, 9]);
    const permutations = find(model);
    const order = orderColumns(model, permutations, new CliqueTable(model));
    const comparisons = permutations.map((each) => toComparison(model, each, order));
    const kept = wholePoints(model).filter((x) =>
      comparisons.every(
        ({ index, value }) =>
          index.reduce((sum, column, place) => sum + value[place] * x[column], 0) <= 0,
      ),
    );
    expect(order.slice(0, 3)).toEqual([3, 4, 5]);
    // The ways to part three things.
    expect(kept).toHaveLength(5);
  });
});
