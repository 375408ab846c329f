/**
 * Learns a nogood from a contradiction (Marques-Silva and Sakallah 1999; Achterberg 2007). Changes of the
 * last level are replaced by their reasons until one is left. Changes of continuous columns always are,
 * since the opposite of such a bound is not a bound.
 */
import type { DebugSolution } from "../../run/audit";
import { NONE } from "../../sparse/none";
import { ConflictScores } from "./conflict-scores";
import type { Domain } from "./domain";
import { Explanation } from "./explanation";
import type { Nogoods } from "./nogoods";
import { columnOf, signOf } from "./trail";

/** Beyond this many facts, trying to drop each costs more than it saves. */
const LONGEST_SHORTENED = 200;

export class ConflictAnalysis {
  /** The caller puts the contradiction here. */
  readonly explanation: Explanation;
  readonly scores: ConflictScores;
  /** By place, the value that the conflict needs of a change; −Infinity if it has no part in it. */
  private readonly needed: number[] = [];
  private involved: number[] = [];
  private kept: number[] = [];
  private lastLevel = 0;
  /** Involved changes still to be looked at, and how many of those are of the last level. */
  private pending = 0;
  private pendingOfLastLevel = 0;

  constructor(
    private readonly domain: Domain,
    private readonly nogoods: Nogoods,
    private readonly solution?: DebugSolution,
  ) {
    this.explanation = new Explanation(domain);
    this.scores = new ConflictScores(domain.isWhole.length);
  }

  /**
   * Adds the nogood unless it has over `mostFacts`, and returns the level at which it first implies something.
   * NONE if nothing was added; the domain is then empty if no change had a part in the contradiction.
   */
  learn(mostFacts: number): number {
    const { domain, explanation, needed } = this;
    while (needed.length < domain.size) needed.push(-Infinity);
    let last = NONE;
    for (let each = 0; each < explanation.count; each++)
      last = Math.max(last, explanation.places[each]);
    if (last !== NONE) this.resolveFrom(last);
    if (this.kept.length <= Math.min(LONGEST_SHORTENED, 2 * mostFacts)) this.dropImplied();
    const level = this.kept.length <= mostFacts ? this.addNogood() : NONE;
    for (const place of this.involved) {
      needed[place] = -Infinity;
      this.scores.raise(columnOf(domain.signedAt[place]));
    }
    this.scores.decay();
    domain.work += 15 * this.involved.length + 150;
    this.involved = [];
    this.kept = [];
    return level;
  }

  private resolveFrom(last: number): void {
    const { domain, needed } = this;
    this.lastLevel = domain.levelAt[last];
    this.takeExplanation();
    for (let place = last; this.pending > 0; place--) {
      if (needed[place] === -Infinity || !this.isPending(place)) continue;
      this.pending--;
      if (domain.levelAt[place] === this.lastLevel) this.pendingOfLastLevel--;
      const isFinal = domain.sourceAt[place] === NONE || this.pendingOfLastLevel === 0;
      if (isFinal && this.isWholeAt(place)) {
        this.kept.push(place);
      } else {
        domain.explain(place, needed[place], this.explanation);
        this.takeExplanation();
      }
    }
  }

  private takeExplanation(): void {
    const { explanation, needed } = this;
    for (let each = 0; each < explanation.count; each++) {
      const place = explanation.places[each];
      if (needed[place] === -Infinity) {
        this.involved.push(place);
        if (this.isPending(place)) this.pending++;
        else this.kept.push(place);
        if (this.domain.levelAt[place] === this.lastLevel) this.pendingOfLastLevel++;
      }
      needed[place] = Math.max(needed[place], explanation.needed[each]);
    }
  }

  private isPending(place: number): boolean {
    return this.domain.levelAt[place] === this.lastLevel || !this.isWholeAt(place);
  }

  private isWholeAt(place: number): boolean {
    return this.domain.isWhole[columnOf(this.domain.signedAt[place])] === 1;
  }

  /** Drops each change whose reasons are all in the conflict anyway. */
  private dropImplied(): void {
    const { domain, explanation, needed } = this;
    this.kept = this.kept.filter((place) => {
      if (domain.sourceAt[place] === NONE || domain.levelAt[place] === this.lastLevel) return true;
      domain.explain(place, needed[place], explanation);
      for (let each = 0; each < explanation.count; each++) {
        if (needed[explanation.places[each]] < explanation.needed[each]) return true;
      }
      return false;
    });
  }

  private addNogood(): number {
    const { domain, needed } = this;
    // Of two changes of one signed column, the later says more.
    const seen = new Set<number>();
    const places = this.kept
      .sort((one, other) => other - one)
      .filter((place) => seen.size < seen.add(domain.signedAt[place]).size);
    const signed = places.map((place) => domain.signedAt[place]);
    const value = places.map((place) => needed[place]);
    this.solution?.checkNogood(
      signed.map((each, fact) => ({
        column: columnOf(each),
        sign: signOf(each),
        least: value[fact],
      })),
    );
    if (places.length === 0) {
      domain.isEmpty = true;
      return NONE;
    }
    let levelCount = 1;
    for (let fact = 1; fact < places.length; fact++)
      levelCount += +(domain.levelAt[places[fact]] < domain.levelAt[places[fact - 1]]);
    this.nogoods.add({ signed, value, levelCount, uses: 0 });
    return places.length > 1 ? domain.levelAt[places[1]] : 0;
  }
}
