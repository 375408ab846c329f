/** Which of the two methods runs next, and how long the primal may take before `"auto"` changes its mind. */
import { countUnboxedInfeasible } from "./dual/dual-feasibility";
import type { SimplexState } from "./simplex-state";

export type EngineMethod = "dual" | "primal";
export type EngineChoice = EngineMethod | "auto";

/** With more columns a row than this, the dual method gains by moving many to their other bound in one pivot. */
const MOST_NARROW_COLUMNS = 3;
/** A primal run that goes well takes fewer pivots than this a row, and this many more. */
const PIVOTS_A_ROW = 4;
const SPARE_PIVOTS = 100;

export function chooseMethod(
  state: SimplexState,
  choice: EngineChoice,
  isFarFromOptimum: boolean,
  isPrimalFeasible: boolean,
): EngineMethod {
  if (choice === "primal") return "primal";
  if (!isPrimalFeasible) return "dual";
  if (!isFarFromOptimum) return "primal";
  if (choice === "dual") return "dual";
  // From a feasible start the primal method needs no phase 1, and the dual would first throw that feasibility away.
  const { rowCount, columnCount } = state.form;
  const isNarrow = columnCount <= MOST_NARROW_COLUMNS * rowCount;
  return isNarrow || countUnboxedInfeasible(state) > 0 ? "primal" : "dual";
}

export function primalAllowance({ form }: SimplexState): number {
  return SPARE_PIVOTS + PIVOTS_A_ROW * form.rowCount;
}
