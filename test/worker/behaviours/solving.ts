import {
  createProblem,
  ModelError,
  OptionError,
  ParseError,
  solve,
  toModel,
  verify,
} from "@pivotwise/core";
import { Fraction, verifyExact } from "@pivotwise/core/exact";
import { assert } from "chai";
import { capped, packing, rejection, untimed, workshop, type Behaviours } from "./support";

const MPS = `NAME T
ROWS
 N cost
 G need
COLUMNS
 x cost 2 need 1
RHS
 rhs need 3
ENDATA
`;

export const solving: Behaviours = {
  async "gives the result of core's solve, for each status"(rig) {
    const solver = rig.solver();
    const unbounded = { sense: "maximize" as const, objective: { x: 1 } };
    const cases = [[workshop], [capped(-1)], [unbounded], [packing(40), { iterationLimit: 3 }]];
    const statuses = [];
    for (const [problem, options] of cases) {
      const result = await solver.solve(problem, options);
      assert.deepEqual(untimed(result), untimed(solve(problem, options)));
      statuses.push(result.status);
    }
    assert.deepEqual(statuses, ["optimal", "infeasible", "unbounded", "stopped"]);
  },

  async "solves exactly, in fractions that keep their class"(rig) {
    const result = await rig.solver().solveExact(workshop);
    assert.instanceOf(result.constraints.carpentry.dual, Fraction);
    assert.equal(String(result.constraints.carpentry.dual), "70/3");
    assert.isTrue(verifyExact(workshop, result).valid);
  },

  async "proves an integer optimum"(rig) {
    const problem = {
      ...workshop,
      offset: 0.5,
      variables: { tables: { integer: true, max: 9.5 } },
    };
    const result = await rig.solver().solveExact(problem);
    assert.deepEqual([String(result.objective), String(result.bound)], ["2131/2", "2131/2"]);
    assert.isTrue(verifyExact(problem, result).valid);
  },

  async "shows the iterations of the interior-point method"(rig) {
    const types = new Set();
    const result = await rig
      .solver()
      .solve(packing(80), { method: "interior", onEvent: ({ type }) => types.add(type) });
    assert.deepEqual([result.method, types.has("interior")], ["interior", true]);
  },

  async "reads gzip of several members, and refuses one that is damaged"(rig) {
    const zip = (text) =>
      new Response(
        new Blob([text]).stream().pipeThrough(new CompressionStream("gzip")),
      ).arrayBuffer();
    const members = await Promise.all([MPS.slice(0, 20), "", MPS.slice(20)].map(zip));
    const bytes = new Uint8Array(await new Blob(members).arrayBuffer());
    assert.equal((await rig.solver().solve(bytes)).objective, 6);
    bytes[members[0].byteLength - 6] ^= 1;
    assert.match((await rejection(rig.solver().solve(bytes))).message, /damaged/);
  },

  async "a listener can await a solve on the same pool, at once or later"(rig) {
    const solver = rig.solver();
    const inner = [];
    const onEvent = async ({ type, iteration }) => {
      if (type !== "pivot") return;
      if (iteration > 1) await Promise.resolve();
      inner.push((await solver.solve(capped(iteration))).objective);
    };
    const [outer, queued] = await Promise.all([
      solver.solve(workshop, { onEvent }),
      solver.solve(capped(9)),
    ]);
    assert.deepEqual([inner, outer.objective, queued.objective], [[1, 2], 1100, 9]);
  },

  async "reads a file's text, bytes, buffer, Blob or gzip"(rig) {
    const solver = rig.solver();
    const bytes = new TextEncoder().encode(MPS);
    const zipped = new Blob([MPS]).stream().pipeThrough(new CompressionStream("gzip"));
    const files = [MPS, bytes, bytes.buffer, new Blob([MPS]), await new Response(zipped).blob()];
    for (const file of files) {
      const result = await solver.solve(file, { format: "mps" });
      assert.equal(result.objective, 6);
      assert.equal(result.variables.x.value, 3);
    }
    assert.equal(bytes.length, MPS.length);
  },

  async "passes on the reader's warnings and options"(rig) {
    const solver = rig.solver();
    const seen = [];
    await solver.solve(MPS.replace("ENDATA", "BOUNDS\n UP b x -1\nENDATA"), {
      onWarning: (warning) => seen.push(warning.line),
      onEvent: (event) => assert.notEqual(event.type, "warning"),
    });
    assert.deepEqual(seen, [10]);
    const error = await rejection(solver.solve(MPS, { limits: { bytes: 5 } }));
    assert.match(error.message, /limit of 5 bytes/);
  },

  async "takes a builder as it stands at the call, and keeps its helpers out of sight"(rig) {
    const solver = rig.solver();
    const plan = createProblem();
    const x = plan.variable("x");
    plan.constraint("near", plan.abs(x.minus(5)).atMost(2));
    plan.minimize(x);
    const solving = [solver.solve(plan), solver.createSession(plan).solve()];
    plan.constraint("far", x.atLeast(9));
    for (const result of await Promise.all(solving)) {
      assert.equal(plan.read(result).value(x), 3);
      assert.hasAllKeys(result.variables, ["x"]);
      assert.hasAllKeys(result.constraints, ["near"]);
    }
    assert.deepEqual((await solver.findConflict(plan)).names.rows, ["near", "far"]);
  },

  async "warns of a named problem's slips, and when strict refuses it or a file"(rig) {
    const solver = rig.solver();
    const problem = { ...workshop, variables: { tabels: { max: 1 } } };
    const seen = [];
    await solver.solve(problem, { onWarning: ({ message }) => seen.push(message) });
    assert.match(seen.join("|"), /^[^|]*"tabels"[^|]*"tables"\?$/);
    assert.instanceOf(await rejection(solver.solve(problem, { strict: true })), ModelError);
    assert.instanceOf(await rejection(solver.findConflict("min x", { strict: true })), ParseError);
  },

  async "leaves the caller's large arrays attached and unchanged"(rig) {
    const model = packing(4800);
    const result = await rig.solver().solve(model, { iterationLimit: 5 });
    assert.equal(result.iterations, 5);
    assert.deepEqual(model, packing(4800));
  },

  async "returns large vectors whole"(rig) {
    const objective = Object.fromEntries(Array.from({ length: 9000 }, (_, at) => [`x${at}`, 1]));
    const problem = { ...capped(1), sense: "minimize" as const, objective };
    const result = await rig.solver().solve(problem);
    assert.lengthOf(result.x, 9001);
    assert.isTrue(verify(problem, result).valid);
  },

  async "solves the problem as it was at the call"(rig) {
    const solver = rig.solver();
    const named = capped(0);
    const model = toModel(named);
    const jobs = [1, 2, 3].flatMap((limit) => {
      named.constraints.cap.max = model.rowUpper[0] = limit;
      return [solver.solve(named), solver.solve(model)];
    });
    const objectives = (await Promise.all(jobs)).map((result) => result.objective);
    assert.deepEqual(objectives, [1, 1, 2, 2, 3, 3]);
  },

  async "takes a problem behind a proxy, as UI frameworks make them"(rig) {
    const model = toModel(workshop);
    for (const problem of [workshop, { ...model, rowNames: new Proxy(model.rowNames, {}) }]) {
      const result = await rig.solver().solve(new Proxy(problem, {}));
      assert.closeTo(result.objective, 1100, 1e-9);
    }
  },

  async "keeps __proto__ as an ordinary name"(rig) {
    const result = await rig.solver().solve(JSON.parse('{ "objective": { "__proto__": 1 } }'));
    assert.deepEqual(Object.entries(result.variables), [
      ["__proto__", { value: 0, reducedCost: 1 }],
    ]);
  },

  async "rejects with errors of the right class and fields, and goes on"(rig) {
    const solver = rig.solver();
    const parse = await rejection(solver.solve(MPS.replace("need 3", "need three")));
    assert.instanceOf(parse, ParseError);
    assert.include({ ...parse }, { name: "ParseError", line: 8, column: 11 });
    assert.match(parse.message, /^Line 8, column 11: /);
    const option = await rejection(solver.solve(workshop, { timeLimitMs: -1 }));
    assert.instanceOf(option, OptionError);
    assert.match(option.message, /"timeLimitMs"/);
    assert.instanceOf(await rejection(solver.solve({ objective: { x: NaN } })), ModelError);
    assert.instanceOf(await rejection(solver.solve(null)), ModelError);
    assert.equal((await solver.solve(capped(4))).objective, 4);
  },

  async "refuses bad options by name"(rig) {
    const cases = [
      [{ singal: 1 }, /Did you mean "signal"/],
      [{ timelimit: 1 }, /Did you mean "timeLimitMs"/],
      [{ signal: new AbortController() }, /"signal" must be an AbortSignal/],
      [{ onEvent: 1 }, /"onEvent" must be a function/],
      [null, /must be an object/],
    ];
    for (const [options, message] of cases) {
      const error = await rejection(rig.solver().solve(workshop, options));
      assert.instanceOf(error, OptionError);
      assert.match(error.message, message);
    }
  },

  async "takes jobs in order of arrival"(rig) {
    const solver = rig.solver();
    const order = [];
    const problems = [packing(120), capped(1), packing(40), capped(2)];
    await Promise.all(problems.map((each, at) => solver.solve(each).then(() => order.push(at))));
    assert.deepEqual(order, [0, 1, 2, 3]);
  },
};
