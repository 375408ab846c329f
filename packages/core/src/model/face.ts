import { hasSpecials, type Model } from "./problem";

/**
 * The model as it is near a point, where the semi-continuous variables and indicators have made their choices: such a
 * variable is fixed at 0 if it `isZero`, and a row whose indicator is off has no bounds. Sets are left as they are.
 */
export function faceAt(
  model: Model,
  x: ArrayLike<number>,
  isZero = (column: number) => x[column] === 0,
): Model {
  if (!hasSpecials(model)) return model;
  const { semiContinuous, indicators = [], ...rest } = model;
  const fixed = (bound: number, column: number) =>
    semiContinuous?.[column] && isZero(column) ? 0 : bound;
  const face = {
    ...rest,
    columnLower: model.columnLower.map(fixed),
    columnUpper: model.columnUpper.map(fixed),
    rowLower: model.rowLower.slice(),
    rowUpper: model.rowUpper.slice(),
  };
  for (const { row, column, value } of indicators) {
    if (Math.round(x[column]) === value) continue;
    face.rowLower[row] = -Infinity;
    face.rowUpper[row] = Infinity;
  }
  return face;
}
