/**
 * Checks the tree of an integer proof, in whole numbers alone. docs/integer-proofs.md gives the rules.
 * Nothing is assumed about the steps. Every number of the model is held as a numerator over one `unit`.
 */
import type { Model } from "../model/problem";
import { isRecord } from "../model/records";
import { divideUp, gcd } from "../rational/integers";
import type { Ratio } from "../rational/ratio";
import { numbersToRatioVector } from "../rational/ratio-vector";
import type { Violation } from "../run/result";

interface Sum {
  columns: number[];
  weights: bigint[];
}

/** A missing end is undefined. */
interface Range {
  lower?: bigint;
  upper?: bigint;
}

/** What a subtree must show: that the sum is at least `least`. */
interface Goal extends Sum {
  least: Ratio;
}

/** A subtree that is still owed. It may use the first `rowCount` rows and its own `premise`. With no goal it must refute. */
interface Debt {
  rowCount: number;
  premise?: Sum & Range;
  goal: Goal | undefined;
}

/** Says how a step fails. */
export class ProofFault extends Error {
  constructor(
    readonly check: Violation["check"],
    message: string,
  ) {
    super(message);
  }
}

export class TreeCheck {
  private readonly unit: bigint;
  /** The model's rows, and then the premises in force. One that is a bound keeps the range that it has narrowed. */
  private readonly rows: (Sum & Range & { earlier?: Range })[];
  private readonly ranges: Range[];
  private readonly debts: Debt[];
  /** By column; 0 between leaves. */
  private readonly rest: bigint[];

