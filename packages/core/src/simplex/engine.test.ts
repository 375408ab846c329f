import { expect, test } from "vitest";
import { solve } from "../api/index";
import { randomModel } from "../linear/models.test-support";
import { solveAsGiven } from "../linear/pipeline";
import { afterPresolve } from "../linear/presolved";
import { BASIC } from "../model/basis";
import { findAddedRows, toNewRows, withRows } from "../model/editing/rows";
import { objectiveAt } from "../model/evaluation";
import { taskFor } from "../run/algorithm";
import { toSettings } from "../run/check-options";
import { PRESOLVE_RULES } from "../run/options";
import { Monitor } from "../run/monitor";
import { Engine } from "./engine";

const finished = (work) => work.next().value;

function taskOf(model) {
  const settings = toSettings({}, model);
  return taskFor(model, settings, new Monitor(settings));
}

function solvedEngine(seed) {
  const model = randomModel(seed, 40, 60);
  const task = taskOf(model);
  const engine = new Engine(task);
  const { x, basis } = finished(engine.solve("dual", true));
  return { model, engine, x, basis, monitor: task.monitor };
}

/** Solves from where the engine stands, and expects what a cold solve of its model gives. */
function expectSameAsCold(engine) {
  const model = engine.currentModel();
  const [warm, cold] = [finished(engine.solve("auto", false)), solve(model)];
  expect(warm.status).toBe(cold.status);
  if (cold.status === "optimal") expect(objectiveAt(model, warm.x)).toBeCloseTo(cold.objective, 7);
}

test("changed costs and bounds are read back exactly, and solved", () => {
  const { model, engine } = solvedEngine(1);
  engine.setCost(3, (model.cost[3] = 0.1));
  engine.setColumnBounds(3, (model.columnLower[3] = -0.7), (model.columnUpper[3] = 2.3));
  engine.setRowBounds(5, (model.rowLower[5] = -Infinity), (model.rowUpper[5] += 0.3));
  expect(engine.currentModel()).toEqual(model);
  expectSameAsCold(engine);
});

test.each([1, 2, 3, 4])("rows come and go, and the basis stays (seed %d)", (seed) => {
  const { model, engine, x, basis, monitor } = solvedEngine(seed);
  const kept = [...basis.rows.keys()].filter((row) => basis.rows[row] !== BASIC || row % 2 === 0);
  const loose = { index: [0, 1], value: [1, 300], side: x[0] + 300 * x[1] + 1 };
  const { iterations } = monitor;
  engine.changeRows(kept, toNewRows([loose], 60));
  expect(engine.currentModel().rowUpper).toEqual(
    Float64Array.of(...kept.map((row) => model.rowUpper[row]), loose.side),
  );
  expectSameAsCold(engine);
  expect(monitor.iterations).toBe(iterations);

  // A row that cuts the optimum off, in place of a tight one.
  const tight = engine.basis().rows.findIndex((status) => status !== BASIC);
  const others = [...kept.keys()].filter((row) => row !== tight);
  engine.changeRows(others, toNewRows([{ ...loose, side: loose.side - 2 }], 60));
  expectSameAsCold(engine);
});

test("added rows are told from any other change of the matrix", () => {
  const model = randomModel(1, 5, 6);
  const added = toNewRows([{ index: [1, 4], value: [2, 3], side: 9 }], 6);
  const longer = withRows(model, [0, 1, 2, 3, 4], added);
  expect(findAddedRows(model, longer)).toEqual(added);
  expect(findAddedRows(longer, model)).toBeUndefined();
  expect(findAddedRows(model, withRows(model, [0, 1, 2, 3], added))).toBeUndefined();
  longer.matrix.value[0] += 1;
  expect(findAddedRows(model, longer)).toBeUndefined();
});

test("a restored state has its factors back, bit for bit, after any number of pivots", () => {
  const { model, engine, basis, monitor } = solvedEngine(2);
  const inverse = () =>
    Array.from(basis.rows, (_, position) => {
      const { index, value, count } = engine.view().inverseRow(position);
      return new Map(Array.from(index.subarray(0, count), (row, place) => [row, value[place]]));
    });
  const [before, saved, { iterations }] = [inverse(), engine.save(), { ...monitor }];
  model.cost.forEach((cost, column) => engine.setCost(column, -cost));
  finished(engine.solve("primal", false));
  engine.beCareful();
  expect(monitor.iterations).toBeGreaterThan(iterations);
  engine.restore(saved);
  expect(engine.basis()).toEqual(basis);
  expect(inverse()).toEqual(before);
});

test("a re-solve ends at its cutoff or its count of pivots, with a bound that holds", () => {
  const { model, engine, x, basis, monitor } = solvedEngine(3);
  const first = objectiveAt(model, x);
  for (const column of x.keys()) {
    const middle = (x[column] + model.columnLower[column]) / 2;
    if (basis.columns[column] === BASIC && middle > -Infinity)
      engine.setColumnBounds(column, model.columnLower[column], middle);
  }
  const { objective: best = Infinity } = solve(engine.currentModel());
  const { iterations } = monitor;
  expect(finished(engine.resolve(Infinity, 1))).toBe("limit");
  expect(monitor.iterations).toBe(iterations + 1);
  expect(finished(engine.resolve(first + 1e-3, Infinity))).toBe("limit");
  expect(engine.provedValue()).toBeGreaterThan(first);
  expect(engine.provedValue()).toBeLessThanOrEqual(best);
});

test.each([undefined, PRESOLVE_RULES])(
  "a method that ends without a basis is finished by the engine",
  (rules) => {
    const model = randomModel(4, 20, 30);
    // eslint-disable-next-line require-yield
    function* algorithm(task) {
      const { x, y } = solve(task.model);
      return { status: "optimal", method: "dual", x, y };
    }
    const { result } = finished(
      solveAsGiven(taskOf(model), {
        algorithm,
        presolved: rules && afterPresolve(algorithm, rules),
      }),
    );
    expect(result.objective).toBeCloseTo(solve(model).objective, 9);
    expect(solve(model, { basis: result.basis }).iterations).toBe(0);
  },
);
