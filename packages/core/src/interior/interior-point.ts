/** The interior-point method as the rest of the solver sees it: a forecast of its cost, and then a point near the optimum. It proves nothing. */
import { takeWorkspace } from "../kernels/arenas";
import type { Analysis } from "../linalg/cholesky/analysis";
import type { Stepped } from "../linalg/cholesky/graph";
import { bytesOfFactor } from "../linalg/cholesky/sparse-ldl";
import type { Task } from "../run/algorithm";
import type { NearOptimum } from "../run/near-optimum";
import type { Resumable } from "../run/resumable";
import { chooseScaling, type Scaling } from "../scaling/scaling";
import { BarrierForm } from "./barrier-form";
import { bytesOfPath, followPath } from "./central-path";
import { forecastWork } from "./forecast";
import { orderSafely, orderSparsely } from "./system-order";

/** Places in the factor are 32-bit numbers, whatever the option allows. */
const MOST_BYTES = 2 ** 33;

export class InteriorPoint {
  readonly scaling: Scaling;
  private readonly form: BarrierForm;
  private readonly mostBytes: number;
  /** Gives nothing more once it has ended. */
  private readonly ordering: Stepped<Analysis | undefined>;
  private analysis: Analysis | undefined = undefined;

  constructor(private readonly task: Task) {
    this.scaling = chooseScaling(task.model);
    this.form = new BarrierForm(task.model, this.scaling);
    this.mostBytes = Math.min(task.settings.factorMemoryMb * 2 ** 20, MOST_BYTES);
    this.ordering = orderSparsely(this.form, this.mostBytes / 8);
  }

  /**
   * The work of `approach`; Infinity if the factor would not fit. Also Infinity if `mostWork` is not enough to find out,
   * and the next call then goes on.
   */
  *forecast(mostWork: number): Resumable<number> {
    const analysis = (this.analysis ??= yield* this.pace(this.ordering, mostWork));
    return this.fits(analysis) ? forecastWork(this.task.model, analysis) : Infinity;
  }

  /** Undefined if the factor would not fit, the method stalls, or the monitor stops it. */
  *approach(): Resumable<NearOptimum | undefined> {
    yield* this.forecast(Infinity);
    const { form, analysis: sparse } = this;
    if (!this.fits(sparse)) return undefined;
    const safe = yield* this.pace(orderSafely(form, sparse));
    if (!safe) return undefined;
    const analysis = this.fits(safe) ? safe : sparse;
    const workspace = takeWorkspace(bytesOfPath(form, analysis));
    try {
      return yield* this.pace(followPath(form, analysis, workspace, this.task.monitor));
    } finally {
      workspace.release();
    }
  }

  private fits(analysis: Analysis | undefined): analysis is Analysis {
    return analysis !== undefined && bytesOfFactor(analysis) <= this.mostBytes;
  }

  /** Runs `work` with pauses. Undefined if it is unfinished after `mostWork`, or the monitor stops it. */
  private *pace<Value>(work: Stepped<Value>, mostWork = Infinity): Resumable<Value | undefined> {
    const { monitor } = this.task;
    const end = monitor.work + mostWork;
    while (monitor.work < end && !(yield* monitor.pause())) {
      const step = work.next();
      if (step.done) return step.value;
      monitor.work += step.value;
    }
    return undefined;
  }
}
