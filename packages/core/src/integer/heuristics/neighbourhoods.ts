/** Ways to choose the integer columns that a neighbourhood search leaves free. */
import type { Model } from "../../model/problem";
import { distanceToWhole, INTEGRALITY } from "../../numeric/whole-numbers";
import type { Resumable } from "../../run/resumable";
import { columnOf, toSigned } from "../domain/trail";
import type { SearchContext } from "../search-context";

type Bounds = Pick<Model, "columnLower" | "columnUpper">;

export interface Neighbourhood {
  needsIncumbent: boolean;
  /** With about `freeShare` of the integer columns free. The domain is at its root before and after. */
  bounds(context: SearchContext, freeShare: number): Resumable<Bounds | undefined>;
}

type Choice = (context: SearchContext, best: Float64Array, count: number) => Iterable<number>;

export const NEIGHBOURHOODS: Neighbourhood[] = [
  { needsIncumbent: false, bounds: nearRelaxation },
  aroundIncumbent(disagreeing),
  aroundIncumbent(related),
  { needsIncumbent: true, bounds: rebuilding },
];

/** Rounds and propagates the columns that the relaxation has nearest to whole (RENS: Berthold 2014). */
function* nearRelaxation(context: SearchContext, freeShare: number): Resumable<Bounds | undefined> {
  const { domain, model, recentPoint: x, scoreboard } = context;
  if (!x || !context.propagate()) return undefined;
  const open = sortedBy(
    context,
    (column) => distanceToWhole(x[column]) + 1e-3 * context.random.next(),
  );
  const { monitor } = scoreboard;
  const wanted = (1 - freeShare) * open.length;
  // What the relaxation has taken goes before what it has left, since that settles more.
  const isTaken = (column: number) => x[column] > model.columnLower[column] + 1 - INTEGRALITY;
  const order = open.slice(0, wanted).sort((one, other) => +isTaken(other) - +isTaken(one));
  for (let each = 0, fixed = 0; each < order.length && fixed < wanted; each++) {
    const column = order[each];
    if (domain.isFixed(column)) continue;
    const value = Math.min(
      Math.max(Math.round(x[column]), domain.lower(column)),
      domain.upper(column),
    );
    const { size } = domain;
    domain.branch(toSigned(column, 1), value);
    domain.restrict(toSigned(column, -1), -value);
    if (!context.propagate()) domain.backtrack(domain.level - 1);
    for (let place = size; place < domain.size; place++) {
      const changed = columnOf(domain.signedAt[place]);
      if (model.integer[changed] === 1 && domain.isFixed(changed)) fixed++;
    }
    if (monitor.hasWorked(10) && (yield* monitor.pause())) break;
  }
  const bounds = { columnLower: model.columnLower.slice(), columnUpper: model.columnUpper.slice() };
  for (const column of model.integerColumns) {
    bounds.columnLower[column] = domain.lower(column);
    bounds.columnUpper[column] = domain.upper(column);
  }
  domain.backtrack(0);
  return bounds;
}

/** Fixes at the incumbent's values all but the `count` integer columns that `choose` gives. */
function aroundIncumbent(choose: Choice): Neighbourhood {
  return {
    needsIncumbent: true,
    *bounds(context, freeShare) {
      const { model, domain, scoreboard } = context;
      const best = context.bestPoint();
      if (!best || (yield* scoreboard.monitor.pause())) return undefined;
      const openCount = model.integerColumns.filter((column) => !domain.isFixed(column)).length;
      return widened(context, best, choose(context, best, Math.ceil(freeShare * openCount)));
    },
  };
}

/**
 * Keeps most of what the incumbent uses, and frees all that it does not. In a roster or a packing, what is
 * taken out can then go back anywhere (ruin and recreate: Schrimpf et al. 2000).
 */
function* rebuilding(context: SearchContext, freeShare: number): Resumable<Bounds | undefined> {
  const { model, domain, scoreboard } = context;
  const best = context.bestPoint();
  if (!best || (yield* scoreboard.monitor.pause())) return undefined;
  const used = disagreeing(context, best, Infinity).filter(
    (column) => best[column] > domain.lower(column),
  );
  const bounds = widened(context, best, model.integerColumns);
  for (const column of used.slice(Math.ceil(freeShare * used.length)))
    bounds.columnLower[column] = best[column];
  return bounds;
}

/** The integer columns at the incumbent's values, but for the `free` ones and those that the root has ruled out there. */
function widened(
  { model, domain }: SearchContext,
  best: Float64Array,
  free: Iterable<number>,
): Bounds {
  const columnLower = model.columnLower.slice();
  const columnUpper = model.columnUpper.slice();
  const release = (column: number) => {
    columnLower[column] = Math.min(best[column], domain.lower(column));
    columnUpper[column] = Math.max(best[column], domain.upper(column));
  };
  for (const column of model.integerColumns) {
    columnLower[column] = columnUpper[column] = best[column];
    if (best[column] < domain.lower(column) || best[column] > domain.upper(column)) release(column);
  }
  for (const column of free) release(column);
  return { columnLower, columnUpper };
}

/** Those on which the relaxation is farthest from the incumbent (RINS: Danna, Rothberg and Le Pape 2005). */
function disagreeing(context: SearchContext, best: Float64Array, count: number): number[] {
  const { recentPoint: x = best, random } = context;
  const nearness = (column: number) => -Math.abs(x[column] - best[column]) - 1e-3 * random.next();
  return sortedBy(context, nearness).slice(0, count);
}

/** Those of some rows that hang together: a few days of a plan, or a few bins with all that could go in them. */
function related(context: SearchContext, best: Float64Array, count: number): Set<number> {
  const { model, domain, random } = context;
  const { matrix, byRow } = model;
  const pick = (length: number) => Math.floor(random.next() * length);
  const free = new Set<number>();
  const isSeen = new Uint8Array(model.cost.length);
  const isUsed = new Uint8Array(model.rowLower.length);
  const frontier: number[] = [];
  for (let tries = 4 * isUsed.length; free.size < count && tries > 0; tries--) {
    if (frontier.length === 0) frontier.push(pick(isUsed.length));
    const place = pick(frontier.length);
    const row = frontier[place];
    frontier[place] = frontier[frontier.length - 1];
    frontier.pop();
    if (isUsed[row] === 1) continue;
    isUsed[row] = 1;
    const length = byRow.start[row + 1] - byRow.start[row];
    for (let each = 0, first = pick(length); each < length && free.size < count; each++) {
      const column = byRow.index[byRow.start[row] + ((first + each) % length)];
      if (isSeen[column] === 1) continue;
      isSeen[column] = 1;
      if (model.integer[column] === 1 && !domain.isFixed(column)) free.add(column);
      // The walk follows what the incumbent uses, since only that can make room for something else.
      if (best[column] === model.columnLower[column]) continue;
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++)
        if (isUsed[matrix.index[entry]] === 0) frontier.push(matrix.index[entry]);
    }
  }
  return free;
}

/** The integer columns that are not fixed, by rising `key`, which is called once for each. */
function sortedBy({ model, domain }: SearchContext, key: (column: number) => number): number[] {
  const keys = new Float64Array(model.cost.length);
  const open: number[] = [];
  for (const column of model.integerColumns) {
    if (domain.isFixed(column)) continue;
    keys[column] = key(column);
    open.push(column);
  }
  return open.sort((one, other) => keys[one] - keys[other]);
}
