/** Lifted cover cuts: each row is read as a knapsack of its binary columns, with the others where they leave most room. */
import { literalValue } from "../domain/clique-table";
import { columnOf, signOf, toSigned } from "../domain/trail";
import { Accumulator, finishCut, type Cut, type Findings } from "./cut";
import type { CutSource } from "./cut-source";
import { liftInTurn, liftTogether, type Item, type Lifted } from "./lifting";
import { LONGEST_EQUATION, ON_BOUND } from "./tolerances";

/** A cover must overfill its row by this much, plus this share of the row's terms. */
const LEAST_OVERFILL = 1e-6;
const LEAST_OVERFILL_SHARE = 1e-9;
/** The search for literals that exclude one looks at so many of its cliques. */
const MOST_CLIQUES = 3;
const MOST_ITEMS_IN_TURN = 500;

/** Literals of the same positive weight of which at most one holds, so that their sum is a binary too. */
interface Group extends Item {
  literals: number[];
}

export function* coverCuts(source: CutSource): Findings {
  const { rowLower, rowUpper, byRow } = source.model;
  const terms = new Accumulator(source.value.length);
  const weights = new Float64Array(2 * source.model.cost.length);
  for (const row of source.rowOrder) {
    const length = byRow.start[row + 1] - byRow.start[row];
    if (length > LONGEST_EQUATION || length < 3) continue;
    for (const sign of [1, -1]) {
      const side = sign > 0 ? rowUpper[row] : -rowLower[row];
      const knapsack = side < Infinity && toKnapsack(source, weights, row, sign, side);
      if (!knapsack) continue;
      const { items, capacity } = knapsack;
      for (const lift of items.length > MOST_ITEMS_IN_TURN
        ? [liftTogether]
        : [liftTogether, liftInTurn]) {
        const lifted = lift(items, capacity);
        yield lifted && toCut(source, terms, items, lifted);
      }
    }
    yield 4 * length + 10;
  }
}

/** For sign × row <= side. Undefined if no cover can cut the point off. `weights` is by literal, and 0 between calls. */
function toKnapsack(
  source: CutSource,
  weights: Float64Array,
  row: number,
  sign: number,
  side: number,
): { items: Group[]; capacity: number } | undefined {
  const { lower, upper, value: point, model } = source;
  const { start, index, value } = model.byRow;
  const literals: number[] = [];
  let capacity = side;
  let size = Math.abs(side);
  let isFractional = false;
  let areAllAlike = true;
  for (let place = start[row]; place < start[row + 1]; place++) {
    const column = index[place];
    const entry = sign * value[place];
    const least = entry * (entry > 0 ? lower[column] : upper[column]);
    capacity -= least;
    size += Math.abs(least);
    areAllAlike &&= Math.abs(entry) === 1;
    if (model.integer[column] === 0 || lower[column] !== 0 || upper[column] !== 1) continue;
    isFractional ||= point[column] > ON_BOUND && point[column] < 1 - ON_BOUND;
    weights[toSigned(column, entry)] = Math.abs(entry);
    literals.push(toSigned(column, entry));
  }
  const isUseful =
    isFractional && capacity < Infinity && !(areAllAlike && Number.isInteger(capacity));
  const items = isUseful ? toItems(source, literals, weights) : undefined;
  for (const literal of literals) weights[literal] = 0;
  return items && { items, capacity: capacity + LEAST_OVERFILL + LEAST_OVERFILL_SHARE * size };
}

function toItems(source: CutSource, literals: readonly number[], weights: Float64Array): Group[] {
  const { cliques } = source.implications;
  const valueOf = (literal: number) => literalValue(literal, source.value);
  const items: Group[] = [];
  const take = (members: number[]) => {
    const value = members.reduce((sum, member) => sum + valueOf(member), 0);
    items.push({ literals: members, weight: weights[members[0]], value });
    for (const member of members) weights[member] = 0;
  };
  for (const literal of literals) {
    if (weights[literal] === 0 || valueOf(literal) <= ON_BOUND) continue;
    let members = [literal];
    for (const number of cliques.cliquesOf(literal).slice(0, MOST_CLIQUES)) {
      const alike = cliques.cliques[number].filter((other) => weights[other] === weights[literal]);
      source.meter.work += cliques.cliques[number].length;
      if (alike.length > members.length) members = alike;
    }
    take(members);
  }
  for (const literal of literals) if (weights[literal] > 0) take([literal]);
  source.meter.work += 10 * literals.length;
  return items;
}

function toCut(
  source: CutSource,
  terms: Accumulator,
  items: readonly Group[],
  { coefficients, side: givenSide, work }: Lifted,
): Cut | undefined {
  source.meter.work += work;
  let side = givenSide;
  terms.clear();
  coefficients.forEach((coefficient, place) => {
    for (const literal of coefficient > 0 ? items[place].literals : []) {
      terms.add(columnOf(literal), signOf(literal) * coefficient);
      if (signOf(literal) < 0) side -= coefficient;
    }
  });
  return finishCut(source, terms, side);
}
