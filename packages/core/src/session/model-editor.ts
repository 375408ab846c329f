/** The editing half of a session, on the calling thread or beside a worker. It checks every edit. */
import { copyData } from "../model/copy-data";
import { refuse, toSense } from "../model/check-values";
import type { Line, EditableLines } from "../model/editing/editable-lines";
import { EditableModel } from "../model/editing/editable-model";
import {
  EDIT_KEYS,
  type Bounds,
  type Edit,
  type Key,
  type NewConstraint,
  type NewVariable,
} from "../model/editing/edits";
import {
  checkMayChange,
  checkMayChangeTerms,
  checkMayRemove,
  checkMaySetBounds,
  checkMaySetSense,
} from "../model/editing/helper-guards";
import { readBounds, requireBound, toFinite } from "../model/editing/read-bounds";
import { checkIsUnused, checkStaysBinary } from "../model/editing/special-guards";
import { ModelError } from "../model/errors";
import { describeValue, suggest } from "../model/messages";
import type { Model, NamedModel, Problem, Sense } from "../model/problem";
import { describeUnknownKey, isRecord } from "../model/records";
import { describeReference } from "../model/reference";
import { takeProblem } from "../model/to-model";
import { toSettings } from "../run/check-options";
import type { IntegerResult, IsSearched } from "../run/integer-result";
import type { SolveOptions } from "../run/options";
import type { LinearResult } from "../run/result";
import type { Legacy, SessionReply } from "./session-solver";

/** The type of a problem's model once it may have been edited: with names, or perhaps without. */
export type Edited<Given> = Given extends NamedModel
  ? NamedModel
  : Given extends Model
    ? Model
    : NamedModel;

/** What a session's solves give. It allows for a search where the problem's type shows that it may need one. */
export type SessionResult<Given> =
  | LinearResult<Edited<Given>>
  | (IsSearched<Given> extends true ? IntegerResult<Edited<Given>> : never);

interface SessionSolve<Options> {
  model: Model;
  options: SolveOptions & Options;
  legacy: Legacy;
  keep: (reply: SessionReply) => void;
}

type Fields = Record<string, unknown>;

/** Every method throws a `ModelError` for a bad edit, and then has changed nothing. */
export class ModelEditor<Current extends Model = Model> {
  protected readonly editable: EditableModel;
  /** The options of every solve. */
  private readonly defaults: SolveOptions;
  private isUnfinished = false;

  constructor(problem: Problem, options: SolveOptions) {
    this.editable = new EditableModel(takeProblem(problem, options));
    const { model, keepBasis } = this.editable.snapshot();
    const { basis } = toSettings(options, model);
    if (basis) keepBasis(basis);
    this.defaults = { ...options, basis: undefined };
  }

  /**
   * The model, the options and the legacy of a solve that begins now, and `keep` for its reply. The session's own
   * `initial` serves only the first.
   */
  protected beginSolve<Options extends object>(
    options: Options | undefined,
  ): SessionSolve<Options> {
    const { model, basis, solution, keepBasis, keepSolution } = this.editable.snapshot();
    const merged = { ...this.defaults, ...options } as SolveOptions & Options;
    delete this.defaults.initial;
    return {
      model,
      options: merged,
      legacy: { basis, solution, isUnfinished: this.isUnfinished },
      keep: ([result, lastBasis]) => {
        if (lastBasis) keepBasis(lastBasis);
        if (result.nodes !== undefined && "x" in result && result.x) keepSolution(result.x);
        this.isUnfinished = result.status === "stopped";
      },
    };
  }

  /** A copy of the model as it now stands. */
  toModel(): Current {
    return copyData(this.editable.snapshot().model) as Current;
  }

  /** Makes all of the edits, in order, or none. */
  apply(edits: Edit | readonly Edit[]): void {
    this.editable.atomically(() => {
      for (const edit of [edits].flat()) this.applyOne(edit);
    });
  }

  setCost(variable: Key, cost: number): void {
    this.apply({ type: "setCost", variable, cost });
  }

  setSense(sense: Sense): void {
    this.apply({ type: "setSense", sense });
  }

  setVariableBounds(variable: Key, bounds: Bounds): void {
    this.apply({ ...toFields("The bounds", bounds), type: "setVariableBounds", variable });
  }

  setConstraintBounds(constraint: Key, bounds: Bounds): void {
    this.apply({ ...toFields("The bounds", bounds), type: "setConstraintBounds", constraint });
  }

  /** A value of 0 takes the variable out of the constraint. */
  setCoefficient(constraint: Key, variable: Key, value: number): void {
    this.apply({ type: "setCoefficient", constraint, variable, value });
  }

  /** Returns its index, which is the last. */
  addVariable(variable: NewVariable): number {
    this.apply({ ...toFields("A new variable", variable), type: "addVariable" });
    return this.editable.columns.all.length - 1;
  }

