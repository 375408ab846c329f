/** Special constraints, starts, lazy rows, next best solutions, sessions and conflicts, each against enumeration. */
import {
  checkPoint,
  createSession,
  findConflict,
  findLoosening,
  findSolutions,
  fixIntegers,
  readModel,
  solve,
  verify,
  writeModel,
} from "@pivotwise/core";
import type { Candidate, Model, Result, SolveOptions } from "@pivotwise/core";
import { isDeepStrictEqual } from "node:util";
import type { Answer } from "../case";
import { ensure } from "../checks/ensure";
import {
  bestOf,
  enumerate,
  NO_SPECIALS,
  toSpecialModel,
  type Specials,
} from "../checks/enumeration";
import { AUDIT } from "../internals";
import { dot, fromModel, listOf, type Lp } from "../lp";
import { describeAnswer, type Trial } from "../trial";
import { somePath } from "./integers";

function drawSpecials({ lp: { columns, rows }, dice }: Trial, share = 1): Specials {
  if (!dice.chance(share)) return NO_SPECIALS;
  const places = [...columns.keys()];
  const binaries = places.filter(
    (place) => columns[place].integer && columns[place].lower === 0 && columns[place].upper === 1,
  );
  return {
    semiContinuous: places.filter(() => dice.chance(0.25)),
    sets: listOf(dice.pick([0, 0, 1, 1, 2]), () => ({
      type: dice.pick([1, 2] as const),
      columns: dice.shuffle(places).slice(0, dice.integer(2, 5)),
    })),
    indicators: [...rows.keys()]
      .filter(() => binaries.length > 0 && dice.chance(0.45))
      .map((row) => ({ row, column: dice.pick(binaries), value: dice.pick([0, 1] as const) })),
  };
}

/** The default, or any choice of techniques with none waiting for a long search. */
function anyPath({ dice }: Trial): SolveOptions {
  return dice.chance(0.4) ? {} : Object.assign(somePath(dice), { [AUDIT]: { isEager: true } });
}

function judge(trial: Trial, model: Model, result: Result, truth: Answer, step: string): void {
  trial.recordStatus(result.status);
  ensure(
    trial.agree(result as Answer, truth),
    `${step}: ${describeAnswer(result as Answer)} should be ${describeAnswer(truth)}`,
  );
  const violation =
    result.status === "infeasible" ? undefined : verify(model, result).violations.at(0);
  ensure(!violation, `${step}: verify refuses the result: ${violation?.message ?? ""}`);
}

export function specials(trial: Trial): void {
  const { lp, dice } = trial;
  const drawn = drawSpecials(trial);
  const model = toSpecialModel(lp, drawn);
  const truth = bestOf(lp, drawn);
  for (const options of [{}, anyPath(trial), anyPath(trial)]) {
    const result = solve(model, options);
    judge(trial, model, result, truth, JSON.stringify([drawn, options]));
    if (result.status === "optimal")
      ensure(
        trial.agree(solve(fixIntegers(model, result)) as Answer, truth),
        "fixIntegers changes the optimum",
      );
  }

  // The optimum without them must be refused if it is better than the truth.
  const plain = solve(trial.model);
  if (
    plain.status === "optimal" &&
    drawn.sets.length > 0 &&
    drawn.semiContinuous.length + drawn.indicators.length === 0
  )
    ensure(
      trial.agree(plain, truth) || !verify(model, plain).valid,
      "verify accepts a point that breaks a set",
    );

  const isCrossed = lp.rows.some(({ lower, upper }) => lower > upper);
  const format = dice.pick(
    isCrossed ? (["lp", "json"] as const) : (["lp", "mps", "json"] as const),
  );
  const content = (each: Model) => [
    fromModel(each),
    each.semiContinuous,
    each.indicators,
    each.sets?.map(({ type, columns }) => [type, columns]),
  ];
  ensure(
    isDeepStrictEqual(content(readModel(writeModel(model, format))), content(model)),
    `${format} changes ${JSON.stringify(drawn)}`,
  );
}

