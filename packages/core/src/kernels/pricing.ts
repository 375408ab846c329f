/** The loops of steepest-edge pricing. Their owners in simplex/ give the equations. */
import { larger, oneIf, type Bytes, type Doubles, type Int, type Integers } from "./primitives";

/** weight += column × (column × pivotWeight − product), down to `least`, along the pivot column. */
export function updateRowWeights(
  index: Integers,
  value: Doubles,
  count: Int,
  pivotWeight: number,
  product: Doubles,
  least: number,
  weight: Doubles,
): void {
  for (let entry = 0; entry < count; entry++) {
    const position = index[entry];
    const updated =
      weight[position] + value[entry] * (value[entry] * pivotWeight - product[position]);
    weight[position] = larger(updated, least);
  }
}

/** The same along the pivot row, where each product is that of a column of the matrix and `projection`. */
export function updateColumnWeights(
  rowIndex: Integers,
  rowValue: Doubles,
  count: Int,
  pivot: number,
  enteringWeight: number,
  enteringShare: number,
  start: Integers,
  index: Integers,
  value: Doubles,
  projection: Doubles,
  floor: Doubles,
  weight: Doubles,
): void {
  for (let place = 0; place < count; place++) {
    const variable = rowIndex[place];
    const ratio = rowValue[place] / pivot;
    let product: number = 0;
    const last = start[variable + 1];
    for (let entry = start[variable]; entry < last; entry++) {
      product += value[entry] * projection[index[entry]];
    }
    const updated = weight[variable] + ratio * (ratio * enteringWeight - product);
    const least = floor[variable] + enteringShare * ratio * ratio;
    weight[variable] = larger(updated, least);
  }
}

/**
 * Sets merit = (violation of `lower` or `upper` beyond `tolerance`)² / weight for the first `count` of
 * `changed`, and appends to `items` those that rise above `cutoff`. Returns the new length of `items`.
 */
export function scoreViolations(
  changed: Integers,
  count: Int,
  value: Doubles,
  lower: Doubles,
  upper: Doubles,
  tolerance: number,
  weight: Doubles,
  shunsHeavy: Int,
  merit: Doubles,
  cutoff: number,
  isListed: Bytes,
  items: Integers,
  length: Int,
): Int {
  for (let entry = 0; entry < count; entry++) {
    const item = changed[entry];
    const below = lower[item] - value[item];
    const above = value[item] - upper[item];
    if ((oneIf(below > tolerance) | oneIf(above > tolerance)) === 0) {
      merit[item] = 0;
      continue;
    }
    const violation = below > 0 ? below : above;
    let score = (violation * violation) / weight[item];
    if (shunsHeavy === 1) score /= Math.sqrt(weight[item]);
    const joins = oneIf(score > cutoff) & (isListed[item] ^ 1);
    merit[item] = score;
    items[length] = item;
    isListed[item] |= joins;
    length += joins;
  }
  return length;
}

/**
 * The same for merit = (the fall in the objective for a unit move off the bound, beyond `tolerance`)² / weight.
 * A variable whose status is `free` may move either way.
 */
export function scoreGains(
  changed: Integers,
  count: Int,
  reducedCost: Doubles,
  direction: Doubles,
  status: Bytes,
  free: Int,
  tolerance: number,
  weight: Doubles,
  merit: Doubles,
  cutoff: number,
  isListed: Bytes,
  items: Integers,
  length: Int,
): Int {
  for (let entry = 0; entry < count; entry++) {
    const item = changed[entry];
    const gain =
      status[item] === free ? Math.abs(reducedCost[item]) : -direction[item] * reducedCost[item];
    const score = (gain * gain * oneIf(gain > tolerance)) / weight[item];
    const joins = oneIf(score > cutoff) & (isListed[item] ^ 1);
    merit[item] = score;
    items[length] = item;
    isListed[item] |= joins;
    length += joins;
  }
  return length;
}

/** Packs the entries of a column, by position, whose basic variables are marked. Returns their count. */
export function keepMarkedBasics(
  index: Integers,
  value: Doubles,
  count: Int,
  basic: Integers,
  isMarked: Bytes,
  keptIndex: Integers,
  keptValue: Doubles,
): Int {
  let kept = 0;
  for (let entry = 0; entry < count; entry++) {
    keptIndex[kept] = index[entry];
    keptValue[kept] = value[entry];
    kept += isMarked[basic[index[entry]]];
  }
  return kept;
}

/** Drops the items whose merit is 0 or below `cutoff`, moves the best to the front, and returns the length. */
export function pruneItems(
  items: Integers,
  length: Int,
  merit: Doubles,
  cutoff: number,
  isListed: Bytes,
): Int {
  let bestPlace = 0;
  let bestMerit: number = 0;
  let kept = 0;
  for (let place = 0; place < length; place++) {
    const item = items[place];
    const score = merit[item];
    const stays = oneIf(score >= cutoff) & oneIf(score > 0);
    if (score > bestMerit) {
      bestPlace = kept;
      bestMerit = score;
    }
    items[kept] = item;
    isListed[item] = stays;
    kept += stays;
  }
  const best = items[bestPlace];
  items[bestPlace] = items[0];
  items[0] = best;
  return kept;
}

/** Lists the items of positive merit, and returns their count. */
export function listPositive(merit: Doubles, size: Int, items: Integers): Int {
  let count = 0;
  for (let item = 0; item < size; item++) {
    items[count] = item;
    count += oneIf(merit[item] > 0);
  }
  return count;
}

/** Keeps the items above `cutoff`, and those at it while fewer than `enough` are kept. Returns the length. */
export function keepAbove(
  items: Integers,
  count: Int,
  merit: Doubles,
  cutoff: number,
  enough: Int,
  isListed: Bytes,
): Int {
  let length = 0;
  for (let place = 0; place < count; place++) {
    const item = items[place];
    const stays =
      oneIf(merit[item] > cutoff) | (oneIf(merit[item] === cutoff) & oneIf(length < enough));
    items[length] = item;
    isListed[item] = stays;
    length += stays;
  }
  return length;
}
