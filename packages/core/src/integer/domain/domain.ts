/** A trail of bounds, with the propagators that work out what each change implies. */
import type { Model } from "../../model/problem";
import type { DebugSolution } from "../../run/audit";
import { NONE } from "../../sparse/none";
import type { Explanation } from "./explanation";
import { columnOf, negated, signOf, Trail } from "./trail";

/** The work of one propagation: a multiple of the matrix, and this much more. Bounds can creep for ever otherwise. */
const MOST_SWEEPS = 10;
const LEAST_ALLOWANCE = 20_000;

export interface Propagator {
  /** Follows the changes that it has not seen, by `imply`. On a contradiction it returns `fail(…)`. */
  propagate(): boolean;
  /** The changes from place `size` on are about to be undone. */
  undo(size: number): void;
  /**
   * Adds the earlier changes that make the one at `place` reach `needed`, given the `reason` that came with it.
   * A `place` past the last asks for those that make the contradiction.
   */
  explain(reason: number, place: number, needed: number, into: Explanation): void;
}

export class Domain extends Trail {
  /** Cheap ones first: each runs only when those before it have nothing to add. */
  readonly propagators: Propagator[] = [];
  /** True once the root itself is known to hold no solution that is wanted. */
  isEmpty = false;
  /** A propagator should return once `work` passes this. */
  workLimit = 0;
  /** No change before this place has been undone since it was last set to `size`. */
  undoneFrom = 0;
  private readonly allowance: number;
  private source = NONE;
  private failure = NONE;

  constructor(
    model: Model,
    isWhole: Uint8Array,
    private readonly solution?: DebugSolution,
  ) {
    super(model, isWhole);
    this.allowance = MOST_SWEEPS * model.matrix.index.length + LEAST_ALLOWANCE;
  }

  /** Opens a level in which `signed` is at least `value`. False if it cannot be. */
  branch(signed: number, value: number): boolean {
    this.levelStart[this.level++] = this.size;
    return this.restrict(signed, value);
  }

  /** Raises a bound without a reason. False if that leaves the column no value. */
  restrict(signed: number, value: number): boolean {
    if (value > -this.least[negated(signed)]) {
      this.source = NONE;
      if (this.level === 0) this.isEmpty = true;
      return false;
    }
    if (value > this.least[signed]) this.record(signed, value, NONE, NONE);
    return true;
  }

  /** As `restrict`, for a bound that the named `step` has shown to hold for every solution below the cutoff. */
  deduce(step: string, signed: number, value: number): boolean {
    if (this.solution) this.audit(step, signed, value);
    return this.restrict(signed, value);
  }

  /** For propagators. The bound must rise, and leave the column a value. */
  imply(signed: number, value: number, reason: number): void {
    if (this.solution) this.audit("propagation", signed, value);
    this.record(signed, value, this.source, reason);
  }

  /** For propagators. */
  fail(reason: number): false {
    this.failure = reason;
    return false;
  }

  /** Tightens bounds until nothing more follows. False on a contradiction. */
  propagate(): boolean {
    const { propagators } = this;
    if (this.isEmpty) return this.contradict(NONE);
    this.workLimit = this.work + this.allowance;
    for (let source = 0; source < propagators.length && this.work < this.workLimit;) {
      const { size } = this;
      this.source = source;
      if (!propagators[source].propagate()) return this.contradict(source);
      source = source > 0 && this.size > size ? 0 : source + 1;
    }
    return true;
  }

  /** Undoes the levels above `level`. */
  backtrack(level: number): void {
    if (level >= this.level) return;
    const size = this.levelStart[level];
    for (const propagator of this.propagators) propagator.undo(size);
    this.work += 2 * (this.size - size);
    this.shortenTo(size);
    this.level = level;
    this.undoneFrom = Math.min(this.undoneFrom, size);
  }

  /** Explains the change at `place`, which a propagator must have made. */
  explain(place: number, needed: number, into: Explanation): void {
    into.clear();
    this.propagators[this.sourceAt[place]].explain(this.reasonAt[place], place, needed, into);
  }

  /** Explains why the last call returned false. False if no propagator was the cause. */
  explainFailure(into: Explanation): boolean {
    if (this.source === NONE) return false;
    into.clear();
    this.propagators[this.source].explain(this.failure, this.size, 0, into);
    return true;
  }

  private contradict(source: number): false {
    this.source = source;
    if (this.level === 0) this.isEmpty = true;
    this.solution?.checkBound("propagation", Infinity, this);
    return false;
  }

  private audit(step: string, signed: number, value: number): void {
    const [least, most] = signOf(signed) > 0 ? [value, Infinity] : [-Infinity, -value];
    this.solution?.checkFixing(step, this, columnOf(signed), least, most);
  }
}
