import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { checkout } from "../../packaging/sandbox";
import { test } from "../site";

export function manual() {
  test("is a click away, and each of its links and pictures leads somewhere", async ({
    page,
    user,
  }) => {
    await user.page.getByRole("link", { name: "Manual" }).click();
    await page.getByRole("heading", { name: "Pivotwise" }).waitFor();
    const anchors = new Map<string, string[]>();
    const links = new Set([`${page.url()}?page=README.md`]);
    // A Set's iterator also visits what is added on the way.
    for (const link of links) {
      const [address, anchor] = link.split("#");
      if (!anchors.has(address)) {
        await page.goto(address);
        const found = await page.locator("article").evaluate(async (article) => {
          await Promise.all([...article.querySelectorAll("img")].map((image) => image.decode()));
          return {
            title: article.querySelector("h1").textContent,
            ids: [...article.querySelectorAll("[id]")].map(({ id }) => id),
            links: [...article.querySelectorAll("a")].map(({ href }) => href),
          };
        });
        expect(found.title, address).not.toMatch("no such page");
        anchors.set(address, found.ids);
        for (const each of found.links) if (each.includes("?page=")) links.add(each);
      }
      if (anchor) expect(anchors.get(address), link).toContain(anchor);
    }
    const reached = [...anchors.keys()].map((address) => address.split("=docs/")[1]);
    const written = readdirSync(join(checkout, "docs")).filter((name) => name.endsWith(".md"));
    expect(reached).toEqual(expect.arrayContaining(written));
  });

  test("takes the name of a page as text", async ({ site, page }) => {
    await page.goto(`${site.url}manual.html?page=<blink>b</blink>.md`);
    expect(await page.locator("article").innerHTML()).toBe("<h1>The manual has no such page</h1>");
  });
}
