/** The stored form of a result: what `solve --json` prints and `verify` and `--basis` read. */
import { buffer } from "node:stream/consumers";
import { EXACT_FORMAT_VERSIONS, exactResultToJson } from "../exact/json";
import { decode } from "../io/decode";
import { toReadSettings } from "../io/options";
import { ModelError } from "../model/errors";
import { describeValue, printable } from "../model/messages";
import { isRecord } from "../model/records";
import type { ExactResult } from "../run/exact-result";
import type { Result } from "../run/integer-result";
import type { Explanation } from "./explain";
import { withInput } from "./files";
import type { Terminal } from "./terminal";

const FORMAT_VERSION = 1;

export function toResultText(result: Result | ExactResult, explanation: Explanation): string {
  const stored = result.method === "exact" ? exactResultToJson(result) : result;
  // The status leads, for whoever looks at the head of the file.
  const text = JSON.stringify(
    Object.assign(
      { formatVersion: FORMAT_VERSION, status: result.status },
      stored,
      storedForm(explanation),
    ),
    (_, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value),
  );
  return `${printable(text)}\n`;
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
  return withInput(path, terminal, async (chunks) => {
    // Windows PowerShell redirects output as UTF-16.
    const stored = parse(decode(await buffer(chunks), toReadSettings({})));
    if (!isRecord(stored) || typeof stored.status !== "string") {
      throw new ModelError('This is not a result. "pivotwise solve --json" prints one.');
    }
    const { formatVersion = FORMAT_VERSION } = stored;
    const known = stored.method === "exact" ? EXACT_FORMAT_VERSIONS : [FORMAT_VERSION];
    if (!known.includes(formatVersion)) {
      throw new ModelError(
        `The result's formatVersion is ${describeValue(formatVersion)}, and this release reads ${known.join(" and ")}. A later release may read it.`,
      );
    }
    return stored;
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = printable((error as Error).message);
    throw new ModelError(`This is not the JSON that "pivotwise solve --json" prints: ${cause}`);
  }
}
