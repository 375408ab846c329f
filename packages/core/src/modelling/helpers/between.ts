/** least <= e <= most, where the limits move or cross, as the one row max(least − e, e − most) <= 0. */
import { LinearForm, type Detail, type Unknown } from "../linear-form";
import type { Owner } from "../owner";
import { Comparison } from "../comparison";
import { Greatest } from "./greatest";

export class Between extends Comparison {
  private readonly misses: LinearForm[];

  constructor(
    owner: Owner | undefined,
    private readonly chain: [least: LinearForm, middle: LinearForm, most: LinearForm],
  ) {
    const misses = [0, 1].map((place) =>
      LinearForm.of(0, [chain[place], 1], [chain[place + 1], -1]),
    );
    super(owner, LinearForm.of(0, [new Greatest("max", misses), 1]), -Infinity, 0);
    this.misses = misses;
  }

  /** A rise of the row's bound lowers `least`, so where that one is active the row's dual has the opposite sign. */
  isNearerLeast(valueOf: (unknown: Unknown) => number): boolean {
    return this.misses[0].valueAt(valueOf) > this.misses[1].valueAt(valueOf);
  }

  override describe(detail: Detail): string {
    return this.chain.map((form) => form.describe(detail)).join(" <= ");
  }
}
