/** What is worked out about a presolved model before its relaxation is solved. */
import type { Resumable } from "../run/resumable";
import { conditionsWithin, type Conditions } from "./conditions";
import { CliqueTable } from "./domain/clique-table";
import { GateBounds } from "./domain/gate-bounds";
import { Probing, type Implications } from "./domain/probing";
import { Reasoner } from "./domain/reasoner";
import { indexModel, type IndexedModel } from "./integer-model";
import { Automorphisms } from "./presolve/automorphisms";
import { findWholeColumns } from "./presolve/implied-integers";
import type { Presolved } from "./presolve/presolved";
import { orderColumns, toComparison } from "./presolve/symmetry";
import type { Scoreboard } from "./scoreboard";

/** The work that probing starts with: a multiple of the matrix, up to a limit. */
const PROBING_SWEEPS = 100;
const MOST_PROBING_WORK = 3e6;
/** Presolve runs again if probing has fixed or replaced this share of the integer columns. */
const RESTART_SHARE = 0.03;

export interface Root {
  model: IndexedModel;
  conditions: Conditions;
  reasoner: Reasoner;
  implications: Implications;
  equivalences: [number, number][];
  needsRestart: boolean;
}

/** Undefined if the model has no solution below the cutoff. */
export function* prepareRoot(
  presolved: Presolved,
  scoreboard: Scoreboard,
  mayRestart: boolean,
): Resumable<Root | "stopped" | undefined> {
  const { monitor, settings } = scoreboard;
  if (yield* monitor.pause()) return "stopped";
  const within = conditionsWithin(scoreboard.conditions, presolved);
  if (!within) return undefined;
  const { conditions } = within;
  const model = indexModel(within.model);
  monitor.work += 30 * (model.matrix.index.length + model.cost.length);
  const isWhole = scoreboard.uses("impliedIntegers") ? findWholeColumns(model) : model.integer;
  const withWhole = { ...model, integer: isWhole };
  const { columns, offsetSize } = presolved;
  settings.audit?.solution?.checkModel("implied integers", withWhole, columns, offsetSize);
  scoreboard.learnLattice(withWhole);
  if (yield* monitor.pause()) return "stopped";
  const reasoner = new Reasoner(model, isWhole, scoreboard);
  const { domain } = reasoner;
  if (conditions.gates.length > 0)
    domain.propagators.push(new GateBounds(domain, conditions.gates));
  if (!reasoner.propagate()) return undefined;
  if (yield* monitor.pause()) return "stopped";

  const implications = { cliques: new CliqueTable(model), bounds: [] };
  const probing = new Probing(domain, implications);
  if (scoreboard.uses("probing"))
    yield* probing.run(model.integerColumns, probingAllowance(model, scoreboard), monitor);
  const { equivalences } = probing;
  const removed = countFixed(model, reasoner) + equivalences.length;
  const needsRestart = mayRestart && removed > RESTART_SHARE * model.integerColumns.length;
  const root = { model, conditions, reasoner, implications, equivalences, needsRestart };
  if (yield* monitor.pause()) return "stopped";
  if (!needsRestart && scoreboard.uses("symmetry")) yield* breakSymmetry(root, scoreboard);
  if (yield* monitor.pause()) return "stopped";
  return reasoner.propagate() ? root : undefined;
}

/** The integer columns that the root has fixed and the model has not. */
export function countFixed(model: IndexedModel, { domain: { rootLeast } }: Reasoner): number {
  let count = 0;
  for (const column of model.integerColumns) {
    if (model.columnLower[column] === model.columnUpper[column]) continue;
    if (rootLeast[2 * column] === -rootLeast[2 * column + 1]) count++;
  }
  return count;
}

function* breakSymmetry(
  { model, reasoner, implications }: Root,
  scoreboard: Scoreboard,
): Resumable<void> {
  const { monitor, settings } = scoreboard;
  const permutations = yield* new Automorphisms(model, monitor).find();
  if (permutations.length === 0 || (yield* monitor.pause())) return;
  const order = orderColumns(model, permutations, implications.cliques);
  settings.audit?.solution?.moveToGreatestTwin(permutations, order);
  const comparisons = permutations.map((each) => toComparison(model, each, order));
  reasoner.setRows("symmetry", comparisons);
  // In this order, probing finds that the first thing takes the first place, the second one of the first two, and so on.
  if (reasoner.propagate())
    yield* new Probing(reasoner.domain).run(order, probingAllowance(model, scoreboard), monitor);
}

function probingAllowance({ matrix }: IndexedModel, { isInner }: Scoreboard): number {
  return Math.min(PROBING_SWEEPS * matrix.index.length, MOST_PROBING_WORK) / (isInner ? 5 : 1);
}
