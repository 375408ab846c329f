/** The checks that all forms of a problem share. */
import { ModelError } from "./errors";
import { describeValue, quote, suggest } from "./messages";
import type { Sense } from "./problem";

export function refuse(place: string, expected: string, value: unknown): never {
  throw new ModelError(`${place} must be ${expected}, but is ${describeValue(value)}.`);
}

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function isLowerBound(value: unknown): value is number {
  return typeof value === "number" && value < Infinity;
}

export function isUpperBound(value: unknown): value is number {
  return typeof value === "number" && value > -Infinity;
}

export const FINITE = "a finite number";
export const LOWER_BOUND = "a finite number or -Infinity";
export const UPPER_BOUND = "a finite number or Infinity";

export function toSense(sense: unknown = "minimize"): Sense {
  if (sense === "minimize" || sense === "maximize") return sense;
  const hint = suggest(typeof sense === "string" ? sense : "", ["minimize", "maximize"]);
  throw new ModelError(`The sense cannot be ${describeValue(sense)}. ${hint}`);
}

export function toOffset(offset: unknown = 0): number {
  return isFiniteNumber(offset) ? offset : refuse("The offset", FINITE, offset);
}

export function toName(name: unknown): string {
  return typeof name === "string" ? name : refuse("The problem's name", "a string", name);
}

export const VARIABLE_KEYS = ["min", "max", "integer", "binary", "semiContinuous"];

export interface VariableRange {
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
  readonly semiContinuous?: boolean;
}

export function readVariableRange(name: string, fields: Record<string, unknown>): VariableRange {
  const {
    min = 0,
    max = Infinity,
    binary = false,
    integer = binary,
    semiContinuous = false,
  } = fields;
  const place = (key: string) => `The ${key} of variable ${quote(name)}`;
  if (!isLowerBound(min)) refuse(place("min"), LOWER_BOUND, min);
  if (!isUpperBound(max)) refuse(place("max"), UPPER_BOUND, max);
  if (typeof binary !== "boolean") refuse(place("binary"), "true or false", binary);
  if (typeof integer !== "boolean") refuse(place("integer"), "true or false", integer);
  if (binary && !integer) refuse(place("integer"), "true, as it is binary", integer);
  if (typeof semiContinuous !== "boolean")
    refuse(place("semiContinuous"), "true or false", semiContinuous);
  const [lower, upper] = binary ? [Math.max(min, 0), Math.min(max, 1)] : [min, max];
  return { lower, upper, integer, semiContinuous };
}
