import { describe, expect, test } from "vitest";
import { readModel, solve, steps } from "../../api/index";
import { Workspace } from "../../kernels/workspace";
import { concludeSharply } from "../../linear/conclude";
import { drain, randomModel } from "../../linear/models.test-support";
import { solvePresolved } from "../../linear/presolved";
import { taskFor } from "../../run/algorithm";
import { toSettings } from "../../run/check-options";
import { Monitor } from "../../run/monitor";
import { PRESOLVE_RULES } from "../../run/options";
import { solveBySimplex } from "../../simplex/engine";
import { presolve } from "../presolve";

const settingsOf = (model) => toSettings({}, model);

/** The answer of presolve and postsolve alone, without the engine's recovery to hide a fault. */
function answerOf(model, rules) {
  const settings = settingsOf(model);
  const task = taskFor(model, settings, new Monitor(settings));
  const outcome = drain(solvePresolved(solveBySimplex, task, rules)).result;
  return outcome && concludeSharply(model, outcome, settings).result;
}

function removedBy(model, rules) {
  const { rows, columns } = drain(
    presolve(new Workspace(), model, rules, new Monitor(settingsOf(model))),
  ).result;
  return [
    ...model.rowNames.filter((_, row) => !rows.isAlive[row]),
    ...model.columnNames.filter((_, column) => !columns.isAlive[column]),
  ];
}

const read = (objective, rows, bounds = "") =>
  readModel(
    `min ${objective}\nst\n${rows.replaceAll(";", "\n")}\nbounds\n${bounds.replaceAll(";", "\n")}\nend`,
    { format: "lp" },
  );

// For each rule: a model, what the rule removes from it, and its optimum.
const CASES = {
  emptyRow: [[read("x", "a: 0 x <= 1; b: x >= 2"), ["a"], 2]],
  emptyColumn: [[read("x - 2 y + 0 z", "a: x >= 2", "y <= 3; z free"), ["y", "z"], -4]],
  fixedColumn: [[read("x + y", "a: x + 2 y >= 8", "y = 3"), ["y"], 5]],
  singletonRow: [
    [read("x + 3 y", "a: -2 x >= -4; b: x + y >= 5"), ["a"], 11],
    [read("x + 3 y", "a: 2 x = 4; b: x + y >= 5"), ["a"], 11],
  ],
  singletonColumn: [
    [read("x + 2 y - s", "a: x + y + s = 6; b: x - y >= 1", "s <= 2"), ["s"], 2],
    [read("x + 2 y", "a: x + y - 2 s >= 6; b: x - y <= 1", "-1 <= s <= 2"), ["s"], 5.5],
  ],
  forcingRow: [
    [read("-x - 2 y + z", "a: x + y <= 0; b: x + z >= 1"), ["a", "x", "y"], 1],
    [read("x - y", "a: x - 2 y >= 3", "x <= 3"), ["a", "x", "y"], 3],
  ],
  redundantRow: [[read("-x", "a: x + y <= 9; b: x - y <= 1", "x <= 4; y <= 2"), ["a"], -3]],
  dominatedColumn: [
    [read("x - y", "a: x + y <= 4"), ["x"], -4],
    [read("2 x + s", "a: x + s >= 4; b: x - y <= 9", "y <= 1"), ["x", "y"], 4],
  ],
  doubletonEquation: [
    [read("-y + z", "a: x + 2 y = 8; b: y + z >= 1", "x >= 2"), ["a", "x"], -3],
    [read("y + z", "a: x + 2 y = 8; b: y + z >= 1", "x >= 2"), ["a", "x"], 1],
  ],
  impliedFree: [
    [
      read("t + x + y", "a: t - x - y = 1; b: t + x >= 5; c: x + y >= 1; d: x - y <= 7"),
      ["a", "t"],
      5,
    ],
    [read("t + x", "a: t - 2 x >= 1", "t free; 1 <= x <= 2"), ["a", "t"], 4],
  ],
  parallelRows: [[read("x + 2 y", "a: x + y >= 1; b: -2 x - 2 y <= -6"), ["b"], 3]],
  parallelColumns: [
    [read("x + 2 y", "a: x + 2 y >= 5", "x <= 1; y <= 3"), ["y"], 5],
    [read("x + 3 y", "a: x + 2 y >= 5"), ["y"], 5],
    [read("x - y", "a: x - y >= -5"), ["y"], -5],
  ],
  dependentEquations: [
    [read("x + 2 y + 4 z", "a: x + z = 3; b: y - x = 0; c: -2 y - 2 z = -6"), ["a"], 9],
    [
      read(
        "x + y + 3 z + 5 u",
        "a: x + y + z + u = 4; b: x + 2 y + 3 z + 4 u = 6; c: 2 x + 3 y + 4 z + 5 u = 10",
      ),
      ["c"],
      4,
    ],
  ],
};

