import type { Edit, LinearResult, Problem, SessionResult, SolveOptions } from "@pivotwise/core";
import { checkOptionKeys, SOLVE_OPTION_KEYS, type Edited } from "@pivotwise/core/internal";
import { createSession, type JobOptions, type Solver } from "@pivotwise/worker";
import { defer, Observable, startWith, switchMap } from "rxjs";
import { checkHasMethod, toStopSignal } from "./streams";

export interface ResultsOptions extends SolveOptions, Pick<JobOptions, "lazyTimeoutMs"> {
  /** Default: the shared pool. */
  solver?: Solver;
  /** Each value ends the solve in progress, which then gives the best result so far. */
  stopOn?: Observable<unknown>;
}

/**
 * The result of a problem, and then one after each edit or batch of edits, each from the last basis or solution.
 * An edit drops the solve in progress, so a result always belongs to the model with all edits so far.
 * Cold: each subscription has its own session. A refused edit goes to the error channel.
 */
export function results$<Given extends Problem>(
  problem: Given,
  edits: Observable<Edit | readonly Edit[]>,
  options: ResultsOptions & { relax: boolean },
): Observable<LinearResult<Edited<Given>>>;
export function results$<Given extends Problem>(
  problem: Given,
  edits: Observable<Edit | readonly Edit[]>,
  options?: ResultsOptions,
): Observable<SessionResult<Given>>;
export function results$(
  problem: Problem,
  edits: Observable<Edit | readonly Edit[]>,
  options: ResultsOptions = {},
): Observable<unknown> {
  return defer(() => {
    checkOptionKeys(options, [...SOLVE_OPTION_KEYS, "solver", "stopOn", "lazyTimeoutMs"]);
    const { solver, stopOn, lazyTimeoutMs, ...solveOptions } = options;
    checkHasMethod("solver", solver, "createSession", "a solver from createSolver");
    checkHasMethod("edits", edits, "subscribe", "an Observable");
    const session = (solver ?? { createSession }).createSession(problem, solveOptions);
    return edits.pipe(
      startWith([]),
      switchMap((batch) => {
        session.apply(batch);
        return abortable((signals) => session.solve({ ...signals, lazyTimeoutMs }), stopOn);
      }),
    );
  });
}

/** Starts `work` only after the current task's other edits have had the chance to drop it. */
function abortable<Value>(
  work: (signals: { signal: AbortSignal; stopSignal: AbortSignal }) => Promise<Value>,
  stopOn: Observable<unknown> | undefined,
): Observable<Value> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const stopSignal = toStopSignal(stopOn, subscriber);
    queueMicrotask(() => {
      if (subscriber.closed) return;
      work({ signal: controller.signal, stopSignal }).then(
        (value) => {
          subscriber.next(value);
          subscriber.complete();
        },
        (error: unknown) => {
          if (!subscriber.closed) subscriber.error(error);
        },
      );
    });
    return () => {
      controller.abort();
    };
  });
}
