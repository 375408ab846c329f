import { expect, test } from "vitest";
import { listMarks } from "./logarithmic-axis";

test.each([
  { values: [0, null], marks: [0.1, 1] },
  { values: [250, 3, 0], marks: [0.1, 1, 10, 100, 1000] },
  { values: [1e-6, 1e9], marks: [1e-9, 1e-6, 1e-3, 1, 1e3, 1e6, 1e9] },
])("$values get the marks $marks", ({ values, marks }) => {
  expect(listMarks(values)).toEqual(marks);
});
