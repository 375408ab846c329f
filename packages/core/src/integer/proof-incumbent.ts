/** The best solution that is known to be feasible in fractions, and what a node must prove to be closed by it. */
import { Halt } from "../exact/checkpoint";
import type { Premises } from "../exact/premises";
import { solveFromBasis } from "../exact/solve-from-basis";
import { findStart } from "../linear/exact-guide";
import { findCrossedBound } from "../model/preconditions";
import { senseSign, type Model } from "../model/problem";
import type { Fraction } from "../rational/fraction";
import { compareRatios, ratioToNumber, type Ratio } from "../rational/ratio";
import type { ExactConclusion } from "../run/exact-result";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";

/** A value in floating point is taken to be off by up to this share. */
const NOISE = 1e-9;

export type ExactSolution = Extract<ExactConclusion<Model>, { status: "optimal" }>;

export class ProofIncumbent {
  solution: ExactSolution | undefined = undefined;
  /** Its objective, turned to be minimised and without the offset. */
  value: Fraction | undefined = undefined;
  /** In floating point: a node with a value above the first is likely to be closed, and one above the second clearly is. */
  cutoff = Infinity;
  clearCutoff = Infinity;
  private readonly tried = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
    private readonly premises: Premises,
  ) {}

  /** `least` is undefined for a refutation. */
  isClosedBy(least: Ratio | undefined): boolean {
    return !least || (this.value !== undefined && compareRatios(least, this.value) >= 0);
  }

  /** Fixes the integer columns at the nearest whole numbers, and solves for the rest. True if that is a better solution. @throws {Halt} */
  *offer(x: ArrayLike<number>, monitor: Monitor): Resumable<boolean> {
    const { model, premises } = this;
    const isInteger = (column: number) => model.integer?.[column] === 1;
    const fixed = {
      ...model,
      columnLower: model.columnLower.map((lower, column) =>
        isInteger(column) ? Math.max(lower, Math.round(x[column]) + 0) : lower,
      ),
      columnUpper: model.columnUpper.map((upper, column) =>
        isInteger(column) ? Math.min(upper, Math.round(x[column]) + 0) : upper,
      ),
    };
    const key = fixed.columnLower.filter((_, column) => isInteger(column)).join();
    if (this.tried.has(key) || findCrossedBound(fixed)) return false;
    const found = yield* solveFromBasis(
      fixed,
      yield* findStart(fixed, this.settings, monitor),
      monitor,
    );
    if (found.status === "stopped") throw new Halt(found.reason);
    this.tried.add(key);
    if (found.status !== "optimal") return false;
    const value = found.objective.subtract(model.offset).multiply(senseSign(model));
    if (this.value && value.compare(this.value) >= 0) return false;
    [this.solution, this.value] = [found, value];
    const step = ratioToNumber({ numerator: premises.objective.step, denominator: premises.unit });
    const noise = NOISE * Math.max(Math.abs(Number(value)), step);
    // With a step, a node must pass the next value below, on which many lie exactly.
    this.cutoff = Number(value) + (step > 2 * noise ? noise - step : -noise);
    this.clearCutoff = this.cutoff + 2 * noise;
    return true;
  }
}
