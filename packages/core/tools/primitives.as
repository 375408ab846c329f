// What the AssemblyScript compiler sees in place of src/kernels/primitives.ts.

export type Int = i32;

@unmanaged @final
class Pointer<Element> {
  @inline @operator("[]")
  get(index: i32): Element {
    return load<Element>(changetype<usize>(this) + (<usize>index << alignof<Element>()));
  }

  @inline @operator("[]=")
  set(index: i32, value: Element): void {
    store<Element>(changetype<usize>(this) + (<usize>index << alignof<Element>()), value);
  }
}

export type Doubles = Pointer<f64>;
export type Integers = Pointer<i32>;

@unmanaged @final
export class Bytes {
  @inline @operator("[]")
  get(index: i32): i32 {
    return load<u8>(changetype<usize>(this) + <usize>index);
  }

  @inline @operator("[]=")
  set(index: i32, value: i32): void {
    store<u8>(changetype<usize>(this) + <usize>index, value);
  }
}

@inline
export function highestBit(bits: i32): i32 {
  return 31 - clz<i32>(bits);
}

@inline
export function oneIf(condition: bool): i32 {
  return <i32>condition;
}

@inline
export function larger(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(second), f64x2.splat(first)), 0);
}

@inline
export function smaller(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(second), f64x2.splat(first)), 0);
}

/** Whether any of the eight words from `word` on is not 0. */
@inline
function anyOfEight(words: Integers, word: i32): bool {
  const address = changetype<usize>(words) + (<usize>word << 2);
  return v128.any_true(v128.or(v128.load(address), v128.load(address, 16)));
}

@inline
export function nextNonzero(words: Integers, word: i32, wordCount: i32): i32 {
  while (word + 8 <= wordCount && !anyOfEight(words, word)) word += 8;
  while (word < wordCount && words[word] === 0) word++;
  return word;
}

@inline
export function previousNonzero(words: Integers, word: i32, first: i32): i32 {
  while (word >= first + 7 && !anyOfEight(words, word - 7)) word -= 8;
  while (word >= first && words[word] === 0) word--;
  return word;
}

@inline
function addressOf(array: Doubles, place: i32): usize {
  return changetype<usize>(array) + (<usize>place << 3);
}

@inline
export function addMultiple(target: Doubles, targetAt: i32, source: Doubles, sourceAt: i32, count: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  let to = addressOf(target, targetAt);
  let from = addressOf(source, sourceAt);
  for (const end = to + (<usize>(count & ~1) << 3); to < end; to += 16, from += 16) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(factors, v128.load(from))));
  }
  if (count & 1) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
}

@inline
export function dot(one: Doubles, oneAt: i32, other: Doubles, otherAt: i32, count: i32): f64 {
  let sums = f64x2.splat(0);
  let first = addressOf(one, oneAt);
  let second = addressOf(other, otherAt);
  for (const end = first + (<usize>(count & ~1) << 3); first < end; first += 16, second += 16) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(first), v128.load(second)));
  }
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  return count & 1 ? sum + load<f64>(first) * load<f64>(second) : sum;
}

@inline
export function multiplyTile(
  left: Doubles, leftAt: i32, leftStride: i32, right: Doubles, rightAt: i32, depth: i32,
  tile: Doubles, tileAt: i32, tileStride: i32,
): void {
  const zero = f64x2.splat(0);
  let low0 = zero, low1 = zero, low2 = zero, low3 = zero;
  let high0 = zero, high1 = zero, high2 = zero, high3 = zero;
  let row0 = addressOf(left, leftAt);
  let row1 = addressOf(left, leftAt + leftStride);
  let row2 = addressOf(left, leftAt + 2 * leftStride);
  let row3 = addressOf(left, leftAt + 3 * leftStride);
  let from = addressOf(right, rightAt);
  for (const end = from + (<usize>depth << 5); from < end; from += 32, row0 += 8, row1 += 8, row2 += 8, row3 += 8) {
    const low = v128.load(from);
    const high = v128.load(from, 16);
    let factor = v128.load64_splat(row0);
    low0 = f64x2.add(low0, f64x2.mul(factor, low));
    high0 = f64x2.add(high0, f64x2.mul(factor, high));
    factor = v128.load64_splat(row1);
    low1 = f64x2.add(low1, f64x2.mul(factor, low));
    high1 = f64x2.add(high1, f64x2.mul(factor, high));
    factor = v128.load64_splat(row2);
    low2 = f64x2.add(low2, f64x2.mul(factor, low));
    high2 = f64x2.add(high2, f64x2.mul(factor, high));
    factor = v128.load64_splat(row3);
    low3 = f64x2.add(low3, f64x2.mul(factor, low));
    high3 = f64x2.add(high3, f64x2.mul(factor, high));
  }
  storeFour(addressOf(tile, tileAt), low0, high0);
  storeFour(addressOf(tile, tileAt + tileStride), low1, high1);
  storeFour(addressOf(tile, tileAt + 2 * tileStride), low2, high2);
  storeFour(addressOf(tile, tileAt + 3 * tileStride), low3, high3);
}

@inline
function storeFour(address: usize, low: v128, high: v128): void {
  v128.store(address, low);
  v128.store(address, high, 16);
}

@inline
export function scatter(index: Integers, value: Doubles, first: i32, last: i32, factor: f64, dense: Doubles): void {
  const factors = f64x2.splat(factor);
  const base = changetype<usize>(dense);
  let indices = changetype<usize>(index) + (<usize>first << 2);
  let values = changetype<usize>(value) + (<usize>first << 3);
  const count = last - first;
  for (const end = indices + (<usize>(count & ~1) << 2); indices < end; indices += 8, values += 16) {
    const one = base + (<usize>load<i32>(indices) << 3);
    const other = base + (<usize>load<i32>(indices, 4) << 3);
    const before = v128.load64_lane(other, v128.load64_zero(one), 1);
    const after = f64x2.add(before, f64x2.mul(factors, v128.load(values)));
    v128.store64_lane(one, after, 0);
    v128.store64_lane(other, after, 1);
  }
  if (count & 1) {
    const one = base + (<usize>load<i32>(indices) << 3);
    store<f64>(one, load<f64>(one) + factor * load<f64>(values));
  }
}
