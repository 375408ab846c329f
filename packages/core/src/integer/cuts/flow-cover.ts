/**
 * Flow cover cuts (Van Roy and Wolsey 1986). A row is read as inflows − outflows <= b, each flow f from 0 to
 * u × its gate y. If the inflows C⁺ and the outflows C⁻, all full, exceed b by λ > 0, then
 *
 *     Σ_C⁺ (f + max(0, u − λ)(1 − y)) <= b + Σ_C⁻ u + Σ over the other outflows of either f or λ y.
 */
import { Accumulator, finishCut, type Findings } from "./cut";
import { slackOf, type CutSource } from "./cut-source";
import { flowOf, type Flow } from "./flows";
import { ON_BOUND, ROUNDING } from "./tolerances";
import { isVariableBound } from "./variable-bounds";

const LONGEST_ROW = 1000;
/** λ must be at least this share of the cover's capacities. */
const LEAST_EXCESS_SHARE = 1e-6;

export function* flowCoverCuts(source: CutSource): Findings {
  const { model } = source;
  const { start } = model.byRow;
  const terms = new Accumulator(source.value.length);
  for (const row of source.rowOrder) {
    const length = start[row + 1] - start[row];
    const activity = model.cost.length + row;
    if (length > LONGEST_ROW || source.isWhole[activity] === 1) continue;
    if (slackOf(source, activity) > ON_BOUND || isVariableBound(model, row)) continue;
    for (const sign of [1, -1]) {
      const side = sign > 0 ? model.rowUpper[row] : -model.rowLower[row];
      if (side === Infinity) continue;
      const cutSide = sumCut(source, terms, row, sign, side);
      if (cutSide !== undefined) yield finishCut(source, terms, cutSide);
      yield 8 * length;
    }
  }
}

/** For sign × row <= side. Fills `terms` and returns the cut's side, if there is a cover. */
function sumCut(
  source: CutSource,
  terms: Accumulator,
  row: number,
  sign: number,
  side: number,
): number | undefined {
  const { start, index, value } = source.model.byRow;
  const flows: Flow[] = [];
  let room = side;
  let size = Math.abs(side);
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    const flow = flowOf(source, index[entry], sign * value[entry]);
    if (!flow) return undefined;
    room -= sign * value[entry] * flow.bound;
    size += Math.abs(value[entry] * flow.bound);
    if (flow.capacity > 0) flows.push(flow);
  }
  if (!flows.some(({ opening }) => opening > ON_BOUND && opening < 1 - ON_BOUND)) return undefined;
  const cover = findCover(flows, room);
  let excess = -room;
  for (const { isInflow, capacity } of cover) {
    excess += isInflow ? capacity : -capacity;
    size += capacity;
  }
  if (!(excess > LEAST_EXCESS_SHARE * size)) return undefined;

  terms.clear();
  let cutSide = room + flows.length * ROUNDING * size;
  for (const flow of flows) {
    if (flow.isInflow && cover.has(flow)) {
      const refund = Math.max(0, flow.capacity - excess);
      cutSide -= flow.addAmount(terms, 1) + refund + flow.addGate(terms, -refund);
    } else if (cover.has(flow)) {
      cutSide += flow.capacity;
    } else if (!flow.isInflow) {
      const byGate = excess * flow.opening < flow.amount;
      cutSide -= byGate ? flow.addGate(terms, -excess) : flow.addAmount(terms, -1);
    }
  }
  return cutSide;
}

/** Starts with every outflow in the cover, and then takes inflows in and outflows out, the most willing first. */
function findCover(flows: readonly Flow[], room: number): Set<Flow> {
  const finite = flows.filter(({ capacity }) => capacity < Infinity);
  const cover = new Set(finite.filter(({ isInflow, opening }) => !isInflow && opening > ON_BOUND));
  let excess = -room;
  for (const { capacity } of cover) excess -= capacity;
  const reluctance = ({ isInflow, opening, amount, capacity }: Flow) =>
    isInflow ? 1 - (opening + amount / capacity) / 2 : amount / capacity;
  const moves = finite.filter(({ opening }) => opening > ON_BOUND);
  for (const flow of moves.sort((one, other) => reluctance(one) - reluctance(other))) {
    if (excess > ON_BOUND) break;
    if (!cover.delete(flow)) cover.add(flow);
    excess += flow.capacity;
  }
  return cover;
}
