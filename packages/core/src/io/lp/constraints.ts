/** The constraints of an LP file. */
import { quote } from "../../model/messages";
import type { Indicator } from "../../model/problem";
import { addInDecimal } from "../decimal";
import { TWO_WAY_INDICATORS } from "../features";
import { toBound } from "../large-bounds";
import type { ModelBuilder } from "../model-builder";
import type { Source } from "../source";
import { UniqueNames } from "../unique-names";
import type { LpExpressions } from "./expressions";
import { LinearSum } from "./linear-sum";
import { describeMissingSign, NO_LISTS } from "./names";
import { MIRRORED, type Comparison, type LpTokens } from "./tokens";

/**
 * Few solvers read `1 <= x + y <= 2`, so a range is written as two constraints.
 * This comment between them lets the reader join them again.
 */
export const RANGE_NOTE = "pivotwise:same-constraint";

const UNNAMED = "";

/** `b = 1 ->`, or an arrow that is refused. */
const CONDITION = /[^\s:<>=]+\s*==?\s*([^\s<-]+)\s*(<?->|<-)/y;

type Condition = Omit<Indicator, "row">;

export class LpConstraints {
  private sum = new LinearSum();
  private previousSum = new LinearSum();
  private readonly labels = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly tokens: LpTokens,
    private readonly expressions: LpExpressions,
    private readonly builder: ModelBuilder,
  ) {}

  read(): void {
    const { tokens, expressions, source } = this;
    [this.sum, this.previousSum] = [this.previousSum, this.sum];
    const { sum } = this;
    const position = tokens.start;
    const followsRangeNote = source.text.slice(tokens.previousEnd, position).includes(RANGE_NOTE);
    const label = tokens.takeLabel();
    const conditionPosition = tokens.start;
    const condition = this.readCondition();
    sum.clear();
    if (!tokens.isComparison()) expressions.readSum(sum, 1);
    const [lower, upper] = this.readSides();
    if (!sum.isFinite()) source.fail(position, "The coefficients add up to infinity.");
    if (tokens.match(/<?->/y)) source.refuseFeature(tokens.start, TWO_WAY_INDICATORS);
    if (followsRangeNote && this.joinToPrevious(position, lower, upper, condition)) return;
    if (label !== undefined) {
      if (this.labels.has(label))
        source.fail(position, `Two constraints are named ${quote(label)}.`);
      this.labels.add(label);
    }
    const row = this.builder.addRow(position, label ?? UNNAMED, lower, upper);
    if (condition) this.builder.addIndicator(conditionPosition, { row, ...condition });
    for (let place = 0; place < sum.length; place++) {
      this.builder.addEntry(position, row, sum.columns[place], sum.values[place]);
    }
  }

  /** Names the constraints that have no label, after their place: c1, c2, ... */
  finish(): void {
    const { rowNames } = this.builder;
    const names = new UniqueNames(this.labels);
    rowNames.forEach((name, row) => {
      if (name === UNNAMED) rowNames[row] = names.claim(`c${row + 1}`);
    });
  }

  private readCondition(): Condition | undefined {
    const { tokens, source } = this;
    const position = tokens.start;
    const match = tokens.is("name") ? tokens.match(CONDITION) : null;
    if (!match) return undefined;
    if (match[2] !== "->") source.refuseFeature(position, TWO_WAY_INDICATORS);
    const value = Number(match[1]);
    if (value !== 0 && value !== 1) return tokens.fail("The value of an indicator is 0 or 1.");
    const column = this.expressions.readVariable();
    if (!tokens.is("=")) source.fail(position, "An indicator is a single binary variable.");
    tokens.moveTo(position + match[0].length);
    return { column, value };
  }

  /** Reads on from the first comparison. Leaves the terms in `sum`, and returns their bounds. */
  private readSides(): [lower: number, upper: number] {
    const { tokens, expressions, sum } = this;
    const position = tokens.start;
    const comparison = this.readComparison();
    const isLoneNumber = this.isLoneNumber();
    if (isLoneNumber || sum.length > 0) {
      if (isLoneNumber) sum.constant = this.subtract(sum.constant, expressions.readNumber());
      else expressions.readSum(sum, -1, "line");
      if (tokens.isComparison()) {
        tokens.fail("A double inequality needs a number at each end, as in 1 <= x + y <= 2.");
      }
      return toBounds(comparison, this.toSide(position, 0));
    }
    // A number came first: `2 <= x + y`, or `2 <= x + y <= 5`.
    const first = sum.constant;
    sum.clear();
    expressions.readSum(sum, 1);
    const [firstLower, firstUpper] = toBounds(MIRRORED[comparison], this.toSide(position, first));
    if (!tokens.isComparison()) return [firstLower, firstUpper];
    if (comparison === "=" || !tokens.is(comparison)) {
      tokens.fail("Both comparisons of a double inequality must point the same way.");
    }
    const secondPosition = tokens.start;
    tokens.next();
    if (!this.isLoneNumber()) tokens.fail("A double inequality must end with a number.");
    const last = this.toSide(secondPosition, expressions.readNumber());
    return comparison === "<=" ? [firstLower, last] : [last, firstUpper];
  }

  private readComparison(): Comparison {
    const { tokens } = this;
    const comparison = tokens.takeComparison();
    if (comparison) return comparison;
    if (tokens.spelling.startsWith(",")) tokens.fail(NO_LISTS);
    const isTerm = (tokens.is("name") || tokens.is("number")) && !tokens.endsLine();
    return tokens.fail(
      isTerm
        ? describeMissingSign(tokens.description)
        : `Expected a sign or a comparison (<=, >= or =), but found ${tokens.description}.`,
    );
  }

  /**
   * True if the right-hand side is just a number. More terms on its line belong to it,
   * unless a comparison follows them: then they begin the next constraint.
   */
  private isLoneNumber(): boolean {
    const { tokens, expressions } = this;
    return tokens.peek(() => {
      expressions.readSigns();
      if (!expressions.atNumber()) return false;
      tokens.next();
      if (tokens.endsLine() || tokens.atLabel() || expressions.keyword()) return true;
      if (this.sum.length === 0) return false;
      // `x >= 2y >= 3` is not two constraints.
      const isGlued = tokens.start === tokens.previousEnd && tokens.is("name");
      while (!tokens.endsLine() && !tokens.is(":") && !tokens.isComparison()) {
        if (tokens.is("name") && expressions.keyword()) return false;
        tokens.next();
      }
      return !isGlued && !tokens.endsLine() && tokens.isComparison();
    });
  }

  /** The bound on the terms of `sum`, where `sum` with its constant is compared with `number`. */
  private toSide(position: number, number: number): number {
    return toBound(this.source, position, this.subtract(number, this.sum.constant));
  }

  private subtract(first: number, second: number): number {
    const difference = addInDecimal(first, 0 - second);
    return Number.isNaN(difference) ? this.tokens.fail("Infinities cannot cancel.") : difference;
  }

  private joinToPrevious(
    position: number,
    lower: number,
    upper: number,
    condition: Condition | undefined,
  ): boolean {
    const { builder } = this;
    const row = builder.rowNames.length - 1;
    const completes = lower === -Infinity && builder.rowUpper[row] === Infinity;
    const earlier = builder.indicatorOf(row);
    if (earlier?.column !== condition?.column || earlier?.value !== condition?.value) return false;
    if (!completes || !this.sum.hasSameTerms(this.previousSum)) return false;
    builder.setRowBounds(position, row, builder.rowLower[row], upper);
    return true;
  }
}

/** The bounds of `terms comparison side`. */
function toBounds(comparison: Comparison, side: number): [lower: number, upper: number] {
  return [comparison === "<=" ? -Infinity : side, comparison === ">=" ? Infinity : side];
}