  /** Returns its index, which is the last. */
  addConstraint(constraint: NewConstraint): number {
    this.apply({ ...toFields("A new constraint", constraint), type: "addConstraint" });
    return this.editable.rows.all.length - 1;
  }

  /** The later variables each move down one index. */
  removeVariable(variable: Key): void {
    this.apply({ type: "removeVariable", variable });
  }

  /** The later constraints each move down one index. */
  removeConstraint(constraint: Key): void {
    this.apply({ type: "removeConstraint", constraint });
  }

  private applyOne(given: unknown): void {
    const { editable } = this;
    const { columns, rows } = editable;
    const [type, edit] = readEdit(given);
    switch (type) {
      case "setCost": {
        const column = checkMayChange(columns, columns.finder.find(edit.variable));
        const place = `The cost of ${columns.finder.describe(column)}`;
        editable.setCost(column, toFinite(place, edit.cost));
        break;
      }
      case "setSense": {
        const sense = toSense(edit.sense ?? null);
        checkMaySetSense(editable, sense);
        editable.setSense(sense);
        break;
      }
      case "setVariableBounds":
        this.changeBounds(columns, edit.variable, edit);
        checkStaysBinary(editable, columns.finder.find(edit.variable));
        break;
      case "setConstraintBounds":
        this.changeBounds(rows, edit.constraint, edit);
        break;
      case "setCoefficient": {
        const row = checkMayChangeTerms(rows, rows.finder.find(edit.constraint));
        const column = checkMayChange(columns, columns.finder.find(edit.variable));
        const place = `The coefficient of ${columns.finder.describe(column)} in ${rows.finder.describe(row)}`;
        editable.setCoefficient(row, column, toFinite(place, edit.value));
        break;
      }
      case "addVariable":
        this.appendVariable(edit);
        break;
      case "addConstraint":
        this.appendConstraint(edit);
        break;
      case "removeVariable":
        checkIsUnused(editable, columns.finder.find(edit.variable));
        editable.removeColumn(checkMayRemove(columns, columns.finder.find(edit.variable)));
        break;
      case "removeConstraint":
        editable.removeRow(checkMayRemove(rows, rows.finder.find(edit.constraint)));
    }
  }

  private changeBounds(lines: EditableLines<Line>, key: unknown, edit: Fields): void {
    const index = lines.finder.find(key);
    const line = lines.all[index];
    const subject = lines.finder.describe(index);
    requireBound(subject, edit);
    const bounds = readBounds(subject, edit, line.lower, line.upper);
    checkMaySetBounds(lines, index, ...bounds);
    this.editable.setBounds(line, ...bounds);
  }

  private appendVariable(edit: Fields): void {
    const { editable } = this;
    const { cost = 0, integer = false, terms = [] } = edit;
    const name = editable.columns.checkNewName(edit.name);
    const subject = describeReference({ kind: "column", index: editable.columns.all.length, name });
    if (typeof integer !== "boolean") refuse(`The integer of ${subject}`, "true or false", integer);
    const entries = editable.rows.finder.readCoefficients(`The terms of ${subject}`, terms);
    const bounds = readBounds(subject, edit, 0, Infinity);
    const price = toFinite(`The cost of ${subject}`, cost);
    const column = editable.addColumn(...bounds, price, integer, name);
    for (const [row, value] of entries) {
      if (value !== 0) checkMayChangeTerms(editable.rows, row);
      editable.setCoefficient(row, column, value);
    }
  }

  private appendConstraint(edit: Fields): void {
    const { editable } = this;
    const name = editable.rows.checkNewName(edit.name);
    const subject = describeReference({ kind: "row", index: editable.rows.all.length, name });
    const entries = editable.columns.finder.readCoefficients(`The terms of ${subject}`, edit.terms);
    requireBound(subject, edit);
    const row = editable.addRow(...readBounds(subject, edit, -Infinity, Infinity), name);
    for (const [column, value] of entries) {
      if (value !== 0) checkMayChange(editable.columns, column);
      editable.setCoefficient(row, column, value);
    }
  }
}

function toFields<Given>(place: string, given: Given): Given & Fields {
  return isRecord(given) ? given : refuse(place, "an object", given);
}

function readEdit(given: unknown): [Edit["type"], Fields] {
  const { type, ...fields } = toFields("An edit", given);
  if (typeof type !== "string" || !Object.hasOwn(EDIT_KEYS, type)) {
    const hint = suggest(typeof type === "string" ? type : "", Object.keys(EDIT_KEYS));
    throw new ModelError(`The type of an edit cannot be ${describeValue(type)}. ${hint}`);
  }
  const unknownKey = describeUnknownKey(fields, EDIT_KEYS[type as Edit["type"]]);
  if (unknownKey) throw new ModelError(`The edit ${type} has an ${unknownKey}`);
  return [type as Edit["type"], fields];
}
