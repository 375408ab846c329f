/** What is valid in a problem written with names, but probably not meant. */
import { findNearest, quote } from "./messages";
import { findMisspellings } from "./misspellings";
import type { NamedModel, NamedProblem } from "./problem";
import { WarningCounts, type Warn } from "./warnings";

/** `model` is the converted `problem`, which is therefore valid. */
export function warnOfSlips(problem: NamedProblem, model: NamedModel, warn: Warn): void {
  const { objective = {}, constraints = {}, variables = {}, tieBreakers = [] } = problem;
  const { columnNames } = model;
  const counts = new WarningCounts();
  const report = (kind: string, describe: () => string) => {
    const message = counts.admit(kind, describe);
    if (message !== undefined) warn({ message });
  };

  const sums = [objective, ...tieBreakers, ...Object.values(constraints).map(({ terms }) => terms)];
  const mentions = new Map<string, number>();
  for (const terms of sums) {
    for (const name of Object.keys(terms)) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  }
  const { sets = [], indicators = [] } = model;
  for (const column of [
    ...sets.flatMap(({ columns }) => columns),
    ...indicators.map((each) => each.column),
  ])
    mentions.set(columnNames[column], (mentions.get(columnNames[column]) ?? 0) + 1);
  const isInTieBreaker = (column: number) =>
    model.tieBreakers?.some((costs) => costs[column] !== 0);
  const uses = columnNames.map((name, column) => {
    const count = mentions.get(name) ?? (isInTieBreaker(column) ? 1 : 0);
    if (count > 0) return count + +Object.hasOwn(variables, name);
    // A problem of bounds alone has nothing to misspell.
    if (mentions.size === 0) return 0;
    report("unused", () => {
      const nearest = findNearest(name, [...mentions.keys()]);
      return (
        describeUnused(name) + (nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`)
      );
    });
    return 0;
  });
  for (const message of findMisspellings(columnNames, uses).values())
    report("misspelt", () => message);

  for (const [noun, section] of Object.entries({ constraint: constraints, variable: variables })) {
    for (const [name, fields] of Object.entries<object>(section)) {
      for (const [key, value] of Object.entries(fields)) {
        if (value !== undefined || !["min", "max", "equal"].includes(key)) continue;
        report(
          "undefined",
          () =>
            `The ${key} of ${noun} ${quote(name)} is undefined, which counts as leaving it out.`,
        );
      }
    }
  }
}

export function describeUnused(name: string): string {
  return `Variable ${quote(name)} is in neither the objective nor any constraint.`;
}
