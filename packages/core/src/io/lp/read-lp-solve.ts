/** lp_solve's own LP dialect. Where its versions disagree, docs/formats.md gives the reading. */
import { quote } from "../../model/messages";
import type { NamedModel } from "../../model/problem";
import { addInDecimal } from "../decimal";
import { QUADRATIC } from "../features";
import { toBound } from "../large-bounds";
import { ModelBuilder, type SetMember } from "../model-builder";
import type { Source } from "../source";
import { UniqueNames } from "../unique-names";
import { LpSolveTokens } from "./lp-solve-tokens";
import { NO_LISTS } from "./names";

const DECLARATION = /^(?:int|bin|binary|sec|sin|free|sos[12]?)$/i;

/** One side of a comparison. A variable may be listed twice. */
interface Side {
  terms: [column: number, coefficient: number][];
  constant: number;
}

/** The ends that a relation states. */
interface Range {
  lower?: number;
  upper?: number;
}

export function readLpSolve(source: Source): NamedModel {
  return new LpSolveReader(source).read();
}

class LpSolveReader {
  private readonly tokens: LpSolveTokens;
  private readonly builder: ModelBuilder;
  private readonly rowOfLabel = new Map<string, number>();

  constructor(private readonly source: Source) {
    this.tokens = new LpSolveTokens(source);
    this.builder = new ModelBuilder(source);
  }

  read(): NamedModel {
    const { tokens, builder } = this;
    this.readObjective();
    while (!tokens.is("end")) {
      if (this.atDeclaration()) this.readDeclaration();
      else if (!tokens.take(";")) this.readRelation();
    }
    const names = new UniqueNames(new Set(this.rowOfLabel.keys()));
    builder.rowNames.forEach(
      (name, row) => (builder.rowNames[row] = name || names.claim(`R${row + 1}`)),
    );
    builder.settleNegativeUppers(0, "Its lower bound stays 0, so the model is infeasible.");
    return builder.finish();
  }

  private readObjective(): void {
    const { tokens, builder, source } = this;
    const position = tokens.start;
    const label = tokens.takeLabel();
    const isSense = /^m(?:in|ax)(?:imi[sz]e|imum)?$/i.test(label ?? "");
    const { terms, constant } = this.readSide();
    if ((label !== undefined && !isSense) || tokens.is("comparison"))
      source.fail(
        position,
        'A file of lp_solve begins with its objective, such as "max: 3 x + 2 y;".',
      );
    if (!isSense && terms.length > 0 && !source.hasGivenSense)
      source.fail(
        position,
        'The objective needs "min:" or "max:", since versions of lp_solve disagree on the default.',
      );
    tokens.expect(";", "a semicolon after the objective");
    builder.sense = /^max/i.test(label ?? "") ? "maximize" : "minimize";
    builder.offset = this.finite(position, constant);
    for (const [column, cost] of this.addUp(position, terms)) builder.cost[column] = cost;
  }

  /** `a >= b`, `low <= a <= high`, or `label: <= high` for an earlier row. */
  private readRelation(): void {
    const { tokens, source } = this;
    const position = tokens.start;
    const label = tokens.takeLabel();
    const isAddition = label !== undefined && tokens.is("comparison");
    const left = this.readSide();
    if (tokens.spelling === ",") tokens.fail(NO_LISTS);
    const sense =
      tokens.takeComparison() ??
      tokens.fail(
        `Expected <=, >= or =, but found ${tokens.is("end") ? "the end of the file" : quote(tokens.spelling)}.`,
      );
    const middle = this.readNonEmptySide();
    const secondSense = tokens.takeComparison();
    const right = secondSense === undefined ? undefined : this.readNonEmptySide();
    tokens.expect(";", "a semicolon");

    const range: Range = {};
    const limit = (way: number, side: number, constant: number) => {
      const given = toBound(source, position, side);
      const value = Number.isFinite(given)
        ? addInDecimal(given, -this.finite(position, constant)) + 0
        : given;
      if (way >= 0) range.lower = value;
      if (way <= 0) range.upper = value;
    };
    let { terms } = middle;
    if (right) {
      if (sense === 0 || sense !== secondSense || left.terms.length + right.terms.length > 0)
        source.fail(
          position,
          "Two comparisons must point the same way, with the variables between them.",
        );
      limit(-sense, left.constant, middle.constant);
      limit(sense, right.constant, middle.constant);
    } else if (left.terms.length === 0 && middle.terms.length > 0) {
      limit(-sense, left.constant, middle.constant);
    } else {
      terms = [
        ...left.terms,
        ...middle.terms.map(([column, each]): [number, number] => [column, -each]),
      ];
      limit(sense, middle.constant, left.constant);
    }
    if (isAddition) this.addToRow(position, label, terms.length, range);
    else if (label !== undefined || !this.takeAsBound(position, terms, range))
      this.addRow(position, label, terms, range);
  }

