/** The elimination tree: the parent of a column of L is the first row that it has below the diagonal (Liu 1990). */
import { NONE } from "../../sparse/none";
import type { Graph } from "./graph";

export interface EliminationTree {
  /** The node of each column. A parent comes after its children. */
  order: Int32Array;
  columnOf: Int32Array;
  /** NONE for a root. */
  parent: Int32Array;
}

/** Rearranges `given` in postorder, so that every subtree's columns are consecutive. That changes no fill. */
export function buildTree({ start, index }: Graph, given: Int32Array): EliminationTree {
  const size = given.length;
  const stepOf = invert(given);
  const parentStep = new Int32Array(size).fill(NONE);
  // A short cut to some ancestor.
  const above = new Int32Array(size).fill(NONE);
  const subtreeSize = new Int32Array(size).fill(1);
  for (let step = 0; step < size; step++) {
    for (let entry = start[given[step]]; entry < start[given[step] + 1]; entry++) {
      for (let earlier = stepOf[index[entry]]; earlier !== NONE && earlier < step;) {
        const next = above[earlier];
        above[earlier] = step;
        if (next === NONE) {
          parentStep[earlier] = step;
          subtreeSize[step] += subtreeSize[earlier];
        }
        earlier = next;
      }
    }
  }

  // From the last step down, each subtree takes the last free columns of its parent's range.
  const order = new Int32Array(size);
  const parent = new Int32Array(size).fill(NONE);
  const columnOf = new Int32Array(size);
  const freeEnd = above;
  for (let step = size - 1, rootsEnd = size; step >= 0; step--) {
    const up = parentStep[step];
    const column = (up === NONE ? rootsEnd : freeEnd[up]) - 1;
    if (up === NONE) rootsEnd -= subtreeSize[step];
    else freeEnd[up] -= subtreeSize[step];
    if (up !== NONE) parent[column] = columnOf[given[up]];
    freeEnd[step] = columnOf[given[step]] = column;
    order[column] = given[step];
  }
  return { order, columnOf, parent };
}

/**
 * The entries of each column of L below the diagonal, in about the time of one pass over the graph (Gilbert, Ng and
 * Peyton 1994). A row of L is the union of the paths from its entries in the matrix up to its diagonal. So each such
 * entry adds 1 from its column upwards, and 1 comes off where its path joins the one before, and at the diagonal.
 * The tree must be in postorder.
 */
export function countColumns({ start, index }: Graph, tree: EliminationTree): Int32Array {
  const { order, columnOf, parent } = tree;
  const count = new Int32Array(order.length);
  const lastEntry = new Int32Array(order.length).fill(NONE);
  // Leads from a finished column to its first unfinished ancestor, which is where two paths join.
  const above = order.map((_, column) => column);
  for (let column = 0; column < order.length; column++) {
    if (lastEntry[column] !== NONE) count[column]--;
    for (let entry = start[order[column]]; entry < start[order[column] + 1]; entry++) {
      const row = columnOf[index[entry]];
      if (row < column) continue;
      count[column]++;
      let join = lastEntry[row];
      lastEntry[row] = column;
      if (join === NONE) continue;
      for (; above[join] !== join; join = above[join]) above[join] = above[above[join]];
      count[join]--;
    }
    if (parent[column] === NONE) continue;
    above[column] = parent[column];
    count[parent[column]] += count[column];
  }
  return count;
}

/** Moves the leaves with one entry to the front, where they no longer part siblings that could share a supernode. */
export function withTwigsFirst(
  { order, parent }: EliminationTree,
  below: Int32Array,
): [EliminationTree, Int32Array] {
  const isTwig = (column: number) => below[column] === 1 && parent[column - 1] !== column;
  const earlier = new Int32Array(order.length);
  let count = 0;
  for (let column = 0; column < order.length; column++)
    if (isTwig(column)) earlier[count++] = column;
  for (let column = 0; column < order.length; column++)
    if (!isTwig(column)) earlier[count++] = column;
  const later = invert(earlier);
  const newOrder = earlier.map((column) => order[column]);
  const newParent = earlier.map((column) =>
    parent[column] === NONE ? NONE : later[parent[column]],
  );
  return [
    { order: newOrder, columnOf: invert(newOrder), parent: newParent },
    earlier.map((column) => below[column]),
  ];
}

function invert(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let place = 0; place < permutation.length; place++) inverse[permutation[place]] = place;
  return inverse;
}
