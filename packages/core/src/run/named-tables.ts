import { activitiesAt } from "../model/evaluation";
import type { Model } from "../model/problem";
import { setOwn } from "../model/records";
import type { Reference } from "../model/reference";
import { forEachOwnName } from "../model/roles";
import type { Result } from "./integer-result";
import type { Unmeasured } from "./outcome";
import type { ByName, ConstraintValue, VariableValue } from "./result";

type Tables = ByName<Model, VariableValue, ConstraintValue>;

/** Adds `variables` and `constraints` to a result that has a point, where the model has names. */
export function addNamedTables(model: Model, result: Unmeasured<Result<Model>>): void {
  if (result.status === "infeasible" || !result.x) return;
  const { columnNames, rowNames, rowLower, rowUpper } = model;
  const { x } = result;
  const optimum = result.status === "optimal" && result.y ? result : undefined;
  const tables: Tables = result;
  if (columnNames) {
    tables.variables = tabulate(model, "column", (column) =>
      optimum
        ? { value: x[column], reducedCost: optimum.reducedCosts[column] }
        : { value: x[column] },
    );
  }
  if (rowNames) {
    const activities = optimum?.activities ?? activitiesAt(model, x);
    tables.constraints = tabulate(model, "row", (row) => {
      const activity = activities[row];
      const slack = Math.max(0, Math.min(rowUpper[row] - activity, activity - rowLower[row]));
      return optimum ? { activity, slack, dual: optimum.y[row] } : { activity, slack };
    });
  }
}

/** By name, without a builder's helpers. */
export function tabulate<Entry>(
  model: Model,
  kind: Reference["kind"],
  entryAt: (index: number) => Entry,
): Record<string, Entry> {
  const table: Record<string, Entry> = {};
  forEachOwnName(model, kind, (name, index) => {
    setOwn(table, name, entryAt(index));
  });
  return table;
}
