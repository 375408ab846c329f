/** Bytes to text. */
import { ParseError } from "../model/errors";
import { hostClass } from "./host";
import type { ReadSettings } from "./options";

const PACKED_FORMATS: [signature: string, name: string][] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet"],
  ["BZh", "packed with bzip2"],
  ["\xfd7zXZ", "packed with xz"],
  ["\x28\xb5\x2f\xfd", "packed with zstd"],
];

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function decode(bytes: Uint8Array, { encoding, onWarning }: ReadSettings): string {
  const head = String.fromCharCode(...bytes.subarray(0, 80));
  if (isGzip(bytes)) throw new ParseError("The file is packed with gzip. Use loadModel.", 1);
  for (const [signature, name] of PACKED_FORMATS) {
    if (head.startsWith(signature)) throw new ParseError(`The file is ${name}, not a model.`, 1);
  }
  const known = markedEncoding(head) ?? encoding;
  const text = decodeStrictly(bytes, known ?? "utf-8");
  if (text !== undefined) return text;
  if (known !== undefined) throw new ParseError(`The file is not valid ${known}.`, 1);

  // CPLEX declares an encoding, but an editor that saves as UTF-8 leaves that line as it was.
  const declared = /^\W+ENCODING=([\w-]+)/.exec(head)?.[1];
  const asDeclared = declared === undefined ? undefined : decodeStrictly(bytes, declared);
  if (asDeclared !== undefined) return asDeclared;
  const guess = decodeWith(new (hostClass("TextDecoder"))("windows-1252"), bytes);
  const advice = "give the option encoding, or --encoding.";
  // In Shift JIS, GBK and Big5, half a character can look like the backslash that begins a comment.
  if (/[^\p{ASCII}\xa0]\\/u.test(guess)) {
    throw new ParseError(
      `The file is not UTF-8, and does not look like Windows-1252: ${advice}`,
      1,
    );
  }
  onWarning?.({
    message: `The file is not UTF-8, so it is read as Windows-1252. If names look wrong, ${advice}`,
  });
  return guess;
}

/** From a byte-order mark, or from the zero byte that UTF-16 gives the first, ASCII character. */
function markedEncoding(head: string): string | undefined {
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0")) {
    throw new ParseError("The file is UTF-32 or binary. Save it as UTF-8.", 1);
  }
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (head.startsWith("\xff\xfe") || head[1] === "\0") return "utf-16le";
  if (head.startsWith("\xfe\xff") || head[0] === "\0") return "utf-16be";
  return undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  const Decoder = hostClass("TextDecoder");
  try {
    return decodeWith(new Decoder(encoding, { fatal: true }), bytes);
  } catch {
    return undefined;
  }
}

function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string {
  if (decoder.encoding !== "windows-1252") return decoder.decode(bytes);
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which has no € or dashes.
  return decoder.decode(bytes, { stream: true });
}
