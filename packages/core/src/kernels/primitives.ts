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

/** target[i] += factor × source[i], for `count` entries from two places in one array. */
export function addMultiple(
  entries: Doubles,
  target: Int,
  source: Int,
  count: Int,
  factor: number,
): void {
  for (let offset = 0; offset < count; offset++) {
    entries[target + offset] += factor * entries[source + offset];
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
