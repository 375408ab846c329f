/** What the method will cost, in the monitor's unit of work. The weights are fitted to the times of Netlib and the applied models. */
import type { Analysis } from "../linalg/cholesky/analysis";
import type { Model } from "../model/problem";

const WORK_A_BLOCK_PRODUCT = 0.034;
const WORK_A_COLUMN_PRODUCT = 0.3;
const WORK_A_FACTOR_ENTRY = 2.2;
const WORK_A_VARIABLE = 45;
/** Iterations grow with the size, but slowly: about 20 for a thousand rows, and 35 for a hundred thousand. */
const ITERATIONS_A_DOUBLING = 2;
/** The factor has at least the matrix in it, and as a rule as much again. */
const USUAL_LEAST_FILL = 2;
/** Whatever the size: about 20 ms, for new memory and for compiling code that has not run yet. */
const START_WORK = 5e6;
/** A corrector is tried for each of these that the factorisation's work exceeds, as a share of the rest of an iteration's. */
const CORRECTOR_SHARES = [0, 0.5, 1.5];

export function iterationWork(analysis: Analysis): number {
  return factorWork(analysis) + otherWork(analysis.entryCount, analysis.order.length);
}

export function countCorrectors(analysis: Analysis): number {
  const other = otherWork(analysis.entryCount, analysis.order.length);
  return CORRECTOR_SHARES.filter((share) => factorWork(analysis) > share * other).length;
}

/** For the whole solve. Without an `analysis`, what it would take if the factor were as sparse as can be hoped. */
export function forecastWork({ cost, rowLower, matrix }: Model, analysis?: Analysis): number {
  const each = analysis
    ? iterationWork(analysis)
    : otherWork(USUAL_LEAST_FILL * matrix.index.length, cost.length + rowLower.length);
  return START_WORK + ITERATIONS_A_DOUBLING * (32 - Math.clz32(rowLower.length)) * each;
}

function factorWork({ blockProducts, columnProducts }: Analysis): number {
  return WORK_A_BLOCK_PRODUCT * blockProducts + WORK_A_COLUMN_PRODUCT * columnProducts;
}

function otherWork(entryCount: number, variableCount: number): number {
  return WORK_A_FACTOR_ENTRY * entryCount + WORK_A_VARIABLE * variableCount;
}
