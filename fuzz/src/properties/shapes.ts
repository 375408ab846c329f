/** The ways that tall and wide models take, by the dual problem and by sifting, are right for any model. */
import { solve, startSolve, type PivotEvent } from "@pivotwise/core";
import { ensure } from "../checks/ensure";
import { ensureSameResult, type Trial } from "../trial";

export function shapes(trial: Trial): void {
  const { model, dice } = trial;
  const options = { presolve: dice.chance(0.3) };
  const shape = dice.pick(["tall", "wide"] as const);
  const forced = trial.forcing({ shape }, options);
  const result = solve(model, forced);
  trial.judge(result, options);

  const pivots: PivotEvent[] = [];
  const watched = startSolve(model, forced, (event) => {
    if (event.type === "pivot") pivots.push(event);
  }).advance();
  ensureSameResult(watched ?? {}, result, `watching changes a ${shape} solve`);
  ensure(pivots.length === result.iterations, `a pivot of a ${shape} solve has no event`);

  const stopped = solve(model, { ...forced, iterationLimit: dice.integer(0, result.iterations) });
  if ("basis" in stopped) trial.solve({ basis: stopped.basis });
}
