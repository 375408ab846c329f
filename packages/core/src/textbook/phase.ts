/** Algorithm 1: one run of the simplex method from a feasible basis. */
import type { Phase } from "../run/events";
import type { Monitor } from "../run/monitor";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { CycleDetector } from "./cycle-detector";
import type { DataStructure } from "./data-structure";
import { nextMove, type Exchange, type Move } from "./move";

/** One phase's program, and how it lies in the one that is being solved. */
export interface PhaseState {
  phase: Phase;
  D: DataStructure;
  /** The rows that it keeps. */
  rows: readonly number[];
  /** For each of its columns, the member that it stands for: see starting-basis.ts. */
  members: readonly number[];
}

/** Counts and limits the pivots, and hears of them if anyone listens. */
export interface Watcher {
  monitor: Monitor;
  onPhase?: (state: PhaseState) => void;
  onPivot?: (state: PhaseState, move: Exchange, leaving: number) => void;
}

export type Halt =
  { status: "cycling"; cycle: number[][] } | { status: "stopped"; reason: StopReason };

export function* runPhase(
  state: PhaseState,
  watcher: Watcher,
): Resumable<Exclude<Move, Exchange> | Halt> {
  const { D } = state;
  const cycles = new CycleDetector();
  for (;;) {
    // Phase 1 cannot do better than zero, whatever the reduced costs say.
    if (state.phase === 1 && !hasArtificialValue(D)) {
      return { status: "optimal", x: D.point(), objective: 0 };
    }
    const move = nextMove(D);
    if (move.status !== "move") return move;
    cycles.leave(D.basis, D.cost(), move.position);
    const halt = yield* exchange(state, move, watcher);
    if (halt) return halt;
    const cycle = cycles.findCycle(D.basis);
    if (cycle) return { status: "cycling", cycle };
  }
}

export function hasArtificialValue(D: DataStructure): boolean {
  return D.basicValues().some((value, i) => value > 0 && D.program.c[D.basis[i]] > 0);
}

/** J[r] = k and `updateDS`, unless a limit forbids another pivot. */
export function* exchange(
  state: PhaseState,
  move: Exchange,
  { monitor, onPivot }: Watcher,
): Resumable<Halt | undefined> {
  const reason = monitor.stopReason();
  if (reason) return { status: "stopped", reason };
  const { D } = state;
  const leaving = D.basis[move.position];
  D.update(move.entering, move.position, () => {
    monitor.iterations++;
    monitor.otherWork += 1000 + 5 * D.basis.length ** 2;
    onPivot?.(state, move, leaving);
  });
  if (monitor.wantsPause()) yield;
  return undefined;
}
