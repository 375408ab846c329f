import { pick } from "../../numeric/pick";
import { activitiesAt, objectiveAt } from "../evaluation";
import type { Model } from "../problem";

/** The model for some of its columns, with the others held at `x`, which is 0 for these. */
export function withColumns(model: Model, columns: readonly number[], x: Float64Array): Model {
  const { matrix } = model;
  const start = new Int32Array(columns.length + 1);
  columns.forEach((column, place) => {
    start[place + 1] = start[place] + matrix.start[column + 1] - matrix.start[column];
  });
  const index = new Int32Array(start[columns.length]);
  const value = new Float64Array(index.length);
  columns.forEach((column, place) => {
    for (let from = matrix.start[column], to = start[place]; to < start[place + 1]; from++, to++) {
      index[to] = matrix.index[from];
      value[to] = matrix.value[from];
    }
  });
  const held = activitiesAt(model, x);
  return {
    sense: model.sense,
    offset: objectiveAt(model, x),
    cost: pick(model.cost, columns),
    columnLower: pick(model.columnLower, columns),
    columnUpper: pick(model.columnUpper, columns),
    rowLower: model.rowLower.map((bound, row) => bound - held[row]),
    rowUpper: model.rowUpper.map((bound, row) => bound - held[row]),
    matrix: { start, index, value },
  };
}
