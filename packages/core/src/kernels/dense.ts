/** Loops over a dense matrix held in one array. */
import { addMultiple, type Doubles, type Int } from "./primitives";

/** column ← L⁻¹ column, where L is the part below the diagonal of the columns before it. */
export function applyEarlierColumns(entries: Doubles, size: Int, column: Int): void {
  const target = column * size;
  for (let step = 0; step < column; step++) {
    const factor = entries[target + step];
    if (factor === 0) continue;
    const below = step + 1;
    addMultiple(entries, target + below, entries, step * size + below, size - below, -factor);
  }
}
