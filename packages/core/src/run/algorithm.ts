/** The interface that every method for linear programs meets. */
import type { Model } from "../model/problem";
import { referTo, type Reference } from "../model/reference";
import { leaseWorkspace, type Lease } from "./lease";
import type { Monitor } from "./monitor";
import type { Settings } from "./options";
import type { BasicOutcome, Outcome } from "./outcome";
import type { Resumable } from "./resumable";

export type Algorithm = (task: Task) => Resumable<Outcome>;

/** From a row or column of the model being solved to that of the user's model. */
export type Naming = (kind: Reference["kind"], index: number) => Reference;

export interface Task {
  /** Valid, with no bounds that cross. Integrality is ignored. */
  model: Model;
  /** Their `basis`, if any, is where to start. */
  settings: Settings;
  monitor: Monitor;
  naming: Naming;
  /** Set if `model` is the dual of the user's. Events then describe the complementary pivots. */
  isDualProblem?: boolean;
  /** Where memory comes from. */
  lease: (model: Model) => Lease;
  /** Whether an outcome would pass the check, for a method that can try harder if not. */
  passes?: (outcome: BasicOutcome) => boolean;
}

/** The task of solving the user's own model. */
export function taskFor(model: Model, settings: Settings, monitor: Monitor): Task {
  return { model, settings, monitor, naming: ownNaming(model), lease: leaseWorkspace };
}

export function ownNaming(model: Model): Naming {
  return (kind, index) => referTo(model, kind, index);
}

/** Names a variable of a numbering in which the rows follow the columns. */
export function nameVariable(naming: Naming, columnCount: number, variable: number): Reference {
  return variable < columnCount
    ? naming("column", variable)
    : naming("row", variable - columnCount);
}
