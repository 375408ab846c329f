/** Run by Jest, from jest.test.ts. */
/* global test, expect, jest */
/* eslint-disable @typescript-eslint/no-require-imports */
const { gzipSync } = require("node:zlib");
const {
  createSession,
  findLoosening,
  fixIntegers,
  loadModel,
  readModel,
  solve,
  verify,
} = require("../../dist/index.cjs");
const { createSolver } = require("../../dist/worker.cjs");

const TEXT = "Maximize\n 3 größe + 2 y\nSubject To\n cap: größe + y <= 4\nBounds\n größe <= 3\nEnd";
const bytes = () => Uint8Array.from(Buffer.from(TEXT));

test("this window lacks what it is known to lack", () => {
  expect([typeof TextDecoder, typeof structuredClone]).toEqual(["undefined", "undefined"]);
});

test("a model is read from text, bytes, a Blob, a File and gzip", async () => {
  const files = [TEXT, bytes(), new Blob([TEXT]), new File([TEXT], "model.lp"), gzipSync(TEXT)];
  for (const file of files) expect(solve(await loadModel(file)).variables["größe"].value).toBe(3);
});

test("sessions and analyses work", () => {
  const session = createSession(readModel(TEXT));
  session.setConstraintBounds("cap", { max: 5 });
  const result = session.solve();
  expect([result.objective, verify(session.toModel(), result).valid]).toEqual([13, true]);
  expect(solve(fixIntegers(session.toModel(), result)).objective).toBe(13);
  session.setConstraintBounds("cap", { max: -1 });
  expect(findLoosening(session.toModel()).total).toBe(1);
});

test.each([0, 1])("%i workers solve a Blob, and go on from its basis", async (workers) => {
  const solver = createSolver({ workers });
  const { basis } = await solver.solve(new Blob([TEXT]));
  expect(await solver.solve(TEXT, { basis })).toMatchObject({ objective: 11, iterations: 0 });
  await solver.dispose();
});

test("under fake timers a solve on this thread ends, and counted work limits it", async () => {
  jest.useFakeTimers();
  const solver = createSolver({ workers: 0 });
  const types = [];
  expect((await solver.solve(TEXT, { onEvent: ({ type }) => types.push(type) })).objective).toBe(
    11,
  );
  expect(types).toContain("pivot");
  expect((await solver.solve(TEXT, { workLimit: 0 })).reason).toBe("timeLimit");
  jest.useRealTimers();
});
