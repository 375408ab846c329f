/**
 * The Newton direction that removes the residuals and changes each product s × z by a wanted amount:
 *
 *     ds = sign × dv + (the bound's residual)      dz = (change − z × ds) / s
 *
 * Putting these into the dual equations leaves W × dv = Aᵀdy − pull at a column and −dy − pull at a row, where
 * W = Σ z/s. Putting the latter into the primal equations gives those of `newton-system.ts`.
 */
import type { Stepped } from "../linalg/cholesky/graph";
import { NONE } from "../sparse/none";
import type { BarrierForm } from "./barrier-form";
import type { Iterate } from "./iterate";
import type { Move } from "./move";
import type { NewtonSystem } from "./newton-system";
import type { Residuals } from "./residuals";

/** ρ and δ, for scaled values and duals of the same size. */
const PRIMAL_DAMPING = 1e-11;
const DUAL_DAMPING = 1e-10;
/** The equations may be off by this share of the residuals that they are to remove, or of a relative one that counts as none. */
const ERROR_SHARE = 0.1;
const NO_RESIDUAL = 1e-9;

export class NewtonStep {
  /** By variable: 1/W, or 0 if it is fixed. */
  private readonly freedom: Float64Array;

  constructor(
    private readonly form: BarrierForm,
    private readonly system: NewtonSystem,
    private readonly residuals: Residuals,
  ) {
    this.freedom = new Float64Array(form.variableCount);
  }

  /** `damping` multiplies ρ and δ. */
  factorizeAt({ slack, dual }: Iterate, damping: number): Stepped<void> {
    const { freedom } = this;
    const { columnCount, variable, isFixed } = this.form;
    const { balance } = this.residuals;
    const { diagonal } = this.system;
    const delta = damping * DUAL_DAMPING * balance;
    diagonal.fill((damping * PRIMAL_DAMPING) / balance);
    for (let place = 0; place < slack.length; place++)
      diagonal[variable[place]] += dual[place] / slack[place];
    for (let each = 0; each < diagonal.length; each++) {
      freedom[each] = isFixed[each] === 1 ? 0 : 1 / diagonal[each];
      diagonal[each] = each < columnCount ? -diagonal[each] : freedom[each] + delta;
    }
    return this.system.factorize();
  }

  /** Fills `move`. If it `isRefined`, returns its error as a multiple of what is allowed. */
  *solve(point: Iterate, change: Float64Array, move: Move, isRefined: boolean): Stepped<number> {
    const { system } = this;
    const { primalSize, dualSize, primalScale, dualScale } = this.residuals;
    this.fillSide(point, change, move.direction.value);
    yield* system.solve();
    const columnError = ERROR_SHARE * Math.max(dualSize, NO_RESIDUAL * dualScale);
    const rowError = ERROR_SHARE * Math.max(primalSize, NO_RESIDUAL * primalScale);
    const excess = isRefined ? yield* system.refine(columnError, rowError) : 0;
    this.readDirection(point, change, move);
    yield 4 * this.form.variableCount;
    return excess;
  }

  private fillSide({ slack, dual }: Iterate, change: Float64Array, pull: Float64Array): void {
    const { freedom } = this;
    const { columnCount, variable, sign } = this.form;
    const { primal, bound } = this.residuals;
    const { side } = this.system;
    pull.set(this.residuals.dual);
    for (let place = 0; place < slack.length; place++)
      pull[variable[place]] -=
        (sign[place] * (change[place] - dual[place] * bound[place])) / slack[place];
    side.set(pull);
    for (let row = 0, each = columnCount; row < primal.length; row++, each++)
      side[each] = primal[row] - freedom[each] * pull[each];
  }

  /** The direction's `value` holds the pull on entry. */
  private readDirection({ slack, dual }: Iterate, change: Float64Array, move: Move): void {
    const { freedom } = this;
    const { columnCount, variable, sign } = this.form;
    const { bound } = this.residuals;
    const { solution } = this.system;
    const { value, y, slack: slackRate, dual: dualRate } = move.direction;
    value.set(solution.subarray(0, columnCount));
    y.set(solution.subarray(columnCount));
    for (let each = columnCount; each < value.length; each++)
      value[each] = -freedom[each] * (solution[each] + value[each]);
    let primalStep = 1;
    let dualStep = 1;
    move.primalBlocker = move.dualBlocker = NONE;
    for (let place = 0; place < slack.length; place++) {
      const slackChange = (slackRate[place] = sign[place] * value[variable[place]] + bound[place]);
      const dualChange = (dualRate[place] =
        (change[place] - dual[place] * slackChange) / slack[place]);
      if (slack[place] + primalStep * slackChange < 0) {
        primalStep = -slack[place] / slackChange;
        move.primalBlocker = place;
      }
      if (dual[place] + dualStep * dualChange < 0) {
        dualStep = -dual[place] / dualChange;
        move.dualBlocker = place;
      }
    }
    move.primalStep = primalStep;
    move.dualStep = dualStep;
  }
}
