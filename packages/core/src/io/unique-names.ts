import type { Model, NamedModel } from "../model/problem";

/** Hands out names that are not yet in use. */
export class UniqueNames {
  private readonly lastSuffix = new Map<string, number>();

  /** `taken` grows with each claim. */
  constructor(private readonly taken: Set<string>) {}

  /** `wish` itself, or else `wish_2`, `wish_3`, ... */
  claim(wish: string): string {
    let name = wish;
    let suffix = this.lastSuffix.get(wish) ?? 1;
    while (this.taken.has(name)) name = `${wish}_${++suffix}`;
    if (suffix > 1) this.lastSuffix.set(wish, suffix);
    this.taken.add(name);
    return name;
  }
}

/** Where a model has no names, its columns are x1, x2, ... and its rows c1, c2, ... */
export function withNames(model: Model): NamedModel {
  const {
    columnNames = numberedNames("x", model.cost.length),
    rowNames = numberedNames("c", model.rowLower.length),
  } = model;
  return { ...model, columnNames, rowNames };
}

/** A set without a name is called after its place: s1, s2, ... */
export function setNamesOf({ sets = [] }: Model): string[] {
  const names = new UniqueNames(new Set(sets.flatMap(({ name }) => name ?? [])));
  return sets.map(({ name }, place) => name ?? names.claim(`s${place + 1}`));
}

function numberedNames(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}
