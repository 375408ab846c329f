/** Branch and cut against exact arithmetic and against highs, under the eye of the debugging solution. */
import { solve, verify, type Model, type Result, type SolveOptions } from "@pivotwise/core";
import type { Answer } from "../case";
import { ensure } from "../checks/ensure";
import { exactAnswer, exactIntegerAnswer, provedAnswer } from "../checks/oracle";
import { findPointFault, findResidue } from "../checks/proof";
import { AUDIT, PRESOLVE_RULES, SEARCH_TECHNIQUES, type Audit } from "../internals";
import type { Dice } from "../dice";
import { dot, costsOf, senseSign, toModel, type Lp } from "../lp";
import { describeAnswer, type Trial } from "../trial";
import { askHighs } from "./peer";

/** The most whole points in the box that is searched exactly, for mixed and for pure integer models. */
const MOST_MIXED_POINTS = 36;
const MOST_PURE_POINTS = 5000;
/** Ends a search that an unbounded integer column has made endless. */
const NODE_LIMIT = 3000;
/** The share of its terms by which an objective may differ from the best for the same integers. */
const RESIDUE = 1e-11;

const PATHS: SolveOptions[] = [
  {},
  { method: "dual" },
  { method: "primal", presolve: false },
  { method: "interior" },
];

/** With no heuristic, the known optimum stays wanted for longer, so the debugging solution sees more. */
const HEURISTICS = [
  "feasibilityJump",
  "fixAndPropagate",
  "rounding",
  "diving",
  "neighbourhoods",
] as const;
const PLAIN: SolveOptions = { method: "dual", presolve: false, without: SEARCH_TECHNIQUES };
/** Beyond this many integer columns enumeration is too slow. A proof gives the answer, or failing that a search with every technique off. */
const MOST_EXACT_COLUMNS = 10;

/** A search with a random choice of techniques, in one case out of four with no memory for its tree. */
export function somePath(dice: Dice): SolveOptions {
  const share = dice.pick([0.1, 0.5, 0.9]);
  return {
    method: "dual",
    presolve: dice.pick([false, true, PRESOLVE_RULES.filter(() => dice.chance(0.5))]),
    without: SEARCH_TECHNIQUES.filter(() => dice.chance(share)),
    treeMemoryMb: dice.pick([0, 1, 1, 1]),
  };
}

function askProof(trial: Trial): Answer | undefined {
  const proved = provedAnswer(trial.lp);
  trial.note(proved ? "a proof is the oracle" : "a proof would be too long");
  return proved;
}

/** For a generator of models that are too large to enumerate: the small search and the full one give the proved answer. */
export function integersByProof(trial: Trial): void {
  const proved = askProof(trial);
  if (!proved) return;
  for (const method of ["auto", "dual"] as const)
    judge(trial, trial.lp, { method }, { ...proved, x: undefined });
}

/** For a generator of structured models: any choice of techniques gives the true answer, and none loses the optimum. */
export function techniques(trial: Trial): void {
  const { lp, dice } = trial;
  const isSmall = lp.columns.filter(({ integer }) => integer).length <= MOST_EXACT_COLUMNS;
  const truth = isSmall
    ? exactIntegerAnswer(lp)
    : (askProof(trial) ?? (solve(trial.model, PLAIN) as Answer));
  const unguided: SolveOptions = {
    method: "dual",
    presolve: dice.chance(0.5),
    without: HEURISTICS,
  };
  for (const options of [{ method: "dual" } as const, unguided, somePath(dice), somePath(dice)])
    judge(trial, lp, options, truth);
}

/** For a generator of integer models: every path gives the true answer, without residue. */
export function search(trial: Trial): void {
  const { lp, dice, given } = trial;
  const truth = given.known ?? exactIntegerAnswer(lp);
  const someRules = {
    presolve: PRESOLVE_RULES.filter(() => dice.chance(0.5)),
    without: HEURISTICS,
  };
  for (const options of [...PATHS, someRules, somePath(dice)]) {
    const result = judge(trial, lp, options, truth);
    if (result.status === "optimal" && trial.isSmall && !given.delicate) checkResidue(lp, result);
  }
}

/** Makes some columns of a linear program whole and boxes them, so that a plain exact search gives the true answer. */
export function withBoxedIntegers(trial: Trial): Lp | undefined {
  const { dice } = trial;
  const isPure = dice.chance(0.4);
  const centre = centreOf(trial);
  let pointsLeft = isPure ? MOST_PURE_POINTS : MOST_MIXED_POINTS;
  const columns = [...trial.lp.columns];
  for (const place of dice.shuffle([...columns.keys()])) {
    if (!isPure && (pointsLeft < 2 || dice.chance(0.3))) continue;
    const width = Math.min(Math.floor(pointsLeft), dice.integer(2, 5));
    const least = Math.round(centre[place]) - dice.integer(0, width - 1);
    const lower = Math.max(columns[place].lower, least);
    const upper = Math.min(columns[place].upper, least + width - 1);
    columns[place] = { ...columns[place], lower, upper, integer: true };
    pointsLeft /= Math.max(1, Math.floor(upper) - Math.ceil(lower) + 1);
  }
  return columns.some(({ integer }) => integer) ? { ...trial.lp, columns } : undefined;
}

export async function integersByEnumeration(trial: Trial): Promise<void> {
  const { dice } = trial;
  const lp = withBoxedIntegers(trial);
  if (!lp) return;
  const truth = exactIntegerAnswer(lp);
  for (const options of [...PATHS, somePath(dice)]) judge(trial, lp, options, truth);
  const peer = await askHighs(toModel(lp));
  if (!peer) trial.excuse("highs gives no verdict");
  else
    trial.note(
      trial.agree(peer, truth) ? "highs agrees in integers" : "an exact search overrules highs",
    );
}

