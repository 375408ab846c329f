/**
 * The symbolic step: an order, and the *supernodes*, runs of columns of L that are stored as one dense block.
 * It tells what a factorisation will cost before any memory is taken for it.
 */
import { MOST_WIDTH } from "../../kernels/limits";
import { NONE } from "../../sparse/none";
import { buildTree, countColumns, withTwigsFirst, type EliminationTree } from "./elimination-tree";
import type { Graph, Stepped } from "./graph";
import { chooseOrder } from "./ordering";

/** A block may store this many times its nonzeros, and a few more, since larger blocks run faster. */
const MOST_PADDING = 1.2;
const FREE_ZEROS = 2;

export interface Analysis extends EliminationTree {
  graph: Graph;
  /** By supernode, and one more. */
  firstColumn: Int32Array;
  /** Upper bounds on the rows of all supernodes, and on the entries of their blocks. */
  rowCount: number;
  entryCount: number;
  /** The multiplications of a factorisation: in blocks, and by single columns, which are slower. */
  blockProducts: number;
  columnProducts: number;
}

/** The nodes that `isFirst` marks, no two of them neighbours, go before their neighbours. Undefined if the factor has more than `mostEntries`. */
export function* analyse(
  graph: Graph,
  isFirst: Uint8Array,
  mostEntries: number,
): Stepped<Analysis | undefined> {
  const order = yield* chooseOrder(graph, isFirst, mostEntries);
  if (!order) return undefined;
  const passWork = graph.index.length + 4 * order.length;
  yield passWork;
  const postordered = buildTree(graph, order);
  yield passWork;
  const [tree, below] = withTwigsFirst(postordered, countColumns(graph, postordered));
  const analysis = { graph, ...tree, ...findSupernodes(tree.parent, below) };
  yield passWork;
  return analysis.entryCount <= mostEntries ? analysis : undefined;
}

/** A column joins the run before it if it is the parent or a sibling of that run's last column, and brings few zeros. */
function findSupernodes(parent: Int32Array, below: Int32Array) {
  const firstColumn = new Int32Array(parent.length + 1);
  const totals = { rowCount: 0, entryCount: 0, blockProducts: 0, columnProducts: 0 };
  let count = 0;
  for (let first = 0; first < parent.length; first = firstColumn[count]) {
    let width = 1;
    let rowsBelow = below[first];
    let nonzeros = rowsBelow + 1;
    for (let column = first + 1; column < parent.length && width < MOST_WIDTH; column++, width++) {
      const up = parent[column - 1];
      if (up === NONE || (up !== column && up !== parent[column])) break;
      // Siblings have no rows that their parent lacks.
      const rows = up === column ? below[column] : below[up] + 1;
      nonzeros += below[column] + 1;
      if ((width + 1) * (rows + width / 2 + 1) > MOST_PADDING * nonzeros + FREE_ZEROS) break;
      rowsBelow = rows;
    }
    firstColumn[++count] = first + width;
    totals.rowCount += width + rowsBelow;
    totals.entryCount += (width + rowsBelow) * width;
    const products = ((width + rowsBelow) ** 3 - rowsBelow ** 3) / 6;
    if (width > 1) totals.blockProducts += products;
    else totals.columnProducts += products;
  }
  return { firstColumn: firstColumn.slice(0, count + 1), ...totals };
}
