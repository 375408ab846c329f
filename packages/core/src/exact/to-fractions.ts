/** From an outcome on the integer form to the fields of a result, in lowest terms. */
import type { Basis } from "../model/basis";
import { senseSign, type Model } from "../model/problem";
import { Fraction } from "../rational/fraction";
import type { RatioVector } from "../rational/ratio-vector";
import type { ExactConclusion } from "../run/exact-result";
import type { Monitor } from "../run/monitor";
import { tabulate } from "../run/named-tables";
import type { Resumable } from "../run/resumable";
import { checkpoint } from "./checkpoint";
import type { ExactOutcome } from "./exact-simplex";
import { objectiveAt, room, type IntegerForm } from "./integer-form";

export function* toFractions(
  form: IntegerForm,
  outcome: ExactOutcome,
  basis: Basis,
  monitor: Monitor,
): Resumable<ExactConclusion<Model>> {
  const { model } = form;
  if (outcome.status === "infeasible") {
    const { rows } = yield* split(model, outcome.weights, monitor);
    return { status: "infeasible", farkas: rows };
  }

  const { point } = outcome;
  const { columns: x, rows: activities } = yield* split(model, point, monitor);
  const objective = Fraction.from(objectiveAt(form, point));
  const variables = x.map((value) => ({ value }));
  const constraints: { activity: Fraction; slack?: Fraction }[] = [];
  for (let row = 0; row < (model.rowNames?.length ?? 0); row++) {
    constraints.push({ activity: activities[row], ...slackAt(form, point, x.length + row) });
    if (checkpoint(monitor)) yield;
  }

  if (outcome.status === "optimal") {
    const { numerators, denominator } = outcome.reducedCosts;
    const sign = BigInt(senseSign(model));
    const inUserSense = { numerators: numerators.map((each) => sign * each), denominator };
    const { columns: reducedCosts, rows: y } = yield* split(model, inUserSense, monitor);
    const tables = byName(
      model,
      variables.map((entry, column) => ({ ...entry, reducedCost: reducedCosts[column] })),
      constraints.map((entry, row) => ({ ...entry, dual: y[row] })),
    );
    return { status: "optimal", objective, x, y, reducedCosts, activities, basis, ...tables };
  }
  const tables = byName(model, variables, constraints);
  if (outcome.status === "stopped") {
    return { status: "stopped", reason: outcome.reason, basis, x, objective, ...tables };
  }
  const { columns: ray } = yield* split(model, outcome.direction, monitor);
  return { status: "unbounded", x, ray, ...tables };
}

function* split(model: Model, { numerators, denominator }: RatioVector, monitor: Monitor) {
  const fractions: Fraction[] = [];
  for (const numerator of numerators) {
    fractions.push(new Fraction(numerator, denominator));
    if (checkpoint(monitor)) yield undefined;
  }
  const columnCount = model.cost.length;
  return { columns: fractions.slice(0, columnCount), rows: fractions.slice(columnCount) };
}

function slackAt(form: IntegerForm, point: RatioVector, variable: number): { slack?: Fraction } {
  const below = room(form, point, variable, -1);
  const above = room(form, point, variable, 1);
  const nearer = below === undefined || (above !== undefined && above < below) ? above : below;
  return nearer === undefined ? {} : { slack: new Fraction(nearer, point.denominator) };
}

function byName<Variable, Constraint>(
  model: Model,
  variables: Variable[],
  constraints: Constraint[],
) {
  const { columnNames, rowNames } = model;
  return {
    ...(columnNames && { variables: tabulate(model, "column", (column) => variables[column]) }),
    ...(rowNames && { constraints: tabulate(model, "row", (row) => constraints[row]) }),
  };
}
