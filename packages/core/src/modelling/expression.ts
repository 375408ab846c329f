/**
 * Expressions are trees that share their parts, so `plus` takes constant time and a sum built by repeating it is not
 * quadratic. Terms are gathered only when a relation or an objective is made.
 */
import { FINITE, isFiniteNumber, refuse, type VariableRange } from "../model/check-values";
import { ModelError } from "../model/errors";
import { printable, quote } from "../model/messages";
import type { Terms } from "../model/problem";
import { setOwn } from "../model/records";
import { Between } from "./helpers/between";
import { IN_MESSAGES, LinearForm, type Detail, type Unknown } from "./linear-form";
import { joinOwners, type Owner } from "./owner";
import { Printed } from "./printed";
import { Comparison } from "./comparison";
import type { Expression, Operand, Relation, VariableHandle } from "./types";

export abstract class Linear extends Printed implements Expression {
  /** The nodes that gathering visits. A shared part counts each time. */
  abstract readonly size: number;

  constructor(public owner: Owner | undefined) {
    super();
  }

  plus(...others: Operand[]): Expression {
    return others.reduce<Linear>((total, other) => total.join(other, 1), this);
  }

  minus(...others: Operand[]): Expression {
    return others.reduce<Linear>((total, other) => total.join(other, -1), this);
  }

  times(factor: number): Expression {
    const given: unknown = factor;
    if (isFiniteNumber(given)) return new Multiple(this, given);
    if (!(given instanceof Linear))
      return refuseOperand(`The factor of ${this.brief()}`, FINITE, given);
    if (!given.owner) return this.times(given.gather().constant);
    if (!this.owner) return given.times(this.gather().constant);
    throw new ModelError(
      `${this.brief()} times ${given.brief()} is a product of variables, which is not linear.`,
    );
  }

  atMost(limit: Operand): Relation {
    return this.compare(limit, -Infinity, 0);
  }

  atLeast(limit: Operand): Relation {
    return this.compare(limit, 0, Infinity);
  }

  equals(other: Operand): Relation {
    return this.compare(other, 0, 0);
  }

  between(least: Operand, most: Operand): Relation {
    const [below, above] = [this.compare(least, 0, Infinity), this.compare(most, -Infinity, 0)];
    if (least === -Infinity) return above;
    if (most === Infinity) return below;
    const owner = joinOwners(below.owner, above);
    const [floor, ceiling] = [least, most].map((limit) => toLinear("A limit", limit).gather());
    const isFixed = floor.unknowns.length + ceiling.unknowns.length === 0;
    return isFixed && below.lower <= above.upper
      ? new Comparison(owner, above.form, below.lower, above.upper)
      : new Between(owner, [floor, this.gather(), ceiling]);
  }

  terms(): Terms {
    const { unknowns, factors, constant } = this.gather();
    if (constant !== 0 || !unknowns.every((unknown) => unknown instanceof Column))
      throw new ModelError(
        `${this.brief()} is more than a sum of variables, so it has no plain terms.`,
      );
    const terms: Record<string, number> = {};
    unknowns.forEach(({ name }, place) => {
      setOwn(terms, name, factors[place]);
    });
    return terms;
  }

  /** A new form, which the caller may change. */
  gather(): LinearForm {
    const form = new LinearForm(Math.min(this.size, this.owner?.unknownCount ?? 0));
    const stack: { sum: Sum; next: number; factor: number }[] = [];
    const take = (given: Linear | Unknown, givenFactor: number) => {
      const part = given instanceof Multiple ? given.part : given;
      const factor = given instanceof Multiple ? givenFactor * given.factor : givenFactor;
      if (part instanceof Sum) {
        form.constant += factor * part.constant;
        stack.push({ sum: part, next: 0, factor });
      } else {
        form.addTerm(part as Unknown, factor);
      }
    };
    take(this, 1);
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const { sum, next, factor } = top;
      if (top.next++ < sum.length) take(sum.parts[next], factor * sum.factors[next]);
      else stack.pop();
    }
    return form.settle();
  }

  describe(detail: Detail): string {
    return this.gather().describe(detail);
  }

  private brief(): string {
    return this.describe(IN_MESSAGES);
  }

  private join(other: unknown, sign: number): Linear {
    if (!isFiniteNumber(other) && !(other instanceof Linear))
      refuseOperand(
        `What is ${sign > 0 ? "added to" : "taken from"} ${this.brief()}`,
        OPERAND,
        other,
      );
    const sum =
      this instanceof Sum && this.length === this.parts.length
        ? this.share()
        : new Sum().add(this, 1);
    return shrink(sum.add(other, sign));
  }

  /** lower <= this − limit <= upper. An infinite limit on the open side asks for nothing. */
  private compare(limit: unknown, lower: number, upper: number): Comparison {
    const isOpen = (limit === Infinity && lower < 0) || (limit === -Infinity && upper > 0);
    if (!isOpen && !isFiniteNumber(limit) && !(limit instanceof Linear))
      refuseOperand(`The limit of ${this.brief()}`, OPERAND, limit);
    const difference = limit instanceof Linear ? this.join(limit, -1) : this;
    const { owner } = difference;
    const form = difference.gather();
    const side = (typeof limit === "number" && !isOpen ? limit : 0) - form.constant;
    if (!Number.isFinite(side)) throw new ModelError(`The limit of ${this.brief()} overflows.`);
    form.constant = 0;
    if (owner) owner.relationCount++;
    return isOpen
      ? new Comparison(owner, form, -Infinity, Infinity)
      : new Comparison(owner, form, lower + side, upper + side);
  }
}

