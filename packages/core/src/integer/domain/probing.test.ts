import { expect, test } from "vitest";
import { modelOf, reasonerFor, runToEnd } from "../search.test-support";
import { CliqueTable } from "./clique-table";
import { Probing } from "./probing";

function probe(model) {
  const { domain } = reasonerFor(model);
  const implications = { cliques: new CliqueTable(model), bounds: [] };
  const probing = new Probing(domain, implications);
  runToEnd((monitor) => probing.run(model.integerColumns, 1e6, monitor));
  return { domain, probing, ...implications };
}

test("a row gives the cliques of its heavy literals, with complements", () => {
  const { cliques } = new CliqueTable(modelOf([1, 1, 1, 1], [[-Infinity, [7, -6, 4, 1], 4]]));
  expect(cliques).toEqual([
    [0, 3],
    [0, 4],
  ]);
});

test("a clique grows by the literals that exclude all of it", () => {
  const pairs = [
    [1, 1, 0, 0],
    [1, 0, 1, 0],
    [0, 1, 1, 0],
    [1, 0, 0, 1],
  ];
  const table = new CliqueTable(
    modelOf(
      [1, 1, 1, 1],
      pairs.map((pair) => [-Infinity, pair, 1]),
    ),
  );
  const clique = [0, 2];
  table.extend(clique, Infinity);
  expect(clique).toEqual([0, 2, 4]);
});

test("a value that fails fixes its column", () => {
  const { domain } = probe(
    modelOf(
      [1, 1],
      [
        [-Infinity, [1, -1], 0],
        [-Infinity, [1, 1], 1],
      ],
    ),
  );
  expect([domain.upper(0), domain.upper(1)]).toEqual([0, 1]);
});

test("what both values imply holds at the root, and the rest is kept", () => {
  const { domain, bounds } = probe(
    modelOf(
      [1, 9],
      [
        [0, [-5, 1], Infinity],
        [3, [3, 1], Infinity],
      ],
    ),
  );
  expect(domain.lower(1)).toBe(3);
  expect(bounds).toEqual([{ literal: 0, signed: 2, value: 5 }]);
});

test("a chain of implications gives a clique, and a circle of them equivalences", () => {
  const chain = [
    [-Infinity, [1, -1, 0], 0],
    [-Infinity, [0, 1, -1], 0],
  ];
  expect(probe(modelOf([1, 1, 1], chain)).cliques.neighbours(0)).toEqual([3, 5]);
  const { probing } = probe(modelOf([1, 1, 1], [...chain, [-Infinity, [-1, 0, 1], 0]]));
  expect(probing.equivalences.sort()).toEqual([
    [1, 3],
    [1, 5],
  ]);
});

test("a column that a probe makes binary is not taken for an equivalent one", () => {
  // x0 = 1 gives x1 <= 1, and x0 = 0 gives x1 = 1, so both can be 1.
  const rows = [
    [-Infinity, [1, 1], 2],
    [-Infinity, [-1, 1], 1],
    [1, [1, 1], Infinity],
  ];
  for (const order of [rows, [...rows].reverse()]) {
    const { domain, probing } = probe(modelOf([1, 2], order));
    expect(domain.upper(1)).toBe(1);
    expect(probing.equivalences).toEqual([]);
  }
});
