/**
 * A solve whose entering columns the user picks. A pivot rule must answer at once, so each pick
 * solves from the start, as far as the picks go. The same input always takes the same path.
 */
import { startSolve, type NamedModel, type PivotCandidate } from "pivotwise";
import type { PivotRuleFunction, SolveOptions } from "pivotwise";
import type { StreamEvent } from "pivotwise/reactive";

export interface Replay {
  events: StreamEvent<NamedModel>[];
  /** The columns that could enter next. Without them, the last event is the result. */
  candidates?: readonly PivotCandidate[];
}

export function replay(model: NamedModel, options: SolveOptions, picks: number[]): Replay {
  const replayed: Replay = { events: [] };
  let turn = -1;
  let lastBasis: string | undefined;
  const pivotRule: PivotRuleFunction = (candidates, basis) => {
    // After a new factorisation the rule is asked about the same basis again.
    if (basis.join() !== lastBasis) turn++;
    lastBasis = basis.join();
    if (turn < picks.length) return picks[turn];
    replayed.candidates = candidates;
    throw new RangeError("The picks have run out.");
  };
  try {
    const record = (event: StreamEvent<NamedModel>) => void replayed.events.push(event);
    const result = startSolve(model, { ...options, pivotRule }, record).advance();
    if (result) record({ type: "result", result });
  } catch (error) {
    if (!replayed.candidates) throw error;
  }
  return replayed;
}
