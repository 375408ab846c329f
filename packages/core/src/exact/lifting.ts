/**
 * Rational solutions of integer systems by p-adic lifting (Dixon 1982). Each solve modulo p gives one
 * more base-p digit of z, and leaves the residual (residual − B·digit) / p, which stays small. So long
 * numbers appear only at the end, when the digits are turned into fractions and put back into the system.
 */
import type { RatioVector } from "../rational/ratio-vector";
import type { Monitor } from "../run/monitor";
import type { Resumable } from "../run/resumable";
import type { Line } from "./active-matrix";
import { checkpoint } from "./checkpoint";
import { residues } from "./modular";
import { solveModular, solveModularTransposed, type Factors } from "./modular-lu";
import { reconstruct } from "./reconstruction";

/** target −= B·vector. */
export function subtractProduct(
  target: bigint[],
  columns: readonly Line<bigint>[],
  vector: readonly bigint[],
): void {
  columns.forEach(({ index, value }, column) => {
    const factor = vector[column];
    if (factor === 0n) return;
    for (let entry = 0; entry < index.length; entry++) {
      target[index[entry]] -= value[entry] * factor;
    }
  });
}

/** target −= Bᵀ·vector. */
export function subtractTransposedProduct(
  target: bigint[],
  columns: readonly Line<bigint>[],
  vector: readonly bigint[],
): void {
  columns.forEach(({ index, value }, column) => {
    let sum = target[column];
    for (let entry = 0; entry < index.length; entry++) {
      const factor = vector[index[entry]];
      if (factor !== 0n) sum -= value[entry] * factor;
    }
    target[column] = sum;
  });
}

const SYSTEMS = {
  plain: { solve: solveModular, subtract: subtractProduct },
  transposed: { solve: solveModularTransposed, subtract: subtractTransposedProduct },
};

/** z with Bz = right, or with Bᵀz = right. The work follows the length of z's numbers. */
export function* solveRational(
  factors: Factors,
  system: keyof typeof SYSTEMS,
  right: readonly bigint[],
  monitor: Monitor,
): Resumable<RatioVector> {
  const { solve, subtract } = SYSTEMS[system];
  const { columns, prime } = factors;
  const base = BigInt(prime);
  const residual = right.slice();
  const digits: number[][] = [];
  for (let wanted = 1; ; wanted = Math.ceil(1.4 * wanted)) {
    while (digits.length < wanted) {
      const last = digits.at(-1);
      if (last) {
        subtract(residual, columns, last.map(BigInt));
        for (let line = 0; line < residual.length; line++) residual[line] /= base;
      }
      digits.push(solve(factors, residues(residual, prime)));
      monitor.otherWork += 200 * residual.length;
      if (checkpoint(monitor)) yield;
    }
    const candidate = yield* reconstruct(digits, prime, monitor);
    if (!candidate) continue;
    const error = right.map((value) => value * candidate.denominator);
    subtract(error, columns, candidate.numerators);
    if (error.every((value) => value === 0n)) return candidate;
  }
}
