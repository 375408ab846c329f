import { expect, test } from "vitest";
import { boundsOf, readWithWarnings, refusalOf, rowsOf } from "../models.test-support";
import { readModel } from "../read-model";

const file = (body, objective = "x + y") =>
  `Minimize\n obj: ${objective}\nSubject To\n${body}\nEnd\n`;
const atLeast = (terms, side) => `${side} <= ${terms} <= Infinity`;
const atMost = (terms, side) => `-Infinity <= ${terms} <= ${side}`;

test.each([
  ["x - 1 >= 2", [atLeast("1 x", 3)]],
  ["x + 0.1 <= 0.3", [atMost("1 x", 0.2)]],
  ["0.1 x + 0.2x => 1", [atLeast("0.3 x", 1)]],
  ["x + -2 y - -3 * x =< 1e1", [atMost("4 x, -2 y", 10)]],
  ["x − 2 y ≥ −1\n x\u00a0≤\u00a04", [atLeast("1 x, -2 y", -1), atMost("1 x", 4)]],
  ["2 < x + y < 5", ["2 <= 1 x, 1 y <= 5"]],
  ["5 >= x + 1 >= 2", ["1 <= 1 x <= 4"]],
  ["-inf <= x <= 5", [atMost("1 x", 5)]],
  ["2 <= x", [atLeast("1 x", 2)]],
  ["x == 2 y + 1", ["1 <= 1 x, -2 y <= 1"]],
  ["x >= y\n -x >= -4", [atLeast("1 x, -1 y", 0), atLeast("-1 x", -4)]],
  ["x >= 2\n y >= 3\n -2 x >= -9", [atLeast("1 x", 2), atLeast("1 y", 3), atLeast("-2 x", -9)]],
  ["a: x >= 2 b: y >= 3", [atLeast("1 x", 2), atLeast("1 y", 3)]],
  ["x >= 2 y + x >= 3", [atLeast("1 x", 2), atLeast("1 x, 1 y", 3)]],
  ["a: x >= 2 y b: y >= 3", [atLeast("1 x, -2 y", 0), atLeast("1 y", 3)]],
  ["long:\n 2\n x \\ a comment\n + y\n >=\n 3", [atLeast("2 x, 1 y", 3)]],
  ["3 e1 + 2e1 x + 2ex + inflow >= 1", [atLeast("20 x, 3 e1, 2 ex, 1 inflow", 1)]],
  ["f[a-b,-1] + g(1,2) + 流量 >= 1", [atLeast("1 f[a-b,-1], 1 g(1,2), 1 流量", 1)]],
  [
    "end: 2 bin + gen >= 1\n max >= 1\n int - x >= 0",
    [atLeast("2 bin, 1 gen", 1), atLeast("1 max", 1), atLeast("-1 x, 1 int", 0)],
  ],
  ["empty: >= -1\n 0 x <= 1e30", [atLeast("", -1), atMost("", Infinity)]],
  ["x >= 1\nLazy Constraints\n y >= 1\nsemi\nsos", [atLeast("1 x", 1), atLeast("1 y", 1)]],
])("the constraints %j", (body, rows) => {
  const { model, warnings } = readWithWarnings(file(body));
  expect([rowsOf(model), warnings]).toEqual([rows, []]);
});

test("a constraint with no label takes a name that is free", () => {
  const model = readModel(file("x >= 1\n c1: x >= 2\n 1-a: y >= 1\n y >= 2"));
  expect(model.rowNames).toEqual(["c1_2", "c1", "1-a", "c4"]);
});

test.each([
  ["Bounds\n x free", [-Infinity, Infinity]],
  ["BOUND\n -INFINITY <= x <= +inf", [-Infinity, Infinity]],
  ["Bounds\n 4 >= x\n x >= -1", [-1, 4]],
  ["Bounds -2 <= x y <= 1", [-2, Infinity]],
  ["Bounds\n x = -3", [-3, -3]],
  ["Bounds\n x <= 0\nBinary\n x", [0, 0]],
  ["Binaries x\nBounds x free", [0, 1]],
])("the bounds %j", (body, bounds) => {
  const { model, warnings } = readWithWarnings(file(body));
  expect([boundsOf(model).x, warnings]).toEqual([bounds, []]);
});

