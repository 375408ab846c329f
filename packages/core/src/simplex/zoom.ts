/**
 * The engine's tolerances are absolute, so it overlooks a fault that is small beside the model's other
 * numbers, however much that fault matters. Zooming rewrites the form around the current basic solution
 * with the faults magnified to size 1, where ordinary pivots mend them (Gleixner, Steffy and Wolter 2016).
 * The rewritten form is the same model: its units change with it, so events stay in the user's terms.
 */
import { AT_ZERO, BASIC } from "../model/basis";
import { productError, sumError } from "../numeric/compensated";
import { largestSize } from "../numeric/largest-size";
import { nearestPowerOfTwo } from "../scaling/scaling";
import type { ComputationalForm } from "./computational-form";
import { refinedDuals, refinedVariables } from "./proof-vectors";
import { solveDualRefined } from "./refinement";
import type { SimplexState } from "./simplex-state";

/** A violation below this share of its own terms is rounding. It is half of the least that the check allows. */
const ROUNDING = 5e-15;
/** The same for a reduced cost, which is summed in twice the working precision. */
const DOUBLE_ROUNDING = 1e-27;

/** Puts the form back as it was. */
export type ZoomOut = () => void;

/** Measures the variables from the basic solution, in units of its worst violation. Undefined if it has none. */
export function zoomInOnValues(state: SimplexState): ZoomOut | undefined {
  const { form } = state;
  const { lower, upper, unit } = form;
  const origin = refinedVariables(state).slice();
  const size = sizesOfValues(form, origin);
  let worst = 0;
  for (let variable = 0; variable < origin.length; variable++) {
    const nearest = Math.min(Math.max(origin[variable], lower[variable]), upper[variable]);
    const violation = Math.abs(origin[variable] - nearest);
    if (violation <= ROUNDING * size[variable]) origin[variable] = nearest;
    else worst = Math.max(worst, violation);
  }
  if (!(worst > 0 && worst < Infinity)) return undefined;

  const zoomOut = remember(form);
  const step = nearestPowerOfTwo(worst);
  for (let variable = 0; variable < origin.length; variable++) {
    form.offset += form.objectiveUnit * form.cost[variable] * origin[variable];
    lower[variable] = (lower[variable] - origin[variable]) / step;
    upper[variable] = (upper[variable] - origin[variable]) / step;
    unit[variable] *= step;
  }
  form.objectiveUnit *= step;
  return zoomOut;
}

/**
 * Takes the reduced costs as the costs, in units of the worst wrong sign. Undefined if there is none.
 * The duals become zero, so a huge cost in the basis no longer drowns the others in its rounding errors.
 */
export function zoomInOnCosts(state: SimplexState): ZoomOut | undefined {
  const { form, basis, values } = state;
  const reducedCosts = exactReducedCosts(state);
  let worst = 0;
  for (let variable = 0; variable < reducedCosts.length; variable++) {
    const status = basis.status[variable];
    if (status === BASIC) reducedCosts[variable] = 0;
    const reducedCost = reducedCosts[variable];
    const direction = status === AT_ZERO ? -Math.sign(reducedCost) : values.direction[variable];
    worst = Math.max(worst, -direction * reducedCost);
  }
  if (!(worst > 0 && worst < Infinity)) return undefined;

  const zoomOut = remember(form);
  const step = nearestPowerOfTwo(worst);
  form.cost.set(reducedCosts.map((reducedCost) => reducedCost / step));
  form.objectiveUnit *= step;
  return zoomOut;
}

/** By variable: the size of a column's value, or of the terms that a logical sums. */
function sizesOfValues({ matrix, columnCount }: ComputationalForm, point: Float64Array) {
  const { start, index, value } = matrix;
  const size = point.map(Math.abs).fill(0, columnCount);
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      size[columnCount + index[entry]] += Math.abs(value[entry] * point[column]);
    }
  }
  return size;
}

/** By variable, and 0 where only rounding is left. */
function exactReducedCosts(state: SimplexState): Float64Array {
  const { form, basis } = state;
  // Duals that are rounded to doubles leave the basic variables a reduced cost, which has duals of its own.
  const first = subtractDuals(form, form.cost, refinedDuals(state));
  const leftOver = Float64Array.from(basis.basic, (variable) => first.sum[variable]);
  const step = nearestPowerOfTwo(largestSize(leftOver));
  const correction = solveDualRefined(
    state,
    leftOver.map((each) => each / step),
  ).map((each) => each * step);
  const { sum, size } = subtractDuals(form, first.sum, correction);
  return sum.map((each, variable) =>
    Math.abs(each) > DOUBLE_ROUNDING * first.size[variable] + ROUNDING * size[variable] ? each : 0,
  );
}

/** cost − [A I]ᵀ × duals in twice the working precision, and the sizes of its terms. */
function subtractDuals({ matrix }: ComputationalForm, cost: Float64Array, duals: Float64Array) {
  const { start, index, value } = matrix;
  const size = cost.map(Math.abs);
  const sum = cost.map((first, variable) => {
    let total = first;
    let error = 0;
    for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
      const dual = -duals[index[entry]];
      const term = dual * value[entry];
      error += productError(dual, value[entry], term) + sumError(total, term, total + term);
      total += term;
      size[variable] += Math.abs(term);
    }
    return total + error;
  });
  return { sum, size };
}

function remember(form: ComputationalForm): ZoomOut {
  const { objectiveUnit, offset } = form;
  const vectors = [form.cost, form.lower, form.upper, form.unit];
  const copies = vectors.map((vector) => vector.slice());
  return () => {
    vectors.forEach((vector, place) => {
      vector.set(copies[place]);
    });
    form.objectiveUnit = objectiveUnit;
    form.offset = offset;
  };
}
