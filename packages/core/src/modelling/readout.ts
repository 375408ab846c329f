/** Reads a solution through handles. A helper's value is worked out from the user's variables, as its column may be slack. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { describeValue, quote } from "../model/messages";
import { isRecord } from "../model/records";
import type { Draft } from "./draft";
import { Column, refuseOperand } from "./expression";
import { membersOf } from "./family";
import { Between } from "./helpers/between";
import { Helper } from "./helpers/helper";
import type { Unknown } from "./linear-form";
import { joinOwners } from "./owner";
import { HelpedRow, Row } from "./row";
import type { Readout } from "./types";

type Fields = Record<string, unknown>;

/** `countColumns` gives the length that a bare `x` must have. */
export function createReadout(draft: Draft, given: unknown, countColumns: () => number): Readout {
  const result = toSolution(given, countColumns);
  const columnCount = draft.columns.length;
  const known = new Map<Unknown, number>();

  /** Without recursion, since helpers may be nested thousands deep. */
  function valueOf(wanted: Unknown): number {
    if (!(wanted instanceof Helper)) {
      const isInX = !result.variables && wanted.index < columnCount;
      return Number(
        isInX
          ? (result.x as number[])[wanted.index]
          : entryOf(result, draft.columns[wanted.index]).value,
      );
    }
    for (const waiting = [wanted]; waiting.length > 0;) {
      const helper = waiting[waiting.length - 1];
      const { length } = waiting;
      for (const { unknowns } of known.has(helper) ? [] : helper.operands) {
        for (const each of unknowns)
          if (each instanceof Helper && !known.has(each)) waiting.push(each);
      }
      if (waiting.length > length) continue;
      waiting.pop();
      if (!known.has(helper))
        known.set(
          helper,
          helper.evaluate?.(helper.operands.map((form) => form.valueAt(valueOf))) ?? NaN,
        );
    }
    return known.get(wanted) as number;
  }

  function toRow(row: unknown): Row {
    if (!(row instanceof Row))
      return refuseOperand("The row", "a handle from constraint or constraints", row);
    joinOwners(draft, row);
    return row;
  }

  const slack = (row: Row) => row.relation().slackAt(valueOf);

  function dual(row: Row): number {
    const price = priceOf(result, row, "dual");
    const relation = row instanceof HelpedRow && row.relation();
    return relation instanceof Between && relation.isNearerLeast(valueOf) ? 0 - price : price;
  }

  function table(family: unknown): object[] {
    const { sets, handles } = membersOf(family);
    return handles.flatMap((handle, member): object[] => {
      if (!(handle instanceof Column || handle instanceof Row)) return [];
      joinOwners(draft, handle);
      const heading = () => ({ name: handle.name, keys: sets.keysOf(member) });
      if (handle instanceof Row)
        return [
          { ...heading(), slack: slack(handle), ...(result.y ? { dual: dual(handle) } : {}) },
        ];
      const value = valueOf(handle);
      return value === 0 ? [] : [{ ...heading(), value }];
    });
  }

  return {
    value: (expression) => draft.toForm("What value reads", expression).valueAt(valueOf),
    slack: (row) => slack(toRow(row)),
    dual: (row) => dual(toRow(row)),
    reducedCost(variable) {
      if (!(variable instanceof Column))
        return refuseOperand("What reducedCost reads", "a variable", variable);
      joinOwners(draft, variable);
      return priceOf(result, variable, "reducedCost");
    },
    table: table as Readout["table"],
  };
}

function toSolution(result: unknown, countColumns: () => number): Fields {
  if (!isRecord(result)) return refuse("What read takes", "a result or an incumbent", result);
  const { status, x, variables } = result;
  if (x === undefined || status === "imprecise") {
    const state = status === undefined ? "has no x" : `has the status ${describeValue(status)}`;
    throw new ModelError(`The result ${state}, and no feasible point to read.`);
  }
  if (variables) return result;
  // Without names, only the length can tell that a point is of this problem as it stands.
  const { length } = x as ArrayLike<number>;
  if (length !== countColumns())
    refuse("The length of x", `${countColumns()}, the problem's count of columns`, length);
  return result;
}

function entryOf(result: Fields, line: Column | Row): Fields {
  const [table, noun] =
    line instanceof Column ? [result.variables, "variable"] : [result.constraints, "constraint"];
  if (isRecord(table) && Object.hasOwn(table, line.name)) return table[line.name] as Fields;
  throw new ModelError(
    `The result has no ${noun} ${quote(line.name)}. It is of another problem, or older than that ${noun}.`,
  );
}

function priceOf(result: Fields, line: Column | Row, field: "dual" | "reducedCost"): number {
  if (result.y) return Number(entryOf(result, line)[field]);
  throw new ModelError(
    `${quote(line.name)} has no ${field} in this result, which is not the optimum of a linear program.`,
  );
}
