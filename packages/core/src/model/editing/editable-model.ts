/**
 * A model in a form that is cheap to edit, with the basis of its last solve. Through every edit, as
 * many lines stay basic as there are rows. Nothing here checks its input.
 */
import type { SparseMatrix } from "../../sparse/matrix";
import { AT_LOWER, BASIC, type Basis } from "../basis";
import type { Model, OrderedSet, Sense } from "../problem";
import { EditableLines, type Line, type Rollback } from "./editable-lines";

interface Column extends Line {
  cost: number;
  integer: boolean;
  isSemiContinuous?: boolean;
  /** Its cost in each tie-breaker. Missing means 0. */
  tieCosts: readonly number[] | undefined;
  /** In the last solution of a search. */
  value?: number;
  /** Filled at the first edit of the matrix. May hold zeros. */
  entries: Map<Line, number> | undefined;
}

/** What only an edit of the matrix changes. Snapshots share it, so an engine can tell that it still fits. */
interface Shape {
  parts: Omit<Model, "sense" | "offset" | "cost" | `${"column" | "row"}${"Lower" | "Upper"}`>;
  columns: readonly Column[];
  rows: readonly Line[];
}

/** The model at one moment. Later edits do not reach it. */
export interface ModelSnapshot {
  model: Model;
  basis: Basis | undefined;
  /** Makes a basis of this snapshot the one that the next solve starts from. */
  keepBasis: (basis: Basis) => void;
  /** The last solution that was kept, with NaN for a column that has come since. */
  solution: Float64Array | undefined;
  keepSolution: (x: Float64Array) => void;
}

export class EditableModel {
  readonly columns: EditableLines<Column>;
  readonly rows: EditableLines<Line>;
  readonly sets: readonly (Omit<OrderedSet, "columns"> & { columns: readonly Line[] })[];
  private readonly heading: Pick<Model, "sense" | "offset" | "name">;
  private readonly state: { shape: Shape | undefined; removals: number };
  private readonly tieCount: number;
  private readonly hasRoles: boolean;
  private isUnpacked = false;
  private hasBasis = false;
  private hasSolution = false;
  private undoLog: Rollback[] | undefined = undefined;

  constructor(model: Model) {
    const { sense, offset, name, matrix } = model;
    this.heading = { sense, offset, ...(name !== undefined && { name }) };
    const columns = Array.from(model.cost, (cost, index) =>
      newColumn(model.columnLower[index], model.columnUpper[index], cost, !!model.integer?.[index]),
    );
    this.tieCount = model.tieBreakers?.length ?? 0;
    columns.forEach(
      (column, index) => (column.tieCosts = model.tieBreakers?.map((costs) => costs[index])),
    );
    const rows = Array.from(model.rowLower, (lower, row) => newRow(lower, model.rowUpper[row]));
    if (model.roles) {
      giveRoles(columns, model.roles.columns);
      giveRoles(rows, model.roles.rows);
    }
    model.semiContinuous?.forEach(
      (flag, column) => (columns[column].isSemiContinuous = flag === 1),
    );
    for (const { row, column, value } of model.indicators ?? [])
      rows[row].indicator = { column: columns[column], value };
    this.sets = (model.sets ?? []).map((set) => ({
      ...set,
      columns: set.columns.map((column) => columns[column]),
    }));
    this.hasRoles = model.roles !== undefined;
    this.columns = new EditableLines("column", columns, model.columnNames?.slice());
    this.rows = new EditableLines("row", rows, model.rowNames?.slice());
    const { start, index, value } = matrix;
    const copy = { start: start.slice(), index: index.slice(), value: value.slice() };
    this.state = { shape: this.shapeWith(copy), removals: 0 };
  }

  /** If `edits` throws, takes back all that it did. */
  atomically(edits: () => void): void {
    const log: Rollback[] = (this.undoLog = []);
    try {
      edits();
    } catch (error) {
      for (const undo of log.reverse()) undo();
      throw error;
    } finally {
      this.undoLog = undefined;
    }
  }

