import { AT_LOWER, AT_UPPER, BASIC, idleStatus, restingValue } from "../model/basis";
import { senseSign, type Model } from "../model/problem";
import { pick } from "../numeric/pick";
import type { BasicOutcome } from "../run/outcome";
import { NONE } from "../sparse/none";

/** As multiples of the rows: the columns that join in a round, and the idle ones that stay. */
const JOINING = 2;
const STAYING = 2;
/** Where more than this multiple cross to their other bound, the dual method is better, as it moves many in one pivot. */
const MOST_CROSSING = 4;
/** A model with few rows counts as having this many. */
const LEAST_ROWS = 50;
/** A gain below this share of its terms is a zero that rounding has spoilt. */
const NOISE_SHARE = 1e-11;

/** The most columns that may cross to their other bound in a model that suits sifting. */
export function mostCrossing({ rowLower }: Model): number {
  return MOST_CROSSING * Math.max(LEAST_ROWS, rowLower.length);
}

/** For sifting: which columns are working, and where all of them stand. */
export class Sieve {
  working: number[] = [];
  readonly status: Uint8Array;
  /** By column, as last priced: the fall in the objective for a move off its bound, for each unit of its entries. */
  private readonly gain: Float64Array;
  private readonly rowCount: number;

  /** It starts with the cheapest columns, the cheapest of each row, and those that serve as slacks. */
  constructor(
    private readonly model: Model,
    leastRows = LEAST_ROWS,
  ) {
    const { cost, columnLower, columnUpper, rowLower, matrix } = model;
    const { start, index } = matrix;
    this.rowCount = Math.max(leastRows, rowLower.length);
    this.status = new Uint8Array(cost.length).map((_, column) =>
      idleStatus(columnLower[column], columnUpper[column]),
    );
    const gain = (this.gain = new Float64Array(cost.length));
    this.price(new Float64Array(rowLower.length), 1);
    const bestOfRow = new Int32Array(2 * rowLower.length).fill(NONE);
    for (let column = 0; column < cost.length; column++) {
      const isSlack = start[column + 1] - start[column] === 1;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const place = 2 * index[entry] + +isSlack;
        if (bestOfRow[place] === NONE || gain[column] > gain[bestOfRow[place]])
          bestOfRow[place] = column;
      }
    }
    const chosen = new Set([...bestOfRow, ...this.best([...gain.keys()], JOINING)]);
    this.working = [...chosen].filter((column) => column !== NONE);
  }

  /** Changes the working columns after an outcome. False if no other column would gain. */
  sift(outcome: BasicOutcome & { status: "optimal" | "infeasible" }): boolean {
    const { gain, status, working } = this;
    const isOptimal = outcome.status === "optimal";
    this.price(
      isOptimal ? outcome.y.map((dual) => senseSign(this.model) * dual) : outcome.farkas,
      +isOptimal,
    );
    const idle = working.filter((column) => status[column] !== BASIC);
    // Dropping columns before the model is feasible could go round in a circle.
    const staying = isOptimal ? this.best(idle, STAYING) : idle;
    for (const column of working) gain[column] = 0;
    const gaining: number[] = [];
    for (let column = 0; column < gain.length; column++) if (gain[column] > 0) gaining.push(column);
    this.working = [
      ...working.filter((column) => status[column] === BASIC),
      ...staying,
      ...this.best(gaining, JOINING),
    ];
    return gaining.length > 0;
  }

  haveManyCrossed(): boolean {
    const { columnLower, columnUpper } = this.model;
    let count = 0;
    this.status.forEach((status, column) => {
      count += +(
        status !== BASIC &&
        columnLower[column] < columnUpper[column] &&
        status !== idleStatus(columnLower[column], columnUpper[column])
      );
    });
    return count > mostCrossing(this.model);
  }

  /** Each column that is not working at its bound, and the others at 0. */
  restingPoint(): Float64Array {
    const { columnLower, columnUpper } = this.model;
    const x = columnLower.map((lower, column) =>
      restingValue(lower, columnUpper[column], this.status[column]),
    );
    for (const column of this.working) x[column] = 0;
    return x;
  }

  /** `multipliers` are for the model as a minimisation. A proof of infeasibility has a `costWeight` of 0. */
  private price(multipliers: Float64Array, costWeight: number): void {
    const { gain, status, model } = this;
    const { cost, columnLower, columnUpper } = model;
    const { start, index, value } = model.matrix;
    const weight = costWeight * senseSign(model);
    for (let column = 0; column < cost.length; column++) {
      let reducedCost = weight * cost[column];
      let termSizes = Math.abs(reducedCost);
      let length = 0;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const term = value[entry] * multipliers[index[entry]];
        reducedCost -= term;
        termSizes += Math.abs(term);
        length += Math.abs(value[entry]);
      }
      const fall =
        status[column] === AT_LOWER
          ? -reducedCost
          : status[column] === AT_UPPER
            ? reducedCost
            : Math.abs(reducedCost);
      gain[column] =
        columnLower[column] === columnUpper[column]
          ? -Infinity
          : (fall - NOISE_SHARE * termSizes) / (length || 1);
    }
  }

  /** Of `columns`, the `multiple` × rows with the greatest gains. */
  private best(columns: number[], multiple: number): number[] {
    const { gain } = this;
    const count = Math.ceil(multiple * this.rowCount);
    if (columns.length <= count) return columns;
    const least = pick(gain, columns).sort()[columns.length - count];
    const tied = columns.filter((column) => gain[column] === least);
    return [...columns.filter((column) => gain[column] > least), ...tied].slice(0, count);
  }
}
