import { OptionError } from "../model/errors";
import type { Model, Problem } from "../model/problem";
import {
  checkListener,
  checkOptionKeys,
  SOLVE_OPTION_KEYS,
  toSettings,
} from "../run/check-options";
import { Driver, finish, type Run } from "../run/driver";
import type { SolveEvent } from "../run/events";
import { Monitor } from "../run/monitor";
import type { SolveOptions } from "../run/options";
import type { LinearResult } from "../run/result";
import type { Resumable } from "../run/resumable";
import { ModelEditor, type Edited, type SessionResult } from "./model-editor";
import { SessionSolver } from "./session-solver";

/** A model that can be edited, and solved again from its last basis or solution. */
export class Session<
  Current extends Model = Model,
  Outcome = LinearResult<Current>,
> extends ModelEditor<Current> {
  private readonly solver = new SessionSolver();
  private run: Driver<Outcome> | undefined = undefined;
  private isInListener = false;

  /**
   * Solves the model as it now stands. After a `"stopped"` result, goes on from there.
   * `options` go over the session's own, for this solve only.
   */
  solve(options: SolveOptions & { relax: true }): LinearResult<Current>;
  solve(options?: SolveOptions): Outcome;
  solve(options?: SolveOptions): unknown {
    return finish(this.start(options));
  }

  /**
   * The same in time slices. Edits made meanwhile count from the next solve, which stops this one
   * and takes over its basis.
   */
  startSolve(options?: SolveOptions, onEvent?: (event: SolveEvent) => void): Run<Outcome> {
    checkListener(onEvent);
    if (!onEvent) return this.start(options);
    return this.start(options, (event) => {
      this.isInListener = true;
      try {
        onEvent(event);
      } finally {
        this.isInListener = false;
      }
    });
  }

  /** Frees the factors or a stopped search now, and not when the session is collected. The model and the basis stay. */
  dispose(): void {
    this.stopRun();
    this.solver.release();
  }

  private start(
    options: SolveOptions | undefined,
    onEvent?: (event: SolveEvent) => void,
  ): Driver<Outcome> {
    if (options !== undefined) checkOptionKeys(options, SOLVE_OPTION_KEYS);
    this.stopRun();
    const { model, options: merged, legacy, keep } = this.beginSolve(options);
    const settings = toSettings(merged, model);
    const monitor = new Monitor(settings, onEvent);
    const work = function* (this: Session<Current, Outcome>): Resumable<Outcome> {
      try {
        const reply = yield* this.solver.solve(model, settings, legacy, monitor);
        keep(reply);
        return reply[0] as Outcome;
      } finally {
        this.run = undefined;
      }
    };
    return (this.run = new Driver(work.call(this), monitor));
  }

  private stopRun(): void {
    if (this.isInListener) {
      throw new OptionError('A session cannot be solved or disposed of from its own "onEvent".');
    }
    this.run?.stop();
  }
}

/**
 * Copies a problem into a session. `options` hold for all its solves; a `basis` or `initial` only for the first.
 * @throws {ModelError} or {@link OptionError} for bad input.
 */
export function createSession<Given extends Problem>(
  problem: Given,
  options: SolveOptions & { relax: boolean },
): Session<Edited<Given>>;
export function createSession<Given extends Problem>(
  problem: Given,
  options?: SolveOptions,
): Session<Edited<Given>, SessionResult<Given>>;
export function createSession(
  problem: Problem,
  options: SolveOptions = {},
): Session<Model, unknown> {
  return new Session(problem, options);
}
