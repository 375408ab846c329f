/** The stored form of a result: what `solve --json` prints and `verify` and `--basis` read. */
import { buffer } from "node:stream/consumers";
import { EXACT_FORMAT_VERSIONS, exactResultFromJson, exactResultToJson } from "../exact/json";
import { decode } from "../io/decode";
import { toReadSettings } from "../io/options";
import { ModelError } from "../model/errors";
import { describeValue, printable } from "../model/messages";
import type { Point } from "../model/point";
import { isRecord } from "../model/records";
import type { ExactResult, ExactResultJson } from "../run/exact-result";
import type { Result } from "../run/integer-result";
import { RESULT_FORMAT_VERSION, resultToJson, toJsonData } from "../run/result-json";
import type { Explanation } from "./explain";
import { withInput } from "./files";
import { isSolutionCsv, readSolutionCsv } from "./solution-csv";
import type { Terminal } from "./terminal";

export function toResultText(result: Result | ExactResult, explanation: Explanation): string {
  const stored = result.method === "exact" ? exactResultToJson(result) : resultToJson(result);
  return `${printable(JSON.stringify({ ...stored, ...(toJsonData(storedForm(explanation)) as object) }))}\n`;
}

/** Leaves out the models of a loosening, which would be larger than all the rest. */
function storedForm({ loosening, ...others }: Explanation): object {
  return {
    ...others,
    loosening: loosening && { ...loosening, model: undefined, stages: undefined },
  };
}

/** Checks only that the file is a result that this release knows. Nothing in it is trusted. */
export function loadResultFile(path: string, terminal: Terminal): Promise<Record<string, unknown>> {
  return withText(path, terminal, (text) => checkStored(parse(text)));
}

/** Values to start a search from: a result, a solution as CSV, or a JSON object of values by name. */
export function loadInitialFile(path: string, terminal: Terminal): Promise<Point> {
  return withText(path, terminal, (text) => {
    if (isSolutionCsv(text)) return readSolutionCsv(text);
    const given = parse(text);
    if (!isRecord(given) || typeof given.status !== "string") return given as Point;
    if (checkStored(given).method !== "exact") return given as Point;
    const exact = exactResultFromJson(given as unknown as ExactResultJson);
    return "x" in exact && exact.x ? exact.x.map(Number) : { status: exact.status };
  });
}

function withText<Value>(
  path: string,
  terminal: Terminal,
  read: (text: string) => Value,
): Promise<Value> {
  // Windows PowerShell redirects output as UTF-16.
  return withInput(path, terminal, async (chunks) =>
    read(decode(await buffer(chunks), toReadSettings({}))),
  );
}

function checkStored(stored: unknown): Record<string, unknown> {
  if (!isRecord(stored) || typeof stored.status !== "string") {
    throw new ModelError('This is not a result. "pivotwise solve --json" prints one.');
  }
  const { formatVersion = RESULT_FORMAT_VERSION } = stored;
  const known = stored.method === "exact" ? EXACT_FORMAT_VERSIONS : [RESULT_FORMAT_VERSION];
  if (!known.includes(formatVersion)) {
    throw new ModelError(
      `The result's formatVersion is ${describeValue(formatVersion)}, and this release reads ${known.join(" and ")}. A later release may read it.`,
    );
  }
  return stored;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = printable((error as Error).message);
    throw new ModelError(`This is not the JSON that "pivotwise solve --json" prints: ${cause}`);
  }
}
