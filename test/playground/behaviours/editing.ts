import { gzipSync } from "node:zlib";
import { writeModel } from "@pivotwise/core";
import { expect } from "vitest";
import { workshop } from "../../worker/behaviours/support";
import { test } from "../site";

export function editing() {
  test("opens MPS, LP, JSON and gzipped files", async ({ user }) => {
    const files = {
      "a.mps": writeModel(workshop, "mps"),
      "b.lp": Buffer.from(`\ufeff${writeModel(workshop, "lp")}`, "utf16le"),
      "c.json": writeModel(workshop, "json"),
      "d.mps.gz": gzipSync(writeModel(workshop, "mps")),
    };
    for (const [name, contents] of Object.entries(files)) {
      await user.open(name, contents);
      await user.expectStatus({ headline: "ready" });
      await user.expectText("Model and settings", /finishing.*2 variables, 2 constraints/);
      await user.press("Run");
      await user.expectStatus({ headline: "optimal", Objective: "1100" });
    }
    await user.open("cut.mps.gz", files["d.mps.gz"].subarray(0, 40));
    await user.expectText("Model and settings", /error .*gzip/);
  });

  test("takes a file that is dropped on the editor, and undo brings the text back", async ({
    page,
    user,
  }) => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["Minimize\n z\nSubject To\n c: z >= 7\nEnd"], "dropped.lp"));
      return transfer;
    });
    const editor = page.getByRole("textbox", { name: "Model" });
    await editor.dispatchEvent("drop", { dataTransfer });
    await user.expectText("Model and settings", "1 variable, 1 constraint");
    await editor.press("ControlOrMeta+Enter");
    await user.expectStatus({ headline: "optimal", Objective: "7" });
    await editor.press("ControlOrMeta+z");
    await user.expectText("Model and settings", /upholstery.*2 variables, 3 constraints/);
    await user.expectStatus({ headline: "ready" });
  });

  test("marks an error and a warning at their lines", async ({ page, user }) => {
    const markedLine = (severity) =>
      page
        .locator(`.cm-lintRange-${severity}`)
        .first()
        .evaluate((mark) => mark.closest(".cm-line").textContent);
    await user.type("Maximize\n x\nSubject To\n c: x <= * 4\nEnd");
    expect(await markedLine("error")).toBe(" c: x <= * 4");
    await user.expectText("Model and settings", /error Line 4, column \d+/);
    await user.press("Run");
    await user.expectStatus({ headline: "error" });
    await user.expectText("Status", "Line 4");

    await user.type("Maximize\n x\nSubject To\n c: x <= 4\nBounds\n x <= -1\nEnd");
    expect(await markedLine("warning")).toBe(" x <= -1");
    expect(await page.locator(".cm-lintRange-error").count()).toBe(0);

    await user.type("Maximize\n chairs\nSubject To\n a: chairs <= 9\n b: chiars <= 4\nEnd");
    await user.expectText("Model and settings", /Line 5.*Did you mean "chairs"/);
  });

  test("says what to do about x, y >= 0", async ({ user }) => {
    await user.type("Maximize\n x + y\nSubject To\n x + y <= 4\n x, y >= 0\nEnd");
    await user.expectText("Model and settings", /Line 5.*"x, y >= 0" can be left out/);
  });

  test("has syntax help, whose sample is a model without a warning", async ({ page, user }) => {
    await user.press("Syntax help");
    const sample = await page.getByRole("dialog").locator("pre").textContent();
    await user.press("Close");
    await user.solve(sample, { headline: "optimal", Objective: "25" });
    expect(await page.locator(".cm-lintRange").count()).toBe(0);
  });

  test("shows names that contain HTML as text, in every view", async ({ page, user }) => {
    const [bold, italic] = ["<blink>b</blink>", "</text></th><blink title='i'>&amp;"];
    const problem = (min) => ({
      objective: { [bold]: -1, ["__proto__"]: -1 },
      constraints: {
        [italic]: { terms: { [bold]: 1, ["__proto__"]: 2 }, max: 4 },
        floor: { terms: { [bold]: 1 }, min },
      },
    });
    const expectAsText = async (cards: Record<string, string>) => {
      for (const [card, text] of Object.entries(cards)) await user.expectText(card, text);
      expect(await page.locator("blink").count()).toBe(0);
    };
    await user.open("<blink>.json", JSON.stringify(problem(1)));
    await user.choose("Method", "Tableau");
    await user.press("Step");
    await expectAsText({ Status: bold, Tableau: italic, "Feasible region": italic });
    await user.press("Run");
    await expectAsText({ Variables: bold, Constraints: italic, "Feasible region": "__proto__" });

    await user.open("infeasible.json", JSON.stringify(problem(9)));
    await user.press("Run");
    await expectAsText({ Conflict: italic });

    await user.type(JSON.stringify({ objective: { [bold]: "one" } }));
    await page.locator(".cm-lint-marker-error").hover();
    expect(await page.locator(".cm-diagnostic").textContent()).toContain(bold);
    await expectAsText({ "Model and settings": bold });
  });
}