  get sense(): Sense {
    return this.heading.sense;
  }

  setSense(sense: Sense): void {
    this.assign(this.heading, "sense", sense);
  }

  setCost(column: number, cost: number): void {
    this.assign(this.columns.all[column], "cost", cost);
  }

  setBounds(line: Line, lower: number, upper: number): void {
    this.assign(line, "lower", lower);
    this.assign(line, "upper", upper);
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.reshape();
    const line = this.rows.all[row];
    const entries = (this.columns.all[column].entries ??= new Map<Line, number>());
    const before = entries.get(line) ?? 0;
    entries.set(line, value);
    this.undoLog?.push(() => entries.set(line, before));
  }

  /** Returns its index. */
  addColumn(lower: number, upper: number, cost: number, integer = false, name?: string): number {
    this.reshape();
    const undo = this.columns.append(newColumn(lower, upper, cost, integer), name);
    this.undoLog?.push(undo);
    return this.columns.all.length - 1;
  }

  /** Returns its index. */
  addRow(lower: number, upper: number, name?: string): number {
    this.reshape();
    const undo = this.rows.append(newRow(lower, upper), name);
    this.undoLog?.push(undo);
    return this.rows.all.length - 1;
  }

  /** A basic column leaves its place to a tight row, if possible one that it is in. */
  removeColumn(index: number): void {
    this.reshape();
    const { status, entries } = this.columns.all[index];
    if (status === BASIC) {
      const tight = this.rows.all.filter((row) => row.status !== BASIC);
      this.assign(tight.find((row) => entries?.get(row)) ?? tight[0], "status", BASIC);
    }
    this.noteRemoval(this.columns.remove(index));
  }

  /** A tight row takes a column out of the basis, if possible one that it holds. */
  removeRow(index: number): void {
    this.reshape();
    const row = this.rows.all[index];
    if (row.status !== BASIC) {
      const basic = this.columns.all.filter((column) => column.status === BASIC);
      this.assign(basic.find(({ entries }) => entries?.get(row)) ?? basic[0], "status", AT_LOWER);
    }
    this.noteRemoval(this.rows.remove(index));
  }

  snapshot(): ModelSnapshot {
    const { state } = this;
    const { removals } = state;
    const { parts, columns, rows } = (state.shape ??= this.shapeWith(this.packMatrix()));
    const cost = new Float64Array(columns.length);
    for (let column = 0; column < cost.length; column++) cost[column] = columns[column].cost;
    const [columnLower, columnUpper, columnStatus] = readLines(columns);
    const [rowLower, rowUpper, rowStatus] = readLines(rows);
    const model = { cost, columnLower, columnUpper, rowLower, rowUpper };
    return {
      model: Object.assign(model, this.heading, parts),
      basis: this.hasBasis ? { columns: columnStatus, rows: rowStatus } : undefined,
      keepBasis: (basis) => {
        // Lines added since then fit any basis; a removal does not.
        if (state.removals !== removals) return;
        writeStatuses(columns, basis.columns);
        writeStatuses(rows, basis.rows);
        this.hasBasis = true;
      },
      solution: this.hasSolution
        ? Float64Array.from(columns, ({ value }) => value ?? NaN)
        : undefined,
      keepSolution: (x) => {
        columns.forEach((column, index) => (column.value = x[index]));
        this.hasSolution = true;
      },
    };
  }

  private assign<Target, Field extends keyof Target>(
    target: Target,
    field: Field,
    value: Target[Field],
  ): void {
    const before = target[field];
    target[field] = value;
    this.undoLog?.push(() => (target[field] = before));
  }

  private noteRemoval(undo: Rollback): void {
    this.undoLog?.push(undo);
    this.assign(this.state, "removals", this.state.removals + 1);
  }

  /** Call it before each edit of the matrix. */
  private reshape(): void {
    const { shape } = this.state;
    if (!shape) return;
    this.assign(this.state, "shape", undefined);
    if (this.isUnpacked) return;
    this.isUnpacked = true;
    const { start, index, value } = shape.parts.matrix;
    shape.columns.forEach((column, place) => {
      column.entries = new Map();
      for (let entry = start[place]; entry < start[place + 1]; entry++) {
        column.entries.set(shape.rows[index[entry]], value[entry]);
      }
    });
  }

