import { describe, expect, test } from "vitest";
import { solveExact } from "../api/exact";
import {
  createSession,
  findConflict,
  findLoosening,
  ModelError,
  OptionError,
  ParseError,
  readModel,
  solve,
  solveInOrder,
  steps,
  toModel,
} from "../api/index";

function warningsOf(use) {
  const messages = [];
  use({ onWarning: ({ message }) => messages.push(message) });
  return messages;
}

const inProblem = (problem) => warningsOf((options) => toModel(problem, options));

/** `name` is used twice, and `once` once. */
const withNames = (name, once) => ({
  objective: { [name]: 1 },
  constraints: { row: { terms: { [name]: 1, [once]: 1 }, max: 1 } },
});

describe("a name that is used once", () => {
  test.each([
    ["chairs", "chiars"],
    ["chairs", "chair"],
    ["chairs", "chairz"],
    ["chairs", "Chairs"],
    ["oil", "oli"],
    ["make_tables", "make tables"],
    ["ship_york_3", "shpi_york_3"],
    ["buyWheat", "buyWeat"],
    ["größe", "grüße"],
  ])("beside %s is flagged: %s", (name, once) => {
    expect(inProblem(withNames(name, once))).toEqual([
      `Variable "${once}" is used only once. Did you mean "${name}"?`,
    ]);
  });

  test.each([
    ["x", "y"],
    ["stock1", "stock2"],
    ["x_1_12", "x_11_2"],
    ["slackA", "slackB"],
    ["STOCKA", "STOCKB"],
    ["ship_a_b", "ship_a_c"],
    ["sold_jun", "sold_jul"],
    ["increase", "decrease"],
  ])("beside %s is not: %s", (name, once) => {
    expect(inProblem(withNames(name, once))).toEqual([]);
  });

  test("gets one warning where the other is used once too", () => {
    const constraints = { wood: { terms: { tabels: 1 }, max: 4 } };
    expect(inProblem({ objective: { tables: 1 }, constraints })).toEqual([
      expect.stringMatching(/"tabels".*"tables"/),
    ]);
  });

  test("is reported five times at most", () => {
    const terms = (stem) =>
      Object.fromEntries(Array.from({ length: 9 }, (_, key) => [`${stem}${key}`, 1]));
    const constraints = { row: { terms: { ...terms("ship"), ...terms("shpi") }, max: 1 } };
    const messages = inProblem({ objective: terms("ship"), constraints });
    expect([messages.length, messages[4]]).toEqual([5, expect.stringMatching(/not reported\.$/)]);
  });
});

test("a variable that only `variables` mentions is flagged, as is a bound that is undefined", () => {
  expect(
    inProblem({
      objective: { chairs: 1 },
      tieBreakers: [{ spare: 1 }],
      constraints: { wood: { terms: { chairs: 1 }, min: 0, max: undefined } },
      variables: { chars: { max: 3 }, chairs: { min: undefined, integer: undefined }, spare: {} },
    }),
  ).toEqual([
    'Variable "chars" is in neither the objective nor any constraint. Did you mean "chairs"?',
    'The max of constraint "wood" is undefined, which counts as leaving it out.',
    'The min of variable "chairs" is undefined, which counts as leaving it out.',
  ]);
});

describe.each(
  Object.entries({
    toModel,
    solve,
    steps,
    solveExact,
    createSession,
    findConflict,
    findLoosening,
    solveInOrder: (problem, options) => solveInOrder(problem, [{ terms: {} }], options),
  }),
)("%s", (_, use) => {
  const problem = withNames("chairs", "chiars");

  test("warns once, and throws when strict", () => {
    expect(warningsOf((options) => use(problem, options))).toHaveLength(1);
    expect(() => use(problem, { strict: true })).toThrow(ModelError);
    expect(() => use(withNames("chairs", "tables"), { strict: true })).not.toThrow();
  });

  test.each([{ strict: "yes" }, { onWarning: true }, { strcit: true }])("refuses %j", (options) => {
    expect(() => use(problem, options)).toThrow(OptionError);
  });
});

test("toModel can still be mapped over problems", () => {
  expect([{}, {}].map(toModel)).toHaveLength(2);
});

test.each([
  ["LP", "Maximize\n chairs\nSubject To\n a: chairs <= 9\n b: chiars <= 4\nEnd"],
  ["MPS", "ROWS\n N cost\n L a\nCOLUMNS\n chiars a 1\n chairs cost 1 a 1\nENDATA"],
  [
    "JSON",
    '{\n"objective": { "chairs": 1 },\n"constraints": {\n"a": { "terms": { "chairs": 1,\n"chiars": 1 }, "max": 1 } } }',
  ],
])("an %s file gets the warning with its line", (_, text) => {
  const reason = 'Variable "chiars" is used only once. Did you mean "chairs"?';
  expect(warningsOf((options) => readModel(text, options))).toEqual([`Line 5: ${reason}`]);
  expect(() => readModel(text, { strict: true })).toThrow(new ParseError(reason, 5));
});
