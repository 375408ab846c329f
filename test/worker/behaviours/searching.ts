import { ModelError, solve } from "@pivotwise/core";
import { results$, solve$ } from "@pivotwise/reactive";
import { assert } from "chai";
import { firstValueFrom, lastValueFrom, NEVER, Subject, tap } from "rxjs";
import { lazyTour } from "../../bench/families/lazy-tour";
import { capped, integerPacking, rejection, sleep, untimed, type Behaviours } from "./support";

const { model: tour, lazyConstraints } = lazyTour(1, 20);
const never = () => new Promise<never>(() => undefined);

export const searching: Behaviours = {
  async "lazy constraints run on the calling thread, and may answer later"(rig) {
    const solver = rig.solver();
    const expected = solve(tour, { lazyConstraints });
    assert.isAbove(expected.objective, solve(tour).objective);
    const later = async (candidate) => (await sleep(1), lazyConstraints(candidate));
    for (const ask of [lazyConstraints, later])
      assert.deepEqual(
        untimed(await solver.solve(tour, { lazyConstraints: ask })),
        untimed(expected),
      );
  },

  async "whatever lazy constraints do, the job settles and frees its worker"(rig) {
    const solver = rig.solver();
    const controller = new AbortController();
    const fault = new Error("mine");
    const endings = [
      [{ lazyConstraints: () => Promise.reject(fault) }, (error) => error === fault],
      [{ lazyConstraints: () => assert.fail("thrown") }, (error) => error.message === "thrown"],
      [
        { lazyConstraints: () => [{ terms: { nowhere: 1 }, max: 1 }] },
        (error) => error instanceof ModelError,
      ],
      [
        { lazyConstraints: never, lazyTimeoutMs: 30 },
        (error) => /lazyTimeoutMs/.test(error.message),
      ],
      [
        { lazyConstraints: () => (controller.abort(fault), never()), signal: controller.signal },
        (error) => error === fault,
      ],
    ];
    for (const [options, isExpected] of endings) {
      assert.isTrue(isExpected(await rejection(solver.solve(tour, options))));
      assert.equal((await solver.solve(capped(1))).objective, 1);
    }
    const late = await solver.solve(tour, {
      lazyConstraints: never,
      timeLimitMs: 300,
      lazyTimeoutMs: Infinity,
    });
    assert.deepEqual([late.status, late.reason, late.x], ["stopped", "timeLimit", undefined]);
  },

  async "a stop signal gives the best so far, also to a job that has not begun"(rig) {
    const solver = rig.solver();
    const controller = new AbortController();
    const stopSignal = controller.signal;
    const onEvent = ({ type }) => type === "incumbent" && controller.abort();
    const [running, queued] = await Promise.all([
      solver.solve(integerPacking(200), { stopSignal, onEvent }),
      solver.solve(integerPacking(200), { stopSignal }),
    ]);
    assert.deepEqual(
      [running.reason, running.x.length, queued.reason],
      ["interrupted", 400, "interrupted"],
    );
  },

  async "stopOn ends a stream with its result, even a paused one"(rig) {
    const solver = rig.solver();
    const stopOn = new Subject();
    const stream = solve$(integerPacking(200), { solver, stopOn });
    const { result } = await lastValueFrom(
      stream.pipe(tap(({ type }) => type === "incumbent" && stopOn.next(0))),
    );
    assert.deepEqual([result.reason, result.x.length], ["interrupted", 400]);
    const paused = lastValueFrom(solve$(integerPacking(200), { solver, stopOn, control: NEVER }));
    const edited = firstValueFrom(results$(integerPacking(200), NEVER, { solver, stopOn }));
    await sleep(50);
    stopOn.next(0);
    assert.deepEqual(
      [(await paused).result.reason, (await edited).reason],
      ["interrupted", "interrupted"],
    );
  },

  async "a session's stopped search goes on, and the next starts from its solution"(rig) {
    const solver = rig.solver();
    const model = integerPacking(16);
    const whole = solve(model);
    const session = solver.createSession(model);
    let result;
    let nodes = 0;
    do {
      result = await session.solve({ nodeLimit: Math.ceil(whole.nodes / 3) });
      nodes += result.nodes;
    } while (result.status === "stopped");
    assert.deepEqual([result.objective, nodes], [whole.objective, whole.nodes]);
    session.addConstraint({ terms: [[0, 1]], max: 1000 });
    assert.closeTo((await session.solve({ nodeLimit: 0 })).objective, whole.objective, 1e-9);
  },

  async "finds the next best solutions, and warns of a bad start"(rig) {
    const solver = rig.solver();
    const problem = { ...capped(2), variables: { x: { integer: true } } };
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const { solutions } = await solver.findSolutions(problem, {
      count: 2,
      initial: { x: 3 },
      onWarning,
    });
    assert.deepEqual(
      solutions.map(({ objective }) => objective),
      [2, 1],
    );
    assert.match(warnings.join("|"), /^[^|]*infeasible[^|]*"cap"[^|]*$/);
  },
};
