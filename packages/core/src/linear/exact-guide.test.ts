import { expect, test } from "vitest";
import { solveExact, startSolveExact } from "../api/exact";

const COUNT = 80;
const range = [...Array(COUNT).keys()];

/** Each pair of columns shares a row, and their costs differ by too little for floating point to care. */
const nearTies = {
  objective: Object.fromEntries(
    range.flatMap((each) => [
      [`a${each}`, 1.00000000000001],
      [`b${each}`, 1],
    ]),
  ),
  constraints: Object.fromEntries(
    range.map((each) => [`r${each}`, { terms: { [`a${each}`]: 1, [`b${each}`]: 1 }, min: 1 }]),
  ),
};

/** Each row is out of reach of its first column by as little. */
const nearMisses = {
  objective: Object.fromEntries(range.map((each) => [`b${each}`, 1])),
  constraints: nearTies.constraints,
  variables: Object.fromEntries(range.map((each) => [`a${each}`, { max: 0.99999999999999 }])),
};

test.each([
  ["costs", nearTies, "80"],
  ["values", nearMisses, "1/1250000000000"],
])(
  "a basis with many tiny faults in its %s is mended by refinement, with no exact pivot",
  (_, problem, objective) => {
    const isA = Object.keys({ ...problem.objective, ...problem.variables }).map(
      (name) => +name.startsWith("a"),
    );
    const basis = { columns: Uint8Array.from(isA), rows: new Uint8Array(COUNT) };
    const pivots = [];
    const result = startSolveExact(
      problem,
      { basis },
      (event) => event.type === "pivot" && pivots.push(event),
    ).advance();
    expect([String(result.objective), result.exactIterations, pivots.length]).toEqual([
      objective,
      0,
      COUNT,
    ]);
    expect(pivots.at(-1).objective / Number(result.objective)).toBeCloseTo(1, 9);
    expect(solveExact(problem, { basis, start: "cold" }).exactIterations).toBe(COUNT);
  },
);
