import { fileURLToPath } from "node:url";
import { solve, writeModel } from "@pivotwise/core";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { workerText } from "../../packages/worker/src/worker-text";
import { launchBrowser, serve, skipsBrowser } from "../support/browser";
import { corpusBytes, hasCorpus } from "../support/corpus";
import { behaviours } from "./behaviours";
import { packing } from "./behaviours/support";

const CORPUS_FILE = "netlib/25fv47.mps.gz";

async function bundlePage() {
  const contents = `export const workerText = ${JSON.stringify(workerText)};`;
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("page.ts", import.meta.url))],
    bundle: true,
    write: false,
    tsconfig: "tsconfig.json",
    plugins: [
      {
        name: "text",
        setup: (hooks) => hooks.onLoad({ filter: /worker-text/ }, () => ({ contents })),
      },
    ],
  });
  return outputFiles[0].text;
}

describe.skipIf(skipsBrowser)("in Chromium", () => {
  let browser, files;
  const sites = [];

  async function open(headers?) {
    const site = await serve(files, headers);
    sites.push(site);
    const page = await browser.newPage();
    await page.goto(site.url);
    return page;
  }

  beforeAll(async () => {
    browser = await launchBrowser();
    files = {
      "index.html": '<!doctype html><script src="page.js"></script>',
      "page.js": await bundlePage(),
      "worker-script.js": workerText,
      [CORPUS_FILE]: hasCorpus ? corpusBytes(CORPUS_FILE) : "",
    };
  });

  afterAll(() => Promise.all([browser?.close(), ...sites.map((site) => site.close())]));

  describe("without SharedArrayBuffer", () => {
    let page;
    const errors = [];

    beforeAll(async () => {
      page = await open();
      page.on("pageerror", (error) => errors.push(error));
      expect(await page.evaluate("typeof SharedArrayBuffer")).toBe("undefined");
    });

    for (const { name, needsCorpus } of behaviours) {
      test.skipIf(needsCorpus && !hasCorpus)(name, async () => {
        await page.evaluate((name) => globalThis.runBehaviour(name), name);
        // Playwright also lists the errors that behaviours provoke inside their workers.
        expect(errors.splice(0).filter(({ message }) => !/boom|Unexpected/.test(message))).toEqual(
          [],
        );
        // Only one worker, of the shared pool, may remain. A lock would keep the page out of the back/forward cache.
        await vi.waitFor(async () => {
          const { held, pending } = await page.evaluate(() => navigator.locks.query());
          expect([held, pending, page.workers().length < 2]).toEqual([[], [], true]);
        }, 20_000);
      });
    }
  });

  describe("under a policy that forbids blob workers and WebAssembly", () => {
    const MODEL = writeModel(packing(120), "mps");
    const { objective } = solve(packing(120), { method: "dual" });
    let page;

    beforeAll(async () => {
      page = await open({ "content-security-policy": "default-src 'self'" });
    });

    const solveWith = (options) =>
      page.evaluate(`createSolver(${options}).solve(${JSON.stringify(MODEL)}, { method: "dual" })
        .then((result) => result.objective, (error) => error.reason + ": " + error.message)`);

    test("the built-in worker fails with advice", async () => {
      expect(await solveWith("")).toMatch(/^load: .*content security policy.*"createWorker"/);
    });

    test.each(["classic", "module"])("the worker script runs as a %s worker", async (type) => {
      const worker = `new Worker("worker-script.js", { type: "${type}" })`;
      expect(await solveWith(`{ createWorker: () => ${worker} }`)).toBeCloseTo(objective, 9);
    });

    test("a missing script rejects the job", async () => {
      expect(await solveWith('{ createWorker: () => new Worker("missing.js") }')).toMatch(/^load/);
    });

    test("workers: 0 needs no worker", async () => {
      expect(await solveWith("{ workers: 0 }")).toBeCloseTo(objective, 9);
    });
  });
});
