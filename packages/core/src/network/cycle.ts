/**
 * The cycle that an entering arc closes: from the apex down to `source`, along that arc to `target`, and up again.
 * Of the arcs that block a push around it, the last in that order leaves. That keeps a tree *strongly feasible*,
 * with room from every node up to the root, and no such tree recurs (Cunningham 1976).
 */
import { NONE } from "../sparse/none";
import type { SpanningTree } from "./spanning-tree";

export class Cycle {
  source = NONE;
  target = NONE;
  apex = NONE;
  /** The most that can be pushed; Infinity if nothing blocks. */
  step = 0;
  /** The node below the arc that leaves; NONE if the entering arc itself blocks. */
  blocker = NONE;
  isBlockedBeforeArc = false;
  /** The number of the tree's arcs on it. */
  length = 0;

  constructor(private readonly tree: SpanningTree) {}

  /** `room` is that of the entering arc. */
  trace(source: number, target: number, room: number): void {
    const { parent, size, roomUp, roomDown } = this.tree;
    let leastDown = Infinity;
    let leastUp = Infinity;
    let blockerDown = NONE;
    let blockerUp = NONE;
    let down = source;
    let up = target;
    let length = 0;
    // A node is never an ancestor of one with a subtree as large.
    for (; down !== up; length++) {
      if (size[down] < size[up]) {
        if (roomDown[down] < leastDown) leastDown = roomDown[(blockerDown = down)];
        down = parent[down];
      } else {
        if (roomUp[up] <= leastUp) leastUp = roomUp[(blockerUp = up)];
        up = parent[up];
      }
    }
    this.source = source;
    this.target = target;
    this.apex = up;
    this.length = length;
    this.step = Math.min(leastDown, room, leastUp);
    this.isBlockedBeforeArc = this.step < room && this.step < leastUp;
    if (this.isBlockedBeforeArc) this.blocker = blockerDown;
    else this.blocker = this.step === leastUp ? blockerUp : NONE;
  }

  /** Sends `step` around the tree's part. */
  push(): void {
    const { parent, roomUp, roomDown } = this.tree;
    const { apex, step } = this;
    if (step === 0) return;
    for (let node = this.source; node !== apex; node = parent[node]) {
      roomDown[node] -= step;
      roomUp[node] += step;
    }
    for (let node = this.target; node !== apex; node = parent[node]) {
      roomUp[node] -= step;
      roomDown[node] += step;
    }
  }

  /** Visits each of the tree's arcs on it, with the way that a push moves its flow. */
  forEachArc(visit: (arc: number, direction: number) => void): void {
    const { parent, arc } = this.tree;
    for (let node = this.source; node !== this.apex; node = parent[node])
      visit(arc[node], -this.tree.upward(node));
    for (let node = this.target; node !== this.apex; node = parent[node])
      visit(arc[node], this.tree.upward(node));
  }
}
