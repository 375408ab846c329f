import type { Integers, Workspace } from "../kernels/workspace";
import { NONE } from "../sparse/none";

/** Rows, columns or nodes in doubly linked lists by their number of entries. */
export class CountLists {
  readonly first: Integers;
  readonly next: Integers;
  /** The item before, or −1 − count at the head of a list. */
  private readonly previous: Integers;

  constructor(workspace: Workspace, size: number) {
    this.first = workspace.integers(size + 1);
    this.next = workspace.integers(size);
    this.previous = workspace.integers(size);
  }

  clear(largestCount: number): void {
    this.first.fill(NONE, 0, largestCount + 1);
  }

  insert(item: number, count: number): void {
    const head = this.first[count];
    this.first[count] = item;
    this.next[item] = head;
    this.previous[item] = -1 - count;
    if (head !== NONE) this.previous[head] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[-1 - before] = after;
    if (after !== NONE) this.previous[after] = before;
  }
}
