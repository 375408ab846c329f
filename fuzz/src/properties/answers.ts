/** Every way to solve a model gives its true answer, with a proof. */
import { solve, type Basis, type SolveOptions } from "@pivotwise/core";
import { exactResultFromJson, exactResultToJson, solveExact } from "@pivotwise/core/exact";
import { ensure } from "../checks/ensure";
import { isExactProof } from "../checks/exact-proof";
import { findResidue } from "../checks/proof";
import { PRESOLVE_RULES } from "../internals";
import { DENSE_METHODS, ENGINE_METHODS, ensureSameResult, type Trial } from "../trial";

const SPARSE_METHODS = [...ENGINE_METHODS, "interior"] as const;

export function proofs(trial: Trial): void {
  for (const method of SPARSE_METHODS) trial.solve({ method });
}

export function agreement(trial: Trial): void {
  const truths = [trial.oracle()];
  const all: SolveOptions[] = SPARSE_METHODS.map((method) => ({ method }));
  for (const method of trial.isSmall ? DENSE_METHODS : []) {
    all.push({ method, pivotRule: trial.dice.pick(["bland", "lexicographic"] as const) });
  }
  for (const options of all) trial.solve(options, trial.lp, truths);
}

/** The solve from a floating-point basis equals the oracle, and survives its JSON form. */
export function exact(trial: Trial): void {
  const result = solveExact(trial.model);
  const [answer, truth] = [trial.judgeExact(result), trial.truth()];
  ensure(isExactProof(trial.lp, result), "the independent check refuses the exact proof");
  ensure(
    answer.status === truth.status && answer.objective === truth.objective,
    "the exact answer depends on the start",
  );
  const json = JSON.stringify(exactResultToJson(result));
  const restored = exactResultFromJson(JSON.parse(json) as ReturnType<typeof exactResultToJson>);
  ensureSameResult(restored, result, "the JSON form changes the exact result");
}

/** Off, on, one rule alone, all but one, and any subset. With all of them, each reduction must keep the optimum. */
export function presolve(trial: Trial): void {
  const { dice } = trial;
  const method = dice.pick(ENGINE_METHODS);
  const rule = dice.pick(PRESOLVE_RULES);
  const others = PRESOLVE_RULES.filter((other) => other !== rule);
  const subset = PRESOLVE_RULES.filter(() => dice.chance(0.5));
  for (const presolve of [false, true, [rule], others, subset]) {
    const result = trial.solve({ method, presolve });
    if (result.status !== "optimal") continue;
    if (presolve === true) trial.solve({ method, basis: result.basis });
    // Presolve owes nothing to a point that is feasible only within the tolerance.
    if (presolve === false && trial.isSmall && !findResidue(trial.lp, result.x, 1e-15))
      solve(
        trial.model,
        trial.audited({ method, presolve: PRESOLVE_RULES }, trial.model, result.x),
      );
  }
}

/** A solve that was stopped can be resumed by any method, and any basis is a valid start. */
export function warmStart(trial: Trial): void {
  const { dice, lp } = trial;
  const iterationLimit = dice.integer(0, lp.rows.length);
  const { result } = trial.watch({ method: dice.pick(ENGINE_METHODS), iterationLimit });
  ensure(result.iterations <= iterationLimit, "the iteration limit was passed");
  if ("basis" in result) trial.solve({ method: dice.pick(ENGINE_METHODS), basis: result.basis });
  const basis = randomBasis(trial);
  trial.solve({ method: dice.pick(ENGINE_METHODS), basis });
  if (trial.isSmall && dice.chance(0.2)) {
    trial.judgeExact(solveExact(trial.model, { start: "cold", basis }));
  }
}

/** It is mostly singular, and has variables rest on bounds that they lack. */
export function randomBasis({ dice, lp }: Trial): Basis {
  const statuses = dice.shuffle([
    ...lp.rows.map(() => 1),
    ...lp.columns.map(() => dice.pick([0, 2, 3])),
  ]);
  return {
    columns: new Uint8Array(statuses.slice(0, lp.columns.length)),
    rows: new Uint8Array(statuses.slice(lp.columns.length)),
  };
}
