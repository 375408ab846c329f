/** Refuses the edits that would leave an ordered set or an indicator without its meaning. */
import { describeSet } from "../check-specials";
import { ModelError } from "../errors";
import type { EditableModel } from "./editable-model";

function describeIndicated({ columns, rows }: EditableModel, column: number): string | undefined {
  const row = rows.all.findIndex(({ indicator }) => indicator?.column === columns.all[column]);
  return row < 0 ? undefined : `the indicator of ${rows.finder.describe(row)}`;
}

export function checkIsUnused(model: EditableModel, column: number): void {
  const { columns, sets } = model;
  const set = sets.findIndex((each) => each.columns.includes(columns.all[column]));
  const use = set < 0 ? describeIndicated(model, column) : `in ${describeSet(sets[set], set)}`;
  if (use)
    throw new ModelError(
      `A session cannot remove ${columns.finder.describe(column)}, which is ${use}.`,
    );
}

export function checkStaysBinary(model: EditableModel, column: number): void {
  const { lower, upper, integer } = model.columns.all[column];
  const use = integer && (lower < 0 || upper > 1) && describeIndicated(model, column);
  if (use)
    throw new ModelError(
      `The bounds of ${model.columns.finder.describe(column)} must lie from 0 to 1, as it is ${use}.`,
    );
}
