/** Crossover as other folders see it. It is apart from `Engine` so that a bundle of that alone does without it. */
import type { Task } from "../run/algorithm";
import type { NearOptimum } from "../run/near-optimum";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import type { Scaling } from "../scaling/scaling";
import { Engine } from "./engine";
import { Crossover } from "./crossover";

class CrossingEngine extends Engine {
  crossOver(near: NearOptimum): Resumable<void> {
    return new Crossover(this.state, near).run();
  }
}

/** Crosses over to a basis, from which the engine mends what rounding has left. */
export function* solveFromPoint(
  task: Task,
  near: NearOptimum,
  scaling?: Scaling,
): Resumable<BasicOutcome> {
  const engine = new CrossingEngine(task, scaling);
  try {
    yield* engine.crossOver(near);
    const outcome = yield* engine.solve("auto", false);
    return { ...outcome, y: outcome.y ?? engine.duals(), method: "interior" };
  } finally {
    engine.release();
  }
}
