import type { Snapshot, StandardColumn } from "pivotwise";
import type { VNode } from "preact";

/** What the tableau's headings stand for, but for those that are the user's own variables. */
export function Names({ snapshot }: { snapshot: Snapshot }): VNode {
  const made = snapshot.columns.filter(({ label, of }) => label !== of.name);
  const terms = [
    ...made.map((column) => [column.label, explain(column)]),
    [
      "c − z",
      "The reduced costs: by how much the cost changes for each unit of a column that enters. The cost itself ends the row.",
    ],
    [
      "Ratio",
      "Value ÷ the entering column's entry, where that is positive: how far that column can rise before this row reaches 0.",
    ],
  ];
  return (
    <details open={made.length <= 8}>
      <summary>What the names mean</summary>
      <p class="note">
        The method needs equations, and columns that are at least 0. So each limit gets a column
        that measures the distance from it.
      </p>
      <dl class="terms">
        {terms.map(([term, meaning]) => (
          <div>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function explain({ role, of: { kind, name = "" } }: StandardColumn): string {
  const limit = kind === "row" ? "limit" : "bound";
  return {
    upper: `How far ${name} is below its upper ${limit}.`,
    lower: `How far ${name} is above its lower ${limit}.`,
    positive: `${name} may be negative, so it is written as this part minus its negative part.`,
    negative: `The part that is subtracted to give ${name}.`,
    artificial: `By how much ${name} is still broken. Phase 1 drives it to 0.`,
  }[role];
}
