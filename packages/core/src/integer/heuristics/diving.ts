/** Looks for a solution by rounding one column after another, with a re-solve and one retry each (Berthold 2006). */
import { senseSign } from "../../model/problem";
import type { Resumable } from "../../run/resumable";
import { negated, toSigned } from "../domain/trail";
import type { SearchContext } from "../search-context";
import type { Heuristic } from "./heuristic";
import { Rounding } from "./rounding";

/** In the penalties: what breaks a tie in cost, and what puts a column last. */
const MOVE_WEIGHT = 1e-6;
const LAST_CHOICE = 1e6;
/** A dive may overrun its allowance by this factor while there is no solution. */
const FIRST_SOLUTION_FACTOR = 10;
/** A step rounds this share of the fractional columns, and half as many after each that fails. */
const BOLDNESS = 0.05;

/** What a rule makes of rounding a column by `move`. The least penalty goes first. */
type Penalty = (column: number, move: number) => number;

interface Move {
  signed: number;
  bound: number;
  penalty: number;
}

export class Diving implements Heuristic {
  private readonly rounding: Rounding;
  private readonly rules: Penalty[];
  private diveCount = 0;

  constructor(private readonly context: SearchContext) {
    const { cost, matrix } = context.model;
    const sign = senseSign(context.model);
    this.rounding = new Rounding(context);
    const locks = (column: number, move: number) => this.rounding.locks[toSigned(column, move)];
    this.rules = [
      // Up, and the nearest to its ceiling: one choice made settles many others.
      (_, move) => (move > 0 ? move : 2 - move),
      // Against the objective, at the least cost for each row that the column is in.
      (column, move) => {
        const rise = sign * cost[column] * move;
        const isAgainst = rise > 0 || (rise === 0 && move > 0);
        return isAgainst
          ? (rise + MOVE_WEIGHT * Math.abs(move)) /
              (matrix.start[column + 1] - matrix.start[column] + 1)
          : Infinity;
      },
      // Towards the incumbent, or else to the nearest whole number.
      (column, move) => {
        const best = context.bestPoint()?.[column];
        const isAway = best !== undefined && (best - context.relaxation.x[column]) * move < 0;
        return Math.abs(move) + (isAway ? LAST_CHOICE : 0);
      },
      // The way that the fewest rows object to.
      (column, move) =>
        locks(column, move) + Math.abs(move) + (locks(column, move) === 0 ? LAST_CHOICE : 0),
      // The nearest whole number.
      (_, move) => Math.abs(move),
    ];
  }

  *run(allowance: number): Resumable<boolean> {
    const { context } = this;
    const { domain, relaxation, scoreboard } = context;
    const { monitor } = scoreboard;
    const penalty = this.rules[this.diveCount++ % this.rules.length];
    const saved = relaxation.engine.save();
    const { level } = domain;
    const { work } = monitor;
    let boldness = BOLDNESS;
    while (
      monitor.work - work <
      allowance * (scoreboard.cutoff < Infinity ? 1 : FIRST_SOLUTION_FACTOR)
    ) {
      const fractional = context.fractionalColumns();
      if (fractional.length === 0) {
        if (!(yield* monitor.pause())) yield* context.offer(relaxation.engine.refinedPoint());
        break;
      }
      const moves = rankMoves(fractional, context.pointToSplit(), penalty);
      monitor.work += 30 * moves.length;
      const count = Math.ceil(boldness * moves.length);
      if (count > 1 && (yield* this.step(moves.slice(0, count)))) continue;
      if (count > 1) boldness /= 2;
      const [first] = moves;
      const opposite = { ...first, signed: negated(first.signed), bound: 1 - first.bound };
      if (!(yield* this.step([first])) && !(yield* this.step([opposite]))) break;
    }
    domain.backtrack(level);
    relaxation.engine.restore(saved);
    return true;
  }

  /** Makes those of the moves that propagation allows. False, with the domain as it was, if that leads nowhere. */
  private *step(moves: readonly Move[]): Resumable<boolean> {
    const { context } = this;
    const { domain } = context;
    const { level } = domain;
    for (const { signed, bound } of moves) {
      const isAllowed = domain.branch(signed, bound);
      if (isAllowed && context.propagate()) continue;
      if (isAllowed) context.learn();
      domain.backtrack(domain.level - 1);
    }
    if (domain.level === level) return false;
    const status = yield* context.evaluate();
    if (status === "optimal") return true;
    if (status === "pruned") context.learn();
    domain.backtrack(level);
    return false;
  }
}

/** For each column its better way, the best first. */
function rankMoves(fractional: readonly number[], x: Float64Array, penaltyOf: Penalty): Move[] {
  const moves = fractional.map((column) => {
    const below = Math.floor(x[column]);
    const down = penaltyOf(column, below - x[column]);
    const up = penaltyOf(column, below + 1 - x[column]);
    return up <= down
      ? { signed: toSigned(column, 1), bound: below + 1, penalty: up }
      : { signed: toSigned(column, -1), bound: 0 - below, penalty: down };
  });
  return moves.sort((one, other) => one.penalty - other.penalty || 0);
}