  /** Also forgets zeros, and the entries of removed rows. */
  private packMatrix(): SparseMatrix {
    const rowIndices = new Map(this.rows.all.map((row, place) => [row, place]));
    const start = new Int32Array(this.columns.all.length + 1);
    const index: number[] = [];
    const value: number[] = [];
    this.columns.all.forEach(({ entries }, column) => {
      entries?.forEach((coefficient, line) => {
        const row = rowIndices.get(line);
        if (row === undefined || coefficient === 0) {
          entries.delete(line);
        } else {
          index.push(row);
          value.push(coefficient);
        }
      });
      start[column + 1] = index.length;
    });
    return { start, index: new Int32Array(index), value: new Float64Array(value) };
  }

  private packSpecials(): Pick<Model, "semiContinuous" | "sets" | "indicators"> {
    const columns = this.columns.all;
    let indices: Map<Line, number> | undefined;
    const indexOf = (line: Line) =>
      (indices ??= new Map(columns.map((column, index) => [column, index]))).get(line) as number;
    const sets = this.sets.map((set) => ({ ...set, columns: set.columns.map(indexOf) }));
    const indicators = this.rows.all.flatMap(({ indicator }, row) =>
      indicator ? { row, column: indexOf(indicator.column), value: indicator.value } : [],
    );
    return {
      ...(columns.some(({ isSemiContinuous }) => isSemiContinuous) && {
        semiContinuous: Uint8Array.from(
          columns,
          ({ isSemiContinuous = false }) => +isSemiContinuous,
        ),
      }),
      ...(sets.length > 0 && { sets }),
      ...(indicators.length > 0 && { indicators }),
    };
  }

  private shapeWith(matrix: SparseMatrix): Shape {
    const columns = this.columns.all.slice();
    const parts: Shape["parts"] = { matrix, ...this.packSpecials() };
    if (columns.some(({ integer }) => integer)) {
      parts.integer = Uint8Array.from(columns, ({ integer }) => +integer);
    }
    if (this.tieCount > 0) {
      parts.tieBreakers = Array.from({ length: this.tieCount }, (_, rank) =>
        Float64Array.from(columns, ({ tieCosts }) => tieCosts?.[rank] ?? 0),
      );
    }
    if (this.columns.names) parts.columnNames = this.columns.names.slice();
    if (this.rows.names) parts.rowNames = this.rows.names.slice();
    if (this.hasRoles)
      parts.roles = { columns: readRoles(columns), rows: readRoles(this.rows.all) };
    return { parts, columns, rows: this.rows.all.slice() };
  }
}

function newColumn(lower: number, upper: number, cost: number, integer: boolean): Column {
  return { lower, upper, status: AT_LOWER, cost, integer, tieCosts: undefined, entries: undefined };
}

function newRow(lower: number, upper: number): Line {
  return { lower, upper, status: BASIC };
}

function giveRoles(lines: readonly Line[], roles: Uint8Array): void {
  lines.forEach((line, index) => {
    if (roles[index] !== 0)
      line.built = { role: roles[index], lower: line.lower, upper: line.upper };
  });
}

function readRoles(lines: readonly Line[]): Uint8Array {
  return Uint8Array.from(lines, ({ built }) => built?.role ?? 0);
}

function readLines(lines: readonly Line[]): [Float64Array, Float64Array, Uint8Array] {
  const lower = new Float64Array(lines.length);
  const upper = new Float64Array(lines.length);
  const status = new Uint8Array(lines.length);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    lower[index] = line.lower;
    upper[index] = line.upper;
    status[index] = line.status;
  }
  return [lower, upper, status];
}

function writeStatuses(lines: readonly Line[], statuses: Uint8Array): void {
  for (let index = 0; index < lines.length; index++) lines[index].status = statuses[index];
}
