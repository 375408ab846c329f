/** Propagates gates: a literal that holds raises a bound, and a bound that cannot be met rules the literal out. */
import type { Domain, Propagator } from "./domain";
import type { Explanation } from "./explanation";
import type { ImpliedBound } from "./probing";
import { negated, signOf } from "./trail";

/** The least value of a literal's signed column while the literal holds. */
function holding(literal: number): number {
  return signOf(literal) > 0 ? 1 : 0;
}

export class GateBounds implements Propagator {
  /** By signed column, the numbers of the gates that its rise may concern. */
  private readonly watchers = new Map<number, number[]>();
  private absorbed: number;
  private isFresh = true;

  /** The domain must be at its root, and the bounds on whole columns whole. */
  constructor(
    private readonly domain: Domain,
    private readonly gates: readonly ImpliedBound[],
  ) {
    this.absorbed = domain.size;
    gates.forEach(({ literal, signed }, number) => {
      for (const watched of [literal, negated(signed)]) {
        if (!this.watchers.get(watched)?.push(number)) this.watchers.set(watched, [number]);
      }
    });
  }

  propagate(): boolean {
    const { domain } = this;
    if (this.isFresh && !this.gates.every((_, number) => this.visit(number))) return false;
    this.isFresh = false;
    for (; this.absorbed < domain.size; this.absorbed++) {
      for (const number of this.watchers.get(domain.signedAt[this.absorbed]) ?? []) {
        if (!this.visit(number)) return false;
      }
    }
    return true;
  }

  undo(size: number): void {
    this.absorbed = Math.min(this.absorbed, size);
  }

  explain(number: number, place: number, _needed: number, into: Explanation): void {
    const { domain } = this;
    const { literal, signed } = this.gates[number];
    const changed = place < domain.size ? domain.signedAt[place] : undefined;
    if (changed !== negated(literal)) into.add(literal, holding(literal));
    if (changed !== signed) into.add(negated(signed), domain.leastBefore(negated(signed), place));
  }

  private visit(number: number): boolean {
    const { domain } = this;
    const { least } = domain;
    const { literal, signed, value } = this.gates[number];
    const isShut = least[literal] >= holding(literal);
    domain.work += 4;
    if (-least[negated(signed)] >= value) {
      if (isShut && least[signed] < value) domain.imply(signed, value, number);
    } else if (isShut) {
      return domain.fail(number);
    } else if (least[negated(literal)] < 1 - holding(literal)) {
      domain.imply(negated(literal), 1 - holding(literal), number);
    }
    return true;
  }
}
