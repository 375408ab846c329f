/**
 * The best solution, the best bound and the count of nodes. Every *value* in this folder is an objective
 * turned to be minimised; only events and results are in the user's sense.
 */
import { isFeasible } from "../certificate/verify";
import { sharp } from "../linear/conclude";
import { cleanPoint } from "../linear/proof-cleaning";
import { objectiveAt } from "../model/evaluation";
import { senseSign } from "../model/problem";
import { commonDivisor } from "../numeric/whole-numbers";
import type { SearchStatistics } from "../run/integer-result";
import type { Monitor } from "../run/monitor";
import type { SearchTechnique, Settings } from "../run/options";
import type { StopReason } from "../run/result";
import { naturalSizes } from "../scaling/natural-sizes";
import { hidesRows, isShut, missOf, NO_CONDITIONS, type Conditions } from "./conditions";
import { columnOf, signOf } from "./domain/trail";
import type { IntegerModel } from "./integer-model";

/** Values that differ by less than this share of their size are the same. */
export const SAME_VALUE = 1e-9;
/** The engine's tolerances may move a value off the lattice by this share of a step, plus so many times its noise. */
const STEP_MARGIN = 1e-3;
const NOISE_MARGIN = 100;
/**
 * From this gap on, the cutoff gives up nearly all that the gap allows, which lets propagation fix more. Below it
 * that gains nothing, and would make a search that is complete report a gap.
 */
const WIDE_GAP = 1e-5;
const GAP_SHARE = 0.99;

/** These keep only one of several solutions that seem alike, which a hidden row may tell apart. */
const NEED_ALL_ROWS: readonly SearchTechnique[] = ["symmetry", "impliedIntegers"];

/** A "silent" search sends no events. An "inner" one, within another, also leaves it to that one to perfect its solutions. */
type Role = "main" | "silent" | "inner";

export class Scoreboard {
  nodes = 0;
  /** The best solution, in the user's model, and its value. */
  incumbent: Float64Array | undefined = undefined;
  incumbentValue = Infinity;
  /** A node whose value is above this holds nothing better than the incumbent. */
  cutoff = Infinity;
  /** The monitor's count of work when the search began, and that at which it must end. */
  readonly firstWork: number;
  lastWork = Infinity;
  readonly isInner: boolean;
  readonly hidesRows: boolean;
  private readonly reports: boolean;
  /** The least value among nodes that were given up, within the gap or for rounding errors. */
  private leastAbandoned = Infinity;
  provedBound = -Infinity;
  /** The same before it is rounded up to the lattice, so that it shows the least progress. */
  unroundedBound = -Infinity;
  /** Every value of the presolved model's solutions is `latticeOrigin` plus a multiple of this, unless it is 0. */
  private latticeStep = 0;
  private latticeOrigin = 0;
  /** What the cheapest column costs at its natural size, below which values near zero are not told apart. */
  private readonly costUnit: number;
  private readonly sign: number;

  constructor(
    readonly model: IntegerModel,
    readonly settings: Settings,
    readonly monitor: Monitor,
    role: Role = "main",
    readonly conditions: Conditions = NO_CONDITIONS,
    /** The columns after these stand for special constraints, and are not shown. */
    private readonly ownColumnCount = model.cost.length,
  ) {
    this.hidesRows = hidesRows(conditions);
    this.isInner = role === "inner";
    this.reports = role === "main";
    this.firstWork = monitor.work;
    this.sign = senseSign(model);
    this.costUnit = leastCost(model);
    this.learnLattice(model);
  }

  uses(technique: SearchTechnique): boolean {
    if (this.hidesRows && NEED_ALL_ROWS.includes(technique)) return false;
    return !this.settings.without.includes(technique);
  }

  /** Notes the steps in which the objective moves, if only integer columns of an equivalent model have costs. */
  learnLattice({ cost, integer, offset }: IntegerModel): void {
    if (cost.some((each, column) => each !== 0 && integer[column] === 0)) return;
    const step = commonDivisor(cost);
    if (step <= this.latticeStep) return;
    this.latticeStep = step;
    this.latticeOrigin = this.sign * offset;
    if (this.incumbent) this.lowerCutoff();
  }

  /** Forgets all that rests on a search which has left nodes undecided, so that another can begin. */
  startAfresh(): void {
    this.leastAbandoned = Infinity;
    this.latticeStep = 0;
    this.cutoff = Infinity;
    this.learnLattice(this.model);
    if (this.incumbent) this.lowerCutoff();
  }

  /** Makes a point of the user's model whole and moves it inside its bounds and gates, in place. */
  round(x: Float64Array): Float64Array {
    const { model } = this;
    for (let column = 0; column < x.length; column++) {
      if (model.integer[column] === 1) x[column] = Math.round(x[column]);
    }
    for (const gate of this.conditions.gates) {
      if (isShut(gate, x) && missOf(gate, x) > 0)
        x[columnOf(gate.signed)] = signOf(gate.signed) * gate.value + 0;
    }
    return cleanPoint(model, x);
  }

  /** Rounds a point of the user's model, in place, and says whether it meets all but the lazy rows. */
  isSolution(x: Float64Array): boolean {
    this.round(x);
    if (this.conditions.gates.some((gate) => isShut(gate, x) && missOf(gate, x) > 0)) return false;
    return isFeasible(this.model, x, sharp(this.settings));
  }