/** A user's variable. */
export class Column extends Linear implements Unknown, VariableHandle {
  place = 0;
  index = 0;

  constructor(
    owner: Owner,
    readonly name: string,
    readonly range: VariableRange,
  ) {
    super(owner);
  }

  get size(): number {
    return 1;
  }

  get lowest(): number {
    return this.range.semiContinuous ? Math.min(this.range.lower, 0) : this.range.lower;
  }

  get highest(): number {
    return this.range.semiContinuous ? Math.max(this.range.upper, 0) : this.range.upper;
  }

  get isBinary(): boolean {
    return this.range.integer && this.lowest >= 0 && this.highest <= 1;
  }

  not(): Expression {
    if (this.isBinary) return new Sum().add(1, 1).add(this, -1);
    throw new ModelError(`Variable ${quote(this.name)} is not binary, so it has no not().`);
  }

  override describe(): string {
    return printable(this.name);
  }
}

/** factor × part, where the part is no multiple itself. */
class Multiple extends Linear {
  readonly part: Linear;
  readonly factor: number;

  constructor(given: Linear, factor: number) {
    super(given.owner);
    this.part = given instanceof Multiple ? given.part : given;
    this.factor = given instanceof Multiple ? factor * given.factor : factor;
  }

  get size(): number {
    return this.part.size;
  }
}

/** constant + Σ factor × part, over the first `length` parts. Longer sums may share its arrays. */
class Sum extends Linear {
  length: number;
  size: number;

  constructor(
    owner?: Owner,
    readonly parts: (Linear | Unknown)[] = [],
    readonly factors: number[] = [],
    public constant = 0,
  ) {
    super(owner);
    this.length = parts.length;
    this.size = 1 + parts.length;
  }

  /** The same sum on the same arrays, to be added to. Nothing may follow this one's parts in them. */
  share(): Sum {
    const copy = new Sum(this.owner, this.parts, this.factors, this.constant);
    copy.size = this.size;
    return copy;
  }

  /** Only for a sum that no user has seen. */
  add(term: Linear | number, sign: number): this {
    if (typeof term === "number") {
      this.constant += sign * term;
      return this;
    }
    this.owner = joinOwners(this.owner, term);
    this.length = this.parts.push(term instanceof Multiple ? term.part : term);
    this.factors.push(term instanceof Multiple ? sign * term.factor : sign);
    this.size += term.size;
    return this;
  }
}

const OPERAND = "an expression or a finite number";

/** A tree may have this many nodes for each unknown of its problem, and a few more. */
const NODES_AN_UNKNOWN = 4;
const SPARE_NODES = 64;

/** Shared parts can double a tree at each step, so one that must repeat its unknowns many times is gathered at once. */
function shrink(tree: Linear): Linear {
  const most = NODES_AN_UNKNOWN * (tree.owner?.unknownCount ?? 0) + SPARE_NODES;
  return tree.size > most ? fromForm(tree.owner, tree.gather()) : tree;
}

export function fromForm(owner: Owner | undefined, form: LinearForm): Linear {
  return new Sum(owner, [...form.unknowns], [...form.factors], form.constant);
}

export function toLinear(place: string, given: unknown): Linear {
  if (given instanceof Linear) return given;
  return isFiniteNumber(given) ? new Sum().add(given, 1) : refuseOperand(place, OPERAND, given);
}

/** As `refuse`, but shows the algebra of what has one. */
export function refuseOperand(place: string, expected: string, given: unknown): never {
  if (!(given instanceof Printed)) return refuse(place, expected, given);
  throw new ModelError(`${place} must be ${expected}, but is ${given.describe(IN_MESSAGES)}.`);
}

export function toIterable(place: string, given: unknown): Iterable<unknown> {
  const isObject = (typeof given === "object" && given !== null) || typeof given === "function";
  if (isObject && Symbol.iterator in given) return given as Iterable<unknown>;
  return refuseOperand(place, "an array or another iterable", given);
}

/**
 * The sum of some expressions and numbers, or of `each` of some items.
 * @throws {ModelError} for a term that is neither, such as the `undefined` of a failed look-up.
 */
export function sum(operands: Iterable<Operand>): Expression;
export function sum<Item>(
  items: Iterable<Item>,
  each: (item: Item, index: number) => Operand,
): Expression;
export function sum(items: unknown, given?: unknown): Expression {
  if (arguments.length > 1 && typeof given !== "function")
    refuseOperand("The second argument of sum", "a function", given);
  const each = given as ((item: unknown, index?: number) => unknown) | undefined;
  // A family would take the index for a second key.
  const termOf = each && Symbol.iterator in each ? (item: unknown) => each(item) : each;
  const total = new Sum();
  let index = 0;
  for (const item of toIterable("What sum adds up", items)) {
    const term = termOf ? termOf(item, index) : item;
    if (!(term instanceof Linear) && !isFiniteNumber(term)) {
      const after = total.parts.at(-1)?.describe(IN_MESSAGES);
      refuseOperand(`Term ${index} of a sum${after ? `, after ${after},` : ""}`, OPERAND, term);
    }
    total.add(term, 1);
    index++;
  }
  return shrink(total);
}
