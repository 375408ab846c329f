import { CholeskyDecomposition, Matrix, solve } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { takeWorkspace } from "../../kernels/arenas";
import { CompiledKernels } from "../../kernels/compiled";
import { MOST_WIDTH } from "../../kernels/limits";
import { Workspace } from "../../kernels/workspace";
import { Random } from "../../numeric/random";
import { analyse } from "./analysis";
import { buildTree, countColumns } from "./elimination-tree";
import { symmetricGraph } from "./graph";
import { bytesOfFactor, SparseLdl } from "./sparse-ldl";

function finish(work) {
  for (let steps = 0; ; steps++) {
    const step = work.next();
    if (step.done) return { value: step.value, steps };
  }
}

/** M, with an entry below the diagonal wherever `isJoined` says so. */
function halfOf(size, isJoined, random = new Random(size)) {
  const [start, index, value] = [[0], [], []];
  for (let column = 0; column < size; column++) {
    for (let row = column + 1; row < size; row++) {
      if (!isJoined(column, row, random)) continue;
      index.push(row);
      value.push(2 * random.next() - 1);
    }
    start.push(index.length);
  }
  return {
    start: Int32Array.from(start),
    index: Int32Array.from(index),
    value: Float64Array.from(value),
  };
}

function denseOf({ start, index, value }, diagonal) {
  const dense = Matrix.diag([...diagonal]);
  diagonal.forEach((_, column) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      dense.set(index[entry], column, value[entry]).set(column, index[entry], value[entry]);
  });
  return dense;
}

function analysisOf(half, isFirst = new Uint8Array(half.start.length - 1), mostEntries = Infinity) {
  return finish(analyse(symmetricGraph(half), isFirst, mostEntries)).value;
}

function solveBy(workspace, half, analysis, diagonal, side) {
  const ldl = new SparseLdl(workspace, analysis);
  finish(ldl.layOut(half));
  // Nothing of an earlier factorisation may linger.
  finish(ldl.factorize(diagonal.map((each) => 3 * each)));
  const { steps } = finish(ldl.factorize(diagonal));
  const solution = new Float64Array(side.length);
  finish(ldl.addSolution(side, solution));
  return { solution, steps };
}

const gridOf = (side) => (one, other) =>
  other - one === side || (other - one === 1 && other % side > 0);
const PATTERNS = {
  empty: [5, () => false],
  "one node": [1, () => false],
  chain: [60, (one, other) => other === one + 1],
  grid: [196, gridOf(14)],
  sparse: [150, (one, other, random) => random.next() < 0.02],
  "filling in": [170, (one, other, random) => random.next() < 0.1],
  dense: [2 * MOST_WIDTH + 7, () => true],
  "dense border": [230, (one) => one < 11],
  "separate blocks": [90, (one, other) => one % 7 === other % 7],
};

describe.each(Object.entries(PATTERNS))("a pattern: %s", (_, [size, isJoined]) => {
  const half = halfOf(size, isJoined);
  const side = Float64Array.from({ length: size }, (_, place) => Math.sin(place + 1));
  const dominant = new Float64Array(size).fill(size);

  test("has the columns of ml-matrix's Cholesky factor", () => {
    const analysis = analysisOf(half);
    expect([...analysis.order].sort((one, other) => one - other)).toEqual([...side.keys()]);
    const tree = buildTree(analysis.graph, analysis.order);
    const order = [...tree.order];
    const { lowerTriangularMatrix } = new CholeskyDecomposition(
      denseOf(half, dominant).selection(order, order),
    );
    const rows = order.map((_, column) =>
      lowerTriangularMatrix
        .getColumn(column)
        .flatMap((entry, row) => (entry !== 0 && row > column ? [row] : [])),
    );
    expect([...countColumns(analysis.graph, tree)]).toEqual(rows.map(({ length }) => length));
    expect([...tree.parent]).toEqual(rows.map(([first = -1]) => first));
  });

  test.each([
    ["positive definite", dominant],
    ["quasi-definite", dominant.map((each, place) => (place % 3 === 0 ? -each : each))],
  ])(
    "is solved as by ml-matrix when %s, and to the same bits without WebAssembly",
    (_, diagonal) => {
      const analysis = analysisOf(half);
      const expected = solve(denseOf(half, diagonal), Matrix.columnVector([...side])).getColumn(0);
      const workspace = takeWorkspace(bytesOfFactor(analysis));
      const { solution } = solveBy(workspace, half, analysis, diagonal, side);
      expect(workspace.kernels).toBeInstanceOf(CompiledKernels);
      workspace.release();
      expected.forEach((each, place) => expect(solution[place]).toBeCloseTo(each, 13));
      expect(solveBy(new Workspace(), half, analysis, diagonal, side).solution).toEqual(solution);
    },
  );

  test("takes no more memory than the analysis says", () => {
    const analysis = analysisOf(half);
    const kernels = {};
    const buffer = new ArrayBuffer(bytesOfFactor(analysis));
    const workspace = new Workspace({ buffer, kernels, writtenBytes: 0 });
    new SparseLdl(workspace, analysis);
    expect(workspace.kernels).toBe(kernels);
  });
});

