/**
 * An equation that is a combination of others says nothing new, as one balance of a closed network never does.
 * Two cheap steps leave little to eliminate. An equation with a column of its own is in no such combination, and a
 * column that only two equations share fixes the ratio of their weights, which joins them into one.
 */
import { NONE } from "../../sparse/none";
import { Echelon } from "../echelon";
import type { Reduction } from "../reduction";

/** Entries that elimination may visit, as a multiple of those in the equations that may be dependent. */
const WORK_ALLOWANCE = 3;
const LEAST_WORK = 200;
/** Equations are not joined by weights further than this from 1. */
const WIDEST_WEIGHT = 1e6;

export function removeDependentEquations(reduction: Reduction): void {
  const { rows, rowLower } = reduction;
  const core = new Core(reduction);
  if (core.entryCount === 0) return;
  const echelon = new Echelon(reduction.workspace, core.count);
  const dependent: number[] = [];
  for (let first = 0; first < rowLower.length; first++) {
    if (echelon.work > LEAST_WORK + WORK_ALLOWANCE * core.entryCount) break;
    if (core.isMember[first] === 0) continue;
    for (const row of core.takeGroup(first))
      echelon.addRow(rows, row, rowLower[row], core.weight[row]);
    if (echelon.finishEquation()) dependent.push(first);
  }
  for (const row of dependent) reduction.dropRow(row);
}

/** The equations in which every column is shared with another of them. */
class Core {
  readonly isMember: Uint8Array;
  /** By column: the members that it is in. */
  readonly count: Int32Array;
  /** By row: its weight in its group. */
  readonly weight: Float64Array;
  entryCount = 0;

  constructor(private readonly reduction: Reduction) {
    const { rows, columns, workspace } = reduction;
    const isMember = (this.isMember = workspace.bytes(rows.count.length));
    const count = (this.count = workspace.integers(columns.count.length));
    this.weight = workspace.doubles(isMember.length);
    // The exclusive or of a column's members is the member, once it has only one.
    const members = workspace.integers(count.length);
    const lonely: number[] = [];
    const change = (row: number, step: number) => {
      isMember[row] += step;
      this.entryCount += step * rows.count[row];
      for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
        const column = rows.index[entry];
        members[column] ^= row;
        if ((count[column] += step) === 1 && step < 0) lonely.push(column);
      }
    };
    for (let row = 0; row < isMember.length; row++) {
      if (rows.isAlive[row] === 0 || rows.count[row] === 0 || !reduction.isEquation(row)) continue;
      reduction.tidyRow(row);
      change(row, 1);
    }
    for (let column = 0; column < count.length; column++) {
      for (let next: number | undefined = column; next !== undefined; next = lonely.pop())
        if (count[next] === 1) change(members[next], -1);
    }
  }

  /** The members that shared columns tie to `first`, with weights that cancel those columns. They cease to be members. */
  takeGroup(first: number): number[] {
    const { isMember, count, weight } = this;
    const { rows, columns } = this.reduction;
    const group = [first];
    weight[first] = 1;
    isMember[first] = 0;
    for (const row of group) {
      for (let entry = rows.start[row]; entry < rows.end[row]; entry++) {
        const place = count[rows.index[entry]] === 2 ? this.findMember(rows.index[entry]) : NONE;
        if (place === NONE) continue;
        const ratio = (-weight[row] * rows.value[entry]) / columns.value[place];
        if (!(Math.max(Math.abs(ratio), 1 / Math.abs(ratio)) <= WIDEST_WEIGHT)) continue;
        weight[columns.index[place]] = ratio;
        isMember[columns.index[place]] = 0;
        group.push(columns.index[place]);
      }
    }
    return group;
  }

  /** The place in the column of an entry in a member. */
  private findMember(column: number): number {
    const { start, end, index } = this.reduction.columns;
    for (let place = start[column]; place < end[column]; place++)
      if (this.isMember[index[place]] === 1) return place;
    return NONE;
  }
}
