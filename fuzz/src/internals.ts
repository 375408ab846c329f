/** All that the harness takes from core beyond its public entries. */
export { AUDIT } from "../../packages/core/src/run/audit";
export type { Audit, Box, DebugSolution, Recovery } from "../../packages/core/src/run/audit";
export { suggest } from "../../packages/core/src/model/messages";
export { PRESOLVE_RULES, SEARCH_TECHNIQUES } from "../../packages/core/src/run/options";
export { Random } from "../../packages/core/src/numeric/random";
