/** A second check of integer proofs, written plainly from their description: by recursion, one fraction at a time, on dense rows. */
import type { Model } from "@pivotwise/core";
import {
  Fraction,
  type ExactResult,
  type LeafStep,
  type ProofStep,
  type ProofSum,
} from "@pivotwise/core/exact";
import { costsOf, senseSign, type Bounds, type Lp } from "../lp";

const ZERO = new Fraction(0n);

interface Range {
  lower?: Fraction;
  upper?: Fraction;
}
type Row = Range & { terms: Fraction[] };

interface Goal {
  terms: Fraction[];
  least: Fraction;
}

/** The point, if there is one, is a solution, and the tree proves the bound or the infeasibility. */
export function isIntegerProof(lp: Lp, result: ExactResult<Model>): boolean {
  const sign = senseSign(lp);
  const costs = costsOf(lp).map((cost) => Fraction.from(cost));
  const rows = lp.rows.map((row): Row => ({
    ...toRange(row),
    terms: row.terms.map((each) => Fraction.from(each)),
  }));
  const ranges = lp.columns.map(toRange);
  if (result.status !== "infeasible" && result.x) {
    const { x } = result;
    const isWhole = lp.columns.every(
      ({ integer }, column) => !integer || x[column].denominator === 1n,
    );
    const isFeasible =
      ranges.every((range, column) => holds(range, x[column])) &&
      rows.every((row) => holds(row, inner(row.terms, x)));
    if (!isWhole || !isFeasible) return false;
    if (result.status === "unbounded") return true;
    if (
      inner(costs, x)
        .add(lp.offset)
        .compare(result.objective ?? ZERO) !== 0
    )
      return false;
  }
  if (result.status === "optimal" && result.bound?.compare(result.objective) !== 0) return false;
  const least =
    result.status === "infeasible" ? undefined : result.bound?.subtract(lp.offset).multiply(sign);
  const steps = [...(result.proof?.steps ?? [])].reverse();
  const goal = least && { terms: costs.map((cost) => cost.multiply(sign)), least };
  return proves(lp, steps, rows, ranges, goal) && steps.length === 0;
}

/** Takes one subtree off the end of `steps`. */
function proves(
  lp: Lp,
  steps: ProofStep[],
  rows: Row[],
  ranges: Range[],
  goal: Goal | undefined,
): boolean {
  const step = steps.pop();
  if (!step) return false;
  const isWhole = (terms: Fraction[]) =>
    terms.every((each, column) => each.numerator === 0n || lp.columns[column].integer);
  const given = (row: Row) => proves(lp, steps, [...rows, row], narrowed(ranges, row), goal);
  if (step.type === "cut") {
    const [terms, least] = [denseOf(lp, step), Fraction.from(step.atLeast)];
    return proves(lp, steps, rows, ranges, { terms, least }) && given({ terms, lower: least });
  }
  if (step.type === "split") {
    const [terms, upper, lower] = [
      denseOf(lp, step),
      Fraction.from(step.atMost),
      Fraction.from(step.atLeast),
    ];
    const isCovering = upper.add(isWhole(terms) ? 1 : 0).compare(lower) >= 0;
    return (
      isCovering && upper.denominator === 1n && given({ terms, upper }) && given({ terms, lower })
    );
  }
  if (step.type === "refute")
    return (
      leastOf(
        ranges.map(() => ZERO),
        step,
        rows,
        ranges,
      )?.compare(0) === 1
    );
  const least = goal && leastOf(goal.terms, step, rows, ranges);
  if (!least) return false;
  const divisor = isWhole(goal.terms) ? goal.terms.reduce(commonDivisor, ZERO) : ZERO;
  if (divisor.numerator === 0n) return least.compare(goal.least) >= 0;
  return (
    floorOf(least.divide(divisor).multiply(-1))
      .multiply(divisor)
      .multiply(-1)
      .compare(goal.least) >= 0
  );
}

function leastOf(
  terms: Fraction[],
  leaf: LeafStep,
  rows: Row[],
  ranges: Range[],
): Fraction | undefined {
  const used = leaf.rows.map((row) => rows[row]);
  const y = leaf.multipliers.map((each) => Fraction.from(each).divide(leaf.denominator));
  const rest = terms.map((each, column) =>
    each.subtract(
      inner(
        used.map((row) => row.terms[column]),
        y,
      ),
    ),
  );
  const weights = [...y, ...rest];
  const ends = [...used, ...ranges].map(
    ({ lower, upper }, place) => [upper, ZERO, lower][weights[place].compare(0) + 1],
  );
  return ends.every((end) => end !== undefined) ? inner(ends, weights) : undefined;
}

function narrowed(ranges: Range[], { terms, lower, upper }: Row): Range[] {
  const columns = [...terms.keys()].filter((column) => terms[column].numerator !== 0n);
  if (columns.length !== 1) return ranges;
  const [column] = columns;
  const [first, second] = [lower, upper].map((end) => end?.divide(terms[column]));
  const [least, most] = terms[column].compare(0) > 0 ? [first, second] : [second, first];
  const old = ranges[column];
  const range = {
    lower: least && (!old.lower || least.compare(old.lower) > 0) ? least : old.lower,
    upper: most && (!old.upper || most.compare(old.upper) < 0) ? most : old.upper,
  };
  return ranges.map((each, place) => (place === column ? range : each));
}

function denseOf(lp: Lp, { columns, weights }: ProofSum): Fraction[] {
  const terms = lp.columns.map(() => ZERO);
  columns.forEach((column, place) => (terms[column] = terms[column].add(weights[place])));
  return terms;
}

function commonDivisor(one: Fraction, other: Fraction): Fraction {
  if (other.numerator === 0n) return one.multiply(one.compare(0));
  return commonDivisor(other, one.subtract(floorOf(one.divide(other)).multiply(other)));
}

function floorOf({ numerator, denominator }: Fraction): Fraction {
  return new Fraction(numerator / denominator - BigInt(numerator % denominator < 0n));
}

function toRange({ lower, upper }: Bounds): Range {
  const [least, most] = [lower, upper].map((end) =>
    Number.isFinite(end) ? Fraction.from(end) : undefined,
  );
  return { lower: least, upper: most };
}

function holds({ lower, upper }: Range, value: Fraction): boolean {
  return (!lower || lower.compare(value) <= 0) && (!upper || upper.compare(value) >= 0);
}

function inner(first: Fraction[], second: Fraction[]): Fraction {
  return first.reduce(
    (sum, each, place) => (each.numerator === 0n ? sum : sum.add(each.multiply(second[place]))),
    ZERO,
  );
}
