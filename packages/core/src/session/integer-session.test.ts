import { expect, test } from "vitest";
import { createSession, solve } from "../api/index";

/** Three equations in 16 binaries, whose search takes hundreds of nodes. */
function marketSplit() {
  const names = Array.from({ length: 16 }, (_, item) => `x${item}`);
  const rows = [1, 2, 3].map((row) => {
    const terms = Object.fromEntries(
      names.map((name, item) => [name, ((item + 3) * (item + row) * (7 * row + 4)) % 97]),
    );
    return [`row${row}`, { terms: { ...terms, [`short${row}`]: 1 }, equal: 333 + row }];
  });
  return {
    objective: { short1: 1, short2: 1, short3: 1 },
    constraints: Object.fromEntries(rows),
    variables: Object.fromEntries(names.map((name) => [name, { binary: true }])),
  };
}

test.each([{ nodeLimit: 20 }, { iterationLimit: 50 }])(
  "a search that %j stops goes on as if it had not",
  (limit) => {
    const whole = solve(marketSplit());
    const session = createSession(marketSplit(), limit);
    const parts = [];
    do {
      const events = [];
      const part = session.startSolve({}, (event) => events.push(event)).advance();
      const pivots = events
        .filter(({ type }) => type === "pivot")
        .map(({ iteration }) => iteration);
      expect(pivots).toEqual(Array.from({ length: part.iterations }, (_, pivot) => pivot + 1));
      expect(
        part.nodes <= (limit.nodeLimit ?? Infinity) &&
          part.iterations <= (limit.iterationLimit ?? Infinity),
      ).toBe(true);
      parts.push(part);
    } while (parts.at(-1).status === "stopped");
    const total = (field) => parts.reduce((sum, part) => sum + part[field], 0);
    expect(parts.length).toBeGreaterThan(3);
    expect([parts.at(-1).x, total("nodes"), total("iterations")]).toEqual([
      whole.x,
      whole.nodes,
      whole.iterations,
    ]);
  },
);

test("after an edit it starts from the last solution, and says nothing if that no longer fits", () => {
  const session = createSession(marketSplit(), { strict: true });
  const first = session.solve();
  session.addVariable({ name: "idle", cost: 1, integer: true });
  expect(session.solve({ nodeLimit: 0 })).toMatchObject({
    status: "stopped",
    objective: first.objective,
  });
  session.setConstraintBounds("row1", { equal: 100 });
  const last = session.solve();
  expect([last.objective, last.initial]).toEqual([solve(session.toModel()).objective, undefined]);
});
