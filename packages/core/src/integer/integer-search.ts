/** From a valid model that needs a search to its result, for one objective. */
import { concludeLinear } from "../linear/solve-linear";
import { OptionError } from "../model/errors";
import { activitiesAt, objectiveAt } from "../model/evaluation";
import { concludeFromCrossedBound, findCrossedBound, refuseIntegers } from "../model/preconditions";
import { hasSpecials, senseSign, type Model } from "../model/problem";
import type { IntegerResult, IntegerSolution, StartReport } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import { addNamedTables } from "../run/named-tables";
import { usesTextbook, type Settings } from "../run/options";
import type { Statistics, StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { branchAndCut, type SearchEnd } from "./branch-and-cut";
import { UsersLazyRows } from "./lazy-rows";
import { searchPastRays } from "./past-rays";
import { extend } from "./presolve/extension";
import { addGateRows } from "./presolve/gate-rows";
import { roundBounds } from "./presolve/tightening";
import { Scoreboard } from "./scoreboard";
import { useStart } from "./start";
import { SmallSearch, suitsSmallSearch } from "./tree/small-search";

/** A result without its statistics. */
type Finding<Each = IntegerResult<Model>> = Each extends unknown
  ? Omit<Each, keyof Statistics>
  : never;

export class IntegerSearch {
  private scoreboard: Scoreboard | undefined = undefined;
  private start: StartReport | undefined = undefined;

  /** A "silent" search sends no incumbents and bounds. */
  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
    private readonly monitor: Monitor,
    private readonly role: "main" | "silent" = "main",
  ) {}

  *run(): Resumable<IntegerResult<Model>> {
    const { model, settings } = this;
    if (usesTextbook(settings) || settings.method === "network")
      refuseIntegers(model, `Method "${settings.method}"`);
    if (settings.basis) {
      throw new OptionError(
        `Option "basis" is for linear programs, and the model has integer variables. Give a solution as "initial".`,
      );
    }
    return this.measure(yield* this.decide());
  }

  /** The result if a search that is paused were to end here. */
  stopped(reason: StopReason): IntegerResult<Model> {
    const { scoreboard, model } = this;
    const unknown = { bound: -senseSign(model) * Infinity, gap: Infinity, nodes: 0 };
    return this.measure(
      scoreboard ? this.describe(scoreboard, reason) : { status: "stopped", reason, ...unknown },
    );
  }

  private *decide(): Resumable<Finding> {
    const { model, settings, monitor } = this;
    const noSolution = { bound: senseSign(model) * Infinity, gap: Infinity, nodes: 0 };
    // With special constraints a bound need not hold, so only the search can show that there is no solution.
    const mayProve = !hasSpecials(model);
    const crossed = mayProve && concludeFromCrossedBound(model);
    if (crossed) return { ...crossed, ...noSolution };
    const extension = extend(model);
    const rounded =
      (mayProve || !findCrossedBound(extension.model)) && roundBounds(extension.model);
    if (!rounded) return { status: "infeasible", infeasibility: 0, ...noSolution };

    settings.audit?.solution?.checkModel("rounding the bounds", rounded);
    const { model: whole, gates } = yield* addGateRows(rounded, extension.gates, monitor);
    const { lazyConstraints, feasibilityTolerance, initial } = settings;
    const lazy =
      lazyConstraints &&
      new UsersLazyRows(lazyConstraints.model, lazyConstraints.ask, feasibilityTolerance, monitor);
    const scoreboard = new Scoreboard(
      whole,
      settings,
      monitor,
      this.role,
      { gates, lazy },
      model.cost.length,
    );
    this.scoreboard = scoreboard;
    if (initial) this.start = yield* useStart(model, extension, scoreboard, initial);
    const end = yield* search(scoreboard);
    const { nodes, incumbent } = scoreboard;
    if (end !== "noRoot" && (incumbent || end !== "finished" || !mayProve))
      return this.describe(scoreboard, end);

    // The relaxation can say more: it may hold a proof of infeasibility, or a ray.
    const relaxation = mayProve ? model : whole;
    const { result: relaxed } = yield* concludeLinear(
      relaxation,
      { ...settings, audit: undefined },
      monitor,
    );
    if (relaxed.status === "infeasible" && !incumbent) {
      const { status, farkas, infeasibility } = relaxed;
      return {
        status,
        ...(mayProve ? { farkas, infeasibility } : { infeasibility: 0 }),
        ...noSolution,
        nodes,
      };
    }
    if (end !== "noRoot") return this.describe(scoreboard, end);
    if (relaxed.status === "stopped") return this.describe(scoreboard, relaxed.reason);
    const last = relaxed.status === "unbounded" ? yield* searchPastRays(scoreboard) : end;
    if (typeof last === "string") return this.describe(scoreboard, last);
    const [x, ray] = [last.x, last.ray].map((vector) => vector.slice(0, model.cost.length));
    return {
      status: "unbounded",
      x,
      ray,
      bound: -senseSign(model) * Infinity,
      gap: Infinity,
      nodes: scoreboard.nodes,
    };
  }

  private describe(scoreboard: Scoreboard, end: SearchEnd): Finding {
    const { model } = this;
    const { incumbent, conditions, provedBound } = scoreboard;
    const solution = incumbent && solutionAt(model, incumbent.slice(0, model.cost.length));
    const statistics = scoreboard.statistics();
    if (scoreboard.isSettled()) {
      return solution
        ? { status: "optimal", ...solution, ...statistics }
        : { status: "infeasible", infeasibility: 0, ...statistics };
    }
    if (end !== "finished" && end !== "noRoot") {
      return { status: "stopped", reason: end, ...solution, ...statistics };
    }
    const message =
      conditions.lazy && provedBound === -Infinity
        ? "the model is unbounded but for lazy constraints, and none was given that bounds it"
        : "rounding errors left part of the search undecided";
    const violations = [{ check: "gap" as const, message, amount: statistics.gap }];
    return { status: "imprecise", violations, ...solution, ...statistics };
  }

  private measure(finding: Finding): IntegerResult<Model> {
    const { settings, monitor, start } = this;
    const result: IntegerResult<Model> = Object.assign(finding, {
      iterations: monitor.iterations,
      method:
        settings.method === "primal" || settings.method === "interior" ? settings.method : "dual",
      timeMs: 0,
    } as const);
    if (settings.initial?.isAsked) result.initial = start ?? { status: "unused", violations: [] };
    addNamedTables(this.model, result);
    result.timeMs = monitor.elapsedMs();
    return result;
  }
}

function* search(scoreboard: Scoreboard): Resumable<SearchEnd> {
  const { model, settings, hidesRows } = scoreboard;
  if (settings.method === "auto" && !settings.presolve && !hidesRows && suitsSmallSearch(model)) {
    if (yield* new SmallSearch(scoreboard).run()) scoreboard.raiseBound(Infinity);
    if (scoreboard.isSettled()) return "finished";
  }
  return scoreboard.stopReason() ?? (yield* branchAndCut(scoreboard));
}

export function solutionAt(model: Model, x: Float64Array): IntegerSolution<Model> {
  return { objective: objectiveAt(model, x), x, activities: activitiesAt(model, x) };
}
