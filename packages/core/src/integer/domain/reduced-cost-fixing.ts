/** A column with reduced cost d cannot leave its bound by more than (cutoff − value) / |d| in a better solution. */
import { INTEGRALITY } from "../../numeric/whole-numbers";
import type { Relaxation } from "../relaxation";
import type { Domain } from "./domain";
import { negated, toSigned } from "./trail";

/** A bound farther off than this is not worth setting. */
const LONGEST_REACH = 1e6;

export class ReducedCostBounds {
  private readonly value: number;
  /** Signed column, its least value and its reduced cost, for each whose cost is above `leastCost` a range. */
  private readonly terms: number[] = [];

  /**
   * Reads the relaxation, which must be optimal within the domain. The bounds hold wherever its own did.
   * Given a `cutoff`, it keeps only what that one needs.
   */
  constructor(relaxation: Relaxation, domain: Domain, columns: Int32Array, cutoff = -Infinity) {
    const { least } = domain;
    this.value = relaxation.dualValue;
    const room = Math.max(0, cutoff - this.value);
    for (let each = 0; each < columns.length; each++) {
      const column = columns[each];
      const range = -least[2 * column + 1] - least[2 * column];
      if (range === 0) continue;
      const reducedCost = relaxation.engine.reducedCost(column);
      if (!(Math.abs(reducedCost) * range > room)) continue;
      const signed = toSigned(column, reducedCost);
      if (least[signed] === Math.sign(reducedCost) * relaxation.x[column])
        this.terms.push(signed, least[signed], Math.abs(reducedCost));
    }
  }

  /** False if no better solution is left in the domain. */
  apply(domain: Domain, cutoff: number): boolean {
    const { terms } = this;
    const room = cutoff - this.value;
    for (let place = 0; place < terms.length; place += 3) {
      const reach = Math.floor(room / terms[place + 2] + INTEGRALITY);
      if (!(reach <= LONGEST_REACH)) continue;
      const most = terms[place + 1] + reach;
      if (!domain.deduce("reduced-cost fixing", negated(terms[place]), -most)) return false;
    }
    return true;
  }
}
