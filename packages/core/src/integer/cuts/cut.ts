/** A cut, and the checks that keep it numerically safe. */
import type { Inequality } from "../../model/editing/rows";
import { largestSize } from "../../numeric/largest-size";
import { NONE } from "../../sparse/none";
import type { CutSource } from "./cut-source";
import { CANCELLED, LEAST_EFFICACY, ROUNDING } from "./tolerances";

/** Its largest entry is near 1. */
export interface Cut extends Inequality {
  norm: number;
  /** The distance by which it cuts off the point. */
  efficacy: number;
  /** How long it has been of no use, in the pool or in the relaxation. */
  age: number;
  /** NONE until it first enters the relaxation. */
  number: number;
}

/**
 * Each cut that is found, and after each stretch of work the number of entries visited, so that the
 * round can pause or end there.
 */
export type Findings = Generator<Cut | number | undefined, void, undefined>;

export type Separator = (source: CutSource) => Findings;

/** An entry below this share of the largest is moved into the side, or the cut is refused. */
const LEAST_ENTRY_SHARE = 1e-5;
/** A cut with no entry above this is all rounding. */
const LEAST_LARGEST_ENTRY = 1e-9;
/** The side is eased by this share of the terms' sizes, far more than their rounding errors. */
const EASING = 1e-10;

/** A sparse vector being summed. */
export class Accumulator {
  readonly value: Float64Array;
  /** The most by which each entry may be off, from rounding or from being taken for zero. */
  private readonly error: Float64Array;
  readonly index: number[] = [];
  private readonly isListed: Uint8Array;

  constructor(size: number) {
    this.value = new Float64Array(size);
    this.error = new Float64Array(size);
    this.isListed = new Uint8Array(size);
  }

  add(place: number, amount: number): void {
    if (this.isListed[place] === 0) {
      this.isListed[place] = 1;
      this.index.push(place);
    }
    const sum = this.value[place] + amount;
    const dropped = Math.abs(sum) < CANCELLED * Math.abs(amount) ? sum : 0;
    this.value[place] = sum - dropped;
    this.error[place] += ROUNDING * (Math.abs(amount) + Math.abs(sum)) + Math.abs(dropped);
  }

  /**
   * The most by which the errors can change the vector's product with the variables: each times its
   * variable's range. Towards a missing bound, the variable is taken to stay near its value.
   */
  doubt({ lower, upper, value }: CutSource): number {
    let doubt = 0;
    for (const place of this.index) {
      const least = lower[place] > -Infinity ? lower[place] : value[place];
      const most = upper[place] < Infinity ? upper[place] : value[place];
      doubt += this.error[place] * Math.max(Math.abs(least), Math.abs(most));
    }
    return doubt;
  }

  /** Adds `factor` times a variable, written in columns. */
  addVariable({ model, cuts, meter }: CutSource, variable: number, factor: number): void {
    const { start, index, value } = model.byRow;
    const row = variable - model.cost.length;
    if (row < 0) {
      this.add(variable, factor);
    } else if (row < model.rowLower.length) {
      for (let entry = start[row]; entry < start[row + 1]; entry++)
        this.add(index[entry], factor * value[entry]);
      meter.work += start[row + 1] - start[row];
    } else {
      const cut = cuts[row - model.rowLower.length];
      for (let entry = 0; entry < cut.index.length; entry++)
        this.add(cut.index[entry], factor * cut.value[entry]);
      meter.work += cut.index.length;
    }
  }

  /** Adds `factor` times (a row − its activity), which is 0 at every point. */
  addEquation(source: CutSource, row: number, factor: number): void {
    const activity = source.model.cost.length + row;
    this.addVariable(source, activity, factor);
    this.add(activity, -factor);
  }

  clear(): void {
    for (const place of this.index)
      this.value[place] = this.error[place] = this.isListed[place] = 0;
    this.index.length = 0;
  }
}

/** The cut terms·x <= side, on columns only. Undefined if it is unsafe or cuts off too little. */
export function finishCut(
  source: CutSource,
  terms: Accumulator,
  givenSide: number,
): Cut | undefined {
  const { lower, upper, value: point } = source;
  source.meter.work += 10 * terms.index.length + 50;
  let largest = 0;
  for (const column of terms.index) {
    if (lower[column] < upper[column]) largest = Math.max(largest, Math.abs(terms.value[column]));
  }
  if (!(largest > LEAST_LARGEST_ENTRY)) return undefined;
  const scale = 2 ** -Math.round(Math.log2(largest));
  const side = scale * (givenSide + terms.doubt(source));
  const cut: Cut = { index: [], value: [], side, norm: 0, efficacy: 0, age: 0, number: NONE };
  let activity = 0;
  let size = Math.abs(cut.side);
  for (const column of terms.index) {
    const entry = scale * terms.value[column];
    if (entry === 0) continue;
    if (Math.abs(entry) < LEAST_ENTRY_SHARE || lower[column] === upper[column]) {
      const least = entry * (entry > 0 ? lower[column] : upper[column]);
      cut.side -= least;
      size += Math.abs(least);
      continue;
    }
    cut.index.push(column);
    cut.value.push(entry);
    cut.norm += entry * entry;
    activity += entry * point[column];
    size += Math.abs(entry * point[column]);
  }
  cut.norm = Math.sqrt(cut.norm);
  cut.side += EASING * size;
  cut.efficacy = (activity - cut.side) / cut.norm;
  return cut.efficacy > LEAST_EFFICACY ? cut : undefined;
}

/** The same for an inequality. It overwrites `terms`. */
export function finishInequality(
  source: CutSource,
  terms: Accumulator,
  { index, value, side }: Inequality,
): Cut | undefined {
  terms.clear();
  index.forEach((column, place) => {
    terms.add(column, value[place]);
  });
  return finishCut(source, terms, side);
}

/** A row that must hold exactly, so it is only scaled. It keeps its `index`, by which it can be known again. */
export function toCut({ index, value, side }: Inequality): Cut {
  const scale = 2 ** -Math.round(Math.log2(largestSize(value) || 1));
  const scaled = value.map((entry) => scale * entry);
  const norm = Math.sqrt(scaled.reduce((total, entry) => total + entry * entry, 0)) || 1;
  return { index, value: scaled, side: scale * side, norm, efficacy: 0, age: 0, number: NONE };
}
