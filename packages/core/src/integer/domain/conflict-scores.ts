/**
 * How much each column has had to do with recent conflicts (VSIDS: Moskewicz et al. 2001), and a heap of
 * columns by that score.
 */
import { NONE } from "../../sparse/none";

/** Each conflict counts this much more than the one before. */
const GROWTH = 1.05;
const LARGEST_GAIN = 1e100;

export class ConflictScores {
  private readonly score: Float64Array;
  private total = 0;
  private gain = 1;
  private readonly heap: Int32Array;
  private readonly placeInHeap: Int32Array;
  private heapSize = 0;

  constructor(columnCount: number) {
    this.score = new Float64Array(columnCount);
    this.heap = new Int32Array(columnCount);
    this.placeInHeap = new Int32Array(columnCount).fill(NONE);
  }

  /** As a multiple of the mean. */
  relative(column: number): number {
    return this.total > 0 ? (this.score[column] * this.score.length) / this.total : 0;
  }

  /** Adds `share` of what one conflict now counts. */
  raise(column: number, share = 1): void {
    this.score[column] += share * this.gain;
    this.total += share * this.gain;
    if (this.placeInHeap[column] !== NONE) this.siftUp(column, this.placeInHeap[column]);
  }

  decay(): void {
    this.gain *= GROWTH;
    if (this.gain < LARGEST_GAIN) return;
    for (let column = 0; column < this.score.length; column++) this.score[column] /= this.gain;
    this.total /= this.gain;
    this.gain = 1;
  }

  /** Puts a column in the heap, unless it is there. */
  push(column: number): void {
    if (this.placeInHeap[column] === NONE) this.siftUp(column, this.heapSize++);
  }

  /** The column of highest score in the heap, or NONE. */
  top(): number {
    return this.heapSize > 0 ? this.heap[0] : NONE;
  }

  pop(): void {
    const { heap, score } = this;
    this.placeInHeap[heap[0]] = NONE;
    if (--this.heapSize === 0) return;
    const column = heap[this.heapSize];
    let place = 0;
    for (let child = 1; child < this.heapSize; child = 2 * place + 1) {
      if (child + 1 < this.heapSize && score[heap[child + 1]] > score[heap[child]]) child++;
      if (score[heap[child]] <= score[column]) break;
      this.put(heap[child], place);
      place = child;
    }
    this.put(column, place);
  }

  private siftUp(column: number, from: number): void {
    const { heap, score } = this;
    let place = from;
    for (; place > 0 && score[column] > score[heap[(place - 1) >> 1]]; place = (place - 1) >> 1)
      this.put(heap[(place - 1) >> 1], place);
    this.put(column, place);
  }

  private put(column: number, place: number): void {
    this.heap[place] = column;
    this.placeInHeap[column] = place;
  }
}
