export type { Analyses, QuietOptions } from "./analyses";
export type { SessionSolveOptions, WorkerSession } from "./session";
export {
  createSession,
  createSolver,
  findConflict,
  findLoosening,
  findSolutions,
  sensitivity,
  solve,
  solveExact,
  solveInOrder,
  type ResultOf,
  type Solver,
  type SolverOptions,
  type WorkerSolveOptions,
} from "./solver";
export type { JobOptions, ModelFile, ProblemOf } from "./submission";
export type { NodeWorker, WebWorker, WorkerLike } from "./thread";
export { WorkerError } from "./worker-error";
