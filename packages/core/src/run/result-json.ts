/** Results as JSON data, and back. */
import { refuse } from "../model/check-values";
import { copyData, isList } from "../model/copy-data";
import { ModelError } from "../model/errors";
import type { Problem } from "../model/problem";
import { isRecord, unstringify } from "../model/records";
import type { Result } from "./integer-result";

export const RESULT_FORMAT_VERSION = 1;

const VECTORS = ["x", "y", "reducedCosts", "activities", "farkas", "ray"];
const STATUSES = ["optimal", "infeasible", "unbounded", "stopped", "imprecise"];

/** A result as JSON data: vectors are arrays, and an infinite number is `null`. */
export interface ResultJson {
  formatVersion: 1;
  status: Result["status"];
  [field: string]: unknown;
}

/** What `pivotwise solve --json` prints. `JSON.stringify` carries it without loss. */
export function resultToJson(result: Result): ResultJson {
  const { status, bound = 0 } = toFields(result) as { status: Result["status"]; bound?: number };
  return {
    // The status leads, for whoever looks at the head of the file.
    formatVersion: RESULT_FORMAT_VERSION,
    status,
    ...(toJsonData(result) as object),
    ...(Math.abs(bound) === Infinity && { boundSign: Math.sign(bound) }),
  };
}

/**
 * The way back from `resultToJson`, and from a result that went through `JSON.stringify` as it was. It checks the form of
 * the vectors only; `verify` checks the proof. The latter form has lost the sign of an infinite `bound`, which becomes NaN.
 * @throws {ModelError} naming the field at fault.
 */
export function resultFromJson<Given = Problem>(json: unknown): Result<Given> {
  const { formatVersion = RESULT_FORMAT_VERSION, boundSign, ...result } = copyData(toFields(json));
  if (result.method === "exact")
    throw new ModelError("The result is in fractions. Use exactResultFromJson.");
  if (formatVersion !== RESULT_FORMAT_VERSION)
    refuse("The result's formatVersion", "1 for this release", formatVersion);
  for (const field of VECTORS)
    if (field in result) result[field] = Float64Array.from(toNumbers(field, result[field]));
  if (result.basis !== undefined) {
    const basis = isRecord(result.basis)
      ? result.basis
      : refuse("result.basis", "an object", result.basis);
    for (const part of ["columns", "rows"])
      basis[part] = Uint8Array.from(toNumbers(`basis.${part}`, basis[part]));
  }
  const { constraints, violations, initial } = result;
  const holders = [constraints, violations, isRecord(initial) && initial.violations].flatMap(
    (each): unknown[] => Object.values(each ?? {}),
  );
  for (const holder of [result, ...holders].filter(isRecord)) {
    for (const field of ["slack", "amount", "gap"])
      if (holder[field] === null) holder[field] = Infinity;
  }
  if (result.bound === null) result.bound = Number(boundSign) * Infinity;
  return result as unknown as Result<Given>;
}

/** The fields of anything that claims to be a result, with its vectors as lists again. */
export function claimOf(result: unknown): Record<string, unknown> {
  if (!isRecord(result)) return {};
  if (!VECTORS.some((field) => isRecord(result[field]))) return result;
  return {
    ...result,
    ...Object.fromEntries(VECTORS.map((field) => [field, unstringify(result[field])])),
  };
}

/** Typed arrays become arrays, infinities `null`, and undefined fields go. */
export function toJsonData(data: unknown): unknown {
  if (typeof data === "number") return Number.isFinite(data) ? data : null;
  if (isList(data)) return Array.from(data, toJsonData);
  if (!isRecord(data)) return data;
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields.map(([key, value]) => [key, toJsonData(value)]));
}

function toFields(result: unknown): Record<string, unknown> {
  if (!isRecord(result)) return refuse("The result", "an object", result);
  const { status } = result;
  return STATUSES.some((each) => each === status)
    ? result
    : refuse("result.status", `one of ${STATUSES.join(", ")}`, status);
}

function toNumbers(field: string, given: unknown): number[] {
  const list = unstringify(given);
  if (!isList(list)) return refuse(`result.${field}`, "an array", given);
  return Array.from(list, (entry, place) =>
    typeof entry === "number" ? entry : refuse(`result.${field}[${place}]`, "a number", entry),
  );
}
