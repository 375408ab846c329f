/** The loops of the ratio tests. Breakpoint k belongs to `variable[k]` and lies at `slack[k] / size[k]`. */
import { larger, oneIf, smaller, type Doubles, type Int, type Integers } from "./primitives";

/** Lists the entries of the pivot row that block a dual step of the given `sign`, and returns their count. */
export function collectBreakpoints(
  index: Integers,
  value: Doubles,
  count: Int,
  sign: number,
  floor: number,
  direction: Doubles,
  reducedCost: Doubles,
  variable: Integers,
  size: Doubles,
  slack: Doubles,
): Int {
  let found = 0;
  for (let entry = 0; entry < count; entry++) {
    const candidate = index[entry];
    const way = direction[candidate];
    const candidateSize = sign * way * value[entry];
    variable[found] = candidate;
    size[found] = candidateSize;
    slack[found] = way * reducedCost[candidate];
    found += oneIf(candidateSize > floor);
  }
  return found;
}

/** The same for the pivot column and a primal step. A breakpoint belongs to a position, and its slack is the room to its bound. */
export function collectBlockers(
  index: Integers,
  value: Doubles,
  count: Int,
  sign: number,
  floor: number,
  basicValue: Doubles,
  lower: Doubles,
  upper: Doubles,
  position: Integers,
  size: Doubles,
  slack: Doubles,
): Int {
  let found = 0;
  for (let entry = 0; entry < count; entry++) {
    const place = index[entry];
    const fall = sign * value[entry];
    // Of these two, the one for the bound that is left behind is −Infinity.
    const room = larger(
      smaller(basicValue[place] - lower[place], fall * Infinity),
      smaller(upper[place] - basicValue[place], -fall * Infinity),
    );
    position[found] = place;
    size[found] = Math.abs(fall);
    slack[found] = room;
    found += oneIf(Math.abs(fall) > floor) & oneIf(room < Infinity);
  }
  return found;
}

/** The longest step that leaves no slack from `first` on negative by more than `tolerance`. */
export function harrisBound(
  size: Doubles,
  slack: Doubles,
  first: Int,
  count: Int,
  tolerance: number,
): number {
  let bound: number = Infinity;
  for (let place = first; place < count; place++) {
    const relaxed = slack[place] + tolerance;
    if (relaxed < bound * size[place]) bound = relaxed / size[place];
  }
  // Widened by a rounding error, so that the breakpoint that sets the bound lies within it.
  return bound + 1e-15 * Math.abs(bound);
}

/** Moves the breakpoints up to `step` to the places from `first` on, and returns where they end. */
export function moveBreakpoints(
  variable: Integers,
  size: Doubles,
  slack: Doubles,
  first: Int,
  count: Int,
  step: number,
): Int {
  let end = first;
  for (let place = first; place < count; place++) {
    const movedSlack = slack[place];
    const movedSize = size[place];
    if (!(movedSlack <= step * movedSize)) continue;
    const moved = variable[place];
    variable[place] = variable[end];
    size[place] = size[end];
    slack[place] = slack[end];
    variable[end] = moved;
    size[end] = movedSize;
    slack[end] = movedSlack;
    end++;
  }
  return end;
}
