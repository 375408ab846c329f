/** Every `ts` and `js` block of the manual, like each example, is checked and run as it stands, against the packed root package. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { checkout, node, run, Sandbox, writeFiles } from "../packaging/sandbox";
import { launchBrowser, serve, skipsBrowser } from "../support/browser";
import { createChecker, createProject } from "./project";
import { findCommands, findSnippets, findUntruths, type Snippet } from "./snippets";

const list = (folder, extension) =>
  readdirSync(join(checkout, folder))
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(join(checkout, path), "utf8");

const pages = [...list(".", ".md"), ...list("docs", ".md")];
const snippets = pages.flatMap((page) => findSnippets(page, read(page)));
const commands = pages.flatMap((page) => findCommands(page, read(page)));
const examples = list("docs/examples", ".ts").map((place) => ({
  place,
  file: basename(place),
  code: read(place),
  needsBrowser: false,
}));
const block = (heading, text) => `\`\`\`${heading}\n${text}\n\`\`\`\n`;
const planted = findSnippets(
  "planted",
  block("ts", 'import { solve } from "pivotwise";\nsolve({}, { methd: "dual" });') +
    block("ts", 'document.querySelector("p")!.remove();') +
    block("ts", "console.log(2); // 3") +
    block("ts", "console.log(12);") +
    block("text output", "2") +
    block("ts", 'import "@pivotwise/core";'),
);
const [mistyped, failing, boastful, misquoted, scoped] = planted;

const sandbox = new Sandbox();
let folder, findTypeErrors, browser;

beforeAll(async () => {
  const files = {
    ...Object.fromEntries(
      [...snippets, ...examples, ...planted].map(({ file, code }) => [file, code]),
    ),
    "type-promises.ts": read("test/docs/type-promises.ts"),
  };
  const model = read("docs/examples/workshop.lp");
  const models = { "docs/examples/workshop.lp": model, "big.mps.gz": gzipSync(model) };
  folder = await createProject(sandbox, { ...files, ...models });
  findTypeErrors = createChecker(folder, Object.keys(files));
  if (!skipsBrowser) browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  sandbox.remove();
});

async function runInNode({ file, code }: Snippet): Promise<string> {
  const script = `${file}.mjs`;
  writeFiles(folder, { [script]: (await transform(code, { loader: "ts" })).code });
  return node(folder, script);
}

/** A page with the snippet's markup, on which `start` runs it to its end. */
async function openPage({ file, html = "" }: Snippet) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, file)],
    bundle: true,
    format: "esm",
    logLevel: "error",
    tsconfigRaw: {},
    write: false,
  });
  const site = await serve({
    "index.html": `<!doctype html>${html.replace(/<script.*/, "")}`,
    "snippet.js": outputFiles[0].text,
    "assets/worker-script.js": readFileSync(
      join(folder, "node_modules/pivotwise/dist/worker-script.js"),
    ),
  });
  const page = await browser.newPage();
  onTestFinished(() => page.close().then(site.close));
  await page.goto(site.url);
  return { page, start: () => page.evaluate('import("./snippet.js").then(() => {})') };
}

async function runInBrowser(snippet: Snippet): Promise<string> {
  const { page, start } = await openPage(snippet);
  let printed = "";
  page.on("console", (message) => (printed += `${message.text()}\n`));
  await start();
  return printed;
}

const execute = (snippet: Snippet) => (snippet.needsBrowser ? runInBrowser : runInNode)(snippet);

test("the manual has snippets, outputs and commands", () => {
  expect(snippets.length).toBeGreaterThan(10);
  expect(snippets.filter(({ output }) => output).length).toBeGreaterThan(3);
  expect(commands.length).toBeGreaterThan(2);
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
    const printed = await execute(snippet);
    expect(findUntruths(snippet, printed), printed).toEqual([]);
  });
});

test.each(commands)("the commands of $place succeed", async ({ text }) => {
  const script = `PATH="$PWD/node_modules/.bin:$PATH"\n${text}`;
  expect(await run(folder, "sh", "-ec", script)).not.toBe("");
});

describe.skipIf(skipsBrowser)("the tutorial's page", () => {
  const snippet = snippets.find(({ html }) => html?.includes("<progress"));
  /** Calls `listener` in the page whenever the bar moves. */
  const watchBar = (page, listener: string) =>
    page.evaluate(`void new MutationObserver(${listener}).observe(
      document.querySelector("progress"), { attributes: true, attributeOldValue: true })`);

  test("fills its bar step by step", async () => {
    const { page, start } = await openPage(snippet);
    await watchBar(page, "(records) => (window.steps ??= []).push(...records)");
    await start();
    const steps = await page.evaluate("steps.map(({ oldValue }) => +oldValue)");
    expect(new Set(steps).size).toBeGreaterThan(5);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect(await page.getAttribute("progress", "value")).toBe("1");
    expect(await page.textContent("output")).toMatch(/^optimal: take \d+ orders$/);
  });

  test("keeps the best plan when that is good enough", async () => {
    const { page, start } = await openPage(snippet);
    await watchBar(page, '() => document.querySelector("button").click()');
    await start();
    expect(await page.textContent("output")).toMatch(/^stopped: take \d+ orders$/);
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
    await expect(execute(mistyped)).rejects.toThrow(/OptionError/);
  });

  test.skipIf(skipsBrowser)("in Chromium", async () => {
    await expect(execute(failing)).rejects.toThrow(/null/);
  });

  test("in a comment, and in a block of output", async () => {
    expect(findUntruths(boastful, await execute(boastful))).toEqual(["3"]);
    expect(findUntruths(misquoted, await execute(misquoted))).toEqual(["2\n"]);
  });

  test("in an import that the root package does not serve", async () => {
    await expect(execute(scoped)).rejects.toThrow(/ERR_MODULE_NOT_FOUND/);
  });
});