describe.each(PRESOLVE_RULES.filter((rule) => rule !== "propagation"))("%s", (rule) => {
  test.each(CASES[rule])("reduces case %# and undoes it", (model, removed, objective) => {
    expect(removedBy(model, [rule])).toEqual(removed);
    expect(removedBy(model, [])).toEqual([]);
    const answer = answerOf(model, [rule]);
    expect(answer).toMatchObject({ status: "optimal", objective });
    expect(solve(model, { basis: answer.basis }).iterations).toBe(0);
  });
});

test("equations that depend on each other but disagree all stay", () => {
  expect(
    removedBy(read("x", "a: x + y = 1; b: y + z = 1; c: x - z = 1e-9"), ["dependentEquations"]),
  ).toEqual([]);
});

describe("propagation", () => {
  const chain = (most) =>
    read(
      "x",
      `a: x - s >= 2; idle: x + u >= 1; b: 2 y - 3 x >= 0; c: z - y >= 1; d: z + v <= ${most}`,
      "z free",
    );

  test("keeps only the rows behind a contradiction, which then prove it", () => {
    expect(removedBy(chain(3.9), ["propagation"])).toEqual(["idle"]);
    expect(answerOf(chain(3.9), ["propagation"]).status).toBe("infeasible");
  });

  test("leaves a model alone that is only just feasible", () => {
    expect(removedBy(chain(4), ["propagation"])).toEqual([]);
  });
});

test("a slack stays where moving its cost would turn another towards a missing bound", () => {
  const rows = "a: x + s = 6; b: x + y <= 9";
  expect(removedBy(read("x + 40 s - y", rows), ["singletonColumn"])).toEqual([]);
  expect(removedBy(read("x + 40 s - y", rows, "x <= 5"), ["singletonColumn"])).toEqual(["s"]);
});

test.each([
  [99, 0],
  [100, 100],
])("of %d dear slacks that share a column, %d go", (count, removed) => {
  const places = [...Array(count).keys()];
  const model = read(
    `x + ${places.map((place) => `40 s${place}`).join(" + ")}`,
    places.map((place) => `r${place}: x + s${place} = ${place + 1}`).join(";"),
  );
  expect(removedBy(model, ["singletonColumn"])).toHaveLength(removed);
});

test("all rules together restore optima, rays and Farkas vectors that need no recovery", () => {
  const statuses = new Set();
  for (let seed = 0; seed < 1500; seed++) {
    const model = randomModel(seed, 3 + (seed % 11), 3 + (seed % 17), 1 + (seed % 3));
    if (seed % 2) model.rowLower[0] = model.rowUpper[0] = 25;
    if (seed % 5 === 0) model.cost = model.cost.map((cost) => -cost);
    const expected = solve(model, { presolve: false, method: "dual" });
    const answer = answerOf(model, PRESOLVE_RULES);
    if (!answer) continue;
    expect(answer.status, `seed ${seed}`).toBe(expected.status);
    statuses.add(answer.status);
    if (answer.status !== "optimal") continue;
    expect(answer.objective).toBeCloseTo(expected.objective, 7);
    expect(solve(model, { basis: answer.basis }).iterations, `seed ${seed}`).toBe(0);
  }
  expect([...statuses].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("events name the user's rows and columns", () => {
  const model = read("f + x + 2 y", "gone: f >= 1; kept: x + y >= 5", "f = 4");
  const { events } = drain(
    steps(model, { presolve: ["fixedColumn", "emptyRow"], method: "primal" }),
  );
  expect(events.filter((event) => event.type === "pivot").at(-1)).toMatchObject({
    entering: { kind: "column", index: 1, name: "x" },
    leaving: { kind: "row", index: 1, name: "kept" },
    objective: 9,
  });
});
