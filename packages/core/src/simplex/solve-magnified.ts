/**
 * One round of iterative refinement (Gleixner, Steffy and Wolter 2016), as in `zoom.ts`, but from faults that have been
 * measured exactly. It is apart from `Engine` so that a bundle of that alone does without it.
 */
import { AT_UPPER, AT_ZERO, BASIC } from "../model/basis";
import type { Task } from "../run/algorithm";
import type { Deviations } from "../run/deviations";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { nearestPowerOfTwo } from "../scaling/scaling";
import { Engine } from "./engine";

/** A magnified cost is cut to this size, which still keeps its variable where it is, and drowns no other. */
const MOST_COST = 1e9;

class MagnifiedEngine extends Engine {
  /** Values come first: the costs are magnified only once the solution is feasible. */
  magnify(given: Deviations): void {
    const { form, basis } = this.state;
    const { lower, upper, cost, unit } = form;
    let [worstValue, worstCost] = [0, 0];
    for (let variable = 0; variable < form.variableCount; variable++) {
      form.setBounds(variable, given.lower[variable], given.upper[variable]);
      form.setCost(variable, given.reducedCosts[variable]);
      worstValue = Math.max(worstValue, lower[variable], -upper[variable]);
      const status = basis.status[variable];
      if (status === BASIC || lower[variable] === upper[variable]) continue;
      const gain = status === AT_UPPER ? cost[variable] : -cost[variable];
      worstCost = Math.max(worstCost, status === AT_ZERO ? Math.abs(gain) : gain);
    }
    const valueStep = worstValue > 0 ? nearestPowerOfTwo(worstValue) : 1;
    const costStep = worstValue === 0 && worstCost > 0 ? nearestPowerOfTwo(worstCost) : 1;
    for (let variable = 0; variable < form.variableCount; variable++) {
      lower[variable] /= valueStep;
      upper[variable] /= valueStep;
      unit[variable] *= valueStep;
      cost[variable] = Math.min(Math.max(cost[variable] / costStep, -MOST_COST), MOST_COST);
    }
    form.objectiveUnit *= valueStep * costStep;
    form.offset = given.objective;
  }
}

/** Goes on from the basis of the task's settings, whose `deviations` these are. The outcome's point is a deviation too. */
export function* solveMagnified(task: Task, deviations: Deviations): Resumable<BasicOutcome> {
  const engine = new MagnifiedEngine(task);
  try {
    engine.magnify(deviations);
    return yield* engine.solve("auto", false);
  } finally {
    engine.release();
  }
}
