/**
 * The memory of one solve, and the kernels that work on it.
 *
 * Arrays are cut from one WebAssembly memory, where the compiled kernels run about three times as fast
 * as JavaScript, which checks every index. Where WebAssembly is missing or forbidden, or once that
 * memory is full, arrays are ordinary ones and the same kernels run as JavaScript.
 * Never give a user an array of a workspace: the next solve reuses its memory.
 */
import * as plainKernels from "./index";
import type { Bytes, Doubles, Integers } from "./primitives";

export type { Bytes, Doubles, Integers };

/** A `SparseMatrix` in a workspace. */
export interface WorkMatrix {
  start: Integers;
  index: Integers;
  value: Doubles;
}

/** A WebAssembly memory with its kernels. */
export interface Arena {
  buffer: ArrayBuffer;
  kernels: typeof plainKernels;
  /** Everything from here on is still zero. */
  writtenBytes: number;
  giveBack: (arena: Arena) => void;
}

export class Workspace {
  /** Read it afresh after each allocation, which can change it. */
  kernels: typeof plainKernels;
  private usedBytes = 0;
  private isFull = false;

  /** Without an `arena` it uses no WebAssembly. */
  constructor(private arena?: Arena) {
    this.kernels = arena?.kernels ?? plainKernels;
  }

  /** Gives the memory up for reuse. No array of this workspace may be used afterwards. */
  release(): void {
    const { arena } = this;
    this.arena = undefined;
    if (!arena) return;
    arena.writtenBytes = Math.max(arena.writtenBytes, this.usedBytes);
    arena.giveBack(arena);
  }

  doubles(length: number): Doubles {
    return this.allocate(Float64Array, length);
  }

  integers(length: number): Integers {
    return this.allocate(Int32Array, length);
  }

  bytes(length: number): Bytes {
    return this.allocate(Uint8Array, length);
  }

  /** 0, 1, 2, ... */
  sequence(length: number): Integers {
    const numbers = this.integers(length);
    for (let number = 0; number < length; number++) numbers[number] = number;
    return numbers;
  }

  /** `source`, followed by zeros up to `length`. */
  copyDoubles(source: Float64Array, length = source.length): Doubles {
    const copy = this.doubles(length);
    copy.set(source);
    return copy;
  }

  /** `source`, followed by zeros up to `length`. */
  copyIntegers(source: Int32Array, length = source.length): Integers {
    const copy = this.integers(length);
    copy.set(source);
    return copy;
  }

  private allocate<Typed extends Float64Array | Int32Array | Uint8Array>(
    Type: {
      new (buffer: ArrayBuffer, offset: number, length: number): Typed;
      BYTES_PER_ELEMENT: number;
    },
    length: number,
  ): Typed & { address: number } {
    const byteLength = length * Type.BYTES_PER_ELEMENT;
    if (this.arena && this.usedBytes + byteLength > this.arena.buffer.byteLength) {
      this.isFull = true;
      this.kernels = plainKernels;
    }
    const arena = this.isFull ? undefined : this.arena;
    const address = arena ? this.usedBytes : 0;
    const array = new Type(arena?.buffer ?? new ArrayBuffer(byteLength), address, length);
    if (arena && address < arena.writtenBytes) array.fill(0);
    if (arena) this.usedBytes += (byteLength + 15) & ~15;
    const addressed = array as Typed & { address: number };
    addressed.address = address;
    return addressed;
  }
}
