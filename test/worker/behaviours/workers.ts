import { OptionError } from "@pivotwise/core";
import { solve, WorkerError } from "@pivotwise/worker";
import { assert } from "chai";
import { version } from "../../../packages/worker/package.json";
import { workerText } from "../../../packages/worker/src/worker-text";
import {
  capped,
  directly,
  endless,
  packing,
  PORT,
  rejection,
  seeded,
  sleep,
  trapped,
  TRIGGER,
  untimed,
  whenRunning,
  workshop,
  type Behaviours,
} from "./support";

function checkWorkerError(error, reason, message = /./) {
  assert.instanceOf(error, WorkerError);
  assert.equal(error.reason, reason);
  assert.match(error.message, message);
}

export const workers: Behaviours = {
  async "the shared pool needs no set-up"() {
    assert.equal((await solve(capped(7))).objective, 7);
  },

  async "starts workers only as jobs need them, and reuses them"(rig) {
    const solver = rig.watchedSolver({ workers: 3 });
    await sleep(5);
    assert.lengthOf(rig.workers, 0);
    for (const limit of [1, 2, 3]) await solver.solve(capped(limit));
    assert.lengthOf(rig.workers, 1);
    await Promise.all([1, 2, 3, 4, 5, 6].map((limit) => solver.solve(capped(limit))));
    assert.lengthOf(rig.workers, 3);
  },

  async "runs a job beside a long one"(rig) {
    const solver = rig.solver({ workers: 2 });
    await whenRunning(solver);
    assert.equal((await solver.solve(capped(2))).objective, 2);
  },

  async "refuses an option that cannot cross, which workers: 0 takes"(rig) {
    const options = { method: "tableau" as const, pivotRule: () => assert.fail("my rule") };
    const error = await rejection(rig.solver().solve(workshop, options));
    assert.instanceOf(error, OptionError);
    assert.match(error.message, /"pivotRule" cannot be sent to a worker.*workers: 0/);
    const own = await rejection(rig.solver({ workers: 0 }).solve(workshop, options));
    assert.equal(own.message, "my rule");
  },

  async "a waiting listener holds the worker back"(rig) {
    const solver = rig.watchedSolver();
    await solver.solve(capped(1));
    let batches = 0;
    const [worker] = rig.workers;
    (worker.on ?? worker.addEventListener).call(worker, "message", () => batches++);
    await new Promise((resolve) => {
      rejection(solver.solve(endless(), { onEvent: () => new Promise(() => resolve(undefined)) }));
    });
    await sleep(300);
    assert.isAtMost(batches, 4);
  },

  async "loses no call to a worker that is slow to expose itself"(rig) {
    const late = `${PORT}.onmessage = () => {}; setTimeout(() => { ${workerText} }, 100);`;
    assert.equal((await rig.watchedSolver({}, late).solve(capped(1))).objective, 1);
  },

  async "takes a worker that was started earlier"(rig) {
    const worker = rig.spawn();
    const solver = rig.solver({ createWorker: () => sleep(200).then(() => worker) });
    assert.equal((await solver.solve(capped(1))).objective, 1);
  },

  async "replaces a worker that does not answer an abort"(rig) {
    const solver = rig.watchedSolver({}, trapped("for (;;);"));
    await solver.solve(capped(1));
    const signal = AbortSignal.timeout(20);
    const error = await rejection(solver.solve(capped(1), { ...TRIGGER, signal }));
    assert.strictEqual(error, signal.reason);
    assert.equal((await solver.solve(capped(2))).objective, 2);
    assert.lengthOf(rig.workers, 2);
  },

  async "a worker that throws or exits rejects only its own job"(rig) {
    const exit = "globalThis.process ? process.exit(3) : close();";
    for (const [statement, message] of [
      ['throw new Error("boom");', /boom/],
      [exit, /exited with code 3|terminated/],
    ]) {
      const solver = rig.watchedSolver({}, trapped(statement));
      const failure = rejection(solver.solve(capped(1), TRIGGER));
      const next = solver.solve(capped(2));
      checkWorkerError(await failure, "crash", message);
      assert.equal((await next).objective, 2);
    }
  },

  async "notices a worker that is terminated from outside"(rig) {
    const solver = rig.watchedSolver();
    const { failure } = await whenRunning(solver);
    rig.workers[0].terminate();
    checkWorkerError(await failure, "crash");
    assert.equal((await solver.solve(capped(2))).objective, 2);
  },

  async "a worker that fails to load rejects one job, and says why"(rig) {
    const cases = [
      [() => rig.spawn("not JavaScript"), /could not start: .*Unexpected/],
      [() => rig.spawn(workerText.replace(`"${version}"`, '"0.0.0"')), /of version 0\.0\.0/],
      [() => assert.fail("no threads"), /no threads/],
      [() => ({}), /"createWorker" must be a function that returns a Worker/],
    ];
    for (const [broken, message] of cases) {
      const makers = [broken, () => rig.spawn()];
      const solver = rig.solver({ createWorker: () => makers.shift()() });
      const failure = rejection(solver.solve(capped(1)));
      const next = solver.solve(capped(2));
      checkWorkerError(await failure, "load", message);
      assert.equal((await next).objective, 2);
    }
  },

  async "makes do with one worker where no more can be made"(rig) {
    const createWorker = () => {
      if (rig.workers.length > 0) throw new Error("too many");
      return rig.spawn();
    };
    const solver = rig.solver({ workers: 4, createWorker });
    const limits = [...Array(20).keys()];
    const results = await Promise.all(limits.map((limit) => solver.solve(capped(limit))));
    assert.deepEqual(
      results.map(({ objective }) => objective),
      limits,
    );
  },

  async "replaces a worker that was terminated while idle"(rig) {
    const solver = rig.watchedSolver();
    await solver.solve(capped(1));
    await new Promise((resolve) => setTimeout(resolve, 50));
    await rig.workers[0].terminate();
    assert.equal((await solver.solve(capped(2))).objective, 2);
  },

  async "blames no security policy for a fault of createWorker"(rig) {
    const createWorker = () => Promise.reject(new Error("no such file"));
    const { message } = await rejection(rig.solver({ createWorker }).solve(capped(1)));
    assert.equal(message, "The worker could not start: no such file.");
  },

  async "gives up on a worker that never answers"(rig) {
    const solver = rig.watchedSolver({ startTimeoutMs: 100 }, `${PORT}.onmessage = () => {};`);
    checkWorkerError(await rejection(solver.solve(capped(1))), "load", /within 100 ms/);
  },

  async "1,000 jobs with random aborts and killed workers all settle"(rig) {
    const random = seeded(4);
    const solver = rig.watchedSolver({ workers: 3 });
    const problems = [capped(1), capped(-1), workshop, packing(8), packing(32)];
    const answers = problems.map((problem) => JSON.stringify(directly(problem)));
    const counts = { finished: 0, aborted: 0, killed: 0 };
    const job = async () => {
      const pick = Math.floor(random() * problems.length);
      const [fate, delay] = [random(), 10 * random()];
      const controller = new AbortController();
      const events = [];
      const onEvent = (event) => {
        events.push(event);
        if (fate < 0.1) controller.abort("aborted");
      };
      if (fate > 0.8) setTimeout(() => controller.abort("aborted"), delay);
      if (fate > 0.5 && fate < 0.51) for (const worker of rig.workers) worker.terminate();
      const options = { signal: controller.signal, onEvent };
      const result = await solver.solve(problems[pick], options).catch((error) => {
        if (error !== "aborted") assert.instanceOf(error, WorkerError);
        counts[error === "aborted" ? "aborted" : "killed"]++;
      });
      if (!result) return;
      assert.equal(JSON.stringify({ events, result: untimed(result) }), answers[pick]);
      counts.finished++;
    };
    const client = async () => {
      for (let count = 0; count < 100; count++) await job();
    };
    await Promise.all(Array.from({ length: 10 }, client));
    assert.equal(counts.finished + counts.aborted + counts.killed, 1000);
    assert.isAbove(counts.finished, 400);
    assert.isAbove(counts.aborted, 50);
    assert.isAbove(counts.killed, 0);
  },
};
