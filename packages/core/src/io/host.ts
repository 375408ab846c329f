/** Web classes that a test runner's window may hide, as that of jsdom does, though Node beneath it has them. */
import { ModelError } from "../model/errors";

interface HostClasses {
  TextDecoder: typeof TextDecoder;
  TextEncoder: typeof TextEncoder;
  ReadableStream: typeof ReadableStream;
  DecompressionStream: typeof DecompressionStream;
}

interface Host {
  process?: { getBuiltinModule?: (name: string) => Partial<HostClasses> };
}

/** @throws {ModelError} if the host has none. */
export function hostClass<Name extends keyof HostClasses>(name: Name): HostClasses[Name] {
  const host = globalThis as Partial<HostClasses> & Host;
  const module = name.startsWith("Text") ? "node:util" : "node:stream/web";
  const found =
    (host as Partial<HostClasses>)[name] ?? host.process?.getBuiltinModule?.(module)[name];
  if (found) return found;
  throw new ModelError(
    `This host has no ${name}, which reading such a file needs. Give the model as a string.`,
  );
}

export async function readBlob(blob: Blob): Promise<Uint8Array> {
  const { arrayBuffer } = blob as Partial<Blob>;
  return new Uint8Array(await (arrayBuffer ? blob.arrayBuffer() : readByFileReader(blob)));
}

/** For a Blob without `arrayBuffer`, as in jsdom and old browsers. */
function readByFileReader(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      resolve(reader.result as ArrayBuffer);
    };
    reader.onerror = () => {
      reject(reader.error ?? new Error("The Blob could not be read."));
    };
    reader.readAsArrayBuffer(blob);
  });
}
