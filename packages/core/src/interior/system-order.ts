/**
 * In what order the equations of `newton-system.ts` are eliminated. Rounding does least harm if every column goes before
 * its rows, which gives the normal equations. But a column then joins all its rows, and a long one can fill the factor.
 */
import { analyse, type Analysis } from "../linalg/cholesky/analysis";
import { symmetricGraph, type Graph, type Stepped } from "../linalg/cholesky/graph";
import { areEqual } from "../numeric/equal";
import type { BarrierForm } from "./barrier-form";
import { iterationWork } from "./forecast";

/** The safer order takes columns up to this length first, and is used unless it makes an iteration this much dearer. */
const SHORT_COLUMN = 100;
const PRICE_OF_SAFETY = 1.3;
/** It is given up early if its factor has this many times the entries. */
const MOST_GROWTH = 4;

/** Takes first only the columns that are no longer than their rows. Undefined if the factor has more than `mostEntries`. */
export function* orderSparsely(
  form: BarrierForm,
  mostEntries: number,
): Stepped<Analysis | undefined> {
  const graph = symmetricGraph(form.matrix);
  yield graph.index.length;
  return yield* analyse(graph, chooseFirst(graph, form.columnCount, 0), mostEntries);
}

/** The safer order if that costs little, or else the `sparse` one. */
export function* orderSafely(form: BarrierForm, sparse: Analysis): Stepped<Analysis> {
  const { graph } = sparse;
  const isFirst = chooseFirst(graph, form.columnCount, SHORT_COLUMN);
  if (areEqual(isFirst, chooseFirst(graph, form.columnCount, 0))) return sparse;
  const safe = yield* analyse(graph, isFirst, MOST_GROWTH * sparse.entryCount);
  return safe && iterationWork(safe) <= PRICE_OF_SAFETY * iterationWork(sparse) ? safe : sparse;
}

function chooseFirst(
  { start, index }: Graph,
  columnCount: number,
  shortLength: number,
): Uint8Array {
  const isFirst = new Uint8Array(start.length - 1);
  for (let column = 0; column < columnCount; column++) {
    let shortestRow = Infinity;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      shortestRow = Math.min(shortestRow, start[index[entry] + 1] - start[index[entry]]);
    isFirst[column] = +(start[column + 1] - start[column] <= Math.max(shortestRow, shortLength));
  }
  return isFirst;
}
