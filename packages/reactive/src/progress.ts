import type { Method, Phase, Problem } from "@pivotwise/core";
import { toLimit } from "@pivotwise/core/internal";
import type { ResultOf } from "@pivotwise/worker";
import { asyncScheduler, Observable, type OperatorFunction, type Unsubscribable } from "rxjs";
import type { StreamEvent } from "./streams";

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const FOR_EVER: Unsubscribable = { unsubscribe: () => undefined };

/** How far a solve has come. A field is missing until an event has told it. */
export interface Progress<Given = Problem> {
  /** The pivots made so far. */
  iteration: number;
  phase?: Phase;
  method?: Method;
  /** While the interior-point method runs: its iterations so far. */
  interiorIteration?: number;
  /** That of the latest pivot or interior iteration, and at the end that of the result, if it has one. */
  objective?: number;
  infeasibility?: number;
  /** For an integer model: the objective of the best solution so far. */
  incumbent?: number;
  /** For an integer model, as in its result. */
  bound?: number;
  gap?: number;
  nodes?: number;
  /** In the last state of `solve$`. */
  result?: ResultOf<Given>;
}

/**
 * Turns the events of `solve$` or `pivots$` into states for a display, at most one each `intervalMs`.
 * The first state and a result come at once, and the latest is never dropped: it comes when the
 * interval is over, or before the stream completes or fails.
 */
export function progress<Given = Problem>(
  intervalMs = 100,
): OperatorFunction<StreamEvent<Given>, Progress<Given>> {
  return (events) =>
    new Observable((subscriber) => {
      toLimit("intervalMs", intervalMs);
      let state: Progress<Given> = { iteration: 0 };
      let shown = state;
      let quiet: Unsubscribable | undefined;
      const show = (): void => {
        if (shown !== state) subscriber.next((shown = state));
      };
      // `throttleTime` would drop the last state on an error, and delay it on completion.
      const showAndWait = (): void => {
        quiet?.unsubscribe();
        quiet = undefined;
        if (shown === state) return;
        quiet =
          intervalMs > LONGEST_TIMER_MS
            ? FOR_EVER
            : asyncScheduler.schedule(showAndWait, intervalMs);
        subscriber.add(quiet);
        show();
      };
      return events.subscribe({
        next: (event) => {
          state = advance(state, event);
          if (!quiet || event.type === "result") showAndWait();
        },
        error: (error: unknown) => {
          show();
          subscriber.error(error);
        },
        complete: () => {
          show();
          subscriber.complete();
        },
      });
    });
}

function advance<Given>(last: Progress<Given>, event: StreamEvent<Given>): Progress<Given> {
  // After `switchMap`, the events of a new solve follow those of the last.
  const isNewSolve =
    last.result !== undefined || ("iteration" in event && event.iteration < last.iteration);
  const state: Progress<Given> = isNewSolve ? { iteration: 0 } : withoutInterior(last);
  switch (event.type) {
    case "interior": {
      const { iteration, interiorIteration, objective, infeasibility } = event;
      return {
        ...state,
        iteration,
        method: "interior",
        phase: undefined,
        interiorIteration,
        objective,
        infeasibility,
      };
    }
    case "phase": {
      const { iteration, phase, method } = event;
      return { ...state, iteration, phase, method };
    }
    case "pivot": {
      const { iteration, phase, objective, infeasibility } = event;
      return { ...state, iteration, phase, objective, infeasibility };
    }
    case "incumbent":
    case "bound": {
      const { iteration, bound, gap, nodes } = event;
      const found = event.type === "incumbent" ? { incumbent: event.objective } : {};
      return { ...state, iteration, ...found, bound, gap, nodes };
    }
    case "result": {
      const result: ResultOf<Problem> = event.result;
      const { iterations: iteration, method, bound, gap, nodes } = result;
      const objective = "objective" in result ? result.objective : undefined;
      const search = nodes === undefined ? {} : { incumbent: objective, bound, gap, nodes };
      return { iteration, method, objective, ...search, result: event.result };
    }
    default:
      return last;
  }
}

function withoutInterior<Given>(state: Progress<Given>): Progress<Given> {
  if (state.interiorIteration === undefined) return state;
  const rest = { ...state };
  delete rest.interiorIteration;
  return rest;
}
