/** What each host must manage: a solve, a worker solve, a stream, and a stop by counted work. */
import { solve, verify } from "pivotwise";
import { solve$ } from "pivotwise/reactive";
import { createSolver } from "pivotwise/worker";
import { lastValueFrom, toArray } from "rxjs";

const problem = {
  sense: "maximize",
  objective: { chairs: 30, tables: 50 },
  constraints: {
    carpentry: { terms: { chairs: 1, tables: 2 }, max: 40 },
    finishing: { terms: { chairs: 2, tables: 1 }, max: 50 },
  },
};

/** Gives "ok", or says what went wrong. */
export async function probe(workers) {
  try {
    const options = { method: "dual", presolve: false };
    const solver = createSolver({ workers });
    const events = await lastValueFrom(solve$(problem, { ...options, solver }).pipe(toArray()));
    const results = [
      solve(problem, options),
      await solver.solve(problem, options),
      events.at(-1).result,
    ];
    const { reason } = await solver.solve(problem, { ...options, workLimit: 0 });
    await solver.dispose();
    const isRight = results.every(
      (result) => result.objective === 1100 && verify(problem, result).valid,
    );
    const isWatched = events.some(({ type }) => type === "pivot");
    return isRight && isWatched && reason === "timeLimit"
      ? "ok"
      : `wrong: ${JSON.stringify([results, reason])}`;
  } catch (error) {
    return `failed: ${error}`;
  }
}
