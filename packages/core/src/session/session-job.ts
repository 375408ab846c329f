/**
 * The solving half of a session whose model lives on another thread. Each job brings its model, basis and
 * last solution, so any thread can run it; the one that ran the last job still has the factors or the stopped search.
 */
import type { Model } from "../model/problem";
import { toSettings } from "../run/check-options";
import { Driver, type Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import { Monitor } from "../run/monitor";
import type { SolveOptions } from "../run/options";
import { SessionSolver, type Legacy, type SessionReply } from "./session-solver";

/** The last job's solver, while no job uses it. */
let idle: SessionSolver | undefined;

/** The job owns `model`, which is valid. */
export function startSessionJob(
  model: Model,
  { legacy, ...options }: SolveOptions & { legacy: Legacy },
  onEvent?: (event: SolveEvent) => void,
): Run<SessionReply> {
  const settings = toSettings(options, model);
  const monitor = new Monitor(settings, onEvent);
  const solver = idle ?? new SessionSolver();
  idle = undefined;
  const work = function* () {
    try {
      const reply = yield* solver.solve(model, settings, legacy, monitor);
      idle?.release();
      idle = solver;
      return reply;
    } finally {
      if (idle !== solver) solver.release();
    }
  };
  return new Driver(work(), monitor);
}
