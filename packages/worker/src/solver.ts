import type { Problem, Result, SessionResult, SolveOptions } from "@pivotwise/core";
import type { ExactOptions, ExactResult, ExactResultJson } from "@pivotwise/core/exact";
import {
  checkOptionKeys,
  EXACT_OPTION_KEYS,
  readBlob,
  refuseOption,
  SOLVE_OPTION_KEYS,
  toCount,
  toLimit,
  type Edited,
} from "@pivotwise/core/internal";
import { createAnalyses, type Analyses } from "./analyses";
import { LocalLane } from "./local-lane";
import { nodeBuiltin } from "./node-builtins";
import { Pool } from "./pool";
import { WorkerSession } from "./session";
import {
  isForeignBlob,
  toSubmission,
  type Call,
  type JobOptions,
  type ModelFile,
  type ProblemOf,
} from "./submission";
import { createDefaultWorker, type WorkerLike } from "./thread";
import { WorkerLane } from "./worker-lane";

export interface SolverOptions {
  /**
   * The most workers to run at once; each starts when a job needs it. With 0, jobs run in time slices
   * on the calling thread. Default: one a processor, up to 8.
   */
  workers?: number;
  /** Makes a worker that runs this package's worker script, in place of the built-in one. */
  createWorker?: () => WorkerLike | Promise<WorkerLike>;
  /** How long a new worker may take to answer. Default 10,000. */
  startTimeoutMs?: number;
}

export type WorkerSolveOptions = SolveOptions & JobOptions;

/** The result for a problem or a model file. */
export type ResultOf<Given> = Result<ProblemOf<Given>>;

/** A queue of jobs over a pool of workers. Bad input rejects a job's promise. */
export interface Solver extends Analyses {
  /** Core's `solve`, for a problem or a model file. The input is copied at the time of the call. */
  solve: <Given extends Problem | ModelFile>(
    problem: Given,
    options?: WorkerSolveOptions,
  ) => Promise<ResultOf<Given>>;
  /** Core's `solveExact`, in the same way. */
  solveExact: <Given extends Problem | ModelFile>(
    problem: Given,
    options?: ExactOptions & JobOptions,
  ) => Promise<ExactResult<ProblemOf<Given>>>;
  /** Core's `createSession`, with its solves in this pool. Starts no job, so bad input throws. */
  createSession: {
    <Given extends Problem>(
      problem: Given,
      options: SolveOptions & { relax: boolean },
    ): WorkerSession<Edited<Given>>;
    <Given extends Problem>(
      problem: Given,
      options?: SolveOptions,
    ): WorkerSession<Edited<Given>, SessionResult<Given>>;
  };
  /** Rejects all pending and later jobs, and resolves when the workers have ended. */
  dispose: () => Promise<void>;
}

const MOST_DEFAULT_WORKERS = 8;

/**
 * Makes a solver, which starts nothing until its first job. Idle workers keep no Node script alive.
 * @throws {OptionError} for a bad option.
 */
export function createSolver(options: SolverOptions = {}): Solver {
  checkOptionKeys(options, ["workers", "createWorker", "startTimeoutMs"]);
  const { workers = defaultWorkers(), createWorker = createDefaultWorker } = options;
  const { startTimeoutMs = 10_000 } = options;
  toLimit("startTimeoutMs", startTimeoutMs);
  if (typeof createWorker !== "function") refuseOption("createWorker", "a function", createWorker);
  const pool =
    toCount("workers", workers) === 0
      ? new Pool(1, () => new LocalLane())
      : new Pool(workers, () => new WorkerLane({ createWorker, startTimeoutMs }));
  const submit = async <Value>(call: Call): Promise<Value> => {
    const input = isForeignBlob(call.input) ? await readBlob(call.input) : call.input;
    return pool.submit(toSubmission({ ...call, input }, workers > 0)) as Promise<Value>;
  };
  return {
    solve: (input, options = {}) =>
      submit({ kind: "solve", optionKeys: SOLVE_OPTION_KEYS, input, options }),
    async solveExact<Given extends Problem | ModelFile>(input: Given, options = {}) {
      const call: Call = { kind: "solveExact", optionKeys: EXACT_OPTION_KEYS, input, options };
      const json = await submit<ExactResultJson<ProblemOf<Given>>>(call);
      const { exactResultFromJson } = await import("@pivotwise/core/exact");
      return exactResultFromJson(json);
    },
    ...createAnalyses(submit),
    createSession: (problem: Problem, options: SolveOptions = {}) =>
      new WorkerSession<never, never>(submit, problem, options),
    dispose: () => pool.dispose(),
  };
}

function defaultWorkers(): number {
  const host: { navigator?: Partial<Navigator> } = globalThis;
  const processors =
    host.navigator?.hardwareConcurrency ?? nodeBuiltin("node:os")?.availableParallelism();
  return Math.min(processors ?? 2, MOST_DEFAULT_WORKERS);
}

let shared: Solver | undefined;

/** The pool that the whole program shares. Each function below is its method of that name. */
function sharedSolver(): Solver {
  return (shared ??= createSolver());
}

export const solve: Solver["solve"] = (...given) => sharedSolver().solve(...given);
export const solveExact: Solver["solveExact"] = (...given) => sharedSolver().solveExact(...given);
export const createSession = ((problem: Problem, options?: SolveOptions) =>
  sharedSolver().createSession(problem, options)) as Solver["createSession"];
export const sensitivity: Solver["sensitivity"] = (...given) =>
  sharedSolver().sensitivity(...given);
export const findConflict: Solver["findConflict"] = (...given) =>
  sharedSolver().findConflict(...given);
export const findLoosening: Solver["findLoosening"] = (...given) =>
  sharedSolver().findLoosening(...given);
export const solveInOrder: Solver["solveInOrder"] = (...given) =>
  sharedSolver().solveInOrder(...given);
export const findSolutions: Solver["findSolutions"] = (...given) =>
  sharedSolver().findSolutions(...given);
