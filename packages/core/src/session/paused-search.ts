/**
 * A search that outlives its solve. It has no limits of its own: where those of the present solve are reached it is
 * only paused, with its tree and all that it has learned, and the next solve goes on from there.
 */
import { IntegerSearch } from "../integer/integer-search";
import type { Model } from "../model/problem";
import type { SolveEvent } from "../run/events";
import type { IntegerResult } from "../run/integer-result";
import { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";

const NO_LIMITS = {
  timeLimitMs: Infinity,
  iterationLimit: Infinity,
  workLimit: Infinity,
  nodeLimit: Infinity,
};

/** Stands between the search and the monitor of the present solve, which counts pivots and nodes from 0. */
class Relay extends Monitor {
  earlier = { iterations: 0, nodes: 0 };
  private nodeLimit = Infinity;
  private earlierWork = 0;
  private isAtNodeLimit = false;

  constructor(private present: Monitor) {
    super(NO_LIMITS, present.listener && ((event) => this.present.listener?.(this.recount(event))));
  }

  attach(monitor: Monitor, nodeLimit: number): void {
    this.present = monitor;
    this.earlierWork = this.work + this.otherWork;
    this.nodeLimit = nodeLimit;
    this.isAtNodeLimit = false;
  }

  reachedLimit(): StopReason | undefined {
    this.present.iterations = this.iterations - this.earlier.iterations;
    this.present.work = this.work + this.otherWork - this.earlierWork;
    return this.isAtNodeLimit ? "nodeLimit" : this.present.stopReason();
  }

  override wantsPause(): boolean {
    return super.wantsPause() || this.present.wantsPause() || this.reachedLimit() !== undefined;
  }

  override elapsedMs(): number {
    return this.present.elapsedMs();
  }

  override holdsAt(nodes: number): boolean {
    return (this.isAtNodeLimit = nodes - this.earlier.nodes >= this.nodeLimit);
  }

  private recount(event: SolveEvent): SolveEvent {
    const { iterations, nodes } = this.earlier;
    return {
      ...event,
      iteration: event.iteration - iterations,
      ...("nodes" in event && { nodes: event.nodes - nodes }),
    };
  }
}

export class PausedSearch {
  isOver = false;
  private readonly relay: Relay;
  private readonly search: IntegerSearch;
  private readonly work: Resumable<IntegerResult<Model>>;
  private isFirstSolve = true;

  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
    monitor: Monitor,
  ) {
    this.relay = new Relay(monitor);
    this.search = new IntegerSearch(model, { ...settings, ...NO_LIMITS }, this.relay);
    this.work = this.search.run();
  }

  /** Whether a solve asks for the same search, whatever its limits. */
  suits(model: Model, settings: Settings, monitor: Monitor): boolean {
    const essence = (each: Settings) => ({
      ...each,
      ...NO_LIMITS,
      initial: undefined,
      audit: undefined,
    });
    return (
      !settings.initial?.isAsked &&
      !monitor.listener === !this.relay.listener &&
      isSame(essence(settings), essence(this.settings)) &&
      isSame(model, this.model)
    );
  }

  *goOn({ nodeLimit }: Settings, monitor: Monitor): Resumable<IntegerResult<Model>> {
    const { relay } = this;
    relay.attach(monitor, nodeLimit);
    // If anything throws, the search is in no known state.
    this.isOver = true;
    let reason = this.isFirstSolve ? undefined : relay.reachedLimit();
    while (!reason) {
      const step = this.work.next();
      if (step.done) return this.recount(step.value);
      if (monitor.wantsPause() && !relay.reachedLimit()) yield;
      reason = relay.reachedLimit();
    }
    const result = this.recount(this.search.stopped(reason));
    this.isOver = result.status !== "stopped";
    return result;
  }

  /** Gives up its memory. */
  end(): void {
    this.work.return(undefined as never);
  }

  private recount(result: IntegerResult<Model>): IntegerResult<Model> {
    const { iterations, nodes } = this.relay.earlier;
    this.relay.earlier = { iterations: result.iterations, nodes: Math.max(nodes, result.nodes) };
    if (!this.isFirstSolve) delete result.initial;
    this.isFirstSolve = false;
    return {
      ...result,
      iterations: result.iterations - iterations,
      nodes: Math.max(0, result.nodes - nodes),
    };
  }
}

/** For plain data. A key whose value is undefined counts as missing. */
function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  if (Array.isArray(one) || ArrayBuffer.isView(one)) {
    const [first, second] = [one as unknown[], other as unknown[]];
    return (
      first.length === second.length && first.every((each, place) => isSame(each, second[place]))
    );
  }
  const [first, second] = [one as Record<string, unknown>, other as Record<string, unknown>];
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key]));
}
