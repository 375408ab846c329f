/** A term of a row seen as a flow: an amount from 0 to a capacity, which is 0 unless its gate is open. */
import { NONE } from "../../sparse/none";
import type { Accumulator } from "./cut";
import type { CutSource } from "./cut-source";

/** The term is entry × `bound` plus the amount if it is an inflow, and minus the amount otherwise. */
export class Flow {
  readonly amount: number;
  /** The gate's value, or 1 without a gate. */
  readonly opening: number;

  constructor(
    private readonly source: CutSource,
    readonly variable: number,
    /** The amount is rate × (the variable − `bound`). */
    private readonly rate: number,
    readonly bound: number,
    readonly isInflow: boolean,
    readonly capacity: number,
    /** A binary column, or NONE. */
    readonly gate: number,
  ) {
    this.amount = rate * (source.value[variable] - bound);
    this.opening = gate === NONE ? 1 : source.value[gate];
  }

  /** Adds `factor` times the amount to a cut, but for a constant, which it returns. */
  addAmount(terms: Accumulator, factor: number): number {
    terms.addVariable(this.source, this.variable, factor * this.rate);
    return -factor * this.rate * this.bound;
  }

  /** The same for the opening. */
  addGate(terms: Accumulator, factor: number): number {
    if (this.gate === NONE) return factor;
    terms.add(this.gate, factor);
    return 0;
  }
}

/** The flow of entry × variable: from its lower bound if it has a gate, else from its nearer one. Undefined if it is free. */
export function flowOf(source: CutSource, variable: number, entry: number): Flow | undefined {
  const lower = source.lower[variable];
  const upper = source.upper[variable];
  const isBinary = (column: number) =>
    source.isWhole[column] === 1 && source.lower[column] === 0 && source.upper[column] === 1;
  const size = Math.abs(entry);
  if (variable < source.model.cost.length) {
    if (isBinary(variable)) return new Flow(source, variable, size, 0, entry > 0, size, variable);
    const above = source.variableBounds.upper[variable];
    if (above && above.constant <= lower && above.slope > 0 && isBinary(above.column)) {
      const capacity = size * Math.min(above.slope, upper - lower);
      return new Flow(source, variable, size, lower, entry > 0, capacity, above.column);
    }
  }
  const value = source.value[variable];
  const direction = value - lower <= upper - value ? 1 : -1;
  const bound = direction > 0 ? lower : upper;
  if (!Number.isFinite(bound)) return undefined;
  const isInflow = direction * entry > 0;
  return new Flow(
    source,
    variable,
    direction * size,
    bound,
    isInflow,
    size * (upper - lower),
    NONE,
  );
}
