import type { Resumable } from "../../run/resumable";

/** Looks for solutions, and offers them to the search's context. It leaves the domain at the level where it found it. */
export interface Heuristic {
  /** Works for about `allowance`. True if the relaxation has lost its solution, though never its basis. */
  run(allowance: number): Resumable<boolean>;
}
