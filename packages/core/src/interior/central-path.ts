/** The iterations of the primal-dual interior-point method, from the start to near the optimal face. */
import type { Workspace } from "../kernels/workspace";
import type { Analysis } from "../linalg/cholesky/analysis";
import type { Stepped } from "../linalg/cholesky/graph";
import { bytesOfFactor, SparseLdl } from "../linalg/cholesky/sparse-ldl";
import type { Monitor } from "../run/monitor";
import type { NearOptimum } from "../run/near-optimum";
import type { BarrierForm } from "./barrier-form";
import { countCorrectors } from "./forecast";
import { Iterate } from "./iterate";
import { NewtonStep } from "./newton-step";
import { NewtonSystem } from "./newton-system";
import { largestDrop, toNearOptimum } from "./partition";
import { PredictorCorrector } from "./predictor-corrector";
import { Products } from "./products";
import { Progress } from "./progress";
import { Residuals } from "./residuals";
import { findStart } from "./starting-point";

/** What `followPath` takes of its workspace: the factor, a copy of the matrix, and four vectors. */
export function bytesOfPath({ matrix, variableCount }: BarrierForm, analysis: Analysis): number {
  return bytesOfFactor(analysis) + 12 * matrix.index.length + 36 * variableCount + 200;
}

/** Undefined if it stalls far from an optimum, as it does where there is none. */
export function* followPath(
  form: BarrierForm,
  analysis: Analysis,
  workspace: Workspace,
  monitor: Monitor,
): Stepped<NearOptimum | undefined> {
  const ldl = new SparseLdl(workspace, analysis);
  yield* ldl.layOut(form.matrix);
  const products = new Products(workspace, form);
  const system = new NewtonSystem(form, products, ldl);
  const residuals = new Residuals(form, products);
  const newton = new NewtonStep(form, system, residuals);
  const method = new PredictorCorrector(form, newton, residuals, countCorrectors(analysis));
  const point = yield* findStart(form, system, residuals);
  const best = new Iterate(form);
  const progress = new Progress();
  do {
    residuals.measure(point);
    if (progress.note(residuals)) best.copy(point);
    const gap = residuals.errors()[2];
    if (progress.count > 1 && gap < Infinity) {
      monitor.listener?.({
        type: "interior",
        interiorIteration: progress.count - 1,
        iteration: monitor.iterations,
        objective: residuals.objective * form.objectiveUnit + form.offset,
        dualObjective: residuals.dualObjective * form.objectiveUnit + form.offset,
        infeasibility: residuals.infeasibility(point),
        gap,
      });
    }
    yield 8 * form.variableCount + form.matrix.index.length / 2;
  } while (!progress.isOver(() => largestDrop(point)) && (yield* method.step(point)));
  return progress.isNearEnough() ? toNearOptimum(form, best) : undefined;
}
