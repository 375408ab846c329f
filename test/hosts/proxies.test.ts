import {
  createProblem,
  createSession,
  findLoosening,
  solve,
  toModel,
  verify,
} from "@pivotwise/core";
import { createSolver } from "@pivotwise/worker";
import { observable } from "mobx";
import { afterAll, describe, expect, test } from "vitest";
import { ref } from "vue";
import { workshop } from "../worker/behaviours/support";

/** Unlike the two libraries, this also wraps typed arrays. */
function proxied(value) {
  if (typeof value !== "object" || value === null) return value;
  return new Proxy(value, {
    get(target, key) {
      const found = Reflect.get(target, key);
      return typeof found === "function" && (ArrayBuffer.isView(target) || target instanceof Map)
        ? found.bind(target)
        : proxied(found);
    },
  });
}

const solver = createSolver({ workers: 1 });
afterAll(() => solver.dispose());

describe.each([
  ["a Vue ref", (value) => ref(value).value],
  ["MobX", (value) => observable({ value }).value],
  ["a plain Proxy", proxied],
])("held in %s", (_, hold) => {
  const model = toModel(workshop);
  const result = solve(model);

  test("a model, a result and a basis cross to a worker", async () => {
    const again = await solver.solve(
      hold(model),
      hold({ basis: result.basis, presolve: ["emptyRow"] }),
    );
    expect(again).toMatchObject({ objective: result.objective, iterations: 0 });
    expect((await solver.sensitivity(hold(model), hold(result))).variables.chairs.cost).toEqual({
      from: 25,
      to: 100,
    });
    expect(verify(hold(model), hold(result)).valid).toBe(true);
  });

  test("so do objectives and a start", async () => {
    const objectives = hold([{ terms: { chairs: 1 }, sense: "maximize" }]);
    expect((await solver.solveInOrder(hold(workshop), objectives)).objectives).toEqual([25]);
    const whole = hold({ ...workshop, variables: { chairs: { integer: true } } });
    expect(
      (await solver.solve(whole, { initial: hold(new Map([["chairs", 20]])) })).initial.status,
    ).toBe("used");
  });

  test("a builder is solved here and there", async () => {
    const plan = createProblem();
    plan.maximize(plan.variable("x", { max: 3 }).times(2));
    expect([solve(hold(plan)).objective, (await solver.solve(hold(plan))).objective]).toEqual([
      6, 6,
    ]);
  });

  test("loosening and sessions give plain models", () => {
    const tight = hold({ ...model, columnLower: Float64Array.of(30, 0) });
    expect(structuredClone(findLoosening(tight).model).rowUpper).toEqual(Float64Array.of(40, 60));
    expect(structuredClone(createSession(hold(model)).toModel())).toEqual(model);
  });
});
