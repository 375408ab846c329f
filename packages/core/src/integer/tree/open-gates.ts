/** The gates that no row stands for, as the tree sees them: a point may break one though all its integers are whole. */
import { activitiesAt } from "../../model/evaluation";
import { senseSign } from "../../model/problem";
import { isShut, missOf, type Gate } from "../conditions";
import type { Domain } from "../domain/domain";
import { columnOf, signOf } from "../domain/trail";
import type { IndexedModel } from "../integer-model";

/** Only the order of branching depends on these: every solution is checked exactly. */
const LEAST_MISS = 1e-9;
const ROW_TOLERANCE = 1e-9;

/**
 * Opens each broken gate whose binary can turn over at no cost and within its rows, so that `x` stays an optimum.
 * Returns the binaries of the others, which are to be branched on.
 */
export function openGates(
  model: IndexedModel,
  domain: Domain,
  gates: readonly Gate[],
  x: Float64Array,
): number[] {
  const { start, index, value } = model.matrix;
  const isBroken = (gate: Gate) =>
    isShut(gate, x) && missOf(gate, x) > LEAST_MISS && !domain.isFixed(columnOf(gate.literal));
  let activities: Float64Array | undefined;
  for (const gate of gates) {
    if (!isBroken(gate)) continue;
    const column = columnOf(gate.literal);
    const move = (signOf(gate.literal) > 0 ? 0 : 1) - x[column];
    const rows = (activities ??= activitiesAt(model, x));
    let isFree = senseSign(model) * model.cost[column] * move <= 0;
    for (let entry = start[column]; isFree && entry < start[column + 1]; entry++) {
      const row = index[entry];
      const activity = rows[row] + value[entry] * move;
      isFree =
        Math.max(model.rowLower[row] - activity, activity - model.rowUpper[row]) <= ROW_TOLERANCE;
    }
    if (!isFree) continue;
    x[column] += move;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      rows[index[entry]] += value[entry] * move;
  }
  // To open one gate may be to shut another.
  return [...new Set(gates.filter(isBroken).map(({ literal }) => columnOf(literal)))];
}
