import { gzipSync } from "node:zlib";
import { FORMATS } from "../io/options";
import { writeModel } from "../io/write-model";
import { printable } from "../model/messages";
import type { Command } from "./command";
import { InputError } from "./exit-codes";
import { loadModelFile, replaceFile, warningsTo } from "./files";
import { choice, READ_FLAGS, toggle } from "./flags";

const FLAGS = {
  to: choice("F", "the format to write, if not that of OUT's extension", FORMATS),
  portable: toggle("change what highs, cbc and glpsol would not read alike, and say what"),
  ...READ_FLAGS,
};

export const convertCommand: Command<typeof FLAGS> = {
  summary: "Write a model in another format",
  operands: ["IN", "OUT"],
  flags: FLAGS,

  async run([from, to], flags, terminal) {
    const place = to === "-" ? "standard output" : printable(to);
    const plainName = to.toLowerCase().replace(/\.gz$/, "");
    const format = flags.to ?? FORMATS.find((extension) => plainName.endsWith(`.${extension}`));
    if (!format) {
      throw new InputError(
        `Cannot tell which format to write to ${place}. Give --to, or a name that ends in .mps, .lp or .json.`,
      );
    }
    const model = await loadModelFile(from, flags, terminal);
    const text = writeModel(model, format, {
      onWarning: warningsTo(terminal, place),
      portable: flags.portable,
    });
    if (to === "-") terminal.print(text);
    else await replaceFile(to, /\.gz$/i.test(to) ? gzipSync(text) : text);
    return "success";
  },
};
