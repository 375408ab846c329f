import { map, of } from "rxjs";
import { TestScheduler } from "rxjs/testing";
import { expect, test, vi } from "vitest";
import { progress } from "./progress";

const pivot = (iteration) => ({ type: "pivot", iteration, phase: 2, objective: 10 * iteration });
const result = { status: "optimal", iterations: 6, method: "dual", objective: 61 };
const EVENTS = {
  ...Object.fromEntries([1, 2, 3, 4, 5].map((iteration) => [iteration, pivot(iteration)])),
  p: { type: "phase", phase: 1, method: "dual", iteration: 0 },
  r: { type: "result", result },
  i: { type: "incumbent", iteration: 1, objective: 8, bound: 10, gap: 0.25, nodes: 1, x: [] },
  b: { type: "bound", iteration: 2, bound: 9, gap: 0.125, nodes: 4 },
  n: {
    type: "interior",
    iteration: 0,
    interiorIteration: 3,
    objective: 7,
    infeasibility: 2,
    gap: 0.5,
  },
  u: { type: "novel" },
};

function check(input, output, states?, intervalMs = 5) {
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run((helpers) => {
    const shown = helpers.cold(input, EVENTS).pipe(progress(intervalMs));
    const observed = states ? shown : shown.pipe(map((state) => String(state.iteration)));
    helpers.expectObservable(observed).toBe(output, states);
  });
}

test.each([
  [
    "the first state at once, and the latest after each interval",
    "123---45------|",
    "1----3----5---|",
  ],
  ["at once again after a quiet interval", "1-------2|", "1-------2|"],
  ["the last state before completion, without delay", "123|", "1--(3|)"],
  ["the last state before an error", "123#", "1--(3#)"],
  ["a result at once", "12r-|", "1-6-|"],
  ["nothing for an unknown event", "u-1-----u|", "--1------|"],
  ["nothing for no events", "-|", "-|"],
])("shows %s", (_, input, output) => check(input, output));

test("a state sums up the events so far, and starts afresh with a new solve", () => {
  const states = {
    a: { iteration: 0, phase: 1, method: "dual" },
    b: { iteration: 1, phase: 2, method: "dual", objective: 10 },
    c: { iteration: 6, method: "dual", objective: 61, result },
  };
  check("p-1-r-p|", "a-b-c-a|", states, 1);
});

test("the incumbent and the bound stay through later events of the same solve", () => {
  const a = { iteration: 1, incumbent: 8, bound: 10, gap: 0.25, nodes: 1 };
  const b = { ...a, iteration: 2, phase: 2, objective: 20 };
  const c = { ...b, bound: 9, gap: 0.125, nodes: 4 };
  check("i-2-b-p|", "a-b-c-d|", { a, b, c, d: { iteration: 0, phase: 1, method: "dual" } }, 1);
});

test("an interior iteration shows until the next pivot", () => {
  const a = {
    iteration: 0,
    method: "interior",
    interiorIteration: 3,
    objective: 7,
    infeasibility: 2,
  };
  const b = { iteration: 1, method: "interior", phase: 2, objective: 10 };
  check("n-1|", "a-b|", { a, b }, 1);
});

test("an endless interval shows the first state and the last, and sets no timer", () => {
  const timers = vi.spyOn(globalThis, "setInterval");
  const states = [];
  of(EVENTS[1], EVENTS[2], EVENTS[3])
    .pipe(progress(Infinity))
    .subscribe(({ iteration }) => states.push(iteration));
  expect([states, timers.mock.calls]).toEqual([[1, 3], []]);
  timers.mockRestore();
});

test("a bad interval goes to the error channel", () => {
  const errors = [];
  progress(-1)(null).subscribe({ error: (error) => errors.push(error.message) });
  expect(errors).toEqual(['Option "intervalMs" must be a number, 0 or more, but is -1.']);
});
