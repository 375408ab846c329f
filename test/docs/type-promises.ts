/** What the shipped types promise. This file is compiled by snippets.test.ts, and never run. */
import {
  createProblem,
  createSession,
  readModel,
  Session,
  solve,
  steps,
  sum,
  toModel,
  type Model,
  type NamedModel,
  type Problem,
  type Result,
} from "pivotwise";
import { solveExact, type Fraction } from "pivotwise/exact";
import { solve$ } from "pivotwise/reactive";
import { solve as solveInWorker } from "pivotwise/worker";

/** Compiles only for a value of that type. `any` has none. */
declare function typed<Wanted>(): <Given extends Wanted>(
  value: 0 extends 1 & Given ? never : Given,
) => void;
const isNumber = typed<number>();
const isAbsent = typed<undefined>();

const linear = {
  objective: { chairs: -30, tables: -50 },
  constraints: { carpentry: { terms: { chairs: 1, stools: 2 }, max: 40 } },
};
const whole = { ...linear, variables: { chairs: { integer: true } } };

const result = solve(linear);
// @ts-expect-error Only some statuses have an objective.
isNumber(result.objective);
isNumber(result.iterations);
if (result.status === "optimal") {
  isNumber(result.variables.chairs.value);
  isNumber(result.variables.stools.reducedCost);
  isNumber(result.constraints.carpentry.dual);
  isAbsent(result.nodes);
  // @ts-expect-error A misspelt variable.
  isNumber(result.variables.chiars.value);
  // @ts-expect-error A misspelt constraint.
  isNumber(result.constraints.carpentery.dual);
} else if (result.status === "unbounded") {
  typed<Float64Array>()(result.ray);
} else if (result.status === "infeasible") {
  // @ts-expect-error There is no point.
  typed<Float64Array>()(result.x);
}

const searched = solve(whole);
if (searched.status === "optimal") {
  isNumber(searched.variables.chairs.value);
  // @ts-expect-error An integer problem has no duals.
  isNumber(searched.constraints.carpentry.dual);
  if (searched.nodes !== undefined) {
    isNumber(searched.bound);
    isAbsent(searched.constraints.carpentry.dual);
    isAbsent(searched.y);
  }
}

const relaxed = solve(whole, { relax: true });
if (relaxed.status === "optimal") isNumber(relaxed.constraints.carpentry.dual);

// A file may hold any names, and integers.
const loaded = solve(readModel(""));
if (loaded.status === "optimal") {
  isNumber(loaded.variables.anything.value);
  // @ts-expect-error It may have been an integer model.
  isNumber(loaded.constraints.anything.dual);
  if (loaded.nodes === undefined) isNumber(loaded.constraints.anything.dual);
}

typed<Session>()(createSession(linear));
// @ts-expect-error The class is exported as a type only.
typed<unknown>()(Session);

// @ts-expect-error A misspelt option.
solve(linear, { timeLimit: 1 });
// @ts-expect-error A misspelt method.
solve(linear, { method: "duel" });
// @ts-expect-error A misspelt sense.
solve({ sense: "max", objective: { x: 1 } });

for (const event of steps(linear)) {
  if (event.type === "pivot") isNumber(event.entering.index);
  // @ts-expect-error Only a pivot has a step.
  isNumber(event.step);
}

// Names and duals keep their types through the other entries.
const exact = solveExact(linear);
if (exact.status === "optimal") {
  typed<Fraction>()(exact.constraints.carpentry.dual);
  // @ts-expect-error A misspelt variable.
  typed<Fraction>()(exact.variables.chiars.value);
}

const awaited = await solveInWorker(linear);
if (awaited.status === "optimal") {
  isNumber(awaited.constraints.carpentry.dual);
  // @ts-expect-error A misspelt variable.
  isNumber(awaited.variables.chiars.value);
}

solve$(linear).subscribe((event) => {
  if (event.type !== "result" || event.result.status !== "optimal") return;
  isNumber(event.result.constraints.carpentry.dual);
  // @ts-expect-error A misspelt variable.
  isNumber(event.result.variables.chiars.value);
});

// A builder is a problem, and its keys are checked against their index sets.
const plan = createProblem();
const nurses = [{ id: "ann", most: 4 }];
const works = plan.variables("works", [nurses, [1, 2], ["early", "night"]], {
  max: (nurse, day) => nurse.most * day,
});
const [nurse] = nurses;
works(nurse, nurses.length + 1, "night");
// @ts-expect-error A misspelt key.
works(nurse, 1, "nigth");
// @ts-expect-error Keys in the wrong order.
works(1, nurse, "night");
// @ts-expect-error A missing key.
works(nurse, 1);
// @ts-expect-error The sets go in an array.
plan.variables("flat", ["early", "night"]);
// @ts-expect-error A misspelt option.
plan.variables("other", [nurses], { maximum: 1 });
// @ts-expect-error A product of variables.
works(nurse, 1, "night").times(works(nurse, 2, "night"));
// @ts-expect-error An operator.
typed<unknown>()(works(nurse, 1, "night") + 1);
// @ts-expect-error An expression is no relation.
plan.constraints("bare", [nurses], (each) => works(each, 1, "early"));
const cover = plan.constraints("cover", [new Set([1, 2])], (day) => sum(works).atLeast(day));

typed<Problem>()(plan);
const solution = plan.read(solve(plan));
isNumber(solution.dual(cover(1)));
isNumber(plan.read(await solveInWorker(plan)).value(sum(works)));
isNumber(solution.table(works)[0].keys[0].most);
isNumber(solution.table(cover)[0].slack);
// @ts-expect-error A variable has no dual.
solution.dual(works(nurse, 1, "night"));

typed<Model[]>()([linear, whole].map(toModel));

// A session's results allow for a search where the problem's type asks for one.
const searching = createSession({ objective: { x: 1 }, variables: { x: { integer: true } } });
const found = searching.solve();
if (found.nodes !== undefined) isNumber(found.gap);
for (const each of [searching.solve({ relax: true }), createSession(readModel("")).solve()])
  if (each.status === "optimal") typed<Float64Array>()(each.y);
typed<Session<NamedModel, Result<NamedModel>>>()(createSession(readModel("")));

solve(whole, {
  initial: searched,
  lazyConstraints: ({ variables }) =>
    variables.chairs.value > 3 ? [{ terms: { chairs: 1 }, max: 3 }] : [],
});
await solveInWorker(whole, { lazyConstraints: async () => [] });
