/** A solution as a table for spreadsheets, and its values back from one. */
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";
import type { NamedModel } from "../model/problem";
import type { ExactResult } from "../run/exact-result";
import type { Result } from "../run/integer-result";

const HEADING = "name,kind,value,dual";
/**
 * A spreadsheet runs a cell that begins with = + - or @, even in quotes, and where the list separator is not the comma,
 * a cell may begin after any separator. An apostrophe there makes it text. One that is there already is doubled, so that this can be undone.
 */
const CELL_START = /(^|[;,\t\r\n])(?=[\s"]*[=+\-@＝＋－＠'])/g;
const GUARD = /(^|[;,\t\r\n])'(?=[\s"]*[=+\-@＝＋－＠'])/g;

/** A variable's dual is its reduced cost. Without a solution there is only the heading. */
export function toSolutionCsv(
  { columnNames, rowNames }: NamedModel,
  result: Result | ExactResult,
): string {
  type Figures = ArrayLike<unknown> | undefined;
  const { x, activities, reducedCosts, y } = result as Partial<
    Record<"x" | "activities" | "reducedCosts" | "y", Figures>
  >;
  const linesOf = (kind: string, names: readonly string[], values: Figures, duals: Figures) =>
    (values ? names : []).map((name, place) => {
      const dual = duals && result.nodes === undefined ? Number(duals[place]) : "";
      return `"${name.replace(CELL_START, "$1'").replaceAll('"', '""')}",${kind},${Number(values?.[place])},${dual}`;
    });
  return [
    HEADING,
    ...linesOf("variable", columnNames, x, reducedCosts),
    ...linesOf("constraint", rowNames, activities, y),
    "",
  ].join("\n");
}

export function isSolutionCsv(text: string): boolean {
  return /^"?name"?,"?kind"?,"?value\b/.test(text);
}

/** The variables' values by name. */
export function readSolutionCsv(text: string): [string, number][] {
  const record =
    /(?:"((?:[^"]|"")*)"|([^",\r\n]*)),"?(variable|constraint)"?,"?([^",\r\n]+)"?(?:,[^\r\n]*)?(?:[\r\n]+|$)/y;
  const values: [string, number][] = [];
  for (
    let at = /^.*[\r\n]*/.exec(text)?.[0].length ?? 0;
    text.slice(at, at + 80).trim() !== "";
    at = record.lastIndex
  ) {
    record.lastIndex = at;
    const found: (string | undefined)[] | null = record.exec(text);
    if (!found)
      throw new ModelError(
        `Expected a name, a kind and a value, but found ${quote(text.slice(at, at + 40))}.`,
      );
    const [, quoted, bare = "", kind, value] = found;
    if (kind === "variable")
      values.push([(quoted?.replaceAll('""', '"') ?? bare).replace(GUARD, "$1"), Number(value)]);
  }
  return values;
}
