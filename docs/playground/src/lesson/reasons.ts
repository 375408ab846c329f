/** Sentences that say why a pivot was made, or cannot be. */
import type { PivotCandidate, Snapshot } from "pivotwise";
import type { Settings } from "../run/settings";
import { formatFraction } from "./fraction";
import { findLeast, listRatios, type Entering } from "./ratio-test";

type Rule = Settings["pivotRule"];

const PREFERENCES: Record<Rule, string> = {
  bland: "Bland's rule takes the first column whose reduced cost is negative",
  dantzig: "Dantzig's rule takes the most negative reduced cost",
  lexicographic: "the lexicographic rule takes the most negative reduced cost",
  steepestEdge: "steepest edge takes the column along whose edge the cost falls fastest",
  byHand: "you chose it from the columns whose reduced cost is negative",
};

/** Why this column entered, and why the one at this position left. */
export function explainPivot(
  before: Snapshot,
  entering: Entering,
  position: number,
  rule: Rule,
): string {
  const leaving = before.columns[before.basis[position]];
  if (isClearingOut(before)) {
    return `Phase 1 has reached 0, but ${leaving.label} is still in the basis. Any nonzero entry of its row can replace it, and no value changes.`;
  }
  return `${explainColumn(before, entering.column, rule)} ${explainRow(before, entering, position, rule)}`;
}

/** True where phase 1 has reached 0, so that any further pivot of it takes no ratio test. */
export function isClearingOut({ columns, basis, basicValues }: Snapshot): boolean {
  const artificials = basicValues.filter((_, i) => columns[basis[i]].role === "artificial");
  return artificials.length > 0 && artificials.every((value) => value <= 0);
}

function explainColumn({ columns, reducedCosts }: Snapshot, column: number, rule: Rule): string {
  const rate = formatFraction(reducedCosts[column]);
  const isPreferred = (cost: number, j: number) =>
    columns[j].role !== "artificial" &&
    (rule === "bland" ? cost < 0 && j < column : cost < reducedCosts[column] * (1 + 1e-6));
  const isByCost = rule !== "steepestEdge" && rule !== "byHand";
  const passed = isByCost ? reducedCosts.findIndex(isPreferred) : -1;
  const aside =
    passed < 0
      ? ""
      : ` It passes over ${columns[passed].label}, whose numbers are too small to trust.`;
  return `${columns[column].label} enters because ${PREFERENCES[rule]}, here ${rate}.${aside}`;
}

function explainRow(before: Snapshot, entering: Entering, position: number, rule: Rule): string {
  const label = (i: number) => before.columns[before.basis[i]].label;
  const ratio = listRatios(before, entering)[position];
  const others = findLeast(before, entering).filter((i) => i !== position);
  const winner =
    rule === "lexicographic"
      ? "the lexicographically least row"
      : "an artificial column, or else to the first";
  const tie =
    others.length > 0 && `It ties with ${others.map(label).join(", ")}; a tie goes to ${winner}.`;
  const stall = ratio === 0 && "A ratio of 0 changes the basis but not the point.";
  const rising = before.columns[entering.column].label;
  const reason = `${label(position)} leaves because it has the least ratio, ${formatFraction(ratio)}: it is the first to reach 0 as ${rising} rises.`;
  return [reason, tie, stall].filter(Boolean).join(" ");
}

/** Why the user's column cannot enter. Undefined if it can. */
export function objectToColumn(
  { columns, reducedCosts }: Snapshot,
  candidates: readonly PivotCandidate[],
  column: number,
): string | undefined {
  if (candidates.some((each) => each.column === column)) return undefined;
  const { label, role } = columns[column];
  if (role === "artificial") return "An artificial column that has left the basis stays out.";
  return reducedCosts[column] < 0
    ? `The numbers of ${label} are too small to trust. Pick another column.`
    : `Raising ${label} would not lower the cost. Pick a negative reduced cost.`;
}

/** Why the column at the user's position cannot leave. Undefined if it can. */
export function objectToRow(
  snapshot: Snapshot,
  entering: Entering,
  position: number,
): string | undefined {
  const label = (i: number) => snapshot.columns[snapshot.basis[i]].label;
  const rising = snapshot.columns[entering.column].label;
  const least = findLeast(snapshot, entering);
  if (position === least[0]) return undefined;
  if (least.includes(position)) {
    return `That ratio ties for the least, so it is a valid pivot. This solver gives the tie to ${label(least[0])}, so pick that row.`;
  }
  const ratio = listRatios(snapshot, entering)[position];
  return ratio === Infinity
    ? `${label(position)} does not fall as ${rising} rises, so it never reaches 0. Pick a positive entry.`
    : `Raising ${rising} to ${formatFraction(ratio)} would make ${label(least[0])} negative. Pick the least ratio.`;
}
