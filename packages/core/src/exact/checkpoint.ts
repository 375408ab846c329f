import type { Monitor } from "../run/monitor";
import type { StopReason } from "../run/result";

/** What lies between two checkpoints, very roughly. */
const STEP_WORK = 2000;

/** Unwinds a long computation whose time is up. It never leaves the exact solver. */
export class Halt extends Error {
  constructor(readonly reason: StopReason) {
    super(reason);
  }
}

/**
 * One exact pivot can take seconds, so its loops say `if (checkpoint(monitor)) yield;`.
 * @throws {Halt} after an interrupt or the time limit. The iteration limit acts only between pivots.
 */
export function checkpoint(monitor: Monitor): boolean {
  monitor.otherWork += STEP_WORK;
  const reason = monitor.stopReason();
  if (reason && reason !== "iterationLimit") throw new Halt(reason);
  return monitor.wantsPause();
}
