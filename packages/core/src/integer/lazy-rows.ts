/** Puts candidates to the user's `lazyConstraints`, and keeps the rows that they break. */
import { ROUNDING, shrink } from "../certificate/tolerances";
import { EDIT_KEYS } from "../model/editing/edits";
import { readBounds, requireBound } from "../model/editing/read-bounds";
import type { Inequality } from "../model/editing/rows";
import { ModelError } from "../model/errors";
import { objectiveAt } from "../model/evaluation";
import { LineFinder } from "../model/line-finder";
import { quote } from "../model/messages";
import type { Model } from "../model/problem";
import { describeUnknownKey } from "../model/records";
import { isHelper } from "../model/roles";
import { areEqual } from "../numeric/equal";
import { AwaitedAnswer, toPlainConstraints, type Candidate } from "../run/lazy-constraints";
import type { Monitor } from "../run/monitor";
import { tabulate } from "../run/named-tables";
import type { Resumable } from "../run/resumable";
import type { LazyRows } from "./conditions";

/** By the standard of the solver's own check. */
export function isBroken(
  { index, value, side }: Inequality,
  x: Float64Array,
  tolerance: number,
): boolean {
  let activity = 0;
  let size = 0;
  for (let entry = 0; entry < index.length; entry++) {
    const term = value[entry] * x[index[entry]];
    activity += term;
    size += Math.abs(term);
  }
  return activity - side > ROUNDING * size + shrink(tolerance, size);
}

export class UsersLazyRows implements LazyRows {
  private readonly rows: Inequality[] = [];
  private readonly columns: LineFinder;
  private lastAdmitted: Float64Array | undefined = undefined;

  constructor(
    private readonly model: Model,
    private readonly ask: (candidate: Candidate) => unknown,
    private readonly tolerance: number,
    private readonly monitor: Monitor,
  ) {
    this.columns = LineFinder.of(model, "column");
  }

  known(): readonly Inequality[] {
    return this.rows;
  }

  *admits(point: Float64Array): Resumable<boolean | undefined> {
    const { model, rows, monitor } = this;
    const x = point.slice(0, model.cost.length);
    const breaks = (row: Inequality) => isBroken(row, x, this.tolerance);
    if (this.lastAdmitted && areEqual(x, this.lastAdmitted)) return true;
    if (rows.some(breaks)) return false;
    if (monitor.stopReason()) return undefined;
    const variables = tabulate(model, "column", (column) => ({ value: x[column] }));
    const answer = this.ask({ x: x.slice(), objective: objectiveAt(model, x), variables });
    monitor.work += 20 * x.length;
    if (answer instanceof AwaitedAnswer) yield* monitor.waitUntil(() => !!answer.constraints);
    const constraints =
      answer instanceof AwaitedAnswer ? answer.constraints : toPlainConstraints(answer);
    if (!constraints) return undefined;
    const broken = constraints
      .flatMap((each) => this.toRows(each as Record<string, unknown>))
      .filter(breaks);
    for (const row of broken) rows.push(row);
    if (broken.length === 0) this.lastAdmitted = x;
    return broken.length === 0;
  }

  /** One for each finite side. */
  private toRows(constraint: Record<string, unknown>): Inequality[] {
    const { columns, model } = this;
    const { name, terms } = constraint;
    const subject =
      typeof name === "string" ? `lazy constraint ${quote(name)}` : "a lazy constraint";
    const unknownKey = describeUnknownKey(constraint, EDIT_KEYS.addConstraint);
    if (unknownKey) throw new ModelError(`In ${subject} there is an ${unknownKey}`);
    const entries = [...columns.readCoefficients(`The terms of ${subject}`, terms)].filter(
      ([, entry]) => entry !== 0,
    );
    const index = entries.map(([column]) => column);
    const helper = index.find((column) => isHelper(model, "column", column));
    if (helper !== undefined)
      throw new ModelError(
        `The terms of ${subject} cannot hold ${columns.describe(helper)}, a builder's helper.`,
      );
    requireBound(subject, constraint);
    const [lower, upper] = readBounds(subject, constraint, -Infinity, Infinity);
    return [
      { index, value: entries.map(([, entry]) => entry), side: upper },
      { index: [...index], value: entries.map(([, entry]) => -entry), side: 0 - lower },
    ].filter(({ side }) => side < Infinity);
  }
}
