/** What must hold of the pivots on the way to an answer. */
import {
  solve,
  type Method,
  type PivotRule,
  type Snapshot,
  type SolveEvent,
} from "@pivotwise/core";
import { solveExact, startSolveExact } from "@pivotwise/core/exact";
import { isDeepStrictEqual } from "node:util";
import { ensure } from "../checks/ensure";
import { AUDIT } from "../internals";
import { DENSE_METHODS, ENGINE_METHODS, ensureSameResult, type Trial } from "../trial";

/** Far more than a small model needs. It ends a cycle that the solver does not notice. */
const MOST_PIVOTS = 2000;

export function events(
  trial: Trial,
  method: Method | "auto" = trial.dice.pick(ENGINE_METHODS),
): void {
  const options = { method };
  const { result, events } = trial.watch(options);
  ensureSameResult(result, trial.solve(options), `watching changes method ${options.method}`);
  const pivots = events.filter((event) => event.type === "pivot");
  ensure(
    pivots.length === result.iterations &&
      pivots.every(({ iteration }, index) => iteration === index + 1),
    "the pivot events are not numbered 1 to result.iterations",
  );
  ensure(
    pivots.every(({ step, objective, infeasibility }) =>
      Number.isFinite(step + objective + infeasibility),
    ),
    "a pivot event holds a number that is not finite",
  );
}

/** Reads the bases off the snapshots, so it does not rely on the solver's own detection of cycles. */
export function neverRevisits(pivotRule: PivotRule): (trial: Trial) => void {
  return (trial) => {
    const paths = DENSE_METHODS.map((method) => {
      const options = { method, pivotRule, snapshots: true, iterationLimit: MOST_PIVOTS };
      const { result, events } = trial.watch(options);
      const seen = new Set<string>();
      const path: string[] = [];
      let before: Snapshot | undefined;
      for (const event of events) {
        if (event.type === "phase") seen.clear();
        if (!("snapshot" in event) || !event.snapshot) continue;
        const key = [...event.snapshot.basis].sort((first, second) => first - second).join();
        ensure(!seen.has(key), `the ${method} method revisits the basis {${key}}`);
        seen.add(key);
        path.push(key);
        if (before && event.phase === 2 && !trial.given.delicate) checkTie(before, event.snapshot);
        before = event.snapshot;
      }
      trial.judge(result, options);
      return path.join(" ");
    });
    ensure(trial.given.delicate || new Set(paths).size === 1, "the methods take different pivots");
  };
}

/** Of the basic columns that block a step at zero, the lowest must leave. Few other choices cycle. */
function checkTie({ tableau, basis, basicValues }: Snapshot, { pivot }: Snapshot): void {
  if (!tableau || !pivot) return;
  const entries = tableau.map((row) => row[pivot.column]);
  const sound = 1e-3 * Math.max(...entries.map(Math.abs));
  const blocking = basis.filter((_, at) => basicValues[at] === 0 && entries[at] > sound);
  const leaving = basis[pivot.position];
  ensure(leaving <= Math.min(...blocking), `column ${leaving} leaves before a lower one that ties`);
}

export function exactNeverRevisits(trial: Trial): void {
  const { model } = trial;
  const events: SolveEvent[] = [];
  const options = { start: "cold", iterationLimit: MOST_PIVOTS } as const;
  const result = startSolveExact(model, options, (event) => events.push(event)).advance();
  trial.countPivots(events);
  const basisAfter = (iterationLimit: number) => {
    const stopped = solveExact(model, { ...options, iterationLimit });
    return "basis" in stopped ? stopped.basis : iterationLimit;
  };
  // Bit k says whether variable k has changed sides between basic and nonbasic.
  let changed = 0n;
  let visits = new Map<bigint, number[]>();
  for (const event of events) {
    if (event.type === "phase") visits = new Map([[changed, [event.iteration]]]);
    if (event.type !== "pivot") continue;
    for (const { kind, index } of [event.entering, event.leaving]) {
      changed ^= 1n << BigInt(kind === "row" ? model.cost.length + index : index);
    }
    // The same basic set is another basis if a nonbasic variable has moved to its other bound.
    const earlier = visits.get(changed) ?? [];
    ensure(
      !earlier.some((visit) => isDeepStrictEqual(basisAfter(visit), basisAfter(event.iteration))),
      `the exact method revisits a basis at pivot ${event.iteration}`,
    );
    visits.set(changed, [...earlier, event.iteration]);
  }
  ensure(result !== undefined, "a slice without a length did not finish the solve");
  trial.judgeExact(result);
}

/** The sparse engine's last resort against cycling gives the right answer even if it makes every pivot. */
export function lastResort(trial: Trial): void {
  for (const method of ["dual", "primal"] as const) {
    const options = { method, presolve: false };
    trial.judge(
      solve(trial.model, Object.assign({ [AUDIT]: { alwaysBland: true } }, options)),
      options,
    );
  }
}
