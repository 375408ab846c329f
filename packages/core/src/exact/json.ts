/** Exact results as JSON data, and back. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";
import type { Problem } from "../model/problem";
import { describeUnknownKey, isRecord } from "../model/records";
import { Fraction } from "../rational/fraction";
import { readRatio } from "../rational/ratio";
import type { ExactResult, ExactResultJson } from "../run/exact-result";
import type { ProofStep } from "../run/integer-proof";

/** Version 2 adds what an integer model's result holds. A linear program's stays in version 1, which every release reads. */
export const EXACT_FORMAT_VERSIONS: readonly unknown[] = [1, 2];

/** Converts the value found at `place`, or refuses it. */
type Convert = (value: unknown, place: string) => unknown;

/** A form that `JSON.stringify`, `structuredClone` and `postMessage` all carry without loss. */
export function exactResultToJson<Given = Problem>(
  result: ExactResult<Given>,
): ExactResultJson<Given> {
  const converted = convertResult(
    result,
    (fraction) => fraction.toString(),
    (statuses) => statuses,
  );
  return {
    formatVersion: result.nodes === undefined ? 1 : 2,
    ...converted,
  } as ExactResultJson<Given>;
}

/**
 * The way back from `exactResultToJson`. It checks the form only; `verifyExact` checks the proof.
 * @throws {ModelError} naming the field at fault.
 */
export function exactResultFromJson<Given = Problem>(
  json: ExactResultJson<Given>,
): ExactResult<Given> {
  const { formatVersion, ...fields } = toRecord(json, "The result");
  if (!EXACT_FORMAT_VERSIONS.includes(formatVersion)) {
    refuse("The result's formatVersion", "1 or 2 for this release", formatVersion);
  }
  return convertResult(
    fields,
    (fraction) => fraction,
    (statuses) => Uint8Array.from(statuses),
  ) as ExactResult<Given>;
}

function convertResult(
  result: unknown,
  writeFraction: (fraction: Fraction) => unknown,
  writeStatuses: (statuses: number[]) => unknown,
): object {
  const number: Convert = (value, place) =>
    writeFraction(
      value instanceof Fraction
        ? value
        : Fraction.from(readRatio(value) ?? refuse(place, 'a fraction such as "-3/4"', value)),
    );
  const vector = listOf(number);
  const statuses: Convert = (value, place) =>
    writeStatuses(listOf(oneOf(0, 1, 2, 3))(value, place) as number[]);
  const tables = (variable: string[], constraint: string[]) => {
    const numbers = (keys: string[]) => Object.fromEntries(keys.map((key) => [key, number]));
    return {
      variables: tableOf(fieldsOf(numbers(variable))),
      constraints: tableOf(fieldsOf(numbers(constraint), { slack: number })),
    };
  };
  const basis = fieldsOf({ columns: statuses, rows: statuses });
  const pointTables = tables(["value"], ["activity"]);
  const crossedBound = fieldsOf(
    { kind: oneOf("column", "row"), index: typed("number") },
    { name: typed("string") },
  );
  const common = {
    status: typed("string"),
    iterations: typed("number"),
    exactIterations: typed("number"),
    method: oneOf("exact"),
    timeMs: typed("number"),
  };
  const solution = { x: vector, y: vector, reducedCosts: vector, activities: vector, basis };
  const search = {
    nodes: typed("number"),
    bound: number,
    proof: fieldsOf({ steps: listOf(proofStep) }),
  };
  const shapes = {
    optimal: fieldsOf(
      { ...common, objective: number, ...solution },
      { ...tables(["value", "reducedCost"], ["activity", "dual"]), ...search },
    ),
    infeasible: fieldsOf(common, {
      farkas: vector,
      crossedBound,
      infeasibility: number,
      ...search,
    }),
    unbounded: fieldsOf({ ...common, x: vector, ray: vector }, { ...pointTables, ...search }),
    stopped: fieldsOf(
      { ...common, reason: typed("string"), basis },
      { x: vector, objective: number, ...pointTables, ...search },
    ),
  };
  const { status } = toRecord(result, "The result");
  oneOf(...Object.keys(shapes))(status, "result.status");
  return shapes[status as keyof typeof shapes](result, "result") as object;
}

const STEP_FIELDS: Record<ProofStep["type"], string[]> = {
  split: ["type", "columns", "weights", "atMost", "atLeast"],
  cut: ["type", "columns", "weights", "atLeast"],
  bound: ["type", "rows", "multipliers", "denominator"],
  refute: ["type", "rows", "multipliers", "denominator"],
};

/** A step is plain data already, and a proof can have millions of numbers. So it is shared, and its numbers are left to `verifyExact`. */
function proofStep(value: unknown, place: string): unknown {
  const step = toRecord(value, place);
  oneOf(...Object.keys(STEP_FIELDS))(step.type, `${place}.type`);
  const unknownKey = describeUnknownKey(step, STEP_FIELDS[step.type as ProofStep["type"]]);
  if (unknownKey) throw new ModelError(`${place} has an ${unknownKey}`);
  return step;
}

function toRecord(value: unknown, place: string): Record<string, unknown> {
  return isRecord(value) ? value : refuse(place, "an object", value);
}

function typed(type: "number" | "string"): Convert {
  return (value, place) => (typeof value === type ? value : refuse(place, `a ${type}`, value));
}

function oneOf(...choices: unknown[]): Convert {
  return (value, place) =>
    choices.includes(value) ? value : refuse(place, `one of ${JSON.stringify(choices)}`, value);
}

function listOf(convert: Convert): (value: unknown, place: string) => unknown[] {
  return (value, place) =>
    Array.isArray(value) || value instanceof Uint8Array
      ? Array.from(value, (entry: unknown, index) => convert(entry, `${place}[${index}]`))
      : refuse(place, "an array", value);
}

function tableOf(convert: Convert): Convert {
  return (value, place) =>
    Object.fromEntries(
      Object.entries(toRecord(value, place)).map(([name, entry]) => [
        name,
        convert(entry, `${place}[${quote(name)}]`),
      ]),
    );
}

function fieldsOf(
  required: Record<string, Convert>,
  optional: Record<string, Convert> = {},
): Convert {
  const all = { ...required, ...optional };
  return (value, place) => {
    const given = toRecord(value, place);
    const unknownKey = describeUnknownKey(given, Object.keys(all));
    if (unknownKey) throw new ModelError(`${place} has an ${unknownKey}`);
    return Object.fromEntries(
      Object.entries(all)
        .filter(([key]) => key in required || given[key] !== undefined)
        .map(([key, convert]) => [key, convert(given[key], `${place}.${key}`)]),
    );
  };
}