  /** Keeps a solution that has been checked, if it is better. False only if its objective overflows. */
  accept(x: Float64Array): boolean {
    const { model, monitor } = this;
    const objective = objectiveAt(model, x);
    if (!Number.isFinite(objective)) return false;
    const value = this.sign * objective;
    if (value >= this.incumbentValue - this.noiseAt(value)) return true;
    this.incumbent = x;
    this.incumbentValue = value;
    this.lowerCutoff();
    if (!this.reports) return true;
    monitor.listener?.({
      type: "incumbent",
      objective,
      x: x.slice(0, this.ownColumnCount),
      iteration: monitor.iterations,
      ...this.statistics(),
    });
    return true;
  }

  /** Whether a node of this value can be left unsearched. If only the gap allows that, the bound remembers it. */
  canPrune(value: number): boolean {
    if (value > this.cutoff) return true;
    if (!this.incumbent) return false;
    // Beyond a gap of 1, a better incumbent would be allowed less than was already given up.
    const allowed = Math.min(this.settings.gap, 1) * Math.abs(this.incumbentValue);
    if (!(this.incumbentValue - this.roundUp(value) <= allowed)) return false;
    this.abandon(value);
    return true;
  }

  abandon(value: number): void {
    this.leastAbandoned = Math.min(this.leastAbandoned, this.roundUp(value));
  }

  /** `value` is the least among the nodes still open. */
  raiseBound(value: number): void {
    if (value > this.unroundedBound + this.noiseAt(value)) this.unroundedBound = value;
    const open = value > this.cutoff ? Infinity : this.roundUp(value);
    const bound = Math.min(open, this.leastAbandoned, this.incumbentValue);
    if (!(bound > this.provedBound)) return;
    this.provedBound = bound;
    this.settings.audit?.solution?.checkBound("the search", bound);
    if (bound === Infinity || !this.reports) return;
    this.monitor.listener?.({
      type: "bound",
      iteration: this.monitor.iterations,
      ...this.statistics(),
    });
  }

  /** Whether the bound has come within the gap of the incumbent, or shown that there is none. */
  isSettled(): boolean {
    const { incumbent, incumbentValue, provedBound } = this;
    if (!incumbent) return provedBound === Infinity;
    const allowed = this.settings.gap * Math.abs(incumbentValue);
    return incumbentValue - provedBound <= Math.max(this.noiseAt(incumbentValue), allowed || 0);
  }

  /** Call it before a node is opened, and pause if it is true. */
  isHeld(): boolean {
    return !this.isInner && (this.monitor.holdsAt?.(this.nodes) ?? false);
  }

  /** Why no further node may be opened, if so. */
  stopReason(): StopReason | undefined {
    const isSpent = this.nodes >= this.settings.nodeLimit || this.monitor.work > this.lastWork;
    return isSpent ? "nodeLimit" : this.monitor.stopReason();
  }

  statistics(): SearchStatistics {
    const { nodes, incumbent, incumbentValue } = this;
    const bound = Math.min(this.provedBound, incumbentValue);
    const distance = incumbentValue - bound;
    const isClosed = incumbent && distance <= this.noiseAt(incumbentValue);
    const gap = isClosed ? 0 : incumbent ? distance / Math.abs(incumbentValue) : Infinity;
    return { nodes, bound: this.sign * bound + 0, gap };
  }

  noiseAt(value: number): number {
    return SAME_VALUE * (Math.abs(value) + this.costUnit);
  }

  private lowerCutoff(): void {
    const { incumbentValue: value, settings } = this;
    this.cutoff = Math.min(this.cutoff, this.cutoffFor(value));
    const goodEnough = value - GAP_SHARE * Math.min(settings.gap, 1) * Math.abs(value);
    if (settings.gap >= WIDE_GAP && goodEnough < this.cutoff) {
      this.cutoff = goodEnough;
      this.abandon(goodEnough);
    }
    settings.audit?.solution?.checkCutoff(this.cutoff, Math.min(value, this.leastAbandoned));
  }

  /** A better solution lies on the lattice below `value`, which may itself be off it. */
  private cutoffFor(value: number): number {
    const noise = this.noiseAt(value);
    const drop = (1 - STEP_MARGIN) * this.latticeStep - NOISE_MARGIN * noise;
    return Math.min(value - noise, Math.max(value, this.roundUp(value)) - drop);
  }

  private roundUp(value: number): number {
    const { latticeStep: step, latticeOrigin: origin } = this;
    if (step === 0 || !Number.isFinite(value)) return value;
    const steps = Math.ceil(
      (value - NOISE_MARGIN * this.noiseAt(value) - origin) / step - STEP_MARGIN,
    );
    return Math.max(value - this.noiseAt(value), origin + step * steps);
  }
}

function leastCost(model: IntegerModel): number {
  const { cost, integer } = model;
  let sizes: Float64Array | undefined;
  let least = 1;
  for (let column = 0; column < cost.length; column++) {
    if (cost[column] === 0) continue;
    const size = integer[column] === 1 ? 1 : (sizes ??= naturalSizes(model).column)[column];
    least = Math.min(least, Math.abs(cost[column]) * Math.min(1, size || 1));
  }
  return least;
}
