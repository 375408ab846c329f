/** The column-wise models of javascript-lp-solver and YALPS. */
import { FINITE, isFiniteNumber, refuse, toName } from "../../model/check-values";
import { ModelError } from "../../model/errors";
import { describeValue, quote, suggest } from "../../model/messages";
import type { NamedModel, Sense } from "../../model/problem";
import { describeUnknownKey, isRecord } from "../../model/records";
import { toModel } from "../../model/to-model";
import { toWarn, WARNING_OPTION_KEYS, type WarningOptions } from "../../model/warnings";
import { checkOptionKeys } from "../../run/check-options";
import { transpose } from "../../sparse/matrix";
import { MULTIPLE_OBJECTIVES } from "../features";
import type { ColumnwiseModel } from "./columnwise-types";
import { readSoftness, soften, type Softness } from "./soft-constraints";

type Fields = Record<string, unknown>;
type Report = (kind: string, message: string) => void;

const OWN_KEYS = [
  "optimize",
  "opType",
  "direction",
  "ints",
  "integers",
  "binaries",
  "unrestricted",
];
const SOLVER_SETTINGS = ["options", "tolerance", "timeout", "external"];
const REMARKS = ["description", "background", "expects", "_timeout"];
const KEYS = [
  ...["name", "objective", "constraints", "variables"],
  ...[...OWN_KEYS, ...SOLVER_SETTINGS, ...REMARKS],
];

/**
 * Converts a model of javascript-lp-solver or YALPS, with that solver's defaults.
 * @throws {ModelError} for a malformed model or multiple objectives.
 */
export function fromColumnwise(model: ColumnwiseModel, options: WarningOptions = {}): NamedModel {
  checkOptionKeys(options, WARNING_OPTION_KEYS);
  const warn = toWarn(options);
  const given: unknown = model;
  if (!isRecord(given)) return refuse("The model", "an object", given);
  return convertColumnwise(given, (_, message) => {
    warn?.({ message });
  });
}

export function isColumnwise(given: Fields): boolean {
  if ("sense" in given || "offset" in given || isRecord(given.objective)) return false;
  const constraints = isRecord(given.constraints) ? Object.values(given.constraints) : [];
  if (constraints.some((constraint) => isRecord(constraint) && "terms" in constraint)) return false;
  if (typeof given.objective === "string" || OWN_KEYS.some((key) => key in given)) return true;
  return "variables" in given && (constraints.length > 0 || Array.isArray(given.constraints));
}

export function convertColumnwise(given: Fields, warn: Report): NamedModel {
  const unknownKey = describeUnknownKey(given, KEYS);
  if (unknownKey) throw new ModelError(`The model has an ${unknownKey}`);
  for (const key of SOLVER_SETTINGS.filter((setting) => setting in given)) {
    warn("setting", `The model's "${key}" is ignored. Pass limits to the solve as options.`);
  }
  const { sense, objective } = readObjective(given);
  const { rows, rowLower, rowUpper, soft } = readConstraints(given.constraints, warn);
  const variables = toEntries("The variables", given.variables);
  const columnNames = variables.map(([name]) => name);
  const { cost, hasObjective, byRow } = readVariables(variables, rows, objective);
  if (objective !== undefined && !hasObjective) {
    // javascript-lp-solver optimises a variable whose name is no attribute.
    const column = "optimize" in given ? columnNames.indexOf(objective) : -1;
    if (column >= 0) cost[column] = 1;
    else
      warn(
        "objective",
        `No variable has the attribute ${quote(objective)}, so the objective is 0.`,
      );
  }
  for (const [name, row] of rows) {
    if (byRow.start[row] === byRow.start[row + 1]) {
      warn("empty", `Constraint ${quote(name)} bounds nothing: no variable has that attribute.`);
    } else if (name === objective && "optimize" in given) {
      warn(
        "objective",
        `The objective ${quote(name)} is also bounded as a constraint. javascript-lp-solver leaves that constraint without terms.`,
      );
    }
  }
  const model: NamedModel = {
    sense,
    offset: 0,
    cost,
    columnLower: new Float64Array(cost.length),
    columnUpper: new Float64Array(cost.length).fill(Infinity),
    rowLower: new Float64Array(rowLower),
    rowUpper: new Float64Array(rowUpper),
    matrix: transpose(byRow, cost.length),
    columnNames,
    rowNames: [...rows.keys()],
  };
  if (given.name !== undefined) model.name = toName(given.name);
  applyKinds(model, given, warn);
  return toModel(soften(model, soft));
}

function readObjective(given: Fields): { sense: Sense; objective: string | undefined } {
  const isYalps = given.objective !== undefined || given.direction !== undefined;
  if (isYalps && (given.optimize !== undefined || given.opType !== undefined)) {
    throw new ModelError(
      'Give "optimize" and "opType", or "objective" and "direction", not a mix.',
    );
  }
  let objective = isYalps ? given.objective : given.optimize;
  let direction: unknown = isYalps ? (given.direction ?? "maximize") : (given.opType ?? "min");
  if (isRecord(objective)) {
    const goals = Object.entries(objective);
    if (goals.length > 1) {
      throw new ModelError(
        `The model has ${MULTIPLE_OBJECTIVES}. javascript-lp-solver averages their separate optima, which depend on how it breaks ties. ` +
          "Convert the model with one objective, and give them all to solveInOrder.",
      );
    }
    [objective, direction] = goals.at(0) ?? [undefined, direction];
  }
  const spellings = isYalps ? ["minimize", "maximize"] : ["min", "max"];
  if (typeof direction !== "string" || !spellings.includes(direction)) {
    const hint = suggest(typeof direction === "string" ? direction : "", spellings);
    const key = isYalps ? "direction" : "opType";
    throw new ModelError(`The model's ${key} cannot be ${describeValue(direction)}. ${hint}`);
  }
  return {
    sense: direction.startsWith("max") ? "maximize" : "minimize",
    objective: objective === undefined ? undefined : toKey("The objective", objective),
  };
}

