/** What the option `lazyConstraints` is given, and what it gives back. */
import { refuse } from "../model/check-values";
import type { NewConstraint } from "../model/editing/edits";
import { isRecord } from "../model/records";

/** A point that meets all that the search knows of, and would be its best so far. */
export interface Candidate {
  x: Float64Array;
  objective: number;
  /** Empty if the variables have no names. */
  variables: Record<string, { value: number }>;
}

/** In the form of a session's `addConstraint`, or a builder's relation. */
export type LazyConstraint = NewConstraint | { readonly kind: "relation" };

/** Nothing, or an empty list, accepts the candidate. So do constraints that it meets. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that a function may simply end
export type LazyAnswer = Iterable<LazyConstraint> | LazyConstraint | undefined | void;

/** The method by which a builder's relation gives itself as a `NewConstraint`. */
export const TO_CONSTRAINT = /* @__PURE__ */ Symbol.for("pivotwise.constraint");

/** An answer that is still on its way from another thread. */
export class AwaitedAnswer {
  constraints: unknown[] | undefined = undefined;
}

/** An answer as a list of plain data, which can cross to a worker. The search checks the rest. */
export function toPlainConstraints(answer: unknown): unknown[] {
  if (answer === undefined) return [];
  if (typeof answer !== "object" || answer === null || "then" in answer) {
    const hint =
      isRecord(answer) || answer instanceof Promise
        ? " (only pivotwise/worker takes a promise)"
        : "";
    return refuse(`What lazyConstraints returns${hint}`, "a list of constraints", answer);
  }
  const listed = Symbol.iterator in answer ? [...(answer as Iterable<unknown>)] : [answer];
  return listed.map((each) => {
    if (!isRecord(each))
      return refuse("Each lazy constraint", "a relation or an object with terms", each);
    if (TO_CONSTRAINT in each) return (each[TO_CONSTRAINT] as () => unknown)();
    const { terms } = each;
    const isPairs =
      typeof terms === "object" &&
      terms !== null &&
      Symbol.iterator in terms &&
      !ArrayBuffer.isView(terms);
    return isPairs ? { ...each, terms: [...(terms as Iterable<unknown>)] } : each;
  });
}
