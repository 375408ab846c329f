/** The sections COLUMNS and BOUNDS. */
import { quote, suggest } from "../../model/messages";
import { toBound } from "../large-bounds";
import type { ModelBuilder } from "../model-builder";
import type { Source } from "../source";
import { FirstSet } from "./first-set";
import type { MpsLines } from "./lines";
import { OBJECTIVE, type MpsRows } from "./rows";
import type { MpsSpecials } from "./specials";

const BOUNDS_WITH_VALUE = ["UP", "LO", "FX", "LI", "UI", "SC", "SI"];
const BOUNDS_WITHOUT_VALUE = ["FR", "MI", "PL", "BV"];

export class MpsColumns {
  private column = -1;
  private isInsideMarkers = false;
  private readonly hasCost: boolean[] = [];
  /** Integer columns that BOUNDS has not named. They are binary. */
  private readonly binaryByDefault = new Set<number>();
  private readonly boundSet: FirstSet;

  constructor(
    private readonly source: Source,
    private readonly lines: MpsLines,
    private readonly builder: ModelBuilder,
    private readonly rows: MpsRows,
    private readonly specials: MpsSpecials,
  ) {
    this.boundSet = new FirstSet(source, lines, "BOUNDS");
  }

  /** In fixed MPS, a line with no column name continues the column above. */
  readEntries(): void {
    const { lines, builder } = this;

    if (lines.count > 2 && lines.count < 5 && this.readMarker()) return;
    const hasName = lines.count % 2 === 1;
    if (
      lines.count < 2 ||
      lines.count > 5 ||
      !(hasName || (lines.lacksFixedName && this.column >= 0))
    ) {
      lines.failToFit(
        5,
        "This line must hold a column and one or two pairs of a row and a number.",
      );
    }
    if (hasName) this.selectColumn(lines.field(0));
    const { column } = this;
    for (let field = hasName ? 1 : 0; field < lines.count; field += 2) {
      const row = this.rows.find(field);
      const value = lines.finiteNumber(field + 1);
      if (row >= 0) {
        builder.addEntry(lines.position(field), row, column, value);
      } else if (row === OBJECTIVE) {
        if (this.hasCost[column]) {
          const position = lines.position(field);
          builder.refuseRepeat(position, builder.columnNames[column], lines.field(field));
        }
        this.hasCost[column] = true;
        builder.cost[column] = value;
      }
    }
  }

  readBound(): void {
    const { lines, builder } = this;

    const type = this.readBoundType();
    const hasValue = BOUNDS_WITH_VALUE.includes(type);
    if (lines.count < (hasValue ? 3 : 2) || lines.count > 4) this.refuseBoundLine(type, hasValue);
    // The set's name may be left out, and a type that takes no value may still be given one.
    const hasSetName =
      lines.count === 4 ||
      (lines.count === 3 && !hasValue && (this.has(lines.field(2)) || !this.has(lines.field(1))));
    if (!this.boundSet.includesLine(hasSetName ? 1 : undefined)) return;
    const nameField = hasSetName ? 2 : 1;
    const column = builder.findColumn(lines.field(nameField));
    if (column === undefined) {
      if (!hasSetName && hasValue && this.has(lines.field(2))) this.refuseBoundLine(type, hasValue);
      const name = quote(lines.field(nameField));
      return lines.fail(nameField, `Undeclared column ${name}: it is not in the COLUMNS section.`);
    }
    const position = lines.position(nameField + 1);
    const value = nameField + 1 < lines.count ? lines.number(nameField + 1) : 0;
    this.applyBound(position, type, column, hasValue ? toBound(this.source, position, value) : 0);
  }

  finish(): void {
    for (const column of this.binaryByDefault) this.builder.columnUpper[column] = 1;
    const consequence = "Its lower bound is read as -infinity. Some solvers keep it at 0.";
    this.builder.settleNegativeUppers(-Infinity, consequence);
  }

  has(name: string): boolean {
    return this.builder.findColumn(name) !== undefined;
  }

  private selectColumn(name: string): void {
    const { builder } = this;
    if (this.column >= 0 && name === builder.columnNames[this.column]) return;
    this.column = builder.findColumn(name) ?? builder.addColumn(this.lines.position(0), name);
    this.hasCost[this.column] ??= false;
    this.specials.noteColumn(this.column);
    if (this.isInsideMarkers) {
      builder.integerColumns.push(this.column);
      this.binaryByDefault.add(this.column);
    }
  }

  /** False if the line is not a marker. */
  private readMarker(): boolean {
    const { lines } = this;
    const last = lines.count - 1;
    if (!lines.isWord(last) || !/^['"]?MARKER['"]?$/i.test(lines.field(last - 1))) return false;
    const kind = lines.field(last).replace(/['"]/g, "").toUpperCase();
    if (kind === "SOSORG" || kind === "SOSEND") {
      this.specials.readMarker(kind === "SOSORG");
      return true;
    }
    if (kind !== "INTORG" && kind !== "INTEND") {
      lines.fail(
        last,
        `A marker is 'INTORG', 'INTEND', 'SOSORG' or 'SOSEND', but this is ${quote(kind)}.`,
      );
    }
    this.isInsideMarkers = kind === "INTORG";
    return true;
  }

  private readBoundType(): string {
    const { lines } = this;
    const type = lines.field(0).toUpperCase();
    if (BOUNDS_WITH_VALUE.includes(type) || BOUNDS_WITHOUT_VALUE.includes(type)) return type;
    const hint = suggest("", [...BOUNDS_WITH_VALUE, ...BOUNDS_WITHOUT_VALUE]);
    return lines.fail(0, `Unknown bound type ${quote(lines.field(0))}. ${hint}`);
  }

  private refuseBoundLine(type: string, hasValue: boolean): never {
    const fields = hasValue ? "a set name, a column and a number" : "a set name and a column";
    return this.lines.failToFit(4, `A bound of type ${type} takes ${fields}.`);
  }

  private applyBound(position: number, type: string, column: number, value: number): void {
    const { builder } = this;
    this.binaryByDefault.delete(column);
    if (type === "LO" || type === "LI" || type === "FX") builder.setLower(position, column, value);
    if (type === "UP" || type === "UI" || type === "FX") builder.setUpper(position, column, value);
    if (type === "MI" || type === "FR") builder.setLower(position, column, -Infinity);
    if (type === "PL" || type === "FR") builder.setUpper(position, column, Infinity);
    if (type === "BV") {
      builder.setLower(position, column, 0);
      builder.setUpper(position, column, 1);
    }
    if (type === "SC" || type === "SI") {
      if (value === 0)
        this.source.warn(
          position,
          "semi-continuous 0",
          `A bound of type ${type} and value 0 is read as no upper bound.`,
        );
      builder.setUpper(position, column, value === 0 ? Infinity : value);
      builder.semiContinuousColumns.push(column);
    }
    if (["BV", "LI", "UI", "SI"].includes(type)) builder.integerColumns.push(column);
  }
}