export function starts(trial: Trial): void {
  const { lp, dice } = trial;
  const drawn = drawSpecials(trial, 0.3);
  const model = toSpecialModel(lp, drawn);
  const truth = bestOf(lp, drawn);
  const guess = lp.columns.map(() => dice.pick([NaN, 0, 1, 1, 2, -1, 0.5]));
  const other = solve({ ...model, cost: model.cost.map(() => dice.integer(-1, 1)) });
  const known = other.status === "infeasible" ? undefined : other.x;
  for (const initial of [
    guess,
    ...(known ? [known, known.map((value) => (dice.chance(0.5) ? value : NaN))] : []),
  ]) {
    const result = solve(model, { ...anyPath(trial), initial });
    judge(trial, model, result, truth, `from ${initial.join()}`);
    const isComplete = !initial.some(Number.isNaN);
    if (!isComplete || !result.initial) continue;
    const { feasible } = checkPoint(model, initial);
    ensure(
      feasible === (result.initial.status === "used"),
      `the start ${initial.join()} is "${result.initial.status}"`,
    );
  }
  if (!known) return;
  const held = solve(model, { initial: known, nodeLimit: 0 });
  ensure(held.status !== "infeasible" && held.x !== undefined, "a feasible start is lost");
}

export function lazyRows(trial: Trial): void {
  const { lp, dice } = trial;
  const drawn = { ...drawSpecials(trial, 0.3), indicators: [] };
  const truth = bestOf(lp, drawn);
  const hidden = lp.rows.filter(() => dice.chance(0.6));
  const model = toSpecialModel(
    { ...lp, rows: lp.rows.filter((row) => !hidden.includes(row)) },
    drawn,
  );
  const most = dice.pick([1, 1, Infinity]);
  const lazyConstraints = ({ x }: Candidate) => {
    ensure(checkPoint(model, x).feasible, "a candidate breaks the model itself");
    const broken = hidden.filter(
      ({ terms, lower, upper }) => Math.max(lower - dot(terms, x), dot(terms, x) - upper) > 1e-9,
    );
    return broken.slice(0, most).map(({ terms, lower, upper }) => ({
      terms: Float64Array.from(terms),
      min: lower,
      max: upper,
    }));
  };
  const result = solve(model, { ...anyPath(trial), lazyConstraints });
  // No number of answers shows that a ray meets every lazy row.
  if (
    result.status === "imprecise" &&
    result.bound === -Infinity * (lp.sense === "minimize" ? 1 : -1) &&
    truth.status !== "optimal"
  )
    return;
  judge(
    trial,
    toSpecialModel(lp, drawn),
    { ...result, activities: undefined } as unknown as Result,
    truth,
    "with lazy rows",
  );
}

export function nextBest(trial: Trial): void {
  const { lp, dice } = trial;
  const drawn = drawSpecials(trial, 0.3);
  const model = toSpecialModel(lp, drawn);
  const count = dice.integer(1, 7);
  const truths = enumerate(lp, drawn).slice(0, count);
  const { status, solutions } = findSolutions(model, { ...anyPath(trial), count });
  trial.recordStatus(status);
  ensure(status === (truths.at(0)?.status ?? "infeasible"), `the solutions are ${status}`);
  if (status !== "optimal") return;
  const objectives = solutions.map(({ objective }) => objective);
  ensure(
    solutions.length === truths.length &&
      truths.every((truth, rank) => trial.agree({ status, objective: objectives[rank] }, truth)),
    `the best are ${truths.map(({ objective }) => objective).join()}, not ${objectives.join()}`,
  );
  const keys = solutions.map(({ x }) => x.filter((_, column) => lp.columns[column].integer).join());
  ensure(new Set(keys).size === keys.length, "two solutions have the same integers");
  ensure(
    solutions.every(({ x }) => checkPoint(model, x).feasible),
    "a solution is infeasible",
  );
}

