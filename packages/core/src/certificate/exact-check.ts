/**
 * The proofs of `verify` in rational arithmetic, with no tolerance. Each vector is put over one
 * denominator, so the check is sums and products of integers.
 */
import { senseSign, type Model } from "../model/problem";
import { isRecord } from "../model/records";
import type { Reference } from "../model/reference";
import { forEachOwnName } from "../model/roles";
import { signOf } from "../rational/integers";
import { numberToRatio, ratioToNumber, readRatio, type Ratio } from "../rational/ratio";
import {
  dotPlus,
  entryOf,
  numbersToRatioVector,
  toRatioVector,
  type RatioVector,
} from "../rational/ratio-vector";
import type { Violation } from "../run/result";
import type { Findings } from "./findings";
import { checkCrossedBound } from "./infeasibility";

type Kind = Reference["kind"];
/** A vector over the columns and one over the rows. */
type Pair = Record<Kind, RatioVector>;

const KINDS = ["column", "row"] as const;
const ZERO = numberToRatio(0);

export class ExactCheck {
  private readonly entries: RatioVector;
  private readonly cost: RatioVector;

  constructor(
    private readonly model: Model,
    private readonly claim: Record<string, unknown>,
    private readonly findings: Findings,
    /** If given, these columns must be whole, and the duals are for the model in which they are fixed. */
    private readonly integer?: Uint8Array,
  ) {
    this.entries = numbersToRatioVector(model.matrix.value);
    this.cost = numbersToRatioVector(model.cost);
  }

  /** Complementary slackness: each nonzero multiplier has its value on the bound that its sign picks. */
  checkOptimum(): void {
    const point = this.checkPoint();
    const y = this.read("y", "row");
    if (!point || !y) return;
    const prices = this.multiply(y, "column");
    const numerators = prices.numerators.map((price, column) => {
      const cost = this.cost.numerators[column];
      return cost * prices.denominator - price * this.cost.denominator;
    });
    const reducedCosts = { numerators, denominator: prices.denominator * this.cost.denominator };
    this.forEach({ column: reducedCosts, row: y }, (kind, index, multiplier) => {
      if (multiplier.numerator === 0n || (kind === "column" && this.integer?.[index])) return;
      const bound = this.bound(kind, index, -senseSign(this.model) * signOf(multiplier.numerator));
      if (bound) {
        const fault = "has a nonzero multiplier but is off that bound";
        this.requireZero(minus(entryOf(point[kind], index), bound), "gap", kind, index, fault);
      } else {
        this.requireZero(multiplier, "dual", kind, index, "has a multiplier of the wrong sign");
      }
    });
    this.checkObjective(point);
    this.checkReported("column", "reducedCosts", "reducedCost", (at) => entryOf(reducedCosts, at));
    this.checkReported("row", "y", "dual", (row) => entryOf(y, row));
  }

  /** A feasible point with its objective, and no more. */
  checkSolution(): void {
    const point = this.checkPoint();
    if (point) this.checkObjective(point);
  }

  private checkObjective(point: Pair): void {
    const objective = dotPlus(numberToRatio(this.model.offset), this.cost, point.column);
    const error = errorOf(this.claim.objective, objective);
    if (error > 0) this.findings.add("reported", "the objective is not that at x", error);
  }

  /** Returns the infeasibility that the proof shows, if it holds. */
  checkInfeasible(): Ratio | undefined {
    const { crossedBound, infeasibility } = this.claim;
    const proved = crossedBound === undefined ? this.checkFarkas() : this.checkCrossedBound();
    const error = proved && infeasibility !== undefined ? errorOf(infeasibility, proved) : 0;
    if (error > 0)
      this.findings.add("reported", "the infeasibility is not that of the proof", error);
    return proved;
  }

  /** farkas·r − (Aᵀfarkas)·x is zero at every point, so its least value over the bounds may not be positive. */
  private checkFarkas(): Ratio | undefined {
    const farkas = this.read("farkas", "row");
    if (!farkas) return undefined;
    const { numerators, denominator } = this.multiply(farkas, "column");
    const weights = {
      column: { numerators: numerators.map((numerator) => -numerator), denominator },
      row: farkas,
    };
    const bounds: Record<Kind, Ratio[]> = { column: [], row: [] };
    this.forEach(weights, (kind, index, weight) => {
      const bound = this.bound(kind, index, -signOf(weight.numerator));
      if (!bound) this.requireZero(weight, "farkas", kind, index, "has weight on a missing bound");
      bounds[kind].push(bound ?? ZERO);
    });
    const least = KINDS.reduce(
      (sum, kind) => dotPlus(sum, weights[kind], toRatioVector(bounds[kind])),
      ZERO,
    );
    if (least.numerator <= 0n) {
      this.findings.add("farkas", "the combined row is no contradiction", sizeOf(least));
      return undefined;
    }
    const sizes = farkas.numerators.map((weight) => (weight < 0n ? -weight : weight));
    const largest = sizes.reduce((most, size) => (size > most ? size : most));
    return {
      numerator: least.numerator * farkas.denominator,
      denominator: least.denominator * largest,
    };
  }

  private checkCrossedBound(): Ratio | undefined {
    const { crossedBound } = this.claim;
    if (checkCrossedBound(this.model, crossedBound, this.findings) === undefined) return undefined;
    const { kind, index } = crossedBound as Reference;
    return minus(this.bound(kind, index, -1) ?? ZERO, this.bound(kind, index, 1) ?? ZERO);
  }

