/** A user's constraint, with what its options add to it. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { printable } from "../model/messages";
import { Comparison, type Bounded } from "./comparison";
import { Column, Linear, refuseOperand } from "./expression";
import { toFields } from "./family";
import { Helper } from "./helpers/helper";
import { Release } from "./helpers/release";
import { LinearForm, type Detail } from "./linear-form";
import { joinOwners, type Owner } from "./owner";
import { Printed } from "./printed";
import type { ConstraintHandle } from "./types";

export const ROW_OPTION_KEYS = ["penalty", "onlyIf", "indicator"];

/** How a row may give way. */
export interface Leeway {
  penalty: number;
  /** The binary of `onlyIf` and of `indicator`, or 1 minus it. */
  gate: LinearForm | undefined;
  indicator: LinearForm | undefined;
}

/** The terms of many rows, end to end. Two arrays for each row would take most of a large model's memory. */
export class RowTerms {
  index = new Int32Array(0);
  value = new Float64Array(0);
  length = 0;

  constructor(
    readonly owner: Owner,
    readonly columns: readonly Column[],
  ) {}

  /** The form must hold only the user's variables. */
  append({ unknowns, factors }: LinearForm): void {
    if (this.length + unknowns.length > this.index.length) {
      const { index, value } = this;
      const capacity = Math.max(2 * index.length, this.length + unknowns.length);
      (this.index = new Int32Array(capacity)).set(index);
      (this.value = new Float64Array(capacity)).set(value);
    }
    for (let place = 0; place < unknowns.length; place++) {
      this.index[this.length] = unknowns[place].index;
      this.value[this.length++] = factors[place];
    }
  }
}

export abstract class Row extends Printed implements ConstraintHandle {
  abstract readonly owner: Owner;

  constructor(readonly name: string) {
    super();
  }

  get kind(): "constraint" {
    return "constraint";
  }

  /** As the user wrote it. */
  abstract relation(): Comparison;

  describe(detail: Detail): string {
    return `${printable(this.name)}: ${this.relation().describe(detail)}`;
  }
}

/** A row of the user's variables alone. Its terms lie from `start` to `end`. */
export class PlainRow extends Row {
  readonly start: number;
  readonly end: number;
  readonly lower: number;
  readonly upper: number;

  constructor(
    name: string,
    readonly terms: RowTerms,
    { form, lower, upper }: Bounded,
  ) {
    super(name);
    this.start = terms.length;
    terms.append(form);
    this.end = terms.length;
    this.lower = lower;
    this.upper = upper;
  }

  get owner(): Owner {
    return this.terms.owner;
  }

  relation(): Comparison {
    const { columns, index, value, owner } = this.terms;
    const form = new LinearForm();
    for (let entry = this.start; entry < this.end; entry++)
      form.add(columns[index[entry]], value[entry]);
    return new Comparison(owner, form, this.lower, this.upper);
  }
}

/** A row with helpers among its terms, or with an indicator. */
export class HelpedRow extends Row {
  /** The row in the model. */
  readonly bounded: Bounded;
  /** The columns that say by how much a soft row is broken. */
  readonly breaches: Helper[];

  /** @throws {ModelError} if `onlyIf` lacks a big M. */
  constructor(
    name: string,
    readonly owner: Owner,
    private readonly written: Comparison,
    readonly leeway: Leeway,
  ) {
    super(name);
    const { lower, upper } = written;
    const additions: [Helper, number][] = [];
    if (leeway.penalty < Infinity) {
      if (lower > -Infinity) additions.push([new Helper("under", 0, Infinity), 1]);
      if (upper < Infinity) additions.push([new Helper("over", 0, Infinity), -1]);
    }
    this.breaches = additions.map(([helper]) => helper);
    if (leeway.gate) additions.push([new Release(written, leeway.gate), -1]);
    this.bounded = { form: LinearForm.of(0, [written.form, 1], ...additions), lower, upper };
  }

  relation(): Comparison {
    return this.written;
  }

  override describe(detail: Detail): string {
    const { penalty, gate = this.leeway.indicator } = this.leeway;
    const condition = gate
      ? `, only if ${gate.constant === 1 ? "not " : ""}${gate.unknowns[0].describe(detail)}`
      : "";
    return `${super.describe(detail)}${condition}${penalty < Infinity ? `, penalty ${penalty}` : ""}`;
  }
}

export type UsersRow = PlainRow | HelpedRow;

export function createRow(
  name: string,
  terms: RowTerms,
  relation: Comparison,
  leeway: Leeway,
): UsersRow {
  const isPlain =
    leeway.penalty === Infinity &&
    !leeway.gate &&
    !leeway.indicator &&
    relation.form.unknowns.every((unknown) => unknown instanceof Column);
  return isPlain
    ? new PlainRow(name, terms, relation)
    : new HelpedRow(name, terms.owner, relation, leeway);
}

export function toComparison(owner: Owner, place: string, given: unknown): Comparison {
  if (!(given instanceof Comparison))
    return refuseOperand(place, "a relation, such as x.atMost(3)", given);
  joinOwners(owner, given);
  return given;
}

export function toLeeway(owner: Owner, options: unknown): Leeway {
  const fields = toFields(() => "a constraint", options, ROW_OPTION_KEYS);
  const penalty = "penalty" in fields ? fields.penalty : Infinity;
  if (typeof penalty !== "number" || !(penalty >= 0))
    refuse("The penalty", "a number, 0 or more", penalty);
  if ("onlyIf" in fields && "indicator" in fields)
    throw new ModelError("Give onlyIf or indicator, not both.");
  const [gate, indicator] = ["onlyIf", "indicator"].map((key) =>
    key in fields ? toGate(owner, key, fields[key]) : undefined,
  );
  return { penalty, gate, indicator };
}

function toGate(owner: Owner, option: string, given: unknown): LinearForm {
  if (given instanceof Linear) {
    joinOwners(owner, given);
    const form = given.gather();
    const { unknowns, factors, constant } = form;
    const isOfBinary =
      unknowns.length === 1 && unknowns[0] instanceof Column && unknowns[0].isBinary;
    const isItOrNot = constant === 0 ? factors[0] === 1 : constant === 1 && factors[0] === -1;
    if (isOfBinary && isItOrNot) return form;
  }
  return refuseOperand(`The ${option}`, "a binary variable or its not()", given);
}
