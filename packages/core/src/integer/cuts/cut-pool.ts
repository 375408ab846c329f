/** The cuts that are not rows of the relaxation, kept for a while in case a later point breaks them. */
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import type { Cut } from "./cut";
import { activityOf } from "./cut-source";
import { LEAST_EFFICACY } from "./tolerances";

/** A cut leaves the pool after this many rounds in a row in which it was not chosen. */
const OLDEST = 30;
const CAPACITY = 3000;
/** The greatest cosine between two cuts of one round. */
const MOST_PARALLELISM = 0.5;
/** A cut is chosen only if it is at least this share as good as the round's best. */
const LEAST_SCORE_SHARE = 0.02;

export class CutPool {
  private cuts: Cut[] = [];
  private readonly scattered: Float64Array;

  constructor(columnCount: number) {
    this.scattered = new Float64Array(columnCount);
  }

  add(cut: Cut): void {
    cut.age = 0;
    this.cuts.push(cut);
  }

  /** Takes out up to `most` cuts that `x` breaks: the deepest that point different ways. The others grow older. */
  *take(x: Float64Array, most: number, monitor: Monitor): Resumable<Cut[]> {
    const broken: Cut[] = [];
    for (const cut of this.cuts) {
      cut.efficacy = (activityOf(cut, x) - cut.side) / cut.norm;
      if (cut.efficacy > LEAST_EFFICACY) broken.push(cut);
      if (monitor.hasWorked(cut.index.length) && (yield* monitor.pause())) return [];
    }
    broken.sort((one, other) => score(other) - score(one));
    const chosen: Cut[] = [];
    let chosenEntries = 0;
    for (const cut of broken) {
      if (chosen.length === most || score(cut) < LEAST_SCORE_SHARE * score(broken[0])) break;
      const cosine = this.greatestCosine(cut, chosen);
      if (cosine <= MOST_PARALLELISM) {
        chosen.push(cut);
        chosenEntries += cut.index.length;
      }
      // A cut that is chosen goes, and so does one that repeats it.
      if (cosine <= MOST_PARALLELISM || cosine > 1 - 1e-9) cut.age = Infinity;
      if (monitor.hasWorked(chosenEntries / 2) && (yield* monitor.pause())) break;
    }
    this.cuts = this.cuts.filter((cut) => ++cut.age <= OLDEST).slice(-CAPACITY);
    for (const cut of chosen) cut.age = 0;
    return chosen;
  }

  /** It ends at the first that is too great. */
  private greatestCosine(cut: Cut, others: readonly Cut[]): number {
    const { scattered } = this;
    cut.index.forEach((column, place) => (scattered[column] = cut.value[place] / cut.norm));
    let greatest = 0;
    for (let other = 0; other < others.length && greatest <= MOST_PARALLELISM; other++)
      greatest = Math.max(greatest, activityOf(others[other], scattered) / others[other].norm);
    for (const column of cut.index) scattered[column] = 0;
    return greatest;
  }
}

/** A long cut slows every pivot, so it must be the deeper. */
function score({ efficacy, index }: Cut): number {
  return efficacy / index.length ** 0.25;
}
