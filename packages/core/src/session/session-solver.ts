/** What a session keeps from one solve for the next: the engine of a linear program, or a search that was stopped. */
import { solveIntegerModel } from "../integer/solve-integer";
import { WarmSolver } from "../linear/warm-solver";
import type { Basis } from "../model/basis";
import { needsSearch, type Model } from "../model/problem";
import type { Result } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { Resumable } from "../run/resumable";
import { PausedSearch } from "./paused-search";

/** What the solves before have left. */
export interface Legacy {
  basis: Basis | undefined;
  solution: Float64Array | undefined;
  /** Whether the last one was stopped. */
  isUnfinished: boolean;
}

/** With the basis to start the next solve from. */
export type SessionReply = [result: Result<Model>, basis?: Basis];

export class SessionSolver {
  private readonly linear = new WarmSolver();
  private search: PausedSearch | undefined = undefined;

  *solve(
    model: Model,
    settings: Settings,
    legacy: Legacy,
    monitor: Monitor,
  ): Resumable<SessionReply> {
    if (!needsSearch(model) || settings.relax) {
      return yield* this.linear.solve(
        model,
        { ...settings, basis: settings.basis ?? legacy.basis },
        monitor,
      );
    }
    if (
      !legacy.isUnfinished ||
      this.search?.isOver ||
      !this.search?.suits(model, settings, monitor)
    )
      this.endSearch();
    const initial =
      settings.initial ?? (legacy.solution && { values: legacy.solution, isAsked: false });
    const started = { ...settings, initial };
    // Several stages are no one search, and a function may answer differently the next time.
    if (model.tieBreakers?.length || settings.lazyConstraints)
      return [yield* solveIntegerModel(model, started, monitor)];
    const search = (this.search ??= new PausedSearch(model, started, monitor));
    const result = yield* search.goOn(settings, monitor);
    if (search.isOver) this.endSearch();
    return [result];
  }

  release(): void {
    this.linear.release();
    this.endSearch();
  }

  private endSearch(): void {
    this.search?.end();
    this.search = undefined;
  }
}
