/**
 * The least loosening that makes a model feasible. Each bound that may give way gets an *elastic*
 * column, which moves it at the price of its weight, and the total price is minimised.
 */
import { copyData } from "../model/copy-data";
import type { Goal } from "../linear/stages";
import { EditableModel } from "../model/editing/editable-model";
import type { Coefficients } from "../model/editing/edits";
import { activitiesAt, objectiveAt } from "../model/evaluation";
import { LineFinder } from "../model/line-finder";
import { printable } from "../model/messages";
import type { Model, Problem } from "../model/problem";
import { referTo, type Reference } from "../model/reference";
import { HELPER, KEEPS_LOWER, KEEPS_UPPER, roleOf } from "../model/roles";
import { takeProblem } from "../model/to-model";
import { checkOptionKeys, refuseOption, toFlag } from "../run/check-options";
import { finish, type Run } from "../run/driver";
import type { ByName, ConstraintValue, VariableValue } from "../run/result";
import { transpose } from "../sparse/matrix";
import { LOOSENING_OPTION_KEYS } from "./option-keys";
import { pointByName, toAnalysisSettings, type AnalysisOptions } from "./options";
import { startStaged, type Staged } from "./staged";

/** A weight is the price of moving a bound by one unit. `Infinity` forbids it. */
export interface LooseningOptions extends AnalysisOptions {
  /** Weights of constraints: by name, as `[name or index, weight]` pairs, or one a row. */
  constraints?: Coefficients;
  /** For the constraints not listed. Default 1. */
  constraintWeight?: number;
  /** Weights of the variables' bounds, in the same forms. */
  variables?: Coefficients;
  /** For the variables not listed. Default `Infinity`. */
  variableWeight?: number;
  /** Among the least loosenings, finds one with the best objective. */
  optimize?: boolean;
}

/** One bound of a constraint or a variable, moved. */
export interface BoundChange extends Reference {
  bound: "min" | "max";
  from: number;
  to: number;
}

/** The outcome of `findLoosening`. It is `"infeasible"` if the bounds that may not move conflict. */
export type Loosening<Given = Problem> = Staged<
  {
    /** Σ weight × distance over the changes: 0 for a feasible model. */
    total: number;
    changes: BoundChange[];
    /** The model with those changes. */
    model: Model;
    /** A feasible point of `model`, and the objective there. */
    x: Float64Array;
    objective: number;
  } & ByName<Given, VariableValue, ConstraintValue>
>;

/** A bound that may move, and the column that says by how much. */
interface Elastic {
  kind: Reference["kind"];
  index: number;
  bound: BoundChange["bound"];
  weight: number;
  column: number;
}

type Weights = Record<Reference["kind"], Float64Array>;

const FIELDS = {
  column: { min: "columnLower", max: "columnUpper" },
  row: { min: "rowLower", max: "rowUpper" },
} as const;

/**
 * Finds the changes of bounds, least in weighted total, that make a problem feasible.
 * @throws {ModelError} or {@link OptionError} for bad input.
 */
export function findLoosening<Given extends Problem>(
  problem: Given,
  options?: LooseningOptions,
): Loosening<Given> {
  return finish(startFindLoosening(problem, options));
}

/** `findLoosening` in time slices. */
export function startFindLoosening<Given extends Problem>(
  problem: Given,
  options: LooseningOptions = {},
): Run<Loosening<Given>> {
  const model = takeProblem(problem, options);
  checkOptionKeys(options, LOOSENING_OPTION_KEYS);
  const { constraints, variables, optimize, ...others } = options;
  const { constraintWeight = 1, variableWeight = Infinity, ...shared } = others;
  const settings = toAnalysisSettings(model, shared);
  const { stretchy, elastics } = addElastics(model, {
    row: toWeights(LineFinder.of(model, "row"), constraints, constraintWeight),
    column: toWeights(LineFinder.of(model, "column"), variables, variableWeight),
  });
  const cost = new Float64Array(stretchy.cost.length);
  for (const { column, weight } of elastics) cost[column] = weight;
  const goals: Goal[] = [{ sense: "minimize", cost, offset: 0 }];
  if (toFlag("optimize", optimize)) goals.push(stretchy);
  return startStaged(stretchy, goals, settings, (x) => readChanges(model, elastics, x));
}

