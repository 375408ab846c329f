/**
 * Which binary choices exclude each other (Atamtürk, Nemhauser and Savelsbergh 2000). A *literal* is a signed
 * binary column at its upper value: 2j says that x[j] is 1, and 2j + 1 that it is 0. In a *clique* at most one holds.
 */
import type { Inequality } from "../../model/editing/rows";
import type { IndexedModel } from "../integer-model";
import { columnOf, signOf, toSigned } from "./trail";

/** Two literals must overfill their row by this share of its terms. */
const LEAST_OVERFILL_SHARE = 1e-6;
/** Besides its heaviest literals, a row gives a clique for each of up to so many lighter ones. */
const MOST_LIGHT_LITERALS = 30;

export function isBinary(model: IndexedModel, column: number): boolean {
  return (
    model.integer[column] === 1 &&
    model.columnLower[column] === 0 &&
    model.columnUpper[column] === 1
  );
}

/** 1 if the literal holds at `x`, 0 if it does not, or in between. */
export function literalValue(literal: number, x: Float64Array): number {
  return signOf(literal) > 0 ? x[columnOf(literal)] : 1 - x[columnOf(literal)];
}

/** At most one of `literals` holds, as Σ value × column <= side. */
export function cliqueRow(literals: readonly number[]): Inequality {
  const value = literals.map(signOf);
  return {
    index: literals.map(columnOf),
    value,
    side: 1 - value.filter((sign) => sign < 0).length,
  };
}

export class CliqueTable {
  readonly cliques: number[][] = [];
  /** Entries visited. */
  work = 0;
  /** By literal, the numbers of its cliques. */
  private readonly numbers: (number[] | undefined)[];
  private readonly stamp: Int32Array;
  private lastStamp = 0;

  /** Starts with the cliques that single rows show. */
  constructor(private readonly model: IndexedModel) {
    this.numbers = new Array<undefined>(2 * model.cost.length).fill(undefined);
    this.stamp = new Int32Array(this.numbers.length);
    for (let row = 0; row < model.rowLower.length; row++) {
      if (model.rowUpper[row] < Infinity) this.addFromRow(row, 1, model.rowUpper[row]);
      if (model.rowLower[row] > -Infinity) this.addFromRow(row, -1, -model.rowLower[row]);
    }
  }

  add(literals: number[]): void {
    for (const literal of literals) (this.numbers[literal] ??= []).push(this.cliques.length);
    this.cliques.push(literals);
  }

  cliquesOf(literal: number): readonly number[] {
    return this.numbers[literal] ?? [];
  }

  /** The literals that `literal` excludes. Until the next call, `isNeighbour` tests for them. */
  neighbours(literal: number): number[] {
    const { stamp } = this;
    const found: number[] = [];
    const current = ++this.lastStamp;
    for (const number of this.cliquesOf(literal)) {
      for (const other of this.cliques[number]) {
        if (stamp[other] === current || columnOf(other) === columnOf(literal)) continue;
        stamp[other] = current;
        found.push(other);
      }
      this.work += this.cliques[number].length + 2;
    }
    return found;
  }

  isNeighbour(other: number): boolean {
    return this.stamp[other] === this.lastStamp;
  }

  /** Adds literals to a clique, greedily and in place, until none excludes all of it or `work` passes `workLimit`. */
  extend(clique: number[], workLimit: number): void {
    let candidates = this.neighbours(clique[0]);
    for (let member = 1; candidates.length > 0 && this.work < workLimit; member++) {
      if (member === clique.length) clique.push(candidates[0]);
      this.neighbours(clique[member]);
      candidates = candidates.filter((other) => this.isNeighbour(other));
    }
  }

  /** For sign × row <= side. */
  private addFromRow(row: number, sign: number, side: number): void {
    const { model } = this;
    const { start, index, value } = model.byRow;
    let room = side;
    let size = Math.abs(side);
    let heaviest = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const weight = sign * value[entry];
      if (weight === 0) continue;
      const least = weight * (weight > 0 ? model.columnLower : model.columnUpper)[index[entry]];
      room -= least;
      size += Math.abs(least);
      if (isBinary(model, index[entry])) heaviest = Math.max(heaviest, Math.abs(weight));
    }
    room += LEAST_OVERFILL_SHARE * (size + heaviest);
    if (!(2 * heaviest > room)) return;
    const items: { literal: number; weight: number }[] = [];
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      const weight = Math.abs(value[entry]);
      if (weight > 0 && weight + heaviest > room && isBinary(model, index[entry]))
        items.push({ literal: toSigned(index[entry], sign * value[entry]), weight });
    }
    items.sort((one, other) => other.weight - one.weight);
    let count = 1;
    while (count < items.length && items[count - 1].weight + items[count].weight > room) count++;
    if (count < 2) return;
    const heavy = items.slice(0, count).map(({ literal }) => literal);
    this.add(heavy);
    for (const { literal, weight } of items.slice(count, count + MOST_LIGHT_LITERALS)) {
      while (items[count - 1].weight + weight <= room) count--;
      this.add([...heavy.slice(0, count), literal]);
    }
  }
}