  checkUnbounded(): void {
    this.checkPoint();
    const ray = this.read("ray", "column");
    if (!ray) return;
    this.forEach({ column: ray, row: this.multiply(ray, "row") }, (kind, index, rate) => {
      if (!this.bound(kind, index, signOf(rate.numerator))) return;
      this.requireZero(rate, "ray", kind, index, "runs into a bound along the ray");
    });
    const slope = dotPlus(ZERO, this.cost, ray);
    if (signOf(slope.numerator) !== -senseSign(this.model)) {
      this.findings.add("ray", "the ray does not improve the objective", sizeOf(slope));
    }
  }

  /** Checks that x is feasible and that the figures which follow from it are right. */
  private checkPoint(): Pair | undefined {
    const x = this.read("x", "column");
    if (!x) return undefined;
    const point = { column: x, row: this.multiply(x, "row") };
    const slacks: (Ratio | undefined)[] = [];
    this.forEach(point, (kind, index, value) => {
      const [lower, upper] = [this.bound(kind, index, -1), this.bound(kind, index, 1)];
      const [below, above] = [lower && minus(value, lower), upper && minus(upper, value)];
      const slack = !below || (above && minus(above, below).numerator < 0n) ? above : below;
      if (slack && slack.numerator < 0n) {
        this.findings.addAt("primal", kind, index, "is outside its bounds", sizeOf(slack));
      }
      if (kind === "row") slacks.push(slack);
      else if (this.integer?.[index])
        this.requireZero(
          { ...value, numerator: value.numerator % value.denominator },
          "integer",
          kind,
          index,
          "is not whole",
        );
    });
    this.checkReported("column", "x", "value", (column) => entryOf(x, column));
    this.checkReported("row", "activities", "activity", (row) => entryOf(point.row, row));
    this.checkReported("row", undefined, "slack", (row) => slacks[row]);
    return point;
  }

  /** Compares a derived vector and its field in the tables by name, where the claim has them. */
  private checkReported(
    kind: Kind,
    vectorName: string | undefined,
    field: string,
    truth: (index: number) => Ratio | undefined,
  ): void {
    const compare = (reported: unknown, index: number, place: string) => {
      const error = errorOf(reported, truth(index));
      if (error > 0) this.findings.addAt("reported", kind, index, `is wrong in ${place}`, error);
    };
    if (vectorName && this.claim[vectorName] !== undefined) {
      this.readEach(vectorName, kind)?.forEach((entry, index) => {
        compare(entry, index, vectorName);
      });
    }
    const table = kind === "column" ? this.claim.variables : this.claim.constraints;
    if (!isRecord(table)) return;
    forEachOwnName(this.model, kind, (name, index) => {
      const entry = table[name];
      compare(isRecord(entry) ? entry[field] : null, index, field);
    });
  }

  private read(field: string, kind: Kind): RatioVector | undefined {
    const ratios = this.readEach(field, kind);
    return ratios && toRatioVector(ratios);
  }

  private readEach(field: string, kind: Kind): Ratio[] | undefined {
    const given = this.claim[field];
    const length = this.count(kind);
    const isList = Array.isArray(given) || given instanceof Float64Array;
    const ratios = isList && given.length === length ? Array.from(given, readRatio) : undefined;
    if (ratios?.every((ratio) => ratio !== undefined)) return ratios;
    this.findings.add("shape", `${field} must hold one fraction a ${kind}, ${length} in all`);
    return undefined;
  }

  /** A·vector for the rows, or Aᵀ·vector for the columns. */
  private multiply({ numerators, denominator }: RatioVector, kind: Kind): RatioVector {
    const { start, index } = this.model.matrix;
    const sums = new Array<bigint>(this.count(kind)).fill(0n);
    for (let column = 0; column < this.model.cost.length; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const coefficient = this.entries.numerators[entry];
        if (kind === "row") sums[index[entry]] += coefficient * numerators[column];
        else sums[column] += coefficient * numerators[index[entry]];
      }
    }
    return { numerators: sums, denominator: denominator * this.entries.denominator };
  }

  private count(kind: Kind): number {
    return (kind === "column" ? this.model.cost : this.model.rowLower).length;
  }

  /** The upper bound for a positive `side`, else the lower; undefined if it is missing. */
  private bound(kind: Kind, index: number, side: number): Ratio | undefined {
    const { columnLower, columnUpper, rowLower, rowUpper } = this.model;
    const [lower, upper] = kind === "column" ? [columnLower, columnUpper] : [rowLower, rowUpper];
    return readRatio(side > 0 ? upper[index] : lower[index]);
  }

  private forEach(pair: Pair, visit: (kind: Kind, index: number, value: Ratio) => void): void {
    for (const kind of KINDS) {
      for (let index = 0; index < this.count(kind); index++) {
        visit(kind, index, entryOf(pair[kind], index));
      }
    }
  }

  private requireZero(
    value: Ratio,
    check: Violation["check"],
    kind: Kind,
    index: number,
    fault: string,
  ): void {
    if (value.numerator !== 0n) this.findings.addAt(check, kind, index, fault, sizeOf(value));
  }
}

function minus(first: Ratio, second: Ratio): Ratio {
  return {
    numerator: first.numerator * second.denominator - second.numerator * first.denominator,
    denominator: first.denominator * second.denominator,
  };
}

/** |value| as a double that is zero only if the value is. */
function sizeOf(value: Ratio): number {
  return value.numerator === 0n ? 0 : Math.abs(ratioToNumber(value)) || Number.MIN_VALUE;
}

/** How far a reported figure is from the truth. Where there is no true figure, none may be reported. */
function errorOf(reported: unknown, truth: Ratio | undefined): number {
  if (!truth) return reported === undefined ? 0 : Infinity;
  const ratio = readRatio(reported);
  return ratio ? sizeOf(minus(ratio, truth)) : Infinity;
}
