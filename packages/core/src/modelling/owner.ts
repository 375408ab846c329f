import { ModelError } from "../model/errors";
import { IN_MESSAGES } from "./linear-form";
import type { Printed } from "./printed";

/** The problem that a handle, an expression or a relation belongs to. A constant has none. */
export class Owner {
  unknownCount = 0;
  /** Tells a `make` that skips its rows from one that forgets to return them. */
  relationCount = 0;
}

export type Owned = Printed & { readonly owner: Owner | undefined };

/** The owner of whatever joins `other` to something of `owner`. */
export function joinOwners(owner: Owner | undefined, other: Owned): Owner | undefined {
  if (!owner || !other.owner || owner === other.owner) return owner ?? other.owner;
  throw new ModelError(`${other.describe(IN_MESSAGES)} belongs to another problem.`);
}
