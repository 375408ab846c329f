import { refuse } from "../model/check-values";
import type { NamedModel } from "../model/problem";
import { decode } from "./decode";
import { detectFormat } from "./detect-format";
import { withoutFillers } from "./fillers";
import { readJson } from "./json/read-json";
import { checkByteCount } from "./limits";
import { readAnyLp } from "./lp/dialects";
import { readMps } from "./mps/read-mps";
import { toReadSettings, type ReadOptions } from "./options";
import { Source } from "./source";

const READERS = { mps: readMps, lp: readAnyLp, json: readJson };

/** A file's contents. */
export type ModelData = string | ArrayBuffer | ArrayBufferView;

/**
 * Reads the text or bytes of a model file.
 * @throws {ParseError} with the line, the column and the cause.
 */
export function readModel(data: ModelData, options: ReadOptions = {}): NamedModel {
  const settings = toReadSettings(options);
  const contents = typeof data === "string" ? data : toBytes(data);
  checkByteCount(contents.length, settings.limits);
  const text = typeof contents === "string" ? contents : decode(contents, settings);
  const source = new Source(
    text.replace(/^\ufeff+/, ""),
    settings.limits,
    !!settings.onWarning,
    !!settings.sense,
  );
  const format = settings.format ?? detectFormat(source);
  const model = withoutFillers(source.fillers, READERS[format](source));
  if (settings.sense) model.sense = settings.sense;
  for (const warning of source.warnings) settings.onWarning?.(warning);
  return model;
}

export function toBytes(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // Unlike instanceof, this also knows a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(data) === "[object ArrayBuffer]";
  if (isBuffer) return new Uint8Array(data as ArrayBuffer);
  return refuse("The contents of a model file", "text or bytes", data);
}
