/** Gomory's mixed-integer cuts: the rounding of each tableau row whose basic column should be whole and is not. */
import { distanceToWhole } from "../../numeric/whole-numbers";
import { Accumulator, type Findings } from "./cut";
import type { CutSource } from "./cut-source";
import { MixedIntegerRounding } from "./mixed-integer-rounding";
import { LEAST_FRACTION } from "./tolerances";

const MOST_ROWS = 30;
/** A row with a smaller entry in the scaled B⁻¹ is left out of the sum. */
const LEAST_MULTIPLIER = 1e-11;

export function* gomoryCuts(source: CutSource): Findings {
  const { view } = source;
  const rounding = new MixedIntegerRounding(source);
  const { basic, unit } = view;
  const columnCount = source.model.cost.length;
  const distance = (position: number) => distanceToWhole(source.value[basic[position]]);
  const positions = [...basic.keys()]
    .filter(
      (position) =>
        basic[position] < columnCount &&
        source.isWhole[basic[position]] &&
        distance(position) > LEAST_FRACTION,
    )
    .sort((one, other) => distance(other) - distance(one))
    .slice(0, MOST_ROWS);
  const equation = new Accumulator(source.value.length);
  for (const position of positions) {
    const { index, value, count } = view.inverseRow(position);
    equation.clear();
    for (let entry = 0; entry < count; entry++) {
      if (Math.abs(value[entry]) < LEAST_MULTIPLIER) continue;
      // In the model's units, and such that the basic column's coefficient is 1.
      const multiplier = (-value[entry] * unit[basic[position]]) / unit[columnCount + index[entry]];
      equation.addEquation(source, index[entry], multiplier);
    }
    if (rounding.load(equation, false)) yield rounding.cutWith(1);
    yield 12 * equation.index.length + 10 * count;
  }
}
