/** The network method gives the true answer from any start, and a basis that the sparse engine takes as it is. */
import { ensure } from "../checks/ensure";
import type { Trial } from "../trial";
import { randomBasis } from "./answers";
import { events } from "./pivots";

export function network(trial: Trial): void {
  const { dice, lp } = trial;
  const method = "network";
  events(trial, method);
  trial.solve({ method, presolve: true });
  trial.solve({ method, basis: randomBasis(trial) });
  const stopped = trial.watch({ method, iterationLimit: dice.integer(0, lp.rows.length) }).result;
  if ("basis" in stopped) trial.solve({ method, basis: stopped.basis });

  const { result, events: seen } = trial.watch({ method });
  if (result.status !== "optimal") return;
  const again = trial.solve({ method: dice.pick([method, "dual"] as const), basis: result.basis });
  ensure(again.iterations === 0, `method ${again.method} leaves the network's optimal basis`);
  const last = seen.filter((event) => event.type === "pivot").at(-1);
  ensure(
    !last || (last.infeasibility === 0 && trial.agree({ ...result, ...last }, result)),
    "the last pivot event does not show the optimum",
  );
}
