/** Programs that use an installed Pivotwise. Each imports it by the root package's names. */

const PROBLEM = `{
  sense: "maximize",
  objective: { chairs: 30, tables: 50 },
  constraints: {
    carpentry: { terms: { chairs: 1, tables: 2 }, max: 40 },
    finishing: { terms: { chairs: 2, tables: 1 }, max: 50 },
  },
}`;

const ENTRIES = ["linear", "textbook", "exact", "worker", "reactive"];
const MODULES = [
  ["core", "pivotwise"],
  ...ENTRIES.map((entry) => [entry, `pivotwise/${entry}`]),
  ["rxjs", "rxjs"],
];
const IMPORTS = MODULES.map(([name, path]) => `import * as ${name} from "${path}";`).join("\n");
const REQUIRES = MODULES.map(([name, path]) => `const ${name} = require("${path}");`).join("\n");

/** The same program, for the three packages. */
export function toScoped(program: string): string {
  return program
    .replace(/"pivotwise\/(worker|reactive)/g, '"@pivotwise/$1')
    .replace(/"pivotwise(["/])/g, '"@pivotwise/core$1');
}

const USE = `(async () => {
  const problem = ${PROBLEM};
  const thrown = (act) => (async () => act())().catch((error) => error);
  const refusals = await Promise.all([
    thrown(() => core.solve(problem, { bad: 1 })),
    thrown(() => linear.solve(problem, { method: "revised" })),
    thrown(() => textbook.simplex([[1]], [1], [1], [0], { bad: 1 })),
    thrown(() => exact.solveExact(problem, { bad: 1 })),
    thrown(() => worker.solve(problem, { timeLimitMs: -1 })),
    thrown(() => rxjs.lastValueFrom(reactive.solve$(problem, { bad: 1 }))),
  ]);
  const results = [
    core.solve(problem),
    core.solve(problem, { method: "revised" }),
    linear.solve(problem),
    await worker.solve(problem),
    await worker.createSolver({ workers: 0 }).solve(problem),
    (await rxjs.lastValueFrom(reactive.solve$(problem))).result,
  ];
  const { objective } = await worker.solveExact(problem);
  console.log(JSON.stringify({
    objectives: results.map((result) => Math.round(result.objective)),
    exact: objective instanceof exact.Fraction && String(objective),
    sharedErrors: refusals.map((error) => error instanceof core.OptionError),
  }));
})();`;

export const EXPECTED_USE = {
  objectives: Array(6).fill(1100),
  exact: "1100",
  sharedErrors: Array(6).fill(true),
};

const TYPED = `${IMPORTS}
export async function use(): Promise<unknown[]> {
  const problem = ${PROBLEM} as const;
  const result = await worker.solve(problem, { signal: new AbortController().signal });
  if (result.status !== "optimal") return [];
  // @ts-expect-error A misspelt name.
  result.variables.chair;
  const same: core.Result<typeof problem> = result;
  const states: rxjs.Observable<reactive.Progress<typeof problem>> = reactive
    .solve$(problem)
    .pipe(reactive.progress());
  worker.createSolver({ createWorker: () => new Worker("worker-script.js") });
  const small: linear.LinearResult<typeof problem> = linear.solve(problem, { method: "dual" });
  // @ts-expect-error Not a matrix.
  textbook.simplex(1, [1], [1], [0]);
  const pivotStates = reactive.pivots$("text").pipe(reactive.progress(10));
  return [same, small, states, pivotStates, exact.solveExact(problem).status];
}`;

export const PROGRAMS = {
  "use.mjs": `${IMPORTS}\n${USE}`,
  "use.cjs": `${REQUIRES}\n${USE}`,
  "typed.mts": TYPED,
  "typed.cts": TYPED,

  "own-worker.mjs": `import { Worker } from "node:worker_threads";
    import { createSolver } from "pivotwise/worker";
    const createWorker = () => new Worker(new URL(import.meta.resolve("pivotwise/worker/script")));
    console.log(Math.round((await createSolver({ createWorker }).solve(${PROBLEM})).objective));`,

  "render.mjs": `import { createHook } from "node:async_hooks";
    const started = [];
    const init = (_, type) => /WORKER|MESSAGEPORT|Timeout|Immediate/.test(type) && started.push(type);
    createHook({ init }).enable();
    const { createSolver } = await import("pivotwise/worker");
    const { solve$ } = await import("pivotwise/reactive");
    solve$(${PROBLEM}, { solver: createSolver() });
    process.on("exit", () => console.log(JSON.stringify(started)));`,

  "paused.mjs": `import { pivots$ } from "pivotwise/reactive";
    import { BehaviorSubject } from "rxjs";
    const control = new BehaviorSubject("step");
    pivots$(${PROBLEM}, { control, method: "tableau" }).subscribe(({ iteration }) => console.log(iteration));`,
};