/** As in YALPS, a constraint that is listed twice has the bounds of both. */
function readConstraints(given: unknown, warn: Report) {
  const rows = new Map<string, number>();
  const soft = new Map<number, Softness>();
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  for (const [name, bounds] of toEntries("The constraints", given ?? {})) {
    const place = `Constraint ${quote(name)}`;
    if (!isRecord(bounds)) return refuse(place, "an object with min, max or equal", bounds);
    const unknownKey = describeUnknownKey(bounds, ["min", "max", "equal", "weight", "priority"]);
    if (unknownKey) throw new ModelError(`${place} has an ${unknownKey}`);
    const [min, max, equal] = ["min", "max", "equal"].map((key) => {
      const bound = asNumber(bounds[key]);
      if (bound === undefined || typeof bound === "number") return bound;
      return refuse(`The ${key} of constraint ${quote(name)}`, "a number", bound);
    });
    if (equal !== undefined && (min ?? max) !== undefined) {
      warn("equal", `${place} has equal, so its min and max are ignored.`);
    }
    const row = rows.get(name) ?? rows.size;
    const softness = readSoftness(name, bounds);
    if (rows.has(name) && (softness ?? soft.get(row))) {
      throw new ModelError(`${place} is listed twice, so it can have no weight or priority.`);
    }
    if (softness) soft.set(row, softness);
    rows.set(name, row);
    rowLower[row] = Math.max(rowLower.at(row) ?? -Infinity, equal ?? min ?? -Infinity);
    rowUpper[row] = Math.min(rowUpper.at(row) ?? Infinity, equal ?? max ?? Infinity);
  }
  return { rows, rowLower, rowUpper, soft };
}

/** An attribute that is neither bounded nor optimised is other data, and is passed over. */
function readVariables(
  variables: [string, unknown][],
  rows: Map<string, number>,
  objective: string | undefined,
) {
  const cost = new Float64Array(variables.length);
  const start = new Int32Array(variables.length + 1);
  const index: number[] = [];
  const value: number[] = [];
  let objectiveTerms = 0;
  variables.forEach(([name, attributes], column) => {
    for (const [attribute, given] of new Map(toEntries(`Variable ${quote(name)}`, attributes))) {
      const amount = asNumber(given);
      const row = rows.get(attribute);
      if (amount === undefined || (row === undefined && attribute !== objective)) continue;
      if (!isFiniteNumber(amount)) {
        refuse(`Attribute ${quote(attribute)} of variable ${quote(name)}`, FINITE, amount);
      }
      if (attribute === objective) {
        cost[column] = amount;
        objectiveTerms++;
      }
      if (row === undefined || amount === 0) continue;
      index.push(row);
      value.push(amount);
    }
    start[column + 1] = index.length;
  });
  const byColumn = { start, index: new Int32Array(index), value: new Float64Array(value) };
  return { cost, hasObjective: objectiveTerms > 0, byRow: transpose(byColumn, rows.size) };
}

/** javascript-lp-solver takes numbers as forms and CSV files give them: `"2"` is 2, and `null` is none. */
function asNumber(given: unknown): unknown {
  const isNumeral =
    typeof given === "string" && /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(given);
  return isNumeral ? Number(given) : (given ?? undefined);
}

/** Marks the unrestricted, integer and binary variables. */
function applyKinds(model: NamedModel, given: Fields, warn: Report): void {
  const columns = new Map(model.columnNames.map((name, column) => [name, column]));
  for (const kind of ["unrestricted", "ints", "integers", "binaries"]) {
    for (const name of given[kind] === true ? model.columnNames : toSelected(kind, given[kind])) {
      const column = columns.get(name);
      if (column === undefined) {
        warn("unknown", `The model's ${kind} name ${quote(name)}, which is not a variable.`);
      } else if (kind === "unrestricted") {
        model.columnLower[column] = -Infinity;
      } else {
        (model.integer ??= new Uint8Array(columns.size))[column] = 1;
        if (kind === "binaries") [model.columnLower[column], model.columnUpper[column]] = [0, 1];
      }
    }
  }
}

function toSelected(kind: string, given: unknown): string[] {
  if (given === undefined || given === null || given === false) return [];
  const place = `The model's ${kind}`;
  if (isIterable(given)) return Array.from(given, (name) => toKey(`Each of the ${kind}`, name));
  return toEntries(place, given).flatMap(([name, isSelected]) => (isSelected ? [name] : []));
}

function toEntries(place: string, given: unknown): [string, unknown][] {
  if (!isIterable(given)) {
    return isRecord(given) ? Object.entries(given) : refuse(place, "an object or pairs", given);
  }
  return Array.from(given, (pair) => {
    if (!Array.isArray(pair)) return refuse(`${place}: each entry`, "a [name, value] pair", pair);
    return [toKey(`${place}: each name`, pair[0]), pair[1]];
  });
}

function isIterable(given: unknown): given is Iterable<unknown> {
  return typeof given === "object" && given !== null && Symbol.iterator in given;
}

function toKey(place: string, given: unknown): string {
  if (typeof given === "string" || typeof given === "number") return String(given);
  return refuse(place, "a string", given);
}
