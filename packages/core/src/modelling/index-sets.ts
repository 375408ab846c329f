/** The members of a family: every combination of one key from each set, numbered with the last key changing fastest. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { describeValue, findNearest, quote } from "../model/messages";
import { toIterable } from "./expression";

/** More would not fit in memory, and is nearly always one set too many. */
const MOST_MEMBERS = 3e7;

interface Index {
  keys: unknown[];
  labels: string[];
  places: Map<unknown, number>;
}

export class IndexSets {
  readonly count: number;
  private readonly indices: Index[];

  /** `subject` names the family in messages. */
  constructor(
    readonly name: string,
    readonly subject: string,
    sets: unknown,
  ) {
    if (!Array.isArray(sets) || sets.length === 0)
      refuse(`The index sets of ${subject}`, "one or more in an array, such as [days]", sets);
    this.indices = Array.from(sets, (set, rank) => toIndex(`index set ${rank} of ${subject}`, set));
    this.count = this.indices.reduce((product, { keys }) => product * keys.length, 1);
    if (this.count > MOST_MEMBERS)
      throw new ModelError(
        `The index sets of ${subject} make ${this.count} members, over the limit of ${MOST_MEMBERS}.`,
      );
  }

  /** Visits the members in order. `keys` is overwritten for the next. */
  forEach(visit: (name: string, keys: unknown[]) => void): void {
    const { indices } = this;
    const chosen = indices.map((): unknown => undefined);
    const last = indices.length - 1;
    const endings = indices[last].labels.map((label) => `${label})`);
    const descend = (rank: number, beginning: string) => {
      indices[rank].keys.forEach((key, place) => {
        chosen[rank] = key;
        if (rank === last) visit(beginning + endings[place], chosen);
        else descend(rank + 1, `${beginning}${indices[rank].labels[place]},`);
      });
    };
    descend(0, `${this.name}(`);
  }

  memberOf(keys: readonly unknown[]): number {
    const { indices } = this;
    // `days.map(family)` also passes the index and the array.
    const isMapped = indices.length === 1 && keys.length === 3 && Array.isArray(keys[2]);
    if (keys.length !== indices.length && !isMapped) {
      const wanted = `${indices.length} ${indices.length === 1 ? "key" : "keys"}`;
      throw new ModelError(`A member of ${this.subject} has ${wanted}, not ${keys.length}.`);
    }
    let member = 0;
    for (let rank = 0; rank < indices.length; rank++) {
      const place = indices[rank].places.get(keys[rank]) ?? this.refuseKey(rank, keys[rank]);
      member = member * indices[rank].keys.length + place;
    }
    return member;
  }

  keysOf(member: number): unknown[] {
    return this.placesOf(member).map((place, rank) => this.indices[rank].keys[place]);
  }

  nameOf(member: number): string {
    const labels = this.placesOf(member).map((place, rank) => this.indices[rank].labels[place]);
    return `${this.name}(${labels.join()})`;
  }

  /** As in `works(5 × 7)`. */
  describe(): string {
    return `${this.name}(${this.indices.map(({ keys }) => keys.length).join(" × ")})`;
  }

  private placesOf(member: number): number[] {
    const places: number[] = [];
    for (let rank = this.indices.length - 1, rest = member; rank >= 0; rank--) {
      const { length } = this.indices[rank].keys;
      places[rank] = rest % length;
      rest = Math.floor(rest / length);
    }
    return places;
  }

  private refuseKey(rank: number, key: unknown): never {
    const { keys, labels } = this.indices[rank];
    const label = labelOf(key);
    const twin = label === undefined ? undefined : keys[labels.indexOf(label)];
    const words = keys.filter((each) => typeof each === "string");
    const nearest = typeof key === "string" ? findNearest(key, words) : undefined;
    let hint = nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
    if (twin !== undefined)
      hint = ` Its key of that label is ${typeof twin === "object" ? "an object, matched by identity" : `a ${typeof twin}`}.`;
    const shown =
      typeof key === "object" && label !== undefined
        ? `the object ${quote(label)}`
        : describeValue(key);
    throw new ModelError(`Index set ${rank} of ${this.subject} does not hold ${shown}.${hint}`);
  }
}

function toIndex(place: string, set: unknown): Index {
  const keys = [...toIterable(`The ${place}`, set)];
  const places = new Map<unknown, number>();
  const seen = new Set<string>();
  const labels = keys.map((key, position) => {
    const isKey =
      typeof key === "string" || Number.isFinite(key) || (typeof key === "object" && key !== null);
    if (!isKey)
      refuse(`Key ${position} in ${place}`, "a string, a finite number or an object", key);
    const label = labelOf(key) ?? `#${position}`;
    if (places.has(key) || seen.has(label))
      throw new ModelError(`The ${place} holds ${quote(label)} twice.`);
    places.set(key, position);
    seen.add(label);
    return label;
  });
  return { keys, labels, places };
}

/** A label with a comma, a parenthesis or a quote is put in quotes, so that no two members share a name. */
function labelOf(key: unknown): string | undefined {
  const { id, name } =
    typeof key === "object" && key !== null
      ? (key as Record<string, unknown>)
      : { id: key, name: undefined };
  const label = [id, name].find((each) => typeof each === "string" || typeof each === "number");
  if (typeof label !== "string") return label?.toString();
  return /[(),"]/.test(label) ? JSON.stringify(label) : label;
}
