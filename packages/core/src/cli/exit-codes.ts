export const EXIT = {
  success: {
    code: 0,
    meaning: "done: optimal (for integers, within the gap), infeasible or unbounded",
  },
  unproved: { code: 1, meaning: "no proof: the answer is imprecise, or verify rejects it" },
  badInput: { code: 2, meaning: "a bad command line, or a file that cannot be read or written" },
  stopped: { code: 3, meaning: "stopped by a limit, or by cycling" },
  fault: { code: 70, meaning: "a fault in Pivotwise" },
  interrupted: { code: 130, meaning: "stopped by Ctrl-C" },
};

export type Exit = keyof typeof EXIT;

/** Something that the user can mend. The message is all that they see. */
export class InputError extends Error {}
