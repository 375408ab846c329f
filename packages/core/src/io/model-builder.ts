import { isBinaryColumn } from "../model/check-specials";
import { quote } from "../model/messages";
import { findMisspellings } from "../model/misspellings";
import type { Indicator, NamedModel, OrderedSet, Sense } from "../model/problem";
import { EntryList } from "./entry-list";
import type { Source } from "./source";
import { UniqueNames } from "./unique-names";

/** A column of an ordered set, as a file gives it. */
export interface SetMember {
  position: number;
  column: number;
  weight: number;
}

/** The model so far, as the MPS and LP readers collect it. It enforces the limits. */
export class ModelBuilder {
  name = "";
  sense: Sense = "minimize";
  offset = 0;
  readonly columnNames: string[] = [];
  readonly cost: number[] = [];
  readonly columnLower: number[] = [];
  readonly columnUpper: number[] = [];
  readonly integerColumns: number[] = [];
  readonly semiContinuousColumns: number[] = [];
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** The columns whose lower bound the file states. */
  readonly hasStatedLower: boolean[] = [];
  /** Where the file gives a column a negative upper bound. */
  private readonly negativeUpperAt = new Map<number, number>();
  private readonly columnNumbers = new Map<string, number>();
  /** Where the file first names each column, if anyone will see a warning. */
  private readonly columnPositions: number[] = [];
  private readonly sets: OrderedSet[] = [];
  private readonly setNames = new Set<string>();
  /** By row, each with its place in the file. */
  private readonly indicators = new Map<number, Indicator & { position: number }>();
  private readonly entries = new EntryList();

  constructor(private readonly source: Source) {}

  findColumn(name: string): number | undefined {
    return this.columnNumbers.get(name);
  }

  addColumn(position: number, name: string): number {
    const column = this.columnNames.length;
    this.source.checkLimit(position, "columns", column + 1);
    this.columnNumbers.set(name, column);
    this.columnNames.push(name);
    if (this.source.isHeard) this.columnPositions.push(position);
    this.cost.push(0);
    this.columnLower.push(0);
    this.columnUpper.push(Infinity);
    this.hasStatedLower.push(false);
    return column;
  }

  addRow(position: number, name: string, lower: number, upper: number): number {
    const row = this.rowNames.length;
    this.source.checkLimit(position, "rows", row + 1);
    this.rowNames.push(name);
    this.setRowBounds(position, row, lower, upper);
    return row;
  }

  setRowBounds(position: number, row: number, lower: number, upper: number): void {
    this.checkAttainable(position, lower, upper);
    this.rowLower[row] = lower;
    this.rowUpper[row] = upper;
  }

  setLower(position: number, column: number, lower: number): void {
    this.checkAttainable(position, lower, 0);
    this.columnLower[column] = lower;
    this.hasStatedLower[column] = true;
  }

  setUpper(position: number, column: number, upper: number): void {
    this.checkAttainable(position, 0, upper);
    this.columnUpper[column] = upper;
    if (upper < 0) this.negativeUpperAt.set(column, position);
  }

  addEntry(position: number, row: number, column: number, value: number): void {
    this.source.checkLimit(position, "nonzeros", this.entries.length + 1);
    this.entries.push(row, column, value, position);
  }

  /** The weights give the order. */
  addSet(position: number, name: string | undefined, type: 1 | 2, members: SetMember[]): void {
    const { source, setNames } = this;
    if (name !== undefined && setNames.size === setNames.add(name).size)
      source.fail(position, `Two sets are named ${quote(name)}.`);
    const columns = new Set<number>();
    members
      .sort((one, other) => one.weight - other.weight)
      .forEach(({ position: at, column, weight }, place) => {
        const subject = `Variable ${quote(this.columnNames[column])}`;
        if (columns.size === columns.add(column).size)
          source.fail(at, `${subject} is in this set twice.`);
        if (type === 2 && place > 0 && weight === members[place - 1].weight)
          source.fail(
            at,
            `${subject} has the weight of another in its set, so their order is unknown.`,
          );
      });
    this.sets.push({ type, columns: [...columns], name });
  }

