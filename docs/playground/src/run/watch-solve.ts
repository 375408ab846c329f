/** One solve, from the text to the analysis of its answer, as a stream of states for the page. */
import type { Conflict, NamedModel, PivotCandidate, Result } from "pivotwise";
import type { Sensitivity, SolveOptions, Verification } from "pivotwise";
import { progress, solve$, type Command, type Progress } from "pivotwise/reactive";
import { createSolver } from "pivotwise/worker";
import { catchError, concat, concatMap, defer, EMPTY, finalize, from, last, map, of } from "rxjs";
import { scan, startWith, switchMap, takeWhile, tap, type Observable } from "rxjs";
import { inspector, type Source } from "../model/source";
import { chooseApproach } from "./approach";
import type { Settings } from "./settings";
import { Trace } from "./trace";

/** The solve waits for the user to choose a pivot. */
export interface Turn {
  /** The entering columns so far. */
  picks: number[];
  candidates: readonly PivotCandidate[];
}

export interface RunState {
  trace: Trace;
  model?: NamedModel;
  isSearch?: boolean;
  progress?: Progress<NamedModel>;
  turn?: Turn;
  verification?: Verification;
  sensitivity?: Sensitivity;
  conflict?: Conflict;
  error?: string;
}

interface Inputs {
  control: Observable<Command>;
  picks: Observable<number[]>;
  stopOn: Observable<void>;
}

type Update = Partial<RunState>;

const REDRAW_MS = 80;
const solver = createSolver({ workers: 1 });

/** Unsubscribing stops whatever is running. A failure is the last state, never an error. */
export function watchSolve(
  source: Source,
  settings: Settings,
  inputs: Inputs,
): Observable<RunState> {
  return defer(source.read).pipe(
    concatMap(({ model, findings }): Observable<Update> => {
      if (!model) return of({ error: findings.at(-1)?.message });
      const { options, isSearch, rule } = chooseApproach(settings, model);
      return (rule === "byHand" ? solveByHand : solveByRule)(model, options, inputs).pipe(
        concatMap((update) => {
          const result = update.progress?.result;
          return concat(of(update), result ? examine(model, result) : EMPTY);
        }),
        startWith({ model, isSearch }),
      );
    }),
    catchError((error: unknown) =>
      of({ error: error instanceof Error ? error.message : String(error) }),
    ),
    scan((state: RunState, update) => ({ ...state, ...update }), { trace: new Trace() }),
  );
}

function solveByRule(
  model: NamedModel,
  options: SolveOptions,
  { control, stopOn }: Inputs,
): Observable<Update> {
  const trace = new Trace();
  return solve$(model, { ...options, solver, control, stopOn }).pipe(
    tap(trace.record.bind(trace)),
    progress<NamedModel>(REDRAW_MS),
    map((state) => ({ trace, progress: state })),
  );
}

function solveByHand(model: NamedModel, options: SolveOptions, inputs: Inputs): Observable<Update> {
  return inputs.picks.pipe(
    startWith([]),
    switchMap(async (picks) => ({ picks, ...(await inspector.replay(model, options, picks)) })),
    concatMap(({ picks, events, candidates }) => {
      const trace = new Trace();
      return from(events).pipe(
        tap(trace.record.bind(trace)),
        progress<NamedModel>(),
        last(),
        map((state) => ({ trace, progress: state, turn: candidates && { picks, candidates } })),
      );
    }),
    takeWhile(({ turn }) => turn !== undefined, true),
  );
}

function examine(model: NamedModel, result: Result): Observable<Update> {
  if (result.status === "stopped" || result.status === "imprecise") return EMPTY;
  const controller = new AbortController();
  return concat(
    defer(async () => ({ verification: await inspector.verify(model, result) })),
    defer(() => analyse(model, result, controller.signal)),
  ).pipe(
    finalize(() => {
      controller.abort();
    }),
  );
}

/** Ranges need a linear program. A conflict needs one that is infeasible even when relaxed. */
async function analyse(model: NamedModel, result: Result, signal: AbortSignal): Promise<Update> {
  const options = { relax: true, signal };
  if (result.status === "optimal" && result.nodes === undefined) {
    return { sensitivity: await solver.sensitivity(model, result, options) };
  }
  if (result.status === "infeasible" && (result.farkas ?? result.crossedBound)) {
    return { conflict: await solver.findConflict(model, options) };
  }
  return {};
}
