/**
 * t = max(a₁, …, aₙ), which also serves `min` and `abs`.
 * Floor: t >= aᵢ. Ceiling: t <= aᵢ + Mᵢ offᵢ, where all but one of the binaries offᵢ are 1.
 */
import { RESTS_ON_BOUNDS } from "../../model/roles";
import { IN_MESSAGES, LinearForm } from "../linear-form";
import { bigM } from "./big-m";
import { binary, FLOOR, Helper, type Definition, type HelperRow, type Side } from "./helper";

/** With `sign` −1 it is the least, and all of the above holds of its negative. */
export class Greatest extends Helper {
  /** `sign` × each operand. */
  private readonly signed: readonly LinearForm[];

  constructor(
    noun: "abs" | "max" | "min",
    operands: readonly LinearForm[],
    private readonly sign = noun === "min" ? -1 : 1,
  ) {
    const signed = sign > 0 ? operands : operands.map((form) => form.negated());
    const constants = signed.filter(({ unknowns }) => unknowns.length === 0);
    const least = greatestOf(constants, ({ constant }) => constant, noun === "abs" ? 0 : -Infinity);
    super(noun, sign > 0 ? least : -Infinity, sign > 0 ? Infinity : -least);
    this.operands = operands;
    this.signed = signed;
    const lowest = greatestOf(signed, (form) => form.lowest(), least);
    const highest = greatestOf(signed, (form) => form.highest(), least);
    [this.lowest, this.highest] = sign > 0 ? [lowest, highest] : [-highest, -lowest];
  }

  override limitedBy(sign: number): readonly LinearForm[] {
    return sign === this.sign ? this.signed : this.signed.map((form) => form.negated());
  }

  override evaluate(operands: number[]): number {
    return this.sign * greatestOf(operands, (value) => this.sign * value, -Infinity) + 0;
  }

  protected override define(side: Side): Definition {
    if ((side === FLOOR) !== this.sign > 0) return this.chooseOne();
    const rows = this.signed
      .filter(({ unknowns }) => unknowns.length > 0)
      .map((form) => ({ form: this.above(form), lower: 0, upper: Infinity }));
    return { rows, restsOn: [] };
  }

  protected override shown(): readonly LinearForm[] {
    return this.noun === "abs" ? this.operands.slice(0, 1) : this.operands;
  }

  private above(form: LinearForm): LinearForm {
    return LinearForm.of(0, [this, this.sign], [form, -1]);
  }

  /** An operand that can never pass another gets no binary, so `abs` of what is never negative needs none. */
  private chooseOne(): Definition {
    const ranges = this.signed.map((form) => ({
      form,
      lowest: form.lowest(),
      highest: form.highest(),
    }));
    const leader = ranges.reduce((best, each) => (each.lowest > best.lowest ? each : best));
    const rivals = ranges
      .filter((each) => each === leader || each.highest > leader.lowest)
      .sort((one, other) => (one.highest === other.highest ? 0 : other.highest - one.highest));
    const restsOn = [...this.signed, ...rivals.map(({ form }) => form.negated())];
    const atMostZero = (form: LinearForm) => ({
      form,
      lower: -Infinity,
      upper: 0,
      role: RESTS_ON_BOUNDS,
    });
    if (rivals.length === 1) {
      const passed = this.signed.filter((form) => form !== leader.form);
      const rows = [atMostZero(this.above(leader.form))];
      return { rows, restsOn: [...passed, leader.form.negated()] };
    }

    const user = () => `This use of ${this.describe(IN_MESSAGES)} is not convex, and so`;
    const offs = rivals.map(() => binary("off"));
    const rows: HelperRow[] = rivals.map(({ form }, place) => {
      const highestOther = rivals[place === 0 ? 1 : 0].form;
      const most = bigM(highestOther, user) + bigM(form.negated(), user);
      return atMostZero(LinearForm.of(0, [this.above(form), 1], [offs[place], -most]));
    });
    const count = new LinearForm();
    for (const off of offs) count.add(off, 1);
    rows.push({ form: count, lower: offs.length - 1, upper: offs.length - 1 });
    return { rows, restsOn };
  }
}

function greatestOf<Each>(
  items: readonly Each[],
  valueOf: (item: Each) => number,
  least: number,
): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), least);
}
