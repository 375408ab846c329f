/** Validation of a problem written with names, and its conversion to a `Model`. */
import { transpose } from "../sparse/matrix";
import { toNamedIndicators, toNamedSets } from "./check-specials";
import {
  FINITE,
  LOWER_BOUND,
  UPPER_BOUND,
  VARIABLE_KEYS,
  isFiniteNumber,
  isLowerBound,
  isUpperBound,
  readVariableRange,
  refuse,
  toName,
  toOffset,
  toSense,
} from "./check-values";
import { ModelError } from "./errors";
import { toTieBreakers } from "./line-finder";
import { quote } from "./messages";
import type { NamedModel } from "./problem";
import { describeUnknownKey, isRecord } from "./records";

const PROBLEM_KEYS = [
  "name",
  "sense",
  "objective",
  "offset",
  "constraints",
  "variables",
  "tieBreakers",
  "sets",
];
const CONSTRAINT_KEYS = ["terms", "min", "max", "equal", "indicator"];

type Fields = Record<string, unknown>;

/** Numbers the variables in order of first mention. */
class Columns {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(name: string): number {
    let column = this.numbers.get(name);
    if (column === undefined) {
      column = this.names.push(name) - 1;
      this.numbers.set(name, column);
    }
    return column;
  }
}

export function convertNamedProblem(problem: Fields): NamedModel {
  const unknownKey = describeUnknownKey(problem, PROBLEM_KEYS);
  if (unknownKey) throw new ModelError(`The problem has an ${unknownKey}`);
  const objective = toSection("objective", problem.objective);
  const constraints = toSection("constraints", problem.constraints);
  const variables = toSection("variables", problem.variables);

  const columns = new Columns();
  const costs = Object.keys(objective).map((name) => {
    columns.numberOf(name);
    const cost = objective[name];
    return isFiniteNumber(cost)
      ? cost
      : refuse(`The cost of variable ${quote(name)}`, FINITE, cost);
  });
  const { rowNames, rowLower, rowUpper, byRow, indicators } = readConstraints(constraints, columns);
  const declared = Object.keys(variables);
  for (const name of declared) columns.numberOf(name);

  const columnCount = columns.names.length;
  const model: NamedModel = {
    sense: toSense(problem.sense),
    offset: toOffset(problem.offset),
    cost: new Float64Array(columnCount),
    columnLower: new Float64Array(columnCount),
    columnUpper: new Float64Array(columnCount).fill(Infinity),
    rowLower,
    rowUpper,
    matrix: transpose(byRow, columnCount),
    columnNames: columns.names,
    rowNames,
  };
  model.cost.set(costs);
  if (problem.name !== undefined) model.name = toName(problem.name);
  for (const name of declared) readVariable(model, columns.numberOf(name), variables[name]);
  if (problem.sets !== undefined) model.sets = toNamedSets(model, toSection("sets", problem.sets));
  if (indicators.size > 0) model.indicators = toNamedIndicators(model, indicators);
  if (problem.tieBreakers !== undefined)
    model.tieBreakers = toTieBreakers(model, problem.tieBreakers);
  return model;
}

function toSection(section: string, given: unknown = {}): Fields {
  return isRecord(given) ? given : refuse(`The ${section}`, "an object with names as keys", given);
}

function toFields(kind: string, name: string, given: unknown, keys: readonly string[]): Fields {
  if (!isRecord(given)) return refuse(`${kind} ${quote(name)}`, "an object", given);
  const unknownKey = describeUnknownKey(given, keys);
  if (unknownKey) throw new ModelError(`${kind} ${quote(name)} has an ${unknownKey}`);
  return given;
}

function readConstraints(constraints: Fields, columns: Columns) {
  const rowNames = Object.keys(constraints);
  const rowLower = new Float64Array(rowNames.length);
  const rowUpper = new Float64Array(rowNames.length);
  const start = new Int32Array(rowNames.length + 1);
  const index: number[] = [];
  const value: number[] = [];
  const indicators = new Map<number, unknown>();
  rowNames.forEach((name, row) => {
    const constraint = toFields("Constraint", name, constraints[name], CONSTRAINT_KEYS);
    [rowLower[row], rowUpper[row]] = readRowBounds(name, constraint);
    const { terms, indicator } = constraint;
    if (indicator !== undefined) indicators.set(row, indicator);
    if (!isRecord(terms)) refuse(`The terms of constraint ${quote(name)}`, "an object", terms);
    for (const variable of Object.keys(terms)) {
      const coefficient = terms[variable];
      if (!isFiniteNumber(coefficient)) {
        const place = `The coefficient of variable ${quote(variable)} in constraint ${quote(name)}`;
        refuse(place, FINITE, coefficient);
      }
      const column = columns.numberOf(variable);
      if (coefficient === 0) continue;
      index.push(column);
      value.push(coefficient);
    }
    start[row + 1] = index.length;
  });
  const byRow = { start, index: new Int32Array(index), value: new Float64Array(value) };
  return { rowNames, rowLower, rowUpper, byRow, indicators };
}

function readRowBounds(name: string, constraint: Fields): [lower: number, upper: number] {
  const { min = -Infinity, max = Infinity, equal } = constraint;
  const hasRange = constraint.min !== undefined || constraint.max !== undefined;
  if (hasRange === (equal !== undefined)) {
    throw new ModelError(`Constraint ${quote(name)} needs min, max, both, or equal alone.`);
  }
  if (equal !== undefined) {
    if (!isFiniteNumber(equal)) refuse(`The equal of constraint ${quote(name)}`, FINITE, equal);
    return [equal, equal];
  }
  if (!isLowerBound(min)) refuse(`The min of constraint ${quote(name)}`, LOWER_BOUND, min);
  if (!isUpperBound(max)) refuse(`The max of constraint ${quote(name)}`, UPPER_BOUND, max);
  return [min, max];
}

function readVariable(model: NamedModel, column: number, given: unknown): void {
  const name = model.columnNames[column];
  const fields = toFields("Variable", name, given, VARIABLE_KEYS);
  const { lower, upper, integer, semiContinuous } = readVariableRange(name, fields);
  model.columnLower[column] = lower;
  model.columnUpper[column] = upper;
  if (integer) (model.integer ??= new Uint8Array(model.cost.length))[column] = 1;
  if (semiContinuous) (model.semiContinuous ??= new Uint8Array(model.cost.length))[column] = 1;
}
