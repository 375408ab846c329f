/** What a method must know about a valid model before its first pivot. */
import { describeSet } from "./check-specials";
import { ModelError } from "./errors";
import type { Model } from "./problem";
import { describeReference, referTo, type Reference } from "./reference";

/** For messages; undefined for a linear program. */
export function describeFirstInteger(model: Model): string | undefined {
  const column = model.integer?.indexOf(1) ?? -1;
  return column < 0 ? undefined : describeReference(referTo(model, "column", column));
}

/** As in `ordered sets, such as set "one"`; undefined for a model without special constraints. */
export function describeFirstSpecial(model: Model): string | undefined {
  const { semiContinuous, sets, indicators } = model;
  const column = semiContinuous?.indexOf(1) ?? -1;
  if (column >= 0)
    return `semi-continuous variables, such as ${describeReference(referTo(model, "column", column))}`;
  if (sets?.length) return `special ordered sets, such as ${describeSet(sets[0], 0)}`;
  if (!indicators?.length) return undefined;
  return `indicator constraints, such as ${describeReference(referTo(model, "row", indicators[0].row))}`;
}

/** For a `feature` that is defined only for linear programs, named as the subject of a sentence. */
export function refuseSpecials(model: Model, feature: string): void {
  const special = describeFirstSpecial(model);
  if (special) throw new ModelError(`${feature} cannot take ${special}.`);
}

/** The same, and for integer variables too. */
export function refuseIntegers(model: Model, feature: string): void {
  refuseSpecials(model, feature);
  const variable = describeFirstInteger(model);
  if (variable === undefined) return;
  throw new ModelError(
    `${feature} takes only linear programs, and the model has integer variables, such as ${variable}. ` +
      `Set "relax" to ignore integrality.`,
  );
}

export function findCrossedBound(model: Model): Reference | undefined {
  const { columnLower, columnUpper, rowLower, rowUpper } = model;
  for (let column = 0; column < columnLower.length; column++) {
    if (columnLower[column] > columnUpper[column]) return referTo(model, "column", column);
  }
  for (let row = 0; row < rowLower.length; row++) {
    if (rowLower[row] > rowUpper[row]) return referTo(model, "row", row);
  }
  return undefined;
}

/** The answer of a model in which some lower bound exceeds its upper; undefined for any other. */
export function concludeFromCrossedBound(
  model: Model,
): { status: "infeasible"; crossedBound: Reference; infeasibility: number } | undefined {
  const crossedBound = findCrossedBound(model);
  if (!crossedBound) return undefined;
  const { kind, index } = crossedBound;
  const infeasibility = model[`${kind}Lower`][index] - model[`${kind}Upper`][index];
  return { status: "infeasible", crossedBound, infeasibility };
}
