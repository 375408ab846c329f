/** Rounds of cuts at the root of a proof. Each cut is derived in the preamble, and then given to the engine. */
import { checkpoint } from "../../exact/checkpoint";
import { BASIC } from "../../model/basis";
import type { Resumable } from "../../run/resumable";
import type { ProofRelaxation } from "../proof-relaxation";
import { proveCut } from "./proved-cut";
import { SplitRounding, type SplitCut, type Terms } from "./split-rounding";
import { cutsFromRows, cutsFromTableau } from "./split-sources";

const MOST_ROUNDS = 30;
const MOST_CUTS_A_ROUND = 60;
/** Cutting ends after so many rounds in a row that have each closed less than this share of the gap. */
const PATIENCE = 3;
const LEAST_GAIN = 0.003;
/** Cuts slow every node and lengthen every leaf, so all go unless together they close this share of it. */
const LEAST_TOTAL_GAIN = 0.1;
/** Of two cuts with a greater cosine than this, only the better is taken. */
const MOST_COSINE = 0.9;
/** A cut may have this many entries, and this share of the columns more. */
const FEW_ENTRIES = 100;
const MOST_DENSITY = 0.1;

/** Ends early once the value is above `cutoff`, or the preamble has `mostBytes`. @throws {Halt} */
export function* addProvedCuts(
  relaxation: ProofRelaxation,
  cutoff: number,
  mostBytes: number,
): Resumable<void> {
  const { engine, model, monitor, preamble } = relaxation;
  const ownRows = [...model.rowLower.keys()];
  const tightRows = () =>
    [...relaxation.premiseOf.keys()].filter(
      (row) => row < ownRows.length || engine.statuses()[model.cost.length + row] !== BASIC,
    );
  let outcome = yield* relaxation.solve();
  if (outcome.status !== "optimal") return;
  const first = relaxation.value();
  // Without a solution there is no gap to measure by, and a cut may be the only way to a contradiction.
  const gap = cutoff < Infinity ? cutoff - first : 0;
  let value = first;
  for (
    let round = 0, idle = 0;
    round < MOST_ROUNDS && idle < PATIENCE && value < cutoff && preamble.bytes < mostBytes;
    round++
  ) {
    const { x } = outcome;
    const rounding = new SplitRounding(engine.currentModel(), x);
    const found: SplitCut[] = [];
    for (const source of [
      cutsFromRows(rounding, ownRows.length),
      cutsFromTableau(rounding, engine.view()),
    ]) {
      for (const cut of source) {
        if (cut && cut.weights.size <= FEW_ENTRIES + MOST_DENSITY * x.length) found.push(cut);
        if (checkpoint(monitor)) yield;
      }
    }
    const taken: SplitCut[] = [];
    const added = [];
    for (const cut of found.sort((one, other) => other.efficacy - one.efficacy || 0)) {
      if (taken.length === MOST_CUTS_A_ROUND) break;
      if (taken.some(({ weights }) => cosine(weights, cut.weights) > MOST_COSINE)) continue;
      const row = proveCut(relaxation, cut, x);
      if (row) {
        taken.push(cut);
        added.push(row);
      }
      if (checkpoint(monitor)) yield;
    }
    if (added.length === 0) break;
    relaxation.changeRows(tightRows(), added);
    outcome = yield* relaxation.solve();
    if (outcome.status !== "optimal") return;
    idle =
      relaxation.value() - value > LEAST_GAIN * Math.max(gap, relaxation.value() - first)
        ? 0
        : idle + 1;
    value = relaxation.value();
  }
  relaxation.changeRows(
    value - first > LEAST_TOTAL_GAIN * gap || value >= cutoff ? tightRows() : ownRows,
    [],
  );
}

function cosine(one: Terms, other: Terms): number {
  let [product, ownSquares, otherSquares] = [0, 0, 0];
  for (const [column, weight] of one) {
    product += weight * (other.get(column) ?? 0);
    ownSquares += weight * weight;
  }
  for (const weight of other.values()) otherSquares += weight * weight;
  return product / Math.sqrt(ownSquares * otherSquares);
}