/** Leaves the bounds as they are, so that trees are larger and cuts matter. A better point of either side decides. */
export async function integersByPeer(trial: Trial): Promise<void> {
  const { dice } = trial;
  const share = dice.pick([0.3, 0.6, 1]);
  const columns = trial.lp.columns.map((column) => ({ ...column, integer: dice.chance(share) }));
  if (!columns.some(({ integer }) => integer)) return;
  if (trial.given.delicate) {
    trial.note("a delicate model is not given to highs in integers");
    return;
  }
  const lp = { ...trial.lp, columns };
  const model = toModel(lp);
  const results = PATHS.map((options) =>
    solve(model, trial.audited({ ...options, nodeLimit: NODE_LIMIT })),
  );
  const peer = await askHighs(model);
  const points = [...results, peer].flatMap((answer) => {
    const x =
      answer &&
      "x" in answer &&
      answer.x?.map((value, column) => (columns[column].integer ? Math.round(value) : value));
    return x && !findPointFault(lp, x) ? [x] : [];
  });
  const sign = senseSign(lp);
  const best = Math.min(...points.map((x) => sign * (dot(costsOf(lp), x) + lp.offset)));
  results.forEach((result, place) => {
    const path = JSON.stringify(PATHS[place]);
    trial.recordStatus(result.status);
    checkOwnClaims(lp, model, result, path);
    const bound = sign * (result.bound ?? NaN);
    ensure(
      bound <= best + 1e-5 * Math.max(1, Math.abs(best)),
      `the bound ${sign * bound} cuts off a solution at ${sign * best}, with ${path}`,
    );
    ensure(result.status !== "imprecise", `imprecise, with ${path}`);
  });
  const [ours] = results;
  if (ours.status === "stopped" || ours.status === "imprecise")
    trial.excuse("an endless search stopped");
  else if (!peer) trial.excuse("highs gives no verdict");
  else
    trial.note(
      trial.agree(peer, ours) ? "highs agrees in integers" : "highs has no better whole point",
    );
}

/** A point near which whole solutions are likely. */
function centreOf({ model }: Trial): number[] {
  const result = solve(model);
  const x = result.status === "infeasible" ? undefined : result.x;
  return Array.from(model.cost, (_, column) =>
    Math.min(
      Math.max(x && Math.abs(x[column]) < 1e6 ? x[column] : 0, model.columnLower[column]),
      model.columnUpper[column],
    ),
  );
}

function judge(trial: Trial, lp: Lp, options: SolveOptions, truth: Answer): Result<Model> {
  const model = lp === trial.lp ? trial.model : toModel(lp);
  const path = JSON.stringify(options);
  let result: Result<Model>;
  const audited: SolveOptions & { [AUDIT]?: Audit } = trial.audited(options, model, truth.x);
  if (options.treeMemoryMb !== undefined) audited[AUDIT] = { ...audited[AUDIT], isEager: true };
  try {
    result = solve(model, audited);
  } catch (error) {
    throw new Error(`${(error as Error).message}, with ${path}`, { cause: error });
  }
  trial.recordStatus(result.status);
  checkOwnClaims(lp, model, result, path);
  ensure(result.status !== "stopped", `stopped, with ${path}`);
  if (result.status === "imprecise") {
    ensure(trial.mayBeImprecise, `imprecise, with ${path}`);
    trial.excuse("imprecise");
  } else if (!trial.agree(result, truth)) {
    // Within the tolerances a delicate model can have more solutions than it has exactly, but never fewer.
    const hasMore =
      result.status === "unbounded" ||
      (result.status === "optimal" &&
        !(senseSign(lp) * (result.objective - (truth.objective ?? NaN)) > 0) &&
        truth.status !== "unbounded");
    ensure(
      trial.given.delicate === true && hasMore,
      `${describeAnswer(result)} should be ${describeAnswer(truth)}, with ${path}`,
    );
    trial.excuse("a better integer answer, within tolerance");
  }
  return result;
}

function checkOwnClaims(lp: Lp, model: Model, result: Result<Model>, path: string): void {
  ensure(!("y" in result), `an integer result has duals, with ${path}`);
  if (
    result.status === "optimal" ||
    result.status === "unbounded" ||
    (result.status === "infeasible" && result.farkas)
  ) {
    const violation = verify(model, result).violations.at(0);
    ensure(!violation, `verify refuses the result: ${violation?.message ?? ""}, with ${path}`);
  }
  if (result.status === "infeasible" || !result.x) return;
  const fault = findPointFault(lp, result.x);
  ensure(!fault, `the independent check refuses the point: ${fault ?? ""}, with ${path}`);
  const isWhole = result.x.every(
    (value, column) => !model.integer?.[column] || Number.isInteger(value),
  );
  ensure(isWhole, `an integer column is not whole, with ${path}`);
}

/** The continuous columns must be, but for rounding, the best that go with the integers. */
function checkResidue(lp: Lp, { x, objective }: { x: Float64Array; objective: number }): void {
  const residue = findResidue(lp, x, RESIDUE);
  ensure(!residue, `the solution has a residue: ${residue ?? ""}`);
  const columns = lp.columns.map((column, place) =>
    column.integer ? { ...column, lower: x[place], upper: x[place] } : column,
  );
  const { objective: best = NaN } = exactAnswer({ ...lp, columns });
  const size = dot(costsOf(lp).map(Math.abs), x.map(Math.abs)) + Math.abs(lp.offset);
  const fault = `the solution has a residue: its objective is ${objective}, not ${best}`;
  ensure(Math.abs(objective - best) <= RESIDUE * size, fault);
}
