/**
 * Rounding cuts from sums of a few rows. Starting from each tight row, it adds the row that cancels the
 * continuous column farthest from its bounds, and rounds each sum.
 */
import { distanceToWhole } from "../../numeric/whole-numbers";
import { NONE } from "../../sparse/none";
import { Accumulator, type Findings } from "./cut";
import { slackOf, type CutSource } from "./cut-source";
import { MixedIntegerRounding } from "./mixed-integer-rounding";
import { ON_BOUND } from "./tolerances";
import { isVariableBound } from "./variable-bounds";

const MOST_ROWS_IN_A_SUM = 6;
/** A row farther than this from its bound is rounded only by itself, and only if it has a continuous column. */
const MOST_FIRST_SLACK = 0.1;
/** A row's multiplier lies within this many decimal orders of 1. */
const MOST_MULTIPLIER_DIGITS = 4;

export function* aggregationCuts(source: CutSource): Findings {
  const { model } = source;
  const rounding = new MixedIntegerRounding(source);
  const columnCount = model.cost.length;
  const equation = new Accumulator(source.value.length);
  for (const first of source.rowOrder) {
    const isSlack = slackOf(source, columnCount + first) > MOST_FIRST_SLACK;
    if ((isSlack && source.isWhole[columnCount + first] === 1) || isVariableBound(model, first))
      continue;
    if (!isPromising(source, first)) continue;
    const used: number[] = [];
    equation.clear();
    for (let step = { row: first, multiplier: 1 }; step.row !== NONE;) {
      equation.addEquation(source, step.row, step.multiplier);
      const cut = rounding.load(equation, true) ? rounding.bestCut() : undefined;
      yield cut;
      yield 25 * equation.index.length + 50;
      if (isSlack || used.push(step.row) === MOST_ROWS_IN_A_SUM) break;
      step = nextRow(source, equation, used);
    }
  }
}

/** Whether the row has a fractional integer, or a continuous column that may lead to one. */
function isPromising(source: CutSource, row: number): boolean {
  const { byRow, integer } = source.model;
  for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
    const column = byRow.index[entry];
    const distance =
      integer[column] === 1 ? distanceToWhole(source.value[column]) : slackOf(source, column);
    if (distance > ON_BOUND) return true;
  }
  return false;
}

function nextRow(
  source: CutSource,
  equation: Accumulator,
  used: readonly number[],
): { row: number; multiplier: number } {
  const { matrix, integer, cost, byRow } = source.model;
  const bounds = source.variableBounds;
  let best = { row: NONE, multiplier: 0 };
  let farthest = ON_BOUND;
  for (const column of equation.index) {
    if (column >= cost.length || integer[column] === 1 || equation.value[column] === 0) continue;
    const distance = Math.min(
      slackOf(source, column),
      bounds.lower[column]?.distance ?? Infinity,
      bounds.upper[column]?.distance ?? Infinity,
    );
    if (distance <= farthest) continue;
    let shortest = Infinity;
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const row = matrix.index[entry];
      if (used.includes(row) || slackOf(source, cost.length + row) > ON_BOUND) continue;
      const length = byRow.start[row + 1] - byRow.start[row];
      const multiplier = -equation.value[column] / matrix.value[entry];
      if (
        length >= shortest ||
        !(Math.abs(Math.log10(Math.abs(multiplier))) < MOST_MULTIPLIER_DIGITS)
      )
        continue;
      best = { row, multiplier };
      shortest = length;
      farthest = distance;
    }
  }
  return best;
}
