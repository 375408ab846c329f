/** Where a model comes from: typed text, or a file. */
import { wrap } from "comlink";
import type { Inspector, Reading } from "./inspector";

export const inspector = wrap<Inspector>(
  new Worker(new URL("inspector.ts", import.meta.url), { type: "module" }),
);

export interface Source {
  /** What the editor shows. */
  text: string;
  /** The file that it came from, until it is edited. */
  file?: File;
  /** True for a file that is too large or too damaged to show. `text` is then empty. */
  isHidden?: boolean;
  isTyped?: boolean;
  /** Reads the model, once. */
  read: () => Promise<Reading>;
}

/** A larger file is solved without being shown. */
const MOST_SHOWN_BYTES = 20e6;

export function fromText(text: string, file?: File): Source {
  let reading: Promise<Reading> | undefined;
  return { text, file, read: () => (reading ??= inspector.read(file ?? text)) };
}

/** The reader gets the file itself, so it is the reader that says what is wrong with a damaged one. */
export function fromFile(file: File): Promise<Source> {
  return unpack(file).then(
    (bytes) => fromText(decode(bytes), file),
    () => ({ ...fromText("", file), isHidden: true }),
  );
}

/** Rejects beyond 20 MB, so that a small packed input cannot fill the memory. */
export async function unpack(file: Blob): Promise<Uint8Array> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const bytes = isGzip ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_SHOWN_BYTES) throw new RangeError("The file is too large to show.");
      output.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(bytes.pipeThrough(limit)).arrayBuffer());
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
