import type { NewConstraint } from "../model/editing/edits";
import { ModelError } from "../model/errors";
import { TO_CONSTRAINT } from "../run/lazy-constraints";
import { NONE } from "../sparse/none";
import { IN_MESSAGES, type Detail, type LinearForm, type Unknown } from "./linear-form";
import type { Owner } from "./owner";
import { Printed } from "./printed";
import type { Relation } from "./types";

/** lower <= form <= upper. */
export interface Bounded {
  readonly form: LinearForm;
  readonly lower: number;
  readonly upper: number;
}

/** Its form has no constant. */
export class Comparison extends Printed implements Bounded, Relation {
  constructor(
    readonly owner: Owner | undefined,
    readonly form: LinearForm,
    readonly lower: number,
    readonly upper: number,
  ) {
    super();
  }

  get kind(): "relation" {
    return "relation";
  }

  /** For `lazyConstraints`. */
  [TO_CONSTRAINT](): NewConstraint {
    const { form, lower: min, upper: max } = this;
    const terms = form.unknowns.map(({ name = "" }, place) => [name, form.factors[place]] as const);
    if (form.unknowns.every(({ index }) => index !== NONE)) return { terms, min, max };
    throw new ModelError(
      `A lazy constraint must be linear, but ${this.describe(IN_MESSAGES)} needs helpers.`,
    );
  }

  slackAt(valueOf: (unknown: Unknown) => number): number {
    return this.slackFor(this.form.valueAt(valueOf));
  }

  slackFor(activity: number): number {
    return Math.min(this.upper - activity, activity - this.lower);
  }

  describe(detail: Detail): string {
    return describeBounds(this.form.describe(detail), this.lower, this.upper);
  }
}

export function describeBounds(text: string, lower: number, upper: number): string {
  if (lower === upper) return `${text} = ${lower}`;
  if (upper === Infinity) return `${text} >= ${lower}`;
  return `${lower === -Infinity ? "" : `${lower} <= `}${text} <= ${upper}`;
}