/** After each edit it solves a few nodes or pivots at a time, which must end at the answer. */
export function integerSessions(trial: Trial): void {
  const { dice } = trial;
  const drawn = drawSpecials(trial, 0.3);
  const session = createSession(toSpecialModel(trial.lp, drawn), anyPath(trial));
  for (let edits = 0; edits < 3; edits++) {
    const model = session.toModel();
    const limit = dice.pick([{}, { nodeLimit: 1 }, { iterationLimit: 2 }]);
    let result: Result = session.solve(limit);
    for (let turn = 0; result.status === "stopped" && turn < 5000; turn++)
      result = session.solve(limit);
    judge(trial, model, result, bestOf(fromModel(model), drawn), `after ${edits} edits`);
    const terms = model.cost.map(() => dice.integer(-2, 2));
    if (dice.chance(0.5)) session.setCost(dice.integer(0, terms.length - 1), dice.integer(-5, 5));
    else if (dice.chance(0.6)) session.addConstraint({ terms, max: dice.integer(-1, 4) });
    else session.setConstraintBounds(0, { min: -Infinity, max: dice.integer(-2, 6) });
  }
}

export function integerConflicts(trial: Trial): void {
  const drawn = drawSpecials(trial, 0.3);
  const lp: Lp = {
    ...trial.lp,
    columns: trial.lp.columns.map((column) => ({ ...column, cost: 0 })),
  };
  const model = toSpecialModel(lp, drawn);
  const conflict = findConflict(model, { nodeLimit: 300 });
  const isFeasible = bestOf(lp, drawn).status === "optimal";
  trial.recordStatus(isFeasible ? "optimal" : "infeasible");
  ensure(
    conflict.status === (isFeasible ? "feasible" : "infeasible"),
    `the conflict is ${conflict.status}`,
  );
  if (isFeasible) return;

  // Enumeration needs bounds on the integers, so a dropped one moves out by two. Only a search can go beyond.
  const { rows, lowerBounds, upperBounds, sets = [] } = conflict;
  const members = { rows, lowerBounds, upperBounds, sets };
  const systemOf = (kept: typeof members, reach: number): [Lp, Specials] => [
    {
      ...lp,
      rows: lp.rows.map((row, place) =>
        kept.rows.includes(place) ? row : { ...row, lower: -Infinity, upper: Infinity },
      ),
      columns: lp.columns.map((column, place) => {
        if (drawn.indicators.some((each) => each.column === place)) return column;
        const move = (list: number[]) =>
          list.includes(place) ? 0 : column.integer ? reach : Infinity;
        return {
          ...column,
          lower: column.lower - move(kept.lowerBounds),
          upper: column.upper + move(kept.upperBounds),
        };
      }),
    },
    { ...drawn, sets: drawn.sets.filter((_, place) => kept.sets.includes(place)) },
  ];
  const reach = lp.columns.some(({ integer }) => !integer) ? 0.5 : 2;
  ensure(
    bestOf(...systemOf(members, reach)).status === "infeasible",
    `the conflict ${JSON.stringify(members)} is feasible`,
  );
  for (const [kind, list] of conflict.minimal ? Object.entries(members) : []) {
    for (const member of list) {
      const rest = toSpecialModel(
        ...systemOf({ ...members, [kind]: list.filter((each) => each !== member) }, Infinity),
      );
      ensure(
        verify(rest, solve(rest, { nodeLimit: 3000 })).valid && solve(rest).status === "optimal",
        `the conflict does not need ${kind} ${member}`,
      );
    }
  }
  if (!conflict.minimal) trial.note("an integer conflict is not proved minimal");

  const loosening = findLoosening(model);
  if (loosening.status === "optimal")
    ensure(
      loosening.total > 0 && checkPoint(loosening.model, loosening.x).feasible,
      "the loosening is no cure",
    );
}
