/**
 * The kernels are the engine's innermost loops. Each is written once, in the part of TypeScript that
 * AssemblyScript shares, and runs either as it stands or compiled to WebAssembly, with the same result
 * to the last bit. A kernel takes only these types and numbers, allocates nothing, and names the type
 * of every variable that starts as a whole number but may not stay one.
 * After changing one, run `npm run kernels`.
 */

/** A 32-bit integer. */
export type Int = number;

/** An array of a `Workspace`: `address` is where it starts in the memory that WebAssembly sees. */
export type Doubles = Float64Array & { address: number };
export type Integers = Int32Array & { address: number };
export type Bytes = Uint8Array & { address: number };

/** The place of the highest set bit. */
export function highestBit(bits: Int): Int {
  return 31 - Math.clz32(bits);
}

/** 1 or 0. A loop that adds this to a count needs no branch, which would be mispredicted half the time. */
export function oneIf(condition: boolean): Int {
  return +condition;
}

/** The second, unless the first is greater. It compiles to no branch. */
export function larger(first: number, second: number): number {
  return first > second ? first : second;
}

export function smaller(first: number, second: number): number {
  return first < second ? first : second;
}

/** The first word from `word` on that is not 0, or else `wordCount`. */
export function nextNonzero(words: Integers, word: Int, wordCount: Int): Int {
  while (word < wordCount && words[word] === 0) word++;
  return word;
}

/** The last word from `first` up to `word` that is not 0, or else `first` − 1. */
export function previousNonzero(words: Integers, word: Int, first: Int): Int {
  while (word >= first && words[word] === 0) word--;
  return word;
}

/** target[targetAt + i] += factor × source[sourceAt + i], for i < `count`. */
export function addMultiple(
  target: Doubles,
  targetAt: Int,
  source: Doubles,
  sourceAt: Int,
  count: Int,
  factor: number,
): void {
  for (let offset = 0; offset < count; offset++) {
    target[targetAt + offset] += factor * source[sourceAt + offset];
  }
}

/** Σ one[oneAt + i] × other[otherAt + i], for i < `count`. Even and odd places are summed apart, as two lanes do. */
export function dot(one: Doubles, oneAt: Int, other: Doubles, otherAt: Int, count: Int): number {
  let even = 0;
  let odd = 0;
  let offset = 0;
  for (; offset + 1 < count; offset += 2) {
    even += one[oneAt + offset] * other[otherAt + offset];
    odd += one[oneAt + offset + 1] * other[otherAt + offset + 1];
  }
  return offset < count ? even + odd + one[oneAt + offset] * other[otherAt + offset] : even + odd;
}

/**
 * A 4 × 4 tile of a product: tile[tileAt + r × tileStride + c] = Σ left[leftAt + r × leftStride + k] × right[rightAt + 4k + c],
 * for k < `depth`. Compiled, its sixteen sums stay in registers.
 */
export function multiplyTile(
  left: Doubles,
  leftAt: Int,
  leftStride: Int,
  right: Doubles,
  rightAt: Int,
  depth: Int,
  tile: Doubles,
  tileAt: Int,
  tileStride: Int,
): void {
  for (let row = 0; row < 4; row++, leftAt += leftStride, tileAt += tileStride) {
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let step = 0, place = rightAt; step < depth; step++, place += 4) {
      const factor = left[leftAt + step];
      first += factor * right[place];
      second += factor * right[place + 1];
      third += factor * right[place + 2];
      fourth += factor * right[place + 3];
    }
    tile[tileAt] = first;
    tile[tileAt + 1] = second;
    tile[tileAt + 2] = third;
    tile[tileAt + 3] = fourth;
  }
}

/** dense[index[k]] += factor × value[k], for k from `first` to before `last`. No index may repeat. */
export function scatter(
  index: Integers,
  value: Doubles,
  first: Int,
  last: Int,
  factor: number,
  dense: Doubles,
): void {
  for (let entry = first; entry < last; entry++) dense[index[entry]] += factor * value[entry];
}
