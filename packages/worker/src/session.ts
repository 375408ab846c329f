import type { LinearResult, Model, Problem, SolveOptions } from "@pivotwise/core";
import {
  checkOptionKeys,
  ModelEditor,
  SOLVE_OPTION_KEYS,
  type SessionReply,
} from "@pivotwise/core/internal";
import { JOB_OPTION_KEYS, type JobOptions, type Submit } from "./submission";

export type SessionSolveOptions = SolveOptions &
  Pick<JobOptions, "signal" | "stopSignal" | "lazyTimeoutMs" | "onEvent">;

/**
 * Core's session, with its solves in workers. The model stays on the calling thread, so an edit takes
 * effect, or throws, at once, and neither an abort nor a worker's death loses it.
 */
export class WorkerSession<
  Current extends Model = Model,
  Outcome = LinearResult<Current>,
> extends ModelEditor<Current> {
  constructor(
    private readonly submit: Submit,
    problem: Problem,
    options: SolveOptions,
  ) {
    super(problem, options);
  }

  /** Solves the model as it stands at the time of the call, from the basis or the solution of the last solve to end. */
  solve(options: SessionSolveOptions & { relax: true }): Promise<LinearResult<Current>>;
  solve(options?: SessionSolveOptions): Promise<Outcome>;
  async solve(given: SessionSolveOptions = {}): Promise<unknown> {
    checkOptionKeys(given, [...SOLVE_OPTION_KEYS, ...JOB_OPTION_KEYS, "onEvent"]);
    const { model, options, legacy, keep } = this.beginSolve(given);
    const all = { ...options, legacy };
    const reply = await this.submit<SessionReply>({
      kind: "session",
      optionKeys: [...SOLVE_OPTION_KEYS, "legacy"],
      input: model,
      options: all,
    });
    keep(reply);
    return reply[0];
  }
}
