/**
 * Complemented mixed-integer rounding (Marchand and Wolsey 2001). An equation is rewritten in variables
 * that are 0 at their nearest bound, whole ones z and continuous ones s. With f the fraction of b / δ,
 *
 *     Σ a z + Σ c s = b   gives   Σ (⌊a/δ⌋ + max(0, frac(a/δ) − f) / (1 − f)) z + Σ min(0, c/δ) / (1 − f) s <= ⌊b/δ⌋.
 *
 * The equation is always summed from the model's own rows, so an error in the factors can weaken a
 * cut but not make it wrong. The rounding errors of that sum are added to b / δ before it is rounded.
 */
import { distanceToWhole } from "../../numeric/whole-numbers";
import { Accumulator, finishCut, type Cut } from "./cut";
import type { CutSource } from "./cut-source";
import { LEAST_EFFICACY, LEAST_FRACTION, LONGEST_EQUATION, ON_BOUND, ROUNDING } from "./tolerances";
import type { VariableBound } from "./variable-bounds";

const MOST_DIVISORS = 10;
/** Each try of a variable's other bound reads the whole equation. */
const MOST_COMPLEMENTS = 20;
const LEAST_DIVISOR = 1e-6;
/** Another divisor must raise the efficacy by this factor. */
const LEAST_IMPROVEMENT = 1.0001;
/** Divisors, or distances from bounds, that are this close are the same. */
const TIE = 1e-9;
/** Beyond these, b, b / δ and a complemented variable's range leave f too few digits. */
const LARGEST_SIDE = 1e9;
const LARGEST_QUOTIENT = 1e7;
const WIDEST_RANGE = 1e6;
/** Keeps the efficacy of a cut without entries finite. */
const LEAST_SQUARED_NORM = 1e-9;

/** coefficient × shifted, where shifted = direction × (the variable − its bound) is 0 or more. */
interface Term {
  variable: number;
  coefficient: number;
  direction: number;
  bound: number;
  variableBound: VariableBound | undefined;
  shifted: number;
}

export class MixedIntegerRounding {
  private readonly sum: Accumulator;
  private whole: Term[] = [];
  private continuous: Term[] = [];
  private side = 0;
  /** The most by which the equation may be off. */
  private doubt = 0;

  constructor(private readonly source: CutSource) {
    this.sum = new Accumulator(source.value.length);
  }

  /** Takes equation·variables = 0. False if it is too long, or a variable has no bound to measure from. */
  load(equation: Accumulator, usesVariableBounds: boolean): boolean {
    const { sum, source } = this;
    if (equation.index.length > LONGEST_EQUATION) return false;
    this.whole = [];
    this.continuous = [];
    this.side = 0;
    this.doubt = equation.doubt(source);
    sum.clear();
    for (const variable of equation.index) {
      const entry = equation.value[variable];
      if (entry === 0) continue;
      if (source.lower[variable] === source.upper[variable])
        this.moveToSide(entry * source.lower[variable]);
      else if (source.isWhole[variable] === 1) sum.add(variable, entry);
      else this.continuous.push(this.shift(variable, entry, usesVariableBounds));
    }
    for (const variable of sum.index) {
      if (sum.value[variable] !== 0)
        this.whole.push(this.shift(variable, sum.value[variable], false));
    }
    this.doubt += sum.doubt(source);
    return Math.abs(this.side) < LARGEST_SIDE;
  }

  /** The best cut among the divisors that the whole variables inside their bounds suggest, of either sign. */
  bestCut(): Cut | undefined {
    const sizes: number[] = [];
    for (const { coefficient, shifted } of this.whole) {
      const size = Math.abs(coefficient);
      const isNew = sizes.every((other) => Math.abs(other - size) > TIE * size);
      if (shifted > ON_BOUND && size > LEAST_DIVISOR && isNew && sizes.push(size) === MOST_DIVISORS)
        break;
    }
    if (!this.whole.some(({ shifted }) => distanceToWhole(shifted) > LEAST_EFFICACY))
      return undefined;
    let best = 0;
    let bestEfficacy = LEAST_EFFICACY;
    const consider = (divisor: number) => {
      const efficacy = this.efficacyOf(divisor);
      if (efficacy <= bestEfficacy) return false;
      best = divisor;
      bestEfficacy = LEAST_IMPROVEMENT * efficacy;
      return true;
    };
    for (const size of sizes) {
      consider(size);
      consider(-size);
    }
    if (best === 0) return undefined;
    for (const divisor of [best / 2, best / 4, best / 8]) consider(divisor);
    const inside = this.whole.filter(({ shifted }) => shifted > ON_BOUND);
    for (const term of inside.slice(0, MOST_COMPLEMENTS)) {
      if (this.complement(term) && !consider(best)) this.complement(term);
    }
    return this.cutWith(best);
  }

