/** Reliability branching for a proof. Every node costs exact work and room in the proof, so trials are cheap beside it and get a large share. */
import { distanceToWhole, INTEGRALITY } from "../../numeric/whole-numbers";
import type { Resumable } from "../../run/resumable";
import type { SavedState } from "../../simplex/engine";
import { NONE } from "../../sparse/none";
import { toSigned } from "../domain/trail";
import type { ProofRelaxation } from "../proof-relaxation";
import { Means } from "./branch-history";

const RELIABLE_OBSERVATIONS = 8;
/** Trials end after this many in a row have not found a better column, and each after so many pivots. */
const LOOKAHEAD = 8;
const TRIAL_PIVOTS = 50;

export class ProofBranching {
  /** The rise in value for each unit moved, by signed column. */
  private readonly rises: Means;

  constructor(private readonly relaxation: ProofRelaxation) {
    this.rises = new Means(2 * relaxation.lower.length);
  }

  record(column: number, sign: number, move: number, rise: number): void {
    if (Number.isFinite(rise) && move >= INTEGRALITY)
      this.rises.add(toSigned(column, sign), Math.max(0, rise) / move);
  }

  /** NONE if `x` looks whole. The engine keeps its basis. @throws {Halt} */
  *choose(x: Float64Array, value: number, cutoff: number): Resumable<number> {
    const { rises, relaxation } = this;
    const candidates: { column: number; score: number }[] = [];
    relaxation.model.integer?.forEach((flag, column) => {
      if (flag === 0 || !(distanceToWhole(x[column]) > INTEGRALITY)) return;
      const fraction = x[column] - Math.floor(x[column]);
      const [down, up] = [rises.of(toSigned(column, -1)), rises.of(toSigned(column, 1))];
      candidates.push({ column, score: rises.product(fraction * down, (1 - fraction) * up) });
    });
    candidates.sort((one, other) => other.score - one.score);
    if (candidates.length <= 1) return candidates.at(0)?.column ?? NONE;
    let saved: SavedState | undefined;
    let best = { column: NONE, score: -1 };
    for (let place = 0, idle = 0; place < candidates.length && idle++ < LOOKAHEAD; place++) {
      const candidate = candidates[place];
      const { column } = candidate;
      if (rises.observations(column) < RELIABLE_OBSERVATIONS) {
        saved ??= relaxation.engine.save();
        const down = yield* this.tryChild(column, -1, x[column], value, cutoff, saved);
        const up =
          down < Infinity ? yield* this.tryChild(column, 1, x[column], value, cutoff, saved) : down;
        if (up === Infinity) return column;
        candidate.score = rises.product(down, up);
      }
      if (candidate.score > best.score) [best, idle] = [candidate, 0];
    }
    return best.column === NONE ? candidates[0].column : best.column;
  }

  /** The rise in value within a few pivots; Infinity if the child looks closed. */
  private *tryChild(
    column: number,
    sign: number,
    at: number,
    value: number,
    cutoff: number,
    saved: SavedState,
  ): Resumable<number> {
    const { engine, lower, upper } = this.relaxation;
    const bound = sign > 0 ? Math.ceil(at) : Math.floor(at);
    engine.setColumnBounds(
      column,
      sign > 0 ? bound : lower[column],
      sign > 0 ? upper[column] : bound,
    );
    const status = yield* this.relaxation.resolve(cutoff, TRIAL_PIVOTS);
    const reached = status === "infeasible" ? Infinity : this.relaxation.value();
    engine.setColumnBounds(column, lower[column], upper[column]);
    engine.restore(saved);
    this.record(column, sign, Math.abs(bound - at), reached - value);
    return reached > cutoff ? Infinity : Math.max(0, reached - value) || 0;
  }
}
