import { ParseError } from "../model/errors";
import type { Sense } from "../model/problem";
import { toWarn, type FileWarning, type Warn, type WarningOptions } from "../model/warnings";
import { checkChoice, checkOptionKeys, refuseOption } from "../run/check-options";
import { hostClass } from "./host";
import { toLimits, type Limits, type ReadLimits } from "./limits";

export const FORMATS = ["mps", "lp", "json"] as const;

/** `"mps"` is fixed or free MPS, and `"lp"` is the CPLEX LP format. Reading also takes the dialect of lp_solve for it. */
export type ModelFormat = (typeof FORMATS)[number];

export interface ReadOptions extends WarningOptions {
  /** By default it is told from the text. */
  format?: ModelFormat;
  /** A `TextDecoder` label, for bytes that are not UTF-8, UTF-16 or Windows-1252. */
  encoding?: string;
  /** Replaces the file's own. PuLP, for one, notes the sense of an MPS file only in a comment. */
  sense?: Sense;
  limits?: ReadLimits;
}

export const READ_OPTION_KEYS = [
  "format",
  "encoding",
  "sense",
  "limits",
  "onWarning",
  "strict",
] as const;

export interface ReadSettings extends Pick<ReadOptions, "format" | "encoding" | "sense"> {
  limits: Limits;
  onWarning: Warn | undefined;
}

export function toReadSettings(options: ReadOptions): ReadSettings {
  checkOptionKeys(options, READ_OPTION_KEYS);
  const { format, encoding, sense } = options;
  if (sense !== undefined) checkChoice("sense", sense, ["minimize", "maximize"]);
  if (format !== undefined) checkChoice("format", format, FORMATS);
  try {
    if (encoding !== undefined) new (hostClass("TextDecoder"))(encoding);
  } catch {
    refuseOption("encoding", 'the name of an encoding, such as "shift_jis"', encoding);
  }
  const onWarning = toWarn(options, toParseError);
  return { format, encoding, sense, limits: toLimits(options.limits), onWarning };
}

function toParseError({ message, line = 1 }: FileWarning): ParseError {
  return new ParseError(message.replace(/^Line \d+: /, ""), line);
}
