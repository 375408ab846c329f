/** Copies of plain data. `structuredClone` refuses whatever is behind a Proxy, as in Vue or MobX, and some hosts lack it. */
import { setOwn } from "./records";

const VECTORS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};

/** Unlike `instanceof`, this sees through a Proxy, and knows a value from another realm. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || Object.hasOwn(VECTORS, tagOf(value));
}

/** @throws {TypeError} if it holds anything but primitives, lists, Maps, Sets and plain objects. */
export function copyData<Data>(data: Data): Data {
  return copyAny(data) as Data;
}

function copyAny(data: unknown): unknown {
  if (data === null || !["object", "function", "symbol"].includes(typeof data)) return data;
  if (Array.isArray(data)) return Array.from(data, copyAny);
  const tag = tagOf(data);
  if (tag === "Map")
    return new Map(
      Array.from(data as Map<unknown, unknown>, ([key, value]) => [key, copyAny(value)]),
    );
  if (tag === "Set") return new Set(data as Set<unknown>);
  if (isList(data)) {
    const copy = new VECTORS[tag as keyof typeof VECTORS](data.length);
    copy.set(data as ArrayLike<number>);
    return copy;
  }
  if (tag !== "Object") throw new TypeError(`A ${tag} is not plain data.`);
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data as object)) setOwn(copy, key, copyAny(value));
  return copy;
}
