/**
 * From a knapsack, Σ weight × item <= capacity, to an inequality that its whole points meet. It starts from a
 * *cover*, a set of items that overfills it, so that not all of them can be 1. The other items are then *lifted* in.
 */
import { ON_BOUND } from "./tolerances";

/** Lifting one by one is given up once the coefficients add up to this. */
const LARGEST_TOTAL = 1000;

export interface Item {
  weight: number;
  value: number;
}

/** Σ coefficient × item <= side. */
export interface Lifted {
  coefficients: number[];
  side: number;
  /** Entries visited. */
  work: number;
}

/**
 * All at once, in any order (Letchford and Souli 2019): an item that outweighs the h heaviest of the cover, once
 * those are trimmed to fit, takes the place of h.
 */
export function liftTogether(items: readonly Item[], capacity: number): Lifted | undefined {
  const cover = findCover(items, capacity);
  if (cover.length < 2) return undefined;
  const heaviest = trimmedSums(cover, capacity);
  const members = new Set(cover);
  const coefficients = items.map((item) =>
    Math.max(+members.has(item), countBelow(heaviest, item.weight)),
  );
  return { coefficients, side: cover.length - 1, work: 10 * items.length };
}

/**
 * One by one, each as far as it can go (Gu, Nemhauser and Savelsbergh 1998). The items at 1 are held there while a
 * cover of the rest is lifted, then let go, and the items at 0 come last.
 */
export function liftInTurn(items: readonly Item[], capacity: number): Lifted | undefined {
  const held = items.filter(({ value }) => value > 1 - ON_BOUND);
  const fractional = items.filter(({ value }) => value > ON_BOUND && value <= 1 - ON_BOUND);
  let room = held.reduce((rest, { weight }) => rest - weight, capacity);
  const cover = findCover(fractional, room);
  if (cover.length === 0 || room < 0) return undefined;
  const table = new LeastWeights();
  let side = cover.length - 1;
  const liftUp = (item: Item) => {
    table.add(item, side - table.mostWithin(room - item.weight));
  };
  for (const item of cover) table.add(item, 1);
  const others = fractional.filter((item) => !cover.includes(item));
  for (const item of others.sort((one, other) => other.value - one.value)) liftUp(item);
  for (const item of held.sort((one, other) => one.weight - other.weight)) {
    room += item.weight;
    const most = table.mostWithin(room);
    table.add(item, most - side);
    side = most;
    if (table.total > LARGEST_TOTAL) return undefined;
  }
  const idle = items.filter(({ value }) => value <= ON_BOUND);
  for (const item of idle.sort((one, other) => other.weight - one.weight)) {
    if (table.total <= LARGEST_TOTAL) liftUp(item);
  }
  const coefficients = items.map((item) => table.coefficients.get(item) ?? 0);
  return { coefficients, side, work: table.work + 20 * items.length };
}

/** For each value of the inequality's left side, the least weight of items that reach it. */
class LeastWeights {
  readonly coefficients = new Map<Item, number>();
  total = 0;
  work = 0;
  private readonly least = [0];

  add(item: Item, coefficient: number): void {
    const { least } = this;
    if (coefficient <= 0) return;
    this.coefficients.set(item, coefficient);
    this.total += coefficient;
    while (least.length <= this.total) least.push(Infinity);
    for (let value = this.total; value > 0; value--)
      least[value] = Math.min(least[value], least[Math.max(0, value - coefficient)] + item.weight);
    this.work += this.total;
  }

  /** The greatest value that fits, or 0. */
  mostWithin(room: number): number {
    let value = this.total;
    while (value > 0 && this.least[value] > room) value--;
    return value;
  }
}

/** The running sums of the weights, the heaviest first, with those cut down to one level at which all just fit. */
function trimmedSums(cover: readonly Item[], capacity: number): number[] {
  const rising = cover.map(({ weight }) => weight).sort((one, other) => one - other);
  let room = capacity;
  const trimmed = rising.map((weight, place) => {
    const share = Math.min(weight, room / (rising.length - place));
    room -= share;
    return share;
  });
  let total = 0;
  return trimmed.reverse().map((weight) => (total += weight));
}

/** How many of the `rising` numbers are below `limit`. */
function countBelow(rising: readonly number[], limit: number): number {
  let count = 0;
  for (let end = rising.length; count < end;) {
    const middle = (count + end) >> 1;
    if (rising[middle] < limit) count = middle + 1;
    else end = middle;
  }
  return count;
}

/** A minimal set of items heavier than `capacity`, with values as near 1 as a greedy choice gets. */
function findCover(items: readonly Item[], capacity: number): Item[] {
  const used = items.filter(({ value }) => value > ON_BOUND);
  used.sort((one, other) => (1 - one.value) / one.weight - (1 - other.value) / other.weight);
  let weight = 0;
  let count = 0;
  while (count < used.length && weight <= capacity) weight += used[count++].weight;
  if (weight <= capacity) return [];
  const cover = [];
  for (const item of used.slice(0, count).sort((one, other) => one.value - other.value)) {
    if (weight - item.weight > capacity) weight -= item.weight;
    else cover.push(item);
  }
  return cover;
}
