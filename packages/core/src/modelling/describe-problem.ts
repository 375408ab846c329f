import { describeBounds } from "./comparison";
import type { Draft } from "./draft";
import type { Column } from "./expression";
import type { Detail } from "./linear-form";

/** The problem as algebra, with at most `most` rows and as many variables. */
export function describeProblem(
  { sense, objective, rows, columns }: Draft,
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
    ...section("where", columns, describeRange),
  ].join("\n");
}

function describeRange(column: Column): string {
  const { lower, upper, integer } = column.range;
  const name = column.describe();
  if (integer && lower === 0 && upper === 1) return `${name} binary`;
  const isFree = lower === -Infinity && upper === Infinity;
  return `${isFree ? `${name} free` : describeBounds(name, lower, upper)}${integer ? ", integer" : ""}`;
}
