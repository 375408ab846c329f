/** Small integer models, and the parts of a search set up on them. */
import { toModel } from "../model/to-model";
import { Random } from "../numeric/random";
import { toSettings } from "../run/check-options";
import { Monitor } from "../run/monitor";
import { CutSources } from "./cuts/cut-source";
import { CliqueTable } from "./domain/clique-table";
import { Probing } from "./domain/probing";
import { Reasoner } from "./domain/reasoner";
import { indexModel } from "./integer-model";
import { Scoreboard } from "./scoreboard";

export const binary = { binary: true };
export const unlimited = () => new Monitor({ timeLimitMs: Infinity, iterationLimit: Infinity });

/** Runs a resumable function whose last argument is a monitor. */
export function runToEnd(work, ...given) {
  const { done, value } = work(...given, unlimited()).next();
  if (!done) throw new Error("It paused, though nothing asked it to.");
  return value;
}

/** Rows are [least, entries, most]; columns are their upper bounds, negative for a continuous one. */
export function modelOf(columns, rows, cost = columns.map(() => 0)) {
  const byName = (values) =>
    Object.fromEntries(values.map((value, column) => [`x${column}`, value]));
  const withoutZeros = (terms) =>
    Object.fromEntries(Object.entries(terms).filter(([, entry]) => entry !== 0));
  const model = toModel({
    objective: byName(cost),
    constraints: Object.fromEntries(
      rows.map(([min, entries, max], row) => [
        `r${row}`,
        { terms: withoutZeros(byName(entries)), min, max },
      ]),
    ),
    variables: byName(columns.map((upper) => ({ max: Math.abs(upper), integer: upper > 0 }))),
  });
  return indexModel({ integer: new Uint8Array(columns.length), ...model });
}

export function reasonerFor(model, options = {}) {
  const scoreboard = new Scoreboard(model, toSettings(options, model), unlimited());
  const reasoner = new Reasoner(model, model.integer, scoreboard);
  reasoner.propagate();
  return { reasoner, domain: reasoner.domain, scoreboard };
}

/** The model as separators see it at the point `x`, after probing. */
export function sourceAt(model, x) {
  const { domain } = reasonerFor(model);
  const implications = { cliques: new CliqueTable(model), bounds: [] };
  runToEnd((monitor) => new Probing(domain, implications).run(model.integerColumns, 1e6, monitor));
  const sources = new CutSources(model, domain, implications, new Random(1), { work: 0 });
  return sources.at(Float64Array.from(x), [], undefined);
}

/** Every point with whole values, in the continuous columns too, that meets the rows. */
export function wholePoints(model) {
  let points = [[]];
  for (const upper of model.columnUpper)
    points = points.flatMap((point) =>
      Array.from({ length: upper + 1 }, (_, value) => [...point, value]),
    );
  const { start, index, value } = model.byRow;
  return points.filter((point) =>
    model.rowLower.every((lower, row) => {
      let activity = 0;
      for (let entry = start[row]; entry < start[row + 1]; entry++)
        activity += value[entry] * point[index[entry]];
      const rounding = 1e-13 * Math.abs(activity);
      return lower - rounding <= activity && activity <= model.rowUpper[row] + rounding;
    }),
  );
}
