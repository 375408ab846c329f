import { expect, test } from "vitest";
import { formatFraction } from "./fraction";

test.each([
  [0, "0"],
  [-0, "0"],
  [-12, "−12"],
  [70 / 3, "70/3"],
  [-1 / 25, "−1/25"],
  [0.1 + 0.2, "3/10"],
  [2.9999999999999996, "3"],
  [1e15, "1000000000000000"],
  [Math.PI, "3.14159"],
  [1e-30, "1e-30"],
  [Infinity, "∞"],
])("%d is %s", (value, text) => {
  expect(formatFraction(value)).toBe(text);
});

test("every short fraction comes back in lowest terms", () => {
  const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
  const wrong = [];
  for (let q = 2; q < 150; q++)
    for (let p = 1; p < 400; p++)
      if (divisor(p, q) === 1 && formatFraction(p / q) !== `${p}/${q}`) wrong.push([p, q]);
  expect(wrong).toEqual([]);
});
