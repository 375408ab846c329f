/** The loops of building and updating sparse factors. Line k lies from `start[k]` to `end[k]`. */
import { DROP } from "./limits";
import { oneIf, type Doubles, type Int, type Integers } from "./primitives";

/** Adds to `counts` the entries that the lines from `first` to `last` have at each index. */
export function countCrossings(
  start: Integers,
  end: Integers,
  index: Integers,
  first: Int,
  last: Int,
  counts: Integers,
): void {
  for (let line = first; line < last; line++) {
    const lineEnd = end[line];
    for (let entry = start[line]; entry < lineEnd; entry++) counts[index[entry]] += 1;
  }
}

/** Appends each entry of those lines to the line that crosses it, which must have room. */
export function appendCrossings(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  first: Int,
  last: Int,
  crossingEnd: Integers,
  crossingIndex: Integers,
  crossingValue: Doubles,
): void {
  for (let line = first; line < last; line++) {
    const lineEnd = end[line];
    for (let entry = start[line]; entry < lineEnd; entry++) {
      const crossing = index[entry];
      const place = crossingEnd[crossing];
      crossingEnd[crossing] = place + 1;
      crossingIndex[place] = line;
      crossingValue[place] = value[entry];
    }
  }
}

/** The same for the entries of one `line` from `first` to `last`. It stops at the first whose crossing line is full, and returns its place. */
export function appendWhileRoom(
  line: Int,
  index: Integers,
  value: Doubles,
  first: Int,
  last: Int,
  crossingEnd: Integers,
  crossingLimit: Integers,
  crossingIndex: Integers,
  crossingValue: Doubles,
): Int {
  for (let entry = first; entry < last; entry++) {
    const crossing = index[entry];
    const place = crossingEnd[crossing];
    if (place === crossingLimit[crossing]) return entry;
    crossingEnd[crossing] = place + 1;
    crossingIndex[place] = line;
    crossingValue[place] = value[entry];
  }
  return last;
}

/** Copies `factor` × a packed vector to the places from `place` on, leaving out each entry whose `scale` is 0. Returns the end. */
export function copyLiveEntries(
  index: Integers,
  value: Doubles,
  count: Int,
  factor: number,
  scale: Doubles,
  place: Int,
  lineIndex: Integers,
  lineValue: Doubles,
): Int {
  for (let entry = 0; entry < count; entry++) {
    lineIndex[place] = index[entry];
    lineValue[place] = factor * value[entry];
    place += oneIf(scale[index[entry]] !== 0);
  }
  return place;
}

/**
 * Takes the pivot row's entry out of the column from `first` to `last`, which ends one place earlier for
 * it, and subtracts that entry times `multiplier` from the rest. Marks each row in `lastVisit`.
 * `report` gets the entry, then 1 if any other has cancelled. Returns how many rows had a multiplier.
 */
export function eliminateInColumn(
  index: Integers,
  value: Doubles,
  first: Int,
  last: Int,
  pivotRow: Int,
  multiplier: Doubles,
  lastVisit: Integers,
  visit: Int,
  report: Doubles,
): Int {
  let place = first;
  while (index[place] !== pivotRow) place++;
  const factor = value[place];
  index[place] = index[last - 1];
  value[place] = value[last - 1];
  let met = 0;
  let cancelled = 0;
  // Rows outside L's column have multiplier 0, so this loop needs no branch to skip them.
  for (let entry = first; entry < last - 1; entry++) {
    const row = index[entry];
    const updated = value[entry] - factor * multiplier[row];
    value[entry] = updated;
    lastVisit[row] = visit;
    met += oneIf(multiplier[row] !== 0);
    cancelled |= oneIf(Math.abs(updated) < DROP);
  }
  report[0] = factor;
  report[1] = cancelled;
  return met;
}

export function largestSize(value: Doubles, first: Int, last: Int): number {
  let largest: number = 0;
  for (let entry = first; entry < last; entry++) {
    const size = Math.abs(value[entry]);
    if (size > largest) largest = size;
  }
  return largest;
}
