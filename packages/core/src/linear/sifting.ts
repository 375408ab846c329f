/**
 * Sifting (Bixby and others 1992), for a model with far more columns than rows, where a pivot is mostly spent on
 * columns that never matter. The engine solves for a few of them while the rest stay on a bound. One pass then prices
 * all, by its duals or by its proof of infeasibility, and the best join in. If none would gain, the answer stands.
 */
import { withColumns } from "../model/editing/columns";
import { senseSign, type Model } from "../model/problem";
import type { Task } from "../run/algorithm";
import { leaseWorkspace } from "../run/lease";
import type { BasicOutcome, Outcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { Engine } from "../simplex/engine";
import { mostCrossing, Sieve } from "./sieve";

/** Sifting can take several times the pivots, which pays from this many columns a row on. */
const LEAST_COLUMNS_A_ROW = 60;
const LEAST_COLUMNS = 5000;
const MOST_ROUNDS = 60;

export function isWide(model: Model): boolean {
  const { cost, columnLower, columnUpper, rowLower } = model;
  if (cost.length < Math.max(LEAST_COLUMNS, LEAST_COLUMNS_A_ROW * rowLower.length)) return false;
  const sign = senseSign(model);
  let crossing = 0;
  for (let column = 0; column < cost.length; column++)
    crossing += +(sign * cost[column] < 0 && columnUpper[column] - columnLower[column] < Infinity);
  return crossing <= mostCrossing(model);
}

/** Sifting as an `Algorithm`. Where it does not suit the model it ends without a basis. */
export function* solveBySifting(task: Task): Resumable<Outcome> {
  // A small model that is only made to look wide would otherwise fit into the first round.
  const sieve = new Sieve(task.model, task.settings.audit?.shape && 1);
  const { model, monitor } = task;
  let last = yield* solvePart(task, sieve, undefined);
  const { method } = last;
  for (let round = 0; last.status === "optimal" || last.status === "infeasible"; round++) {
    if (!sieve.sift(last)) break;
    if (sieve.haveManyCrossed()) return { status: "handedOver", method, x: last.x };
    if (round === MOST_ROUNDS) return { ...last, status: "handedOver", method };
    if (monitor.hasWorked(model.matrix.index.length) && monitor.wantsPause()) yield;
    last = yield* solvePart(task, sieve, last);
  }
  return { ...last, method };
}

/** Solves for the working columns, and gives the outcome for the whole model. */
function* solvePart(
  task: Task,
  sieve: Sieve,
  last: BasicOutcome | undefined,
): Resumable<BasicOutcome> {
  const { settings, monitor, naming } = task;
  const { working, status } = sieve;
  const x = sieve.restingPoint();
  const basis = last && {
    columns: Uint8Array.from(working, (column) => status[column]),
    rows: last.basis.rows,
  };
  const engine = new Engine({
    model: withColumns(task.model, working, x),
    settings: { ...settings, basis },
    monitor,
    naming: (kind, index) => naming(kind, kind === "row" ? index : working[index]),
    lease: leaseWorkspace,
  });
  try {
    const outcome = yield* engine.solve("auto", last?.status !== "optimal");
    const spread = <Vector extends Float64Array | Uint8Array>(part: Vector, whole: Vector) => {
      working.forEach((column, place) => (whole[column] = part[place]));
      return whole;
    };
    return {
      ...outcome,
      ...(outcome.status === "unbounded" && {
        ray: spread(outcome.ray, new Float64Array(x.length)),
      }),
      x: spread(outcome.x, x),
      y: outcome.y ?? engine.duals(),
      basis: { columns: spread(outcome.basis.columns, status), rows: outcome.basis.rows },
    };
  } finally {
    engine.release();
  }
}
