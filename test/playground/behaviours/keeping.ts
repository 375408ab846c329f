import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readModel, resultFromJson, verify } from "@pivotwise/core";
import { expect } from "vitest";
import { test } from "../site";

const MINE = "Maximize\n größe\nSubject To\n c: größe <= 7\nEnd";
const toHash = (value) => `#model=${gzipSync(JSON.stringify(value)).toString("base64url")}`;

export function keeping() {
  test("keeps the model and its settings through a reload", async ({ page, user }) => {
    await user.type(MINE);
    await user.choose("Method", "Revised");
    await page.reload();
    await user.press("Run");
    await user.expectStatus({ Objective: "7", Method: "Revised" });
  });

  test("says so if the browser cannot store the model", async ({ page, user }) => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      };
    });
    await user.type(MINE);
    await user.expectText("Model and settings", "a reload would lose it");
  });

  test("shares a link, which does not replace the reader's own model", async ({
    site,
    page,
    user,
  }) => {
    await user.type(MINE);
    await user.choose("Method", "Naive");
    await user.press("Share link");
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await user.choose("Example", "Diet");

    await page.goto("about:blank");
    await page.goto(link);
    await user.expectText("Model and settings", "größe <= 7");
    await user.press("Run");
    await user.expectStatus({ Objective: "7", Method: "Naive" });
    await page.goto(`${site.url}index.html`);
    expect(await page.getByRole("combobox", { name: "Example" }).inputValue()).toBe("Diet");
  });

  test("takes a link's content as text, and refuses a damaged one", async ({
    site,
    page,
    user,
  }) => {
    const markup = "<blink>b</blink>";
    const text = JSON.stringify({ objective: { [markup]: 1 } });
    const settings = { method: markup, pivotRule: "__proto__", timeLimit: markup };
    const hash = toHash({ text, title: markup, settings });
    await page.goto(`${site.url}index.html${hash.slice(0, 40)}`);
    await user.expectText("Model and settings", /carpentry[^]*This link is cut short or damaged/);

    await page.goto(`${site.url}index.html${hash}`);
    await user.expectText("Model and settings", markup);
    await user.press("Run");
    await user.expectText("Variables", markup);
    expect(await page.locator("blink").count()).toBe(0);
  });

  test("downloads the model, and a solution that proves its optimum", async ({ page, user }) => {
    const download = async (button) => {
      const [file] = await Promise.all([page.waitForEvent("download"), user.press(button)]);
      return [file.suggestedFilename(), readFileSync(await file.path(), "utf8")];
    };
    await user.solve(MINE, { headline: "optimal" });
    expect(await download("Download model")).toEqual(["model.lp", MINE]);
    const [name, json] = await download("Download solution");
    const result = resultFromJson(JSON.parse(json));
    expect([name, result.objective]).toEqual(["solution.json", 7]);
    expect(verify(readModel(MINE), result).valid).toBe(true);
  });
}