const fillOf = ({ graph, order }) =>
  countColumns(graph, buildTree(graph, order)).reduce((sum, count) => sum + count, 0) -
  graph.index.length / 2;

test("a tree has no fill, a dense border none, and a grid far less than by rows", () => {
  expect(fillOf(analysisOf(halfOf(500, (one, other) => one === other >> 2)))).toBe(0);
  expect(fillOf(analysisOf(halfOf(500, (one) => one < 3)))).toBe(0);
  const grid = analysisOf(halfOf(1600, gridOf(40)));
  expect(fillOf(grid)).toBeLessThan(
    fillOf({ ...grid, order: grid.order.map((_, node) => node) }) / 3,
  );
});

test("a node that is marked goes before its neighbours", () => {
  const star = halfOf(20, (one) => one === 0);
  expect(analysisOf(star).columnOf[0]).toBeGreaterThan(17);
  expect(analysisOf(star, new Uint8Array(20).fill(1, 0, 1)).columnOf[0]).toBe(0);
});

test("rows under a dense border share supernodes, though none is the parent of another", () => {
  expect(analysisOf(halfOf(1000, (one) => one < 60)).firstColumn.length).toBeLessThan(100);
});

test("a factor that is too large is seen in the analysis", () => {
  const half = halfOf(196, gridOf(14));
  const { entryCount } = analysisOf(half);
  expect(analysisOf(half, undefined, entryCount)).toBeDefined();
  expect(analysisOf(half, undefined, entryCount - 1)).toBeUndefined();
});

test("a long factorisation comes in steps, some within one supernode, and still solves the equations", () => {
  const size = 600;
  const half = halfOf(size, () => true);
  const analysis = analysisOf(half);
  const diagonal = new Float64Array(size).fill(size);
  const side = diagonal.map((_, place) => place % 5);
  const { solution, steps } = solveBy(new Workspace(), half, analysis, diagonal, side);
  expect(steps).toBeGreaterThan(analysis.firstColumn.length);
  const product = denseOf(half, diagonal).mmul(Matrix.columnVector([...solution]));
  expect(product.sub(Matrix.columnVector([...side])).norm()).toBeLessThan(1e-10);
});

test("a pivot that cancels to nothing leaves its unknown out, and consistent equations are still solved", () => {
  // Two copies of the row x = 2, after the column x.
  const half = {
    start: Int32Array.of(0, 2, 2, 2),
    index: Int32Array.of(1, 2),
    value: Float64Array.of(1, 1),
  };
  const analysis = analysisOf(half, Uint8Array.of(1, 0, 0));
  const { solution } = solveBy(
    new Workspace(),
    half,
    analysis,
    Float64Array.of(-1, 1e-30, 1e-30),
    Float64Array.of(0, 2, 2),
  );
  expect([solution[0], solution[1] + solution[2], solution[1] * solution[2]]).toEqual([2, 2, 0]);
});
