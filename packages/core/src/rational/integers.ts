/** What BigInt lacks. */

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): -1 | 0 | 1 {
  return value < 0n ? -1 : value > 0n ? 1 : 0;
}

/** The least whole number that is not below the quotient. The divisor must be positive. */
export function divideUp(dividend: bigint, divisor: bigint): bigint {
  return dividend > 0n ? (dividend + divisor - 1n) / divisor : dividend / divisor;
}

/** The greatest whole number that is not above the quotient. The divisor must be positive. */
export function divideDown(dividend: bigint, divisor: bigint): bigint {
  return -divideUp(-dividend, divisor);
}

/** The number of binary digits of |value|. */
export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** The leading bits on which Lehmer's method works: few enough for exact arithmetic in doubles. */
const WINDOW = 50;
const SHORT = 1n << BigInt(WINDOW);

/** The greatest common divisor, by Lehmer's method (Knuth, volume 2, algorithm 4.5.2L). */
export function gcd(first: bigint, second: bigint): bigint {
  let larger = abs(first);
  let smaller = abs(second);
  if (larger < smaller) [larger, smaller] = [smaller, larger];
  let shift = smaller < SHORT ? 0 : bitLength(larger) - WINDOW;
  while (smaller >= SHORT) {
    const head = Number(larger >> BigInt(shift));
    if (head < 2 ** (WINDOW - 2)) {
      shift -= WINDOW - 1 - Math.ceil(Math.log2(head + 1));
      continue;
    }
    const [a, b, c, d] = leadingSteps(head, Number(smaller >> BigInt(shift)));
    [larger, smaller] =
      b === 0
        ? [smaller, larger % smaller]
        : [BigInt(a) * larger + BigInt(b) * smaller, BigInt(c) * larger + BigInt(d) * smaller];
  }
  while (smaller > 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

/** The matrix of those steps of Euclid's algorithm that the leading bits alone decide. */
function leadingSteps(larger: number, smaller: number): [number, number, number, number] {
  let [a, b, c, d] = [1, 0, 0, 1];
  while (smaller + c !== 0 && smaller + d !== 0) {
    const quotient = Math.floor((larger + a) / (smaller + c));
    if (quotient !== Math.floor((larger + b) / (smaller + d))) break;
    [a, c] = [c, a - quotient * c];
    [b, d] = [d, b - quotient * d];
    [larger, smaller] = [smaller, larger - quotient * smaller];
  }
  return [a, b, c, d];
}
