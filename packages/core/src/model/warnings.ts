/** The options by which a caller hears of likely slips. */
import { ModelError, OptionError } from "./errors";
import { describeValue } from "./messages";

/** A likely slip, something that other solvers may read differently, or a name that had to change. */
export interface FileWarning {
  /** A whole sentence, with the line if there is one. */
  message: string;
  /** Counted from 1. */
  line?: number;
}

export interface WarningOptions {
  /** Without it, warnings are not shown. */
  onWarning?: (warning: FileWarning) => void;
  /** Throws the first warning as an error. */
  strict?: boolean;
}

export const WARNING_OPTION_KEYS = ["onWarning", "strict"] as const;

export type Warn = (warning: FileWarning) => void;

const MOST_OF_A_KIND = 5;

/** Undefined if nobody listens, so that nothing need be looked for. */
export function toWarn(
  { onWarning, strict = false }: WarningOptions,
  toError: (warning: FileWarning) => Error = ({ message }) => new ModelError(message),
): Warn | undefined {
  checkType("onWarning", onWarning, "function", "a function");
  checkType("strict", strict, "boolean", "true or false");
  if (!strict) return onWarning;
  return (warning) => {
    throw toError(warning);
  };
}

function checkType(option: string, value: unknown, type: string, expected: string): void {
  if (value === undefined || typeof value === type) return;
  throw new OptionError(`Option "${option}" must be ${expected}, but is ${describeValue(value)}.`);
}

/** Lets through only the first few warnings of each kind. */
export class WarningCounts {
  private readonly counts = new Map<string, number>();

  /** Undefined for one too many. `describe` is called only for the others. */
  admit(kind: string, describe: () => string): string | undefined {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    if (count > MOST_OF_A_KIND) return undefined;
    return count < MOST_OF_A_KIND ? describe() : `${describe()} Further cases are not reported.`;
  }
}
