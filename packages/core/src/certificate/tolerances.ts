/**
 * The tolerances of the check, beside the two that users set. All apply to the original model.
 * docs/proofs.md gives each test in full.
 */
import type { Tolerances } from "../run/options";

/** What a proof is held to. */
export interface Standard extends Required<Tolerances> {
  /**
   * The solver's own, higher standard: no reduced cost is excused a wrong sign, and neither a row nor the objective may be
   * off by more than the tolerance's share of its own terms. What meets it passes `verify`.
   */
  isSharp?: boolean;
}

/** The error allowed in an activity or the gap, relative to the sum of its terms' sizes: about 50 ulps. */
export const ROUNDING = 1e-14;

/** A sum that should vanish counts as zero below this share of its terms' sizes. */
export const VANISHING = 1e-13;

/** The least margin by which a Farkas vector or a ray must win, relative to its terms' sizes. */
export const MARGIN = 1e-13;

/** It must win by this much outright too. Near 1e-308 products round to 0, and a tiny vector could hide them. */
export const LEAST_WIN = 1e-250;

/**
 * A user's tolerance is absolute for quantities of size 1 or more and shrinks with smaller ones,
 * so that a model written in tiny units does not pass by being tiny.
 */
export function shrink(tolerance: number, size: number): number {
  return size < 1 ? tolerance * size : tolerance;
}

/** A reduced cost below this share of its terms is a slight slip. By default 1e-5. */
export function slightShare(tolerance: number): number {
  return Math.max(tolerance, Math.min(100 * tolerance, 1e-5));
}

/** Below this share it is excused even where nothing is known to stop its column. By default 1e-9. */
export function untraceableShare(tolerance: number): number {
  return tolerance / 100;
}

/** A bound of this size or more is beyond any real data, and so large that it makes rounding look like a fact. */
export const FAR = 1e15;
