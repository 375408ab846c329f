import { LuDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { takeWorkspace } from "../../kernels/arenas";
import { Random } from "../../numeric/random";
import { PackedVector } from "../../sparse/packed-vector";
import { SparseLu } from "./sparse-lu";

const workspace = takeWorkspace(1);

/** [columns I] as a sparse and as a dense matrix. */
function withIdentity(columns) {
  const dense = new Matrix([...columns, ...Matrix.eye(columns[0].length).to2DArray()]).transpose();
  const start = [0];
  const index = [];
  const value = [];
  for (let column = 0; column < dense.columns; column++) {
    dense.getColumn(column).forEach((entry, row) => entry && index.push(row) && value.push(entry));
    start.push(index.length);
  }
  const sparse = {
    start: workspace.copyIntegers(start),
    index: workspace.copyIntegers(index),
    value: workspace.copyDoubles(value),
  };
  return { dense, sparse };
}

function randomColumns(random, size, density) {
  return Array.from({ length: 2 * size }, (_, column) =>
    Array.from({ length: size }, (_, row) =>
      row === (7 * column) % size || random.next() < density
        ? 0.2 + random.next() - +(random.next() < 0.5) * 1.4
        : 0,
    ),
  );
}

function expectSolvesLikeDenseLu(lu, dense, basic, random) {
  const size = basic.length;
  const basis = dense.subMatrixColumn([...basic]);
  for (const transposed of [false, true]) {
    const reference = new LuDecomposition(transposed ? basis.transpose() : basis);
    // The expected density picks the sweep, so both kinds run.
    for (const density of [0, 1]) {
      const side = Array.from({ length: size }, () => (random.next() < 0.2 ? random.next() : 0));
      side.forEach(
        (value, at) => value && lu[transposed ? "addAtPosition" : "addAtRow"](at, value),
      );
      const result = new PackedVector(workspace, size, density);
      lu[transposed ? "solveTransposed" : "solve"](result);
      const solved = workspace.doubles(size);
      result.addTo(solved, 1);
      const expected = reference.solve(Matrix.columnVector(side));
      const error = Matrix.columnVector([...solved])
        .sub(expected)
        .norm();
      expect(error).toBeLessThan(1e-8 * (1 + expected.norm()));
    }
  }
}

test.each([
  [1, 1],
  [5, 0.5],
  [40, 0.02],
  [60, 0.08],
  [30, 0.9],
])("solves as ml-matrix does through updates: size %i, density %f", (size, density) => {
  const random = new Random(size);
  const { dense, sparse } = withIdentity(randomColumns(random, size, density));
  const basic = Int32Array.from({ length: size }, (_, position) => position);
  const lu = new SparseLu(workspace, sparse, basic);
  const column = new PackedVector(workspace, size);
  expect(lu.factorize()).toEqual([]);
  for (let update = 0; update < 60; update++) {
    if (update % 5 === 0) expectSolvesLikeDenseLu(lu, dense, basic, random);
    const entering = Math.floor(random.next() * dense.columns);
    if (basic.includes(entering)) continue;
    lu.solveEntering(entering, column);
    const sizes = [...column.value.subarray(0, column.count)].map(Math.abs);
    const position = column.index[sizes.indexOf(Math.max(...sizes))];
    lu.solveLeaving(position, new PackedVector(workspace, size));
    lu.update(position, column.at(position));
    basic[position] = entering;
    if (lu.updateCount === 25) expect(lu.factorize()).toEqual([]);
  }
});

test("a solve for a few positions gives their values, skips most others, and leaves nothing behind", () => {
  // Many short chains, so that a position depends on few others. The size spans several blocks of marks.
  const size = 6000;
  const entries = Array.from({ length: 2 * size }, (_, column) =>
    column < size && column % 10 > 0
      ? [
          [column - 1, -0.5],
          [column, 1],
        ]
      : [[column % size, 1]],
  );
  const start = [0];
  for (const { length } of entries) start.push(start.at(-1) + length);
  const matrix = {
    start: workspace.copyIntegers(start),
    index: workspace.copyIntegers(entries.flat().map(([row]) => row)),
    value: workspace.copyDoubles(entries.flat().map(([, entry]) => entry)),
  };
  const basic = Int32Array.from({ length: size }, (_, position) => position);
  const lu = new SparseLu(workspace, matrix, basic);
  const [wanted, part, whole, other] = [0, 0, 0, 0].map(() => new PackedVector(workspace, size));
  lu.factorize();
  for (let position = 5; position < size; position += 610) {
    lu.solveEntering(size + position, wanted);
    lu.solveLeaving(position, other);
    lu.update(position, wanted.at(position));
    basic[position] = size + position;
    const addSide = () => basic.forEach((_, row) => lu.addAtRow(row, 1 + (row % 7)));
    addSide();
    lu.solveAt(wanted, part);
    addSide();
    lu.solve(whole);
    for (const at of wanted.index.subarray(0, wanted.count))
      expect(part.at(at)).toBeCloseTo(whole.at(at), 12);
  }
  expect([part.count < 20, whole.count]).toEqual([true, size]);
});

test.each([0.05, 1])("repairs dependent and empty columns at density %f", (density) => {
  const random = new Random(9);
  const columns = randomColumns(random, 20, density);
  columns[3] = columns[1].map((entry, row) => 2 * entry - columns[2][row]);
  columns[7] = columns[7].map(() => 0);
  const { dense, sparse } = withIdentity(columns);
  const basic = Int32Array.from({ length: 20 }, (_, position) => position);
  const lu = new SparseLu(workspace, sparse, basic);
  const removed = lu.factorize();
  expect(removed).toHaveLength(2);
  expect(removed).toContain(7);
  expectSolvesLikeDenseLu(lu, dense, basic, random);
});
