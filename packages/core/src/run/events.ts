import type { Reference } from "../model/reference";
import type { SearchStatistics } from "./integer-result";
import type { Method } from "./options";
import type { RefactorEvent, Snapshot } from "./textbook-types";

/** Phase 1 looks for a feasible basis (dual feasible, in the dual method); phase 2 optimises. */
export type Phase = 1 | 2;

/** A phase begins. A solve can return to a phase, or change method to clean up. With `"interior"` it is crossover. */
export interface PhaseEvent {
  type: "phase";
  phase: Phase;
  method: Method;
  /** The pivots made so far. */
  iteration: number;
  /** From the textbook methods, when `snapshots` is set: the state before the phase's first pivot. */
  snapshot?: Snapshot;
}

/** One simplex iteration. A variable that moves to its other bound both enters and leaves. */
export interface PivotEvent {
  type: "pivot";
  /** 1, 2, ... `result.iterations`, none missing. */
  iteration: number;
  phase: Phase;
  entering: Reference;
  leaving: Reference;
  /** How far the entering variable moved, in the user's units. */
  step: number;
  /** True if the pivot made no progress: a zero primal step or, in the dual method, dual step. */
  degenerate: boolean;
  /** At the new basic solution, feasible or not, in the user's units and sense. */
  objective: number;
  /** The sum of that solution's bound violations. */
  infeasibility: number;
  /** From the textbook methods, when `snapshots` is set. */
  snapshot?: Snapshot;
}

/** One iteration of the interior-point method. Its point is no vertex, and as a rule not feasible until near the end. */
export interface InteriorEvent {
  type: "interior";
  /** 1, 2, ... from each start of the method. */
  interiorIteration: number;
  /** The pivots made so far. */
  iteration: number;
  /** In the user's units and sense. The two meet at an optimum; until then neither is a proved bound. */
  objective: number;
  dualObjective: number;
  /** The sum of the point's violations. */
  infeasibility: number;
  /** About how far apart the two objectives are, as a share of their size. The method ends below 1e-8. */
  gap: number;
}

/** Branch and cut has found a better solution, and checked it on the user's model. */
export interface IncumbentEvent extends SearchStatistics {
  type: "incumbent";
  objective: number;
  x: Float64Array;
  /** The pivots made so far. */
  iteration: number;
}

/** Branch and cut has proved a better bound. */
export interface BoundEvent extends SearchStatistics {
  type: "bound";
  /** The pivots made so far. */
  iteration: number;
}

export type SolveEvent =
  PhaseEvent | PivotEvent | InteriorEvent | RefactorEvent | IncumbentEvent | BoundEvent;
