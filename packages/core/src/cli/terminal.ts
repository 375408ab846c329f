import { getSystemErrorMap } from "node:util";
import { EXIT } from "./exit-codes";

/** All that a command may touch besides files. */
export interface Terminal {
  input(): AsyncIterable<Uint8Array | string>;
  /** To standard output. */
  print(text: string): void;
  /** To standard error. */
  note(text: string): void;
  /** The width of standard error, if that is a terminal. */
  readonly progressWidth: number | undefined;
  /** If set, there is no progress to show, not even as a log. */
  readonly isQuiet?: boolean;
  /** Takes over the next Ctrl-C, until the returned function is called. */
  onInterrupt(listener: () => void): () => void;
}

const USUAL_WIDTH = 80;

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  // Whether anyone hears the notes must not decide whether the work gets done.
  stderr.on("error", () => undefined);
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough. Files are written before anything is printed.
    if (error.code === "EPIPE") process.exit();
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
    stderr.write(`pivotwise: Cannot write standard output: ${cause}.\n`);
    process.exit(EXIT.badInput.code);
  });
  return {
    input: () => process.stdin,
    print: (text) => stdout.write(text),
    note: (text) => stderr.write(text),
    get progressWidth() {
      return stderr.isTTY && process.env.TERM !== "dumb"
        ? stderr.columns || USUAL_WIDTH
        : undefined;
    },
    onInterrupt(listener) {
      process.once("SIGINT", listener);
      return () => process.off("SIGINT", listener);
    },
  };
}

/** For `--quiet`: no warnings and no progress. */
export function quietened(terminal: Terminal): Terminal {
  return { ...terminal, note: () => undefined, progressWidth: undefined, isQuiet: true };
}
