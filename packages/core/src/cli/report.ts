/** A result for people to read: a summary, then one section after another. */
import { printable } from "../model/messages";
import type { NamedModel } from "../model/problem";
import { describeReference } from "../model/reference";
import type { Fraction } from "../rational/fraction";
import type { ExactResult } from "../run/exact-result";
import type { Result } from "../run/integer-result";
import type { StopReason, Violation } from "../run/result";
import type { Explanation } from "./explain";
import { describeExplanation } from "./explanation-report";
import { formatCount, formatDuration, formatNumber, formatTable, MOST_LINES } from "./format";

export interface ReportOptions {
  /** Lists every variable and constraint, however many. */
  all?: boolean;
  relax?: boolean;
  explanation: Explanation;
}

type AnyResult = Result | ExactResult;
type Figures = ArrayLike<number | Fraction>;

/** Returns a paragraph, or nothing if it has nothing to say about this result. */
type Section = (model: NamedModel, result: AnyResult, options: ReportOptions) => string | undefined;

const SECTIONS: Section[] = [summary, variables, constraints, infeasibility, violations];

const MOST_VIOLATIONS = 10;

const STOP_REASONS: Record<StopReason, string> = {
  timeLimit: "at the time limit",
  iterationLimit: "at the iteration limit",
  nodeLimit: "at the node limit",
  cycling: "because the pivot rule cycles",
  interrupted: "by Ctrl-C",
};

