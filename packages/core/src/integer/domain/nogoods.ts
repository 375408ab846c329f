/**
 * Propagates what conflicts have taught. A *nogood* is a set of facts "signed column >= value", on whole
 * columns, that no wanted solution meets together: once all but one hold, the last is false.
 * Each watches two facts that do not hold, and sleeps until one of them does (Moskewicz et al. 2001).
 */
import { NONE } from "../../sparse/none";
import type { Domain, Propagator } from "./domain";
import type { Explanation } from "./explanation";
import { negated } from "./trail";

/** Past either count, the less useful half is dropped at the next return to the root. */
const FIRST_CAPACITY = 2000;
const MOST_CAPACITY = 10_000;
const MOST_FACTS = 400_000;
/** A nogood whose facts lay on no more levels than this is always worth keeping (Audemard and Simon 2009). */
const FEW_LEVELS = 3;
/** What it costs to fetch a nogood, in entries visited. */
const LOOK_WORK = 15;

export interface Nogood {
  /** The first two are watched. */
  signed: number[];
  value: number[];
  levelCount: number;
  /** How often it has implied something or failed, halved at each thinning. */
  uses: number;
}

export class Nogoods implements Propagator {
  /** How often any has been used. */
  uses = 0;
  private all: Nogood[] = [];
  private factCount = 0;
  private capacity = FIRST_CAPACITY;
  /**
   * By signed column, four numbers for each nogood that watches it: the watched value, the signed column and value of
   * another of its facts, and its own number. Most are passed over on the first three, without a look at the nogood.
   */
  private readonly watchers: (number[] | undefined)[];
  /** Those from this number on have no watches yet. */
  private firstFresh = 0;
  /** Those of one fact, which the root has yet to see. */
  private units: Nogood[] = [];
  private absorbed = 0;

  constructor(private readonly domain: Domain) {
    this.watchers = new Array<undefined>(domain.least.length).fill(undefined);
  }

  /** It takes effect in the next propagation. */
  add(nogood: Nogood): void {
    if (nogood.signed.length === 1) this.units.push(nogood);
    this.all.push(nogood);
    this.factCount += nogood.signed.length;
  }

  needsRoot(): boolean {
    return this.units.length > 0 || this.isFull();
  }

  propagate(): boolean {
    const { domain } = this;
    if (domain.level === 0 && this.needsRoot() && !this.tidy()) return domain.fail(NONE);
    while (this.firstFresh < this.all.length) {
      if (!this.attach(this.firstFresh++)) return false;
    }
    while (this.absorbed < domain.size) {
      if (!this.wake(domain.signedAt[this.absorbed++])) return false;
    }
    return true;
  }

  undo(size: number): void {
    this.absorbed = Math.min(this.absorbed, size);
  }

  explain(number: number, place: number, _needed: number, into: Explanation): void {
    if (number === NONE) return;
    const { domain } = this;
    const { signed, value } = this.all[number];
    const denied = place < domain.size ? negated(domain.signedAt[place]) : NONE;
    for (let fact = 0; fact < signed.length; fact++) {
      if (signed[fact] !== denied) into.add(signed[fact], value[fact]);
    }
    domain.work += 2 * signed.length;
  }

  private isFull(): boolean {
    return this.all.length > this.capacity || this.factCount > MOST_FACTS;
  }

  /** At the root, where no reason is needed any more. False if a nogood of one fact holds there. */
  private tidy(): boolean {
    for (const { signed, value } of this.units) {
      if (!this.domain.deduce("a conflict", negated(signed[0]), 1 - value[0])) return false;
    }
    this.units = [];
    if (!this.isFull()) return true;
    const worth = ({ levelCount, uses, signed }: Nogood) =>
      levelCount <= FEW_LEVELS
        ? 1e9 / signed.length
        : (1 + uses) / (levelCount + signed.length / 8);
    this.all = this.all
      .reverse()
      .sort((one, other) => worth(other) - worth(one))
      .slice(0, this.all.length >> 1);
    this.factCount = 0;
    for (const nogood of this.all) {
      nogood.uses >>= 1;
      this.factCount += nogood.signed.length;
    }
    this.capacity = Math.min(MOST_CAPACITY, 1.1 * this.capacity);
    this.watchers.fill(undefined);
    this.firstFresh = 0;
    return true;
  }

  /** Watches the two facts that do not hold, or else came to hold last. */
  private attach(number: number): boolean {
    const { domain } = this;
    const nogood = this.all[number];
    const { signed, value } = nogood;
    const lateness = (fact: number) =>
      domain.least[signed[fact]] < value[fact]
        ? Infinity
        : domain.placeOf(signed[fact], value[fact]);
    for (let watch = 0; watch < Math.min(2, signed.length); watch++) {
      let latest = watch;
      for (let fact = watch + 1; fact < signed.length && lateness(latest) < Infinity; fact++) {
        if (lateness(fact) > lateness(latest)) latest = fact;
      }
      swap(nogood, watch, latest);
    }
    for (let watch = 0; watch < 2 && signed.length > 1; watch++) this.watch(number, watch);
    domain.work += signed.length;
    return (signed.length > 1 && lateness(1) === Infinity) || this.denyFirst(number);
  }

  private watch(number: number, fact: number): void {
    const { signed, value } = this.all[number];
    (this.watchers[signed[fact]] ??= []).push(
      value[fact],
      signed[1 - fact],
      value[1 - fact],
      number,
    );
  }

  /** `risen` has a new least value. */
  private wake(risen: number): boolean {
    const { domain, all } = this;
    const { least } = domain;
    const watching = this.watchers[risen];
    if (!watching) return true;
    let isPossible = true;
    domain.work += watching.length / 2;
    for (let place = watching.length - 4; isPossible && place >= 0; place -= 4) {
      if (
        least[risen] < watching[place] ||
        -least[negated(watching[place + 1])] < watching[place + 2]
      )
        continue;
      const number = watching[place + 3];
      const nogood = all[number];
      const { signed, value } = nogood;
      if (signed[0] === risen) swap(nogood, 0, 1);
      watching[place + 1] = signed[0];
      watching[place + 2] = value[0];
      domain.work += LOOK_WORK;
      if (-least[negated(signed[0])] < value[0]) continue;
      let other = 2;
      while (other < signed.length && least[signed[other]] >= value[other]) other++;
      domain.work += other;
      if (other === signed.length) {
        isPossible = this.denyFirst(number);
        continue;
      }
      swap(nogood, 1, other);
      this.watch(number, 1);
      for (let field = 3; field >= 0; field--) {
        watching[place + field] = watching[watching.length - 1];
        watching.pop();
      }
    }
    return isPossible;
  }

  /** All facts but the first hold. */
  private denyFirst(number: number): boolean {
    const { domain } = this;
    const nogood = this.all[number];
    const signed = nogood.signed[0];
    const value = nogood.value[0];
    if (-domain.least[negated(signed)] < value) return true;
    nogood.uses++;
    this.uses++;
    if (domain.least[signed] >= value) return domain.fail(number);
    domain.imply(negated(signed), 1 - value, number);
    return true;
  }
}

function swap({ signed, value }: Nogood, one: number, other: number): void {
  const firstSigned = signed[one];
  const firstValue = value[one];
  signed[one] = signed[other];
  value[one] = value[other];
  signed[other] = firstSigned;
  value[other] = firstValue;
}
