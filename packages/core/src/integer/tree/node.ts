/** A node holds only how it differs from its parent. */
export interface Node {
  parent: Node | undefined;
  depth: number;
  /** The branch: `signed` is at least `bound`, which is `move` above its value in the parent. */
  signed: number;
  bound: number;
  move: number;
  /** No solution in it has a lower value. */
  value: number;
  /** Once it is solved: signed column and least value, for each bound that propagation would not find again. */
  fixings: readonly number[];
  /** Once it is solved: the changes of its basis. */
  basisChanges: readonly number[];
  /** Its children that are still open, or have an open node below them. */
  liveChildren: number;
}

const NOTHING: readonly number[] = [];

export function createNode(
  parent: Node | undefined,
  signed: number,
  bound: number,
  move: number,
  value: number,
): Node {
  const depth = parent ? parent.depth + 1 : 0;
  // prettier-ignore
  return { parent, depth, signed, bound, move, value, fixings: NOTHING, basisChanges: NOTHING, liveChildren: 0 };
}
