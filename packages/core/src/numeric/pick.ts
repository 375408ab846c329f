/** `factor` × the values at `indices`, in that order. */
export function pick(
  values: ArrayLike<number>,
  indices: ArrayLike<number>,
  factor = 1,
): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let place = 0; place < indices.length; place++)
    picked[place] = factor * values[indices[place]];
  return picked;
}
