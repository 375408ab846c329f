import { expect, test } from "vitest";
import { solve, toModel } from "../api/index";
import { readSolutionCsv, toSolutionCsv } from "./solution-csv";

const NAMES = [
  "plain",
  "=1+1",
  "+a",
  "-a",
  "@SUM(A1)",
  " \t=a",
  "a;=b",
  'say "hi",\n=x',
  "'=quoted",
  "x(1,-2)",
  "＝a",
];

test("no name can run as a formula, wherever a cell begins, and each reads back as it was", () => {
  const model = toModel({
    objective: Object.fromEntries(NAMES.map((name) => [name, -1])),
    variables: Object.fromEntries(NAMES.map((name) => [name, { max: 2 }])),
  });
  const text = toSolutionCsv(model, solve(model));
  expect(text.split("\n").slice(0, 3)).toEqual([
    "name,kind,value,dual",
    '"plain",variable,2,-1',
    `"'=1+1",variable,2,-1`,
  ]);
  expect(text.replaceAll(",variable,2,-1", "")).not.toMatch(/(?:^|[;,\t\n])[\s"]*[=+\-@＝]/);
  expect(readSolutionCsv(text)).toEqual(NAMES.map((name) => [name, 2]));
});

test("a line that is no record is an error", () => {
  expect(() => readSolutionCsv("name,kind,value\nx,variable,1\noops\n")).toThrow('found "oops');
});
