import { expect, test } from "vitest";
import { boundsOf, readWithWarnings, refusalOf, rowsOf } from "../models.test-support";
import { readModel } from "../read-model";

/** A file with one row, `r`, of the given type, and one column, `x`. */
const file = (rest = "", type = "L", columns = " x cost 1 r 1") =>
  `NAME t\nROWS\n N cost\n ${type} r\nCOLUMNS\n${columns}\n${rest}\nENDATA\n`;
const MARKED = " m 'MARKER' 'INTORG'\n x cost 1 r 1\n m 'MARKER' 'INTEND'";

test.each([
  ["G", "0.1", "0.2", "0.1 <= 1 x <= 0.3"],
  ["G", "5", "-3", "5 <= 1 x <= 8"],
  ["L", "0.3", "0.1", "0.2 <= 1 x <= 0.3"],
  ["L", "5", "-3", "2 <= 1 x <= 5"],
  ["E", "5", "3", "5 <= 1 x <= 8"],
  ["E", "5", "-3D0", "2 <= 1 x <= 5"],
  ["G", "5", "0", "5 <= 1 x <= 5"],
  ["G", "5", "1e30", "5 <= 1 x <= Infinity"],
  ["G", "5", "1e-999999999", "5 <= 1 x <= 5"],
])("a %s row with side %s and range %s", (type, side, range, row) => {
  expect(rowsOf(readModel(file(`RANGES\n a r ${range}\nRHS\n b r ${side}`, type)))).toEqual([row]);
});

test.each([
  [" UP b x 4", [0, 4]],
  [" UP x 4", [0, 4]],
  [" fx b x -2", [-2, -2]],
  [" MI b x", [-Infinity, Infinity]],
  [" FR x", [-Infinity, Infinity]],
  [" FR x 0", [-Infinity, Infinity]],
  [" FR b x 0", [-Infinity, Infinity]],
  [" BV b x", [0, 1]],
  [" UP b x -3\n LO b x 0", [0, -3]],
  [" LO b x -1e30\n UP b x Infinity $ none", [-Infinity, Infinity]],
])("the bound %j", (lines, bounds) => {
  const { model, warnings } = readWithWarnings(file(`BOUNDS\n${lines}`));
  expect([boundsOf(model).x, warnings]).toEqual([bounds, []]);
});

test("a marked column is binary until BOUNDS names it", () => {
  expect(boundsOf(readModel(file("", "L", MARKED))).x).toEqual([0, 1]);
  const model = readModel(file("BOUNDS\n LO b x 2", "L", MARKED));
  expect([boundsOf(model).x, [...model.integer]]).toEqual([[2, Infinity], [1]]);
});

test.each([
  ["BOUNDS\n UP b x -3", [-Infinity, -3], /^Line 8: .*negative upper bound/],
  ["BOUNDS\n UP b x 1e20", [0, Infinity], /read as infinite/],
  ["BOUNDS\n UP b x 1\n UP other x 2", [0, 1], /set "other" is ignored/],
])("%j is read with a warning", (rest, bounds, warning) => {
  const { model, warnings } = readWithWarnings(file(rest));
  expect([boundsOf(model).x, warnings]).toEqual([bounds, [expect.stringMatching(warning)]]);
});

test("the objective: its sense, its name and its constant", () => {
  const model = readModel(
    "objsense max\nOBJNAME\n gain\nrows\n n cost\n n gain\ncolumns\nx cost 1 gain 2\nrhs\nb gain 10\nendata",
  );
  expect(model).toMatchObject({ sense: "maximize", offset: -10, rowNames: [] });
  expect([...model.cost]).toEqual([2]);
});

test("a column may be split, and may be called after a section", () => {
  const model = readModel(file("", "L", " RHS cost 1\nBOUNDS r 2\n RHS r 3 * a comment"));
  expect(rowsOf(model)).toEqual(["-Infinity <= 3 RHS, 2 BOUNDS <= 0"]);
});

const FIXED = `NAME          TWO WORDS
ROWS
 N  COST
 G  ROW 1     $ a comment that runs across the fields that follow it
COLUMNS
    COL 1     COST               1.0
              ROW 1              2.0
RHS
              ROW 1              4.0   $ another
BOUNDS
 UP BND 1     COL 1              9.0
ENDATA`;

test("fixed MPS has spaces in names, and empty fields", () => {
  const model = readModel(FIXED);
  expect([model.name, model.rowNames]).toEqual(["TWO WORDS", ["ROW 1"]]);
  expect(rowsOf(model)).toEqual(["4 <= 2 COL 1 <= Infinity"]);
  expect(boundsOf(model)).toEqual({ "COL 1": [0, 9] });
});

test("an error gives the line, the column, the text and the cause", () => {
  expect(refusalOf(file("RHS\n b r 2,5").replaceAll("\n", "\r\n"))).toMatchObject({
    line: 8,
    column: 6,
    text: "2,5",
    message: expect.stringContaining("decimal comma"),
  });
  expect(refusalOf(FIXED.replace("9.0", "9.x"))).toMatchObject({ line: 11, text: "9.x" });
});

