/** Rounds the relaxation's point the ways that no row can object to. */
import { senseSign } from "../../model/problem";
import type { Resumable } from "../../run/resumable";
import { toSigned } from "../domain/trail";
import type { SearchContext } from "../search-context";
import type { Heuristic } from "./heuristic";
import { countLocks } from "./locks";

export class Rounding implements Heuristic {
  readonly locks: Int32Array;

  constructor(private readonly context: SearchContext) {
    this.locks = countLocks(context.model);
  }

  *run(): Resumable<boolean> {
    this.context.scoreboard.monitor.work += this.context.model.integerColumns.length / 4;
    yield* this.attempt(this.context.fractionalColumns());
    return false;
  }

  /** Offers the point, rounded, if each fractional column has a free way and the result is better. */
  *attempt(fractional: readonly number[]): Resumable<void> {
    const { context, locks } = this;
    const { relaxation, model, scoreboard } = context;
    const sign = senseSign(model);
    const mayFall = (column: number) => locks[toSigned(column, -1)] === 0;
    const rounded = (column: number) =>
      mayFall(column) ? Math.floor(relaxation.x[column]) : Math.ceil(relaxation.x[column]);
    let { value } = relaxation;
    for (const column of fractional) {
      if (!mayFall(column) && locks[toSigned(column, 1)] > 0) return;
      value += sign * model.cost[column] * (rounded(column) - relaxation.x[column]);
    }
    if (value > scoreboard.cutoff || (yield* scoreboard.monitor.pause())) return;
    const x = relaxation.engine.refinedPoint();
    for (const column of fractional) x[column] = rounded(column);
    yield* context.offer(x);
  }
}
