/** A big M is the highest value of a form, worked out from the bounds of its variables. */
import { ModelError } from "../../model/errors";
import { quote } from "../../model/messages";
import { IN_MESSAGES, LinearForm, type Unknown } from "../linear-form";
import type { Bounded } from "../comparison";
import { Helper } from "./helper";

/** From here on a number stands for "no bound", and as an entry would drown all others in its row. */
const LARGEST_M = 1e15;

/** @throws {ModelError} naming the variable whose bound is missing. `user` says what needs it. */
export function bigM(form: LinearForm, user: () => string): number {
  const highest = form.highest();
  if (highest < LARGEST_M) return highest;
  const blamed = findFarthest(form);
  const cure = blamed
    ? `give variable ${quote(blamed.unknown.describe(IN_MESSAGES))} a ${blamed.cure}`
    : "use a larger unit";
  throw new ModelError(`${user()} needs a big M below 1e15, which comes from bounds: ${cure}.`);
}

/** For each finite side, the form that says by how much it is broken. */
export function excessesOf({ form, lower, upper }: Bounded): [LinearForm?, LinearForm?] {
  return [
    lower > -Infinity ? LinearForm.of(lower, [form, -1]) : undefined,
    upper < Infinity ? LinearForm.of(-upper, [form, 1]) : undefined,
  ];
}

/** Follows the term that reaches highest down to a user's variable. */
function findFarthest(start: LinearForm): { unknown: Unknown; cure: string } | undefined {
  for (let forms: readonly LinearForm[] = [start]; ;) {
    let farthest: { unknown: Unknown; sign: number; reach: number } | undefined;
    for (const form of forms) {
      for (const [place, unknown] of form.unknowns.entries()) {
        const reach = form.reachOf(place, 1);
        if (farthest && reach <= farthest.reach) continue;
        farthest = { unknown, sign: Math.sign(form.factors[place]), reach };
      }
    }
    if (!farthest) return undefined;
    const { unknown, sign, reach } = farthest;
    if (!(unknown instanceof Helper))
      return {
        unknown,
        cure: `${reach < Infinity ? "nearer" : "finite"} ${sign > 0 ? "max" : "min"}`,
      };
    forms = unknown.limitedBy?.(sign) ?? [];
  }
}
