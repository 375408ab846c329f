/**
 * One iteration of Mehrotra's method (1992). A Newton step towards s × z = 0 predicts how far the products can fall. The
 * step that is taken aims at that, and allows for the predictor's second-order error. Where a factorisation costs many
 * solves, Gondzio's correctors (1996) then pull in the products that would cut the step short.
 */
import type { Stepped } from "../linalg/cholesky/graph";
import type { BarrierForm } from "./barrier-form";
import type { Iterate } from "./iterate";
import { Move } from "./move";
import type { NewtonStep } from "./newton-step";
import type { Residuals } from "./residuals";

/** A direction whose error is this many times what is allowed is not taken. */
const MOST_EXCESS = 10;
/** The damping grows by one factor after such a direction, up to a limit, and falls by another after a good one. */
const DAMPING_GROWTH = 100;
const MOST_DAMPING = 1e6;
const DAMPING_FALL = 3;
/** A corrector aims for steps this much longer, with products within this factor of their target. */
const AMBITION = 0.2;
const SPREAD = 10;
/** Another follows only if it has lengthened the steps by this much. */
const LEAST_GAIN = 0.02;

export class PredictorCorrector {
  private move: Move;
  private trial: Move;
  /** By bound: the change that is wanted in s × z. */
  private readonly change: Float64Array;
  private damping = 1;

  constructor(
    form: BarrierForm,
    private readonly newton: NewtonStep,
    private readonly residuals: Residuals,
    private readonly correctorCount: number,
  ) {
    this.move = new Move(form);
    this.trial = new Move(form);
    this.change = new Float64Array(form.variable.length);
  }

  /** Moves `point`, whose residuals have been measured. False if no sound direction can be found. */
  *step(point: Iterate): Stepped<boolean> {
    const { newton, change } = this;
    const { centre } = this.residuals;
    let target;
    for (;;) {
      yield* newton.factorizeAt(point, this.damping);
      this.aimAt(0, point);
      yield* newton.solve(point, change, this.move, false);
      const share = Math.min(1, this.move.centreAfter(point) / centre);
      target = centre * share * share * share;
      this.aimAt(target, point, this.move.direction);
      if ((yield* newton.solve(point, change, this.move, true)) <= MOST_EXCESS) break;
      this.damping *= DAMPING_GROWTH;
      if (this.damping > MOST_DAMPING) return false;
    }
    this.damping = Math.max(1, this.damping / DAMPING_FALL);
    yield* this.centre(target, point);
    this.move.take(point);
    return true;
  }

  private *centre(target: number, point: Iterate): Stepped<void> {
    for (let count = 0; count < this.correctorCount; count++) {
      const { move, trial } = this;
      if (Math.min(move.primalStep, move.dualStep) > 1 - AMBITION / 2) return;
      this.aimAtOutliers(target, point);
      const excess = yield* this.newton.solve(point, this.change, trial, true);
      const gain = trial.primalStep + trial.dualStep - move.primalStep - move.dualStep;
      if (!(gain > 0 && excess <= MOST_EXCESS)) return;
      [this.move, this.trial] = [trial, move];
      if (gain < LEAST_GAIN) return;
    }
  }

  private aimAt(target: number, { slack, dual }: Iterate, predictor?: Iterate): void {
    const { change } = this;
    for (let place = 0; place < change.length; place++) {
      const secondOrder = predictor ? predictor.slack[place] * predictor.dual[place] : 0;
      change[place] = target - slack[place] * dual[place] - secondOrder;
    }
  }

  private aimAtOutliers(target: number, { slack, dual }: Iterate): void {
    const { change } = this;
    const { slack: slackRate, dual: dualRate } = this.move.direction;
    const primalStep = Math.min(1, this.move.primalStep + AMBITION);
    const dualStep = Math.min(1, this.move.dualStep + AMBITION);
    const [least, most] = [target / SPREAD, target * SPREAD];
    for (let place = 0; place < change.length; place++) {
      const product =
        (slack[place] + primalStep * slackRate[place]) * (dual[place] + dualStep * dualRate[place]);
      if (product < least) change[place] += least - product;
      else if (product > most) change[place] -= Math.min(product - most, most);
    }
  }
}
