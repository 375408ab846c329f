/**
 * The approximate minimum degree ordering (Amestoy, Davis and Duff 1996). An eliminated node becomes an *element*,
 * which stands for the clique among its neighbours, so the graph never grows. Nodes with the same neighbours merge
 * into one *variable*, whose weight counts them.
 */
import { Workspace } from "../../kernels/workspace";
import { NONE } from "../../sparse/none";
import { CountLists } from "../count-lists";
import { STEP_WORK, type Graph, type Stepped } from "./graph";

/** The nodes in the order of their elimination. */
export function* orderByMinimumDegree(graph: Graph): Stepped<Int32Array> {
  const quotient = new QuotientGraph(graph);
  while (quotient.orderedCount < quotient.order.length) yield quotient.eliminateSome();
  return quotient.order;
}

class QuotientGraph {
  readonly order: Int32Array;
  orderedCount = 0;
  /** An element lists its variables. A variable lists its elements and then its neighbouring variables. */
  private pool: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** 0 for all but variables. */
  private readonly weight: Int32Array;
  /** For a variable, at least the weight of its neighbours. For an element, that of its variables, or 0 once absorbed. */
  private readonly degree: Int32Array;
  private readonly byDegree: CountLists;
  private leastDegree = 0;
  /** The nodes of a variable form a ring. */
  private readonly nextMember: Int32Array;
  /** The pivot whose element holds this variable, or which has last measured this element. */
  private readonly metBy: Int32Array;
  /** For an element, the weight of its variables outside the pivot's. For a variable, a hash of its list. */
  private readonly outside: Int32Array;
  private readonly firstOfHash: Int32Array;
  private readonly nextOfHash: Int32Array;
  private readonly listedBy: Int32Array;
  private work = 0;

  constructor({ start, index }: Graph) {
    const size = start.length - 1;
    const filled = (value: number) => new Int32Array(size).fill(value);
    this.order = filled(0);
    this.pool = index;
    this.used = index.length;
    this.start = start.slice(0, size);
    this.length = this.start.map((first, node) => start[node + 1] - first);
    this.elementCount = filled(0);
    this.weight = filled(1);
    this.degree = this.length.slice();
    this.byDegree = new CountLists(new Workspace(), size);
    this.nextMember = this.start.map((_, node) => node);
    this.metBy = filled(NONE);
    this.outside = filled(0);
    this.firstOfHash = filled(NONE);
    this.nextOfHash = filled(NONE);
    this.listedBy = filled(NONE);
    this.byDegree.clear(size);
    for (let node = size - 1; node >= 0; node--) this.byDegree.insert(node, this.degree[node]);
    this.compact();
  }

  /** Returns the entries that it visited. */
  eliminateSome(): number {
    for (this.work = 0; this.work < STEP_WORK && this.orderedCount < this.order.length;) {
      while (this.byDegree.first[this.leastDegree] === NONE) this.leastDegree++;
      const pivot = this.byDegree.first[this.leastDegree];
      this.byDegree.remove(pivot);
      this.takeIntoOrder(pivot);
      this.formElement(pivot);
      this.measureElements(pivot);
      this.pruneLists(pivot);
      this.mergeTwins(pivot);
      this.settleDegrees(pivot);
    }
    return this.work;
  }

  private takeIntoOrder(variable: number): void {
    for (let node = variable; this.weight[variable] > 0; this.weight[variable]--) {
      this.order[this.orderedCount++] = node;
      node = this.nextMember[node];
    }
  }

