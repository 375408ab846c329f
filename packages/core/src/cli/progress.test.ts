import { expect, test } from "vitest";
import { startSolve } from "../api/solve";
import { workshop } from "../linear/models.test-support";
import { ProgressLine } from "./progress";

test("the line shows the iterations of the interior-point method", () => {
  const notes = [];
  const line = new ProgressLine({ progressWidth: 100, note: (text) => notes.push(text) });
  const run = startSolve(workshop, { method: "interior", presolve: false }, line.listener);
  while (!run.advance(0)) line.draw();
  expect(notes).toContainEqual(expect.stringMatching(/interior 2 {2}gap \S+ {2}objective \d/));
});
