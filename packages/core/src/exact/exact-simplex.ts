/**
 * The simplex method without rounding. Phase 1 is the dual method, on costs shifted until the first
 * basis is dual feasible; phase 2 is the primal method on the true costs. Both keep what a nearly
 * optimal basis already has right, and Bland's rule makes both end.
 */
import { AT_LOWER, AT_UPPER } from "../model/basis";
import { senseSign } from "../model/problem";
import { referToVariable } from "../model/reference";
import { abs, signOf } from "../rational/integers";
import { ratioToNumber } from "../rational/ratio";
import { entryOf, type RatioVector } from "../rational/ratio-vector";
import type { Deviations } from "../run/deviations";
import type { Phase } from "../run/events";
import type { Monitor } from "../run/monitor";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { Halt } from "./checkpoint";
import type { ExactBasis } from "./exact-basis";
import { objectiveAt, room, shortfall } from "./integer-form";
import type { Limit, PivotChoice } from "./pivot-choice";

/** Each vector has an entry for every variable of the integer form. */
export type ExactOutcome =
  | { status: "optimal"; point: RatioVector; reducedCosts: RatioVector }
  /** `weights`·z is zero for every z with [A −I]z = 0, but positive all over the bounds. */
  | { status: "infeasible"; weights: RatioVector }
  | { status: "unbounded"; point: RatioVector; direction: RatioVector }
  | { status: "stopped"; reason: StopReason; point: RatioVector };

/** A cost is shifted by whole multiples of 1/SHIFT_GRID of its last decimal, to keep it short. */
const SHIFT_GRID = 1n << 32n;

export class ExactSimplex {
  private point: RatioVector = { numerators: [], denominator: 1n };
  private pivotsLeft = Infinity;
  private phase: Phase | undefined = undefined;

  constructor(
    private readonly basis: ExactBasis,
    private readonly choice: PivotChoice,
    private readonly monitor: Monitor,
  ) {}

  /** @throws {Halt} if a limit ends the work where there is no feasible point to report. */
  *run(mostPivots: number): Resumable<ExactOutcome | "unfinished"> {
    this.pivotsLeft = mostPivots;
    yield* this.basis.repair();
    this.point = yield* this.basis.point();
    return (yield* this.reachFeasibility()) ?? (yield* this.optimize());
  }

  /** After a run: the model as seen from where it has ended. */
  *deviations(): Resumable<Deviations> {
    const { point, basis } = this;
    const { form } = basis;
    const reducedCosts = yield* basis.reducedCosts(form.cost);
    const byVariable = (find: (variable: number) => number) =>
      Float64Array.from(form.columns, (_, variable) => find(variable));
    const toBound = (side: number) =>
      byVariable((variable) => {
        const numerator = room(form, point, variable, side);
        return side * (numerator === undefined ? Infinity : ratioToNumber({ ...point, numerator }));
      });
    return {
      lower: toBound(-1),
      upper: toBound(1),
      reducedCosts: byVariable(
        (variable) => senseSign(form.model) * ratioToNumber(entryOf(reducedCosts, variable)),
      ),
      objective: ratioToNumber(objectiveAt(form, point)),
    };
  }

  /** Returns no outcome once the point is feasible. */
  private *reachFeasibility(): Resumable<ExactOutcome | "unfinished" | undefined> {
    const { basis, choice } = this;
    let cost: RatioVector | undefined;
    let reducedCosts: RatioVector | undefined;
    for (;;) {
      const shortfalls = this.shortfalls();
      const leaving = choice.worst(shortfalls);
      if (leaving === undefined) return undefined;
      const side = signOf(shortfalls[leaving]);
      const { numerators: rates, denominator } = yield* basis.rates(leaving, side);
      const helps = (variable: number) => basis.canMove(variable, signOf(rates[variable]));
      if (!rates.some((_, variable) => helps(variable))) {
        const numerators = rates.map((rate) => -rate);
        numerators[leaving] = BigInt(side) * denominator;
        return { status: "infeasible", weights: { numerators, denominator } };
      }
      const reason = this.monitor.stopReason();
      if (reason) throw new Halt(reason);
      if (this.pivotsLeft-- === 0) return "unfinished";
      cost ??= yield* this.shiftedCost();
      const { numerators: slopes } = (reducedCosts ??= yield* basis.reducedCosts(cost));
      const limit = choice.tightest(rates, (each) =>
        helps(each) ? abs(slopes[each]) : undefined,
      ) as Limit;
      const degenerate = limit.numerator === 0n;
      if (!degenerate) reducedCosts = undefined;
      yield* this.pivot(1, limit.variable, leaving, side > 0 ? AT_LOWER : AT_UPPER, degenerate);
    }
  }

