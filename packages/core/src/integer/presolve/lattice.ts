/**
 * The whole solutions of some equations: an origin plus whole multiples of some directions. Each equation
 * is taken in by Euclid's algorithm on the directions, as for the Hermite normal form (Schrijver 1986, chapter 5).
 */

/** By column, without zeros. */
type Vector = Map<number, bigint>;

/** An equation whose numbers pass this is left out. */
const LARGEST = 2n ** 256n;

export class Lattice {
  /** Entries visited. */
  work = 0;
  private readonly origin: Vector = new Map();
  /** By column, the directions that move it. A column that no equation has named is free, and is not here. */
  private readonly movers = new Map<number, Set<Vector>>();

  /** Keeps only the points that meet terms·x = side. False if none is left. */
  intersect(terms: Vector, side: bigint): boolean {
    const rates = new Map<Vector, bigint>();
    let rest = side;
    for (const [column, entry] of terms) {
      rest -= entry * (this.origin.get(column) ?? 0n);
      for (const direction of this.moversOf(column)) {
        rates.set(direction, (rates.get(direction) ?? 0n) + entry * (direction.get(column) ?? 0n));
        this.work++;
      }
    }
    let moving = [...rates].filter(([, rate]) => rate !== 0n);
    if (moving.some(([, rate]) => size(rate) > LARGEST)) return true;
    while (moving.length > 1) {
      const slowest = moving.reduce((best, each) => (isSlower(each, best) ? each : best));
      for (const each of moving) {
        if (each === slowest) continue;
        const quotient = each[1] / slowest[1];
        this.addMultiple(each[0], -quotient, slowest[0]);
        each[1] -= quotient * slowest[1];
      }
      moving = moving.filter(([, rate]) => rate !== 0n);
    }
    if (moving.length === 0) return rest === 0n;
    const [[direction, rate]] = moving;
    if (rest % rate !== 0n) return false;
    this.addMultiple(this.origin, rest / rate, direction);
    for (const column of direction.keys()) this.moversOf(column).delete(direction);
    return true;
  }

  /** For each column of the equations: its values are `origin` plus multiples of `step`, which is 0 if it has just one. */
  *progressions(): Generator<{ column: number; origin: bigint; step: bigint }> {
    for (const [column, directions] of this.movers) {
      let step = 0n;
      for (const direction of directions) {
        for (let other = size(direction.get(column) ?? 0n); other !== 0n;)
          [step, other] = [other, step % other];
        if (step === 1n) break;
      }
      const origin = this.origin.get(column) ?? 0n;
      yield { column, origin: step === 0n ? origin : ((origin % step) + step) % step, step };
    }
  }

  private moversOf(column: number): Set<Vector> {
    const directions = this.movers.get(column) ?? new Set([new Map([[column, 1n]])]);
    this.movers.set(column, directions);
    return directions;
  }

  private addMultiple(target: Vector, factor: bigint, direction: Vector): void {
    for (const [column, entry] of direction) {
      const sum = (target.get(column) ?? 0n) + factor * entry;
      if (sum === 0n) target.delete(column);
      else target.set(column, sum);
      if (target === this.origin) continue;
      if (sum === 0n) this.moversOf(column).delete(target);
      else this.moversOf(column).add(target);
    }
    this.work += direction.size;
  }
}

function size(number: bigint): bigint {
  return number < 0n ? -number : number;
}

/** Among equal rates the shorter direction goes first, which keeps the others short. */
function isSlower([one, rate]: [Vector, bigint], [other, otherRate]: [Vector, bigint]): boolean {
  return size(rate) === size(otherRate) ? one.size < other.size : size(rate) < size(otherRate);
}
