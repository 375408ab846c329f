/** What a page pays for. Needs a build, which `npm test` makes. */
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { afterAll, describe, expect, test } from "vitest";
import { createProject } from "../docs/project";
import { Sandbox, writeFiles } from "./sandbox";

/** Messages from the builder's expressions, its printing and its helpers. */
const BUILDER = /is a product of variables|A JavaScript operator|needs a big M/;

const sandbox = new Sandbox();
const folder = await createProject(sandbox, {});
afterAll(() => sandbox.remove());

const BUNDLERS = {
  async esbuild(entry) {
    const options = {
      bundle: true,
      format: "esm",
      write: false,
      logLevel: "error",
      tsconfigRaw: {},
    } as const;
    return (await build({ entryPoints: [entry], ...options })).outputFiles[0].text;
  },
  async vite(entry) {
    const options = { write: false, minify: false, lib: { entry, formats: ["es"] } };
    const [{ output }] = await buildWithVite({ root: folder, logLevel: "error", build: options });
    return output.map(({ code }) => code).join();
  },
};

describe.each(Object.entries(BUNDLERS))("a bundle by %s", (name, bundle) => {
  test.each([
    ["solve", "pivotwise", false],
    ["solve", "pivotwise/worker", false],
    ["createProblem", "pivotwise", true],
  ])("of %s from %s holds the builder: %s", async (imported, entry, holds) => {
    const file = `${name}-${imported}-${entry.length}.js`;
    writeFiles(folder, { [file]: `export { ${imported} } from "${entry}";` });
    expect(BUILDER.test(await bundle(`${folder}/${file}`))).toBe(holds);
  });
});

test("a minified bundle of all of pivotwise/linear is at most 45 kB gzipped", async () => {
  writeFiles(folder, { "linear.js": `export * from "pivotwise/linear";` });
  const options = {
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  } as const;
  const [bundle] = (await build({ entryPoints: [`${folder}/linear.js`], ...options })).outputFiles;
  expect(gzipSync(bundle.contents).length).toBeLessThanOrEqual(45_000);
});
