import { expect, test } from "vitest";
import { toModel } from "../model/to-model";
import { toSettings } from "../run/check-options";
import { Monitor } from "../run/monitor";
import { Scoreboard } from "./scoreboard";

const modelWith = (objective) =>
  toModel({ objective, variables: { x: { integer: true, min: -100 } } });

function scoreboardOf(model, options = {}) {
  const settings = toSettings(options, model);
  return new Scoreboard(model, settings, new Monitor(settings));
}

test("a solution off the presolved model's lattice does not cut off the next point on it", () => {
  const scoreboard = scoreboardOf(modelWith({ x: 2, dominated: 1 }));
  scoreboard.learnLattice(modelWith({ x: 2 }));
  scoreboard.accept(Float64Array.of(1, 0.5));
  expect(scoreboard.canPrune(2)).toBe(false);
  expect(scoreboard.canPrune(2.1)).toBe(true);
});

test("what a wide gap gives up stays within it when the incumbent improves", () => {
  const scoreboard = scoreboardOf(modelWith({ x: 1 }), { gap: 2 });
  scoreboard.accept(Float64Array.of(10));
  expect(scoreboard.canPrune(0)).toBe(true);
  // An incumbent of 1 would leave this node a gap of 10.
  expect(scoreboard.canPrune(-9)).toBe(false);
});
