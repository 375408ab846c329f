import { ModelError, OptionError } from "../model/errors";
import type { Problem } from "../model/problem";
import { toModel } from "../model/to-model";
import { toWarn, WARNING_OPTION_KEYS, type WarningOptions } from "../model/warnings";
import { checkChoice, checkOptionKeys, toFlag } from "../run/check-options";
import { withFillers } from "./fillers";
import { writeJson } from "./json/write-json";
import { writeLp } from "./lp/write-lp";
import { writeMps } from "./mps/write-mps";
import { FORMATS, type ModelFormat } from "./options";
import { toPortable, warnOfHazards } from "./portable";
import { withNames } from "./unique-names";

export interface WriteOptions extends WarningOptions {
  /** Changes whatever highs, cbc and glpsol would not all read alike, and says each change as a warning. */
  portable?: boolean;
}

/**
 * Text that `readModel` reads back to the same model, double for double, unless `portable` has changed it.
 * A name that the format cannot hold is replaced, and what other solvers would misread gets a warning.
 * @throws {ModelError} if the problem is malformed, or has `tieBreakers` and the format is not JSON.
 */
export function writeModel(
  problem: Problem,
  format: ModelFormat,
  options: WriteOptions = {},
): string {
  checkChoice("format", format, FORMATS);
  checkOptionKeys(options, [...WARNING_OPTION_KEYS, "portable"]);
  const isPortable = toFlag("portable", options.portable);
  const given = withNames(toModel(problem));
  const warn = toWarn(options) ?? (() => undefined);
  if (format === "json") {
    if (isPortable) throw new OptionError('Option "portable" is for MPS and LP files.');
    return writeJson(given);
  }
  if (given.tieBreakers?.length) {
    throw new ModelError(
      "Only JSON can hold a model's tieBreakers, such as those of soft constraints.",
    );
  }
  if (!isPortable) warnOfHazards(given, format, warn);
  const { model, notes } = withFillers(
    isPortable ? toPortable(given, format, warn) : given,
    format === "lp",
  );
  return (format === "lp" ? writeLp : writeMps)(model, { warn, notes, isPortable });
}
