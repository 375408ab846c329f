import type { PivotEvent, Problem, SolveEvent } from "@pivotwise/core";
import {
  checkOptionKeys,
  READ_OPTION_KEYS,
  refuseOption,
  SOLVE_OPTION_KEYS,
} from "@pivotwise/core/internal";
import {
  createSolver,
  solve,
  type ModelFile,
  type ResultOf,
  type Solver,
  type WorkerSolveOptions,
} from "@pivotwise/worker";
import { filter, Observable, type Subscriber } from "rxjs";
import { Gate, type Command } from "./gate";

export interface StreamOptions extends Omit<
  WorkerSolveOptions,
  "onEvent" | "signal" | "stopSignal"
> {
  /** Default: the shared pool or, with `control`, a worker of the solve's own. */
  solver?: Solver;
  /**
   * Drives the solve, which then starts paused. If it completes while the solve is paused, the
   * stream completes without a result.
   */
  control?: Observable<Command>;
  /** For a "good enough" button: at its first value the solve ends, and the stream gives the best result so far. */
  stopOn?: Observable<unknown>;
}

/** The last event of `solve$`. */
export interface ResultEvent<Given = Problem> {
  type: "result";
  result: ResultOf<Given>;
}

export type StreamEvent<Given = Problem> = SolveEvent | ResultEvent<Given>;

const OPTION_KEYS = [
  ...SOLVE_OPTION_KEYS,
  ...READ_OPTION_KEYS,
  "solver",
  "control",
  "stopOn",
  "lazyTimeoutMs",
];

/**
 * Every event of a solve, then its result. Cold: each subscription starts a solve, and unsubscribing
 * stops it. Bad input goes to the error channel.
 */
export function solve$<Given extends Problem | ModelFile>(
  problem: Given,
  options: StreamOptions = {},
): Observable<StreamEvent<Given>> {
  return new Observable((subscriber) => {
    checkOptions(options);
    const { solver, control, stopOn, ...solveOptions } = options;
    // A paused solve holds its worker, so it must not take one from the shared pool.
    const ownSolver = control && !solver ? createSolver({ workers: 1 }) : undefined;
    const controller = new AbortController();
    subscriber.add(() => {
      controller.abort();
      void ownSolver?.dispose();
    });
    const emit = (event: SolveEvent): void => {
      subscriber.next(event);
    };
    const stopSignal = toStopSignal(stopOn, subscriber);
    const onEvent = control ? emitUnderControl(control, subscriber, stopSignal) : emit;
    (solver ?? ownSolver ?? { solve })
      .solve(problem, { ...solveOptions, signal: controller.signal, stopSignal, onEvent })
      .then(
        (result) => {
          subscriber.next({ type: "result", result });
          subscriber.complete();
        },
        (error: unknown) => {
          if (!subscriber.closed) subscriber.error(error);
        },
      );
  });
}

/** Every pivot of a solve; completes when the solve ends. Cold, like `solve$`. */
export function pivots$(
  problem: Problem | ModelFile,
  options?: StreamOptions,
): Observable<PivotEvent> {
  return solve$(problem, options).pipe(filter((event) => event.type === "pivot"));
}

function checkOptions(options: StreamOptions): void {
  checkOptionKeys(options, OPTION_KEYS);
  checkHasMethod("solver", options.solver, "solve", "a solver from createSolver");
  checkHasMethod("control", options.control, "subscribe", "an Observable");
}

/** It follows `stopOn` for as long as the subscriber lasts. */
export function toStopSignal(
  stopOn: Observable<unknown> | undefined,
  subscriber: Subscriber<never>,
): AbortSignal {
  checkHasMethod("stopOn", stopOn, "subscribe", "an Observable");
  const controller = new AbortController();
  const next = () => {
    controller.abort();
  };
  subscriber.add(stopOn?.subscribe({ next, error: subscriber.error.bind(subscriber) }));
  return controller.signal;
}

export function checkHasMethod(
  option: string,
  value: unknown,
  method: string,
  expected: string,
): void {
  const given = value as Record<string, unknown> | null | undefined;
  if (given !== undefined && typeof given?.[method] !== "function") {
    refuseOption(option, expected, given);
  }
}

function emitUnderControl(
  control: Observable<Command>,
  subscriber: Subscriber<SolveEvent>,
  stopSignal: AbortSignal,
): (event: SolveEvent) => Promise<void> | undefined {
  const gate = new Gate();
  // The pivots already made must pass, for the result to follow them.
  const release = gate.release.bind(gate);
  if (stopSignal.aborted) release();
  stopSignal.addEventListener("abort", release);
  const fail = subscriber.error.bind(subscriber);
  subscriber.add(
    control.subscribe({
      next: (command) => {
        try {
          gate.command(command);
        } catch (error) {
          fail(error);
        }
      },
      error: fail,
      complete: gate.endCommands.bind(gate),
    }),
  );
  return (event) => {
    const emit = subscriber.next.bind(subscriber, event);
    if (event.type === "pivot") return gate.admit(emit, subscriber.complete.bind(subscriber));
    emit();
    return undefined;
  };
}
