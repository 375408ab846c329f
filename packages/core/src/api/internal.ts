/** For @pivotwise/worker and @pivotwise/reactive of the same version. Not part of the public interface. */
export { startFindConflict } from "../analysis/conflict";
export { startFindSolutions } from "../analysis/find-solutions";
export { startFindLoosening } from "../analysis/loosening";
export { startSolveInOrder } from "../analysis/objectives";
export {
  ANALYSIS_OPTION_KEYS,
  LOOSENING_OPTION_KEYS,
  SOLUTIONS_OPTION_KEYS,
} from "../analysis/option-keys";
export { startSensitivity } from "../analysis/sensitivity";
export { readBlob } from "../io/host";
export { READ_OPTION_KEYS } from "../io/options";
export { copyData } from "../model/copy-data";
export { takeProblem } from "../model/to-model";
export {
  checkChoice,
  checkListener,
  checkOptionKeys,
  refuseOption,
  SOLVE_OPTION_KEYS,
  toCount,
  toLimit,
} from "../run/check-options";
export type { Run } from "../run/driver";
export { EXACT_OPTION_KEYS } from "../run/exact-options";
export { AwaitedAnswer, toPlainConstraints } from "../run/lazy-constraints";
export { ModelEditor, type Edited } from "../session/model-editor";
export { startSessionJob } from "../session/session-job";
export type { SessionReply } from "../session/session-solver";
