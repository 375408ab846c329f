/** Objects whose keys come from users. */
import { quote, suggest } from "./messages";

/** True for an object that keeps its contents in keys: not null, an array, a Map or a Promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return (
    Object.getPrototypeOf(value) === Object.prototype ||
    Object.prototype.toString.call(value) === "[object Object]"
  );
}

/** `record[key] = value`, with `__proto__` an ordinary key. */
export function setOwn<Value>(record: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") {
    record[key] = value;
    return;
  }
  const descriptor = { value, enumerable: true, writable: true, configurable: true };
  Object.defineProperty(record, key, descriptor);
}

/** Says which key is not among `known`, with a suggestion; undefined if all are. */
export function describeUnknownKey(record: object, known: readonly string[]): string | undefined {
  for (const key of Object.keys(record)) {
    if (!known.includes(key)) return `unknown key ${quote(key)}. ${suggest(key, known)}`;
  }
  return undefined;
}

/** `JSON.stringify` makes `{ "0": ..., "1": ... }` of a typed array. This gives the list back, and anything else as it is. */
export function unstringify(value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.keys(value).every((key, place) => key === String(place))
    ? Object.values(value)
    : value;
}
