/** Tighten, presolve, solve the root, cut, search. */
import type { Workspace } from "../kernels/workspace";
import { rulesOf } from "../linear/choose";
import { withoutFarBounds } from "../linear/far-bounds";
import { referTo } from "../model/reference";
import { restorePoint } from "../presolve/postsolve";
import { presolve } from "../presolve/presolve";
import { extractReducedModel } from "../presolve/reduced-model";
import type { Naming } from "../run/algorithm";
import { withWorkspace } from "../run/lease";
import type { Settings } from "../run/options";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { engineChoice } from "../simplex/engine";
import { addRootCuts } from "./cuts/cut-rounds";
import { NeighbourhoodSearch } from "./heuristics/neighbourhood";
import { indexModel, type IntegerModel } from "./integer-model";
import { tighten } from "./presolve/tightening";
import { Relaxation } from "./relaxation";
import type { Scoreboard } from "./scoreboard";
import { SearchContext } from "./search-context";
import { TreeSearch } from "./tree/tree-search";

const CUT_ROUNDS = 40;
const INNER_CUT_ROUNDS = 4;

/** "finished" leaves the answer in the scoreboard. "noRoot" means that the root is unbounded or would not solve. */
export type SearchEnd = "finished" | "noRoot" | StopReason;

export function* branchAndCut(scoreboard: Scoreboard, isInner = false): Resumable<SearchEnd> {
  const { model, settings } = scoreboard;
  const search = (given: IntegerModel, presolve: Settings["presolve"]) =>
    withWorkspace(given, (workspace) =>
      reduceAndSearch(workspace, scoreboard, given, presolve, isInner),
    );
  const near = withoutFarBounds(model);
  let end = yield* search(near, settings.presolve);
  if (isInner) return end;

  // What rounding errors or a missing far bound have left undecided may yield to a plainer search.
  const plainer = [
    ...(settings.presolve === false ? [] : [near]),
    ...(near === model ? [] : [model]),
  ];
  for (const given of plainer) {
    if (scoreboard.isSettled() || (end !== "finished" && end !== "noRoot")) break;
    if (end === "finished") settings.audit?.onRecovery?.("by a plainer search");
    scoreboard.restart();
    end = yield* search(given, false);
  }
  return end;
}

function* reduceAndSearch(
  workspace: Workspace,
  scoreboard: Scoreboard,
  model: IntegerModel,
  wanted: Settings["presolve"],
  isInner: boolean,
): Resumable<SearchEnd> {
  const { settings, monitor } = scoreboard;
  const solution = settings.audit?.solution;
  const usesPresolve = wanted !== false;
  const tight = usesPresolve ? tighten(model) : model;
  if (!tight) return closeSearch(scoreboard);
  solution?.checkModel("tightening", tight);
  if (yield* monitor.pause()) return whyStopped(scoreboard);
  const rules = rulesOf(wanted) ?? [];
  let reduction = yield* presolve(workspace, tight, rules, monitor, model.integer, solution);
  if (yield* monitor.pause()) return whyStopped(scoreboard);
  let reduced = extractReducedModel(reduction);
  if (yield* monitor.pause()) return whyStopped(scoreboard);
  const isSound = !reduction.contradiction && !reduction.isDoubtful;
  let root = isSound && usesPresolve ? tighten(reduced.model as IntegerModel) : undefined;
  if (!root) {
    // Presolve knows no feasibility tolerance, so it may not have the last word. The search decides.
    if (usesPresolve) {
      reduction = yield* presolve(workspace, tight, [], monitor, model.integer);
      reduced = extractReducedModel(reduction);
    }
    root = reduced.model as IntegerModel;
  }
  solution?.checkModel("tightening after presolve", root, reduced.columns, reduction.offsetSize);
  if (yield* monitor.pause()) return whyStopped(scoreboard);
  scoreboard.learnLattice(root);

  const naming: Naming = (kind, index) => {
    if (kind === "column") return referTo(model, kind, reduced.columns[index]);
    const cut = index - reduced.rows.length;
    return referTo(model, kind, cut < 0 ? reduced.rows[index] : model.rowLower.length + cut);
  };
  const relaxation = new Relaxation(root, scoreboard, naming);
  if (monitor.wantsPause()) yield;
  const context = new SearchContext(
    indexModel(root),
    relaxation,
    scoreboard,
    (x) => restorePoint(reduction, reduced, x),
    reduction.undos.length > 0 || model !== scoreboard.model,
  );
  try {
    if (monitor.wantsPause()) yield;
    const reason = scoreboard.stopReason();
    if (reason) return reason;
    scoreboard.nodes++;
    const status = context.audited(yield* relaxation.solve(engineChoice(settings), "far"));
    if (status === "stopped") return whyStopped(scoreboard);
    if (status === "failed") return "noRoot";
    // A constant that presolve has moved into the objective must not drown the values that are compared.
    const rounding = Number.EPSILON * reduction.offsetSize;
    if (relaxation.value < Infinity && rounding > scoreboard.noiseAt(relaxation.value))
      return "noRoot";
    if (status === "pruned") return closeSearch(scoreboard);
    yield* addRootCuts(context, isInner ? INNER_CUT_ROUNDS : CUT_ROUNDS);
    const neighbourhood = isInner
      ? undefined
      : new NeighbourhoodSearch(context, (inner) => branchAndCut(inner, true));
    return (yield* new TreeSearch(context, neighbourhood).run()) ?? "finished";
  } finally {
    relaxation.engine.release();
  }
}

function closeSearch(scoreboard: Scoreboard): SearchEnd {
  scoreboard.raiseBound(Infinity);
  return "finished";
}

function whyStopped(scoreboard: Scoreboard): SearchEnd {
  return scoreboard.monitor.stopReason() ?? "interrupted";
}
