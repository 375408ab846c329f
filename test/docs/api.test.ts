/** Fails on any change to the public interface. If the change is meant, run `npm run api`. */
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkout, Sandbox } from "../packaging/sandbox";
import { writeApiPages } from "./api-pages";

const FOLDER = join(checkout, "docs/api");
const pages = await writeApiPages();

test.each(Object.keys(pages))('docs/api/%s is what "npm run api" writes', async (page) => {
  await expect(pages[page]).toMatchFileSnapshot(join(FOLDER, page));
});

test("docs/api has no page of an entry that is gone", () => {
  expect(readdirSync(FOLDER).filter((page) => !(page in pages))).toEqual([]);
});

test.each(["core", "textbook", "exact", "worker", "reactive"])(
  "the values that %s declares are those that it exports",
  (entry) => {
    const [values] = pages[`${entry}.md`].split("\n## Types");
    const declared = [...values.matchAll(/^### (?:function )?(.*)/gm)].map(([, name]) => name);
    const built = createRequire(import.meta.url)(
      entry === "core" ? "pivotwise" : `pivotwise/${entry}`,
    );
    expect(declared.sort()).toEqual(Object.keys(built).sort());
  },
);

test("the values that linear does not declare are those of core", () => {
  const require = createRequire(import.meta.url);
  const [core, linear] = [require("pivotwise"), require("pivotwise/linear")];
  const own = Object.keys(linear).filter((name) => linear[name] !== core[name]);
  const [values] = pages["linear.md"].split("\n## Types");
  const declared = [...values.matchAll(/^### function (.*)/gm)].map(([, name]) => name);
  expect(declared.sort()).toEqual(own.sort());
});

test("a change shows even in a type that no entry exports", async () => {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.remove());
  const { folder } = sandbox;
  cpSync(join(checkout, "dist"), join(folder, "dist"), { recursive: true });
  for (const name of ["package.json", "node_modules"]) {
    symlinkSync(join(checkout, name), join(folder, name));
  }
  for (const name of readdirSync(join(folder, "dist"), { recursive: true }) as string[]) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(folder, "dist", name);
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace("interface Statistics {", "$& added: 1;"),
    );
  }
  const changed = await writeApiPages(folder);
  expect(changed["core.md"].replace("  added: 1;\n", "")).toBe(pages["core.md"]);
  expect(changed["core.md"]).not.toBe(pages["core.md"]);
});
