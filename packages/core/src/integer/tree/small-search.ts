/**
 * Depth-first search on the dense tableau, for a small model whose whole tree costs less than setting up
 * branch and cut. It gives up at a count of nodes or at any doubt, and then leaves only its incumbent.
 */
import { distanceToWhole, INTEGRALITY } from "../../numeric/whole-numbers";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import { possibleGain } from "../../tableau/small-bound";
import { isSmall, SmallSimplex } from "../../tableau/small-simplex";
import { offerCompletion } from "../completion";
import type { IntegerModel } from "../integer-model";
import type { Scoreboard } from "../scoreboard";

/** The search may update about this many entries of the tableau. */
const MOST_WORK = 4e5;
const MOST_NODES = 400;
const MOST_DEPTH = 100;
/** The tableau is unscaled, so all data must lie within these sizes. */
const LEAST_SIZE = 1e-2;
const MOST_ENTRY = 1e5;
const MOST_OTHER = 1e7;

export function suitsSmallSearch(model: IntegerModel): boolean {
  return (
    isSmall(model) &&
    isWithin(model.matrix.value, MOST_ENTRY) &&
    isWithin(model.cost, MOST_OTHER) &&
    isWithin(model.rowLower, MOST_OTHER) &&
    isWithin(model.rowUpper, MOST_OTHER) &&
    isWithin(model.columnLower, MOST_OTHER) &&
    isWithin(model.columnUpper, MOST_OTHER)
  );
}

function isWithin(values: Float64Array, most: number): boolean {
  for (let place = 0; place < values.length; place++) {
    const size = Math.abs(values[place]);
    if (size > most ? size < Infinity : size < LEAST_SIZE && size > 0) return false;
  }
  return true;
}

export class SmallSearch {
  private readonly simplex: SmallSimplex;
  private readonly lastIteration: number;

  constructor(private readonly scoreboard: Scoreboard) {
    const { model, monitor } = scoreboard;
    this.simplex = new SmallSimplex(model, monitor);
    this.lastIteration =
      monitor.iterations + MOST_WORK / (model.cost.length * (model.rowLower.length + 4));
  }

  /** True if the whole tree was searched. */
  *run(): Resumable<boolean> {
    const isComplete = yield* this.searchNode(0);
    this.simplex.release();
    return isComplete;
  }

  private *searchNode(depth: number): Resumable<boolean> {
    const { scoreboard, simplex } = this;
    const { tableau } = simplex;
    if (scoreboard.stopReason() || scoreboard.nodes >= MOST_NODES || depth > MOST_DEPTH)
      return false;
    if (scoreboard.monitor.iterations > this.lastIteration) return false;
    if (scoreboard.isHeld()) yield;
    scoreboard.nodes++;
    const status = yield* simplex.optimize();
    const value = status === "optimal" ? simplex.minimizedObjective() : Infinity;
    const isSure =
      status === "optimal"
        ? possibleGain(tableau, scoreboard.model) <= scoreboard.noiseAt(value)
        : status === "infeasible" &&
          simplex.isSurelyInfeasible(scoreboard.settings.feasibilityTolerance);
    if (!isSure) return false;
    scoreboard.settings.audit?.solution?.checkBound("the small tableau", value, {
      lower: (column) => tableau.lower[column],
      upper: (column) => tableau.upper[column],
    });
    if (value === Infinity) return true;
    if (depth === 0) scoreboard.raiseBound(value);
    if (scoreboard.canPrune(value)) return true;
    const column = this.mostFractionalColumn();
    if (column === NONE) return (yield* this.offer(simplex.point())) && scoreboard.canPrune(value);

    const lower = tableau.lower[column];
    const upper = tableau.upper[column];
    const below = Math.floor(tableau.value[column]);
    let isUp = tableau.value[column] - below > 0.5;
    for (let child = 0; child < 2 && !scoreboard.canPrune(value); child++, isUp = !isUp) {
      tableau.setBounds(column, isUp ? below + 1 : lower, isUp ? upper : below);
      if (!(yield* this.searchNode(depth + 1))) return false;
    }
    tableau.setBounds(column, lower, upper);
    return true;
  }

  /** A vertex of the user's own model has no residue unless its integers are off by more than a last digit. */
  private *offer(x: Float64Array): Resumable<boolean> {
    const { scoreboard } = this;
    const isWhole = (value: number) =>
      distanceToWhole(value) <= 4 * Number.EPSILON * Math.abs(value);
    if (scoreboard.model.integer.every((flag, column) => flag === 0 || isWhole(x[column])))
      return scoreboard.isSolution(x) && scoreboard.accept(x);
    return (yield* offerCompletion(scoreboard, x)) === "feasible";
  }

  private mostFractionalColumn(): number {
    const { integer } = this.scoreboard.model;
    const { value } = this.simplex.tableau;
    let best = NONE;
    let greatest = INTEGRALITY;
    for (let column = 0; column < integer.length; column++) {
      const distance = integer[column] * distanceToWhole(value[column]);
      if (distance > greatest) {
        best = column;
        greatest = distance;
      }
    }
    return best;
  }
}
