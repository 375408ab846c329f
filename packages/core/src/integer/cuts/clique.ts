/** Clique cuts: choices that exclude each other in pairs, and whose values add up to more than 1. */
import { cliqueRow, literalValue } from "../domain/clique-table";
import { Accumulator, finishInequality, type Findings } from "./cut";
import type { CutSource } from "./cut-source";
import { ON_BOUND } from "./tolerances";

/** The graph holds the fractional literals of greatest value, up to so many. */
const MOST_LITERALS = 1500;
const LEAST_EXCESS = 0.02;
/** The work of adding the literals at 0 to one clique. */
const EXTENSION_WORK = 5000;

export function* cliqueCuts(source: CutSource): Findings {
  const { cliques } = source.implications;
  const valueOf = (literal: number) => literalValue(literal, source.value);
  const literals: number[] = [];
  for (const column of source.model.integerColumns) {
    if (source.value[column] < ON_BOUND || source.value[column] > 1 - ON_BOUND) continue;
    for (const literal of [2 * column, 2 * column + 1])
      if (cliques.cliquesOf(literal).length > 0) literals.push(literal);
  }
  literals.sort((one, other) => valueOf(other) - valueOf(one)).splice(MOST_LITERALS);
  const count = literals.length;
  const areAdjacent = new Uint8Array(count * count);
  for (const [place, literal] of literals.entries()) {
    const { work } = cliques;
    cliques.neighbours(literal);
    for (let other = 0; other < count; other++)
      areAdjacent[place * count + other] = +cliques.isNeighbour(literals[other]);
    yield (cliques.work - work + count) / 4;
  }

  const terms = new Accumulator(source.value.length);
  const isUsed = new Uint8Array(count);
  for (let first = 0; first < count; first++) {
    if (isUsed[first] === 1) continue;
    const members = [first];
    for (let other = 0; other < count; other++) {
      let member = 0;
      while (member < members.length && areAdjacent[members[member] * count + other] === 1)
        member++;
      if (member === members.length) members.push(other);
    }
    const clique = members.map((member) => literals[member]);
    const { work } = cliques;
    if (clique.reduce((sum, literal) => sum + valueOf(literal), 0) > 1 + LEAST_EXCESS) {
      for (const member of members) isUsed[member] = 1;
      cliques.extend(clique, work + EXTENSION_WORK);
      yield finishInequality(source, terms, cliqueRow(clique));
    }
    yield (cliques.work - work + count) / 2;
  }
}
