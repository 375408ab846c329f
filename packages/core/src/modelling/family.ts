/** A family is a function from keys to handles, which can also be iterated and printed. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { printable, quote } from "../model/messages";
import { describeUnknownKey, isRecord } from "../model/records";
import type { IndexSets } from "./index-sets";
import { INSPECT } from "./printed";
import type { Family } from "./types";

export interface Members<Handle> {
  sets: IndexSets;
  /** Undefined for one that was skipped. */
  handles: readonly (Handle | undefined)[];
}

const MEMBERS = new WeakMap<object, Members<unknown>>();

export function createFamily<Handle>(members: Members<Handle>): Family<unknown[], Handle> {
  const { sets, handles } = members;
  const find = (...keys: unknown[]): Handle => {
    const member = sets.memberOf(keys);
    const handle = handles[member];
    if (handle !== undefined) return handle;
    throw new ModelError(`Constraint ${quote(sets.nameOf(member))} was skipped by its make.`);
  };
  const describe = () => printable(sets.describe());
  const present = handles.includes(undefined)
    ? handles.filter((handle) => handle !== undefined)
    : (handles as readonly Handle[]);
  MEMBERS.set(find, members);
  return Object.assign(find, {
    [Symbol.iterator]: () => present.values(),
    [INSPECT]: describe,
    toString: describe,
  });
}

export function membersOf(family: unknown): Members<unknown> {
  const members = typeof family === "function" ? MEMBERS.get(family) : undefined;
  return members ?? refuse("What table lists", "the result of variables or constraints", family);
}

type Fields = Record<string, unknown>;

/** Throws unless `options` is an object with only `known` keys. `subject` is called only for a message. */
export function toFields(
  subject: () => string,
  options: unknown,
  known: readonly string[],
): Fields {
  if (!isRecord(options)) return refuse(`The options of ${subject()}`, "an object", options);
  const unknownKey = describeUnknownKey(options, known);
  if (unknownKey) throw new ModelError(`The options of ${subject()} have an ${unknownKey}`);
  return options;
}

/** From a family's options to a function that gives those of a member, which is the same object if they do not vary. */
export function toMemberOptions(
  { subject }: IndexSets,
  options: unknown,
  known: readonly string[],
): (keys: unknown[]) => unknown {
  if (typeof options === "function") return (keys) => call(options, keys);
  const fields = toFields(() => subject, options, known);
  const varying = Object.keys(fields).filter((key) => typeof fields[key] === "function");
  if (varying.length === 0) return () => fields;
  return (keys) => {
    const own = { ...fields };
    for (const key of varying) own[key] = call(fields[key], keys);
    return own;
  };
}

function call(given: unknown, keys: unknown[]): unknown {
  return (given as (...keys: unknown[]) => unknown)(...keys);
}
