/** Which sides of which helpers some rows need, with those that the sides' own rows need in turn. */
import type { Bounded } from "../comparison";
import { CEILING, FLOOR, Helper, type Definition, type Side } from "./helper";

export class Needs {
  /** In the order of first need. */
  readonly definitions = new Map<Definition, Helper>();
  private readonly sides = new Map<Helper, number>();

  /** @throws {ModelError} if a side lacks a big M. */
  add(row: Bounded): void {
    const waiting: [Bounded, Helper?][] = [[row]];
    for (const [{ form, lower, upper }, defined] of waiting) {
      form.unknowns.forEach((helper, place) => {
        if (!(helper instanceof Helper) || helper === defined) return;
        // An upper bound pushes a positive term down, and the helper's floor must stop it.
        const [down, up] = form.factors[place] > 0 ? [upper, lower] : [lower, upper];
        const pushes: Side[] = [];
        if (Number.isFinite(down)) pushes.push(FLOOR);
        if (Number.isFinite(up)) pushes.push(CEILING);
        for (const side of pushes) {
          for (const each of this.take(helper, side)) waiting.push([each, helper]);
        }
      });
    }
  }

  /** The rows that are new. */
  private take(helper: Helper, side: Side): readonly Bounded[] {
    const sides = this.sides.get(helper) ?? 0;
    if (sides & side) return [];
    this.sides.set(helper, sides | side);
    const definition = helper.definition(side);
    if (this.definitions.has(definition)) return [];
    this.definitions.set(definition, helper);
    return definition.rows;
  }
}
