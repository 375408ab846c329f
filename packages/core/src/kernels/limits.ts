/** A computed entry this small, in scaled values, is a zero that rounding has spoilt. */
export const DROP = 1e-14;

/** The most columns of a supernode. A square block of this size, 18 kB, stays in the nearest cache. */
export const MOST_WIDTH = 48;
