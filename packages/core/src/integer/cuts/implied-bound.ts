/** Implied-bound cuts: if a literal raises a least value from l to v, then signed >= l + (v − l) × literal. */
import { literalValue } from "../domain/clique-table";
import { columnOf, signOf } from "../domain/trail";
import { Accumulator, finishCut, type Findings } from "./cut";
import type { CutSource } from "./cut-source";
import { LEAST_EFFICACY } from "./tolerances";

export function* impliedBoundCuts(source: CutSource): Findings {
  const terms = new Accumulator(source.value.length);
  const { bounds } = source.implications;
  for (const { literal, signed, value } of bounds) {
    const column = columnOf(signed);
    const sign = signOf(signed);
    const least = sign > 0 ? source.lower[column] : -source.upper[column];
    const rise = value - least;
    const shortfall =
      least + rise * literalValue(literal, source.value) - sign * source.value[column];
    if (!(rise > 0 && rise < Infinity && shortfall > LEAST_EFFICACY)) continue;
    terms.clear();
    terms.add(column, -sign);
    terms.add(columnOf(literal), signOf(literal) * rise);
    yield finishCut(source, terms, signOf(literal) > 0 ? -least : -value);
  }
  yield bounds.length;
}
