/**
 * Tries each binary column at 0 and at 1, and propagates (Savelsbergh 1994). A value that fails fixes the column,
 * and what both values imply holds anyway. The rest is kept as cliques and implied bounds.
 */
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import type { CliqueTable } from "./clique-table";
import type { Domain } from "./domain";
import { columnOf, negated, signOf } from "./trail";

/** Probing goes on for this much longer, as a share of its first allowance, for each column that it removes. */
const REWARD_SHARE = 0.02;
const MOST_ALLOWANCES = 6;
const MOST_IMPLICATIONS = 100_000;

/** If `literal` holds, `signed` is at least `value`. */
export interface ImpliedBound {
  literal: number;
  signed: number;
  value: number;
}

/** What the choices of binary columns imply. */
export interface Implications {
  cliques: CliqueTable;
  bounds: ImpliedBound[];
}

export class Probing {
  /** Pairs of literals of which each implies the other. */
  readonly equivalences: [number, number][] = [];
  /** By signed column, what the first value of the present column has implied. */
  private readonly firstLeast: Float64Array;
  private readonly isReplaced: Uint8Array;
  private implicationCount = 0;

  /** The domain must be at its root. */
  constructor(
    private readonly domain: Domain,
    private readonly implications?: Implications,
  ) {
    this.firstLeast = new Float64Array(domain.least.length).fill(-Infinity);
    this.isReplaced = new Uint8Array(domain.isWhole.length);
  }

  /** Probes those of `columns` that are binary, in that order, for about `allowance` of work. */
  *run(columns: Iterable<number>, allowance: number, monitor: Monitor): Resumable<void> {
    const { domain } = this;
    const work = () => domain.work + (this.implications?.cliques.work ?? 0);
    const lastLimit = work() + MOST_ALLOWANCES * allowance;
    let limit = work() + allowance;
    for (const column of columns) {
      if (domain.isEmpty || work() > Math.min(limit, lastLimit)) return;
      if (!this.isFreeBinary(column) || this.isReplaced[column] === 1) continue;
      const before = work();
      const gains = domain.size + this.equivalences.length;
      this.probe(column);
      if (domain.size + this.equivalences.length > gains) limit += REWARD_SHARE * allowance;
      if (monitor.hasWorked(work() - before + 20) && (yield* monitor.pause())) return;
    }
  }

  private isFreeBinary(column: number): boolean {
    const { rootLeast, isWhole } = this.domain;
    return isWhole[column] === 1 && rootLeast[2 * column] === 0 && rootLeast[2 * column + 1] === -1;
  }

  /** Whether the bound decides a binary column. It may not, where the same probe has just made the column binary. */
  private fixes(signed: number, least: number): boolean {
    return least > this.domain.rootLeast[signed] && this.isFreeBinary(columnOf(signed));
  }

  private probe(column: number): void {
    const { domain, firstLeast } = this;
    const [one, zero] = [2 * column, 2 * column + 1];
    const first = this.consequences(one);
    if (!first) return;
    const second = this.consequences(zero);
    if (!second) return;
    for (const { signed, value } of first) firstLeast[signed] = value;
    for (const { signed, value } of second) {
      if (firstLeast[signed] > -Infinity) {
        domain.deduce("probing", signed, Math.min(firstLeast[signed], value));
      } else if (
        this.fixes(signed, value) &&
        this.fixes(negated(signed), firstLeast[negated(signed)])
      ) {
        if (this.isReplaced[columnOf(signed)] === 0) this.equivalences.push([zero, signed]);
        this.isReplaced[columnOf(signed)] = 1;
      }
    }
    for (const { signed } of first) firstLeast[signed] = -Infinity;
    this.keep(one, first);
    this.keep(zero, second);
    domain.propagate();
  }

  /** The bounds that `literal` implies. If it cannot hold, it is ruled out at the root and there are none. */
  private consequences(literal: number): ImpliedBound[] | undefined {
    const { domain } = this;
    const holding = signOf(literal) > 0 ? 1 : 0;
    const isPossible = domain.branch(literal, holding) && domain.propagate();
    const bounds: ImpliedBound[] = [];
    for (let place = domain.startOf(1); isPossible && place < domain.size; place++) {
      const signed = domain.signedAt[place];
      const value = domain.valueAt[place];
      if (domain.sourceAt[place] !== NONE && value === domain.least[signed])
        bounds.push({ literal, signed, value });
    }
    domain.work += 4 * bounds.length;
    domain.backtrack(0);
    if (isPossible) return bounds;
    if (domain.deduce("probing", negated(literal), 1 - holding)) domain.propagate();
    return undefined;
  }

  private keep(literal: number, bounds: readonly ImpliedBound[]): void {
    const { implications, domain } = this;
    if (!implications || bounds.length === 0 || this.implicationCount > MOST_IMPLICATIONS) return;
    const { cliques } = implications;
    cliques.neighbours(literal);
    for (const bound of bounds) {
      if (bound.value <= domain.rootLeast[bound.signed]) continue;
      if (!this.isFreeBinary(columnOf(bound.signed))) implications.bounds.push(bound);
      else if (cliques.isNeighbour(negated(bound.signed))) continue;
      else cliques.add([literal, negated(bound.signed)]);
      this.implicationCount++;
    }
  }
}
