/**
 * Sections of other LP dialects, which would otherwise pass for variables and merge into the model.
 * Their words are not keywords: files use them as names, so the layout of the line has a say.
 */
import { quote } from "../../model/messages";
import { isBlank, isLineBreak } from "../characters";
import { describeRefusal, GENERAL_CONSTRAINTS, PIECEWISE, SCENARIOS } from "../features";
import type { ModelBuilder } from "../model-builder";
import type { Source } from "../source";
import { spellsKeyword, toAlternatives, type Section } from "./keywords";
import type { LpTokens } from "./tokens";

/** The spellings of Gurobi, Xpress and lp_solve, each with why it is refused or what to write. */
const REFUSALS = Object.entries({
  scenario: describeRefusal(SCENARIOS),
  "gen(?:eral)? cons(?:trs?)?|genconstrs?|g\\.c\\.": describeRefusal(GENERAL_CONSTRAINTS),
  "piecewise(?: |-)linear": describeRefusal(PIECEWISE),
  "partial(?: |-)integers?|p\\.i\\.": describeRefusal("partial integer variables"),
  "semi(?: |-)integers?|s\\.i\\.|sin":
    'List semi-integer variables under both "Semi-Continuous" and "General".',
  "s\\.c\\.|sec": 'List semi-continuous variables under "Semi-Continuous".',
  "delayed rows": 'Write "Lazy Constraints".',
  "model cuts": 'Write "User Cuts".',
  "gens|ints": 'Write "General".',
  bins: 'Write "Binary".',
  free: 'Write "x free" under Bounds.',
});
const KNOWN_HEADING = new RegExp(toAlternatives(REFUSALS.map(([spellings]) => spellings)), "iy");

/** A line of one to four words and nothing else. */
const WORDS = /\p{L}[\p{L}\d_.]*(?:[^\S\r\n]+[\p{L}\d_.]+){0,3}(?=[^\S\r\n]*(?:\\|$))/muy;

export class ForeignSections {
  private section: Section = "minimize";
  private keywordIndent = 0;
  private followsIndentedLine = false;

  constructor(
    private readonly source: Source,
    private readonly tokens: LpTokens,
    private readonly builder: ModelBuilder,
  ) {}

  /** Call it at each keyword. A line counts as indented if it lies deeper than that keyword. */
  enter(section: Section): void {
    this.section = section;
    this.keywordIndent = this.indent();
    this.followsIndentedLine = false;
  }

  /** Call it where a constraint, a bound or an entry of a list should begin. */
  checkStatement(): void {
    if (!this.tokens.beginsLine) return;
    this.refuseKnown();
    const isIndented = this.isIndented();
    if (!isIndented) this.refuseUnknown();
    this.followsIndentedLine = isIndented;
  }

  /** Call it at a keyword too, since a heading such as `Semi Integers` begins with one. */
  refuseKnown(): void {
    const { tokens } = this;
    const match = tokens.beginsLine ? tokens.match(KNOWN_HEADING) : null;
    if (!match || this.readsAsNames(match[0])) return;
    const [, reason] = REFUSALS[match.indexOf(match[0], 1) - 1];
    tokens.fail(`The section ${quote(match[0])} is not supported. ${reason}`);
  }

  /** True if the words of a known heading are variables or a label here. */
  private readsAsNames(heading: string): boolean {
    const { tokens } = this;
    const [first, second] = heading.split(/\s+/);
    const isIndented = this.isIndented();
    if (this.isVariable(first) && isIndented) return true;
    // In `gen cons`, a keyword may be followed by the first variable of its list.
    if (second) return this.isVariable(second) && (this.isVariable(first) || spellsKeyword(first));
    return tokens.peek(() => {
      tokens.moveTo(tokens.start + heading.length);
      if (!tokens.is("name") && !tokens.is("number") && !tokens.is("end")) return true;
      // Nothing tells an unused variable from a heading but its indent.
      if (!this.isVariable(first) && !isIndented) return false;
      const next = tokens.spelling;
      return tokens.endsLine() || this.isVariable(next) || isFree(next) || spellsKeyword(next);
    });
  }

  /** Refuses a line of new words that stands out from its neighbours, or can begin no statement. */
  private refuseUnknown(): void {
    const { tokens } = this;
    const heading = tokens.match(WORDS)?.[0];
    if (heading === undefined) return;
    const words = heading.split(/\s+/);
    if (words.some((word) => this.isVariable(word) || isFree(word))) return;
    const isHeading = tokens.peek(() => {
      tokens.moveTo(tokens.start + heading.length);
      if (tokens.isComparison() || isFree(tokens.spelling)) return false;
      if (this.followsIndentedLine && this.isIndented()) return true;
      if (["integers", "binaries", "semiContinuous"].includes(this.section)) return false;
      return words.length > 1 || tokens.is("name") || tokens.is("number");
    });
    if (!isHeading) return;
    tokens.fail(
      `Unknown LP section ${quote(heading)}. Expected Subject To, Bounds, General, Binary or End.`,
    );
  }

  private isVariable(word: string): boolean {
    return this.builder.findColumn(word) !== undefined;
  }

  private isIndented(): boolean {
    return this.indent() > this.keywordIndent;
  }

  /** The blanks before the current token, or 0 if it does not begin its line. */
  private indent(): number {
    const { text } = this.source;
    const { start } = this.tokens;
    let position = start;
    while (isBlank(text.charCodeAt(position - 1))) position--;
    return position === 0 || isLineBreak(text.charCodeAt(position - 1)) ? start - position : 0;
  }
}

function isFree(word: string): boolean {
  return word.toLowerCase() === "free";
}
