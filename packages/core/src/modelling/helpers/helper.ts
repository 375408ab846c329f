/**
 * A *helper* is a column that the builder adds. One that stands for a function, such as `abs`, has two *sides*, each a
 * set of rows: the floor keeps it at or above the function, and the ceiling at or below. A model gets only the
 * sides towards which it could gain, so a convex use needs no binaries.
 */
import { NONE } from "../../sparse/none";
import type { Detail, LinearForm, Unknown } from "../linear-form";
import type { Bounded } from "../comparison";

export const FLOOR = 1;
export const CEILING = 2;
export type Side = typeof FLOOR | typeof CEILING;

export interface HelperRow extends Bounded {
  /** Its `Role`, beyond being a helper. */
  readonly role?: number;
}

export interface Definition {
  readonly rows: readonly HelperRow[];
  /** The rows are right only while none of these can get higher than it now can. */
  readonly restsOn: readonly LinearForm[];
}

export const NO_DEFINITION: Definition = { rows: [], restsOn: [] };

/** By itself, a plain column with the bounds `lower` and `upper`. */
export class Helper implements Unknown {
  readonly index = NONE;
  place = 0;
  lowest: number;
  highest: number;
  /** The forms that its true value is a function of. */
  operands: readonly LinearForm[] = [];
  private readonly definitions: (Definition | undefined)[] = [];

  constructor(
    readonly noun: string,
    readonly lower: number,
    readonly upper: number,
    readonly integer = false,
  ) {
    this.lowest = lower;
    this.highest = upper;
  }

  /** @throws {ModelError} if that side needs a bound that a variable lacks. */
  definition(side: Side): Definition {
    return (this.definitions[side] ??= this.define?.(side) ?? NO_DEFINITION);
  }

  /** The forms whose highest values limit `sign` × this helper. */
  limitedBy?(sign: number): readonly LinearForm[];

  /** Its true value, from those of its operands. */
  evaluate?(operands: number[]): number;

  protected define?(side: Side): Definition;

  describe(detail: Detail): string {
    if (detail.depth === 0) return `${this.noun}(…)`;
    const inner = { ...detail, depth: detail.depth - 1 };
    const texts = this.shown()
      .slice(0, detail.terms)
      .map((form) => form.describe(inner));
    if (this.shown().length > texts.length) texts.push("…");
    return `${this.noun}(${texts.join(", ")})`;
  }

  protected shown(): readonly LinearForm[] {
    return this.operands;
  }
}

export function binary(noun: string): Helper {
  return new Helper(noun, 0, 1, true);
}
