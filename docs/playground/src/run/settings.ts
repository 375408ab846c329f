import type { Method, Model, PivotRule, SolveOptions } from "pivotwise";

export interface Settings {
  method: Method | "auto";
  pivotRule: Extract<PivotRule, string>;
  relax: boolean;
}

export const DEFAULT_SETTINGS: Settings = { method: "auto", pivotRule: "bland", relax: false };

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
};

/** The most variables, and the most constraints, for which tableaus are kept. */
export const MOST_TABLEAU_LINES = 30;

export function isTextbook({ method }: Settings): boolean {
  return method === "naive" || method === "tableau" || method === "revised";
}

export function hasIntegers(model: Model): boolean {
  return model.integer?.includes(1) ?? false;
}

export function toOptions(settings: Settings, model: Model): SolveOptions {
  const { method, relax } = settings;
  if (!isTextbook(settings)) return { method, relax };
  const snapshots = Math.max(model.cost.length, model.rowLower.length) <= MOST_TABLEAU_LINES;
  return { ...settings, snapshots };
}
