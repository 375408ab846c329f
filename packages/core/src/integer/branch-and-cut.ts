/** Presolve, prepare the root, cut, search; and from the top again once enough columns are fixed. */
import type { Workspace } from "../kernels/workspace";
import { withoutFarBounds } from "../linear/far-bounds";
import type { Inequality } from "../model/editing/rows";
import { referTo } from "../model/reference";
import type { Naming } from "../run/algorithm";
import { withWorkspace } from "../run/lease";
import type { Settings } from "../run/options";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { chooseScaling } from "../scaling/scaling";
import { engineChoice } from "../simplex/engine";
import { NONE } from "../sparse/none";
import { Schedule } from "./heuristics/schedule";
import type { IntegerModel } from "./integer-model";
import { narrowToRoot } from "./presolve/narrowing";
import { IntegerPresolver } from "./presolve/presolve-integers";
import { unreduced, type Presolved } from "./presolve/presolved";
import { Relaxation } from "./relaxation";
import { prepareRoot, type Root } from "./root";
import type { Scoreboard } from "./scoreboard";
import { SearchContext } from "./search-context";
import { BranchHistory } from "./tree/branch-history";
import { TreeSearch } from "./tree/tree-search";

const MOST_RESTARTS = 8;
/** A cut that has been tight within so many nodes becomes a row of the model at a restart. */
const RECENT_NODES = 5;

/** "finished" leaves the answer in the scoreboard. "noRoot" means that the root is unbounded or would not solve. */
export type SearchEnd = "finished" | "noRoot" | StopReason;

export function* branchAndCut(scoreboard: Scoreboard): Resumable<SearchEnd> {
  const { model, settings } = scoreboard;
  const search = (given: IntegerModel, presolve: Settings["presolve"]) =>
    withWorkspace(given, (workspace) => reduceAndSearch(workspace, scoreboard, given, presolve));
  const near = withoutFarBounds(model);
  let end = yield* search(near, settings.presolve);
  if (scoreboard.isInner) return end;

  // What rounding errors or a missing far bound have left undecided may yield to a plainer search.
  const plainer = [
    ...(settings.presolve === false ? [] : [near]),
    ...(near === model ? [] : [model]),
  ];
  for (const given of plainer) {
    if (scoreboard.isSettled() || (end !== "finished" && end !== "noRoot")) break;
    if (end === "finished") settings.audit?.onRecovery?.("by a plainer search");
    scoreboard.startAfresh();
    end = yield* search(given, false);
  }
  return end;
}

function* reduceAndSearch(
  workspace: Workspace,
  scoreboard: Scoreboard,
  model: IntegerModel,
  wanted: Settings["presolve"],
): Resumable<SearchEnd> {
  const presolver = new IntegerPresolver(workspace, scoreboard, wanted);
  scoreboard.settings.audit?.solution?.checkModel("leaving out far bounds", model);
  const history = new BranchHistory(model.cost.length);
  for (let start = unreduced(model, model !== scoreboard.model), restarts = 0; ; restarts++) {
    const mayRestart = wanted !== false && restarts < MOST_RESTARTS && scoreboard.uses("restarts");
    const presolved = yield* presolver.run(start);
    const root = presolved && (yield* prepareRoot(presolved, scoreboard, mayRestart));
    if (root === "stopped") return whyStopped(scoreboard);
    if (!presolved || !root) return closeSearch(scoreboard);
    const end = root.needsRestart
      ? []
      : yield* search(presolved, root, scoreboard, history, mayRestart);
    if (typeof end === "string") return end;
    const change = narrowToRoot(presolved.model, root.reasoner.domain, root.equivalences, end);
    start = presolver.apply("a restart", presolved, change);
  }
}

/** To ask for a restart, it returns the cuts to keep. */
function* search(
  presolved: Presolved,
  { model, conditions, reasoner, implications }: Root,
  scoreboard: Scoreboard,
  history: BranchHistory,
  mayRestart: boolean,
): Resumable<SearchEnd | Inequality[]> {
  const { settings, monitor } = scoreboard;
  const scaling = chooseScaling(model);
  if (yield* monitor.pause()) return whyStopped(scoreboard);
  const relaxation = new Relaxation(
    model,
    scoreboard,
    namingOf(presolved, scoreboard.model),
    scaling,
    conditions.gates,
  );
  try {
    const context = new SearchContext(
      model,
      presolved,
      reasoner,
      implications,
      relaxation,
      scoreboard,
      conditions,
    );
    const heuristics = new Schedule(context, branchAndCut);
    if (monitor.wantsPause()) yield;
    if (!scoreboard.stopReason()) yield* heuristics.run("start");
    if (scoreboard.isHeld()) yield;
    const reason = scoreboard.stopReason();
    if (reason) return reason;
    scoreboard.nodes++;
    relaxation.follow(reasoner.domain);
    const { work } = monitor;
    const status = context.audited(yield* relaxation.solve(engineChoice(settings), "far"));
    context.rootWork = monitor.work - work;
    if (status === "stopped") return whyStopped(scoreboard);
    if (status === "failed") return "noRoot";
    // A constant that presolve has moved into the objective must not drown the values that are compared.
    const rounding = Number.EPSILON * presolved.offsetSize;
    if (relaxation.value < Infinity && rounding > scoreboard.noiseAt(relaxation.value))
      return "noRoot";
    if (status === "pruned") return closeSearch(scoreboard);
    if (yield* monitor.pause()) return whyStopped(scoreboard);
    const end = yield* new TreeSearch(context, heuristics, history, mayRestart).run();
    return end === "restart" ? relaxation.cuts.filter(({ age }) => age < RECENT_NODES) : end;
  } finally {
    relaxation.engine.release();
  }
}

/** A cut, or a row that presolve has added, gets a number past the user's last. */
function namingOf({ rows, columns }: Presolved, model: IntegerModel): Naming {
  return (kind, index) => {
    if (kind === "column") return referTo(model, kind, columns[index]);
    const isUsers = index < rows.length && rows[index] !== NONE;
    return referTo(model, kind, isUsers ? rows[index] : model.rowLower.length + index);
  };
}

function closeSearch(scoreboard: Scoreboard): SearchEnd {
  scoreboard.raiseBound(Infinity);
  return "finished";
}

function whyStopped(scoreboard: Scoreboard): SearchEnd {
  return scoreboard.stopReason() ?? "interrupted";
}
