/** Moves the domain and the basis from node to node. Level d of the domain is the node of depth d. */
import { NONE } from "../../sparse/none";
import type { SearchContext } from "../search-context";
import { BasisHistory } from "./basis-history";
import type { Node } from "./node";

export class Walker {
  /** By depth, the solved nodes whose levels the domain has, up to its own level. */
  private readonly path: Node[] = [];
  private readonly history: BasisHistory;
  /** The last node that was recorded, whose basis the engine has or has just left. */
  private lastSolved: Node | undefined = undefined;

  constructor(private readonly context: SearchContext) {
    this.history = new BasisHistory(context.relaxation);
  }

  /** Notes where the present node ends, so that its children can start there. */
  record(node: Node): void {
    const { domain } = this.context;
    const fixings: number[] = [];
    for (let place = domain.startOf(node.depth); node.parent && place < domain.size; place++) {
      const signed = domain.signedAt[place];
      const isBranch = signed === node.signed && domain.valueAt[place] === node.bound;
      if (domain.sourceAt[place] === NONE && !isBranch) fixings.push(signed, domain.valueAt[place]);
    }
    if (fixings.length > 0) node.fixings = fixings.slice();
    this.history.record(node);
    this.path[node.depth] = this.lastSolved = node;
  }

  /** Goes to a solved node. False if what has been learned since leaves it no solution. */
  moveTo(target: Node): boolean {
    const { context, path } = this;
    const { domain } = context;
    const below: Node[] = [];
    let shared = target;
    while (shared.parent && (shared.depth > domain.level || path[shared.depth] !== shared)) {
      below.push(shared);
      shared = shared.parent;
    }
    domain.backtrack(shared.depth);
    path.length = shared.depth;
    if (!this.settle(shared)) return false;
    for (const node of below.reverse()) {
      if (!domain.branch(node.signed, node.bound)) return false;
      for (let place = 0; place < node.fixings.length; place += 2) {
        if (!domain.restrict(node.fixings[place], node.fixings[place + 1])) return false;
      }
      if (!this.settle(node)) return false;
    }
    if (target !== this.lastSolved) this.history.load(target);
    return true;
  }

  private settle(node: Node): boolean {
    const isPossible = this.context.propagate();
    if (isPossible) this.path.push(node);
    else this.context.learn();
    return isPossible;
  }
}
