import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { readModel, writeModel } from "@pivotwise/core";
import { afterAll, describe, expect, test, vi } from "vitest";
import { version } from "../packages/core/package.json";
import { EXIT } from "../packages/core/src/cli/exit-codes";
import { run } from "../packages/core/src/cli/run";

vi.mock("node:fs/promises", { spy: true });

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const WORKSHOP = inRepository("docs/examples/workshop.lp");
const INFEASIBLE = "min x st low: x + y >= 2 high: x + y <= 1 end";
const UNBOUNDED = "max x st x - y <= 1 end";

const scratch = fs.mkdtempSync(join(tmpdir(), "pivotwise-cli-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function save(name, contents) {
  const path = join(fs.mkdtempSync(join(scratch, "case-")), name);
  fs.writeFileSync(path, contents);
  return path;
}

async function pivotwise(args, input: string | Buffer = "", overrides = {}) {
  const outcome = { code: 0, out: "", error: "" };
  outcome.code = await run(args, {
    input: () => Readable.from([input]),
    print: (text) => (outcome.out += text),
    note: (text) => (outcome.error += text),
    progressWidth: undefined,
    onInterrupt: () => () => undefined,
    ...overrides,
  });
  return outcome;
}

/** Dantzig's rule visits all 2ⁿ corners of this cube of Klee and Minty. */
function kleeMinty(size) {
  const indices = [...Array(size).keys()];
  const terms = (row) =>
    Object.fromEntries(indices.slice(0, row + 1).map((at) => [`x${at}`, at < row ? 2 : 1]));
  const objective = Object.fromEntries(indices.map((at) => [`x${at}`, 1]));
  const constraints = Object.fromEntries(
    indices.map((row) => [row, { terms: terms(row), max: 2 ** (row + 1) - 1 }]),
  );
  return writeModel({ sense: "maximize", objective, constraints }, "json");
}
const INTEGER = inRepository("test/stored/integer-model-1.lp");
const LONG_SOLVE = ["solve", "-", "--method", "tableau", "--pivot-rule", "dantzig"];

describe("solve", () => {
  test("prints the answer as a table", async () => {
    const { code, out, error } = await pivotwise(["solve", WORKSHOP]);
    expect([code, error]).toEqual([0, ""]);
    expect(out.replace(/^Method.*\n/m, "")).toBe(`\
Model      workshop: 4 variables, 4 constraints, 14 nonzeros
Status     optimal, proof checked
Objective  1090 (maximum)

Variable  Value  Reduced cost
chairs       20             0
tables        9             0
benches       0  -6.666666667
shelves       2            -5

Constraint  Activity  Slack         Dual
carpentry         40      0  23.33333333
finishing         50      0  3.333333333
timber           136      4            0
sets               2      2            0
`);
  });

  test.each([
    [INFEASIBLE, /infeasible, proof checked[^]*\n {2}low: x \+ y >= 2\n {2}high: x \+ y <= 1\n$/],
    [
      "min x st c: 2 x - y = 5 bounds x <= 1 end",
      /1 constraint and 2 bounds[^]*2 x - y = 5\n {2}y >= 0\n {2}x <= 1\n/,
    ],
    [UNBOUNDED, /unbounded, proof checked[^]*rises by 1 × t[^]*Value +Ray/],
    ["min x bounds 2 <= x <= 1 end", /lower bound of variable "x" exceeds/],
  ])("explains %j", async (model, explanation) => {
    const outcome = await pivotwise(["solve", "-"], gzipSync(model));
    expect(outcome).toMatchObject({ code: 0, out: expect.stringMatching(explanation) });
  });

  test("--exact explains infeasibility by the multipliers of its proof", async () => {
    const { out } = await pivotwise(["solve", "-", "--exact"], INFEASIBLE);
    expect(out).toMatch(/\nlow +\d[^]*\nhigh +-\d/);
  });

  test("--sensitivity ranges the costs and bounds", async () => {
    const model = "max 3 x + 2 y st wood: x + y <= 4 bounds x <= 3 end";
    const { code, out } = await pivotwise(["solve", "-", "--sensitivity"], model);
    expect([code, out.slice(out.indexOf("Variable  Cost"))]).toEqual([
      0,
      `\
Variable  Cost  From   To
x            3     2  inf
y            2     0    3

Constraint  Bound  Now  From   To
wood          max    4     3  inf

Variable  Bound  Now  From  To
x           min    0  -inf   3
x           max    3     0   4

Values     unique
Duals      unique
`,
    ]);
    const refused = await pivotwise(["solve", "-", "--sensitivity"], "min x general x end");
    expect([refused.code, refused.error]).toEqual([2, expect.stringContaining("Pass --relax")]);
  });

  test("--loosen says which bounds to move", async () => {
    const { out } = await pivotwise(
      ["solve", "-", "--loosen"],
      "min x st c: 2 x >= 6 d: x <= 1 end",
    );
    expect(out).toMatch(/by 2 in all[^]*\nd +max +1 +3\n$/);
  });

  test("--json holds the analyses asked for, and verify still reads it", async () => {
    const flags = ["--json", "--sensitivity", "--conflict", "--loosen"];
    const path = save("model.lp", INFEASIBLE);
    const { out } = await pivotwise(["solve", path, ...flags]);
    expect(JSON.parse(out)).toMatchObject({
      conflict: { minimal: true, names: { rows: ["low", "high"] } },
      loosening: { total: 1 },
    });
    expect((await pivotwise(["verify", path, "-"], out)).code).toBe(0);
    const optimal = JSON.parse((await pivotwise(["solve", WORKSHOP, ...flags])).out);
    expect(optimal.sensitivity.variables.benches.cost.from).toBeNull();
  });

  test("shortens a long table unless --all is given", async () => {
    const names = Array.from({ length: 60 }, (_, index) => `x${index}`);
    const model = `min ${names.join(" + ")} st x59 >= 1 end`;
    expect((await pivotwise(["solve", "-"], model)).out).toMatch(
      /cost\nx59 .*\n… and 59 more variables/,
    );
    expect((await pivotwise(["solve", "-", "--all"], model)).out.match(/^x\d+ /gm)).toHaveLength(
      60,
    );
  });

  test("--exact prints fractions", async () => {
    expect((await pivotwise(["solve", WORKSHOP, "--exact"])).out).toMatch(
      /carpentry +40 +0 +70\/3\n/,
    );
  });

  test.each([
    ["tableau", /^Phase 2\nBasis +chairs[^]*\nPivot 2: variable "tables" enters/],
    ["revised", /^Phase 2\nInverse +carpentry[^]*\nPivot 2: /],
  ])("--tableaus prints each step of the %s method", async (method, steps) => {
    expect((await pivotwise(["solve", WORKSHOP, "--tableaus", "--method", method])).out).toMatch(
      steps,
    );
  });

  test("--relax ignores integrality", async () => {
    const { out } = await pivotwise(["solve", "-", "--relax"], "max x st 2 x <= 3 general x end");
    expect(out).toMatch(/integrality ignored[^]*Objective +1\.5 /);
  });

  test("a limit stops it, and --basis resumes", async () => {
    const command = ["solve", WORKSHOP, "--json", "--method", "tableau"];
    const stopped = await pivotwise([...command, "--iteration-limit", "1"]);
    expect([stopped.code, JSON.parse(stopped.out).reason]).toEqual([3, "iterationLimit"]);
    const resumed = await pivotwise([...command, "--basis", "-"], stopped.out);
    expect(JSON.parse(resumed.out)).toMatchObject({ status: "optimal", iterations: 1 });
    expect((await pivotwise([...command, "--time-limit=0"])).code).toBe(3);
  });

  test("warnings go to standard error", async () => {
    const { out, error } = await pivotwise(["solve", "-", "--json"], "min x");
    expect([JSON.parse(out).status, error]).toEqual([
      "optimal",
      expect.stringMatching(/^warning: .*no End/),
    ]);
  });

  test("an integer model has a conflict and a loosening, which say that they rest on a search", async () => {
    const model = "min x\nst\n spare: x + y >= 1\n pairs: 2 x + 2 y = 7\ngeneral\n x y\nend";
    const { code, out } = await pivotwise(["solve", "-", "--loosen"], model);
    expect(code).toBe(0);
    expect(out).toMatch(
      /1 constraint and 0 bounds cannot hold in whole numbers, by search[^]*pairs: 2 x \+ 2 y = 7/,
    );
    expect(out).toMatch(/by 1 in all. That it is the least rests on the search/);
  });

  test("--basis takes a stopped integer result as its start", async () => {
    const file = inRepository("test/faults/forest-exclusive.lp");
    const stopped = {
      ...JSON.parse((await pivotwise(["solve", file, "--json"])).out),
      status: "stopped",
    };
    const { out } = await pivotwise(
      ["solve", file, "--json", "--node-limit", "0", "--basis", "-"],
      JSON.stringify(stopped),
    );
    expect(JSON.parse(out)).toMatchObject({ objective: 55, nodes: 0, initial: { status: "used" } });
  });

  test("the search's techniques and memory have flags", async () => {
    const model = "max x\nst\n 2 x <= 7\ngeneral\n x\nend";
    const run = (without) =>
      pivotwise(["solve", "-", "--json", "--tree-memory", "1", "--without", without], model);
    expect(JSON.parse((await run("probing,diving")).out).objective).toBe(3);
    expect((await run("probin")).error).toContain('"probing"');
  });

  test("a misspelt name gets a warning, which --strict makes an error", async () => {
    const model = "min chairs\nst\n a: chairs >= 1\n b: chiars >= 2\nend";
    const [lenient, strict] = await Promise.all(
      [[], ["--strict"]].map((flags) => pivotwise(["solve", "-", ...flags], model)),
    );
    expect([lenient.code, lenient.error]).toEqual([0, expect.stringMatching(/Line 4: .*"chiars"/)]);
    expect([strict.code, strict.error]).toEqual([2, expect.stringMatching(/:4:1: .*"chiars"/)]);
  });

  test.each([[[]], [["--json"]], [["--tableaus"]], [["--exact"]]])(
    "with %j, any name is text and none steers the terminal",
    async (flags) => {
      const terms = '{ "__proto__": 1, "status": 1, "1": 1, "\\u001b[2J\\u009b\\u202e": 2 }';
      const model = `{"name":"\\u0007","objective":${terms},"constraints":{"__proto__":{"terms":${terms},"min":1}}}`;
      const { code, out } = await pivotwise(["solve", "-", ...flags], model);
      expect([code, out]).toEqual([0, expect.stringContaining("\\u001b[2J\\u009b\\u202e")]);
      expect(out).not.toMatch(/[^\P{Cc}\n]/u);
    },
  );

  test("a terminal gets a progress line, which is erased at the end", async () => {
    let interrupt;
    const notes = [];
    const { code, out } = await pivotwise(LONG_SOLVE, kleeMinty(30), {
      progressWidth: 80,
      onInterrupt: (listener) => ((interrupt = listener), () => undefined),
      note: (text) => notes.push(text) && text.includes("pivot") && interrupt(),
    });
    expect([code, out]).toEqual([130, expect.stringContaining("stopped by Ctrl-C")]);
    expect(notes.slice(-2)).toEqual([expect.stringMatching(/pivot \d+ {2}phase 2/), "\r\x1b[K"]);
  });

  test.skipIf(process.platform === "win32")("SIGINT leaves a result to resume from", async () => {
    // The preloaded script reports when the command begins to listen for the signal.
    const announce =
      'data:text/javascript,process.on("newListener",(e)=>e==="SIGINT"&&setImmediate(console.error))';
    const main = inRepository("packages/core/src/cli/main.ts");
    const child = spawn(process.execPath, [
      "--import",
      "tsx",
      "--import",
      announce,
      main,
      ...LONG_SOLVE,
      "--json",
    ]);
    const out = child.stdout.toArray();
    child.stdin.end(kleeMinty(30));
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([130, null]);
    const result = JSON.parse((await out).join(""));
    expect(result).toMatchObject({ status: "stopped", reason: "interrupted" });
    expect(result.basis.rows).toHaveLength(30);
  });
});

describe("verify", () => {
  const models = [fs.readFileSync(WORKSHOP, "utf8"), INFEASIBLE, UNBOUNDED];

  describe.each([[[]], [["--exact"]]])("with %j", (flags) => {
    test.each(models)("accepts what solve prints for model %#", async (text) => {
      const model = save("model.lp", text);
      const { out } = await pivotwise(["solve", model, "--json", ...flags]);
      const verdict = await pivotwise(["verify", model, "-", ...flags], out);
      expect(verdict).toMatchObject({ code: 0, out: expect.stringMatching(/^Valid/) });
    });

    test("rejects a tampered result", async () => {
      const result = JSON.parse((await pivotwise(["solve", WORKSHOP, "--json", ...flags])).out);
      result.x[0] = result.x[1];
      const verdict = await pivotwise(["verify", WORKSHOP, "-"], JSON.stringify(result));
      expect(verdict).toMatchObject({
        code: 1,
        out: expect.stringMatching(/^Not valid[^]*"sets"/),
      });
    });
  });

  test("reads a result that a shell saved as UTF-16", async () => {
    const { out } = await pivotwise(["solve", WORKSHOP, "--json"]);
    const verdict = await pivotwise(
      ["verify", WORKSHOP, "-", "--json"],
      Buffer.from(`\ufeff${out}`, "utf16le"),
    );
    expect(JSON.parse(verdict.out)).toEqual({ valid: true, violations: [] });
  });

  // These files stand for those that users have kept. Add to them, but never write them again.
  test.each(["mps", "lp", "json"])(
    "a stored %s model and its stored results still open",
    async (format) => {
      const model = inRepository(`test/stored/model-1.${format}`);
      const { rowLower, rowUpper } = readModel(fs.readFileSync(model));
      expect([...rowLower, ...rowUpper]).toEqual([
        -Infinity,
        0,
        0.1,
        -Infinity,
        1e25,
        0,
        0.3,
        Infinity,
      ]);
      for (const result of ["result-1.json", "exact-result-1.json"]) {
        const verdict = await pivotwise(["verify", model, inRepository(`test/stored/${result}`)]);
        expect(verdict).toMatchObject({ code: 0, error: "" });
      }
    },
  );

  test("a stored integer proof still holds, and can start a search", async () => {
    const stored = inRepository("test/stored/exact-result-2.json");
    expect((await pivotwise(["verify", INTEGER, stored])).out).toMatch(
      /^Valid, with no tolerance: the optimum is 279\/7/,
    );
    expect((await pivotwise(["solve", INTEGER, "--basis", stored])).code).toBe(0);
  });

  test.each([
    [[], 0, /optimal, proof checked with no tolerance/, /the optimum is/],
    [["--relax"], 0, /optimal, proof checked with no tolerance/, /the relaxation's optimum is/],
    [
      ["--proof-limit", "0"],
      3,
      /or on the proof's size, bound proved/,
      /no solution is better than/,
    ],
  ])(
    "an integer model under --exact %j says what is proved",
    async (flags, code, status, finding) => {
      const command = ["solve", INTEGER, "--exact", ...flags];
      expect(await pivotwise(command)).toMatchObject({ code, out: expect.stringMatching(status) });
      const { out } = await pivotwise([...command, "--json"]);
      expect((await pivotwise(["verify", INTEGER, "-"], out)).out).toMatch(finding);
    },
  );

  test("a search that ends with a gap is not called optimal", async () => {
    const { out } = await pivotwise(["solve", INTEGER, "--gap", "0.5", "--method", "dual"]);
    expect(out).toMatch(/Status +within a gap of [\d.]+% by search.*\n.*\(best found\)/);
  });
});

describe("in scripts", () => {
  const built = inRepository("dist/cli.js");
  const shell = (command, ...args) =>
    spawnSync("bash", ["-c", command, "bash", process.execPath, built, ...args], {
      encoding: "utf8",
    });
  const PULP =
    "*SENSE:Maximize\nNAME m\nROWS\n N obj\nCOLUMNS\n x obj 1\nBOUNDS\n UP B x 4\nENDATA\n";

  test("a file alone is solved", async () => {
    expect(await pivotwise([WORKSHOP])).toMatchObject({
      code: 0,
      out: expect.stringContaining("optimal"),
    });
  });

  test("--maximize overrides the file, for verify too, and silences its warning", async () => {
    const path = save("pulp.mps", PULP);
    const { out, error } = await pivotwise(["solve", path, "--maximize", "--json", "--strict"]);
    expect([JSON.parse(out).objective, error]).toEqual([4, ""]);
    expect((await pivotwise(["verify", path, "-", "--maximize"], out)).code).toBe(0);
    expect((await pivotwise(["solve", path, "--maximize", "--minimize"])).code).toBe(2);
  });

  test.each(["solution.json", "solution.csv"])(
    "--output %s is written quietly, and --initial takes it",
    async (name) => {
      const path = save(name, "old");
      expect(await pivotwise(["solve", INTEGER, "--output", path, "--quiet"])).toEqual({
        code: 0,
        out: "",
        error: "",
      });
      const { out } = await pivotwise(["solve", INTEGER, "--initial", path, "--json"]);
      expect(JSON.parse(out).initial.status).toBe("used");
    },
  );

  test("--initial takes values by name, and only for a search", async () => {
    const path = save("start.json", '{ "vans": 1 }');
    expect(
      JSON.parse((await pivotwise(["solve", INTEGER, "--initial", path, "--json"])).out).initial
        .status,
    ).toBe("used");
    expect((await pivotwise(["solve", WORKSHOP, "--initial", path])).error).toMatch(
      /--initial is for an integer search/,
    );
  });

  test("--output refuses, before it solves, a missing folder and the model's own file", async () => {
    const path = save("own.mps", PULP);
    expect((await pivotwise(["solve", path, "--output", path])).error).toMatch(
      /^pivotwise: .*the model's own file/,
    );
    expect((await pivotwise(["solve", path, "--output", `${path}-not/out.json`])).error).toMatch(
      /^pivotwise: .*no such file/,
    );
  });

  test.skipIf(!fs.existsSync("/dev/full"))(
    "a full disk under standard output is a plain error",
    () => {
      expect(shell('"$1" "$2" solve "$3" > /dev/full', WORKSHOP)).toMatchObject({
        status: 2,
        stderr: "pivotwise: Cannot write standard output: no space left on device.\n",
      });
    },
  );

  test.skipIf(process.platform === "win32")(
    "a warning that nobody reads does not lose the converted file",
    () => {
      const [from, to] = [save("warned.mps", PULP), save("warned.lp", "old")];
      shell('"$1" "$2" convert "$3" "$4" 2>&1 | true', from, to);
      expect(fs.readFileSync(to, "utf8")).toMatch(/Minimize/);
    },
  );
});

describe("convert", () => {
  const workshop = readModel(fs.readFileSync(WORKSHOP));

  test.each(["out.mps", "OUT.LP", "out.json", "out.mps.gz"])("writes %s", async (name) => {
    const path = save(name, "old");
    const error = name.includes("mps") ? expect.stringContaining("cbc minimises") : "";
    expect(await pivotwise(["convert", WORKSHOP, path])).toEqual({ code: 0, out: "", error });
    const bytes = fs.readFileSync(path);
    const format = name.toLowerCase().split(".")[1];
    expect(readModel(name.endsWith(".gz") ? gunzipSync(bytes) : bytes, { format })).toEqual(
      workshop,
    );
  });

  test("writes to standard output, and warns of a changed name", async () => {
    const { out, error } = await pivotwise(
      ["convert", "-", "-", "--to", "lp"],
      '{"objective":{"a b":1}}',
    );
    expect([readModel(out).columnNames, error]).toEqual([
      ["a_b"],
      expect.stringContaining('"a b"'),
    ]);
  });

  test.skipIf(process.platform === "win32")(
    "keeps a link, and the permissions of its file",
    async () => {
      const path = save("real.mps", "old");
      fs.chmodSync(path, 0o600);
      fs.symlinkSync(path, `${path}.link.mps`);
      await pivotwise(["convert", WORKSHOP, `${path}.link.mps`]);
      expect([readModel(fs.readFileSync(path)), fs.statSync(path).mode & 0o777]).toEqual([
        workshop,
        0o600,
      ]);
    },
  );

  test("leaves the old file, and no other, when the input is bad or the disk is full", async () => {
    const path = save("good.mps", "old");
    expect((await pivotwise(["convert", "-", path], "min x y")).code).toBe(2);
    const { open } = await vi.importActual("node:fs/promises");
    vi.mocked((await import("node:fs/promises")).open).mockImplementationOnce(async (...args) => {
      const file = await open(...args);
      file.writeFile = async (contents) => {
        await file.write(contents.slice(0, 5));
        throw Object.assign(new Error("full"), { errno: -constants.errno.ENOSPC });
      };
      return file;
    });
    const { code, error } = await pivotwise(["convert", "-", path], "min x end");
    expect([code, error]).toEqual([2, expect.stringContaining("no space left")]);
    expect([fs.readFileSync(path, "utf8"), fs.readdirSync(join(path, ".."))]).toEqual([
      "old",
      ["good.mps"],
    ]);
  });
});

describe("the command line", () => {
  test("--version", async () => {
    expect(await pivotwise(["--version"])).toMatchObject({ code: 0, out: `${version}\n` });
  });

  test("the manual has every flag and exit code of the help", async () => {
    const manual = fs.readFileSync(inRepository("docs/command-line.md"), "utf8");
    for (const command of ["solve", "verify", "convert"]) {
      const { out } = await pivotwise([command, "--help"]);
      for (const flag of out.match(/(?<=^ {2})--[a-z-]+/gm)) expect(manual).toContain(`\`${flag}`);
    }
    const { out } = await pivotwise(["--help"]);
    for (const { code } of Object.values(EXIT)) {
      expect(out).toMatch(new RegExp(`^  ${code} `, "m"));
      expect(manual).toMatch(new RegExp(`^\\| ${code} `, "m"));
    }
  });

  test.each([
    [[], "", "Usage:"],
    [["slove"], "", 'Did you mean "solve"?'],
    [["solve"], "", "FILE is missing"],
    [["solve", "a", "b"], "", '"b" is one argument too many'],
    [["solve", "-", "--jsno"], "", 'Did you mean "--json"?'],
    [["solve", "-", "--json=no"], "", "takes no value"],
    [["solve", "-", "--method", "duel"], "", 'Did you mean "dual"?'],
    [["solve", "-", "--time-limit", "--json"], "", "--time-limit needs a value"],
    [["solve", "-", "--time-limit", "5s"], "", "--time-limit must be a number"],
    [["solve", "-", "--exact", "--method", "dual"], "", "--exact cannot go with --method"],
    [["solve", "-", "--pivot-rule", "bland"], "min x end", "--pivot-rule needs method"],
    [["solve", "no-such-file.lp"], "", "Cannot read no-such-file.lp: no such file"],
    [["solve", "."], "", "directory"],
    [["solve", "-"], "min\n x y\nend", /standard input:2:4: .*no sign[^]*at: y/],
    [["solve", "-"], '{"sense":"max"}', 'standard input:1:2: The sense cannot be "max"'],
    [["solve", WORKSHOP, "--max-rows", "3"], "", "--max-rows"],
    [["solve", WORKSHOP, "--max-bytes", "3"], "", "--max-bytes"],
    [["verify", WORKSHOP, "-"], "Status optimal", "not the JSON"],
    [["verify", WORKSHOP, "-"], '{"formatVersion":2,"status":"optimal"}', "later release"],
    [["verify", WORKSHOP, "-", "--exact"], '{"status":"optimal"}', "needs a result in fractions"],
    [["convert", WORKSHOP, "out.txt"], "", "Give --to"],
    [["convert", WORKSHOP, "no-such-folder/out.lp"], "", "Cannot write no-such-folder/out.lp"],
  ])("refuses %j", async (args, input, message) => {
    const { code, out, error } = await pivotwise(args, input);
    expect([code, out]).toEqual([2, ""]);
    expect(error).toMatch(message);
  });
});