test.each([
  [file().replace("ENDATA", ""), "no ENDATA"],
  [file(" x r 2"), "same entry twice"],
  [file(" x cost 2"), "same entry twice"],
  [file(" y nope 2"), 'Undeclared row "nope"'],
  [file(" y r"), "pairs of a row and a number"],
  [file(" y r inf"), "finite number"],
  [file("RHS\n b r 1\n b r 2"), "second right-hand side"],
  [file("RHS\n b r 1e30", "G"), "cannot be +infinity"],
  [file("BOUNDS\n UP b y 1"), 'Undeclared column "y"'],
  [file("BOUNDS\n UP b x"), "a column and a number"],
  [file("BOUNDS\n XX b x 1"), "Unknown bound type"],
  [file("BOUND"), 'Did you mean "BOUNDS"?'],
  [file("", "X"), "N, L, G or E"],
  [file("", "L r\n G"), "declared twice"],
  [file("QMATRIX\n x x 1"), "quadratic terms"],
  [file("QCMATRIX r\n x x 1"), "quadratic terms"],
  [`${file()}NAME t\nQUADOBJ\n x x 1\nENDATA`, "quadratic terms"],
  [file("INDICATORS\n IF r x 1"), "indicator"],
  [file().replace("N cost", "N cost 2 1 0 0"), "multiple objectives"],
])("refuses %j", (text, cause) => {
  expect(refusalOf(text).reason).toContain(cause);
});

/** Free MPS that also fits the columns of fixed MPS, but for its right-hand side. */
const FREE = `NAME
ROWS
 N  goal
 G  r1
COLUMNS
    a         goal      1
    a         r1        1
RHS
    rhs r1 2
ENDATA`;
const ALIGNED = FREE.replace("rhs r1 2", "rhs       r1        2");

test.each([
  [FREE.replace("RHS", "    a         r1        1\nRHS"), 8, "same entry twice"],
  [FREE.replace("G  r1", "G  r1 r2"), 4, "a type and a name"],
  [ALIGNED.replace("G  r1", "G  r1 r2"), 4, "a type and a name"],
  [FREE.replace("a         goal", "a b       goal"), 6, "must hold a column"],
  [FREE.replace("r1 2", "r1 2,5"), 9, "decimal comma"],
  [FREE.replace("ROWS", "OBJNAME gain\nROWS"), 2, "not an N row"],
  [ALIGNED.replace("r1        1", "r1        1 goal"), 7, "must hold a column"],
  [ALIGNED.replace("a         r1        1", "b c       r1        x"), 7, "Expected a number"],
  [FIXED.replace("G  ROW", "X  ROW"), 4, "N, L, G or E"],
  [FIXED.replace("RHS", "              ROW 1              3.0\nRHS"), 8, "same entry twice"],
  [FIXED.replace("ROW 1              4", "ROW 2              4"), 9, 'Undeclared row "ROW 2"'],
  [FIXED.replace(" G  ROW", " G ROW"), 4, "between the fields"],
  [FIXED.replace("ROWS", "OBJNAME\n    NO ROW\nROWS"), 3, '"NO ROW"'],
  [
    ALIGNED.replace("rhs", "s 1").replace("ENDATA", "BOUNDS\n UP s 1       a\nENDATA"),
    11,
    "a column and a number",
  ],
  [FIXED.replace("ENDATA", ""), 11, "no ENDATA"],
])("the error in %j is that of its own layout", (text, line, cause) => {
  expect(refusalOf(text)).toMatchObject({ line, reason: expect.stringContaining(cause) });
});

test.each([
  [file("SCENARIOS 2\n NAME low"), 7, "scenarios"],
  [`${file()}SCENARIOS 1`, 9, "scenarios"],
  [file("PWLNAM\n p x x 0 1"), 7, "piecewise-linear"],
  [file("DELAYEDROWS\n L r"), 7, 'section "DELAYEDROWS"'],
  [file("BLOCKS DISCRETE"), 7, 'section "BLOCKS"'],
  [file("RHS\n b r 1\nINDEP DISCRETE ADD\n b r 2"), 9, 'section "INDEP"'],
  [file("BOUNDS\n UP b x 1\nBRANCH first"), 9, 'section "BRANCH"'],
  [file().replace("ROWS", "OBJNAME\n cost\nREFROW\n r\nROWS"), 4, 'section "REFROW"'],
  [file("y nope 1"), 7, 'Undeclared row "nope"'],
])("the section in %j is refused at its line", (text, line, cause) => {
  expect(refusalOf(text)).toMatchObject({ line, reason: expect.stringContaining(cause) });
});

test("a name or a remark may be spelt like a refused section", () => {
  const model = readModel(
    "OBJNAME\n PWLNAM\nROWS\n N PWLNAM\n L SCENARIOS\nCOLUMNS\nPWLCON SCENARIOS 2\n" +
      "RHS\nSCENARIOS 4\nENDATA\nScenarios are kept elsewhere.",
  );
  expect(rowsOf(model)).toEqual(["-Infinity <= 2 PWLCON <= 4"]);
});

test("LAZYCONS may have a laziness level", () => {
  const model = readModel(file().replace(" L r", "LAZYCONS 2\n L r"));
  expect(rowsOf(model)).toEqual(["-Infinity <= 1 x <= 0"]);
});
