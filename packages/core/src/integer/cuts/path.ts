/**
 * Path cuts for fixed charges (Van Roy and Wolsey 1987). Rows are added up one after another, each cancelling a
 * flow of the sum. With the outflows left out, sum k says: inflows >= its demand b[k]. A gated inflow that first
 * appears in sum k may be replaced by its gate, in the last sum K:
 *
 *     Σ other inflows + Σ (b[K] − b[k − 1]) × gate >= b[K].
 *
 * For if the first open gate is of sum k, the other inflows alone meet b[k − 1]. Along the periods of a plan these
 * are the (l, S) cuts of lot sizing. Taking the last sum alone gives the cut around a set of towns in a network.
 */
import { NONE } from "../../sparse/none";
import { Accumulator, finishCut, type Cut, type Findings } from "./cut";
import { slackOf, type CutSource } from "./cut-source";
import { flowOf, type Flow } from "./flows";
import { ON_BOUND, ROUNDING } from "./tolerances";
import { isVariableBound } from "./variable-bounds";

const MOST_ROWS_IN_A_SUM = 24;
/** A path ends after so many rows that have not brought it nearer to a cut. */
const PATIENCE = 5;
const LONGEST_SUM = 300;
/** A cut must miss its demand by this share. */
const LEAST_SHORTFALL = 0.01;
/** A row's multiplier lies within this factor of 1. */
const LARGEST_MULTIPLIER = 1e4;

/** A flow into the sums, and the demand that those before it meet without it. */
interface Inflow {
  flow: Flow;
  entry: number;
  earlierDemand: number;
}

export function* pathCuts(source: CutSource): Findings {
  const path = new Path(source);
  for (const row of source.rowOrder) {
    if (!path.isLink(row) || !hasHalfOpenGate(source, row)) continue;
    for (const sign of [1, -1]) {
      yield* path.follow(row, sign, "outflows");
      yield* path.follow(row, sign, "inflows");
    }
  }
}

function hasHalfOpenGate(source: CutSource, row: number): boolean {
  const { start, index } = source.model.byRow;
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    const gate = source.variableBounds.upper[index[entry]]?.column;
    if (gate !== undefined && slackOf(source, gate) > ON_BOUND) return true;
  }
  return false;
}

class Path {
  private readonly equation: Accumulator;
  private readonly terms: Accumulator;
  private readonly rows = new Set<number>();
  /** By variable, for the sums that count. */
  private readonly inflows = new Map<number, Inflow>();
  private flows: Flow[] = [];
  private demand = 0;

  constructor(private readonly source: CutSource) {
    this.equation = new Accumulator(source.value.length);
    this.terms = new Accumulator(source.value.length);
  }

  isLink(row: number): boolean {
    const { model } = this.source;
    const isShort = model.byRow.start[row + 1] - model.byRow.start[row] < LONGEST_SUM;
    const isTight = slackOf(this.source, model.cost.length + row) <= ON_BOUND;
    return isShort && isTight && !isVariableBound(model, row);
  }

  /** Cancelling outflows leads along a path, whose sums all count. Cancelling inflows grows a set, whose last sum does. */
  *follow(first: number, sign: number, cancelled: "inflows" | "outflows"): Findings {
    const { equation, rows } = this;
    equation.clear();
    rows.clear();
    this.forgetSums();
    let best: Cut | undefined;
    let work = 0;
    let leastSurplus = Infinity;
    let patience = PATIENCE;
    for (let step = { row: first, multiplier: sign }; step.row !== NONE;) {
      equation.addEquation(this.source, step.row, step.multiplier);
      rows.add(step.row);
      if (cancelled === "inflows") this.forgetSums();
      work += 12 * equation.index.length;
      if (equation.index.length > LONGEST_SUM || !this.takeSum()) break;
      const surplus = this.supply() / this.demand - 1;
      if (surplus < leastSurplus) [leastSurplus, patience] = [surplus, PATIENCE];
      const isLost =
        this.demand === 0 ? rows.size > 1 : cancelled === "outflows" && patience-- === 0;
      if (isLost) break;
      const cut = surplus < -LEAST_SHORTFALL ? this.cut() : undefined;
      if (cut && cut.efficacy > (best?.efficacy ?? 0)) best = cut;
      if (rows.size === MOST_ROWS_IN_A_SUM || (cut && cancelled === "inflows")) break;
      step = this.nextRow(cancelled);
    }
    yield best;
    yield work;
  }

  private forgetSums(): void {
    this.inflows.clear();
    this.demand = 0;
  }

  /** Reads the equation as inflows − outflows = demand. False if a variable is free. */
  private takeSum(): boolean {
    const { source, equation, inflows } = this;
    let demand = -equation.doubt(source);
    this.flows = [];
    for (const variable of equation.index) {
      const entry = equation.value[variable];
      if (entry === 0) continue;
      const flow = flowOf(source, variable, entry);
      if (!flow) return false;
      demand -= entry * flow.bound + ROUNDING * (Math.abs(entry * flow.bound) + Math.abs(demand));
      if (flow.capacity > 0) this.flows.push(flow);
    }
    if (demand <= this.demand) return true;
    for (const flow of this.flows) {
      if (!flow.isInflow) continue;
      const entry = Math.abs(equation.value[flow.variable]);
      const known = inflows.get(flow.variable);
      if (known && entry <= known.entry) continue;
      inflows.set(flow.variable, {
        flow,
        entry,
        earlierDemand: known?.earlierDemand ?? this.demand,
      });
    }
    this.demand = demand;
    return true;
  }

  /** The left side of the most violated cut. */
  private supply(): number {
    let supply = 0;
    for (const inflow of this.inflows.values())
      supply += Math.min(inflow.flow.amount, this.supplyByGate(inflow));
    return supply;
  }

  private cut(): Cut | undefined {
    const { demand, terms } = this;
    terms.clear();
    let side = -demand;
    for (const inflow of this.inflows.values()) {
      const { flow, earlierDemand } = inflow;
      const constant =
        this.supplyByGate(inflow) <= flow.amount + ON_BOUND
          ? flow.addGate(terms, earlierDemand - demand)
          : flow.addAmount(terms, -1);
      side += ROUNDING * (Math.abs(constant) + Math.abs(side)) - constant;
    }
    return finishCut(this.source, terms, side);
  }

  private supplyByGate({ flow, earlierDemand }: Inflow): number {
    return flow.gate === NONE ? Infinity : (this.demand - earlierDemand) * flow.opening;
  }

  /** The shortest unused link through the continuous flow that most keeps the cut from being violated. */
  private nextRow(cancelled: "inflows" | "outflows"): { row: number; multiplier: number } {
    const { matrix, byRow, integer } = this.source.model;
    let best = { row: NONE, multiplier: 0 };
    let greatest = ON_BOUND;
    for (const { variable, isInflow, amount, opening } of this.flows) {
      if (variable >= integer.length || integer[variable] === 1) continue;
      if (isInflow && cancelled === "outflows") continue;
      const weight = cancelled === "inflows" && amount > ON_BOUND ? opening : amount;
      if (weight <= greatest) continue;
      let shortest = Infinity;
      for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
        const row = matrix.index[entry];
        const length = byRow.start[row + 1] - byRow.start[row];
        const multiplier = -this.equation.value[variable] / matrix.value[entry];
        const size = Math.max(Math.abs(multiplier), 1 / Math.abs(multiplier));
        if (length >= shortest || size > LARGEST_MULTIPLIER) continue;
        if (this.rows.has(row) || !this.isLink(row)) continue;
        best = { row, multiplier };
        shortest = length;
        greatest = weight;
      }
    }
    return best;
  }
}
