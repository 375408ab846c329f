/** Decides, for each bound of a point near the optimal face, whether it is tight. */
import type { NearOptimum } from "../run/near-optimum";
import type { BarrierForm } from "./barrier-form";
import type { Iterate } from "./iterate";

/** The most that `toNearOptimum` would set to 0, in scaled values. */
export function largestDrop({ slack, dual }: Iterate): number {
  let largest = 0;
  for (let place = 0; place < slack.length; place++) {
    if (slack[place] > largest && dual[place] > largest)
      largest = Math.min(slack[place], dual[place]);
  }
  return largest;
}

/** Of each slack and its dual, the smaller becomes 0. */
export function toNearOptimum(form: BarrierForm, { value, y, slack, dual }: Iterate): NearOptimum {
  const { columnCount, variable, sign, limit, isFixed, unit, shift, objectiveUnit } = form;
  const values = value.slice();
  const reducedCosts = new Float64Array(value.length);
  const looseness = new Float64Array(value.length).fill(Infinity);
  for (let place = 0; place < slack.length; place++) {
    const each = variable[place];
    const ratio = slack[place] / dual[place];
    if (ratio >= looseness[each]) continue;
    looseness[each] = ratio;
    if (ratio >= 1) continue;
    values[each] = limit[place];
    reducedCosts[each] = sign[place] * dual[place];
  }
  for (let each = 0; each < value.length; each++) {
    if (isFixed[each] === 1) looseness[each] = 0;
    if (isFixed[each] === 1 && each >= columnCount) reducedCosts[each] = y[each - columnCount];
    values[each] = values[each] * unit[each] + shift[each];
    reducedCosts[each] *= objectiveUnit / unit[each];
  }
  return { values, reducedCosts, looseness };
}
