/**
 * The linear program of a proof's node, held twice: by the engine, which suggests multipliers, and as exact premises,
 * by which those are judged. Nothing that the engine says is believed. Values are objectives turned to be minimised, without the offset.
 */
import { Halt } from "../exact/checkpoint";
import { roundLeaf, toLeaf } from "../exact/leaves";
import { Preamble } from "../exact/preamble";
import { Premises } from "../exact/premises";
import { ExactSolver } from "../exact/solve-from-basis";
import { startAt } from "../linear/exact-guide";
import { toNewRows, type Inequality } from "../model/editing/rows";
import { senseSign, type Model } from "../model/problem";
import { largestSize } from "../numeric/largest-size";
import type { Ratio } from "../rational/ratio";
import type { RatioVector } from "../rational/ratio-vector";
import { taskFor } from "../run/algorithm";
import type { LeafStep } from "../run/integer-proof";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { Engine, type ResolveStatus } from "../simplex/engine";

/** A leaf with the least objective that it proves, which is undefined if it refutes. */
export interface Evidence {
  leaf: LeafStep;
  least: Ratio | undefined;
}

export type ExactNode =
  | { status: "optimal"; evidence: Evidence; point: RatioVector }
  | { status: "infeasible"; evidence: Evidence }
  | { status: "unbounded"; ray: RatioVector };

export class ProofRelaxation {
  readonly premises: Premises;
  readonly preamble: Preamble;
  readonly engine: Engine;
  /** By column: the engine's bounds. The premises may know more. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By row of the engine: its number as a premise, and the size of its largest entry. */
  premiseOf: number[];
  sizes: number[];
  /** What the engine adds to a value. */
  private readonly offset: number;

  constructor(
    readonly model: Model,
    readonly settings: Settings,
    readonly monitor: Monitor,
  ) {
    this.premises = new Premises(model);
    this.preamble = new Preamble(this.premises);
    this.engine = new Engine(taskFor(model, settings, monitor));
    this.offset = senseSign(model) * model.offset;
    this.lower = model.columnLower.slice();
    this.upper = model.columnUpper.slice();
    this.premiseOf = [...model.rowLower.keys()];
    const sizes = (this.sizes = this.premiseOf.map(() => 0));
    model.matrix.index.forEach(
      (row, entry) => (sizes[row] = Math.max(sizes[row], Math.abs(model.matrix.value[entry]))),
    );
    sizes.forEach((size, row) => (sizes[row] = size || 1));
  }

  /** For the engine alone. */
  setBounds(column: number, lower: number, upper: number): void {
    this.engine.setColumnBounds(column, (this.lower[column] = lower), (this.upper[column] = upper));
  }

  /** Keeps these rows of the engine, which rise, and adds cuts that the preamble has. */
  changeRows(kept: number[], added: (Inequality & { premise: number })[]): void {
    // An `Inequality` is an upper bound, and a cut of a proof a lower one.
    const { matrix, rowLower, rowUpper } = toNewRows(added, this.lower.length);
    this.engine.changeRows(kept, { matrix, rowLower: rowUpper, rowUpper: rowLower.fill(Infinity) });
    this.premiseOf = [
      ...kept.map((row) => this.premiseOf[row]),
      ...added.map(({ premise }) => premise),
    ];
    this.sizes = [
      ...kept.map((row) => this.sizes[row]),
      ...added.map(({ value }) => largestSize(value) || 1),
    ];
  }

  /** @throws {Halt} */
  *solve(isFar = false): Resumable<BasicOutcome> {
    const outcome = yield* this.engine.solve("auto", isFar);
    if (outcome.status === "stopped") throw new Halt(outcome.reason);
    return outcome;
  }

  /** Dual pivots, until the value is above `cutoff` or after `mostPivots`. @throws {Halt} */
  *resolve(cutoff: number, mostPivots = Infinity): Resumable<ResolveStatus> {
    const status = yield* this.engine.resolve(cutoff + this.offset, mostPivots);
    if (status === "stopped") throw new Halt(this.monitor.stopReason() ?? "interrupted");
    return status;
  }

  /** That of the engine's basic solution. */
  value(): number {
    return this.engine.reachedValue() - this.offset;
  }

  /** What the engine's duals prove, if anything. */
  boundByDuals(): Evidence | undefined {
    const sign = senseSign(this.model);
    const leaf = roundLeaf(
      this.premises,
      "bound",
      this.premiseOf,
      this.engine.duals().map((dual) => sign * dual),
      this.sizes,
    );
    const least = this.premises.bound(this.premises.objective, leaf);
    return least && { leaf, least };
  }

  refuteBy(farkas: Float64Array): Evidence | undefined {
    const leaf = roundLeaf(this.premises, "refute", this.premiseOf, farkas, this.sizes);
    return this.premises.refutes(leaf) ? { leaf, least: undefined } : undefined;
  }

  /** Solves in fractions from the engine's basis, where it has ended with this `outcome`. @throws {Halt} */
  *solveExactly(outcome?: BasicOutcome): Resumable<ExactNode> {
    const { engine, premises, premiseOf, settings, monitor } = this;
    const model = {
      ...engine.currentModel(),
      cost: this.model.cost,
      columnLower: this.lower,
      columnUpper: this.upper,
    };
    const found = yield* new ExactSolver(
      model,
      startAt(model, settings, monitor, engine.basis(), outcome),
      monitor,
    ).solve();
    if (found.status === "stopped") throw new Halt(found.reason);
    if (found.status === "unbounded") return { status: "unbounded", ray: found.direction };
    const isOptimal = found.status === "optimal";
    const { numerators, denominator } = isOptimal ? found.reducedCosts : found.weights;
    const leaf = toLeaf(
      isOptimal ? "bound" : "refute",
      premiseOf,
      numerators.slice(model.cost.length),
      denominator,
    );
    if (!isOptimal) return { status: "infeasible", evidence: { leaf, least: undefined } };
    const least = premises.bound(premises.objective, leaf);
    if (!least) throw new Error("A fault in Pivotwise: exact duals prove no bound.");
    return { status: "optimal", evidence: { leaf, least }, point: found.point };
  }
}
