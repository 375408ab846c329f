/** A model in a link: JSON, gzipped, in base64url. It stands after the #, which no server sees. */
import { unpack } from "../model/source";
import { parseStored, type Stored } from "./stored";

const PREFIX = "#model=";
/** Browsers take more, but what carries a link to someone else seldom does. */
const MOST_PACKED_BYTES = 48_000;

/** Undefined if the model is too long. */
export async function toLink({
  text,
  settings,
}: Omit<Stored, "title">): Promise<string | undefined> {
  const json = new Blob([JSON.stringify({ text, settings })]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  if (bytes.length > MOST_PACKED_BYTES) return undefined;
  const base64 = btoa(String.fromCharCode(...bytes));
  const code = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(PREFIX + code, location.href).href;
}

export function isLink(hash: string): boolean {
  return hash.startsWith(PREFIX);
}

/** Rejects if the link is damaged. */
export async function fromLink(hash: string): Promise<Stored> {
  const base64 = hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const json = new TextDecoder().decode(await unpack(new Blob([bytes])));
  return { ...parseStored(json), title: "From a link" };
}
