import type { Method, PivotRule } from "pivotwise";

export interface Settings {
  method: Method | "auto";
  pivotRule: Extract<PivotRule, string> | "byHand";
  relax: boolean;
  /** In seconds, as typed. Empty for none. */
  timeLimit: string;
}

export const DEFAULT_SETTINGS: Settings = {
  method: "auto",
  pivotRule: "bland",
  relax: false,
  timeLimit: "",
};

export const METHOD_NAMES: Record<Settings["method"], string> = {
  auto: "Automatic",
  dual: "Sparse dual",
  primal: "Sparse primal",
  network: "Network",
  interior: "Interior point",
  naive: "Naive",
  tableau: "Tableau",
  revised: "Revised",
};

export const RULE_NAMES: Record<Settings["pivotRule"], string> = {
  bland: "Bland",
  dantzig: "Dantzig",
  steepestEdge: "Steepest edge",
  lexicographic: "Lexicographic",
  byHand: "I choose",
};

/** Settings from a link or from storage. What is not a valid setting is left at its default. */
export function toSettings(given: unknown): Settings {
  const { method, pivotRule, relax, timeLimit } = Object(given) as Record<string, unknown>;
  return {
    method: isKeyOf(METHOD_NAMES, method) ? method : DEFAULT_SETTINGS.method,
    pivotRule: isKeyOf(RULE_NAMES, pivotRule) ? pivotRule : DEFAULT_SETTINGS.pivotRule,
    relax: relax === true,
    timeLimit: typeof timeLimit === "string" && /^\d*\.?\d+$/.test(timeLimit) ? timeLimit : "",
  };
}

function isKeyOf<Table extends object>(table: Table, key: unknown): key is keyof Table {
  return typeof key === "string" && Object.hasOwn(table, key);
}
