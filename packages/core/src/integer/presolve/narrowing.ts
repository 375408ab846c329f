/** What a search has learned at its root, as a change of the model from which it can restart. */
import { toNewRows, withRows, type Inequality } from "../../model/editing/rows";
import { cliqueRow } from "../domain/clique-table";
import { negated, type Trail } from "../domain/trail";
import type { IntegerModel } from "../integer-model";
import { keptAndAdded, type Change } from "./presolved";

/** The trail must be at its root. Each pair of equivalent literals becomes an equation, which presolve then removes. */
export function narrowToRoot(
  given: IntegerModel,
  trail: Trail,
  equivalences: readonly [number, number][],
  cuts: readonly Inequality[],
): Change {
  const columnLower = given.columnLower.slice();
  const columnUpper = given.columnUpper.slice();
  for (let column = 0; column < columnLower.length; column++) {
    if (given.integer[column] === 0) continue;
    columnLower[column] = trail.lower(column);
    columnUpper[column] = trail.upper(column);
  }
  const model = { ...given, columnLower, columnUpper };
  const equations = equivalences.map(([one, other]) => cliqueRow([one, negated(other)]));
  const added = toNewRows([...equations, ...cuts], columnLower.length);
  added.rowLower.set(added.rowUpper.subarray(0, equations.length));
  const kept = [...given.rowLower.keys()];
  return {
    model: withRows(model, kept, added) as IntegerModel,
    rows: keptAndAdded(kept, added.rowLower.length),
  };
}
