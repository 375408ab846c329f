import { expect, test } from "vitest";
import { fromColumnwise } from "./columnwise";

const modelOf = (wood, max: unknown = 10) => ({
  optimize: "profit",
  constraints: { wood: { max } },
  variables: { chair: { profit: "2", wood }, stool: { profit: null, wood: 1 } },
});

test("numerals and nulls are taken, as by javascript-lp-solver", () => {
  const { cost, matrix, rowUpper } = fromColumnwise(modelOf(" 2.5e0", "10"));
  expect([[...cost], [...matrix.value], [...rowUpper]]).toEqual([[2, 0], [2.5, 1], [10]]);
});

test.each(["", "2,5", "two", "0x10", "1e999"])("the text %j is no coefficient", (wood) => {
  expect(() => fromColumnwise(modelOf(wood))).toThrow('Attribute "wood" of variable "chair"');
});
