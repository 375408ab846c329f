/** JSON files: a named problem, a `Model`, or the column-wise form of other solvers. */
import { ModelError } from "../../model/errors";
import { quote } from "../../model/messages";
import type { NamedModel, Problem } from "../../model/problem";
import { isRecord } from "../../model/records";
import { toModel } from "../../model/to-model";
import type { FileWarning } from "../../model/warnings";
import type { Source } from "../source";
import { withNames } from "../unique-names";
import { convertColumnwise, isColumnwise } from "./columnwise";
import { locateFault } from "./locate-fault";
import { parseJson, type MemberWatcher } from "./parse-json";

type Fields = Record<string, unknown>;

export function readJson(source: Source): NamedModel {
  const { value: given, repeatedKeys } = parseJson(source, watchLimits(source));
  const start = source.text.search(/\S/);
  if (!isRecord(given)) return source.fail(start, "A model in JSON must be an object.");
  if ("status" in given) source.fail(start, "This is a result, not a model.");
  if (Object.keys(given).length === 0) source.fail(start, "The object is empty, so not a model.");
  const isForeign = isColumnwise(given);
  for (const { position, key } of repeatedKeys) {
    const fact = `The key ${quote(key)} is given twice.`;
    if (!isForeign) source.fail(position, fact);
    source.warn(position, "repeated key", `${fact} Only the last is read, as in other solvers.`);
  }
  let model: NamedModel;
  try {
    model = isForeign ? readColumnwise(given, source) : readOwnForm(given, source);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return source.fail(locateFault(source, error.message) ?? start, error.message);
  }
  source.checkLimit(start, "rows", model.rowLower.length);
  source.checkLimit(start, "columns", model.cost.length);
  source.checkLimit(start, "nonzeros", model.matrix.value.length);
  return model;
}

function readOwnForm(given: Fields, source: Source): NamedModel {
  const onWarning = ({ message }: FileWarning) => {
    source.warn(locateFault(source, message), message, message);
  };
  // In a file, a builder's helpers are ordinary variables and rows.
  if ("matrix" in given) delete given.roles;
  const problem = restoreInfinities(given, source) as Problem;
  return withNames(toModel(problem, source.isHeard ? { onWarning } : undefined));
}

function readColumnwise(given: Fields, source: Source): NamedModel {
  return convertColumnwise(given, (kind, message) => {
    source.warn(undefined, kind, message);
  });
}

/** Stops the parser once the file is past a limit. What these counts miss is checked afterwards. */
function watchLimits(source: Source): MemberWatcher {
  let coefficients = 0;
  return ({ position, path, count }) => {
    const section = path.length === 1 ? path[0] : "";
    if (section === "constraints" || section === "rowLower") {
      source.checkLimit(position, "rows", count);
    } else if (section === "variables" || section === "objective" || section === "cost") {
      source.checkLimit(position, "columns", count);
    }
    // A variable of the named form has up to five members. Any more are column-wise coefficients.
    const isCoefficient =
      path[0] === "variables"
        ? path.length === 2 && count > 5
        : path[2] === "terms" || (path[1] === "value" && path[0] === "matrix");
    if (isCoefficient) source.checkLimit(position, "nonzeros", ++coefficients);
  };
}

/** JSON has no infinity. A bound may give it as a string, or as the null of `JSON.stringify`. */
function restoreInfinities(problem: Fields, source: Source): Fields {
  for (const section of ["constraints", "variables"]) {
    const members = problem[section];
    if (!isRecord(members)) continue;
    for (const [name, bounds] of Object.entries(members)) {
      if (!isRecord(bounds)) continue;
      if (section === "variables" && bounds.min === null) {
        const message = `The min of variable ${quote(name)} is null, which is read as -Infinity. Leave it out for 0.`;
        source.warn(undefined, "null", message);
      }
      if ("min" in bounds) bounds.min = toBound(bounds.min, -Infinity);
      if ("max" in bounds) bounds.max = toBound(bounds.max, Infinity);
    }
  }
  for (const field of ["columnLower", "columnUpper", "rowLower", "rowUpper"]) {
    const bounds = problem[field];
    const none = field.endsWith("Lower") ? -Infinity : Infinity;
    if (Array.isArray(bounds)) problem[field] = bounds.map((bound) => toBound(bound, none));
  }
  return problem;
}

function toBound(given: unknown, none: number): unknown {
  if (given === null) return none;
  if (typeof given !== "string" || !/^[+-]?inf(?:inity)?$/i.test(given)) return given;
  return given.startsWith("-") ? -Infinity : Infinity;
}
