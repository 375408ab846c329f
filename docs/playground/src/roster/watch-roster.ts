/** From the planner's pins to a stream of ever better rosters. */
import { findConflict } from "pivotwise/worker";
import { solve$ } from "pivotwise/reactive";
import { catchError, concat, concatMap, defer, EMPTY, finalize, of, scan, startWith } from "rxjs";
import { switchMap, tap, type Observable } from "rxjs";
import { buildModel, type Roster, type RosterModel } from "./model";
import type { Pin } from "./ward";

export interface RosterState {
  status: "searching" | "optimal" | "stopped" | "infeasible" | "failed";
  /** The latest one, which may be from before the pins changed. */
  roster?: Roster;
  /** The penalty points of each roster that was found for these pins. */
  scores: number[];
  /** No roster has fewer points. */
  bound: number;
  /** Why there is no roster. */
  reasons: string[];
}

type Update = Partial<RosterState> & { x?: Float64Array };

const TIME_LIMIT_MS = 10_000;
export const FRESH: RosterState = { status: "searching", scores: [], bound: 0, reasons: [] };

/** New pins stop the search that is out of date. The next starts from the last roster, which the solver repairs. */
export function watchRoster(pins: Observable<readonly Pin[]>): Observable<RosterState> {
  let initial: Float64Array | undefined;
  return pins.pipe(
    switchMap((pinned) => search(buildModel(pinned), initial)),
    tap(({ x }) => (initial = x ?? initial)),
    scan((state: RosterState, update) => ({ ...state, ...update }), FRESH),
  );
}

function search(model: RosterModel, initial: Float64Array | undefined): Observable<Update> {
  let scores: number[] = [];
  return solve$(model.plan, { initial, timeLimitMs: TIME_LIMIT_MS }).pipe(
    concatMap((event): Observable<Update> => {
      if (event.type === "incumbent") {
        scores = [...scores, event.objective];
        return of({ roster: model.read(event), x: event.x, scores, bound: event.bound });
      }
      if (event.type === "bound") return of({ bound: event.bound });
      if (event.type !== "result") return EMPTY;
      const { status, bound } = event.result;
      if (status === "infeasible") return concat(of({ status }), explain(model));
      return of({ status: status === "optimal" ? status : "stopped", bound } as const);
    }),
    catchError((error: unknown) => of<Update>({ status: "failed", reasons: [String(error)] })),
    startWith(FRESH),
  );
}

function explain({ plan, rules }: RosterModel): Observable<Update> {
  const controller = new AbortController();
  return defer(async () => {
    const options = { signal: controller.signal, timeLimitMs: TIME_LIMIT_MS };
    const { status, names } = await findConflict(plan, options);
    const rows = status === "infeasible" ? (names?.rows ?? []) : [];
    return { reasons: rows.flatMap((name) => rules.get(name) ?? []) };
  }).pipe(
    finalize(() => {
      controller.abort();
    }),
  );
}
