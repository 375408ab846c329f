import { formatNumber } from "../views/format";

/** Longer fractions are harder to read than decimals, and could match a number by chance. */
const MOST_PRODUCT = 1e8;
const MOST_ERROR = 1e-12;

/** Such as 70/3, where a short fraction agrees with the value to twelve digits. Otherwise a decimal. */
export function formatFraction(value: number): string {
  const size = Math.abs(value);
  // The convergents p/q of the continued fraction are the best approximations for their q.
  let [p, q, lastP, lastQ] = [Math.floor(size), 1, 1, 0];
  let rest = size - p;
  while (q === 1 || (p + 1) * q <= MOST_PRODUCT) {
    if (!(Math.abs(p / q - size) > MOST_ERROR * size)) {
      const numerator = formatNumber(Math.sign(value) * p);
      return q === 1 ? numerator : `${numerator}/${q}`;
    }
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [p, q, lastP, lastQ] = [term * p + lastP, term * q + lastQ, p, q];
  }
  return formatNumber(value, 6);
}
