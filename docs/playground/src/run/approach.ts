/** How a model will be solved: as the settings say, where they fit it. */
import type { Model, SolveOptions } from "pivotwise";
import { METHOD_NAMES, type Settings } from "./settings";

export interface Approach {
  options: SolveOptions;
  isSearch: boolean;
  canRelax: boolean;
  /** Only the textbook methods have one. */
  rule?: Settings["pivotRule"];
  /** What was chosen for the user, and why. */
  note: string;
}

/** The most variables, and the most constraints, for which tableaus are kept. */
const MOST_SHOWN = 30;
/** The textbook methods refuse a standard form of more rows. A constraint gives it up to two, and a variable one. */
const MOST_STANDARD_ROWS = 1500;
/** The textbook methods do not scale, so they are not picked for numbers outside this range. */
const [SMALL, LARGE] = [1e-4, 1e6];

export function chooseApproach(settings: Settings, model: Model): Approach {
  const hasIntegers = model.integer?.includes(1) ?? false;
  const canRelax = hasIntegers && !hasSpecials(model);
  const relax = settings.relax && canRelax;
  const isSearch = (hasIntegers || hasSpecials(model)) && !relax;
  const { method, note } = chooseMethod(settings.method, model, isSearch);
  const timeLimitMs = settings.timeLimit === "" ? undefined : 1000 * Number(settings.timeLimit);
  const common = { options: { method, relax, timeLimitMs }, isSearch, canRelax, note };
  if (!isTextbook(method)) return common;

  const snapshots = isSmall(model);
  const pivotRule = settings.pivotRule === "byHand" ? "bland" : settings.pivotRule;
  return {
    ...common,
    options: { ...common.options, pivotRule, snapshots },
    rule: snapshots ? settings.pivotRule : pivotRule,
    note: snapshots
      ? note
      : `Tableaus are shown, and pivots chosen by hand, only up to ${MOST_SHOWN} variables and constraints.`,
  };
}

export function hasSpecials({ semiContinuous, sets = [], indicators = [] }: Model): boolean {
  return sets.length > 0 || indicators.length > 0 || (semiContinuous?.includes(1) ?? false);
}

function chooseMethod(
  asked: Settings["method"],
  model: Model,
  isSearch: boolean,
): { method: Settings["method"]; note: string } {
  const name = METHOD_NAMES[asked].toLowerCase();
  if (asked === "auto") {
    if (isSearch) return { method: asked, note: "This model needs a search: branch and cut." };
    return isSmall(model) && hasPlainNumbers(model)
      ? { method: "tableau", note: "A small linear program: the tableau method shows each step." }
      : { method: asked, note: "The solver picks its fastest method, which has no tableaus." };
  }
  if (isSearch && (isTextbook(asked) || asked === "network")) {
    const note = `The ${name} method solves only linear programs, so branch and cut takes this one.`;
    return { method: "auto", note };
  }
  if (isTextbook(asked) && 2 * model.rowLower.length + model.cost.length > MOST_STANDARD_ROWS) {
    const note = `This model is too large for the ${name} method, so the solver picks its fastest.`;
    return { method: "auto", note };
  }
  return { method: asked, note: "" };
}

function isTextbook(method: Settings["method"]): boolean {
  return method === "naive" || method === "tableau" || method === "revised";
}

function isSmall({ cost, rowLower }: Model): boolean {
  return Math.max(cost.length, rowLower.length) <= MOST_SHOWN;
}

function hasPlainNumbers(model: Model): boolean {
  const { cost, matrix, rowLower, rowUpper, columnLower, columnUpper } = model;
  const isPlain = (size: number) =>
    size === 0 || size === Infinity || (size >= SMALL && size <= LARGE);
  return [cost, matrix.value, rowLower, rowUpper, columnLower, columnUpper].every((numbers) =>
    numbers.every((number) => isPlain(Math.abs(number))),
  );
}
