/** The playground, built to static files and served from a folder, with a fresh page of it for each test. */
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { checkout, node, Sandbox } from "../packaging/sandbox";
import { launchBrowser, serve } from "../support/browser";
import { Playground } from "./playground";

interface Fixtures {
  site: { url: string; browser: Browser };
  page: Page;
  user: Playground;
}

export const test = base.extend<Fixtures>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const sandbox = new Sandbox();
      const vite = dirname(createRequire(import.meta.url).resolve("vite/package.json"));
      const flags = ["docs/playground", "--outDir", join(sandbox.folder, "any/folder")];
      await node(checkout, join(vite, "bin/vite.js"), "build", ...flags);
      const [browser, server] = await Promise.all([launchBrowser(), serve(sandbox.folder)]);
      await use({ url: `${server.url}any/folder/`, browser });
      await Promise.all([browser.close(), server.close()]);
      sandbox.remove();
    },
    { scope: "file" },
  ],

  async page({ site }, use) {
    const page = await site.browser.newPage();
    const faults = [];
    const { origin } = new URL(site.url);
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().includes(origin) || faults.push(request.url()));
    await use(page);
    await page.close();
    expect(faults, "errors, or requests to other sites").toEqual([]);
  },

  async user({ site, page }, use) {
    await page.goto(`${site.url}index.html`);
    await use(new Playground(page));
  },
});
