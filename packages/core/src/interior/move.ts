/** A direction, and how far the primal and the dual parts of a point can go along it. */
import { NONE } from "../sparse/none";
import type { BarrierForm } from "./barrier-form";
import { Iterate } from "./iterate";

/** A step goes this share of the way to the boundary, at least and at most. */
const LEAST_SHARE = 0.9;
const MOST_SHARE = 0.999999;
/** Within that, the bound that blocks it keeps a product s × z of this share of the mean. */
const KEPT_PRODUCT = 0.1;

export class Move {
  readonly direction: Iterate;
  /** The longest steps, up to 1, that keep the slacks and the duals from going negative. */
  primalStep = 0;
  dualStep = 0;
  /** The bounds that set them, or NONE. */
  primalBlocker = NONE;
  dualBlocker = NONE;

  constructor(form: BarrierForm) {
    this.direction = new Iterate(form);
  }

  /** The mean of s × z after the longest steps. */
  centreAfter({ slack, dual }: Iterate): number {
    const { primalStep, dualStep } = this;
    const { slack: slackRate, dual: dualRate } = this.direction;
    let sum = 0;
    for (let place = 0; place < slack.length; place++)
      sum +=
        (slack[place] + primalStep * slackRate[place]) * (dual[place] + dualStep * dualRate[place]);
    return sum / slack.length;
  }

  /** Moves `point` by a little less than the longest steps. */
  take(point: Iterate): void {
    const { direction, primalStep, dualStep, primalBlocker, dualBlocker } = this;
    const kept = KEPT_PRODUCT * this.centreAfter(point);
    const shareOf = (
      blocker: number,
      own: Float64Array,
      other: "slack" | "dual",
      otherStep: number,
    ) => {
      if (blocker === NONE) return MOST_SHARE;
      const product =
        own[blocker] * (point[other][blocker] + otherStep * direction[other][blocker]);
      return product > 0
        ? Math.min(Math.max(1 - kept / product, LEAST_SHARE), MOST_SHARE)
        : LEAST_SHARE;
    };
    point.add(
      direction,
      primalStep * shareOf(primalBlocker, point.slack, "dual", dualStep),
      dualStep * shareOf(dualBlocker, point.dual, "slack", primalStep),
    );
  }
}
