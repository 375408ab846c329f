import type { Result, StopReason, Verification } from "pivotwise";
import type { VNode } from "preact";
import { METHOD_NAMES } from "../run/settings";
import type { Mode, Run } from "../run/use-run";
import type { RunState } from "../run/watch-solve";
import { formatCount, formatGap, formatNumber, formatReference } from "./format";
import { largest, withoutDrift } from "./noise";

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
  interrupted: "You cancelled the search.",
};

interface Props {
  run: Run;
  isSearch: boolean;
  /** That of the result, without its rounding noise. */
  objective: number | undefined;
}

/** The headline, the figures so far, and what has been proved. */
export function Status({ run, isSearch, objective }: Props): VNode {
  const { mode, state } = run;
  const result = state?.progress?.result;
  const headline = describeHeadline(run);
  return (
    <section class="card status" aria-label="Status">
      <div class="figures">
        <div role="status" class={`headline ${headline}`}>
          {headline}
        </div>
        <dl>
          {listFigures(state, isSearch, objective).map(([term, figure]) => (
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

export function describeHeadline({ mode, state }: Run): string {
  const result = state?.progress?.result;
  if (result?.status === "stopped" && result.reason === "interrupted") return "cancelled";
  return result?.status ?? (state?.error === undefined ? mode : "error");
}

function listFigures(
  state: RunState | undefined,
  isSearch: boolean,
  finalObjective: number | undefined,
): [string, string][] {
  const {
    iteration = 0,
    objective,
    method,
    phase,
    interiorIteration,
    result,
  } = state?.progress ?? {};
  const { incumbent, bound, gap, nodes = 0 } = state?.progress ?? {};
  const size = state?.model ? largest(state.model.cost) : 0;
  const tidy = (value: number | undefined) => value && withoutDrift(value, size);
  const figures: [string, string][] = [
    ["Objective", formatNumber(finalObjective ?? tidy(isSearch ? incumbent : objective), 10)],
  ];
  if (isSearch) {
    // A bound that meets the objective is shown as the objective is.
    const shownBound = gap === 0 ? (finalObjective ?? tidy(bound)) : tidy(bound);
    figures.push(["Bound", formatNumber(shownBound, 10)], ["Gap", formatGap(gap)]);
    figures.push(["Nodes", nodes.toLocaleString("en")]);
  }
  figures.push(["Pivots", iteration.toLocaleString("en")]);
  if (!isSearch && method) {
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
  if (mode === "choosing") return "It is your turn: pick the next pivot in the tableau below.";
  const pivot = state?.trace.lastPivot;
  if (mode !== "paused" || !pivot) return "Nothing is proved until the solve ends.";
  const { entering, leaving, degenerate } = pivot;
  const change = `${formatReference(entering)} entered the basis and ${formatReference(leaving)} left`;
  return `In the last pivot, ${change}${degenerate ? ", with no progress" : ""}.`;
}

function describeResult(result: Result, verification: Verification | undefined): string {
  if (result.status === "stopped" && result.nodes !== undefined) {
    const kept = result.x
      ? "The best solution so far is below. It is feasible, and none is better than the bound."
      : "No solution had been found.";
    return `${STOPS[result.reason]} ${kept}`;
  }
  if (result.status === "stopped") {
    const length = "cycle" in result ? result.cycle?.length : undefined;
    const cycle = length ? ` The cycle has ${formatCount(length, "pivot")}.` : "";
    return `${STOPS[result.reason]}${cycle} Nothing is proved.`;
  }
  if (result.status === "imprecise") return describeFailure(result);
  if (result.status === "infeasible" && !result.farkas && !result.crossedBound) {
    return "The search found that there is no solution. That leaves no proof to check.";
  }
  if (!verification) return "The proof has not been checked on this page yet.";
  if (!verification.valid) return describeFailure(verification);
  if (result.status !== "optimal" || result.nodes === undefined)
    return `✓ Proof checked: ${PROOFS[result.status]}.`;
  const gap = formatGap(result.gap);
  const claim = gap === "0%" ? "optimal" : `within a gap of ${gap}`;
  return `✓ Checked: the point is feasible and whole. That it is ${claim} rests on the search.`;
}

function describeFailure({ violations }: Pick<Verification, "violations">): string {
  const faults = violations.slice(0, 3).map(({ message }) => message);
  return `✗ Not proved. ${faults.join("; ")}`;
}
