import type * as Buffers from "node:buffer";
import type * as System from "node:os";
import type * as Threads from "node:worker_threads";

interface Builtins {
  "node:buffer": typeof Buffers;
  "node:os": typeof System;
  "node:worker_threads": typeof Threads;
}

/** One of Node's modules, where it exists. Not an import, which a bundler for browsers would refuse. */
export function nodeBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const host: { process?: Partial<NodeJS.Process> } = globalThis;
  return host.process?.getBuiltinModule?.(name);
}
