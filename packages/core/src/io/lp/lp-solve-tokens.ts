/** The words of lp_solve's LP dialect. */
import { quote } from "../../model/messages";
import { toPlainSpelling } from "../numbers";
import type { Source } from "../source";

export type Kind = "number" | "name" | "comparison" | "sign" | ":" | ";" | "," | "*" | "end";

const SKIPPED = /(?:\s|\/\/.*|\/\*[^]*?\*\/)/y;
const PATTERNS: [Kind | undefined, RegExp][] = [
  ["number", /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?(?![\p{L}\p{N}_[\]{}/.&#$%~'@^])/iuy],
  ["name", /[\p{L}_](?:[\p{L}\p{M}\p{N}_[\]{}.&#$%~'@^]|\/(?![*/]))*/uy],
  ["comparison", /[<>]=?|=[<>]?|[≤≥]/y],
  ["sign", /[+\-\u2010-\u2014\u2212]/y],
  [undefined, /[:;,*]/y],
];

export class LpSolveTokens {
  kind: Kind = "end";
  spelling = "";
  start = 0;

  constructor(private readonly source: Source) {
    this.next();
  }

  /** Returns the spelling of the token that it leaves. */
  next(): string {
    const { text } = this.source;
    const left = this.spelling;
    let start = this.start + left.length;
    for (SKIPPED.lastIndex = start; SKIPPED.test(text);) start = SKIPPED.lastIndex;
    [this.start, this.kind, this.spelling] = [start, "end", ""];
    if (start === text.length) return left;
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      if (!pattern.test(text)) continue;
      this.spelling = text.slice(start, pattern.lastIndex);
      this.kind = kind ?? (this.spelling as Kind);
      return left;
    }
    if (text.startsWith("/*", start)) this.fail("This comment has no end.");
    const hint = "()".includes(text[start]) ? " It has no brackets to group terms." : "";
    return this.fail(`lp_solve's LP format has no use for ${quote(text[start])} here.${hint}`);
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Passes a token of this kind, if that is what comes. */
  take(kind: Kind): string | undefined {
    return this.is(kind) ? this.next() : undefined;
  }

  expect(kind: Kind, wanted: string): string {
    return (
      this.take(kind) ??
      this.fail(
        `Expected ${wanted}, but found ${this.is("end") ? "the end of the file" : quote(this.spelling)}.`,
      )
    );
  }

  /** The kind of the token after this one. */
  peek(): Kind {
    const { kind, spelling, start } = this;
    this.next();
    const after = this.kind;
    Object.assign(this, { kind, spelling, start });
    return after;
  }

  /** Passes `name:` and gives the name, if that is what comes. */
  takeLabel(): string | undefined {
    if (!this.is("name") || this.peek() !== ":") return undefined;
    const label = this.next();
    this.next();
    return label;
  }

  /** Passes any signs, and gives their product. Undefined if there is none. */
  takeSigns(): number | undefined {
    let sign: number | undefined;
    while (this.is("sign")) sign = (sign ?? 1) * (this.next() === "+" ? 1 : -1);
    return sign;
  }

  takeNumber(): number | undefined {
    const spelling = this.take("number");
    if (spelling === undefined) return undefined;
    return /^i/i.test(spelling) ? Infinity : Number(toPlainSpelling(spelling));
  }

  /** 1 for at least, −1 for at most, and 0 for equal. */
  takeComparison(): number | undefined {
    const spelling = this.take("comparison");
    return spelling === undefined ? undefined : +/[>≥]/.test(spelling) - +/[<≤]/.test(spelling);
  }

  fail(reason: string): never {
    return this.source.fail(this.start, reason);
  }
}
