/**
 * The linear program of the current node, re-solved from the last basis by the dual simplex method.
 * The engine's word is never taken: a value is a bound that its duals prove, or an optimum that has been checked.
 */
import { mayTurnInterior, orInterior, solveByInterior } from "../linear/interior-start";
import { Judge } from "../linear/judge";
import { isNearMiss } from "../linear/near-miss";
import { usualPivots } from "../linear/pivot-forecast";
import { toNewRows } from "../model/editing/rows";
import { senseSign } from "../model/problem";
import type { Naming, Task } from "../run/algorithm";
import { leaseWorkspace } from "../run/lease";
import type { BasicOutcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import type { Scaling } from "../scaling/scaling";
import { Engine, type EngineChoice } from "../simplex/engine";
import { NONE } from "../sparse/none";
import type { Gate } from "./conditions";
import type { Cut } from "./cuts/cut";
import type { Domain } from "./domain/domain";
import type { Explanation } from "./domain/explanation";
import { columnOf, signOf } from "./domain/trail";
import type { IndexedModel } from "./integer-model";
import { SAME_VALUE, type Scoreboard } from "./scoreboard";

/** After a claim of infeasibility fails its check, the primal tolerance grows by this, up to so many times. */
const LOOSENING = 100;
const LOOSENINGS = 2;
/** A bound within this many times the noise of the point's own value is good enough to branch on. */
const NEAR_ENOUGH = 1000;
/** An explanation may give up this share of what its proof wins by. */
const SPARE_SHARE = 0.999;

/** "pruned" is infeasible or above the cutoff; "unfinished" has reached the given number of pivots. */
export type NodeStatus = "optimal" | "pruned" | "unfinished" | "stopped" | "failed";

/** Where a run of the engine starts: far from the optimum, near it, or on it but for faults within the tolerances. */
type Start = "far" | "near" | "nearlyOptimal";

export class Relaxation {
  /** No point of the node has a lower value. `Infinity` if it has none. */
  value = -Infinity;
  /** The bound that the engine's `reducedCost` goes with. It is `value` or less. */
  dualValue = -Infinity;
  /** After "optimal". */
  readonly x: Float64Array;
  readonly engine: Engine;
  /** The rows after the model's own. Every change makes a new array. */
  cuts: readonly Cut[] = [];
  /** The place of the first cut among the engine's statuses, and how many cuts have been numbered. */
  readonly firstCut: number;
  cutCount = 0;
  private readonly task: Task;
  /** By how much the engine's last proof has pruned the node. 0 if there is none. */
  private excess = 0;
  /** The column of each of the domain's changes, as last followed. */
  private readonly followed: number[] = [];
  /** The columns whose bounds come from the domain: the integer ones, and those behind gates. */
  private readonly isFollowed: Uint8Array;

  constructor(
    private readonly model: IndexedModel,
    private readonly scoreboard: Scoreboard,
    naming: Naming,
    scaling: Scaling,
    gates: readonly Gate[] = [],
  ) {
    this.isFollowed = model.integer.slice();
    for (const { signed } of gates) this.isFollowed[columnOf(signed)] = 1;
    const { settings, monitor } = scoreboard;
    this.task = { model, settings, monitor, naming, lease: leaseWorkspace };
    this.engine = new Engine(this.task, scaling);
    this.x = new Float64Array(model.cost.length);
    this.firstCut = model.cost.length + model.rowLower.length;
  }

  /** Takes over the bounds that the domain has changed, or changed back, since the last call. */
  follow(domain: Domain): void {
    const { followed } = this;
    while (followed.length > domain.undoneFrom) this.takeBounds(domain, followed.pop() ?? 0);
    for (let place = followed.length; place < domain.size; place++) {
      followed.push(columnOf(domain.signedAt[place]));
      this.takeBounds(domain, followed[place]);
    }
    domain.undoneFrom = domain.size;
  }

  /** `kept` must be some of the present cuts, in their order. */
  setCuts(kept: readonly Cut[], added: readonly Cut[]): void {
    const { model, cuts } = this;
    const rows = [...model.rowLower.keys()];
    for (let place = 0, next = 0; next < kept.length; place++) {
      if (cuts[place] !== kept[next]) continue;
      rows.push(model.rowLower.length + place);
      next++;
    }
    for (const cut of added) if (cut.number === NONE) cut.number = this.cutCount++;
    this.engine.changeRows(rows, toNewRows(added, model.cost.length));
    this.cuts = [...kept, ...added];
  }

  /** After "pruned": the domain's changes without which the proof would fail. False if there is no proof to read. */
  explainPruning(domain: Domain, into: Explanation): boolean {
    if (!(this.excess > 0)) return false;
    into.clear();
    for (let place = domain.startOf(1); place < domain.size; place++) {
      const signed = domain.signedAt[place];
      const column = columnOf(signed);
      if (this.isFollowed[column] === 0 || domain.valueAt[place] < domain.least[signed]) continue;
      const rate = signOf(signed) * this.engine.reducedCost(column);
      if (rate > 0) into.offer(signed, rate, domain.valueAt[place]);
    }
    domain.work += 5 * (domain.size - domain.startOf(1));
    into.addEnough(SPARE_SHARE * this.excess);
    return true;
  }

  /** Solves after a change of bounds, giving up once the value is above the cutoff. */
  *resolve(mostPivots = Infinity): Resumable<NodeStatus> {
    const { cutoff, monitor } = this.scoreboard;
    const lastIteration = monitor.iterations + mostPivots;
    const status = yield* this.engine.resolve(cutoff, mostPivots);
    if (status === "stopped") return "stopped";
    if (status === "infeasible") {
      this.excess = this.engine.excess;
      return this.prune();
    }
    if (status !== "unclear") {
      const isNear = this.takeDualBound();
      this.excess = this.value - cutoff;
      if (this.value > cutoff) return "pruned";
      if (status === "optimal" && isNear) return this.readSolution();
      if (monitor.iterations >= lastIteration) return "unfinished";
    }
    return yield* this.solve("auto", "near");
  }

  /**
   * Solves by either method. From a "nearlyOptimal" start it leaves no fault beyond rounding, in any units.
   *
   * Rounding alone can make a node look infeasible, so that claim needs a clear proof. Without one the engine
   * goes on by the dual method and more leniently, which is safe: the value is a dual bound, and every solution is checked.
   */
  *solve(choice: EngineChoice, start: Start): Resumable<NodeStatus> {
    const { engine } = this;
    const { feasibilityTolerance } = this.scoreboard.settings;
    let status: NodeStatus | undefined;
    this.excess = 0;
    for (let round = 0; !status && round <= LOOSENINGS; round++) {
      engine.setPrimalTolerance(feasibilityTolerance * LOOSENING ** round);
      const method = round === 0 ? choice : "auto";
      const isFar = start === "far" && round === 0;
      const outcome = yield* isFar ? this.solveFromAfar(method) : engine.solve(method, false);
      const mustCheck = start === "nearlyOptimal" && round === 0;
      if (outcome.status === "stopped") {
        status = "stopped";
      } else if (outcome.status === "optimal" && this.takeDualBound() && !mustCheck) {
        status = this.readSolution();
      } else {
        status = yield* this.check(outcome, method);
      }
    }
    engine.setPrimalTolerance(feasibilityTolerance);
    return status ?? "failed";
  }

  /** The interior-point method has an engine of its own, from which this one takes the basis. A heuristic's search does without. */
  private *solveFromAfar(choice: EngineChoice): Resumable<BasicOutcome> {
    const { engine, model } = this;
    const { settings, isInner } = this.scoreboard;
    const isAsked = settings.method === "interior";
    if (isInner || !(isAsked || mayTurnInterior(model, settings)))
      return yield* engine.solve(choice, true);
    const task = { ...this.task, model: engine.currentModel() };
    const outcome = yield* isAsked
      ? solveByInterior(task)
      : orInterior(task, engine.solve(choice, true), usualPivots(model));
    if (!isAsked && outcome.method !== "interior") return outcome;
    engine.loadBasis(outcome.basis);
    return yield* engine.solve(choice, false);
  }

  /** Mends and checks an outcome as that of any linear program. Undefined if the node is neither clearly feasible nor clearly not. */
  private *check(outcome: BasicOutcome, choice: EngineChoice): Resumable<NodeStatus | undefined> {
    const { engine } = this;
    const { settings } = this.scoreboard;
    const node = engine.currentModel();
    const judge = new Judge(node, {
      ...settings,
      optimalityTolerance: SAME_VALUE,
      audit: undefined,
    });
    const { result, basis } = (yield* judge.settle(engine, outcome, choice)) ?? judge.best();
    switch (result.status) {
      case "stopped":
        return "stopped";
      case "unbounded":
        return "failed";
      case "imprecise":
        if (outcome.status !== "optimal") return undefined;
        // The duals still prove a bound, if a weaker one, and the point still shows where to branch.
        engine.standAt(outcome.basis);
        this.takeDualBound();
        return this.value > -Infinity ? this.readSolution() : undefined;
      case "infeasible": {
        const { farkas } = result;
        const isClear = farkas && !isNearMiss(node, farkas, settings.feasibilityTolerance);
        return isClear ? this.prune() : undefined;
      }
      case "optimal":
        engine.standAt(basis);
        this.takeDualBound();
        this.value = senseSign(node) * result.objective;
        return this.readSolution();
    }
  }

  private takeBounds(domain: Domain, column: number): void {
    if (this.isFollowed[column] === 1)
      this.engine.setColumnBounds(column, domain.lower(column), domain.upper(column));
  }

  private prune(): NodeStatus {
    this.value = Infinity;
    return "pruned";
  }

  /** Sets the value to what the duals prove. True if that is nearly the value of the basic solution. */
  private takeDualBound(): boolean {
    this.value = this.dualValue = this.engine.provedValue();
    const reached = this.engine.reachedValue();
    return reached - this.value <= NEAR_ENOUGH * this.scoreboard.noiseAt(reached);
  }

  private readSolution(): NodeStatus {
    this.engine.readRoughPoint(this.x);
    return this.value > this.scoreboard.cutoff ? "pruned" : "optimal";
  }
}
