import type { Result, StopReason, Verification } from "pivotwise";
import type { VNode } from "preact";
import { METHOD_NAMES } from "../run/settings";
import type { Mode, Run } from "../run/use-run";
import type { RunState } from "../run/watch-solve";
import { formatCount, formatNumber, formatReference } from "./format";

const PROOFS = {
  optimal: "the point is feasible, the duals are feasible, and their objectives agree",
  infeasible: "the constraints and bounds add up to a contradiction",
  unbounded: "the point is feasible, and the ray keeps it feasible and improves the objective",
};

const STOPS: Record<StopReason, string> = {
  cycling: "The pivot rule came back to a basis that it had left.",
  timeLimit: "The time ran out.",
  iterationLimit: "The limit on pivots was reached.",
  nodeLimit: "The limit on nodes was reached.",
  interrupted: "The solve was interrupted.",
};

/** The headline, the figures so far, and what has been proved. */
export function Status({ run, isSearch }: { run: Run; isSearch: boolean }): VNode {
  const { mode, state } = run;
  const result = state?.progress?.result;
  const headline = result?.status ?? (state?.error === undefined ? mode : "error");
  return (
    <section class="card status" aria-label="Status">
      <div class="figures">
        <div role="status" class={`headline ${headline}`}>
          {headline}
        </div>
        <dl>
          {listFigures(state, isSearch).map(([term, figure]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{figure}</dd>
            </div>
          ))}
        </dl>
      </div>
      <p>{result ? describeResult(result, state.verification) : describeWork(mode, state)}</p>
      {mode === "analysing" && <p class="note">Analysing the answer…</p>}
      {state?.error !== undefined && <p role="alert">{state.error}</p>}
    </section>
  );
}

function listFigures(state: RunState | undefined, isSearch: boolean): [string, string][] {
  const {
    iteration = 0,
    objective,
    method,
    phase,
    interiorIteration,
    result,
    incumbent,
    bound,
    nodes = 0,
  } = state?.progress ?? {};
  const figures: [string, string][] = [
    ["Objective", formatNumber(isSearch ? incumbent : objective, 10)],
    ["Pivots", iteration.toLocaleString("en")],
  ];
  if (isSearch) {
    figures.push(["Bound", formatNumber(bound, 10)]);
    figures.push(["Nodes", nodes.toLocaleString("en")]);
  } else if (method) {
    figures.push(["Method", METHOD_NAMES[method]]);
    if (phase) figures.push(["Phase", String(phase)]);
    if (interiorIteration) figures.push(["Iteration", String(interiorIteration)]);
  }
  if (result?.status === "infeasible" && result.infeasibility) {
    figures.push(["Misses by at least", formatNumber(result.infeasibility)]);
  }
  if (result) figures.push(["Time", `${Math.ceil(result.timeMs).toLocaleString("en")} ms`]);
  return figures;
}

function describeWork(mode: Mode, state: RunState | undefined): string {
  if (mode === "ready") return "Press Run to solve, or Step for one pivot at a time.";
  if (mode === "ended") return "";
  const pivot = state?.trace.lastPivot;
  if (mode !== "paused" || !pivot) return "Nothing is proved until the solve ends.";
  const { entering, leaving, degenerate } = pivot;
  const change = `${formatReference(entering)} entered the basis and ${formatReference(leaving)} left`;
  return `In the last pivot, ${change}${degenerate ? ", with no progress" : ""}.`;
}

function describeResult(result: Result, verification: Verification | undefined): string {
  if (result.status === "stopped") {
    const length = "cycle" in result ? result.cycle?.length : undefined;
    const cycle = length ? ` The cycle has ${formatCount(length, "pivot")}.` : "";
    return `${STOPS[result.reason]}${cycle} Nothing is proved.`;
  }
  if (result.status === "imprecise") return describeFailure(result);
  if (result.status === "infeasible" && !result.farkas && !result.crossedBound) {
    return "The search found no solution in whole numbers. That leaves no proof to check.";
  }
  if (!verification) return "The proof has not been checked on this page yet.";
  if (!verification.valid) return describeFailure(verification);
  if (result.status !== "optimal" || result.nodes === undefined)
    return `✓ Proof checked: ${PROOFS[result.status]}.`;
  const claim =
    result.gap > 0 ? `within a gap of ${formatNumber(100 * result.gap, 3)}%` : "optimal";
  return `✓ Checked: the point is feasible and whole. That it is ${claim} rests on the search.`;
}

function describeFailure({ violations }: Pick<Verification, "violations">): string {
  const faults = violations.slice(0, 3).map(({ message }) => message);
  return `✗ Not proved. ${faults.join("; ")}`;
}
