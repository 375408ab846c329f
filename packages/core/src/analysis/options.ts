/** What all analyses share: their options, and the way they are run. */
import { needsSearch, type Model } from "../model/problem";
import { checkOptionKeys, toSettings } from "../run/check-options";
import { Driver, type Run } from "../run/driver";
import { Monitor } from "../run/monitor";
import { addNamedTables } from "../run/named-tables";
import type { Settings, SolveOptions } from "../run/options";
import type { Conclusion } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { ANALYSIS_OPTION_KEYS } from "./option-keys";

/** As for `solve`. The limits hold for the analysis as a whole. */
export type AnalysisOptions = Pick<SolveOptions, (typeof ANALYSIS_OPTION_KEYS)[number]>;

export function toAnalysisSettings(
  model: Model,
  options: AnalysisOptions,
  keys: readonly string[] = ANALYSIS_OPTION_KEYS,
): Settings {
  checkOptionKeys(options, keys);
  return toSettings(options, model);
}

/** Whether an analysis must search, and so rests on more than checked proofs. */
export function isBySearch(model: Model, { relax }: Settings): boolean {
  return needsSearch(model) && !relax;
}

export function drive<Value>(
  settings: Settings,
  work: (monitor: Monitor) => Resumable<Value>,
): Run<Value> {
  const monitor = new Monitor(settings);
  return new Driver(work(monitor), monitor);
}

/** `x` and, where the model has names, `variables` and `constraints` at it. */
export function pointByName(model: Model, x: Float64Array): { x: Float64Array } {
  const point = { x };
  addNamedTables(model, point as Conclusion["result"]);
  return point;
}
