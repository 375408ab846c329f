/**
 * The debugging solution. It follows a known optimum through a solve, and throws at the first reduction,
 * cut, fixing or pruning that would lose it, even if the solve would have found as good a one.
 */
import { solve, type Model } from "@pivotwise/core";
import type { Box, DebugSolution } from "../internals";
import { ensure } from "./ensure";

/** A point may miss a row, a bound or a cut by this share of the terms. */
const ROUNDING = 1e-9;
/** Values closer than this share are the same. */
const SAME_VALUE = 1e-7;

export class KnownOptimum implements DebugSolution {
  private readonly best: number;
  /** By column of the user's model: the optimum as the reductions have changed it. */
  private readonly followed: number[];
  /** The same in the model last checked, with its value and that model's integer columns. */
  private point: number[] = [];
  private value = Infinity;
  private integers: number[] = [];
  /** A value of a reduced model is only as good as the constants that presolve has moved to its offset. */
  private rounding = 0;
  /** The model last checked, and the user's number of each of its columns. */
  private model: Model;
  private places: number[] = [];
  /** False once the cutoff has come down to the optimum, so that a step may rightly lose it. */
  private isWanted = true;

  /** `unit` is the size below which objectives need not be told apart. */
  constructor(
    private readonly original: Model,
    private readonly optimum: readonly number[],
    private readonly unit: number,
  ) {
    this.model = original;
    this.best = valueAt(original, optimum);
    this.followed = [...optimum];
  }

  checkModel(step: string, model: Model, columns?: Int32Array, offsetSize = 0): void {
    if (!this.isWanted) return;
    this.rounding = 1e-14 * (offsetSize + Math.abs(model.offset));
    if (!columns) this.followed.splice(0, Infinity, ...this.optimum);
    const wereWhole = new Set(this.integers.map((column) => this.places[column]));
    this.model = model;
    this.places = [...(columns ?? model.cost.keys())];
    this.integers = [...model.cost.keys()].filter((column) => model.integer?.[column]);
    this.moveTo(this.places.map((column) => this.followed[column]));
    const isWhole = () => this.integers.every((column) => Number.isInteger(this.point[column]));
    if (isWhole() && meetsBounds(model, this.point) && !this.exceeds(this.value, this.best)) return;

    // A rule may move continuous columns to another optimum, but must leave one with the same integers.
    const isKept = (column: number) =>
      this.original.integer?.[this.places[column]] ||
      (model.integer?.[column] && wereWhole.has(this.places[column]));
    const fixed = (bounds: Float64Array, nearer: (one: number, other: number) => number) =>
      bounds.map((bound, column) => (isKept(column) ? nearer(bound, this.point[column]) : bound));
    const columnLower = fixed(model.columnLower, Math.max);
    const columnUpper = fixed(model.columnUpper, Math.min);
    const { sense, offset, cost, rowLower, rowUpper, matrix } = model;
    const held = { sense, offset, cost, columnLower, columnUpper, rowLower, rowUpper, matrix };
    const rest = solve(held, { presolve: false });
    ensure(rest.status !== "infeasible", `${step} loses the known optimum`);
    // Where far bounds are left out, the model can be unbounded. No node is searched then.
    if (rest.status !== "optimal") return;
    const tidy = (value: number, column: number) =>
      model.integer?.[column] && Math.abs(value - Math.round(value)) < 1e-6
        ? Math.round(value)
        : value;
    this.moveTo([...rest.x].map(tidy));
    const fault = `${step} raises the known optimum from ${this.best} to ${this.value}`;
    ensure(!this.exceeds(this.value, this.best), fault);
    ensure(isWhole(), `${step} takes a column for whole that the known optimum needs fractional`);
  }

  substitute(column: number, origin: number, step: number): void {
    this.followed[column] = (this.followed[column] - origin) / step;
    const isKept = !this.isWanted || Number.isInteger(this.followed[column]);
    ensure(isKept, `a step of ${step} from ${origin} misses the known optimum`);
  }

