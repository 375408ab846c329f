import { AT_ZERO, BASIC, type Basis } from "../model/basis";
import { isList } from "../model/copy-data";
import { OptionError } from "../model/errors";
import { describeValue, suggest } from "../model/messages";
import { readPoint } from "../model/point";
import { refuseSpecials } from "../model/preconditions";
import { needsSearch, type Model } from "../model/problem";
import { describeUnknownKey, isRecord, unstringify } from "../model/records";
import { toWarn, WARNING_OPTION_KEYS } from "../model/warnings";
import { AUDIT, type Audit } from "./audit";
import {
  DEFAULT_TOLERANCE,
  METHODS,
  PRESOLVE_RULES,
  SEARCH_TECHNIQUES,
  usesTextbook,
  type Settings,
  type SolveOptions,
  type Tolerances,
} from "./options";
import { PIVOT_RULES } from "./textbook-types";

const DEFAULT_GAP = 1e-6;
const DEFAULT_TREE_MEMORY_MB = 40;
const DEFAULT_FACTOR_MEMORY_MB = 512;

const DEFAULTS: Settings = {
  method: "auto",
  pivotRule: "bland",
  snapshots: false,
  presolve: undefined,
  basis: undefined,
  timeLimitMs: Infinity,
  workLimit: Infinity,
  iterationLimit: Infinity,
  factorMemoryMb: DEFAULT_FACTOR_MEMORY_MB,
  relax: false,
  gap: DEFAULT_GAP,
  nodeLimit: Infinity,
  treeMemoryMb: DEFAULT_TREE_MEMORY_MB,
  without: [],
  initial: undefined,
  lazyConstraints: undefined,
  feasibilityTolerance: DEFAULT_TOLERANCE,
  optimalityTolerance: DEFAULT_TOLERANCE,
};

export const SOLVE_OPTION_KEYS = [...Object.keys(DEFAULTS), ...WARNING_OPTION_KEYS];

/** Checks the options of a solve of `model`, and fills in the defaults. */
export function toSettings(options: SolveOptions | undefined, model: Model): Settings {
  if (options === undefined) return DEFAULTS;
  checkOptionKeys(options, SOLVE_OPTION_KEYS);
  const { method = "auto", pivotRule = "bland", presolve, basis } = options;
  const { treeMemoryMb = DEFAULT_TREE_MEMORY_MB, without = DEFAULTS.without } = options;
  const { factorMemoryMb = DEFAULT_FACTOR_MEMORY_MB } = options;
  checkChoice("method", method, METHODS);
  if (typeof pivotRule !== "function") checkChoice("pivotRule", pivotRule, PIVOT_RULES);
  if (Array.isArray(presolve)) {
    for (const rule of presolve) checkChoice("presolve", rule, PRESOLVE_RULES);
  } else {
    toFlag("presolve", presolve);
  }
  if (!Array.isArray(without)) refuseOption("without", "an array of names", without);
  for (const name of without) checkChoice("without", name, SEARCH_TECHNIQUES);
  const snapshots = toFlag("snapshots", options.snapshots);
  if ((snapshots || options.pivotRule) && !usesTextbook({ method })) {
    const option = snapshots ? "snapshots" : "pivotRule";
    throw new OptionError(`Option "${option}" needs method "naive", "tableau" or "revised".`);
  }
  const relax = toFlag("relax", options.relax);
  if (relax) refuseSpecials(model, 'Option "relax" ignores only integrality, and');
  const { lazyConstraints } = options;
  checkListener(lazyConstraints, "lazyConstraints");
  if (lazyConstraints && (relax || !needsSearch(model))) {
    throw new OptionError(
      'Option "lazyConstraints" is for integer models. For a linear program, add the constraints to a session.',
    );
  }
  return {
    method,
    pivotRule,
    snapshots,
    presolve,
    basis: basis === undefined ? undefined : toBasis(basis, model),
    timeLimitMs: toLimit("timeLimitMs", options.timeLimitMs),
    workLimit: toLimit("workLimit", options.workLimit),
    iterationLimit: toCount("iterationLimit", options.iterationLimit),
    factorMemoryMb: toLimit("factorMemoryMb", factorMemoryMb),
    relax,
    gap: toLimit("gap", options.gap === undefined ? DEFAULT_GAP : options.gap),
    nodeLimit: toCount("nodeLimit", options.nodeLimit),
    treeMemoryMb: toLimit("treeMemoryMb", treeMemoryMb),
    without,
    initial: toStart(options, model),
    lazyConstraints: lazyConstraints && { ask: lazyConstraints, model },
    ...toTolerances(options),
    audit: (options as { [AUDIT]?: Audit })[AUDIT],
  };
}

