import type { Model } from "../../model/problem";
import { toSigned } from "../domain/trail";

/** By signed column, the rows that raising it could violate. */
export function countLocks({ matrix, cost, rowLower, rowUpper }: Model): Int32Array {
  const { start, index, value } = matrix;
  const locks = new Int32Array(2 * cost.length);
  for (let column = 0; column < cost.length; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (rowUpper[index[entry]] < Infinity) locks[toSigned(column, value[entry])]++;
      if (rowLower[index[entry]] > -Infinity) locks[toSigned(column, -value[entry])]++;
    }
  }
  return locks;
}
