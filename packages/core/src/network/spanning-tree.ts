/**
 * A basis of a network: a tree of arcs that joins every node to the root. The *thread* is a ring through the
 * nodes in depth-first order, so a node's subtree is the stretch of it from that node to its `last`.
 */
import type { Doubles, Integers } from "../kernels/workspace";
import { NONE } from "../sparse/none";
import type { Network } from "./network";

export class SpanningTree {
  /** All by node. The root's parent is NONE. */
  readonly parent: Integers;
  /** The arc between a node and its parent, whichever way it points. */
  readonly arc: Integers;
  /** How much more that arc can carry towards the parent, and away from it. */
  readonly roomUp: Doubles;
  readonly roomDown: Doubles;
  /** The number of nodes in the subtree. */
  readonly size: Integers;
  readonly next: Integers;
  readonly previous: Integers;
  readonly last: Integers;

  /** Takes as many of the `wanted` arcs as form no cycle, and joins what they leave apart by rows' arcs. */
  constructor(
    private readonly network: Network,
    wanted: readonly number[],
  ) {
    const { workspace, root } = network;
    const nodes = () => workspace.integers(root + 1);
    this.parent = nodes().fill(NONE);
    this.arc = nodes().fill(NONE);
    this.roomUp = workspace.doubles(root + 1);
    this.roomDown = workspace.doubles(root + 1);
    this.size = nodes().fill(1);
    this.next = nodes();
    this.previous = nodes();
    this.last = nodes();
    this.grow(wanted);
  }

  /** 1 if a node's arc points to its parent, and −1 if it points to the node. */
  upward(node: number): number {
    return this.network.tail[this.arc[node]] === node ? 1 : -1;
  }

  /** Takes how far the flow on a node's arc may rise and fall. */
  setRooms(node: number, rise: number, fall: number): void {
    const isUpward = this.upward(node) > 0;
    this.roomUp[node] = Math.max(0, isUpward ? rise : fall);
    this.roomDown[node] = Math.max(0, isUpward ? fall : rise);
  }

  /**
   * Cuts the subtree of `top` off, turns it so that its node `hook` is uppermost, and hangs that from `holder`
   * by `arc`. `apex` is where the paths from `top` and `holder` meet. The caller sets the rooms of `hook`.
   */
  rehang(top: number, hook: number, holder: number, arc: number, apex: number): void {
    const { parent, size, next, previous, last } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = holder; node !== apex; node = parent[node]) size[node] += moved;
    this.link(previous[top], next[last[top]]);
    this.replaceLast(parent[top], last[top], previous[top]);

    const end = this.rethread(top, hook);
    this.reverseStem(top, hook, end);
    parent[hook] = holder;
    this.arc[hook] = arc;
    size[hook] = moved;
    this.link(end, next[holder]);
    this.link(holder, hook);
    this.replaceLast(holder, holder, end);
  }

  /** Each node on the way from `hook` up to `top` follows its former child, with the rest of its subtree. Returns the last node. */
  private rethread(top: number, hook: number): number {
    const { parent, next, previous, last } = this;
    let end = last[hook];
    let beforeChild = previous[hook];
    let afterChild = next[end];
    for (let child = hook; child !== top; child = parent[child]) {
      const node = parent[child];
      const beforeNode = previous[node];
      this.link(end, node);
      end = beforeChild;
      beforeChild = beforeNode;
      if (last[node] === last[child]) continue;
      this.link(end, afterChild);
      end = last[node];
      afterChild = next[end];
    }
    return end;
  }

  /** On the way from `hook` up to `top`, makes each parent the child of its child. */
  private reverseStem(top: number, hook: number, end: number): void {
    const { parent, arc, roomUp, roomDown, size, last } = this;
    const moved = size[top];
    let above = NONE;
    for (let node = hook; above !== top;) {
      const former = parent[node];
      parent[node] = above;
      last[node] = end;
      above = node;
      node = former;
    }
    for (let node = top; node !== hook; node = parent[node]) {
      const formerChild = parent[node];
      arc[node] = arc[formerChild];
      roomUp[node] = roomDown[formerChild];
      roomDown[node] = roomUp[formerChild];
      size[node] = moved - size[formerChild];
    }
  }

  private replaceLast(from: number, earlier: number, later: number): void {
    const { parent, last } = this;
    for (let node = from; node !== NONE && last[node] === earlier; node = parent[node])
      last[node] = later;
  }

  private link(before: number, after: number): void {
    this.next[before] = after;
    this.previous[after] = before;
  }

  private grow(wanted: readonly number[]): void {
    const { root, tail, head, columnCount } = this.network;
    const { parent, size, last, previous } = this;
    // Each node's list of the ends of wanted arcs: end 2k is the tail of wanted[k], and 2k + 1 its head.
    const firstEnd = new Int32Array(root + 1).fill(NONE);
    const nextEnd = new Int32Array(2 * wanted.length);
    for (let end = 0; end < nextEnd.length; end++) {
      const node = (end & 1 ? head : tail)[wanted[end >> 1]];
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end;
    }
    const pending = [root];
    const reach = (node: number, from: number, arc: number) => {
      if (node === root || parent[node] !== NONE) return;
      parent[node] = from;
      this.arc[node] = arc;
      pending.push(node);
    };
    let latest = root;
    for (let row = 0; row <= root; row++) {
      for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        this.link(latest, node);
        latest = last[node] = node;
        for (let end = firstEnd[node]; end !== NONE; end = nextEnd[end]) {
          const arc = wanted[end >> 1];
          reach((end & 1 ? tail : head)[arc], node, arc);
        }
      }
      reach(row, root, columnCount + row);
    }
    this.link(latest, root);
    for (let node = latest; node !== root; node = previous[node]) {
      if (size[parent[node]] === 1) last[parent[node]] = last[node];
      size[parent[node]] += size[node];
    }
  }
}