export function report(model: NamedModel, result: AnyResult, options: ReportOptions): string {
  const paragraphs = [
    ...SECTIONS.flatMap((section) => section(model, result, options) ?? []),
    ...describeExplanation(model, options.explanation, options.all),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

export function describeViolations(found: Violation[]): string {
  const lines = found.slice(0, MOST_VIOLATIONS).map(({ message }) => `  ${printable(message)}`);
  return [...lines, ...(found.length > MOST_VIOLATIONS ? ["  and more"] : [])].join("\n");
}

function summary(model: NamedModel, result: AnyResult, { relax }: ReportOptions): string {
  const size = [
    formatCount(model.cost.length, "variable"),
    formatCount(model.rowLower.length, "constraint"),
    formatCount(model.matrix.value.length, "nonzero"),
    ...(relax && model.integer ? ["integrality ignored"] : []),
  ].join(", ");
  const work = `${formatCount(result.iterations, "pivot")} in ${formatDuration(result.timeMs)}`;
  const lines = [
    ["Model", model.name ? `${printable(model.name)}: ${size}` : size],
    ["Status", describeStatus(result)],
    ["Objective", describeObjective(model, result)],
    ["Misses by", describeMiss(result)],
    ["Search", isSearched(result) ? describeSearch(result) : ""],
    ["Method", `${result.method}, ${work}`],
  ];
  return lines.flatMap(([label, text]) => (text ? label.padEnd(11) + text : [])).join("\n");
}

function describeMiss(result: AnyResult): string {
  const amount = result.status === "infeasible" ? Number(result.infeasibility) : 0;
  return amount > 0 ? `at least ${formatNumber(amount)}, summed over the violations` : "";
}

function isSearched(result: AnyResult): boolean {
  return result.nodes !== undefined;
}

function describeSearch(result: AnyResult): string {
  const { nodes = 0, bound = Infinity } = result;
  const gap = result.method === "exact" ? Infinity : (result.gap ?? Infinity);
  return [
    formatCount(nodes, "node"),
    ...(Number.isFinite(Number(bound)) ? [`bound ${formatNumber(Number(bound), 12)}`] : []),
    ...(gap < Infinity ? [`gap ${formatShare(gap)}`] : []),
  ].join(", ");
}

function formatShare(share: number): string {
  return `${formatNumber(100 * share, 3)}%`;
}

function describeStatus(result: AnyResult): string {
  if (result.status === "stopped") {
    const isProved = result.method === "exact" && result.proof !== undefined;
    const isFull = isProved && result.reason === "nodeLimit";
    const reason = isFull
      ? "at the limit on nodes or on the proof's size"
      : STOP_REASONS[result.reason];
    return `stopped ${reason}, ${isProved ? "bound proved with no tolerance" : "nothing proved"}`;
  }
  if (result.method === "exact") return `${result.status}, proof checked with no tolerance`;
  if (result.status === "imprecise") return "imprecise: the answer failed its check";
  if (result.nodes !== undefined && result.status === "optimal") {
    return `${result.gap > 0 ? `within a gap of ${formatShare(result.gap)}` : "optimal"} by search, feasibility checked`;
  }
  if (result.status === "infeasible" && !result.farkas && !result.crossedBound) {
    return "infeasible by search: no solution in whole numbers";
  }
  return `${result.status}, proof checked`;
}

function describeObjective({ sense }: NamedModel, result: AnyResult): string {
  if (!("objective" in result) || result.objective === undefined) return "";
  const { objective, status } = result;
  const isWhole = typeof objective === "number" || objective.denominator === 1n;
  const decimal = isWhole ? "" : ` ≈ ${formatNumber(objective.toNumber(), 12)}`;
  const hasGap = result.method !== "exact" && (result.gap ?? 0) > 0;
  const optimum = hasGap ? "best found" : sense === "maximize" ? "maximum" : "minimum";
  return `${formatNumber(objective, 12)}${decimal} (${status === "optimal" ? optimum : "so far"})`;
}

function variables(model: NamedModel, result: AnyResult, options: ReportOptions) {
  if (result.status === "infeasible" || !result.x) return undefined;
  const columns: [string, Figures][] = [["Value", result.x]];
  if (result.status === "optimal" && result.reducedCosts && !isSearched(result))
    columns.push(["Reduced cost", result.reducedCosts]);
  if (result.status !== "unbounded")
    return listing("Variable", model.columnNames, columns, 0, options);
  columns.push(["Ray", result.ray]);
  const table = listing("Variable", model.columnNames, columns, 1, options) ?? "";
  const rate = model.cost.reduce((sum, cost, column) => sum + cost * Number(result.ray[column]), 0);
  const trend = `${rate > 0 ? "rises" : "falls"} by ${formatNumber(Math.abs(rate))} × t`;
  return `Value + t × Ray is feasible for every t ≥ 0, and the objective ${trend}.\n\n${table}`;
}

function constraints({ rowNames }: NamedModel, result: AnyResult, options: ReportOptions) {
  if (result.status !== "optimal") return undefined;
  const slacks = rowNames.map((name) => result.constraints?.[name].slack ?? Infinity);
  const columns: [string, Figures][] = [
    ["Activity", result.activities],
    ["Slack", slacks],
  ];
  // Duals with the integers fixed say nothing of the integer model.
  const y = isSearched(result) ? undefined : result.y;
  if (y) columns.push(["Dual", y]);
  return listing("Constraint", rowNames, columns, y ? 2 : 0, options);
}

function infeasibility(model: NamedModel, result: AnyResult, options: ReportOptions) {
  if (result.status !== "infeasible") return undefined;
  const { crossedBound, farkas } = result;
  if (crossedBound)
    return `The lower bound of ${describeReference(crossedBound)} exceeds its upper bound.`;
  if (!farkas || options.explanation.conflict?.status === "infeasible") return undefined;
  const table = listing("Constraint", model.rowNames, [["Multiplier", farkas]], 0, options) ?? "";
  return `No values within the variables' bounds can meet this weighted sum of the constraints.\n\n${table}`;
}

function violations(_: NamedModel, result: AnyResult) {
  if (result.status !== "imprecise") return undefined;
  return `The check found:\n${describeViolations(result.violations)}`;
}

/** A table by name. A long one shows only its first lines that are not zero in column `telling`. */
function listing(
  kind: string,
  names: readonly string[],
  columns: [heading: string, figures: Figures][],
  telling: number,
  { all }: ReportOptions,
): string | undefined {
  if (names.length === 0) return undefined;
  const [heading, figures] = columns[telling];
  const indices = [...names.keys()];
  const nonzero = indices.filter((index) => Number(figures[index]) !== 0);
  const shown = all || names.length <= MOST_LINES ? indices : nonzero.slice(0, MOST_LINES);
  const table = formatTable([
    [kind, ...columns.map(([title]) => title)],
    ...shown.map((index) => [
      names[index],
      ...columns.map(([, values]) => formatNumber(values[index])),
    ]),
  ]);
  if (shown === indices) return table;
  const hidden = formatCount(names.length - shown.length, `more ${kind.toLowerCase()}`);
  const rest = `${(nonzero.length - shown.length).toLocaleString("en")} with a nonzero ${heading.toLowerCase()}`;
  return `${table}\n… and ${hidden}, ${rest}. --all lists them.`;
}
