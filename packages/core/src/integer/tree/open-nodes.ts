/**
 * Chooses the next node. From the one of least value the search goes depth first, a *plunge*, for as long as its
 * nodes stay promising. While the tree fills its memory, a plunge never ends early, and so adds nothing to it.
 */
import type { Scoreboard } from "../scoreboard";
import type { Node } from "./node";
import { NodeQueue } from "./node-queue";

/** A plunge ends at a node this share of the way from the bound to the cutoff, or after so many nodes. */
const PLUNGE_SHARE = 0.8;
const LONGEST_PLUNGE = 1000;
/** It goes back to at most so many of the nodes that it has passed by. */
const MOST_RETURNS = 20;
/** What V8 takes for a node with its two lists, and for each of their entries. */
const NODE_BYTES = 200;
const ENTRY_BYTES = 8;

export class OpenNodes {
  private readonly queue: NodeQueue<Node>;
  /** The nodes of the present plunge, the next one last. Their values never fall. */
  private plunge: Node[] = [];
  private plungeLength = 0;
  private returnCount = 0;
  private isAfterBranch = false;
  private bytes = 0;

  constructor(
    private readonly scoreboard: Scoreboard,
    columnCount: number,
  ) {
    this.queue = new NodeQueue(columnCount);
  }

  leastValue(): number {
    return Math.min(
      this.queue.leastValue(),
      this.plunge.length > 0 ? this.plunge[0].value : Infinity,
    );
  }

  /** The children of a node that has just been solved. */
  add(parent: Node, first: Node, second: Node): void {
    parent.liveChildren = 2;
    this.bytes += 2 * NODE_BYTES + listBytes(parent);
    this.plunge.push(second, first);
    this.isAfterBranch = true;
  }

  /** Call it for a node that gets no children. */
  close(closed: Node): void {
    for (let node: Node | undefined = closed; node?.liveChildren === 0; node = node.parent) {
      this.bytes -= NODE_BYTES + listBytes(node);
      if (node.parent) node.parent.liveChildren--;
    }
  }

  next(): Node | undefined {
    const { plunge, queue } = this;
    if (!this.isAfterBranch) this.returnCount++;
    this.isAfterBranch = false;
    this.plungeLength++;
    if (plunge.length > 0 && this.mayGoOnTo(plunge[plunge.length - 1])) return plunge.pop();
    for (const node of plunge) queue.push(node);
    this.plunge = [];
    this.plungeLength = this.returnCount = 0;
    return queue.pop();
  }

  private mayGoOnTo({ value }: Node): boolean {
    const { cutoff, settings } = this.scoreboard;
    if (this.bytes >= settings.treeMemoryMb * 2 ** 20) return true;
    // Without an end, a plunge could follow an unbounded column for ever.
    if (this.plungeLength > LONGEST_PLUNGE || this.returnCount > MOST_RETURNS) return false;
    const bound = this.leastValue();
    return !(value - bound > PLUNGE_SHARE * (cutoff - bound));
  }
}

function listBytes({ fixings, basisChanges }: Node): number {
  return ENTRY_BYTES * (fixings.length + basisChanges.length);
}
