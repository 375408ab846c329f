/** The variables, rows and objective that a builder has been given. Each call adds all that it was asked to, or nothing. */
import {
  readVariableRange,
  refuse,
  VARIABLE_KEYS,
  LOWER_BOUND,
  UPPER_BOUND,
  type VariableRange,
} from "../model/check-values";
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";
import type { OrderedSet, Sense } from "../model/problem";
import type { Bounded, Comparison } from "./comparison";
import { Column, refuseOperand, toIterable, toLinear } from "./expression";
import { toFields, toMemberOptions, type Members } from "./family";
import { Needs } from "./helpers/needs";
import { IndexSets } from "./index-sets";
import { LinearForm } from "./linear-form";
import { Names } from "./names";
import { joinOwners, Owner } from "./owner";
import {
  createRow,
  HelpedRow,
  ROW_OPTION_KEYS,
  RowTerms,
  toComparison,
  toLeeway,
  type Leeway,
  type UsersRow,
} from "./row";

export class Draft extends Owner {
  readonly columns: Column[] = [];
  readonly rows: UsersRow[] = [];
  readonly sets = new Map<string, OrderedSet>();
  readonly columnNames = new Names("variable");
  readonly rowNames = new Names("constraint");
  sense: Sense = "minimize";
  objective = new LinearForm();
  /** The results of `either` that no constraint has been given. */
  readonly loose = new Set<Comparison>();
  /** Rises with each change. */
  version = 0;
  private readonly terms = new RowTerms(this, this.columns);
  /** The sides of helpers that are known to have their big M. */
  private checked = new Needs();

  addVariable(given: unknown, options: unknown = {}): Column {
    const name = this.columnNames.check(given);
    const column = new Column(this, name, toRange(name, options));
    this.columnNames.claim(name);
    this.appendColumns([column]);
    return column;
  }

  addVariables(given: unknown, indexSets: unknown, options: unknown = {}): Members<Column> {
    const name = this.columnNames.check(given);
    const sets = new IndexSets(name, `the variables ${quote(name)}`, indexSets);
    const optionsOf = toMemberOptions(sets, options, VARIABLE_KEYS);
    const handles = new Array<Column>(sets.count);
    let count = 0;
    let shared: VariableRange | undefined;
    sets.forEach((member, keys) => {
      const own = optionsOf(keys);
      const range = own === options ? (shared ??= toRange(member, own)) : toRange(member, own);
      handles[count++] = new Column(this, member, range);
    });
    this.columnNames.claim(name, handles);
    this.appendColumns(handles);
    return { sets, handles };
  }

  addConstraint(given: unknown, relation: unknown, options: unknown = {}): UsersRow {
    const name = this.rowNames.check(given);
    let row: UsersRow;
    try {
      const comparison = this.takeRelation("The relation", relation);
      row = this.toRow(name, comparison, toLeeway(this, options));
    } catch (error) {
      throw placed(name, error);
    }
    this.rowNames.claim(name);
    this.appendRows([row]);
    return row;
  }

  addConstraints(
    given: unknown,
    indexSets: unknown,
    make: unknown,
    options: unknown = {},
  ): Members<UsersRow> {
    const name = this.rowNames.check(given);
    const sets = new IndexSets(name, `the constraints ${quote(name)}`, indexSets);
    if (typeof make !== "function") refuse(`The make of ${sets.subject}`, "a function", make);
    const optionsOf = toMemberOptions(sets, options, ROW_OPTION_KEYS);
    const { relationCount } = this;
    const handles: (UsersRow | undefined)[] = [];
    let shared: Leeway | undefined;
    sets.forEach((member, keys) => {
      try {
        const made = (make as (...keys: unknown[]) => unknown)(...keys);
        if (made === undefined) {
          handles.push(undefined);
          return;
        }
        const relation = this.takeRelation("What make returns", made);
        const own = optionsOf(keys);
        const leeway = own === options ? (shared ??= toLeeway(this, own)) : toLeeway(this, own);
        handles.push(this.toRow(member, relation, leeway));
      } catch (error) {
        throw placed(member, error);
      }
    });
    const rows = handles.filter((row) => row !== undefined);
    if (rows.length === 0 && this.relationCount > relationCount)
      throw new ModelError(
        `The make of ${sets.subject} builds relations but returns none. Is a return missing?`,
      );
    this.rowNames.claim(name, rows);
    this.appendRows(rows);
    return { sets, handles };
  }

