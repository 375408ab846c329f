/**
 * A sparse matrix stored column by column, or row by row where its owner says so. Column k holds
 * `index[p]` and `value[p]` for `start[k] <= p < start[k + 1]`.
 */
export interface SparseMatrix {
  start: Int32Array;
  index: Int32Array;
  value: Float64Array;
}

/** The same matrix stored the other way, in `lineCount` lines, each sorted by index. */
export function transpose(matrix: SparseMatrix, lineCount: number): SparseMatrix {
  const { start, index, value } = matrix;
  const sourceLines = start.length - 1;
  const entries = start[sourceLines];
  const newStart = new Int32Array(lineCount + 1);
  const newIndex = new Int32Array(entries);
  const newValue = new Float64Array(entries);
  for (let entry = 0; entry < entries; entry++) newStart[index[entry]]++;
  for (let line = 0; line < lineCount; line++) newStart[line + 1] += newStart[line];
  // Each start begins at its line's end and walks back as the line fills.
  for (let line = sourceLines - 1; line >= 0; line--) {
    for (let entry = start[line]; entry < start[line + 1]; entry++) {
      const place = --newStart[index[entry]];
      newIndex[place] = line;
      newValue[place] = value[entry];
    }
  }
  return { start: newStart, index: newIndex, value: newValue };
}