  /** With a divisor of 1 on a row of the tableau, this is Gomory's mixed-integer cut. */
  cutWith(divisor: number): Cut | undefined {
    const { sum, source } = this;
    const fraction = this.fractionOf(divisor);
    if (fraction === 0) return undefined;
    let side = Math.floor(this.quotient(divisor));
    sum.clear();
    const unshift = ({ variable, direction, bound, variableBound }: Term, coefficient: number) => {
      if (coefficient === 0) return;
      const entry = direction * coefficient;
      side += entry * bound + ROUNDING * (Math.abs(entry * bound) + Math.abs(side));
      if (variableBound) sum.add(variableBound.column, -entry * variableBound.slope);
      sum.addVariable(source, variable, entry);
    };
    for (const term of this.whole) unshift(term, roundWhole(term.coefficient / divisor, fraction));
    for (const term of this.continuous)
      unshift(term, Math.min(0, term.coefficient / divisor) / (1 - fraction));
    return finishCut(source, sum, side);
  }

  private shift(variable: number, entry: number, usesVariableBounds: boolean): Term {
    const { value, lower, upper, variableBounds, model } = this.source;
    const mayHaveOne = usesVariableBounds && variable < model.cost.length;
    const below = mayHaveOne ? variableBounds.lower[variable] : undefined;
    const above = mayHaveOne ? variableBounds.upper[variable] : undefined;
    const fromLower = value[variable] - lower[variable];
    const fromUpper = upper[variable] - value[variable];
    const fromBelow = Math.min(fromLower, below?.distance ?? Infinity);
    const fromAbove = Math.min(fromUpper, above?.distance ?? Infinity);
    const isTie = Math.abs(fromBelow - fromAbove) < TIE;
    const direction = (isTie ? entry > 0 : fromBelow < fromAbove) ? 1 : -1;
    const distance = direction > 0 ? fromBelow : fromAbove;
    const candidate = direction > 0 ? below : above;
    const variableBound = candidate && candidate.distance <= distance + TIE ? candidate : undefined;
    const bound = variableBound?.constant ?? (direction > 0 ? lower : upper)[variable];
    this.moveToSide(entry * bound);
    if (variableBound) this.sum.add(variableBound.column, entry * variableBound.slope);
    return {
      variable,
      coefficient: direction * entry,
      direction,
      bound,
      variableBound,
      shifted: Math.max(0, distance),
    };
  }

  /** Measures a whole variable from its other bound. False if it has none. */
  private complement(term: Term): boolean {
    const { lower, upper } = this.source;
    const range = upper[term.variable] - lower[term.variable];
    if (!(range < WIDEST_RANGE)) return false;
    this.moveToSide(term.coefficient * range);
    term.bound += term.direction * range;
    term.coefficient = -term.coefficient;
    term.direction = -term.direction;
    term.shifted = range - term.shifted;
    return true;
  }

  private moveToSide(term: number): void {
    if (term === 0) return;
    this.side -= term;
    this.doubt += ROUNDING * (Math.abs(term) + Math.abs(this.side));
  }

  /** The most that side / divisor can be. */
  private quotient(divisor: number): number {
    return this.side / divisor + this.doubt / Math.abs(divisor);
  }

  /** The fraction of side / divisor, or 0 where it is not safe to round. */
  private fractionOf(divisor: number): number {
    const side = this.quotient(divisor);
    return distanceToWhole(side) > LEAST_FRACTION && Math.abs(side) < LARGEST_QUOTIENT
      ? side - Math.floor(side)
      : 0;
  }

  /** Measured in the shifted variables, which is cheap and close enough to choose by. */
  private efficacyOf(divisor: number): number {
    const fraction = this.fractionOf(divisor);
    if (fraction === 0) return 0;
    let violation = -Math.floor(this.quotient(divisor));
    let squaredNorm = LEAST_SQUARED_NORM;
    for (const { coefficient, shifted } of this.whole) {
      const rounded = roundWhole(coefficient / divisor, fraction);
      violation += rounded * shifted;
      squaredNorm += rounded * rounded;
    }
    for (const { coefficient, shifted } of this.continuous) {
      const rounded = Math.min(0, coefficient / divisor) / (1 - fraction);
      violation += rounded * shifted;
      squaredNorm += rounded * rounded;
    }
    return violation / Math.sqrt(squaredNorm);
  }
}

/**
 * ⌊entry⌋ + max(0, frac(entry) − fraction) / (1 − fraction). It is measured from the nearest whole number, since
 * an entry of −1e-12, on a variable that ranges to 1e12, would lose its digits in a fraction near 1.
 */
export function roundWhole(entry: number, fraction: number): number {
  const nearest = Math.round(entry);
  const rest = entry - nearest;
  const rise = rest < 0 ? Math.max(rest, fraction - 1) : Math.max(0, rest - fraction);
  return nearest + rise / (1 - fraction);
}
