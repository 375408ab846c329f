interface Ranked {
  value: number;
  depth: number;
}

/** No branch on binaries is deeper than there are columns. One that is this much deeper may be following unbounded integers for ever. */
const SPARE_DEPTH = 100;

/**
 * A binary heap that gives the node of least value, and among equals the deepest. Where that is suspiciously deep, it
 * gives the shallowest every other time, so that an endless branch cannot starve the rest.
 */
export class NodeQueue<Node extends Ranked> {
  private readonly heap: Node[] = [];
  private suspectCount = 0;

  constructor(private readonly columnCount: number) {}

  leastValue(): number {
    return this.heap.length > 0 ? this.heap[0].value : Infinity;
  }

  push(node: Node): void {
    const { heap } = this;
    let place = heap.length;
    for (; place > 0 && precedes(node, heap[(place - 1) >> 1]); place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = node;
  }

  pop(): Node | undefined {
    const { heap } = this;
    const isSuspect = heap.length > 1 && heap[0].depth > this.columnCount + SPARE_DEPTH;
    if (isSuspect && this.suspectCount++ % 2 === 0) this.liftShallowest();
    const last = heap.pop();
    if (!last || heap.length === 0) return last;
    const [first] = heap;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], last)) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return first;
  }

  /** Puts it at the top. Its ancestors each move down a level, which keeps the rest a heap. */
  private liftShallowest(): void {
    const { heap } = this;
    let place = 0;
    heap.forEach(({ value, depth }, each) => {
      if (value === heap[0].value && depth < heap[place].depth) place = each;
    });
    const shallowest = heap[place];
    for (; place > 0; place = (place - 1) >> 1) heap[place] = heap[(place - 1) >> 1];
    heap[0] = shallowest;
  }
}

function precedes(node: Ranked, other: Ranked): boolean {
  return node.value < other.value || (node.value === other.value && node.depth > other.depth);
}
