/** Reading web streams, and unpacking gzip through one. */
import { ParseError } from "../model/errors";
import { hostClass } from "./host";

/** Packed bytes are fed in pieces, because some browsers unpack each piece in one go. */
const PIECE_BYTES = 16_384;
/** Chance gives a false header about once in 10¹¹ bytes, and each costs a pass over its member. */
const MOST_FALSE_HEADERS = 8;

/** Safari's streams are not iterable. */
export async function* chunksOf<Chunk>(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/**
 * A gzip file is a series of *members*, but the standard's stream takes only one and does not say where that ended.
 * So each is taken to end at the next thing that looks like a header. Its checksum tells if it did.
 */
export async function* unpack(packed: Uint8Array): AsyncGenerator<Uint8Array> {
  let falseHeaders = 0;
  for (let start = 0, end = 0, givenBytes = 0; start < packed.length;) {
    end = falseHeaders < MOST_FALSE_HEADERS ? findHeader(packed, end + 1) : packed.length;
    const chunks = chunksOf(unpackMember(packed.subarray(start, end)));
    try {
      // A second attempt begins with what the first has given.
      let seenBytes = 0;
      for await (const chunk of chunks) {
        const fresh = chunk.subarray(Math.max(0, givenBytes - seenBytes));
        seenBytes += chunk.length;
        givenBytes += fresh.length;
        yield fresh;
      }
      [start, givenBytes] = [end, 0];
    } catch {
      if (end === packed.length) throw new ParseError("The gzip data is damaged or cut short.", 1);
      falseHeaders++;
    }
  }
}

/** The signature, the method, and values that the flags, the level and the system can have. The length if there is none. */
function findHeader(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0x1f, from); at >= 0; at = bytes.indexOf(0x1f, at + 1)) {
    const isSigned = bytes[at + 1] === 0x8b && bytes[at + 2] === 8 && bytes[at + 3] < 32;
    if (
      isSigned &&
      [0, 2, 4].includes(bytes[at + 8]) &&
      (bytes[at + 9] < 20 || bytes[at + 9] === 255)
    )
      return at;
  }
  return bytes.length;
}

function unpackMember(member: Uint8Array): ReadableStream<Uint8Array> {
  let offset = 0;
  const pieces = new (hostClass("ReadableStream"))<BufferSource>({
    pull(controller) {
      if (offset >= member.length) controller.close();
      // A Node Buffer's slice would not copy, and a shared buffer cannot be unpacked.
      else controller.enqueue(new Uint8Array(member.subarray(offset, (offset += PIECE_BYTES))));
    },
  });
  return pieces.pipeThrough(new (hostClass("DecompressionStream"))("gzip"));
}
