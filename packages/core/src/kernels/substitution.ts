/**
 * Forward and backward substitution on `vector`, indexed by slot, with a triangular factor stored by
 * lines and the inverse of its diagonal in `scale`. Each returns its result's count of nonzeros, and
 * adds the entries that it visited to `tally[0]`.
 *
 * A hyper-sparse solve must visit its nonzeros in order without looking at the zeros. `marks`, a bit
 * for each slot, does that: 32 zeros cost one test, and no entry is read twice, as it is in the
 * depth-first search of Gilbert and Peierls. `blocks` is set for each 2,048 slots that may hold a mark,
 * so that a solve with a few nonzeros stays cheap in a million rows. A dense solve skips the marking and visits every slot.
 */
import { DROP } from "./limits";
import {
  highestBit,
  nextNonzero,
  oneIf,
  previousNonzero,
  scatter,
  type Bytes,
  type Doubles,
  type Int,
  type Integers,
} from "./primitives";

/** Adds `factor` times the entries from `first` to `last` to the right-hand side. */
export function addToSide(
  index: Integers,
  value: Doubles,
  first: Int,
  last: Int,
  factor: number,
  slotOf: Integers,
  vector: Doubles,
  marks: Integers,
  blocks: Bytes,
): void {
  for (let entry = first; entry < last; entry++) {
    const slot = slotOf[index[entry]];
    vector[slot] += factor * value[entry];
    marks[slot >> 5] |= 1 << slot;
    blocks[slot >> 11] = 1;
  }
}

/** Leaves the solution as the next right-hand side, and copies it out. */
export function forwardSparse(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  scale: Doubles,
  slotCount: Int,
  vector: Doubles,
  marks: Integers,
  blocks: Bytes,
  copyIndex: Integers,
  copyValue: Doubles,
  tally: Doubles,
): Int {
  const wordCount = (slotCount + 31) >> 5;
  let count = 0;
  let work = 0;
  for (let word = 0; (word = nextMarked(marks, blocks, word, wordCount)) < wordCount; word++) {
    for (let pending = marks[word]; pending !== 0;) {
      const bit = highestBit(pending & (~pending + 1));
      const slot = (word << 5) | bit;
      const solved = vector[slot] * scale[slot];
      if (Math.abs(solved) > DROP) {
        vector[slot] = solved;
        copyIndex[count] = slot;
        copyValue[count] = solved;
        count++;
        const last = end[slot];
        work += last - start[slot];
        for (let entry = start[slot]; entry < last; entry++) {
          const other = index[entry];
          vector[other] -= solved * value[entry];
          marks[other >> 5] |= 1 << other;
          blocks[other >> 11] = 1;
        }
      } else {
        vector[slot] = 0;
      }
      pending = marks[word] & (-2 << bit);
    }
  }
  tally[0] += work + 4 * count;
  return count;
}

/** As `forwardSparse`. Only `backwardDense` may follow it. */
export function forwardDense(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  scale: Doubles,
  slotCount: Int,
  vector: Doubles,
  copyIndex: Integers,
  copyValue: Doubles,
  tally: Doubles,
): Int {
  let count = 0;
  let work = 0;
  for (let slot = 0; slot < slotCount; slot++) {
    const solved = vector[slot] * scale[slot];
    if (Math.abs(solved) > DROP) {
      vector[slot] = solved;
      copyIndex[count] = slot;
      copyValue[count] = solved;
      count++;
      const last = end[slot];
      work += last - start[slot];
      scatter(index, value, start[slot], last, -solved, vector);
    } else {
      vector[slot] = 0;
    }
  }
  tally[0] += work + 4 * count;
  return count;
}

/** Moves the solution out, to `target[slot]` where that is not negative, and leaves zeros. */
export function backwardSparse(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  scale: Doubles,
  slotCount: Int,
  vector: Doubles,
  marks: Integers,
  blocks: Bytes,
  target: Integers,
  resultIndex: Integers,
  resultValue: Doubles,
  tally: Doubles,
): Int {
  let count = 0;
  let work = 0;
  for (let word = (slotCount - 1) >> 5; (word = previousMarked(marks, blocks, word)) >= 0; word--) {
    for (let pending = marks[word]; pending !== 0; pending = marks[word]) {
      const bit = highestBit(pending);
      const slot = (word << 5) | bit;
      marks[word] = pending ^ (1 << bit);
      const solved = vector[slot] * scale[slot];
      vector[slot] = 0;
      if (!(Math.abs(solved) > DROP)) continue;
      resultIndex[count] = target[slot];
      resultValue[count] = solved;
      count += oneIf(target[slot] >= 0);
      const last = end[slot];
      work += last - start[slot];
      for (let entry = start[slot]; entry < last; entry++) {
        const other = index[entry];
        vector[other] -= solved * value[entry];
        marks[other >> 5] |= 1 << other;
        blocks[other >> 11] = 1;
      }
    }
  }
  tally[0] += work + 4 * count;
  return count;
}

