/**
 * The best solution, then the best that differs from it, and so on. Each one found is ruled out by a row that asks some
 * integer to leave its value. For one that lies between its bounds, two indicators say which way, so no big M is needed.
 */
import { solutionAt } from "../integer/integer-search";
import { solveIntegerModel } from "../integer/solve-integer";
import { EditableModel } from "../model/editing/editable-model";
import { senseSign, type Model, type Problem } from "../model/problem";
import { isHelper } from "../model/roles";
import { takeProblem } from "../model/to-model";
import { checkOptionKeys, refuseOption, toCount, toSettings } from "../run/check-options";
import { finish, type Run } from "../run/driver";
import type { IntegerResult, IntegerSolution } from "../run/integer-result";
import type { SolveOptions } from "../run/options";
import type { StopReason } from "../run/result";
import { SOLUTIONS_OPTION_KEYS } from "./option-keys";
import { drive, pointByName } from "./options";

export interface SolutionsOptions extends Omit<SolveOptions, "relax" | "basis"> {
  /** The most solutions to find. */
  count: number;
}

/** Each solution has been checked. That none better is left out rests on the search, within its `gap`. */
export interface Solutions<Given = Problem> {
  /**
   * `"optimal"`: these are the best, and if there are fewer than `count`, all. After `"stopped"` or `"imprecise"`,
   * the last one may not be the next best.
   */
  status: IntegerResult["status"];
  reason?: StopReason;
  /** The best first. Any two differ in some integer variable. */
  solutions: IntegerSolution<Given>[];
  nodes: number;
  iterations: number;
  timeMs: number;
}

/**
 * Finds the best few solutions of an integer model. The limits hold for all together.
 * @throws {ModelError} or {@link OptionError} for bad input.
 */
export function findSolutions<Given extends Problem>(
  problem: Given,
  options: SolutionsOptions,
): Solutions<Given> {
  return finish(startFindSolutions(problem, options));
}

/** `findSolutions` in time slices. */
export function startFindSolutions<Given extends Problem>(
  problem: Given,
  options: SolutionsOptions,
): Run<Solutions<Given>> {
  const model = takeProblem(problem, options);
  checkOptionKeys(options, SOLUTIONS_OPTION_KEYS);
  const { count, ...shared } = options;
  if (typeof count !== "number" || toCount("count", count) === 0)
    refuseOption("count", "a whole number, 1 or more", count);
  const settings = toSettings(shared, model);
  const integers = [...model.cost.keys()].filter(
    (column) => model.integer?.[column] && !isHelper(model, "column", column),
  );
  return drive(settings, function* (monitor) {
    const editable = new EditableModel({ ...model, columnNames: undefined, rowNames: undefined });
    const solutions: IntegerSolution<Model>[] = [];
    let nodes = 0;
    let last: IntegerResult<Model>;
    do {
      const initial = solutions.length === 0 ? settings.initial : undefined;
      const nodeLimit = Math.max(0, settings.nodeLimit - nodes);
      last = yield* solveIntegerModel(
        { ...editable.snapshot().model, columnNames: model.columnNames, rowNames: model.rowNames },
        { ...settings, initial, nodeLimit },
        monitor,
      );
      nodes += last.nodes;
      if (!("objective" in last) || !last.x) break;
      const x = last.x.slice(0, model.cost.length);
      solutions.push({ ...solutionAt(model, x), ...pointByName(model, x) });
      exclude(editable, model, integers, x);
    } while (last.status === "optimal" && solutions.length < count);
    solutions.sort((one, other) => senseSign(model) * (one.objective - other.objective));
    return {
      status: last.status === "infeasible" && solutions.length > 0 ? "optimal" : last.status,
      ...(last.status === "stopped" && { reason: last.reason }),
      solutions: solutions as IntegerSolution<Given>[],
      nodes,
      iterations: monitor.iterations,
      timeMs: monitor.elapsedMs(),
    };
  });
}

function exclude(
  editable: EditableModel,
  model: Model,
  integers: readonly number[],
  x: Float64Array,
): void {
  const moves = editable.addRow(1, Infinity);
  let least = 1;
  for (const column of integers) {
    const value = x[column];
    const [mayFall, mayRise] = [
      value - 1 >= model.columnLower[column],
      value + 1 <= model.columnUpper[column],
    ];
    if ((mayFall && mayRise) || model.semiContinuous?.[column]) {
      for (const [lower, upper] of [
        [-Infinity, value - 1],
        [value + 1, Infinity],
      ]) {
        const [row, binary] = [editable.addRow(lower, upper), editable.addColumn(0, 1, 0, true)];
        editable.rows.all[row].indicator = { column: editable.columns.all[binary], value: 1 };
        editable.setCoefficient(row, column, 1);
        editable.setCoefficient(moves, binary, 1);
      }
    } else {
      const sign = mayFall ? -1 : 1;
      editable.setCoefficient(moves, column, sign);
      least += sign * value;
    }
  }
  editable.setBounds(editable.rows.all[moves], least, Infinity);
}
