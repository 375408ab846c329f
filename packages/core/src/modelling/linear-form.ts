/** An expression with its terms gathered: Σ factor × unknown + constant, each unknown once. */
import { ModelError } from "../model/errors";
import { printable } from "../model/messages";

/** A user's variable or a helper. */
export interface Unknown {
  /** Its column in the model. A helper has none until the model is compiled. */
  readonly index: number;
  /** Only a user's variable has one. */
  readonly name?: string;
  /** The range of its true value. */
  readonly lowest: number;
  readonly highest: number;
  /** Its place in the form that last took it in. So one form is built at a time, and needs no map. */
  place: number;
  describe(detail: Detail): string;
}

/** How much to print: the terms of one sum, and the levels of helpers within helpers. */
export interface Detail {
  terms: number;
  depth: number;
}

export const IN_FULL: Detail = { terms: Infinity, depth: 8 };
export const IN_CONSOLE: Detail = { terms: 12, depth: 3 };
export const IN_MESSAGES: Detail = { terms: 3, depth: 2 };

/** What is left of 0.1 x + 0.2 x − 0.3 x is rounding, and at most this share of the last term. */
const CANCELLED = 4 * Number.EPSILON;

export class LinearForm {
  readonly unknowns: Unknown[];
  readonly factors: number[];
  constant = 0;
  private count = 0;

  /** With `room` for so many terms, a long form leaves no trail of outgrown arrays. It must then be settled. */
  constructor(room = 0) {
    this.unknowns = new Array<Unknown>(room);
    this.factors = new Array<number>(room);
  }

  /** `constant` + Σ factor × part. */
  static of(constant: number, ...parts: [LinearForm | Unknown, number][]): LinearForm {
    const form = new LinearForm();
    form.constant = constant;
    for (const [part, factor] of parts) form.add(part, factor);
    return form.settle();
  }

  add(part: LinearForm | Unknown, factor: number): void {
    if (!(part instanceof LinearForm)) {
      this.addTerm(part, factor);
      return;
    }
    this.constant += factor * part.constant;
    for (let place = 0; place < part.unknowns.length; place++)
      this.addTerm(part.unknowns[place], factor * part.factors[place]);
  }

  addTerm(unknown: Unknown, factor: number): void {
    const { unknowns, factors } = this;
    const { place } = unknown;
    if (place < this.count && unknowns[place] === unknown) {
      const sum = factors[place] + factor;
      factors[place] = Math.abs(sum) < CANCELLED * Math.abs(factor) ? 0 : sum;
    } else {
      unknowns[(unknown.place = this.count)] = unknown;
      factors[this.count++] = factor;
    }
  }

  /** Ends the building: drops zeros, and throws if a number has overflowed. */
  settle(): this {
    const { unknowns, factors } = this;
    let count = 0;
    for (let place = 0; place < this.count; place++) {
      if (factors[place] === 0) continue;
      if (!Number.isFinite(factors[place]))
        throw new ModelError(`The factor of ${unknowns[place].describe(IN_MESSAGES)} overflows.`);
      unknowns[count] = unknowns[place];
      factors[count++] = factors[place];
    }
    while (unknowns.length > count) {
      unknowns.pop();
      factors.pop();
    }
    this.count = count;
    if (!Number.isFinite(this.constant))
      throw new ModelError(`The constant of ${this.describe(IN_MESSAGES)} overflows.`);
    return this;
  }

  negated(): LinearForm {
    return LinearForm.of(0, [this, -1]);
  }

  /** The most that the term at `place` can add to `sign` × the form. */
  reachOf(place: number, sign: number): number {
    const factor = sign * this.factors[place];
    return factor * (factor > 0 ? this.unknowns[place].highest : this.unknowns[place].lowest);
  }

  highest(): number {
    return this.factors.reduce((sum, _, place) => sum + this.reachOf(place, 1), this.constant);
  }

  lowest(): number {
    return this.factors.reduce((sum, _, place) => sum - this.reachOf(place, -1), this.constant);
  }

  valueAt(valueOf: (unknown: Unknown) => number): number {
    const { unknowns, factors, constant } = this;
    return factors.reduce(
      (sum, factor, place) => sum + factor * valueOf(unknowns[place]),
      constant,
    );
  }

  /** As in `2 x - y + 3`. */
  describe(detail: Detail): string {
    const { unknowns, factors, constant } = this;
    const terms = unknowns.slice(0, detail.terms).map((unknown, place) => {
      const size = Math.abs(factors[place]);
      return `${factors[place] < 0 ? "-" : "+"} ${size === 1 ? "" : `${size} `}${unknown.describe(detail)}`;
    });
    if (unknowns.length > terms.length) terms.push(`+ … ${unknowns.length - terms.length} more`);
    if (constant !== 0 || terms.length === 0)
      terms.push(`${constant < 0 ? "-" : "+"} ${Math.abs(constant)}`);
    const text = terms.join(" ");
    return printable(text.startsWith("-") ? `-${text.slice(2)}` : text.slice(2));
  }
}
