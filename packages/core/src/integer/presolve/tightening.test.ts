import { expect, test } from "vitest";
import { toModel } from "../../api/index";
import { tighten } from "./tightening";
import { runToEnd } from "../search.test-support";

/** −5·first + 3·second <= 1 on binaries, which tightens to −2·first + 2·second <= 0. */
function tightened(first, second, max) {
  return runToEnd(
    tighten,
    toModel({
      objective: { first: 1, second: 1 },
      constraints: { link: { terms: { first, second }, max } },
      variables: { first: { binary: true }, second: { binary: true } },
    }),
  );
}

test("whole entries are tightened exactly", () => {
  const { matrix, rowUpper } = tightened(-5, 3, 1);
  expect([...matrix.value, ...rowUpper]).toEqual([-2, 2, 0]);
});

test.each([7, 8, 9, 10, 11, 12])(
  "no whole point is lost to rounding in units of 1e-%d",
  (digits) => {
    const [first, second, max] = [-5, 3, 1].map((entry) => Number(`${entry}e-${digits}`));
    const { matrix, rowUpper } = tightened(first, second, max);
    expect(matrix.value[1] / max).toBeCloseTo(2, 12);
    expect(rowUpper[0]).toBeGreaterThanOrEqual(Math.max(0, matrix.value[0] + matrix.value[1]));
    expect(rowUpper[0]).toBeLessThan(1e-13 * max);
  },
);
