/** From a valid model with integer variables to its result. */
import { concludeLinear } from "../linear/solve-linear";
import { OptionError } from "../model/errors";
import { activitiesAt, objectiveAt } from "../model/evaluation";
import { concludeFromCrossedBound, refuseIntegers } from "../model/preconditions";
import { senseSign, type Model } from "../model/problem";
import type { IntegerResult, IntegerSolution } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import { addNamedTables } from "../run/named-tables";
import { usesTextbook, type Settings } from "../run/options";
import type { Statistics } from "../run/result";
import type { Resumable } from "../run/resumable";
import { branchAndCut, type SearchEnd } from "./branch-and-cut";
import type { IntegerModel } from "./integer-model";
import { roundBounds } from "./presolve/tightening";
import { Scoreboard } from "./scoreboard";
import { SmallSearch, suitsSmallSearch } from "./tree/small-search";

/** A result without its statistics. */
type Finding<Each = IntegerResult<Model>> = Each extends unknown
  ? Omit<Each, keyof Statistics>
  : never;

export function* solveIntegerModel(
  model: IntegerModel,
  settings: Settings,
  monitor: Monitor,
): Resumable<IntegerResult> {
  if (usesTextbook(settings)) {
    refuseIntegers(model, `Method "${settings.method}"`);
  }
  if (settings.basis) {
    throw new OptionError(
      `Option "basis" is for linear programs, and the model has integer variables.`,
    );
  }
  const finding = yield* decide(model, settings, monitor);
  const result: IntegerResult<Model> = Object.assign(finding, {
    iterations: monitor.iterations,
    method: settings.method === "primal" ? "primal" : "dual",
    timeMs: 0,
  } as const);
  addNamedTables(model, result);
  result.timeMs = monitor.elapsedMs();
  return result;
}

function* decide(model: IntegerModel, settings: Settings, monitor: Monitor): Resumable<Finding> {
  const noSolution = { bound: senseSign(model) * Infinity, gap: Infinity, nodes: 0 };
  const crossed = concludeFromCrossedBound(model);
  if (crossed) return { ...crossed, ...noSolution };
  const rounded = roundBounds(model);
  if (!rounded) return { status: "infeasible", infeasibility: 0, ...noSolution };

  settings.audit?.solution?.checkModel("rounding the bounds", rounded);
  const scoreboard = new Scoreboard(rounded, settings, monitor);
  const end = yield* search(scoreboard);
  if (end !== "noRoot" && (scoreboard.incumbent || end !== "finished"))
    return describe(scoreboard, end);

  // The relaxation can say more: it may hold a proof of infeasibility, or a ray.
  const { result: relaxed } = yield* concludeLinear(
    model,
    { ...settings, audit: undefined },
    monitor,
  );
  if (relaxed.status === "infeasible") {
    const { status, farkas, infeasibility } = relaxed;
    return { status, farkas, infeasibility, ...noSolution, nodes: scoreboard.nodes };
  }
  if (end === "noRoot" && relaxed.status === "unbounded")
    return yield* followRay(scoreboard, relaxed.ray);
  return describe(
    scoreboard,
    end === "noRoot" && relaxed.status === "stopped" ? relaxed.reason : end,
  );
}

function* search(scoreboard: Scoreboard): Resumable<SearchEnd> {
  const { model, settings } = scoreboard;
  if (settings.method === "auto" && !settings.presolve && suitsSmallSearch(model)) {
    if (yield* new SmallSearch(scoreboard).run()) scoreboard.raiseBound(Infinity);
    if (scoreboard.isSettled()) return "finished";
  }
  return scoreboard.stopReason() ?? (yield* branchAndCut(scoreboard));
}

/** With rational data, a model whose relaxation is unbounded is so itself if it has any solution (Meyer 1974). */
function* followRay(
  { model, settings, monitor, nodes }: Scoreboard,
  ray: Float64Array,
): Resumable<Finding> {
  const cost = new Float64Array(model.cost.length);
  const anyPoint = new Scoreboard(
    { ...model, cost },
    { ...settings, audit: undefined },
    monitor,
    "silent",
  );
  anyPoint.nodes = nodes;
  const end = yield* search(anyPoint);
  const unlimited = { bound: -senseSign(model) * Infinity, gap: Infinity, nodes: anyPoint.nodes };
  if (anyPoint.incumbent) {
    return { status: "unbounded", ray, x: anyPoint.incumbent, ...unlimited };
  }
  const finding = describe(anyPoint, end);
  return finding.status === "infeasible" ? finding : { ...finding, ...unlimited };
}

function describe(scoreboard: Scoreboard, end: SearchEnd): Finding {
  const { model, incumbent } = scoreboard;
  const solution = incumbent && solutionAt(model, incumbent);
  const statistics = scoreboard.statistics();
  if (scoreboard.isSettled()) {
    return solution
      ? { status: "optimal", ...solution, ...statistics }
      : { status: "infeasible", infeasibility: 0, ...statistics };
  }
  if (end !== "finished" && end !== "noRoot") {
    return { status: "stopped", reason: end, ...solution, ...statistics };
  }
  const message = "rounding errors left part of the search undecided";
  const violations = [{ check: "gap" as const, message, amount: statistics.gap }];
  return { status: "imprecise", violations, ...solution, ...statistics };
}

function solutionAt(model: Model, x: Float64Array): IntegerSolution<Model> {
  return { objective: objectiveAt(model, x), x, activities: activitiesAt(model, x) };
}
