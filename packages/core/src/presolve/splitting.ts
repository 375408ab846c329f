import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, idleStatus, restingValue } from "../model/basis";
import { statusOfMultiple } from "./restoration";

export interface Parts {
  first: number;
  firstStatus: number;
  second: number;
  secondStatus: number;
}

/**
 * Splits sum = first + factor × second, two bounded quantities that a reduction merged. If the sum is
 * nonbasic so are both parts; if it is basic, just one is.
 */
export function splitSum(
  sum: number,
  status: number,
  firstLower: number,
  firstUpper: number,
  factor: number,
  secondLower: number,
  secondUpper: number,
): Parts {
  const secondAt = (secondStatus: number, firstStatus: number): Parts => {
    const second = restingValue(secondLower, secondUpper, secondStatus);
    return { first: sum - factor * second, firstStatus, second, secondStatus };
  };
  if (status === AT_LOWER || status === AT_UPPER) {
    return secondAt(statusOfMultiple(status, factor), status);
  }
  if (status === AT_ZERO) {
    // Nothing holds a free sum, so each part takes a bound, and the engine mends the point if need be.
    const firstStatus = idleStatus(firstLower, firstUpper);
    return secondAt(idleStatus(secondLower, secondUpper), firstStatus);
  }
  const firstBasic = secondAt(idleStatus(secondLower, secondUpper), BASIC);
  const isBelow = firstBasic.first <= firstLower;
  if (!isBelow && firstBasic.first < firstUpper) return firstBasic;
  const firstStatus = isBelow ? AT_LOWER : AT_UPPER;
  const first = isBelow ? firstLower : firstUpper;
  const second = (sum - first) / factor;
  if (firstLower < firstUpper && (second < secondLower || second > secondUpper)) {
    return secondAt(second < secondLower ? AT_LOWER : AT_UPPER, BASIC);
  }
  return { first, firstStatus, second, secondStatus: BASIC };
}
