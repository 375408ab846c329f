/**
 * A local search that needs no relaxation (Luteberget and Sartor 2023; Lin, Zou and Cai 2024). It picks a few
 * broken rows, and makes the one column jump that most lowers the weighted sum of all violations. Where none does,
 * the broken rows gain weight. Once there is a solution, the objective is one more row.
 */
import { toNewRows, withRows } from "../../model/editing/rows";
import { activitiesAt } from "../../model/evaluation";
import { senseSign } from "../../model/problem";
import { roundUp } from "../../numeric/whole-numbers";
import type { Resumable } from "../../run/resumable";
import { NONE } from "../../sparse/none";
import { toSigned } from "../domain/trail";
import { indexModel, type IndexedModel } from "../integer-model";
import type { SearchContext } from "../search-context";
import type { Heuristic } from "./heuristic";

/** A step looks at so many broken rows, in each at so many entries, and weighs so many of their jumps. */
const ROWS_A_STEP = 3;
const ENTRIES_A_ROW = 200;
const JUMPS_A_ROW = 25;
/** A column may not turn back for between these many steps. */
const LEAST_TENURE = 3;
const MOST_TENURE = 12;
/** A row is broken if it misses by this share of its mean entry. */
const LEAST_VIOLATION = 1e-9;
/** The next solution must be better by this share, lest continuous columns creep. */
const LEAST_GAIN = 1e-4;
const MOST_ALLOWANCES = 10;

export class FeasibilityJump implements Heuristic {
  /** With the objective, to be minimised and without its offset, as its last row. */
  private readonly model: IndexedModel;
  private readonly x: Float64Array;
  /** By row. A weight grows by `unit`, the inverse of the row's mean entry. */
  private activity: Float64Array = new Float64Array(0);
  private readonly weight: Float64Array;
  private readonly unit: Float64Array;
  private readonly broken: number[] = [];
  private readonly placeInBroken: Int32Array;
  /** By signed column, the step from which it may rise again. */
  private readonly freeFrom: Float64Array;
  private stepCount = 0;
  private start: Float64Array | undefined = undefined;
  /** The best jump of the present step. */
  private readonly best = { column: NONE, move: 0, gain: 0 };

