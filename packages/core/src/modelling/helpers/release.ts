/**
 * What lets a row go while its gate g is 0: lower <= form − release <= upper, with
 * −M₁ (1 − g) <= release <= M₂ (1 − g). The row keeps its own bounds, which a loosening can then speak of.
 */
import { RESTS_ON_BOUNDS } from "../../model/roles";
import { IN_MESSAGES, LinearForm } from "../linear-form";
import type { Comparison } from "../comparison";
import { bigM, excessesOf } from "./big-m";
import { Helper, type Definition } from "./helper";

export class Release extends Helper {
  private readonly tie: Definition;

  /** @throws {ModelError} if the relation can be broken without limit. */
  constructor(relation: Comparison, gate: LinearForm) {
    const excesses = excessesOf(relation);
    const user = () => `With onlyIf, unlike indicator, ${relation.describe(IN_MESSAGES)}`;
    const [below, above] = excesses.map((excess) => (excess ? Math.max(bigM(excess, user), 0) : 0));
    super("release", 0 - below, above);
    // A row with one side loses nothing by the whole release, and presolve takes an equation out.
    const room = excesses.includes(undefined) ? 0 : Infinity;
    const rows = [-below, above]
      .filter((most) => most !== 0)
      .map((most) => ({
        form: LinearForm.of(-most, [this, 1], [gate, most]),
        lower: most > 0 ? 0 - room : 0,
        upper: most > 0 ? 0 : room,
        role: RESTS_ON_BOUNDS,
      }));
    const restsOn = [...excesses, gate, gate.negated()].filter((form) => form !== undefined);
    this.tie = { rows, restsOn };
  }

  protected override define(): Definition {
    return this.tie;
  }
}
