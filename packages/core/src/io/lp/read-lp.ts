/** The CPLEX LP format. */
import type { NamedModel } from "../../model/problem";
import { MULTIPLE_OBJECTIVES } from "../features";
import { toBound } from "../large-bounds";
import { ModelBuilder } from "../model-builder";
import type { Source } from "../source";
import { LpConstraints } from "./constraints";
import { LpExpressions } from "./expressions";
import { ForeignSections } from "./foreign-sections";
import { matchKeyword, type Keyword, type Section } from "./keywords";
import { passLazinessLevel } from "./laziness-level";
import { LinearSum } from "./linear-sum";
import { describeMissingSign, NO_LISTS } from "./names";
import { readSet } from "./ordered-sets";
import { LpTokens, MIRRORED, type Comparison } from "./tokens";

const NAME_COMMENT = /\\\s?Problem\sname:(.*)/i;

export function readLp(source: Source): NamedModel {
  return new LpReader(source).read();
}

class LpReader {
  private readonly tokens: LpTokens;
  private readonly builder: ModelBuilder;
  private readonly expressions: LpExpressions;
  private readonly constraints: LpConstraints;
  private readonly foreignSections: ForeignSections;
  private readonly binaries: number[] = [];

  constructor(private readonly source: Source) {
    this.tokens = new LpTokens(source);
    this.builder = new ModelBuilder(source);
    this.expressions = new LpExpressions(source, this.tokens, this.builder);
    this.constraints = new LpConstraints(source, this.tokens, this.expressions, this.builder);
    this.foreignSections = new ForeignSections(source, this.tokens, this.builder);
  }

  read(): NamedModel {
    const { tokens, source, builder } = this;
    builder.name = NAME_COMMENT.exec(source.text.slice(0, tokens.start))?.[1].trim() ?? "";
    this.readObjective();
    let keyword = this.expressions.keyword();
    for (; keyword && keyword.section !== "end"; keyword = this.expressions.keyword()) {
      const position = tokens.start;
      this.foreignSections.refuseKnown();
      this.passKeyword(keyword);
      this.readSection(position, keyword.section);
    }
    if (keyword) {
      this.passKeyword(keyword);
      if (!tokens.is("end")) tokens.fail(`Found ${tokens.description} after End.`);
    } else {
      source.warn(tokens.previousEnd, "end", "The file has no End line, so it may be cut short.");
    }
    this.expressions.finish();
    this.constraints.finish();
    for (const column of this.binaries) {
      builder.columnLower[column] = Math.max(builder.columnLower[column], 0);
      builder.columnUpper[column] = Math.min(builder.columnUpper[column], 1);
    }
    const consequence =
      "Its lower bound stays 0, so the model is infeasible. Some solvers make it -infinity.";
    builder.settleNegativeUppers(0, consequence);
    return builder.finish();
  }

  private passKeyword({ section, end }: Keyword): void {
    const { tokens, expressions, source } = this;
    const heading = source.text.slice(tokens.start, end);
    this.foreignSections.enter(section);
    tokens.moveTo(end);
    if (tokens.is(":")) {
      if (section === "constraints") expressions.keywordsTakeColons = true;
      tokens.next();
    }
    if (section === "constraints") passLazinessLevel(source, tokens, expressions, heading);
  }

  private readObjective(): void {
    const { tokens, expressions, builder, source } = this;
    const position = tokens.start;
    const keyword = matchKeyword(tokens);
    if (keyword?.section === MULTIPLE_OBJECTIVES) source.refuseFeature(position, keyword.section);
    if (keyword?.section !== "minimize" && keyword?.section !== "maximize") {
      return tokens.fail(`An LP file begins with Minimize or Maximize, not ${tokens.description}.`);
    }
    builder.sense = keyword.section;
    this.passKeyword(keyword);
    if (expressions.atSectionEnd()) return;
    const hasLabel = tokens.takeLabel() !== undefined || this.passDefinition();
    if (hasLabel && tokens.endsLine() && expressions.atSectionEnd()) return;
    if (matchKeyword(tokens)?.section === "constraints" && expressions.keyword()) return;
    const sum = new LinearSum();
    expressions.readSum(sum, 1);
    if (!expressions.atSectionEnd()) this.refuseObjectiveEnd();
    if (!sum.isFinite() || !Number.isFinite(sum.constant)) {
      source.fail(position, "The objective's coefficients and constant must be finite.");
    }
    builder.offset = sum.constant + 0;
    for (let place = 0; place < sum.length; place++) {
      builder.cost[sum.columns[place]] = sum.values[place];
    }
  }