  private *optimize(): Resumable<ExactOutcome | "unfinished"> {
    const { basis, choice } = this;
    for (;;) {
      const { point } = this;
      const reducedCosts = yield* basis.reducedCosts(basis.form.cost);
      const gains = this.improving(reducedCosts);
      const entering = choice.worst(gains);
      if (entering === undefined) return { status: "optimal", point, reducedCosts };
      const direction = yield* basis.direction(entering, -signOf(gains[entering]));
      const rates = direction.numerators;
      const limit = choice.tightest(rates, (variable) =>
        room(basis.form, point, variable, signOf(rates[variable])),
      );
      if (!limit) return { status: "unbounded", point, direction };
      const reason = this.monitor.stopReason();
      if (reason) return { status: "stopped", reason, point };
      if (this.pivotsLeft-- === 0) return "unfinished";
      const bound = rates[limit.variable] > 0n ? AT_UPPER : AT_LOWER;
      yield* this.pivot(2, entering, limit.variable, bound, limit.numerator === 0n);
    }
  }

  private shortfalls(): bigint[] {
    const { form } = this.basis;
    return form.columns.map((_, variable) => shortfall(form, this.point, variable));
  }

  /** The reduced costs of the wrong sign, with zero for the others. */
  private improving({ numerators }: RatioVector): bigint[] {
    return numerators.map((slope, variable) =>
      this.basis.canMove(variable, -signOf(slope)) ? slope : 0n,
    );
  }

  /** Costs for which the basis is dual feasible. Only nonbasic ones change, so the duals do not. */
  private *shiftedCost(): Resumable<RatioVector> {
    const { cost } = this.basis.form;
    const reducedCosts = yield* this.basis.reducedCosts(cost);
    const faults = this.improving(reducedCosts);
    if (faults.every((fault) => fault === 0n)) return cost;
    const denominator = cost.denominator * SHIFT_GRID;
    const numerators = faults.map((fault, variable) => {
      const shift = (fault * denominator) / reducedCosts.denominator + BigInt(signOf(fault));
      return cost.numerators[variable] * SHIFT_GRID - shift;
    });
    return { numerators, denominator };
  }

  private *pivot(
    phase: Phase,
    entering: number,
    leaving: number,
    bound: number,
    degenerate: boolean,
  ): Resumable<void> {
    const { basis, monitor, point: before } = this;
    const method = phase === 1 ? "dual" : "primal";
    if (phase !== this.phase) {
      monitor.listener?.({ type: "phase", phase, method, iteration: monitor.iterations });
    }
    this.phase = phase;
    basis.exchange(entering, leaving, bound);
    if (phase === 1 || !degenerate) this.point = yield* basis.point();
    this.choice.record(degenerate);
    monitor.iterations++;
    monitor.exactIterations++;
    const valueAt = (point: RatioVector) => ratioToNumber(entryOf(point, entering));
    monitor.listener?.({
      type: "pivot",
      iteration: monitor.iterations,
      phase,
      entering: referToVariable(basis.form.model, entering),
      leaving: referToVariable(basis.form.model, leaving),
      step: Math.abs(valueAt(this.point) - valueAt(before)),
      degenerate,
      objective: ratioToNumber(objectiveAt(basis.form, this.point)),
      infeasibility: ratioToNumber({
        numerator: this.shortfalls().reduce((sum, each) => sum + abs(each), 0n),
        denominator: this.point.denominator,
      }),
    });
    if (monitor.wantsPause()) yield;
  }
}
