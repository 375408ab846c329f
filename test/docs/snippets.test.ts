/** Every `ts` and `js` block of the manual, like each typed example, is a whole program, which is checked and run as it stands. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { checkout, node, Sandbox, writeFiles } from "../packaging/sandbox";
import { launchBrowser, serve, skipsBrowser } from "../support/browser";
import { createChecker, createProject } from "./project";
import { findFalseClaims, findSnippets, type Snippet } from "./snippets";

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(checkout, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);
const read = (path) => readFileSync(join(checkout, path), "utf8");
const snippets = pages.flatMap((page) => findSnippets(page, read(page)));
const examples = readdirSync(join(checkout, "docs/examples"))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `docs/examples/${file}`)
  .map((place) => ({ place, file: basename(place), code: read(place), needsBrowser: false }));
const [mistyped, failing, boastful] = findSnippets(
  "planted",
  [
    'import { solve } from "pivotwise";\nsolve({}, { methd: "dual" });',
    'document.querySelector("p")!.remove();',
    "console.log(2); // 3",
  ]
    .map((code) => `\`\`\`ts\n${code}\n\`\`\``)
    .join("\n"),
);

const sandbox = new Sandbox();
const { folder } = sandbox;
const files = {
  ...Object.fromEntries(
    [...snippets, ...examples, mistyped, failing, boastful].map(({ file, code }) => [file, code]),
  ),
  "type-promises.ts": read("test/docs/type-promises.ts"),
};
createProject(folder, files);
const findTypeErrors = createChecker(folder, Object.keys(files));
afterAll(() => sandbox.remove());

async function runInNode({ file, code }: Snippet): Promise<string> {
  const script = `${file}.mjs`;
  writeFiles(folder, { [script]: (await transform(code, { loader: "ts" })).code });
  return node(folder, script);
}

async function runInBrowser({ file }: Snippet): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(folder, file)],
    bundle: true,
    format: "esm",
    logLevel: "error",
    tsconfigRaw: {},
    write: false,
  });
  const site = await serve({
    "index.html": "<!doctype html>",
    "snippet.js": outputFiles[0].text,
    "assets/worker-script.js": read("dist/worker-script.js"),
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close().then(site.close));
  const page = await browser.newPage();
  await page.goto(site.url);
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.evaluate('import("./snippet.js").then(() => {})');
  return lines.join("\n");
}

const run = (snippet: Snippet) => (snippet.needsBrowser ? runInBrowser : runInNode)(snippet);

test("the manual has snippets", () => {
  expect(snippets.length).toBeGreaterThan(10);
});

test("the examples need no cast", () => {
  expect(examples).toHaveLength(5);
  for (const { code } of examples) {
    const statements = code.replace(/\/\/.*/g, "");
    expect(statements).not.toMatch(/\bas (?!const\b)|\bany\b|[\w)\]]!(?!=)/);
  }
});

describe.each([...snippets, ...examples])("$place", (snippet) => {
  test("type-checks", () => {
    expect(findTypeErrors(snippet.file)).toEqual([]);
  });

  test.skipIf(snippet.needsBrowser && skipsBrowser)("prints what it says", async () => {
    const output = await run(snippet);
    expect(findFalseClaims(snippet.code, output), output).toEqual([]);
  });
});

test("the types keep their promises", () => {
  expect(findTypeErrors("type-promises.ts")).toEqual([]);
});

describe("a planted fault is caught", () => {
  test("in the types", () => {
    expect(findTypeErrors(mistyped.file)).toEqual([expect.stringMatching(/^line 2: [^]*methd/)]);
  });

  test("in Node", async () => {
    await expect(run(mistyped)).rejects.toThrow(/OptionError/);
  });

  test.skipIf(skipsBrowser)("in Chromium", async () => {
    await expect(run(failing)).rejects.toThrow(/null/);
  });

  test("in a comment", async () => {
    expect(findFalseClaims(boastful.code, await run(boastful))).toEqual(["3"]);
  });
});
