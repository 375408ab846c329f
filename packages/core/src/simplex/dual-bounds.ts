/**
 * What multipliers of the rows prove over the working bounds, however inexact the factors that made them
 * (Neumaier and Shcherbina 2004). With d = cost − [A I]ᵀy, every solution has cost·v = d·v, which is at
 * least Σ d × the bound that its sign picks.
 */
import type { Doubles } from "../kernels/workspace";
import type { PackedVector } from "../sparse/packed-vector";
import type { SimplexState } from "./simplex-state";

/** A contradiction must hold by this many primal tolerances. */
const CLEAR_MARGIN = 10;

/**
 * sign × multipliersᵀ [A I] v is 0 at every solution. Returns how far, beyond doubt, it stays below 0 within
 * the bounds, and leaves the rate at which each variable changes that in the first scratch vector.
 */
export function contradiction(
  state: SimplexState,
  multipliers: PackedVector,
  sign: number,
): number {
  const [weights, byRow] = state.scratch;
  multipliers.addTo(byRow.fill(0, 0, state.form.rowCount), sign);
  return leastValue(state, 0, byRow, weights) - CLEAR_MARGIN * state.tolerances.primal;
}

/**
 * A lower bound on the form's objective, from the duals of the current basis, with the reduced costs
 * that give it in `reducedCosts`. It is −Infinity if one of them picks a missing bound.
 */
export function dualBound(state: SimplexState, reducedCosts: Doubles): number {
  const duals = state.scratch[1];
  state.costs.solveDuals(state.form.cost).addTo(duals.fill(0, 0, state.form.rowCount), 1);
  return leastValue(state, 1, duals, reducedCosts);
}

function leastValue(
  { form, values }: SimplexState,
  costWeight: number,
  duals: Doubles,
  reducedCosts: Doubles,
): number {
  const { start, index, value } = form.matrix;
  // prettier-ignore
  return form.workspace.kernels.leastOverBounds(
    start, index, value, form.columnCount, form.rowCount, costWeight, form.cost, duals,
    values.lower, values.upper, Math.max(1, values.largest), reducedCosts,
  );
}
