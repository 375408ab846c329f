import { printable } from "../model/messages";
import { describeBounds } from "./comparison";
import type { Draft } from "./draft";
import type { Column } from "./expression";
import type { Detail } from "./linear-form";

/** The problem as algebra, with at most `most` rows and as many variables. */
export function describeProblem(
  { sense, objective, rows, columns, sets }: Draft,
  detail: Detail,
  most: number,
): string {
  const section = <Each>(
    heading: string,
    items: readonly Each[],
    describe: (item: Each) => string,
  ) => {
    const lines = items.slice(0, most).map(describe);
    if (items.length > most) lines.push(`… ${items.length - most} more`);
    return lines.length === 0 ? [] : [heading, ...lines.map((line) => `  ${line}`)];
  };
  return [
    `${sense} ${objective.describe(detail)}`,
    ...section("subject to", rows, (row) => row.describe(detail)),
    ...section("ordered sets", [...sets.values()], ({ name = "", type, columns: members }) => {
      const names = members.slice(0, detail.terms).map((column) => columns[column].describe());
      return `${printable(name)}: type ${type} of ${names.join(", ")}${members.length > names.length ? ", …" : ""}`;
    }),
    ...section("where", columns, describeRange),
  ].join("\n");
}

function describeRange(column: Column): string {
  const { lower, upper, integer, semiContinuous } = column.range;
  const name = column.describe();
  if (integer && lower === 0 && upper === 1) return `${name} binary`;
  const isFree = lower === -Infinity && upper === Infinity;
  return `${isFree ? `${name} free` : describeBounds(name, lower, upper)}${semiContinuous ? " or 0" : ""}${integer ? ", integer" : ""}`;
}
