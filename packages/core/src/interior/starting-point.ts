/** Mehrotra's start (1992): the shortest x and z that meet the equations, moved well inside the bounds. */
import type { Stepped } from "../linalg/cholesky/graph";
import type { BarrierForm } from "./barrier-form";
import { Iterate } from "./iterate";
import type { NewtonSystem } from "./newton-system";
import type { Residuals } from "./residuals";

/** δ for these two least-squares problems. */
const DAMPING = 1e-8;
/** Keeps a start that is already complementary off the boundary. */
const LEAST_SHIFT = 1;

export function* findStart(
  form: BarrierForm,
  system: NewtonSystem,
  residuals: Residuals,
): Stepped<Iterate> {
  const { columnCount, variableCount, isFixed, variable, sign, limit } = form;
  const { diagonal, side, solution } = system;
  const point = new Iterate(form);
  const { value, y, slack, dual } = point;
  diagonal.fill(-1, 0, columnCount);
  for (let each = columnCount; each < variableCount; each++)
    diagonal[each] = isFixed[each] ? DAMPING : 1;
  yield* system.factorize();

  value.set(form.origin);
  residuals.measure(point);
  side.set(residuals.primal, columnCount);
  yield* system.solve();
  for (let each = 0; each < variableCount; each++)
    if (isFixed[each] === 0) value[each] += each < columnCount ? solution[each] : -solution[each];
  side.set(form.cost);
  yield* system.solve();
  y.set(solution.subarray(columnCount));
  residuals.measure(point);

  let leastSlack = 0;
  let leastDual = 0;
  for (let place = 0; place < slack.length; place++) {
    const each = variable[place];
    const isBoxed = variable[place - 1] === each || variable[place + 1] === each;
    slack[place] = sign[place] * (value[each] - limit[place]);
    dual[place] = (sign[place] * residuals.dual[each]) / (isBoxed ? 2 : 1);
    leastSlack = Math.min(leastSlack, slack[place]);
    leastDual = Math.min(leastDual, dual[place]);
  }
  let products = 0;
  let slackSum = 0;
  let dualSum = 0;
  for (let place = 0; place < slack.length; place++) {
    slackSum += slack[place] += LEAST_SHIFT - 1.5 * leastSlack;
    dualSum += dual[place] += LEAST_SHIFT - 1.5 * leastDual;
    products += slack[place] * dual[place];
  }
  for (let place = 0; place < slack.length; place++) {
    slack[place] += products / (2 * dualSum);
    dual[place] += products / (2 * slackSum);
  }
  return point;
}