function toWeights(lines: LineFinder, listed: unknown = [], others: unknown): Float64Array {
  const toWeight = (option: string, weight: unknown) =>
    typeof weight === "number" && weight >= 0
      ? weight
      : refuseOption(option, "a weight, 0 or more", weight);
  const { noun } = lines;
  const weights = new Float64Array(lines.count).fill(toWeight(`${noun}Weight`, others));
  for (const [index, weight] of lines.readTable(`The weights of the ${noun}s`, listed)) {
    weights[index] = toWeight(
      `${noun}s[${printable(lines.names?.[index] ?? String(index))}]`,
      weight,
    );
  }
  return weights;
}

function addElastics(model: Model, weights: Weights): { stretchy: Model; elastics: Elastic[] } {
  const editable = new EditableModel({ ...model, columnNames: undefined, rowNames: undefined });
  const byRow = transpose(model.matrix, model.rowLower.length);
  const elastics: Elastic[] = [];
  // The bounds of these mean more than a row could say.
  const isSpecial = new Set(model.indicators?.map(({ column }) => column));
  model.semiContinuous?.forEach((flag, column) => flag === 1 && isSpecial.add(column));

  /** A new row whose activity is that of a row, or the value of a column. */
  const repeat = (kind: Reference["kind"], index: number, lower: number, upper: number) => {
    const row = editable.addRow(lower, upper);
    if (kind === "column") editable.setCoefficient(row, index, 1);
    else editable.rows.all[row].indicator = editable.rows.all[index].indicator;
    for (
      let entry = byRow.start[index];
      kind === "row" && entry < byRow.start[index + 1];
      entry++
    ) {
      editable.setCoefficient(row, byRow.index[entry], byRow.value[entry]);
    }
    return row;
  };

  for (const kind of ["row", "column"] as const) {
    weights[kind].forEach((weight, index) => {
      const role = roleOf(model, kind, index);
      if (weight === Infinity || role & HELPER || (kind === "column" && isSpecial.has(index)))
        return;
      // Past a variable's kept bound, the helpers would be wrong.
      const kept = kind === "column" ? role : 0;
      const line = (kind === "row" ? editable.rows : editable.columns).all[index];
      const { lower, upper } = line;
      // A column's bounds, and bounds that cross, can give way only as rows of their own.
      const isSplit = kind === "column" || lower > upper;
      if (isSplit) editable.setBounds(line, -Infinity, Infinity);
      const stretch = (bound: Elastic["bound"], row: number) => {
        if (kept & (bound === "min" ? KEEPS_LOWER : KEEPS_UPPER)) return;
        const column = editable.addColumn(0, Infinity, 0);
        editable.setCoefficient(row, column, bound === "min" ? 1 : -1);
        elastics.push({ kind, index, bound, weight, column });
      };
      if (lower > -Infinity) stretch("min", isSplit ? repeat(kind, index, lower, Infinity) : index);
      if (upper < Infinity) stretch("max", isSplit ? repeat(kind, index, -Infinity, upper) : index);
    });
  }
  return { stretchy: editable.snapshot().model, elastics };
}

/** A bound moves to the value itself, which leaves no rounding between the two. */
function readChanges(model: Model, elastics: Elastic[], stretched: Float64Array) {
  const x = stretched.slice(0, model.cost.length);
  const values = { column: x, row: activitiesAt(model, x) };
  const loosened = copyData(model);
  const changes: BoundChange[] = [];
  let total = 0;
  for (const { kind, index, bound, weight, column } of elastics) {
    const bounds = loosened[FIELDS[kind][bound]];
    const [from, to] = [bounds[index], values[kind][index]];
    const distance = bound === "min" ? from - to : to - from;
    if (stretched[column] === 0 || distance <= 0) continue;
    bounds[index] = to;
    total += weight * distance;
    changes.push({ ...referTo(model, kind, index), bound, from, to });
  }
  const objective = objectiveAt(model, x);
  return { total, changes, model: loosened, objective, ...pointByName(loosened, x) };
}