  private addRow(
    position: number,
    label: string | undefined,
    terms: Side["terms"],
    { lower = -Infinity, upper = Infinity }: Range,
  ): void {
    const { builder, source, rowOfLabel } = this;
    if (label !== undefined && rowOfLabel.has(label))
      source.fail(position, `Two constraints are named ${quote(label)}.`);
    const row = builder.addRow(position, label ?? "", lower, upper);
    if (label !== undefined) rowOfLabel.set(label, row);
    for (const [column, entry] of this.addUp(position, terms))
      builder.addEntry(position, row, column, entry);
  }

  private addToRow(
    position: number,
    label: string,
    termCount: number,
    { lower = -Infinity, upper = Infinity }: Range,
  ): void {
    const { builder, source } = this;
    const row =
      this.rowOfLabel.get(label) ??
      source.fail(position, `No earlier constraint is named ${quote(label)}.`);
    const [least, most] = [builder.rowLower[row], builder.rowUpper[row]];
    if (
      termCount > 0 ||
      (lower > -Infinity && least > -Infinity) ||
      (upper < Infinity && most < Infinity)
    )
      source.fail(
        position,
        `This can only give constraint ${quote(label)} a number for the side that it lacks.`,
      );
    builder.setRowBounds(position, row, Math.max(least, lower), Math.min(most, upper));
  }

  /** A relation without a label, on one variable, is a bound. So it can let the variable go negative. */
  private takeAsBound(position: number, terms: Side["terms"], { lower, upper }: Range): boolean {
    const { builder, source } = this;
    if (terms.length !== 1 || terms[0][1] === 0) return false;
    const [[column, coefficient]] = terms;
    const ends = [lower, upper].map((end) =>
      end === undefined ? end : end / this.finite(position, coefficient) + 0,
    );
    const [least, most] = coefficient > 0 ? ends : ends.reverse();
    if (least !== undefined && least === most && least >= 0) return false;
    const variable = `Variable ${quote(builder.columnNames[column])}`;
    const disagree = (reading: string) => {
      source.warn(
        position,
        "bound",
        `${variable} ${reading}. Versions of lp_solve differ on that.`,
      );
    };
    if (least === most) disagree("is fixed below 0, which is taken to lower its bound");
    const [oldLeast, oldMost] = [
      builder.hasStatedLower[column] ? builder.columnLower[column] : -Infinity,
      builder.columnUpper[column],
    ];
    if ((least ?? oldLeast) < oldLeast || (most ?? oldMost) > oldMost)
      disagree("gets a looser bound than before, and keeps the tighter");
    if (least !== undefined) builder.setLower(position, column, Math.max(least, oldLeast));
    if (most !== undefined) builder.setUpper(position, column, Math.min(most, oldMost));
    return true;
  }

  /** Terms need no sign between them, so `3 x y` is 3x + y. */
  private readSide(): Side {
    const { tokens, builder, source } = this;
    const side: Side = { terms: [], constant: 0 };
    for (let count = 0; ; count++) {
      const position = tokens.start;
      const sign = tokens.takeSigns();
      const number = tokens.takeNumber();
      const isProduct = number !== undefined && tokens.take("*") !== undefined;
      if (sign === undefined && number === undefined && !tokens.is("name")) return side;
      if (sign === undefined && count > 0)
        source.warn(
          position,
          "sign",
          "A term has no sign before it, so it is added. Is a semicolon missing?",
        );
      if (number !== undefined && !isProduct && !tokens.is("name")) {
        const value = (sign ?? 1) * number;
        side.constant = Number.isFinite(side.constant + value)
          ? addInDecimal(side.constant, value)
          : side.constant + value;
        if (Number.isNaN(side.constant))
          source.fail(position, "Infinities of both signs are added.");
        continue;
      }
      const at = tokens.start;
      const name = tokens.expect("name", "a number or a variable");
      if (tokens.is("*")) source.refuseFeature(at, QUADRATIC);
      side.terms.push([
        builder.findColumn(name) ?? builder.addColumn(at, name),
        (sign ?? 1) * (number ?? 1),
      ]);
    }
  }

