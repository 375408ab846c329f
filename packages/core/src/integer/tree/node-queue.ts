interface Ranked {
  value: number;
  depth: number;
}

/** A binary heap that gives the node of least value, and among equals the deepest. */
export class NodeQueue<Node extends Ranked> {
  private readonly heap: Node[] = [];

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
}

function precedes(node: Ranked, other: Ranked): boolean {
  return node.value < other.value || (node.value === other.value && node.depth > other.depth);
}
