import fc from "fast-check";
import { steps, toModel } from "pivotwise";
import { expect, test } from "vitest";
import { findEntering, findLeast } from "./ratio-test";
import { explainPivot, isClearingOut, objectToRow } from "./reasons";
import { replay } from "./replay";

const whole = fc.integer({ min: -4, max: 6 });
const terms = fc.record({ x: whole, y: whole, z: whole });
const constraint = fc
  .tuple(terms, fc.constantFrom("min", "max", "max", "equal"), fc.nat(9))
  .map(([terms, side, limit]) => ({ terms, [side]: limit }));
const problems = fc.record({
  objective: terms,
  constraints: fc.record({ a: constraint, b: constraint, c: constraint }),
});

function* pivotsOf(problem, options) {
  let before;
  for (const { snapshot } of steps(problem, { ...options, snapshots: true })) {
    if (snapshot?.pivot) yield { before, after: snapshot };
    before = snapshot ?? before;
  }
}

test.each(["tableau", "revised"])("the stated reasons are those of the %s method", (method) => {
  let count = 0;
  const check = (problem, pivotRule) => {
    for (const { before, after } of pivotsOf(problem, { method, pivotRule })) {
      if (isClearingOut(before)) continue;
      const entering = findEntering(before, after);
      const { position } = after.pivot;
      expect(findLeast(before, entering)[0]).toBe(position);
      expect(objectToRow(before, entering, position)).toBeUndefined();
      expect(explainPivot(before, entering, position, pivotRule)).not.toMatch(/trust|∞/);
      count++;
    }
  };
  const rules = fc.constantFrom("bland", "dantzig", "steepestEdge");
  fc.assert(fc.property(problems, rules, check), { seed: 1, numRuns: 300 });
  expect(count).toBeGreaterThan(300);
});

test("the picks that a rule made replay its pivots, one a turn", () => {
  const check = (problem) => {
    const options = { method: "tableau", snapshots: true };
    const pivots = [...pivotsOf(problem, { ...options, pivotRule: "dantzig" })];
    const picked = pivots.filter(({ before }) => !isClearingOut(before));
    picked.forEach(({ before, after }, turn) => {
      const picks = picked.slice(0, turn).map((each) => each.after.pivot.column);
      const { events, candidates } = replay(toModel(problem), options, picks);
      expect(events.findLast((event) => event.snapshot).snapshot.basis).toEqual(before.basis);
      expect(candidates.map(({ column }) => column)).toContain(after.pivot.column);
    });
  };
  fc.assert(fc.property(problems, check), { seed: 1, numRuns: 200 });
});
