/** Replaces rows that each forbid a few choices together by one that forbids them all, which is shorter and tighter. */
import { toNewRows, withRows, type Inequality } from "../../model/editing/rows";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import { cliqueRow, CliqueTable, isBinary } from "../domain/clique-table";
import { toSigned } from "../domain/trail";
import { indexModel, type IndexedModel, type IntegerModel } from "../integer-model";
import { keptAndAdded, type Change } from "./presolved";

/** The work allowed: a multiple of the matrix, and this much more. */
const MOST_SWEEPS = 100;
const LEAST_ALLOWANCE = 500_000;

export function* mergeCliques(
  given: IntegerModel,
  monitor: Monitor,
): Resumable<Change | undefined> {
  if (given.rowLower.length < 2) return undefined;
  const model = indexModel(given);
  const cliques = Array.from(model.rowLower, (_, row) => cliqueOf(model, row));
  const rows = [...cliques.keys()].filter((row) => cliques[row].length > 1);
  if (rows.length < 2) return undefined;
  const table = new CliqueTable(model);
  const rowsOf = new Map<number, number[]>();
  for (const row of rows) {
    for (const literal of cliques[row]) {
      if (!rowsOf.get(literal)?.push(row)) rowsOf.set(literal, [row]);
    }
  }

  const workLimit = MOST_SWEEPS * model.matrix.index.length + LEAST_ALLOWANCE;
  const isMerged = new Uint8Array(cliques.length);
  const added: Inequality[] = [];
  for (const row of rows.sort((one, other) => cliques[other].length - cliques[one].length)) {
    const { work } = table;
    if (work > workLimit) break;
    if (isMerged[row] === 1) continue;
    const clique = [...cliques[row]];
    table.extend(clique, workLimit);
    const sharedCount = new Map<number, number>();
    for (const other of clique.flatMap((literal) => rowsOf.get(literal) ?? [])) {
      if (isMerged[other] === 0) sharedCount.set(other, (sharedCount.get(other) ?? 0) + 1);
      table.work += 4;
    }
    const within = [...sharedCount].filter(([other, count]) => count === cliques[other].length);
    if (within.length > 1) {
      for (const [other] of within) isMerged[other] = 1;
      added.push(cliqueRow(clique));
    }
    if (monitor.hasWorked(table.work - work) && (yield* monitor.pause())) break;
  }
  if (added.length === 0) return undefined;
  const kept = [...isMerged.keys()].filter((row) => isMerged[row] === 0);
  const merged = withRows(given, kept, toNewRows(added, model.cost.length));
  return { model: merged as IntegerModel, rows: keptAndAdded(kept, added.length) };
}

/** The literals of a row that says just that at most one of them holds; otherwise none. */
function cliqueOf(model: IndexedModel, row: number): number[] {
  const { start, index, value } = model.byRow;
  const sign = model.rowLower[row] === -Infinity ? 1 : model.rowUpper[row] === Infinity ? -1 : 0;
  const weight = Math.abs(value[start[row]]);
  const literals: number[] = [];
  let room = sign > 0 ? model.rowUpper[row] : -model.rowLower[row];
  for (let entry = start[row]; sign !== 0 && entry < start[row + 1]; entry++) {
    if (Math.abs(value[entry]) !== weight || !isBinary(model, index[entry])) return [];
    literals.push(toSigned(index[entry], sign * value[entry]));
    if (sign * value[entry] < 0) room += weight;
  }
  return room === weight ? literals : [];
}
