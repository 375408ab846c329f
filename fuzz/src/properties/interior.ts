/** The interior-point method gives the true answer when asked for, and whenever `"auto"` turns to it. A stop may come at any moment. */
import { solve, startSolve, type SolveEvent } from "@pivotwise/core";
import { ensure } from "../checks/ensure";
import { ensureSameResult, type Trial } from "../trial";
import { events } from "./pivots";

export function interior(trial: Trial): void {
  const { model, dice } = trial;
  const options = { presolve: dice.chance(0.5) };
  events(trial, "interior");
  trial.solve({ method: "interior", presolve: false });
  const forced = trial.forcing({ interiorAfter: dice.pick([0, 500, 3000]) }, options);
  const result = solve(model, forced);
  trial.judge(result, options);

  const seen: SolveEvent[] = [];
  const sliced = startSolve(model, forced, (event) => seen.push(event));
  let sliceCount = 0;
  let watched;
  while (!(watched = sliced.advance(0))) sliceCount++;
  ensureSameResult(watched, result, "slices and a listener change the turn to the interior");
  const pivots = seen.filter((event) => event.type === "pivot");
  ensure(
    pivots.length === result.iterations &&
      pivots.every(({ iteration }, index) => iteration === index + 1),
    "the pivot events are not numbered 1 to result.iterations",
  );
  if (result.method === "interior") trial.note("crossed over from the interior");

  const run = startSolve(model, forced);
  for (let count = dice.integer(0, sliceCount); count > 0; count--) run.advance(0);
  const stopped = run.stop();
  if (stopped.status === "stopped") trial.solve({ basis: stopped.basis });
  else trial.judge(stopped, options);
}
