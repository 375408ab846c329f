import { ParseError } from "../model/errors";
import type { NamedModel } from "../model/problem";
import { isGzip } from "./decode";
import { hostClass, readBlob } from "./host";
import { checkByteCount, type Limits } from "./limits";
import { toReadSettings, type ReadOptions } from "./options";
import { readModel, toBytes, type ModelData } from "./read-model";
import { chunksOf, unpack } from "./streams";

/** A file's contents, or something that will deliver them. A string is text, never a path. */
export type ModelSource =
  ModelData | Blob | Response | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** A packed file is measured before more than this is kept, since a small one can unpack to any size. */
const MOST_UNMEASURED_BYTES = 64e6;

/**
 * Reads a model file from a Blob, File, Response, stream or bytes, and unpacks gzip.
 * Rejects as `readModel` throws.
 */
export async function loadModel(
  source: ModelSource | PromiseLike<ModelSource>,
  options: ReadOptions = {},
): Promise<NamedModel> {
  const { limits } = toReadSettings(options);
  const given = await source;
  if (typeof given === "string") return readModel(given, options);
  const bytes = await receive(given, limits);
  checkByteCount(bytes.length, limits);
  return readModel(isGzip(bytes) ? await gunzip(bytes, limits) : bytes, options);
}

/** Sources are told by their methods, as they may come from another frame or a library. */
async function receive(source: unknown, limits: Limits): Promise<Uint8Array> {
  if (typeof source !== "object" || source === null) return toBytes(source);
  if ("ok" in source && "body" in source) {
    const { ok, status, body } = source as Response;
    if (!ok) throw new ParseError(`The request for the model failed with status ${status}.`, 1);
    return body ? receive(body, limits) : new Uint8Array();
  }
  if ("size" in source && ("arrayBuffer" in source || ("slice" in source && "type" in source))) {
    const blob = source as Blob;
    checkByteCount(blob.size, limits);
    return readBlob(blob);
  }
  if ("getReader" in source) return collect(chunksOf(source as ReadableStream<unknown>), limits);
  if (Symbol.asyncIterator in source) return collect(source as AsyncIterable<unknown>, limits);
  return toBytes(source);
}

async function collect(chunks: AsyncIterable<unknown>, limits: Limits): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    const bytes =
      typeof chunk === "string" ? new (hostClass("TextEncoder"))().encode(chunk) : toBytes(chunk);
    checkByteCount((length += bytes.length), limits);
    kept.push(bytes);
  }
  return concatenate(kept, length);
}

function concatenate(chunks: Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

async function gunzip(packed: Uint8Array, limits: Limits): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of unpack(packed)) {
    checkByteCount((length += chunk.length), limits);
    if (length <= MOST_UNMEASURED_BYTES) kept.push(chunk);
    else kept.length = 0;
  }
  return length <= MOST_UNMEASURED_BYTES
    ? concatenate(kept, length)
    : collect(unpack(packed), limits);
}
