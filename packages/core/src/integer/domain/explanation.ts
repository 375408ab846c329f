/** Changes on the trail that together force another change, or a contradiction. */
import { NONE } from "../../sparse/none";
import { columnOf, type Trail } from "./trail";

/** A term weight × signed of a sum that is too large, with the least value that makes it so. */
interface Term {
  signed: number;
  weight: number;
  value: number;
  /** What the sum loses if the term falls back to its bound at the root. */
  loss: number;
}

export class Explanation {
  /** Up to `count`: each change, and the value that is needed of it, which may be less than it set. */
  readonly places: number[] = [];
  readonly needed: number[] = [];
  count = 0;
  private terms: Term[] = [];

  constructor(private readonly trail: Trail) {}

  clear(): void {
    this.count = 0;
  }

  /** Adds the fact that `signed` is at least `value`. */
  add(signed: number, value: number): void {
    const place = this.trail.placeOf(signed, value);
    if (place === NONE) return;
    this.places[this.count] = place;
    this.needed[this.count++] = value;
  }

  /** Notes a term for `addEnough`. */
  offer(signed: number, weight: number, value: number): void {
    const loss = weight * (value - this.trail.rootLeast[signed]);
    if (loss > 0) this.terms.push({ signed, weight, value, loss });
  }

  /** The terms offered make their sum too large by `excess`. Adds as few and as weak as keep it so. */
  addEnough(excess: number): void {
    const { terms, trail } = this;
    let spare = excess;
    trail.work += 3 * terms.length;
    if (terms.some(({ loss }) => loss <= spare)) {
      terms.sort((one, other) => one.loss - other.loss || 0);
      trail.work += 2 * terms.length * Math.log2(terms.length);
    }
    for (const { signed, weight, value, loss } of terms) {
      if (loss <= spare) {
        spare -= loss;
        continue;
      }
      const reach = spare > 0 ? spare / weight : 0;
      const fall = trail.isWhole[columnOf(signed)] === 1 ? Math.floor(reach) : reach;
      spare -= weight * fall;
      this.add(signed, value - fall);
    }
    this.terms = [];
  }
}
