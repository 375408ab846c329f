import { readModel } from "@pivotwise/core";
import { expect, test } from "vitest";
import { toFigures } from "./noise";

/** What is shown of this `x`, as the point of a stopped solve. */
function shown(constraints: string, x: number[]) {
  const model = readModel(`Minimize\n 0 a + 0 b\nSubject To\n ${constraints}\nEnd`);
  return [...toFigures(model, { status: "stopped", x: Float64Array.from(x) }).x];
}

test("a value that is lost among the other terms of its rows is noise", () => {
  expect(shown("a + b = 20", [20, 3.552714e-15])).toEqual([20, 0]);
});

test("a small value stays where it counts", () => {
  expect(shown("a + 1e15 b = 23", [20, 3e-15])).toEqual([20, 3e-15]);
  expect(shown("a + b >= 20\n b >= 3e-15", [20, 3e-15])).toEqual([20, 3e-15]);
  expect(shown("a + b >= 20\nBounds\n b >= 3e-15", [20, 3e-15])).toEqual([20, 3e-15]);
  expect(shown("a - b >= 0", [2e-20, 1e-20])).toEqual([2e-20, 1e-20]);
});
