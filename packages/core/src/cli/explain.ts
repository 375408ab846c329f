/** The analyses that follow a solve on the command line. */
import { startFindConflict } from "../analysis/conflict";
import type { Conflict } from "../analysis/conflict-finding";
import { startFindLoosening, type Loosening } from "../analysis/loosening";
import type { AnalysisOptions } from "../analysis/options";
import { startSensitivity, type Sensitivity } from "../analysis/sensitivity";
import type { NamedModel } from "../model/problem";
import type { Run } from "../run/driver";
import type { Result } from "../run/integer-result";
import { ProgressLine, runInterruptibly } from "./progress";
import type { Terminal } from "./terminal";

/** How long a report that was not asked for a conflict may spend on one. */
const UNASKED_CONFLICT_MS = 5000;

export interface Explanation {
  sensitivity?: Sensitivity<NamedModel>;
  conflict?: Conflict;
  loosening?: Loosening<NamedModel>;
}

type Asked = Partial<Record<"sensitivity" | "conflict" | "loosen" | "json", boolean>>;

/** `options` are the solve's. Its time limit holds for the solve and the analyses together. */
export async function explain(
  model: NamedModel,
  result: Result,
  asked: Asked,
  { timeLimitMs = Infinity, ...options }: AnalysisOptions,
  terminal: Terminal,
): Promise<Explanation> {
  const endMs = performance.now() + timeLimitMs - result.timeMs;
  const within = (mostMs = Infinity) => ({
    ...options,
    timeLimitMs: Math.max(0, Math.min(mostMs, endMs - performance.now())),
  });
  const finish = <Value>(run: Run<Value>) =>
    runInterruptibly(run, new ProgressLine(terminal), terminal);

  const explanation: Explanation = {};
  if (result.status === "optimal" && asked.sensitivity) {
    explanation.sensitivity = await finish(startSensitivity(model, result, within()));
  }
  if (result.status !== "infeasible") return explanation;
  if (asked.conflict ?? (!result.crossedBound && !asked.json)) {
    const limits = within(asked.conflict ? Infinity : UNASKED_CONFLICT_MS);
    explanation.conflict = await finish(startFindConflict(model, limits));
  }
  if (asked.loosen && explanation.conflict?.reason !== "interrupted") {
    explanation.loosening = await finish(startFindLoosening(model, within()));
  }
  return explanation;
}