  addSet(name: unknown, type: unknown, variables: unknown): void {
    if (typeof name !== "string") refuse("The name of a set", "a string", name);
    const subject = `set ${quote(name)}`;
    if (this.sets.has(name)) throw new ModelError(`There is already a ${subject}.`);
    if (type !== 1 && type !== 2) refuse(`The type of ${subject}`, "1 or 2", type);
    const columns = new Set<number>();
    for (const each of toIterable(`The variables of ${subject}`, variables)) {
      if (!(each instanceof Column)) refuseOperand(`Each member of ${subject}`, "a variable", each);
      joinOwners(this, each);
      if (columns.size === columns.add(each.index).size)
        throw new ModelError(`The ${subject} holds ${quote(each.name)} twice.`);
    }
    this.sets.set(name, { type, columns: [...columns], name });
    this.version++;
  }

  setObjective(sense: Sense, given: unknown): void {
    const form = this.toForm("The objective", given);
    this.checkHelpers(pushOf(sense, form));
    this.sense = sense;
    this.objective = form;
    this.version++;
  }

  toForm(place: string, given: unknown): LinearForm {
    const expression = toLinear(place, given);
    joinOwners(this, expression);
    return expression.gather();
  }

  takeRelation(place: string, given: unknown): Comparison {
    const relation = toComparison(this, place, given);
    if (this.loose.size > 0) this.loose.delete(relation);
    return relation;
  }

  /** Throws now, at the user's call, what would otherwise stop the solve. */
  checkHelpers(row: Bounded): void {
    try {
      this.checked.add(row);
    } catch (error) {
      this.checked = new Needs();
      throw error;
    }
  }

  private toRow(name: string, relation: Comparison, leeway: Leeway): UsersRow {
    const row = createRow(name, this.terms, relation, leeway);
    if (row instanceof HelpedRow) this.checkHelpers(row.bounded);
    return row;
  }

  private appendColumns(columns: readonly Column[]): void {
    const first = this.columns.length;
    // In one step, since the copies of an array that grows by pushing would triple its memory.
    this.columns.length += columns.length;
    columns.forEach((column, place) => (this.columns[(column.index = first + place)] = column));
    this.unknownCount += columns.length;
    this.version++;
  }

  private appendRows(rows: readonly UsersRow[]): void {
    for (const row of rows) this.rows.push(row);
    this.version++;
  }
}

/** An objective pushes on its terms as a row with one bound does. */
export function pushOf(sense: Sense, form: LinearForm): Bounded {
  return sense === "minimize"
    ? { form, lower: -Infinity, upper: 0 }
    : { form, lower: 0, upper: Infinity };
}

function toRange(name: string, options: unknown): VariableRange {
  const subject = () => `variable ${quote(name)}`;
  const fields = toFields(subject, options, VARIABLE_KEYS);
  if ("min" in fields && fields.min === undefined)
    refuse(`The min of ${subject()}`, LOWER_BOUND, undefined);
  if ("max" in fields && fields.max === undefined)
    refuse(`The max of ${subject()}`, UPPER_BOUND, undefined);
  return readVariableRange(name, fields);
}

/** Puts the row's name before a fault in it. The stack stays that of the slip. */
function placed(name: string, error: unknown): unknown {
  if (error instanceof ModelError) {
    const message = `In constraint ${quote(name)}: ${error.message}`;
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
  }
  return error;
}
