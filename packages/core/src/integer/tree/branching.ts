/**
 * Reliability branching (Achterberg, Koch and Martin 2005): pseudo-costs choose the column, and where they rest on
 * too few observations, a few pivots on each child measure it instead. Where they tell columns little apart,
 * conflicts, prunings and inferences decide (Achterberg and Berthold 2009).
 */
import type { Resumable } from "../../run/resumable";
import type { SavedState } from "../../simplex/engine";
import { NONE } from "../../sparse/none";
import { columnOf, negated, signOf, toSigned } from "../domain/trail";
import type { NodeStatus } from "../relaxation";
import type { SearchContext } from "../search-context";
import type { BranchHistory } from "./branch-history";

const RELIABLE_OBSERVATIONS = 4;
/** Trials end after this many in a row have not found a better column. */
const LOOKAHEAD = 6;
const TRIAL_PIVOTS = 30;
/** Trials may take this share of all pivots, and so many more at the start. */
const TRIAL_SHARE = 0.08;
const FIRST_TRIAL_PIVOTS = 400;
/** Against the pseudo-costs' weight of 1. */
const CONFLICT_WEIGHT = 3e-2;
const PRUNING_WEIGHT = 1e-4;
const INFERENCE_WEIGHT = 1e-4;

export class Branching {
  private readonly firstIteration: number;
  private trialPivots = 0;

  constructor(
    private readonly context: SearchContext,
    private readonly history: BranchHistory,
  ) {
    this.firstIteration = context.scoreboard.monitor.iterations;
  }

  /** Notes how a child has ended whose branch moved `signed` by `move` from a node of this `value`. Call it at the child's level. */
  record(signed: number, move: number, value: number, status: NodeStatus, isSolved: boolean): void {
    const { domain, relaxation, scoreboard } = this.context;
    if (status === "stopped" || status === "failed") return;
    const inferences = domain.size - domain.startOf(domain.level);
    const rise = isSolved ? relaxation.value - value : Infinity;
    const clear = rise > scoreboard.noiseAt(value) ? rise : 0;
    this.history.record(
      this.inHistory(columnOf(signed), signOf(signed)),
      move,
      clear,
      inferences,
      status === "pruned",
    );
  }

  /**
   * `x` and `value` are the node's. Returns NONE if a trial has ruled out a child, and so tightened the
   * domain. Either way the relaxation keeps its basis, but not its solution.
   */
  *chooseColumn(fractional: number[], x: Float64Array, value: number): Resumable<number> {
    const { history, context } = this;
    const { monitor, isInner } = context.scoreboard;
    const candidates = fractional.map((column) => {
      const fraction = x[column] - Math.floor(x[column]);
      const down = fraction * history.rises.of(this.inHistory(column, -1));
      const up = (1 - fraction) * history.rises.of(this.inHistory(column, 1));
      return { column, score: this.score(column, down, up) };
    });
    monitor.work += 30 * candidates.length;
    candidates.sort((one, other) => other.score - one.score);
    const pivots = monitor.iterations - this.firstIteration;
    const mayTry =
      this.trialPivots < TRIAL_SHARE * pivots + FIRST_TRIAL_PIVOTS / (isInner ? 10 : 1);
    if (candidates.length === 1 || !mayTry) return candidates[0].column;

    let saved: SavedState | undefined;
    let best = { column: candidates[0].column, score: -1 };
    let trialsLeft = LOOKAHEAD;
    for (const candidate of candidates) {
      const { column } = candidate;
      if (history.rises.observations(context.presolved.columns[column]) < RELIABLE_OBSERVATIONS) {
        saved ??= context.relaxation.engine.save();
        const down = yield* this.tryChild(toSigned(column, -1), x[column], value, saved);
        if (down === Infinity) return NONE;
        const up = yield* this.tryChild(toSigned(column, 1), x[column], value, saved);
        if (up === Infinity) return NONE;
        candidate.score = this.score(column, down, up);
      }
      if (candidate.score > best.score) {
        best = candidate;
        trialsLeft = LOOKAHEAD;
      } else if (--trialsLeft === 0) {
        break;
      }
    }
    return best.column;
  }

  private inHistory(column: number, sign: number): number {
    return toSigned(this.context.presolved.columns[column], sign);
  }

  private score(column: number, downRise: number, upRise: number): number {
    const { rises, inferences, prunings } = this.history;
    const [up, down] = [this.inHistory(column, 1), this.inHistory(column, -1)];
    const conflicts = this.context.reasoner.conflicts.scores.relative(column);
    return (
      belowOne(rises.product(downRise, upRise)) +
      CONFLICT_WEIGHT * belowOne(conflicts) +
      PRUNING_WEIGHT * belowOne(prunings.product(prunings.of(down), prunings.of(up))) +
      INFERENCE_WEIGHT * belowOne(inferences.product(inferences.of(down), inferences.of(up)))
    );
  }

  /** The rise in value that a child shows within a few pivots. Infinity if it is pruned, and then it is ruled out. */
  private *tryChild(
    signed: number,
    at: number,
    value: number,
    saved: SavedState,
  ): Resumable<number> {
    const { context } = this;
    const { domain, relaxation, scoreboard } = context;
    const { monitor } = scoreboard;
    const { iterations } = monitor;
    const bound = signOf(signed) > 0 ? Math.floor(at) + 1 : -Math.floor(at);
    const isPossible = domain.branch(signed, bound);
    const isSolved = isPossible && context.propagate();
    const status = isSolved ? yield* context.evaluate(TRIAL_PIVOTS) : "pruned";
    this.trialPivots += monitor.iterations - iterations + 2;
    this.record(signed, bound - signOf(signed) * at, value, status, isSolved);
    const hasValue = status === "optimal" || status === "unfinished";
    const rise = relaxation.value - value;
    if (isPossible && status === "pruned") context.learn();
    if (status === "optimal" && context.fractionalColumns().length === 0)
      yield* context.offer(relaxation.engine.refinedPoint());
    domain.backtrack(domain.level - 1);
    relaxation.engine.restore(saved);
    if (status !== "pruned") return hasValue && rise > scoreboard.noiseAt(value) ? rise : 0;
    domain.deduce("strong branching", negated(signed), 1 - bound);
    return Infinity;
  }
}

function belowOne(score: number): number {
  return score / (1 + score);
}
