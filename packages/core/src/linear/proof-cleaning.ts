/**
 * Takes the rounding noise out of a proof before it is checked: values a hair outside their bounds,
 * signs that no bound allows, and −0. This cannot hide a fault, as the check sees the cleaned proof.
 */
import { measureGap } from "../certificate/duality-gap";
import { dropDualsBehind } from "../certificate/slips";
import { senseSign, type Model } from "../model/problem";
import { largestSize } from "../numeric/largest-size";

/** Sizes, relative to the largest entry, below which entries of a proof are tried as zero. */
export const NOISE_LEVELS = [0, 1e-15, 1e-13, 1e-11, 1e-9];

/** Moves `x` inside its bounds, in place. */
export function cleanPoint({ columnLower, columnUpper }: Model, x: Float64Array): Float64Array {
  for (let column = 0; column < x.length; column++) {
    x[column] = Math.min(Math.max(x[column], columnLower[column]), columnUpper[column]) + 0;
  }
  return x;
}

/** Zeroes, in place, each dual that rests on a missing bound. */
export function cleanDuals(model: Model, y: Float64Array): Float64Array {
  const sign = senseSign(model);
  for (let row = 0; row < y.length; row++) {
    const bound = sign * y[row] > 0 ? model.rowLower[row] : model.rowUpper[row];
    y[row] = Number.isFinite(bound) ? y[row] + 0 : 0;
  }
  return y;
}

export function cleanFarkas(model: Model, farkas: Float64Array, noise: number): Float64Array {
  return cleanDirection(farkas, noise, (weight, row) =>
    Number.isFinite(weight > 0 ? model.rowLower[row] : model.rowUpper[row]),
  );
}

export function cleanRay(model: Model, ray: Float64Array, noise: number): Float64Array {
  return cleanDirection(
    ray,
    noise,
    (rate, column) =>
      !Number.isFinite(rate > 0 ? model.columnUpper[column] : model.columnLower[column]),
  );
}

/** A copy without the entries that are below `noise` × the largest. */
export function withoutNoise(vector: Float64Array, noise: number): Float64Array {
  const floor = noise * largestSize(vector);
  return vector.map((value) => (Math.abs(value) > floor ? value : 0));
}

function cleanDirection(
  direction: Float64Array,
  noise: number,
  isAllowed: (value: number, index: number) => boolean,
): Float64Array {
  return withoutNoise(direction, noise).map((value, index) =>
    isAllowed(value, index) ? value : 0,
  );
}

/**
 * The duals without those that give a reduced cost the wrong sign; undefined if there are none. In mixed
 * units such a dual can be noise, though larger than others that the proof needs.
 */
export function withoutSlippingDuals(
  model: Model,
  x: Float64Array,
  y: Float64Array,
): Float64Array | undefined {
  const duals = [...cleanDuals(model, y.slice())];
  const { slips } = measureGap(model, x, duals);
  return dropDualsBehind(model, slips, duals) ? Float64Array.from(duals) : undefined;
}
