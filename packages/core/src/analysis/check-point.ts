import { findPointViolations } from "../certificate/verify";
import { refuse } from "../model/check-values";
import { objectiveAt } from "../model/evaluation";
import { faceAt } from "../model/face";
import { readPoint, type Point } from "../model/point";
import type { Model, Problem } from "../model/problem";
import { isHelper } from "../model/roles";
import { toModel } from "../model/to-model";
import { checkOptionKeys, toTolerances } from "../run/check-options";
import type { Tolerances } from "../run/options";
import type { Violation } from "../run/result";
import { findLoosening } from "./loosening";

export interface PointCheck {
  feasible: boolean;
  /** With any penalties. NaN if a builder's helper is not defined at the point. */
  objective: number;
  /** Empty when feasible; otherwise at most the first 100. */
  violations: Violation[];
}

/**
 * Checks a plan that was made elsewhere. A variable that is not given is 0, and a value within the tolerance of a
 * whole number, or of 0, counts as that where it must be one.
 * @throws {ModelError} for a malformed problem or point.
 */
export function checkPoint(
  problem: Problem,
  point: Point,
  options: Pick<Tolerances, "feasibilityTolerance"> = {},
): PointCheck {
  checkOptionKeys(options, ["feasibilityTolerance"]);
  const [model, tolerances] = [toModel(problem), toTolerances(options)];
  const { x, hasHelpers } = completePoint(model, point, tolerances);
  const found = findPointViolations(model, x, tolerances);
  if (hasHelpers)
    return { feasible: found.length === 0, objective: objectiveAt(model, x), violations: found };
  const outside = found.filter(
    ({ at }) => at?.kind === "column" && !isHelper(model, "column", at.index),
  );
  const message = "the point lies outside the range of a piecewise";
  return {
    feasible: false,
    objective: NaN,
    violations: outside.length > 0 ? outside : [{ check: "primal", message, amount: Infinity }],
  };
}

/** A value for every column. Outside the bounds behind a big M, or the points of a `piecewise`, helpers have none. */
export function completePoint(
  model: Model,
  point: Point,
  tolerances: Required<Tolerances>,
): { x: Float64Array; hasHelpers: boolean } {
  const given =
    readPoint(model, "The point", point) ?? refuse("The point", "a result that has an x", point);
  const inSets = new Set(model.sets?.flatMap(({ columns }) => columns));
  const x = given.map((value, column) => {
    const known = Number.isNaN(value) ? 0 : value;
    const mayBeZero = model.semiContinuous?.[column] === 1 || inSets.has(column);
    const nearest = model.integer?.[column] ? Math.round(known) : mayBeZero ? 0 : known;
    return Math.abs(known - nearest) <= tolerances.feasibilityTolerance ? nearest + 0 : known;
  });
  const helped = model.roles ? withBestHelpers(model, x, tolerances) : x;
  return { x: helped ?? x, hasHelpers: helped !== undefined };
}

/** A builder's helpers get the values that break the user's rows least, and then cost least. */
function withBestHelpers(
  model: Model,
  x: Float64Array,
  tolerances: Tolerances,
): Float64Array | undefined {
  const isOwn = (column: number) => !isHelper(model, "column", column);
  const fixed = (bounds: Float64Array) =>
    bounds.map((bound, column) => (isOwn(column) ? x[column] : bound));
  const held = {
    ...faceAt(model, x),
    sets: undefined,
    columnLower: fixed(model.columnLower),
    columnUpper: fixed(model.columnUpper),
    integer: model.integer?.map((flag, column) => (isOwn(column) ? 0 : flag)),
  };
  const loosening = findLoosening(held, { ...tolerances, gap: 0, optimize: true });
  return loosening.status === "optimal" ? loosening.x : undefined;
}
