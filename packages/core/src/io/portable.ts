/** What highs, cbc and glpsol do not all read alike, in any spelling: a warning for each, or a change to the model that cures it. */
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";
import { describeFirstSpecial } from "../model/preconditions";
import type { NamedModel } from "../model/problem";
import type { Warn } from "../model/warnings";
import { hasLargeBounds, isLarge } from "./large-bounds";
import { withBinariesForSpecials } from "./portable-specials";

/** highs drops a smaller entry and refuses a larger one. */
const LEAST_ENTRY = 1e-9;
const MOST_ENTRY = 1e15;

interface Hazard {
  /** What goes wrong elsewhere, if the model has this hazard. */
  find(model: NamedModel, format: "mps" | "lp"): string | false | undefined;
  change: string;
  cure(model: NamedModel): NamedModel;
}

const HAZARDS: Hazard[] = [
  {
    find: (model, format) =>
      format === "mps" &&
      model.sense === "maximize" &&
      "The model is maximised, but cbc minimises every MPS file, and glpsol refuses one that says otherwise.",
    change: "The objective is negated and minimised, so the optimum has the opposite sign.",
    cure: (model) => ({
      ...model,
      sense: "minimize",
      offset: 0 - model.offset,
      cost: model.cost.map((cost) => 0 - cost),
    }),
  },
  {
    find(model) {
      const special = describeFirstSpecial(model);
      return (
        special &&
        `The model has ${special}, which glpsol refuses and other solvers may refuse or misread.`
      );
    },
    change: "Special constraints are written as ordinary rows, with new binary variables.",
    cure: withBinariesForSpecials,
  },
  {
    find({ integer, columnLower, columnUpper, columnNames }) {
      const isWhole = (bound: number) => Math.floor(bound) === bound;
      const column =
        integer?.findIndex(
          (flag, each) => flag === 1 && !(isWhole(columnLower[each]) && isWhole(columnUpper[each])),
        ) ?? -1;
      return (
        column >= 0 &&
        `The integer variable ${quote(columnNames[column])} has a bound that is not whole, which glpsol refuses.`
      );
    },
    change: "The bounds of integer variables are rounded inwards.",
    cure: (model) => ({
      ...model,
      columnLower: model.columnLower.map((lower, column) =>
        model.integer?.[column] ? Math.ceil(lower) + 0 : lower,
      ),
      columnUpper: model.columnUpper.map((upper, column) =>
        model.integer?.[column] ? Math.floor(upper) : upper,
      ),
    }),
  },
  {
    find(model) {
      const row = findRowFactors(model).findIndex((factor) => factor !== 1);
      return (
        row >= 0 &&
        `Constraint ${quote(model.rowNames[row])} has a coefficient outside 1e-9 to 1e15, which highs drops or refuses.`
      );
    },
    change: "Constraints with very small or large coefficients are multiplied by a power of two.",
    cure(model) {
      const factors = findRowFactors(model);
      const { matrix } = model;
      const scaled = (sides: Float64Array) => sides.map((side, row) => side * factors[row]);
      const value = matrix.value.map((entry, place) => entry * factors[matrix.index[place]]);
      return {
        ...model,
        rowLower: scaled(model.rowLower),
        rowUpper: scaled(model.rowUpper),
        matrix: { ...matrix, value },
      };
    },
  },
  {
    find: (model) =>
      hasLargeBounds(model) &&
      "The model has a finite bound of 1e20 or more, which highs takes as infinite and glpsol does not.",
    change: "Bounds of 1e20 or more on the far side of 0 are written as infinite.",
    cure(model) {
      const open = (bounds: Float64Array, sign: number) =>
        bounds.map((bound) => (isLarge(bound) && sign * bound > 0 ? sign * Infinity : bound));
      const { columnLower, columnUpper, rowLower, rowUpper } = model;
      return {
        ...model,
        columnLower: open(columnLower, -1),
        columnUpper: open(columnUpper, 1),
        rowLower: open(rowLower, -1),
        rowUpper: open(rowUpper, 1),
      };
    },
  },
];

export function warnOfHazards(model: NamedModel, format: "mps" | "lp", warn: Warn): void {
  for (const hazard of HAZARDS) {
    const fault = hazard.find(model, format);
    if (fault) warn({ message: `${fault} The option portable, or --portable, avoids that.` });
  }
}

/** Says each change through `warn`. @throws {ModelError} if a hazard has no cure in this model. */
export function toPortable(given: NamedModel, format: "mps" | "lp", warn: Warn): NamedModel {
  let model = given;
  for (const hazard of HAZARDS) {
    if (!hazard.find(model, format)) continue;
    model = hazard.cure(model);
    const left = hazard.find(model, format);
    if (left) throw new ModelError(`No portable file can hold this model. ${left}`);
    warn({ message: hazard.change });
  }
  return model;
}

/** By row: the power of two that centres its entries between the limits, or 1 if they lie there. */
function findRowFactors({ matrix, rowLower }: NamedModel): Float64Array {
  const least = rowLower.map(() => Infinity);
  const most = rowLower.map(() => 0);
  matrix.index.forEach((row, entry) => {
    const size = Math.abs(matrix.value[entry]);
    if (size > 0) least[row] = Math.min(least[row], size);
    most[row] = Math.max(most[row], size);
  });
  return most.map((size, row) => {
    if (least[row] > LEAST_ENTRY && size < MOST_ENTRY) return 1;
    const exponent =
      (Math.log2(LEAST_ENTRY * MOST_ENTRY) - Math.log2(least[row]) - Math.log2(size)) / 2;
    return 2 ** (Math.round(exponent) || 1);
  });
}
