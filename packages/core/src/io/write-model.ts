import { ModelError } from "../model/errors";
import type { Problem } from "../model/problem";
import { toModel } from "../model/to-model";
import { toWarn, WARNING_OPTION_KEYS, type WarningOptions } from "../model/warnings";
import { checkChoice, checkOptionKeys } from "../run/check-options";
import { writeJson } from "./json/write-json";
import { writeLp } from "./lp/write-lp";
import { writeMps } from "./mps/write-mps";
import { FORMATS, type ModelFormat } from "./options";
import { withNames } from "./unique-names";

const WRITERS = { mps: writeMps, lp: writeLp, json: writeJson };

/**
 * Text that `readModel` reads back to the same model, double for double.
 * A name that the format cannot hold is replaced, with a warning.
 * @throws {ModelError} if the problem is malformed, or has `tieBreakers` and the format is not JSON.
 */
export function writeModel(
  problem: Problem,
  format: ModelFormat,
  options: WarningOptions = {},
): string {
  checkChoice("format", format, FORMATS);
  checkOptionKeys(options, WARNING_OPTION_KEYS);
  const model = withNames(toModel(problem));
  if (format !== "json" && model.tieBreakers?.length) {
    throw new ModelError(
      "Only JSON can hold a model's tieBreakers, such as those of soft constraints.",
    );
  }
  return WRITERS[format](model, toWarn(options) ?? (() => undefined));
}