  /** The goal is that `sign` × cost·x is at least `least`, or with none that there is no solution. */
  constructor(
    private readonly model: Model,
    sign: number,
    least: Ratio | undefined,
  ) {
    const { cost, matrix, columnLower, columnUpper, rowLower, rowUpper } = model;
    const data = [cost, matrix.value, columnLower, columnUpper, rowLower, rowUpper].flatMap(
      (part) => [...part],
    );
    const { numerators, denominator } = numbersToRatioVector(data.filter(Number.isFinite));
    let used = 0;
    const take = (part: Float64Array) =>
      Array.from(part, (each) => (Number.isFinite(each) ? numerators[used++] : undefined));
    const takeRanges = (lower: Float64Array, upper: Float64Array) => {
      const [lowers, uppers] = [take(lower), take(upper)];
      return lowers.map((each, place): Range => ({ lower: each, upper: uppers[place] }));
    };
    const [costs, entries] = [take(cost), take(matrix.value)] as bigint[][];
    this.unit = denominator;
    this.ranges = takeRanges(columnLower, columnUpper);
    this.rows = takeRanges(rowLower, rowUpper).map((range) => ({
      columns: [],
      weights: [],
      ...range,
    }));
    for (let column = 0; column < cost.length; column++) {
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        this.rows[matrix.index[entry]].columns.push(column);
        this.rows[matrix.index[entry]].weights.push(entries[entry]);
      }
    }
    const columns = [...cost.keys()].filter((column) => cost[column] !== 0);
    const weights = columns.map((column) => BigInt(sign) * costs[column]);
    this.debts = [{ rowCount: this.rows.length, goal: least && { columns, weights, least } }];
    this.rest = costs.map(() => 0n);
  }

  /** True once every subtree has been given. */
  isComplete(): boolean {
    return this.debts.length === 0;
  }

  /** @throws {ProofFault} */
  take(step: unknown): void {
    const { debts, unit } = this;
    const { goal } = this.enter(debts.pop() ?? fail("shape", "follows the end of the tree"));
    const rowCount = this.rows.length;
    const fields = isRecord(step) ? step : {};
    if (fields.type === "split") {
      const sum = this.readSum(fields);
      const [atMost, atLeast] = [readWhole(fields.atMost), readWhole(fields.atLeast)];
      if (atLeast > atMost + 1n) fail("integer", "is a split that leaves a gap");
      if (atLeast > atMost && !this.isWhole(sum))
        fail("integer", "splits on a continuous variable");
      debts.push({ rowCount, goal, premise: { ...sum, lower: atLeast * unit } });
      debts.push({ rowCount, goal, premise: { ...sum, upper: atMost * unit } });
    } else if (fields.type === "cut") {
      const [sum, atLeast] = [this.readSum(fields), readWhole(fields.atLeast)];
      debts.push({ rowCount, goal, premise: { ...sum, lower: atLeast * unit } });
      debts.push({ rowCount, goal: { ...sum, least: { numerator: atLeast, denominator: 1n } } });
    } else if (fields.type === "refute") {
      const nothing = { columns: [], weights: [] };
      if (this.leastOf(nothing, fields).numerator <= 0n) fail("farkas", "shows no contradiction");
    } else if (fields.type === "bound") {
      const { least, ...sum } = goal ?? fail("farkas", "is a bound where a contradiction is owed");
      const found = this.roundUp(sum, this.leastOf(sum, fields));
      if (found.numerator * least.denominator < least.numerator * found.denominator)
        fail("gap", "proves less than is claimed");
    } else {
      fail("shape", 'has no type among "split", "cut", "bound" and "refute"');
    }
  }

  /** Drops the premises of the subtrees that are done, and takes on this one's. */
  private enter(debt: Debt): Debt {
    const { rows, ranges } = this;
    const { premise, rowCount } = debt;
    for (const { columns, earlier } of rows.splice(rowCount).reverse())
      if (earlier) ranges[columns[0]] = earlier;
    if (!premise) return debt;
    const { columns, weights, lower, upper } = premise;
    const isBound = columns.length === 1 && (weights[0] === this.unit || weights[0] === -this.unit);
    const earlier = isBound ? ranges[columns[0]] : undefined;
    rows.push({ ...premise, earlier });
    if (!earlier) return debt;
    const [least, most] = weights[0] > 0n ? [lower, upper] : [upper && -upper, lower && -lower];
    ranges[columns[0]] = {
      lower: least === undefined || (earlier.lower ?? least) > least ? earlier.lower : least,
      upper: most === undefined || (earlier.upper ?? most) < most ? earlier.upper : most,
    };
    return debt;
  }

  /** sum = Σ multiplier × row + rest. Each row is held by the end of its range that its multiplier's sign picks, and each column likewise. */
  private leastOf(sum: Sum, { rows, multipliers, denominator }: Record<string, unknown>): Ratio {
    const { rest, unit } = this;
    const scale = readWhole(denominator);
    if (scale <= 0n) fail("shape", "has a denominator that is not positive");
    const touched: number[] = [];
    const add = ({ columns, weights }: Sum, factor: bigint) => {
      for (let place = 0; place < columns.length; place++) {
        if (rest[columns[place]] === 0n) touched.push(columns[place]);
        rest[columns[place]] += factor * weights[place];
      }
    };
    add(sum, scale);
    let total = 0n;
    for (const [row, multiplier] of readPairs(rows, this.rows.length, multipliers)) {
      add(this.rows[row], -multiplier);
      total += leastProduct(multiplier * unit, this.rows[row]);
    }
    for (const column of touched) {
      total += leastProduct(rest[column], this.ranges[column]);
      rest[column] = 0n;
    }
    return { numerator: total, denominator: scale * unit * unit };
  }

  /** A sum over integer variables is a multiple of the greatest common divisor of its weights. */
  private roundUp(sum: Sum, { numerator, denominator }: Ratio): Ratio {
    const step = this.isWhole(sum) ? sum.weights.reduce(gcd, 0n) : 0n;
    if (step === 0n) return { numerator, denominator };
    return {
      numerator: step * divideUp(numerator * this.unit, step * denominator),
      denominator: this.unit,
    };
  }

  private isWhole({ columns }: Sum): boolean {
    return columns.every((column) => this.model.integer?.[column] === 1);
  }

  private readSum({ columns, weights }: Record<string, unknown>): Sum {
    const pairs = readPairs(columns, this.ranges.length, weights);
    return {
      columns: pairs.map(([column]) => column),
      weights: pairs.map(([, weight]) => weight * this.unit),
    };
  }
}

function leastProduct(factor: bigint, { lower, upper }: Range): bigint {
  if (factor === 0n) return 0n;
  return factor * ((factor > 0n ? lower : upper) ?? fail("dual", "has weight on a missing bound"));
}

function readPairs(indices: unknown, count: number, wholes: unknown): [number, bigint][] {
  if (!Array.isArray(indices) || !Array.isArray(wholes) || indices.length !== wholes.length)
    fail("shape", "lacks two lists of the same length");
  return Array.from(indices as unknown[], (index, place) =>
    typeof index === "number" && Number.isInteger(index) && index >= 0 && index < count
      ? [index, readWhole(wholes[place])]
      : fail("shape", "names a row or column that does not exist there"),
  );
}

function readWhole(value: unknown): bigint {
  const isWhole = typeof value === "string" ? /^-?\d+$/.test(value) : Number.isSafeInteger(value);
  return isWhole
    ? BigInt(value as string | number)
    : fail("shape", "holds a number that is not whole");
}

function fail(check: Violation["check"], fault: string): never {
  throw new ProofFault(check, fault);
}
