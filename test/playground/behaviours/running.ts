import { expect } from "vitest";
import { corpusBytes, hasCorpus } from "../../support/corpus";
import { endlessModel } from "../models";
import { eventually, type Playground } from "../playground";
import { test } from "../site";

const LINEAR = "Maximize\n 5 x + 4 y\nSubject To\n 6 x + 4 y <= 24\n x + 2 y <= 6\n";

/** The shops of "A hard split" are 0 or 1, and the misses add up to the objective. */
async function expectBestSplit(user: Playground) {
  const { Objective, Bound, Gap } = await user.status();
  const values = (await user.table("Variable")).slice(1).map(([, value]) => Number(value));
  expect(values.slice(0, 10).reduce((total, each) => total + each)).toBe(Number(Objective));
  expect(new Set(values.slice(10))).toEqual(new Set([0, 1]));
  expect(Number.parseFloat(Gap)).toBeCloseTo(100 * (1 - Number(Bound) / Number(Objective)), 0);
}

export function running() {
  test("picks a method that fits what is typed", async ({ user }) => {
    await user.solve(`${LINEAR}End`, { Objective: "21", Method: "Tableau" });
    await user.solve(`${LINEAR}General\n x y\nEnd`, { Objective: "20", Gap: "0%" });
    await user.solve(`${LINEAR}SOS\n s: S1:: x:1 y:2\nEnd`, { Objective: "20", Gap: "0%" });
    const odd = "Maximize\n x\nSubject To\n 1e9 x <= 2e9\nEnd";
    await user.solve(odd, { Objective: "2", Method: expect.not.stringMatching("Tableau") });
  });

  test("sets aside a method that cannot take integers, and says so", async ({ user }) => {
    await user.choose("Method", "Tableau");
    await user.solve(`${LINEAR}General\n x y\nEnd`, { headline: "optimal", Objective: "20" });
    await user.expectText("Model and settings", "The tableau method solves only linear programs");
  });

  test("has the interior-point method, and says why a model is no network", async ({
    page,
    user,
  }) => {
    await user.runWith("Method", "Interior point", { headline: "optimal", Objective: "1100" });
    await user.runWith("Method", "Network", { headline: "error" });
    expect(await page.getByRole("alert").textContent()).toMatch(/flow/);
  });

  test("plots a search, and keeps its best solution after Cancel", async ({ page, user }) => {
    await user.choose("Example", "A hard split");
    await page.getByLabel("Time limit").fill("");
    await user.press("Run");
    await user.expectStatus({ headline: "running", Gap: expect.stringMatching(/^\d.*%$/) });
    await user.expectText("Bound and incumbent", /Bound\d.*Incumbent\d/);
    await user.press("Cancel");
    await user.expectStatus({ headline: "cancelled" });
    await expectBestSplit(user);
  });

  test("ends a search at the time limit, with its best solution", async ({ page, user }) => {
    await user.choose("Example", "A hard split");
    await page.getByLabel("Time limit").fill("1.5");
    await user.press("Run");
    await user.expectText("Status", "The time ran out. The best solution so far");
    await expectBestSplit(user);
  });

  test("keeps the best solution of a search that is cancelled while paused", async ({ user }) => {
    await user.choose("Example", "A hard split");
    await user.press("Run");
    await user.expectStatus({ Gap: expect.stringMatching(/%$/) });
    await user.press("Pause");
    await user.press("Cancel");
    await user.expectStatus({ headline: "cancelled" });
    await eventually(() => expectBestSplit(user));
  });

  test("pauses, resumes and cancels a long solve, and then solves another", async ({
    page,
    user,
  }) => {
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

  test.skipIf(!hasCorpus)("draws and takes commands while it solves dfl001", async ({ user }) => {
    await user.open("dfl001.mps", corpusBytes("netlib/dfl001.mps.gz"));
    await user.press("Run");
    await user.pivotsBeyond(await user.pivotsBeyond(0));
    await user.press("Cancel");
    await user.expectStatus({ headline: "cancelled" });
  });
}
