/** The WebAssembly memories, each with its instance of the compiled kernels. A few are kept from one solve for the next. */
import { CompiledKernels, KERNELS_BASE64, type KernelExports } from "./compiled";
import { Workspace, type Arena } from "./workspace";

const MEBIBYTE = 2 ** 20;
const PAGE_BYTES = 2 ** 16;
/** Memory is reserved, not taken: only the pages that a solve writes count. */
const LEAST_RESERVED_BYTES = 32 * MEBIBYTE;
const MOST_RESERVED_BYTES = 1024 * MEBIBYTE;
/** Memories are kept for the next solve while no more of them than this has been written. */
const MOST_KEPT_BYTES = 24 * MEBIBYTE;

/** null once compiling has failed. */
let compiled: WebAssembly.Module | null | undefined;
/** Branch and cut holds this many at a time. */
const MOST_SPARES = 5;
const spares: Arena[] = [];
/**
 * The first touch of a page can cost as much as the arithmetic on it, so a few larger memories are kept too, but only
 * until the garbage is collected. A weak reference holds its target until the caller's code next waits, hence the limits.
 */
const MOST_LARGE_SPARES = 3;
const MOST_LARGE_BYTES = 192 * MEBIBYTE;
let largeSpares: { reference: WeakRef<Arena>; isFree: boolean }[] = [];

/** Each memory takes gigabytes of address space, and Chromium allows about 125. Further workspaces run in JavaScript. */
const MOST_IN_USE = 32;
let inUse = 0;
/** Counts a workspace off that was never released. */
let abandoned: FinalizationRegistry<undefined> | undefined;

/** A failed allocation costs several full collections of garbage. So many requests then go without, and twice as many after the next. */
const FIRST_PAUSE = 1000;
let pause = FIRST_PAUSE;
let requestsToSkip = 0;

/** A workspace in WebAssembly memory, where that can be had. */
export function takeWorkspace(expectedBytes: number): Workspace {
  const arena = inUse < MOST_IN_USE ? takeArena(expectedBytes) : undefined;
  const workspace = new Workspace(arena);
  if (!arena) return workspace;
  inUse++;
  if (typeof FinalizationRegistry === "function")
    (abandoned ??= new FinalizationRegistry(() => inUse--)).register(workspace, undefined, arena);
  return workspace;
}

function takeArena(wantedBytes: number): Arena | undefined {
  const bytes = Math.min(Math.max(wantedBytes, LEAST_RESERVED_BYTES), MOST_RESERVED_BYTES);
  const spare = spares.pop();
  if (spare && spare.buffer.byteLength >= bytes) return spare;
  // A small solve that took a large memory would keep it alive for nothing.
  for (const large of bytes > LEAST_RESERVED_BYTES ? largeSpares : []) {
    const arena = large.isFree ? large.reference.deref() : undefined;
    if (!arena || arena.buffer.byteLength < bytes) continue;
    large.isFree = false;
    return arena;
  }
  if (compiled === null || requestsToSkip-- > 0) return undefined;
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    const kernels = new CompiledKernels(exports as KernelExports);
    return { buffer: memory.buffer, kernels, writtenBytes: 0, giveBack };
  } catch {
    compiled ??= null;
    requestsToSkip = pause;
    pause *= 2;
    return undefined;
  }
}

function giveBack(arena: Arena): void {
  inUse--;
  abandoned?.unregister(arena);
  if (arena.writtenBytes > MOST_KEPT_BYTES) {
    keepWeakly(arena);
    return;
  }
  const keptBytes = spares.reduce((total, spare) => total + spare.writtenBytes, arena.writtenBytes);
  if (keptBytes <= MOST_KEPT_BYTES && spares.length < MOST_SPARES) spares.push(arena);
}

function keepWeakly(arena: Arena): void {
  largeSpares = largeSpares.filter(({ reference }) => reference.deref());
  const own = largeSpares.find(({ reference }) => reference.deref() === arena);
  const hasRoom = largeSpares.length < MOST_LARGE_SPARES && arena.writtenBytes <= MOST_LARGE_BYTES;
  if (own) own.isFree = true;
  else if (hasRoom && typeof WeakRef === "function")
    largeSpares.push({ reference: new WeakRef(arena), isFree: true });
}
