import type { Model, Problem } from "../model/problem";
import { takeProblem } from "../model/to-model";
import { finish, type Run } from "../run/driver";
import type { Conflict, ConflictMembers } from "./conflict-finding";
import { findIntegerConflict } from "./integer-conflict";
import { findLinearConflict } from "./linear-conflict";
import { drive, isBySearch, toAnalysisSettings, type AnalysisOptions } from "./options";
import type { Member } from "./subsystem";

/**
 * Finds constraints and bounds that cannot all hold, though any fewer of them can.
 * @throws {ModelError} or {@link OptionError} for bad input.
 */
export function findConflict(problem: Problem, options?: AnalysisOptions): Conflict {
  return finish(startFindConflict(problem, options));
}

/** `findConflict` in time slices. */
export function startFindConflict(problem: Problem, options: AnalysisOptions = {}): Run<Conflict> {
  const model = takeProblem(problem, options);
  const settings = toAnalysisSettings(model, options);
  const search = isBySearch(model, settings) ? findIntegerConflict : findLinearConflict;
  return drive(settings, function* (monitor) {
    const { members, ...finding } = yield* search(model, settings, monitor);
    const indices = listMembers(model, members, ({ index }) => index);
    const { rowNames, columnNames, sets } = model;
    const names =
      rowNames &&
      columnNames &&
      listMembers(model, members, ({ kind, index }) =>
        kind === "sets"
          ? (sets?.[index].name ?? String(index))
          : (kind === "rows" ? rowNames : columnNames)[index],
      );
    const { iterations } = monitor;
    return {
      ...finding,
      ...indices,
      ...(names && { names }),
      iterations,
      timeMs: monitor.elapsedMs(),
    };
  });
}

function listMembers<Each>(
  model: Model,
  members: Member[],
  show: (member: Member) => Each,
): ConflictMembers<Each> {
  const lists: ConflictMembers<Each> = { rows: [], lowerBounds: [], upperBounds: [] };
  if (model.sets?.length) lists.sets = [];
  for (const member of members) lists[member.kind]?.push(show(member));
  return lists;
}