test.each([
  "maximise 2 x + 3 s.t. x <= 4 general x end",
  "Maximize: 2x + 3\nSubject to:\n x <= 4\nIntegers:\n x\nEnd",
  "MAX\n z: x + 3 + x\nSUCH  THAT\n x <= 4\nGEN\n x\nEND",
  "  Maximize\n  2 x + 3\n  st\n  x <= 4\n  int x\n  end",
  "Maximize z = 2x + 3\nsubject to\n x <= 4\ngeneral\n x\nend",
])("the layout %j", (text) => {
  const model = readModel(text);
  expect(model).toMatchObject({ sense: "maximize", offset: 3, columnNames: ["x"] });
  expect([model.cost[0], model.integer[0], rowsOf(model)]).toEqual([2, 1, [atMost("1 x", 4)]]);
});

test("a variable that is spelt like a keyword can be listed", () => {
  const model = readModel(file("Bounds\n bin <= 7\n gen free\nGeneral\n bin\n gen", "bin + gen"));
  expect(boundsOf(model)).toEqual({ bin: [0, 7], gen: [-Infinity, Infinity] });
  expect([...model.integer]).toEqual([1, 1]);
});

test("the objective may be empty", () => {
  for (const text of ["min\nst\n x >= 1\nend", "min obj: st x >= 1 end", file("x >= 1", "")]) {
    expect(rowsOf(readModel(text))).toEqual([atLeast("1 x", 1)]);
  }
});

test.each([
  [file("Bounds\n x <= -3"), "negative upper bound"],
  [file("Bounds\n z <= 3"), '"z" is in neither'],
  [file("x <= $50"), "takes no unit"],
  [file("x <= 50 kg"), "takes no unit"],
  [file("x/2 >= 1"), "no division"],
  [file("x,y >= 1"), '"x,y" is read as one new name'],
  [file("x >= 1").replace("End", ""), "no End line"],
])("warns about %j", (text, warning) => {
  expect(readWithWarnings(text).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a name with a comma is no list unless its parts are variables", () => {
  expect(readWithWarnings(file("x + x,north + f(x,y) >= 1")).warnings).toEqual([]);
});

test("an error gives the line, the column and the text", () => {
  const place = { line: 4, column: 8, text: "1 y >= 2" };
  expect(refusalOf(file("c: 1 x 1 y >= 2"))).toMatchObject(place);
});

test.each([
  [file("x y >= 2"), "no sign between two terms"],
  [file("", "x y"), "no sign between two terms"],
  [file("x + NaN y >= 2"), "NaN is not a coefficient"],
  [file("1e999 x >= 2"), "must be finite"],
  [file("x >= 2,5"), "decimal comma"],
  [file("x >= 1.000.000"), "between thousands"],
  [file("x <= 1 000"), "between thousands"],
  [file("x <= 1'000"), "between thousands"],
  [file("x <= 50%"), "stray"],

  [file("x <= 1/2"), "no division"],
  [file("3 (x + y) >= 2"), "cannot group"],
  [file("x * 3 >= 2"), "before its variable"],
  [file("x!=2"), "≠"],
  [file("x <> 2"), "≠"],
  [file("1 <= x >= 2"), "point the same way"],
  [file("x <= y <= 2"), "a number at each end"],
  [file("x + y"), "comparison"],
  [file("x >="), 'the keyword "End"'],
  [file("x >= 1 +"), 'the keyword "End"'],
  [file("c: x >= 1\n c: y >= 1"), 'Two constraints are named "c"'],
  [file("General\n x, y"), "put spaces between the names"],
  [file("x, y >= 0"), '"x, y >= 0" can be left out'],
  [file("x , y >= 0"), "Commas do not make a list"],
  [file("x >= 0, y >= 0"), "Commas do not make a list"],
  [file("Bounds\n x ,y >= 1"), "Commas do not make a list"],
  [file("Bounds\n 0 <= x, y <= 1"), "Commas do not make a list"],
  [file("Bounds\n x + y <= 1"), "A bound has the form"],
  [file("x >= inf"), "cannot be +infinity"],
  [`${file("")} x >= 1`, "after End"],
  ["Minimize x\n c: x >= 1\nEnd", '"Subject To"'],
  [file("", "x + [ x^2 ] / 2"), "quadratic terms"],
  [file("x * y >= 1"), "quadratic terms"],
  [file("x² >= 1"), "quadratic terms"],
  [file("c: x = 1 -> y >= 1"), "indicator"],
  [file("General Constraints\n g: x = MAX ( y , 1 )"), "general constraints"],
  [file("Maximize\n y"), "multiple objectives"],
  ["Minimize multi-objectives\n a: Priority=2", "multiple objectives"],
])("refuses %j", (text, cause) => {
  expect(refusalOf(text).reason).toContain(cause);
});
