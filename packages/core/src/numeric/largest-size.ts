/** The greatest |entry|, or 0. It passes over NaN. */
export function largestSize(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < vector.length; index++) {
    const size = Math.abs(vector[index]);
    if (size > largest) largest = size;
  }
  return largest;
}
