import { expect, test } from "vitest";
import { readModel, solve, steps } from "../api/index";
import { drain, randomModel, solveAndVerify } from "../linear/models.test-support";
import { networkOf } from "../network/networks.test-support";

const PLAIN = { presolve: false } as const;

/** Feasible at 0, with every column worth raising. */
function packing(rowCount, columnCount, most) {
  const model = randomModel(1, rowCount, columnCount, 8);
  return {
    ...model,
    sense: "maximize" as const,
    cost: model.cost.map((cost) => 1 + Math.abs(cost)),
    columnLower: model.columnLower.fill(0),
    columnUpper: model.columnUpper.fill(most),
    rowLower: model.rowLower.fill(-Infinity),
    rowUpper: model.rowUpper.fill(500),
    matrix: { ...model.matrix, value: model.matrix.value.map(Math.abs) },
  };
}

const methodsOf = (model, options) =>
  drain(steps(model, options))
    .events.filter(({ type }) => type === "phase")
    .map(({ method }) => method);

test("from a feasible start the primal method runs, unless many columns can flip", () => {
  expect(solve(packing(200, 400, 1), PLAIN).method).toBe("primal");
  expect(solve(packing(50, 1000, 1), PLAIN).method).toBe("dual");
  expect(solve(packing(50, 1000, Infinity), PLAIN).method).toBe("primal");
});

test('a primal run that drags on gives way to the dual method, but only under "auto"', () => {
  const model = packing(30, 3000, 0.2);
  model.columnUpper[0] = Infinity;
  expect(methodsOf(model, PLAIN).slice(0, 2)).toEqual(["primal", "dual"]);
  expect(methodsOf(model, { ...PLAIN, method: "primal" })).toEqual(["primal"]);
  const [auto, primal] = ["auto", "primal"].map((method) =>
    solveAndVerify(model, { ...PLAIN, method }),
  );
  expect(auto.objective).toBeCloseTo(primal.objective, 6);
  expect(auto.iterations).toBeLessThan(primal.iterations / 2);
});

test("the crash solves a chain of equations without a pivot", () => {
  const arcs = Array.from({ length: 50 }, (_, node) => [node - 1, node, 1]);
  const result = solveAndVerify(networkOf(new Array(50).fill(-1), arcs), {
    ...PLAIN,
    method: "primal",
  });
  expect(result).toMatchObject({ iterations: 0, objective: (50 * 51) / 2 });
});

test("the crash takes the cheapest column that stays within its bounds", () => {
  const idle = "a <= 9\n".repeat(20);
  const text = `min a + 2 b + 3 c - d\nst\n a + b + c - 0.5 d = 5\n${idle}bounds\n a <= 0.5\n d <= 1\nend`;
  const { basis } = solve(readModel(text), { ...PLAIN, method: "primal", iterationLimit: 0 });
  expect([...basis.columns]).toEqual([0, 1, 0, 0]);
});
