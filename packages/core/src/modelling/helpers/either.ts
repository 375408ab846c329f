/**
 * Relation k may be broken by Mₖ offₖ, with offₖ binary. The helper is n − 1 − Σ offₖ: 0 if one relation is
 * switched on, and −1 if none is. So "either" is the ordinary row "helper >= 0", and may be soft or conditional too.
 */
import { RESTS_ON_BOUNDS } from "../../model/roles";
import { IN_MESSAGES, LinearForm, type Detail } from "../linear-form";
import type { Owner } from "../owner";
import { Comparison } from "../comparison";
import { bigM, excessesOf } from "./big-m";
import { binary, Helper, type Definition, type HelperRow } from "./helper";

class Disjunction extends Helper {
  constructor(private readonly relations: readonly Comparison[]) {
    super("either", -1, 0);
    this.operands = relations.map(({ form }) => form);
  }

  /** The best slack of any relation, which has the helper's sign and makes the row's slack that number. */
  override evaluate(activities: number[]): number {
    return this.relations.reduce(
      (most, relation, place) => Math.max(most, relation.slackFor(activities[place])),
      -Infinity,
    );
  }

  override describe(detail: Detail): string {
    if (detail.depth === 0) return super.describe(detail);
    const inner = { ...detail, depth: detail.depth - 1 };
    const texts = this.relations.slice(0, detail.terms).map((each) => each.describe(inner));
    if (this.relations.length > texts.length) texts.push("…");
    return texts.join(" or ");
  }

  /** Only its ceiling is ever asked for. */
  protected override define(): Definition {
    const rows: HelperRow[] = [];
    const restsOn: LinearForm[] = [];
    const offs = this.relations.map((relation) => {
      const off = binary("off");
      for (const excess of excessesOf(relation)) {
        if (!excess) continue;
        const most = bigM(excess, () => `In either, ${relation.describe(IN_MESSAGES)}`);
        const form = LinearForm.of(0, [excess, 1], [off, -Math.max(most, 0)]);
        rows.push({ form, lower: -Infinity, upper: 0, role: RESTS_ON_BOUNDS });
        restsOn.push(excess);
      }
      return off;
    });
    const form = LinearForm.of(0, [this, 1]);
    for (const off of offs) form.add(off, 1);
    rows.push({ form, lower: offs.length - 1, upper: offs.length - 1 });
    return { rows, restsOn };
  }
}

export class Either extends Comparison {
  constructor(owner: Owner, relations: readonly Comparison[]) {
    super(owner, LinearForm.of(0, [new Disjunction(relations), 1]), 0, Infinity);
  }

  override describe(detail: Detail): string {
    return this.form.describe(detail);
  }
}
