import { areSameBases, type Basis } from "../model/basis";
import type { Model } from "../model/problem";
import type { Deviations } from "../run/deviations";
import type { ExactConclusion } from "../run/exact-result";
import type { Monitor } from "../run/monitor";
import type { Resumable } from "../run/resumable";
import { Halt } from "./checkpoint";
import { ExactBasis } from "./exact-basis";
import { ExactSimplex, type ExactOutcome } from "./exact-simplex";
import { toIntegerForm, type IntegerForm } from "./integer-form";
import { PivotChoice } from "./pivot-choice";
import { toFractions } from "./to-fractions";

/** Where the exact method begins. It affects only the time taken, and the choice among proofs. */
export interface Start {
  /** Left out, the rows are basic. */
  basis?: Basis;
  /** The variable (a column, or the column count plus a row) to try first. */
  suspect?: number;
  alwaysBland?: boolean;
  /** Gives a better start, from a basis that has proved wrong. */
  refine?: (basis: Basis, deviations: Deviations) => Resumable<Start>;
}

/** A round of refinement costs about one exact pivot. Only up to this many rows are a few of those cheaper than laying out an engine. */
const FEW_ROWS = 50;
const FEW_PIVOTS = 5;
/** Each round gains at least seven digits, so these reach the end of what a double can tell. */
const MOST_REFINEMENTS = 40;

/** Solves a model whose bounds do not cross. */
export function* solveFromBasis(
  model: Model,
  start: Start,
  monitor: Monitor,
): Resumable<ExactConclusion<Model>> {
  const run = new ExactSolver(model, start, monitor);
  try {
    const outcome = yield* run.solve();
    return yield* toFractions(run.form, outcome, run.basis.toBasis(), monitor);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    return { status: "stopped", reason: error.reason, basis: run.basis.toBasis() };
  }
}

/** Refines the basis for as long as that changes it, and then pivots in fractions. */
export class ExactSolver {
  readonly form: IntegerForm;
  basis: ExactBasis;

  constructor(
    model: Model,
    private start: Start,
    private readonly monitor: Monitor,
  ) {
    this.form = toIntegerForm(model);
    this.basis = new ExactBasis(this.form, start.basis, monitor);
  }

  /** @throws {Halt} */
  *solve(): Resumable<ExactOutcome> {
    const { form, monitor } = this;
    const tried: Basis[] = [];
    for (let isStuck = false; ;) {
      const { alwaysBland = false, suspect } = this.start;
      const refine = isStuck || tried.length === MOST_REFINEMENTS ? undefined : this.start.refine;
      const simplex = new ExactSimplex(this.basis, new PivotChoice(alwaysBland, suspect), monitor);
      const allowance = form.model.rowLower.length <= FEW_ROWS ? FEW_PIVOTS : 0;
      const outcome = yield* simplex.run(refine ? allowance : Infinity);
      if (outcome !== "unfinished") return outcome;
      const from = this.basis.toBasis();
      tried.push(from);
      if (refine) this.start = yield* refine(from, yield* simplex.deviations());
      const { basis = from } = this.start;
      isStuck = tried.some((each) => areSameBases(each, basis));
      this.basis = new ExactBasis(form, basis, monitor);
    }
  }
}
