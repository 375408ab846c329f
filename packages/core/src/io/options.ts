import { ParseError } from "../model/errors";
import { toWarn, type FileWarning, type Warn, type WarningOptions } from "../model/warnings";
import { checkChoice, checkOptionKeys, refuseOption } from "../run/check-options";
import { toLimits, type Limits, type ReadLimits } from "./limits";

export const FORMATS = ["mps", "lp", "json"] as const;

/** `"mps"` is fixed or free MPS, and `"lp"` is the CPLEX LP format. */
export type ModelFormat = (typeof FORMATS)[number];

export interface ReadOptions extends WarningOptions {
  /** By default it is told from the text. */
  format?: ModelFormat;
  /** A `TextDecoder` label, for bytes that are not UTF-8, UTF-16 or Windows-1252. */
  encoding?: string;
  limits?: ReadLimits;
}

export const READ_OPTION_KEYS = ["format", "encoding", "limits", "onWarning", "strict"] as const;

export interface ReadSettings extends Pick<ReadOptions, "format" | "encoding"> {
  limits: Limits;
  onWarning: Warn | undefined;
}

export function toReadSettings(options: ReadOptions): ReadSettings {
  checkOptionKeys(options, READ_OPTION_KEYS);
  const { format, encoding } = options;
  if (format !== undefined) checkChoice("format", format, FORMATS);
  try {
    new TextDecoder(encoding);
  } catch {
    refuseOption("encoding", 'the name of an encoding, such as "shift_jis"', encoding);
  }
  const onWarning = toWarn(options, toParseError);
  return { format, encoding, limits: toLimits(options.limits), onWarning };
}

function toParseError({ message, line = 1 }: FileWarning): ParseError {
  return new ParseError(message.replace(/^Line \d+: /, ""), line);
}