  private readNonEmptySide(): Side {
    const { start } = this.tokens;
    const side = this.readSide();
    if (this.tokens.start === start) this.tokens.expect("number", "a number or a variable");
    return side;
  }

  private addUp(position: number, terms: Side["terms"]): Map<number, number> {
    const sums = new Map<number, number>();
    for (const [column, each] of terms)
      sums.set(
        column,
        this.finite(position, addInDecimal(sums.get(column) ?? 0, this.finite(position, each))),
      );
    return sums;
  }

  private finite(position: number, value: number): number {
    return Number.isFinite(value)
      ? value + 0
      : this.source.fail(position, "Coefficients and constants must be finite.");
  }

  private atDeclaration(): boolean {
    const { tokens } = this;
    return tokens.is("name") && DECLARATION.test(tokens.spelling) && tokens.peek() === "name";
  }

  private readDeclaration(): void {
    const { tokens, builder, source } = this;
    const keyword = tokens.next().toLowerCase();
    if (keyword.startsWith("sos")) {
      do this.readSet(Number(keyword.slice(3)));
      while (tokens.is("name") && !this.atDeclaration());
      return;
    }
    do {
      const position = tokens.start;
      const name = tokens.expect("name", "a variable or a semicolon");
      const column = builder.findColumn(name);
      tokens.take(",");
      if (column === undefined) {
        source.warn(
          position,
          "unknown",
          `${quote(name)} is declared ${keyword}, but is in no objective or constraint, so it is ignored.`,
        );
        continue;
      }
      const isBinary = keyword.startsWith("bin");
      if (isBinary || keyword === "free") {
        if (builder.hasStatedLower[column] || builder.columnUpper[column] < Infinity)
          source.warn(
            position,
            "redeclared",
            `Variable ${quote(name)} is declared ${keyword}, which replaces its bounds.`,
          );
        builder.setLower(position, column, isBinary ? 0 : -Infinity);
        builder.setUpper(position, column, isBinary ? 1 : Infinity);
      }
      if (isBinary || keyword === "int" || keyword === "sin") builder.integerColumns.push(column);
      if (keyword === "sec" || keyword === "sin") builder.semiContinuousColumns.push(column);
    } while (!tokens.take(";"));
  }

  /** `name: x:5, y:9 <= 2:1;` where the last two numbers are the type and a priority. `stated` is the heading's type, or 0. */
  private readSet(stated: number): void {
    const { tokens, builder, source } = this;
    const position = tokens.start;
    const saved = { kind: tokens.kind, spelling: tokens.spelling, start: position };
    let name = tokens.takeLabel();
    if (!tokens.is("name") && !tokens.is(",")) {
      // That was a variable with its weight.
      Object.assign(tokens, saved);
      name = undefined;
    }
    tokens.take(",");
    const members: SetMember[] = [];
    for (; tokens.is("name"); tokens.take(",")) {
      const at = tokens.start;
      const variable = tokens.next();
      const weight = tokens.take(":")
        ? (tokens.takeSigns() ?? 1) * Number(tokens.expect("number", "a weight"))
        : members.length + 1;
      members.push({
        position: at,
        column: builder.findColumn(variable) ?? builder.addColumn(at, variable),
        weight,
      });
    }
    const count =
      tokens.takeComparison() === -1 ? Number(tokens.expect("number", "the set's type")) : stated;
    if (tokens.take(":")) tokens.expect("number", "the set's priority");
    tokens.expect(";", "a semicolon after the set");
    if ((count !== 1 && count !== 2) || (stated > 0 && count !== stated))
      source.fail(
        position,
        "An ordered set must be of type 1 or 2, and its heading and its count must agree on which.",
      );
    builder.addSet(position, name, count as 1 | 2, members);
  }
}
