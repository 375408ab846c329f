import { expect, test, vi } from "vitest";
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

test("where standard error is no terminal, a long solve gets a line now and then", () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const notes = [];
  const line = new ProgressLine({ note: (text) => notes.push(text) });
  line.listener({ type: "pivot", iteration: 7, phase: 2, objective: 5, infeasibility: 0 });
  for (let seconds = 0; seconds < 10; seconds++) {
    clock.mockReturnValue(1000 * seconds);
    line.draw();
  }
  line.erase();
  clock.mockRestore();
  expect(notes).toEqual(
    ["3.0 s", "8.0 s"].map((time) => `${time}  pivot 7  phase 2  objective 5  infeasibility 0\n`),
  );
});