  /** The pivot's element holds its neighbours and the variables of its elements, which it absorbs. */
  private formElement(pivot: number): void {
    if (this.used + this.order.length > this.pool.length) this.compact();
    const { pool, start, length, degree } = this;
    const first = this.used;
    const elementsEnd = start[pivot] + this.elementCount[pivot];
    for (let place = start[pivot]; place < elementsEnd; place++) {
      const element = pool[place];
      this.gather(pivot, start[element], start[element] + length[element]);
      degree[element] = length[element] = 0;
    }
    this.gather(pivot, elementsEnd, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  private gather(pivot: number, first: number, last: number): void {
    const { pool, metBy } = this;
    for (let place = first; place < last; place++) {
      const variable = pool[place];
      if (this.weight[variable] === 0 || metBy[variable] === pivot) continue;
      metBy[variable] = pivot;
      pool[this.used++] = variable;
      this.byDegree.remove(variable);
    }
    this.work += 10 + last - first;
  }

  private measureElements(pivot: number): void {
    const { pool, start, elementCount, weight, degree, metBy, outside } = this;
    for (let member = start[pivot]; member < this.used; member++) {
      const variable = pool[member];
      const end = start[variable] + elementCount[variable];
      for (let place = start[variable]; place < end; place++) {
        const element = pool[place];
        const before = metBy[element] === pivot ? outside[element] : degree[element];
        outside[element] = before - weight[variable];
        metBy[element] = pivot;
      }
    }
  }

  /** Drops from each variable's list what the new element covers, and weighs the rest. One with no rest goes with the pivot. */
  private pruneLists(pivot: number): void {
    const { pool, start, length, elementCount, weight, degree, metBy, outside } = this;
    for (let member = start[pivot]; member < this.used; member++) {
      const variable = pool[member];
      const first = start[variable];
      const elementsEnd = first + elementCount[variable];
      const listEnd = first + length[variable];
      let end = first;
      let rest = 0;
      let hash = 0;
      for (let place = first; place < elementsEnd; place++) {
        const element = pool[place];
        if (outside[element] <= 0) {
          degree[element] = length[element] = 0;
          continue;
        }
        rest += outside[element];
        hash = (hash + (pool[end++] = element)) | 0;
      }
      const firstVariable = end;
      for (let place = elementsEnd; place < listEnd; place++) {
        const other = pool[place];
        if (weight[other] === 0 || metBy[other] === pivot) continue;
        rest += weight[other];
        hash = (hash + (pool[end++] = other)) | 0;
      }
      this.work += 10 + length[variable] + elementCount[variable];
      if (rest === 0) {
        this.takeIntoOrder(variable);
        length[variable] = 0;
        continue;
      }
      // The list has lost the pivot or an absorbed element, so there is room.
      pool[end] = pool[firstVariable];
      pool[firstVariable] = pivot;
      elementCount[variable] = firstVariable + 1 - first;
      length[variable] = end + 1 - first;
      degree[variable] = Math.min(degree[variable], rest);
      outside[variable] = (hash >>> 0) % length.length;
      this.nextOfHash[variable] = this.firstOfHash[outside[variable]];
      this.firstOfHash[outside[variable]] = variable;
    }
  }

  private mergeTwins(pivot: number): void {
    const { pool, weight, outside, firstOfHash, nextOfHash, nextMember } = this;
    for (let member = this.start[pivot]; member < this.used; member++) {
      if (weight[pool[member]] === 0) continue;
      const hash = outside[pool[member]];
      for (let one = firstOfHash[hash]; one !== NONE; one = nextOfHash[one]) {
        if (weight[one] === 0) continue;
        for (let other = nextOfHash[one]; other !== NONE; other = nextOfHash[other]) {
          if (weight[other] === 0 || !this.haveSameList(one, other)) continue;
          weight[one] += weight[other];
          weight[other] = this.length[other] = 0;
          const after = nextMember[one];
          nextMember[one] = nextMember[other];
          nextMember[other] = after;
        }
      }
      firstOfHash[hash] = NONE;
    }
  }

  private haveSameList(one: number, other: number): boolean {
    const { pool, start, listedBy } = this;
    const count = this.length[one];
    if (count !== this.length[other]) return false;
    let same = 0;
    for (let place = 0; place < count; place++) listedBy[pool[start[one] + place]] = one;
    while (same < count && listedBy[pool[start[other] + same]] === one) same++;
    for (let place = 0; place < count; place++) listedBy[pool[start[one] + place]] = NONE;
    this.work += 2 * count;
    return same === count;
  }

  private settleDegrees(pivot: number): void {
    const { pool, start, weight, degree } = this;
    let end = start[pivot];
    let total = 0;
    for (let member = end; member < this.used; member++) {
      if (weight[pool[member]] > 0) total += weight[(pool[end++] = pool[member])];
    }
    const remaining = this.order.length - this.orderedCount;
    for (let member = start[pivot]; member < end; member++) {
      const variable = pool[member];
      degree[variable] = Math.min(degree[variable] + total, remaining) - weight[variable];
      this.byDegree.insert(variable, degree[variable]);
      this.leastDegree = Math.min(this.leastDegree, degree[variable]);
    }
    degree[pivot] = total;
    this.length[pivot] = end - start[pivot];
    this.used = end;
  }

  /** Moves the living lists to a new pool, with room for more elements. */
  private compact(): void {
    const { pool, start, length } = this;
    const living = length.reduce((sum, each) => sum + each, 0);
    const fresh = new Int32Array(living + (living >> 1) + 3 * start.length);
    let used = 0;
    for (let node = 0; node < start.length; node++) {
      const first = start[node];
      start[node] = used;
      for (let place = 0; place < length[node]; place++) fresh[used++] = pool[first + place];
    }
    this.pool = fresh;
    this.used = used;
  }
}
