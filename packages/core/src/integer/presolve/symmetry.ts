/**
 * Where bins, slots or machines are interchangeable, every solution has many twins. In any fixed order of the
 * columns, one of those twins is the greatest, as a word is in a dictionary, and so is no less than its image under
 * any symmetry (Crawford, Ginsberg, Luks and Roy 1996). Asking for that keeps one of each and spares the search the rest.
 */
import type { Inequality } from "../../model/editing/rows";
import { Partition } from "../../numeric/partition";
import type { CliqueTable } from "../domain/clique-table";
import { columnOf, signOf } from "../domain/trail";
import type { IndexedModel } from "../integer-model";
import type { Permutation } from "./automorphisms";

/** The comparison is one row, whose digits end once the first has this weight. */
const HEAVIEST = 2 ** 30;

/**
 * The integer columns that move, orbit by orbit. First come the orbits of one thing's places, of which it takes at
 * most one, and of those first things that exclude each other, since each then gets a place of its own.
 */
export function orderColumns(
  model: IndexedModel,
  permutations: readonly Permutation[],
  cliques: CliqueTable,
): number[] {
  const orbits = new Partition(model.cost.length);
  const moved = new Set<number>();
  for (const permutation of permutations) {
    for (const [column, image] of permutation) {
      orbits.join(column, image);
      if (model.integer[column] === 1) moved.add(column);
    }
  }
  const orbitsIn = (clique: readonly number[]) =>
    clique
      .filter((literal) => signOf(literal) > 0 && moved.has(columnOf(literal)))
      .map((literal) => orbits.find(columnOf(literal)));
  const exclusive = new Set<number>();
  for (const clique of cliques.cliques) {
    const seen = new Set<number>();
    for (const orbit of orbitsIn(clique)) (seen.has(orbit) ? exclusive : seen).add(orbit);
  }
  let rivals = new Set<number>();
  for (const clique of cliques.cliques) {
    const members = orbitsIn(clique).filter((orbit) => exclusive.has(orbit));
    const distinct = new Set(members);
    if (distinct.size === members.length && distinct.size > Math.max(1, rivals.size))
      rivals = distinct;
  }
  const weight = columnWeights(model);
  const rank = (orbit: number) => +rivals.has(orbit) + +exclusive.has(orbit);
  return [...moved].sort((one, other) => {
    const [first, second] = [orbits.find(one), orbits.find(other)];
    return (
      rank(second) - rank(first) || weight[second] - weight[first] || first - second || one - other
    );
  });
}

/** x is no less than its image, as far as their first digits go. */
export function toComparison(
  { columnLower, columnUpper }: IndexedModel,
  permutation: Permutation,
  order: readonly number[],
): Inequality {
  const entries = new Map<number, number>();
  let heaviest = 1;
  for (const column of order) {
    const image = permutation.get(column);
    // The second half of a swap says nothing new.
    if (image === undefined || (entries.has(image) && permutation.get(image) === column)) continue;
    const base = entries.size > 0 ? columnUpper[column] - columnLower[column] + 1 : 1;
    if ((heaviest *= base) > HEAVIEST) break;
    for (const [each, entry] of entries) entries.set(each, base * entry);
    entries.set(image, (entries.get(image) ?? 0) + 1);
    entries.set(column, (entries.get(column) ?? 0) - 1);
  }
  return { index: [...entries.keys()], value: [...entries.values()], side: 0 };
}

/** How much of its rows each column takes up: the sum of its entries, each as a share of its row's largest. */
function columnWeights({ byRow, cost, rowLower }: IndexedModel): Float64Array {
  const { start, index, value } = byRow;
  const weight = new Float64Array(cost.length);
  for (let row = 0; row < rowLower.length; row++) {
    let largest = 0;
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      largest = Math.max(largest, Math.abs(value[entry]));
    for (let entry = start[row]; entry < start[row + 1]; entry++)
      weight[index[entry]] += Math.abs(value[entry]) / largest;
  }
  return weight;
}
