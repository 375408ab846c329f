export { checkPoint, type PointCheck } from "../analysis/check-point";
export { findConflict } from "../analysis/conflict";
export type { Conflict, ConflictMembers } from "../analysis/conflict-finding";
export { findSolutions, type Solutions, type SolutionsOptions } from "../analysis/find-solutions";
export { fixIntegers } from "../analysis/fix-integers";
export {
  findLoosening,
  type BoundChange,
  type Loosening,
  type LooseningOptions,
} from "../analysis/loosening";
export { solveInOrder, type Objective, type OrderedResult } from "../analysis/objectives";
export type { AnalysisOptions } from "../analysis/options";
export type { Ranges } from "../analysis/ranging";
export {
  sensitivity,
  type BoundRanges,
  type Range,
  type Sensitivity,
  type Uniqueness,
  type VariableRanges,
} from "../analysis/sensitivity";
export type { Staged } from "../analysis/staged";
export { verify, type Verification } from "../certificate/verify";
export { fromColumnwise } from "../io/json/columnwise";
export type { ColumnwiseModel, Selection, Table } from "../io/json/columnwise-types";
export type { ReadLimits } from "../io/limits";
export { loadModel, type ModelSource } from "../io/load-model";
export type { ModelFormat, ReadOptions } from "../io/options";
export { readModel, type ModelData } from "../io/read-model";
export { writeModel, type WriteOptions } from "../io/write-model";
export { resultFromJson, resultToJson, type ResultJson } from "../run/result-json";
export type { Stage } from "../linear/stages";
export { BasisStatus, type Basis } from "../model/basis";
export type {
  Bounds,
  Coefficients,
  Edit,
  Key,
  NewConstraint,
  NewVariable,
} from "../model/editing/edits";
export { ModelError, OptionError, ParseError } from "../model/errors";
export type {
  Constraint,
  ConstraintName,
  Indicator,
  Model,
  NamedModel,
  NamedProblem,
  OrderedSet,
  Problem,
  Sense,
  Terms,
  Variable,
  VariableName,
  VariableSet,
} from "../model/problem";
export type { Point } from "../model/point";
export type { Reference } from "../model/reference";
export { toModel } from "../model/to-model";
export type { FileWarning, WarningOptions } from "../model/warnings";
export { createProblem } from "../modelling/create-problem";
export { sum } from "../modelling/expression";
export { atLeast, atMost, between, equals } from "../modelling/relations";
export type {
  Breakpoint,
  ConstraintHandle,
  ConstraintOptions,
  ConstraintRecord,
  Expression,
  Family,
  FamilyOptions,
  IndexKeys,
  IndexSet,
  Operand,
  ProblemBuilder,
  Readable,
  Readout,
  Relation,
  VariableHandle,
  VariableRecord,
} from "../modelling/types";
export type { Run } from "../run/driver";
export type {
  BoundEvent,
  IncumbentEvent,
  InteriorEvent,
  Phase,
  PhaseEvent,
  PivotEvent,
  SolveEvent,
} from "../run/events";
export type {
  IntegerResult,
  IntegerSolution,
  Result,
  SearchStatistics,
  StartReport,
} from "../run/integer-result";
export type { Candidate, LazyAnswer, LazyConstraint } from "../run/lazy-constraints";
export type {
  Method,
  PresolveRule,
  SearchTechnique,
  SolveOptions,
  Tolerances,
} from "../run/options";
export type {
  ByName,
  ConstraintResult,
  ConstraintValue,
  ImpreciseResult,
  InfeasibleResult,
  OptimalResult,
  LinearResult,
  Statistics,
  StoppedResult,
  StopReason,
  UnboundedResult,
  VariableResult,
  VariableValue,
  Violation,
} from "../run/result";
export type {
  PivotCandidate,
  PivotRule,
  PivotRuleFunction,
  RefactorEvent,
  Snapshot,
  StandardColumn,
} from "../run/textbook-types";
export type { Edited, ModelEditor, SessionResult } from "../session/model-editor";
export { createSession, type Session } from "../session/session";
export type { SparseMatrix } from "../sparse/matrix";
export { solve, startSolve, steps, type SolveRun } from "./solve";