  addIndicator(position: number, indicator: Indicator): void {
    if (this.indicators.has(indicator.row))
      this.source.fail(position, "This row already has an indicator.");
    this.indicators.set(indicator.row, { ...indicator, position });
  }

  indicatorOf(row: number): Indicator | undefined {
    return this.indicators.get(row);
  }

  /** Gives `lower` to each column with a negative upper bound and no stated lower one, and warns. */
  settleNegativeUppers(lower: number, consequence: string): void {
    for (const [column, position] of this.negativeUpperAt) {
      if (this.hasStatedLower[column] || this.columnUpper[column] >= 0) continue;
      this.columnLower[column] = lower;
      const fact = `${quote(this.columnNames[column])} has a negative upper bound and no lower bound`;
      this.source.warn(position, "negative upper", `Variable ${fact}. ${consequence}`);
    }
  }

  finish(): NamedModel {
    const { columnNames, rowNames } = this;
    const model: NamedModel = {
      sense: this.sense,
      offset: this.offset,
      cost: new Float64Array(this.cost),
      columnLower: new Float64Array(this.columnLower),
      columnUpper: new Float64Array(this.columnUpper),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      matrix: this.entries.toMatrix(rowNames.length, columnNames.length, (row, column, position) =>
        this.refuseRepeat(position, columnNames[column], rowNames[row]),
      ),
      columnNames,
      rowNames,
    };
    if (this.name) model.name = this.name;
    for (const column of this.integerColumns) {
      (model.integer ??= new Uint8Array(columnNames.length))[column] = 1;
    }
    this.finishSpecials(model);
    if (this.source.isHeard) this.warnOfMisspellings(model);
    return model;
  }

  refuseRepeat(position: number, columnName: string, rowName: string): never {
    const entry = `column ${quote(columnName)} in row ${quote(rowName)}`;
    return this.source.fail(position, `The file gives the same entry twice: ${entry}.`);
  }

  /** Sets without a name get one after their place: s1, s2, ... */
  private finishSpecials(model: NamedModel): void {
    for (const column of this.semiContinuousColumns)
      (model.semiContinuous ??= new Uint8Array(model.cost.length))[column] = 1;
    const names = new UniqueNames(this.setNames);
    if (this.sets.length > 0)
      model.sets = this.sets.map((set, place) => ({
        ...set,
        name: set.name ?? names.claim(`s${place + 1}`),
      }));
    if (this.indicators.size === 0) return;
    model.indicators = [...this.indicators.values()]
      .sort((one, other) => one.row - other.row)
      .map(({ position, row, column, value }) => {
        if (!isBinaryColumn(model, column))
          this.source.fail(
            position,
            `The indicator ${quote(model.columnNames[column])} is not a binary variable.`,
          );
        return { row, column, value };
      });
  }

  /** A column's uses are its entries, its cost, and any bounds or type of its own. */
  private warnOfMisspellings({ columnNames, matrix: { start }, ...model }: NamedModel): void {
    const uses = model.cost.map((cost, column) => {
      const count = start[column + 1] - start[column] + +(cost !== 0);
      const isBounded = this.hasStatedLower[column] || model.columnUpper[column] < Infinity;
      return count === 0 ? 0 : count + +(isBounded || model.integer?.[column] === 1);
    });
    for (const [column, message] of findMisspellings(columnNames, uses))
      this.source.warn(this.columnPositions[column], "misspelt", message);
  }

  private checkAttainable(position: number, lower: number, upper: number): void {
    if (lower < Infinity && upper > -Infinity) return;
    const bound = lower < Infinity ? "An upper bound cannot be -" : "A lower bound cannot be +";
    this.source.fail(position, `${bound}infinity. Bounds of 1e20 and more count as infinite.`);
  }
}
