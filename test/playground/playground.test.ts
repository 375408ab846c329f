import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeModel } from "@pivotwise/core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Sandbox } from "../packaging/sandbox";
import { launchBrowser, serve, skipsBrowser } from "../support/browser";
import { corpusBytes, hasCorpus } from "../support/corpus";
import { seeded, workshop } from "../worker/behaviours/support";
import { buildPlayground, eventually, Playground } from "./playground";

const tabulate = (length, entry) => Object.fromEntries(Array.from({ length }, (_, k) => entry(k)));

/** A market split problem (Cornuéjols and Dawande 1999). At this size no search ends in a test's time. */
function endlessModel() {
  const random = seeded(1);
  const constraints = tabulate(8, (i) => {
    const terms = tabulate(70, (j) => [`x${j}`, Math.floor(100 * random())]);
    const sum = Object.values<number>(terms).reduce((total, each) => total + each);
    return [`r${i}`, { terms: { ...terms, [`miss${i}`]: 1 }, equal: Math.floor(sum / 2) }];
  });
  const objective = tabulate(8, (i) => [`miss${i}`, 1]);
  const variables = tabulate(70, (j) => [`x${j}`, { binary: true }]);
  return writeModel({ objective, constraints, variables }, "lp");
}

describe.skipIf(skipsBrowser)("the playground", () => {
  let sandbox, browser, site, page, faults;
  let user: Playground;

  beforeAll(async () => {
    sandbox = new Sandbox();
    await buildPlayground(join(sandbox.folder, "any/folder"));
    [browser, site] = await Promise.all([launchBrowser(), serve(sandbox.folder)]);
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), site?.close()]);
    sandbox.remove();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    faults = [];
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().includes(site.url) || faults.push(request.url()));
    await page.goto(`${site.url}any/folder/index.html`);
    user = new Playground(page);
  });

  afterEach(async () => {
    await page.close();
    expect(faults, "errors, or requests to other sites").toEqual([]);
  });

  test("steps from vertex to vertex, with the pivot marked, and looks back", async () => {
    await user.press("Step");
    await user.expectStatus({ headline: "paused", Pivots: "1", Objective: "690" });
    await user.press("Step");
    await user.expectStatus({ headline: "paused", Pivots: "2", Objective: "890" });
    await user.expectText("Feasible region", "At chairs = 23, tables = 4.");
    await user.expectText("Tableau", "Pivot 2: tables enters, slack(finishing) leaves.");
    const pivot = await page.locator("mark").evaluate((mark) => {
      const { cellIndex, parentElement: row } = mark.closest("td");
      const heading = mark.closest("table").rows[0].cells[cellIndex];
      return [row.cells[0], heading, mark].map((each) => each.textContent);
    });
    expect(pivot).toEqual(["slack(finishing)", "tables", "1"]);

    await page.getByRole("slider").press("ArrowLeft");
    await user.expectText("Feasible region", "At chairs = 23, tables = 0.");
    await user.press("Run");
    await user.expectStatus({ headline: "optimal", Pivots: "3", Objective: "1100" });
    await user.expectText("Feasible region", "At chairs = 20, tables = 10.");
  });

  test("gives values, duals, ranges and the proof check, by keyboard alone", async () => {
    const visited = [];
    while (visited.at(-1) !== "Run" && visited.length < 10) {
      await page.keyboard.press("Tab");
      visited.push(await page.evaluate(() => document.activeElement.textContent));
    }
    await page.keyboard.press("Enter");
    await user.expectText("Status", "✓ Proof checked");
    await user.expectTable("Variable", [
      ["Variable", "Value", "Reduced cost", "Cost", "Cost range"],
      ["chairs", "20", "0", "30", "25 to 100"],
      ["tables", "10", "0", "50", "15 to 60"],
    ]);
    await user.expectTable("Constraint", [
      ["Constraint", "Activity", "Limit", "Dual", "Limit range"],
      ["carpentry", "40", "≤ 40", "23.33333", "31 to 49"],
      ["finishing", "50", "≤ 50", "3.333333", "32 to 54.5"],
      ["upholstery", "20", "≤ 23", "0", "20 to ∞"],
    ]);
  });

  test("each example does what its lesson says", async () => {
    const run = async (setting, choice, status) => {
      await user.choose(setting, choice);
      await user.expectStatus({ headline: "ready" });
      await user.press("Run");
      await user.expectStatus(status);
    };
    await run("Example", "Diet", { headline: "optimal", Method: "Revised" });
    await page.getByRole("slider").press("Home");
    await user.expectText("Basis inverse", "Phase 1 begins.");

    await run("Example", "Beale's cycle", { headline: "stopped", Pivots: "6" });
    await run("Pivot rule", "Bland", { headline: "optimal", Objective: "−1.25" });
    await run("Example", "Klee–Minty cube", { headline: "optimal", Pivots: "15" });
    await run("Pivot rule", "Steepest edge", { Objective: "625", Pivots: "1" });

    await run("Example", "Infeasible plan", { headline: "infeasible" });
    const members = (await user.table("Member")).slice(1).map(([name]) => name);
    expect(members).toEqual(["oven", "cafe_order", "wedding_order", "pies"]);

    await run("Example", "Unbounded profit", { headline: "unbounded" });
    expect((await user.table("Variable")).map((row) => row[2])).toEqual(["Ray", "2", "1"]);

    await run("Example", "Whole projects", { headline: "optimal", Objective: "331", Bound: "331" });
    await user.expectText("Bound and incumbent", /Bound331.*Incumbent331/);
    await page.getByLabel("Ignore integrality").check();
    await user.press("Run");
    await user.expectStatus({ headline: "optimal", Objective: expect.stringMatching(/^34\d\./) });
  });

  test("opens MPS, LP, JSON and gzipped files", async () => {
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

  test("takes a file that is dropped on the editor, and undo brings the text back", async () => {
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

  test("marks an error and a warning at their lines", async () => {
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

  test("says why a method does not suit a model", async () => {
    await user.choose("Example", "Whole projects");
    await user.choose("Method", "Tableau");
    await user.press("Run");
    await user.expectStatus({ headline: "error" });
    expect(await page.getByRole("alert").textContent()).toMatch(/tableau.*integer/);
  });

  test("pauses, resumes and cancels a long solve, and then solves another", async () => {
    await user.open("endless.lp", endlessModel());
    await user.press("Run");
    await user.pivotsBeyond(1000);
    await user.press("Pause");
    await user.expectText("Status", "In the last pivot");
    // The last state before the pause is drawn a moment later.
    await page.waitForTimeout(500);
    const paused = await user.pivotsBeyond(0);
    await user.press("Step");
    expect(await user.pivotsBeyond(paused)).toBe(paused + 1);
    await user.press("Run");
    await user.pivotsBeyond(paused + 1000);
    await user.press("Cancel");
    await user.expectStatus({ headline: "cancelled" });

    // There is one worker, so this ends only if the cancelled solve has let go of it.
    await user.choose("Example", "Product mix");
    await user.press("Run");
    await user.expectStatus({ headline: "optimal", Objective: "1100" });
  });

  test.skipIf(!hasCorpus)("draws and takes commands while it solves dfl001", async () => {
    await user.open("dfl001.mps", corpusBytes("netlib/dfl001.mps.gz"));
    await user.press("Run");
    await user.pivotsBeyond(await user.pivotsBeyond(0));
    await user.press("Cancel");
    await user.expectStatus({ headline: "cancelled" });
  });

  test("shows a long table a page at a time, and finds a name in it", async () => {
    const objective = tabulate(20_000, (j) => [`x${j}`, 1]);
    const variables = tabulate(20_000, (j) => [`x${j}`, { min: j }]);
    await user.open("long.mps", writeModel({ objective, variables }, "mps"));
    await user.press("Run");
    await user.expectText("Variables", "1–25 of 20,000");
    await user.press("Next");
    await user.expectText("Variables", "26–50 of 20,000");
    expect(await user.table("Variable")).toHaveLength(26);
    await page.getByRole("searchbox").fill("X19999");
    await user.expectText("Variables", "1–1 of 1");
    expect((await user.table("Variable"))[1].slice(0, 2)).toEqual(["x19999", "19999"]);
  });

  test("shows names that contain HTML as text, in every view", async () => {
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

  test("fits a phone, and follows the colour scheme", async () => {
    await page.setViewportSize({ width: 340, height: 640 });
    await user.press("Run");
    await user.expectText("Variables", "Cost range");
    await eventually(async () => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    });
    const red = () =>
      page.evaluate(() => +/\d+/.exec(getComputedStyle(document.body).background)[0]);
    expect(await red()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await red()).toBeLessThan(50);
  });
});