  /** Textbooks name the objective as in `Maximize z = 3 x + 2 y`. */
  private passDefinition(): boolean {
    const definition = this.tokens.match(/\p{L}\w*\s*=/uy);
    if (definition) this.tokens.moveTo(this.tokens.start + definition[0].length);
    return definition !== null;
  }

  private refuseObjectiveEnd(): never {
    const { tokens } = this;
    this.foreignSections.refuseKnown();
    if (tokens.beginsLine || tokens.isComparison() || tokens.atLabel()) {
      tokens.fail(
        `Expected a sign or "Subject To" after the objective, but found ${tokens.description}.`,
      );
    }
    return tokens.fail(describeMissingSign(tokens.description));
  }

  private readSection(position: number, section: Section): void {
    const { tokens, expressions, builder, source } = this;
    if (section === "minimize" || section === "maximize") {
      source.refuseFeature(position, MULTIPLE_OBJECTIVES);
    }
    if (section === "integers" || section === "binaries" || section === "semiContinuous") {
      while (!expressions.atSectionEnd() || this.atListedVariable()) {
        this.foreignSections.checkStatement();
        const column = expressions.readDeclaredVariable();
        builder[section === "semiContinuous" ? "semiContinuousColumns" : "integerColumns"].push(
          column,
        );
        if (section === "binaries") this.binaries.push(column);
      }
    }
    // Solvers write the keywords of empty sections too, so only contents are refused.
    while (!expressions.atSectionEnd()) {
      if (section !== "constraints" && section !== "bounds" && section !== "sets")
        source.refuseFeature(position, section);
      this.foreignSections.checkStatement();
      if (section === "bounds") this.readBound();
      else if (readSet(tokens, expressions, builder)) continue;
      else if (section === "constraints") this.constraints.read();
      else
        tokens.fail(
          `A special ordered set (SOS) has the form "name: S1:: x:1 y:2", but found ${tokens.description}.`,
        );
    }
  }

  /** A variable such as `bin`, alone on an indented line of a list. */
  private atListedVariable(): boolean {
    const { tokens } = this;
    const isIndented = /[ \t]/.test(this.source.text.charAt(tokens.start - 1));
    return isIndented && this.builder.findColumn(tokens.spelling) !== undefined;
  }

  /** `x free`, `x <= 4`, `1 <= x` or `1 <= x <= 4`. */
  private readBound(): void {
    const { tokens, expressions, builder } = this;
    const position = tokens.start;
    if (tokens.isSign() || expressions.atNumber()) {
      const value = expressions.readNumber();
      const comparison = this.readBoundComparison();
      const column = expressions.readDeclaredVariable();
      this.setBound(position, column, MIRRORED[comparison], value);
      if (!tokens.isComparison()) return;
      if (comparison === "=" || !tokens.is(comparison)) {
        tokens.fail("Both comparisons of a bound must point the same way.");
      }
      tokens.next();
      this.setBound(tokens.start, column, comparison, expressions.readNumber());
      return;
    }
    const column = expressions.readDeclaredVariable();
    if (tokens.spelling.toLowerCase() === "free") {
      builder.setLower(position, column, -Infinity);
      builder.setUpper(position, column, Infinity);
      tokens.next();
    } else {
      const comparison = this.readBoundComparison();
      this.setBound(tokens.start, column, comparison, expressions.readNumber());
    }
  }

  private readBoundComparison(): Comparison {
    const { tokens } = this;
    if (tokens.spelling.startsWith(",")) tokens.fail(NO_LISTS);
    return (
      tokens.takeComparison() ??
      tokens.fail(
        `A bound has the form "x <= 4", "1 <= x <= 4" or "x free", but found ${tokens.description}.`,
      )
    );
  }

  private setBound(position: number, column: number, comparison: Comparison, value: number): void {
    const bound = toBound(this.source, position, value);
    if (comparison !== "<=") this.builder.setLower(position, column, bound);
    if (comparison !== ">=") this.builder.setUpper(position, column, bound);
  }
}
