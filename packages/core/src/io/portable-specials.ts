/** Special constraints as ordinary rows over new binary variables. Each needs a bound on what it switches off. */
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";
import type { NamedModel } from "../model/problem";
import { transpose } from "../sparse/matrix";
import { setNamesOf, UniqueNames } from "./unique-names";

const BOUND_PASSES = 5;

interface Row {
  name: string;
  terms: Map<number, number>;
  lower: number;
  upper: number;
}

/** @throws {ModelError} naming a variable that neither its bounds nor the rows confine. */
export function withBinariesForSpecials(model: NamedModel): NamedModel {
  const { semiContinuous, sets = [], indicators = [], ...plain } = model;
  const byRow = transpose(model.matrix, model.rowLower.length);
  const rows = model.rowNames.map((name, row): Row => {
    const entries = [...byRow.index.subarray(byRow.start[row], byRow.start[row + 1]).entries()];
    const terms = new Map(
      entries.map(([place, column]) => [column, byRow.value[byRow.start[row] + place]]),
    );
    return { name, terms, lower: model.rowLower[row], upper: model.rowUpper[row] };
  });
  const names = [...model.columnNames];
  const lower = Array.from(model.columnLower, (bound, column) =>
    semiContinuous?.[column] ? Math.min(bound, 0) : bound,
  );
  const upper = Array.from(model.columnUpper, (bound, column) =>
    semiContinuous?.[column] ? Math.max(bound, 0) : bound,
  );
  const switched = new Set(indicators.map(({ row }) => row));
  const reach = findReach(
    rows.filter((_, row) => !switched.has(row)),
    [...lower],
    [...upper],
  );
  const reachOf = (column: number, side: number) => {
    const bound = (side > 0 ? reach.upper : reach.lower)[column];
    if (Number.isFinite(bound)) return bound;
    const missing = `${quote(names[column])} a ${side > 0 ? "max" : "min"}`;
    throw new ModelError(
      `A portable file needs a bound on each variable of a special constraint. Give ${missing}.`,
    );
  };
  const [columnNames, rowNames] = [
    new UniqueNames(new Set(names)),
    new UniqueNames(new Set(model.rowNames)),
  ];
  const addBinary = (name: string) => {
    lower.push(0);
    upper.push(1);
    return names.push(columnNames.claim(name)) - 1;
  };
  const addRow = (name: string, terms: Iterable<[number, number]>, side: number, limit: number) => {
    const [least, most] = side > 0 ? [-Infinity, limit] : [limit, Infinity];
    rows.push({
      name: rowNames.claim(`${name}_${side > 0 ? "max" : "min"}`),
      terms: new Map(terms),
      lower: least,
      upper: most,
    });
  };
  /** The column lies from `least` to `most` times the sum of the binaries. */
  const gate = (column: number, binaries: number[], least: number, most: number) => {
    for (const [side, bound] of [
      [-1, least],
      [1, most],
    ]) {
      if (bound !== 0 || side * (side > 0 ? upper : lower)[column] > 0)
        addRow(
          names[column],
          [[column, 1], ...binaries.map((each): [number, number] => [each, -bound])],
          side,
          0,
        );
    }
  };

  semiContinuous?.forEach((flag, column) => {
    const [least, most] = [model.columnLower[column], model.columnUpper[column]];
    if (flag === 0 || (least <= 0 && most >= 0)) return;
    gate(
      column,
      [addBinary(`${names[column]}_on`)],
      least > 0 ? least : reachOf(column, -1),
      most < 0 ? most : reachOf(column, 1),
    );
  });
  setNamesOf(model).forEach((name, place) => {
    const { type, columns } = sets[place];
    if (columns.length <= type) return;
    // One binary for each run of `type` neighbours.
    const runs = columns.slice(type - 1).map((_, first) => addBinary(`${name}_${first + 1}`));
    addRow(
      name,
      runs.map((each) => [each, 1]),
      1,
      1,
    );
    columns.forEach((column, rank) => {
      gate(
        column,
        runs.slice(Math.max(0, rank - type + 1), rank + 1),
        Math.min(0, reachOf(column, -1)),
        Math.max(0, reachOf(column, 1)),
      );
    });
  });
  for (const { row, column, value } of indicators) {
    const { name, terms, lower: least, upper: most } = rows[row];
    for (const [side, limit] of [
      [-1, least],
      [1, most],
    ].filter(([, each]) => Number.isFinite(each))) {
      const furthest = [...terms].reduce(
        (sum, [each, entry]) => sum + (entry && entry * reachOf(each, side * entry)),
        0,
      );
      const give = side * Math.max(0, side * (furthest - limit));
      const entry = (terms.get(column) ?? 0) + (value === 1 ? give : -give);
      addRow(name, [...terms, [column, entry]], side, value === 1 ? limit + give : limit);
    }
  }

  const kept = rows.filter((_, row) => !switched.has(row));
  const start = new Int32Array(kept.length + 1);
  kept.forEach(({ terms }, row) => (start[row + 1] = start[row] + terms.size));
  const index = Int32Array.from(kept.flatMap(({ terms }) => [...terms.keys()]));
  const value = Float64Array.from(kept.flatMap(({ terms }) => [...terms.values()]));
  const isNew = (column: number) => column >= model.cost.length;
  return {
    ...plain,
    cost: Float64Array.from(names, (_, column) => (isNew(column) ? 0 : model.cost[column])),
    columnLower: Float64Array.from(lower),
    columnUpper: Float64Array.from(upper),
    rowLower: Float64Array.from(kept, (row) => row.lower),
    rowUpper: Float64Array.from(kept, (row) => row.upper),
    matrix: transpose({ start, index, value }, names.length),
    integer: Uint8Array.from(names, (_, column) =>
      isNew(column) ? 1 : (model.integer?.[column] ?? 0),
    ),
    columnNames: names,
    rowNames: kept.map((row) => row.name),
  };
}

/** Fills in missing bounds where one row implies them, rounded outwards to whole numbers. */
function findReach(
  rows: Row[],
  lower: number[],
  upper: number[],
): { lower: number[]; upper: number[] } {
  for (let pass = 0; pass < BOUND_PASSES; pass++) {
    for (const { terms, ...sides } of rows) {
      for (const [sign, limit] of [
        [1, sides.upper],
        [-1, -sides.lower],
      ].filter(([, each]) => each < Infinity)) {
        const leastOf = (column: number, entry: number) =>
          entry && sign * entry * (sign * entry > 0 ? lower : upper)[column];
        const open = [...terms].filter(([column, entry]) => leastOf(column, entry) === -Infinity);
        const total = [...terms].reduce(
          (sum, [column, entry]) =>
            sum + (Number.isFinite(leastOf(column, entry)) ? leastOf(column, entry) : 0),
          0,
        );
        for (const [column, entry] of open.length === 0 ? terms : open.length === 1 ? open : []) {
          const bound =
            (limit - total + (open.length === 0 ? leastOf(column, entry) : 0)) / (sign * entry);
          if (sign * entry > 0 && upper[column] === Infinity) upper[column] = Math.floor(bound) + 1;
          if (sign * entry < 0 && lower[column] === -Infinity) lower[column] = Math.ceil(bound) - 1;
        }
      }
    }
  }
  return { lower, upper };
}
