export { verify, type Verification } from "../certificate/verify";
export { BasisStatus, type Basis } from "../model/basis";
export { ModelError, OptionError } from "../model/errors";
export type { Model, NamedProblem, Problem } from "../model/problem";
export type { PhaseEvent, PivotEvent } from "../run/events";
export type { LinearResult } from "../run/result";
export { solve, steps, type LinearOptions } from "./solve-by-engine";