/** As `backwardSparse`. */
export function backwardDense(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  scale: Doubles,
  slotCount: Int,
  vector: Doubles,
  marks: Integers,
  target: Integers,
  resultIndex: Integers,
  resultValue: Doubles,
  tally: Doubles,
): Int {
  let count = 0;
  let work = 0;
  for (let slot = slotCount - 1; slot >= 0; slot--) {
    const solved = vector[slot] * scale[slot];
    vector[slot] = 0;
    if (!(Math.abs(solved) > DROP)) continue;
    resultIndex[count] = target[slot];
    resultValue[count] = solved;
    count += oneIf(target[slot] >= 0);
    const last = end[slot];
    work += last - start[slot];
    scatter(index, value, start[slot], last, -solved, vector);
  }
  for (let word = (slotCount - 1) >> 5; word >= 0; word--) marks[word] = 0;
  tally[0] += work + 4 * count;
  return count;
}

/**
 * Lists, in rising order, the slots on which a backward solution at the `wanted` positions depends, from the factor's
 * rows. Returns their count, or −1 once that has taken `mostWork`. `marks` is zero before and after.
 */
export function listDependencies(
  start: Integers,
  end: Integers,
  index: Integers,
  scale: Doubles,
  slotCount: Int,
  wanted: Integers,
  wantedCount: Int,
  slotOf: Integers,
  mostWork: Int,
  marks: Integers,
  list: Integers,
  tally: Doubles,
): Int {
  for (let entry = 0; entry < wantedCount; entry++) {
    const slot = slotOf[wanted[entry]];
    marks[slot >> 5] |= 1 << slot;
  }
  const wordCount = (slotCount + 31) >> 5;
  let count = 0;
  let work = 0;
  for (let word = 0; (word = nextNonzero(marks, word, wordCount)) < wordCount; word++) {
    for (let pending = marks[word]; pending !== 0 && work <= mostWork;) {
      const bit = highestBit(pending & (~pending + 1));
      const slot = (word << 5) | bit;
      list[count++] = slot;
      const last = scale[slot] === 0 ? start[slot] : end[slot];
      work += last - start[slot] + 4;
      for (let entry = start[slot]; entry < last; entry++) {
        const other = index[entry];
        marks[other >> 5] |= 1 << other;
      }
      pending = marks[word] & (-2 << bit);
    }
    marks[word] = 0;
  }
  tally[0] += work;
  return work <= mostWork ? count : -1;
}

/** Backward substitution for the listed slots alone, by the factor's rows. It moves their solution out, and leaves zeros there. */
export function backwardListed(
  start: Integers,
  end: Integers,
  index: Integers,
  value: Doubles,
  scale: Doubles,
  list: Integers,
  listCount: Int,
  vector: Doubles,
  target: Integers,
  resultIndex: Integers,
  resultValue: Doubles,
): Int {
  let count = 0;
  for (let place = listCount - 1; place >= 0; place--) {
    const slot = list[place];
    let sum = vector[slot];
    const last = scale[slot] === 0 ? start[slot] : end[slot];
    for (let entry = start[slot]; entry < last; entry++) sum -= value[entry] * vector[index[entry]];
    const solved = sum * scale[slot];
    vector[slot] = solved;
    resultIndex[count] = target[slot];
    resultValue[count] = solved;
    count += oneIf(Math.abs(solved) > DROP);
  }
  for (let place = 0; place < listCount; place++) vector[list[place]] = 0;
  return count;
}

/** Zeroes the right-hand side, given the slots of its nonzeros. */
export function clearSide(slots: Integers, count: Int, vector: Doubles, marks: Integers): void {
  for (let entry = 0; entry < count; entry++) {
    vector[slots[entry]] = 0;
    marks[slots[entry] >> 5] = 0;
  }
}

/** The first word from `word` on that holds a mark, or else `wordCount`. */
function nextMarked(marks: Integers, blocks: Bytes, word: Int, wordCount: Int): Int {
  while (word < wordCount) {
    const blockEnd = (word | 63) + 1;
    const end = blockEnd < wordCount ? blockEnd : wordCount;
    word = blocks[word >> 6] === 0 ? end : nextNonzero(marks, word, end);
    if (word < end) break;
  }
  return word;
}

/** The last word up to `word` that holds a mark, or −1. No later word may hold one, as it clears the blocks that it passes. */
function previousMarked(marks: Integers, blocks: Bytes, word: Int): Int {
  while (word >= 0) {
    const first = word & ~63;
    word = blocks[word >> 6] === 0 ? first - 1 : previousNonzero(marks, word, first);
    if (word >= first) break;
    blocks[first >> 6] = 0;
  }
  return word;
}
