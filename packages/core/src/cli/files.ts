/** Reading and writing the files that the arguments name. */
import { randomUUID } from "node:crypto";
import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { checkByteCount, toLimits } from "../io/limits";
import { loadModel } from "../io/load-model";
import type { Warn } from "../model/warnings";
import { ModelError, ParseError } from "../model/errors";
import { printable } from "../model/messages";
import type { NamedModel } from "../model/problem";
import { InputError } from "./exit-codes";
import type { Given, READ_FLAGS } from "./flags";
import type { Terminal } from "./terminal";

export function describePath(path: string): string {
  return path === "-" ? "standard input" : printable(path);
}

export function warningsTo(terminal: Terminal, place: string): Warn {
  return ({ message }) => {
    terminal.note(`warning: ${place}: ${message}\n`);
  };
}

export function loadModelFile(
  path: string,
  flags: Given<typeof READ_FLAGS>,
  terminal: Terminal,
): Promise<NamedModel> {
  const limits = toLimits({
    bytes: flags["max-bytes"],
    rows: flags["max-rows"],
    columns: flags["max-columns"],
    nonzeros: flags["max-nonzeros"],
  });
  const onWarning = warningsTo(terminal, describePath(path));
  const { format, encoding, strict, maximize, minimize } = flags;
  if (maximize && minimize) throw new InputError("--maximize cannot go with --minimize.");
  const sense = maximize ? "maximize" : minimize ? "minimize" : undefined;
  const options = { format, encoding, sense, limits, onWarning, strict } as const;
  return withInput(path, terminal, (chunks, size) => {
    checkByteCount(size, limits);
    return loadModel(chunks, options);
  });
}

/** Hands a file, or standard input, to `read`, and names it in any error. `size` is 0 if unknown. */
export async function withInput<Value>(
  path: string,
  terminal: Terminal,
  read: (chunks: AsyncIterable<Uint8Array | string>, size: number) => Promise<Value>,
): Promise<Value> {
  try {
    if (path === "-") return await read(terminal.input(), 0);
    const file = await open(path);
    try {
      const { size } = await file.stat();
      return await read(file.createReadStream({ autoClose: false, highWaterMark: 2 ** 20 }), size);
    } finally {
      await file.close();
    }
  } catch (error) {
    const place = describePath(path);
    if (error instanceof ParseError) {
      const excerpt = error.text && `\n  at: ${error.text}`;
      throw new InputError(`${place}:${error.line}:${error.column}: ${error.reason}${excerpt}`);
    }
    if (error instanceof ModelError) throw new InputError(`${place}: ${error.message}`);
    throw explain(error, `Cannot read ${place}`);
  }
}

/** Fails now, and not after a long solve, if `path` cannot be written or would replace `source`. */
export async function checkWritable(path: string, source: string): Promise<void> {
  const [existing, input] = await Promise.all(
    [path, source].map((each) => stat(each).catch(() => undefined)),
  );
  const failure = `Cannot write ${printable(path)}`;
  if (existing?.isDirectory()) throw new InputError(`${failure}: it is a folder.`);
  if (existing?.isFile() && existing.ino === input?.ino && existing.dev === input.dev)
    throw new InputError(`${failure}: it is the model's own file.`);
  await access(existing ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw explain(error, failure);
  });
}

/** Writes beside `path` and then renames, so that the file is at all times the old one or the new. */
export async function replaceFile(path: string, contents: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe must not be renamed away.
    if (existing && !existing.isFile()) await writeFile(path, contents);
    else await writeAndRename(existing ? await realpath(path) : path, contents, existing?.mode);
  } catch (error) {
    throw explain(error, `Cannot write ${printable(path)}`);
  }
}

async function writeAndRename(
  path: string,
  contents: string | Uint8Array,
  mode: number | undefined,
): Promise<void> {
  // A rename would replace a read-only file too.
  if (mode !== undefined) await access(path, constants.W_OK);
  const temporary = join(dirname(path), `.pivotwise-${randomUUID()}.tmp`);
  const file = await open(temporary, "wx", mode);
  try {
    try {
      if (mode !== undefined) await file.chmod(mode);
      await file.writeFile(contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** An error of the operating system, in plain words. Any other is returned as it is. */
function explain(error: unknown, failure: string): unknown {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  const cause = getSystemErrorMap().get(errno)?.[1];
  return cause === undefined ? error : new InputError(`${failure}: ${cause}.`);
}
