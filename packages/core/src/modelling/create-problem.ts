import { MODEL_KEYS } from "../model/check-model";
import { ModelError } from "../model/errors";
import type { NamedModel } from "../model/problem";
import { COMPILE } from "../model/to-model";
import { compile } from "./compile";
import { describeProblem } from "./describe-problem";
import { Draft } from "./draft";
import { fromForm, toIterable } from "./expression";
import { createFamily } from "./family";
import { Either } from "./helpers/either";
import { Greatest } from "./helpers/greatest";
import type { Helper } from "./helpers/helper";
import { Piecewise, toPoints } from "./helpers/piecewise";
import { IN_CONSOLE, IN_FULL, LinearForm } from "./linear-form";
import { INSPECT } from "./printed";
import { createReadout } from "./readout";
import type { Expression, ProblemBuilder, Relation } from "./types";

const LINES_IN_CONSOLE = 30;

/** An empty problem, to which variables and constraints are added. It goes wherever a problem goes. */
export function createProblem(): ProblemBuilder {
  const draft = new Draft();
  let last: { version: number; model: NamedModel } | undefined;
  const current = () => {
    if (last?.version !== draft.version) last = { version: draft.version, model: compile(draft) };
    return last.model;
  };
  const methods: Record<
    Exclude<keyof ProblemBuilder, keyof NamedModel>,
    (...given: unknown[]) => unknown
  > = {
    variable: (name, options) => draft.addVariable(name, options),
    variables: (name, sets, options) => createFamily(draft.addVariables(name, sets, options)),
    constraint: (name, relation, options) => draft.addConstraint(name, relation, options),
    constraints: (name, sets, make, options) =>
      createFamily(draft.addConstraints(name, sets, make, options)),
    orderedSet(name, type, variables) {
      draft.addSet(name, type, variables);
    },
    minimize(objective) {
      draft.setObjective("minimize", objective);
    },
    maximize(objective) {
      draft.setObjective("maximize", objective);
    },
    abs(expression) {
      const form = draft.toForm("What abs takes", expression);
      return toExpression(draft, new Greatest("abs", [form, form.negated()]));
    },
    max: (expressions) => greatest(draft, "max", expressions),
    min: (expressions) => greatest(draft, "min", expressions),
    piecewise(expression, points) {
      const form = draft.toForm("What piecewise takes", expression);
      const listed = [...toIterable("The points of piecewise", points)];
      return toExpression(draft, new Piecewise(form, toPoints(form, listed)));
    },
    either: (relations) => either(draft, relations),
    read: (result) => createReadout(draft, result, () => current().cost.length),
  };
  const prototype = {
    ...methods,
    [COMPILE]: () => compile(draft),
    [INSPECT]: () => describeProblem(draft, IN_CONSOLE, LINES_IN_CONSOLE),
    toString: () => describeProblem(draft, IN_FULL, Infinity),
  };
  // The model's fields are the builder's only own keys, so a spread or a clone of it is that model.
  const fields = MODEL_KEYS.map((key): [string, PropertyDescriptor] => [
    key,
    { enumerable: true, get: () => current()[key] },
  ]);
  return Object.create(prototype, Object.fromEntries(fields)) as ProblemBuilder;
}

function toExpression(draft: Draft, helper: Helper): Expression {
  draft.unknownCount++;
  return fromForm(draft, LinearForm.of(0, [helper, 1]));
}

function toList(name: string, given: unknown): unknown[] {
  const list = [...toIterable(`What ${name} takes`, given)];
  if (list.length === 0) throw new ModelError(`The list that ${name} takes is empty.`);
  return list;
}

function greatest(draft: Draft, name: "max" | "min", expressions: unknown): Expression {
  const forms = toList(name, expressions).map((each, place) =>
    draft.toForm(`Item ${place} of ${name}`, each),
  );
  return forms.length === 1
    ? fromForm(draft, forms[0])
    : toExpression(draft, new Greatest(name, forms));
}

function either(draft: Draft, relations: unknown): Relation {
  const choices = toList("either", relations).map((each, place) =>
    draft.takeRelation(`Item ${place} of either`, each),
  );
  const relation = new Either(draft, choices);
  draft.checkHelpers(relation);
  draft.loose.add(relation);
  draft.relationCount++;
  return relation;
}