  constructor(private readonly context: SearchContext) {
    const { cost, rowLower, integer, columnLower, columnUpper } = context.model;
    const index = [...cost.keys()].filter((column) => cost[column] !== 0);
    const value = index.map((column) => senseSign(context.model) * cost[column]);
    const objective = toNewRows([{ index, value, side: Infinity }], cost.length);
    this.model = indexModel({
      ...withRows(context.model, [...rowLower.keys()], objective),
      integer,
    });
    const { byRow } = this.model;
    this.unit = this.model.rowLower.map((_, row) => {
      let total = 0;
      for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++)
        total += Math.abs(byRow.value[entry]);
      return total > 0 ? (byRow.start[row + 1] - byRow.start[row]) / total : 1;
    });
    context.scoreboard.monitor.work += 10 * byRow.index.length;
    this.weight = this.unit.slice();
    this.placeInBroken = new Int32Array(this.unit.length).fill(NONE);
    this.freeFrom = new Float64Array(2 * cost.length);
    this.x = columnLower.map((lower, column) => Math.min(Math.max(0, lower), columnUpper[column]));
  }

  *run(allowance: number): Resumable<boolean> {
    const { context, broken, x } = this;
    const { scoreboard } = context;
    const { monitor } = scoreboard;
    const { work } = monitor;
    let lastWork = work + allowance;
    let fewestBroken = Infinity;
    const incumbent = context.bestPoint();
    if (incumbent && incumbent !== this.start) x.set(incumbent);
    this.activity = activitiesAt(this.model, x);
    for (let row = 0; row < this.activity.length; row++) this.classify(row);
    this.limitObjective(scoreboard.cutoff - senseSign(this.model) * this.model.offset);
    let found: Float64Array | undefined;
    while (monitor.work < lastWork) {
      if (monitor.hasWorked(30) && (yield* monitor.pause())) break;
      if (broken.length > 0) {
        // On its way to a first solution it goes on for as long as it gains ground.
        if (broken.length < fewestBroken && scoreboard.cutoff === Infinity && !found) {
          fewestBroken = broken.length;
          lastWork = Math.min(monitor.work + allowance, work + MOST_ALLOWANCES * allowance);
        }
        this.step();
        continue;
      }
      (found ??= new Float64Array(x.length)).set(x);
      monitor.work += x.length / 8;
      const objectiveRow = this.activity.length - 1;
      const value = this.activity[objectiveRow];
      this.limitObjective(value - LEAST_GAIN * (Math.abs(value) + 1 / this.unit[objectiveRow]));
      // Before the first relaxation, one solution is enough.
      if (!context.rootPoint || !this.model.cost.some((cost) => cost !== 0)) break;
    }
    if (found) yield* context.offer(found);
    this.start = context.bestPoint();
    return false;
  }

  private limitObjective(side: number): void {
    const row = this.activity.length - 1;
    this.model.rowUpper[row] = side;
    this.classify(row);
  }

  private step(): void {
    const { broken, best, weight, unit } = this;
    const { random, scoreboard } = this.context;
    best.column = NONE;
    best.gain = -Infinity;
    this.stepCount++;
    for (let count = Math.min(ROWS_A_STEP, broken.length); count > 0; count--)
      this.weighJumps(broken[Math.floor(random.next() * broken.length)]);
    if (!(best.gain > 0)) {
      for (const row of broken) weight[row] += unit[row];
      scoreboard.monitor.work += broken.length;
    }
    if (best.column === NONE) return;
    this.jump(best.column, best.move);
    const tenure = LEAST_TENURE + random.next() * (MOST_TENURE - LEAST_TENURE);
    this.freeFrom[toSigned(best.column, -best.move)] = this.stepCount + tenure;
  }

  /** Each jump moves one column just far enough to mend the row, or as far as it can. */
  private weighJumps(row: number): void {
    const { model, x, best } = this;
    const { random, scoreboard } = this.context;
    const { start, index, value } = model.byRow;
    const activity = this.activity[row];
    const need = (activity > model.rowUpper[row] ? model.rowUpper : model.rowLower)[row] - activity;
    const length = start[row + 1] - start[row];
    const looks = Math.min(length, ENTRIES_A_ROW);
    let entry = start[row] + Math.floor(random.next() * length);
    for (let look = 0, jumps = 0; look < looks && jumps < JUMPS_A_ROW; look++) {
      if (++entry === start[row + 1]) entry = start[row];
      const column = index[entry];
      const wanted = need / value[entry];
      const room =
        wanted > 0 ? model.columnUpper[column] - x[column] : x[column] - model.columnLower[column];
      if (room <= 0 || this.freeFrom[toSigned(column, wanted)] > this.stepCount) continue;
      const size =
        model.integer[column] === 1 ? Math.max(1, roundUp(Math.abs(wanted))) : Math.abs(wanted);
      const move = Math.sign(wanted) * Math.min(size, room);
      const gain = this.gainOf(column, move);
      jumps++;
      if (!(gain > best.gain)) continue;
      best.column = column;
      best.move = move;
      best.gain = gain;
    }
    scoreboard.monitor.work += looks;
  }

  private gainOf(column: number, move: number): number {
    const { activity, weight } = this;
    const { start, index, value } = this.model.matrix;
    let gain = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const after = this.violation(row, activity[row] + value[entry] * move);
      gain += weight[row] * (this.violation(row, activity[row]) - after);
    }
    this.context.scoreboard.monitor.work += 2 * (start[column + 1] - start[column]) + 4;
    return gain;
  }

  private jump(column: number, move: number): void {
    const { start, index, value } = this.model.matrix;
    this.x[column] += move;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      this.activity[index[entry]] += value[entry] * move;
      this.classify(index[entry]);
    }
  }

  private violation(row: number, activity: number): number {
    const above = activity - this.model.rowUpper[row];
    if (above > 0) return above;
    const below = this.model.rowLower[row] - activity;
    return below > 0 ? below : 0;
  }

  /** Keeps the list of broken rows up to date. */
  private classify(row: number): void {
    const { broken, placeInBroken } = this;
    const isBroken = this.violation(row, this.activity[row]) * this.unit[row] > LEAST_VIOLATION;
    const place = placeInBroken[row];
    if (isBroken === (place !== NONE)) return;
    if (isBroken) {
      placeInBroken[row] = broken.push(row) - 1;
      return;
    }
    broken[place] = broken[broken.length - 1];
    placeInBroken[broken[place]] = place;
    placeInBroken[row] = NONE;
    broken.pop();
  }
}
