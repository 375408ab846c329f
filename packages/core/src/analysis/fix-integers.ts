import { copyData } from "../model/copy-data";
import { findPointViolations } from "../certificate/verify";
import { ModelError } from "../model/errors";
import { faceAt } from "../model/face";
import type { Point } from "../model/point";
import type { Model, NamedModel, Problem } from "../model/problem";
import { toModel } from "../model/to-model";
import { toTolerances } from "../run/check-options";
import { completePoint } from "./check-point";

/**
 * The linear program around a solution, for duals and ranging. Its integers are fixed, its special constraints keep the
 * choices that the solution has made, and its rows and columns are the problem's.
 * @throws {ModelError} unless `solution` is feasible.
 */
export function fixIntegers<Given extends Problem>(
  problem: Given,
  solution: Point,
): Given extends NamedModel ? NamedModel : Given extends Model ? Model : NamedModel;
export function fixIntegers(problem: Problem, solution: Point): Model {
  const [model, tolerances] = [toModel(problem), toTolerances({})];
  const { x } = completePoint(model, solution, tolerances);
  const violation = findPointViolations(model, x, tolerances).at(0);
  if (violation)
    throw new ModelError(`The point is no solution of this problem: ${violation.message}.`);
  const { integer, sets, ...face } = copyData(faceAt(model, x));
  const inSets = new Set(sets?.flatMap(({ columns }) => columns));
  x.forEach((value, column) => {
    if (integer?.[column] || (value === 0 && inSets.has(column)))
      face.columnLower[column] = face.columnUpper[column] = value;
  });
  return face;
}
