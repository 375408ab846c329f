/**
 * What a proof may rely on at one place in its tree: rows, and a range for each column, all as numerators over one `unit`.
 * It tells the search what given multipliers prove. The checker does the same sums with code of its own.
 */
import { senseSign, type Model } from "../model/problem";
import { divideUp, gcd } from "../rational/integers";
import type { Ratio } from "../rational/ratio";
import { numbersToRatioVector } from "../rational/ratio-vector";
import type { LeafStep, ProofSum } from "../run/integer-proof";
import { transpose } from "../sparse/matrix";
import type { Line } from "./active-matrix";

export interface Premise extends Line<bigint> {
  lower?: bigint;
  upper?: bigint;
}

/** A sum to be bounded. At whole points it is a multiple of `step`, unless that is 0. */
export interface Target extends Line<bigint> {
  step: bigint;
}

const NO_TARGET: Target = { index: [], value: [], step: 0n };

export class Premises {
  readonly unit: bigint;
  readonly rows: Premise[];
  /** By column; undefined for a missing bound. */
  readonly lower: (bigint | undefined)[];
  readonly upper: (bigint | undefined)[];
  /** Turned to be minimised, and without the offset. */
  readonly objective: Target;
  private readonly reducedCost: bigint[];
  private readonly isMet: Uint8Array;

  constructor(private readonly model: Model) {
    const byRow = transpose(model.matrix, model.rowLower.length);
    const parts = [
      byRow.value,
      model.cost,
      model.columnLower,
      model.columnUpper,
      model.rowLower,
      model.rowUpper,
    ];
    const vectors = parts.map((part) =>
      numbersToRatioVector(part.map((each) => (Number.isFinite(each) ? each : 0))),
    );
    // Each denominator is a power of ten.
    const unit = (this.unit = vectors.reduce(
      (most, { denominator }) => (denominator > most ? denominator : most),
      1n,
    ));
    const [entries, costs, ...bounds] = vectors.map(({ numerators, denominator }) =>
      numerators.map((each) => each * (unit / denominator)),
    );
    const [lower, upper, rowLower, rowUpper] = bounds.map((numerators, part) =>
      numerators.map((each, place) => (Number.isFinite(parts[part + 2][place]) ? each : undefined)),
    );
    [this.lower, this.upper] = [lower, upper];
    this.rows = rowLower.map((least, row) => {
      const span = [byRow.start[row], byRow.start[row + 1]];
      return {
        index: [...byRow.index.subarray(...span)],
        value: entries.slice(...span),
        lower: least,
        upper: rowUpper[row],
      };
    });
    const index = [...costs.keys()].filter((column) => costs[column] !== 0n);
    this.objective = this.withStep({
      index,
      value: index.map((column) => BigInt(senseSign(model)) * costs[column]),
    });
    this.reducedCost = costs.map(() => 0n);
    this.isMet = new Uint8Array(costs.length);
  }

  toTarget({ columns, weights }: ProofSum): Target {
    return this.withStep({
      index: columns,
      value: weights.map((weight) => BigInt(weight) * this.unit),
    });
  }

  /** The least value of `target` that the leaf's multipliers prove, rounded up to its step. Undefined if they prove none. */
  bound(target: Target, { rows, multipliers, denominator }: LeafStep): Ratio | undefined {
    const { reducedCost, isMet, unit } = this;
    const met: number[] = [];
    const scale = BigInt(denominator);
    let sides: bigint | undefined = 0n;
    for (let place = -1; place < rows.length; place++) {
      const line: Premise = place < 0 ? target : this.rows[rows[place]];
      const factor = place < 0 ? scale : -BigInt(multipliers[place]);
      const side = place < 0 ? 0n : factor < 0n ? line.lower : line.upper;
      sides = sides === undefined || side === undefined ? undefined : sides - factor * side;
      const { index, value } = line;
      for (let entry = 0; entry < index.length; entry++) {
        const column = index[entry];
        if (isMet[column] === 1) {
          reducedCost[column] += factor * value[entry];
        } else {
          reducedCost[column] = factor * value[entry];
          isMet[column] = 1;
          met.push(column);
        }
      }
    }
    let least = sides === undefined ? undefined : sides * unit;
    for (const column of met) {
      isMet[column] = 0;
      const cost = reducedCost[column];
      const bound = cost > 0n ? this.lower[column] : cost < 0n ? this.upper[column] : 0n;
      if (bound === undefined) least = undefined;
      else if (least !== undefined && bound !== 0n) least += cost * bound;
    }
    if (least === undefined) return undefined;
    const { step } = target;
    if (step === 0n) return { numerator: least, denominator: scale * unit * unit };
    return { numerator: step * divideUp(least, scale * unit * step), denominator: unit };
  }

  refutes(leaf: LeafStep): boolean {
    return (this.bound(NO_TARGET, leaf)?.numerator ?? 0n) > 0n;
  }

  withStep(line: Line<bigint>): Target {
    const isWhole = line.index.every((column) => this.model.integer?.[column] === 1);
    return { ...line, step: isWhole ? line.value.reduce(gcd, 0n) : 0n };
  }
}
