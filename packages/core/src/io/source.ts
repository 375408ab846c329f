import { ParseError } from "../model/errors";
import { printable } from "../model/messages";
import { WarningCounts, type FileWarning } from "../model/warnings";
import { endOfLine, isLineBreak } from "./characters";
import { describeRefusal } from "./features";
import { findFillers, type Fillers } from "./fillers";
import { describeExcess, type Limits } from "./limits";

const LONGEST_EXCERPT = 60;

/** The text being read. Readers keep only positions; lines are counted when there is a message. */
export class Source {
  readonly warnings: FileWarning[] = [];
  readonly fillers: Fillers;
  private warningCounts = new WarningCounts();

  constructor(
    readonly text: string,
    readonly limits: Limits,
    /** Whether anyone will see the warnings. Misspelt names take a pass of their own to find. */
    readonly isHeard = false,
    /** Whether the caller has said which sense the model has, so that the file need not. */
    readonly hasGivenSense = false,
  ) {
    this.fillers = findFillers(text);
  }

  fail(position: number, reason: string): never {
    const { line, column } = this.locate(position);
    const ahead = this.text.slice(position, position + LONGEST_EXCERPT);
    const excerpt = ahead.slice(0, endOfLine(ahead, 0)).trimEnd();
    throw new ParseError(reason, line, column, printable(excerpt.replaceAll("\t", " ")));
  }

  /** Refuses, by name, a feature that would change the answer if it were dropped. */
  refuseFeature(position: number, feature: string): never {
    return this.fail(position, describeRefusal(feature));
  }

  checkLimit(position: number, name: keyof Limits, count: number): void {
    const spare = name === "rows" || name === "columns" ? this.fillers[name] : 0;
    if (count > this.limits[name] + spare) this.fail(position, describeExcess(this.limits, name));
  }

  /** Only the first few warnings of each `kind` are kept. */
  warn(position: number | undefined, kind: string, text: string): void {
    const message = this.warningCounts.admit(kind, () => text);
    if (message === undefined) return;
    const line = position === undefined ? undefined : this.locate(position).line;
    this.warnings.push(line ? { message: `Line ${line}: ${message}`, line } : { message });
  }

  /** Before the text is read a second time. */
  forgetWarnings(): void {
    this.warnings.length = 0;
    this.warningCounts = new WarningCounts();
  }

  private locate(position: number): { line: number; column: number } {
    let line = 1;
    let lineStart = 0;
    for (let at = 0; at < position; at++) {
      const code = this.text.charCodeAt(at);
      if (!isLineBreak(code)) continue;
      if (code === 0x0d || this.text[at - 1] !== "\r") line++;
      lineStart = at + 1;
    }
    return { line, column: position - lineStart + 1 };
  }
}