  moveToGreatestTwin(permutations: readonly Map<number, number>[], order: readonly number[]): void {
    for (let hasMoved = this.isWanted; hasMoved;) {
      hasMoved = false;
      for (const permutation of permutations) {
        const { point, model } = this;
        const twin = point.map((_, column) => point[permutation.get(column) ?? column]);
        const isAsGood = meetsBounds(model, twin, ROUNDING) || !meetsBounds(model, point);
        const fault = "a symmetry turns the known optimum into a point that is none";
        ensure(isAsGood && !this.exceeds(valueAt(model, twin), this.value), fault);
        const first = order.find((column) => twin[column] !== point[column]);
        if (first === undefined || twin[first] < point[first]) continue;
        this.moveTo(twin);
        hasMoved = true;
      }
    }
  }

  checkCut(step: string, cut: { index: number[]; value: number[]; side: number }): void {
    if (!this.isWanted) return;
    const terms = cut.index.map((column, place) => cut.value[place] * this.point[column]);
    const excess = total(terms) - cut.side;
    const size = total(terms.map(Math.abs)) + Math.abs(cut.side);
    ensure(
      !(excess > ROUNDING * (1 + size)),
      `one of the ${step} loses the known optimum, by ${excess}`,
    );
  }

  checkFixing(step: string, box: Box, column: number, least: number, most: number): void {
    const value = this.point[column];
    const slack = this.integers.includes(column) ? 0 : ROUNDING * Math.abs(value);
    if (value >= least - slack && value <= most + slack) return;
    const fault = `${step} moves a column to [${least}, ${most}], off its optimal ${value}`;
    ensure(!this.holdsOptimum(box), fault);
  }

  checkNogood(facts: readonly { column: number; sign: number; least: number }[]): void {
    const isMet = facts.every(({ column, sign, least }) => sign * this.point[column] >= least);
    ensure(!(isMet && this.isWanted), "a nogood forbids the known optimum");
  }

  checkBound(step: string, bound: number, box?: Box): void {
    const value = box ? this.value : this.best;
    const isWrong = this.exceeds(bound, value) && (!box || this.holdsOptimum(box));
    ensure(!isWrong, `${step} gives a bound of ${bound} where the known optimum has ${value}`);
  }

  checkCutoff(cutoff: number, bound: number): void {
    const isLost = this.exceeds(bound, this.best) && this.exceeds(this.best, cutoff);
    ensure(!isLost, `the cutoff ${cutoff} is below the known optimum, ${this.best}`);
    this.isWanted &&= this.exceeds(cutoff, this.best);
  }

  private moveTo(point: number[]): void {
    this.point = point;
    this.value = valueAt(this.model, point);
    this.places.forEach((column, place) => (this.followed[column] = point[place]));
  }

  private holdsOptimum(box: Box): boolean {
    const { point } = this;
    const isInside = (column: number) =>
      box.lower(column) <= point[column] && point[column] <= box.upper(column);
    return this.isWanted && this.integers.every(isInside);
  }

  private exceeds(value: number, other: number): boolean {
    return value > other + SAME_VALUE * Math.max(this.unit, Math.abs(other)) + this.rounding;
  }
}

function total(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum + term, 0);
}

function valueAt({ sense, cost, offset }: Model, point: readonly number[]): number {
  const objective = total(point.map((value, column) => value * cost[column])) + offset;
  return sense === "minimize" ? objective : -objective;
}

function meetsBounds(model: Model, point: readonly number[], share = 1e-14): boolean {
  const { start, index, value } = model.matrix;
  const activity = new Float64Array(model.rowLower.length);
  const size = activity.slice();
  point.forEach((factor, column) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      activity[index[entry]] += value[entry] * factor;
      size[index[entry]] += Math.abs(value[entry] * factor);
    }
  });
  const isWithin = (lower: number, upper: number, at: number, terms: number) =>
    lower - share * terms <= at && at <= upper + share * terms;
  return (
    point.every((at, column) =>
      isWithin(model.columnLower[column], model.columnUpper[column], at, Math.abs(at)),
    ) &&
    activity.every((at, row) => isWithin(model.rowLower[row], model.rowUpper[row], at, size[row]))
  );
}
