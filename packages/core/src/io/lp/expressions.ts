/** Terms and sums, and the question of whether a word is a variable or a keyword. */
import { quote } from "../../model/messages";
import { describeUnused } from "../../model/slips";
import { addInDecimal } from "../decimal";
import { QUADRATIC } from "../features";
import type { ModelBuilder } from "../model-builder";
import { INFINITY_WORD } from "../numbers";
import type { Source } from "../source";
import { matchKeyword, type Keyword } from "./keywords";
import type { LinearSum } from "./linear-sum";
import { describeNameFault, NO_LISTS } from "./names";
import type { LpTokens } from "./tokens";

export class LpExpressions {
  /** True in a file that writes "Subject To:". Elsewhere a word before a colon is a label. */
  keywordsTakeColons = false;

  /** Variables whose only mention so far is on a right-hand side, and where. */
  private readonly loneOnRight = new Map<number, number>();

  constructor(
    private readonly source: Source,
    private readonly tokens: LpTokens,
    private readonly builder: ModelBuilder,
  ) {}

  /** The keyword at the start of a statement, unless what follows shows it to be a name. */
  keyword(): Keyword | undefined {
    const { tokens } = this;
    const keyword = matchKeyword(tokens);
    if (!keyword) return undefined;
    const word = this.source.text.slice(tokens.start, keyword.end);
    const isVariable = this.builder.findColumn(word) !== undefined;
    const isKeyword = tokens.peek(() => {
      const { beginsLine } = tokens;
      tokens.moveTo(keyword.end);
      if (tokens.endsLine()) return beginsLine || !isVariable;
      if (tokens.is(":")) {
        tokens.next();
        // No label holds a space.
        if (/\s/.test(word)) return true;
        if (keyword.section === "constraints" && word.length > "st".length) return true;
        return tokens.endsLine() && (this.keywordsTakeColons || keyword.section === "constraints");
      }
      if (isVariable || tokens.isComparison()) return false;
      return !tokens.isSign() || ["constraints", "bounds"].includes(keyword.section);
    });
    return isKeyword ? keyword : undefined;
  }

  atSectionEnd(): boolean {
    return this.tokens.is("end") || this.keyword() !== undefined;
  }

  /** Adds terms to `sum` for as long as signs join them, or only to the end of the line. */
  readSum(sum: LinearSum, factor: 1 | -1, extent: "any" | "line" = "any"): void {
    const { tokens } = this;
    this.readTerm(sum, factor);
    while (tokens.isSign() && !(extent === "line" && tokens.beginsLine)) this.readTerm(sum, factor);
  }

  /** Any run of signs, as in `x + -2 y`. */
  readSigns(): 1 | -1 {
    const { tokens } = this;
    let isNegative = false;
    while (tokens.isSign()) {
      if (tokens.is("-")) isNegative = !isNegative;
      if (this.source.text.startsWith("->", tokens.start))
        tokens.fail('An indicator constraint has the form "name: b = 1 -> x + y <= 4".');
      tokens.next();
    }
    return isNegative ? -1 : 1;
  }

  atNumber(): boolean {
    return this.tokens.is("number") || this.atInfinity();
  }

  /** A number or infinity, with its signs. */
  readNumber(): number {
    const { tokens } = this;
    const sign = this.readSigns();
    if (!this.atNumber()) tokens.fail(`Expected a number, but found ${tokens.description}.`);
    const size = tokens.is("number") ? tokens.number : Infinity;
    tokens.next();
    return sign * size + 0;
  }

  /** Returns the column. A new name makes a new one. */
  readVariable(): number {
    const { tokens } = this;
    if (!tokens.is("name") || this.atInfinity()) {
      tokens.fail(`Expected a variable, but found ${tokens.description}.`);
    }
    const name = tokens.spelling;
    const column = this.builder.findColumn(name) ?? this.addColumn(name);
    if (this.loneOnRight.size > 0) this.loneOnRight.delete(column);
    tokens.next();
    return column;
  }

  /** A variable that first appears among the bounds, the integers or the sets is often a misspelling. */
  readDeclaredVariable(): number {
    const { columnNames } = this.builder;
    const position = this.tokens.start;
    const known = columnNames.length;
    const column = this.readVariable();
    if (column === known) {
      this.source.warn(position, "unused variable", describeUnused(columnNames[column]));
    }
    return column;
  }

  /** In `x <= 50 kg` or `x <= $50`, a unit would pass for a variable. */
  finish(): void {
    for (const [column, position] of this.loneOnRight) {
      const name = quote(this.builder.columnNames[column]);
      const message = `${name} is read as a variable, though it appears only here. A right-hand side takes no unit.`;
      this.source.warn(position, "unit", message);
    }
  }

  private addColumn(name: string): number {
    const { tokens } = this;
    const fault = describeNameFault(name);
    if (fault) tokens.fail(fault);
    if (/\/[\d.]+$/.test(name)) {
      const message = `${quote(name)} is read as one name. The LP format has no division.`;
      this.source.warn(tokens.start, "division", message);
    }
    const isKnown = (part: string) => this.builder.findColumn(part) !== undefined;
    if (name.includes(",") && name.split(",").every(isKnown)) {
      this.source.warn(tokens.start, "list", `${quote(name)} is read as one new name. ${NO_LISTS}`);
    }
    return this.builder.addColumn(tokens.start, name);
  }

  private atInfinity(): boolean {
    const { tokens } = this;
    const length = tokens.end - tokens.start;
    return (length === 1 || length === 3 || length === 8) && INFINITY_WORD.test(tokens.spelling);
  }

  private readTerm(sum: LinearSum, factor: number): void {
    const { tokens, source } = this;
    let coefficient = factor * this.readSigns();
    const position = tokens.start;
    if (tokens.is("[")) source.refuseFeature(position, QUADRATIC);
    if (this.atNumber()) {
      coefficient *= this.readNumber();
      if (tokens.is("[")) source.refuseFeature(tokens.start, QUADRATIC);
      if (tokens.is("*")) {
        tokens.next();
      } else if (!this.atVariableAfterNumber(factor < 0)) {
        sum.constant = addInDecimal(sum.constant, coefficient);
        if (Number.isNaN(sum.constant)) source.fail(position, "Infinities cannot cancel.");
        return;
      }
      if (!Number.isFinite(coefficient)) source.fail(position, "A coefficient must be finite.");
    }
    if (tokens.beginsLine && this.keyword()) {
      tokens.fail(`Expected a term, but found the keyword ${tokens.description}.`);
    }
    const newColumn = this.builder.columnNames.length;
    const column = this.readVariable();
    if (factor < 0 && column === newColumn) this.loneOnRight.set(column, position);
    sum.add(column, coefficient);
    if (tokens.is("^")) source.refuseFeature(position, QUADRATIC);
    if (tokens.is("*")) {
      tokens.next();
      if (tokens.is("name")) source.refuseFeature(position, QUADRATIC);
      source.fail(position, "A coefficient goes before its variable.");
    }
  }

  /** On a right-hand side, a number at the end of its line stands alone. */
  private atVariableAfterNumber(isRightSide: boolean): boolean {
    const { tokens } = this;
    if (!tokens.is("name") || (isRightSide && tokens.beginsLine)) return false;
    if (this.source.text[tokens.end] === ":") return false;
    const section = this.keyword()?.section;
    // In `3 bin`, the word is a variable. Only "subject to" can follow a number on a left side.
    return !section || (!isRightSide && !tokens.beginsLine && section !== "constraints");
  }
}