function toStart(options: SolveOptions, model: Model): Settings["initial"] {
  const values =
    options.initial !== undefined && readPoint(model, 'Option "initial"', options.initial);
  return values && !values.every(Number.isNaN)
    ? { values, isAsked: true, warn: toWarn(options) }
    : undefined;
}

export function toTolerances(options: Tolerances): Required<Tolerances> {
  return {
    feasibilityTolerance: toTolerance("feasibilityTolerance", options.feasibilityTolerance),
    optimalityTolerance: toTolerance("optimalityTolerance", options.optimalityTolerance),
  };
}

/** Throws unless `options` is an object with only `known` keys. */
export function checkOptionKeys(options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) {
    throw new OptionError(`The options must be an object, but are ${describeValue(options)}.`);
  }
  const unknownKey = describeUnknownKey(options, known);
  if (unknownKey) throw new OptionError(`The options have an ${unknownKey}`);
}

export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === "string" && choices.includes(value)) return;
  const hint = suggest(typeof value === "string" ? value : "", choices);
  throw new OptionError(`Option "${option}" cannot be ${describeValue(value)}. ${hint}`);
}

export function refuseOption(option: string, expected: string, value: unknown): never {
  throw new OptionError(`Option "${option}" must be ${expected}, but is ${describeValue(value)}.`);
}

export function checkListener(listener: unknown, option = "onEvent"): void {
  if (listener !== undefined && typeof listener !== "function")
    refuseOption(option, "a function", listener);
}

export function toFlag(option: string, value: unknown = false): boolean {
  return typeof value === "boolean" ? value : refuseOption(option, "true or false", value);
}

export function toLimit(option: string, value: unknown = Infinity): number {
  if (typeof value === "number" && value >= 0) return value;
  return refuseOption(option, "a number, 0 or more", value);
}

export function toCount(option: string, value: unknown = Infinity): number {
  if (typeof value === "number" && value >= 0 && value === Math.floor(value)) return value;
  return refuseOption(option, "a whole number, 0 or more", value);
}

function toTolerance(option: string, value: unknown = DEFAULT_TOLERANCE): number {
  if (typeof value === "number" && value >= 1e-12 && value <= 1e-2) return value;
  return refuseOption(option, "a number from 1e-12 to 1e-2", value);
}

export function toBasis(basis: unknown, model: Model): Basis {
  if (!isRecord(basis)) return refuseOption("basis", "the basis of a result", basis);
  const unknownKey = describeUnknownKey(basis, ["columns", "rows"]);
  if (unknownKey) throw new OptionError(`Option "basis" has an ${unknownKey}`);
  const columns = toStatuses("columns", basis.columns, model.cost.length);
  const rows = toStatuses("rows", basis.rows, model.rowLower.length);
  let basicCount = 0;
  for (const status of columns) if (status === BASIC) basicCount++;
  for (const status of rows) if (status === BASIC) basicCount++;
  if (basicCount !== rows.length) {
    throw new OptionError(
      `Option "basis" has ${basicCount} basic entries, but needs one a row, ${rows.length}.`,
    );
  }
  return { columns, rows };
}

function toStatuses(part: string, given: unknown, length: number): Uint8Array {
  const codes = unstringify(given);
  if (!isList(codes)) return refuseOption(`basis.${part}`, "a Uint8Array", given);
  if (codes.length !== length) {
    throw new OptionError(
      `Option "basis" has ${codes.length} ${part}, but the model has ${length}.`,
    );
  }
  const statuses = new Uint8Array(length);
  for (let index = 0; index < length; index++) {
    const code = codes[index];
    if (typeof code !== "number" || code !== (code & AT_ZERO)) {
      return refuseOption(`basis.${part}[${index}]`, "a BasisStatus, 0 to 3", code);
    }
    statuses[index] = code;
  }
  return statuses;
}
