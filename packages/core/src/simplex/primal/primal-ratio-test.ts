/**
 * Harris's two-pass ratio test (1973): find the longest step that violates no bound by more than the
 * tolerance, then take the largest pivot among the basic variables that block within it.
 */
import type { Doubles, Integers } from "../../kernels/workspace";
import { NONE } from "../../sparse/none";
import { lowestBlocking } from "../bland";
import type { SimplexState } from "../simplex-state";
import { pivotFloor } from "../tolerances";

/** A step may use this share of the primal tolerance. */
const HARRIS_SHARE = 0.5;

export class PrimalRatioTest {
  /** How far the entering variable moves, 0 or more; Infinity if nothing blocks it. */
  distance = 0;
  /** The pivot column's entry at the chosen position. */
  pivot = 0;

  /** By breakpoint. */
  private readonly position: Integers;
  private readonly size: Doubles;
  private readonly room: Doubles;

  constructor(private readonly state: SimplexState) {
    const { workspace, rowCount } = state.form;
    this.position = workspace.integers(rowCount + 1);
    this.size = workspace.doubles(rowCount + 1);
    this.room = workspace.doubles(rowCount + 1);
  }

  /** NONE if the entering variable, moving in `direction`, meets nothing before the end of its `range`. */
  chooseLeavingPosition(direction: number, range: number): number {
    const { position, size, room } = this;
    const { values, tolerances, basis, pivotColumn, form } = this.state;
    const { kernels } = form.workspace;
    const floor = pivotFloor(tolerances, basis.lu.updateCount);
    // prettier-ignore
    const count = kernels.collectBlockers(
      pivotColumn.index, pivotColumn.value, pivotColumn.count, direction, floor,
      values.basicValue, values.basicLower, values.basicUpper, position, size, room,
    );
    this.distance = range;
    const chosen = basis.cycleGuard.needsBland
      ? this.chooseByBland(count, range)
      : this.chooseByHarris(count, range);
    if (chosen === NONE) return NONE;
    this.pivot = pivotColumn.at(position[chosen]);
    this.distance = Math.max(0, room[chosen] / size[chosen]);
    return position[chosen];
  }

  private chooseByHarris(count: number, range: number): number {
    const { position, size, room } = this;
    const { values, form } = this.state;
    const { kernels } = form.workspace;
    const longest = kernels.harrisBound(size, room, 0, count, HARRIS_SHARE * values.tolerance);
    if (range <= longest) return NONE;
    const near = kernels.moveBreakpoints(position, size, room, 0, count, Math.max(0, longest));
    let chosen = near > 0 ? 0 : NONE;
    for (let place = 1; place < near; place++) if (size[place] > size[chosen]) chosen = place;
    return chosen;
  }

  private chooseByBland(count: number, range: number): number {
    const { position, size, room } = this;
    const stepOf = (place: number) => room[place] / size[place];
    const chosen = lowestBlocking(
      count,
      stepOf,
      (place) => this.state.basis.basic[position[place]],
    );
    return chosen === NONE || range <= stepOf(chosen) ? NONE : chosen;
  }
}
