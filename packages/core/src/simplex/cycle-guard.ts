/**
 * Notices every return to a basis that a run has already visited, and says what to do about it.
 * A basis is known by the exclusive or of a random code for each variable's status (Zobrist hashing),
 * which a pivot updates in constant time.
 */
import { mix } from "../numeric/mix";

/** Bland's rule cannot cycle, so this many returns in one run are the work of rounding errors. */
const MOST_RETURNS = 8;
const FIRST_CAPACITY = 64;

export class CycleGuard {
  /** True from a second return until a pivot makes progress: pivots must follow Bland's rule. */
  needsBland = false;
  /** For tests of Bland's rule. */
  isAlwaysBland = false;
  private returnCount = 0;
  /** The two halves of the current basis's code. */
  private high = 0;
  private low = 0;
  /** The codes of the bases visited, by open addressing. 0 is a free place. */
  private visited = new Float64Array(FIRST_CAPACITY);
  private visitCount = 0;

  beginRun(): void {
    this.needsBland = this.isAlwaysBland;
    this.returnCount = 0;
    this.forget();
  }

  noteStatus(variable: number, before: number, after: number): void {
    const from = mix(4 * variable + before + 1);
    const to = mix(4 * variable + after + 1);
    this.low ^= from ^ to;
    this.high ^= mix(from) ^ mix(to);
  }

  /** Call it after each pivot. True if the basis has been visited before. */
  hasReturned(madeProgress: boolean): boolean {
    if (madeProgress) this.needsBland = this.isAlwaysBland;
    if (this.visit(this.code())) return false;
    // The first return gets only a rebuild and a perturbation, which are cheaper and mostly enough.
    this.needsBland = ++this.returnCount > 1;
    this.forget();
    return true;
  }

  isHopeless(): boolean {
    return this.returnCount > MOST_RETURNS;
  }

  /** Stands for the current basis: 52 bits, and never 0. */
  code(): number {
    return (this.high >>> 12) * 2 ** 32 + (this.low >>> 0) + 1;
  }

  private forget(): void {
    if (this.visited.length > FIRST_CAPACITY) this.visited = new Float64Array(FIRST_CAPACITY);
    else this.visited.fill(0);
    this.visitCount = 0;
    this.visit(this.code());
  }

  /** False if `code` is there already. */
  private visit(code: number): boolean {
    const { visited } = this;
    const mask = visited.length - 1;
    let place = code & mask;
    for (; visited[place] !== 0; place = (place + 1) & mask) {
      if (visited[place] === code) return false;
    }
    visited[place] = code;
    if (2 * ++this.visitCount > visited.length) {
      this.visited = new Float64Array(4 * visited.length);
      this.visitCount = 0;
      for (const earlier of visited) if (earlier !== 0) this.visit(earlier);
    }
    return true;
  }
}
