import { readModel, solve, writeModel } from "@pivotwise/core";
import { expect } from "vitest";
import { tabulate } from "../models";
import { eventually } from "../playground";
import { test } from "../site";

export function answers() {
  test("gives values, duals, ranges and the proof check, by keyboard alone", async ({
    page,
    user,
  }) => {
    const visited = [];
    while (visited.at(-1) !== "Run" && visited.length < 20) {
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

  test("each example does what its lesson says", async ({ page, user }) => {
    await user.runWith("Example", "Diet", { headline: "optimal", Method: "Revised" });
    await page.getByRole("slider").press("Home");
    await user.expectText("Basis inverse", "Phase 1 begins.");

    await user.runWith("Example", "Beale's cycle", { headline: "stopped", Pivots: "6" });
    await user.runWith("Pivot rule", "Bland", { headline: "optimal", Objective: "−1.25" });
    await user.runWith("Example", "Klee–Minty cube", { headline: "optimal", Pivots: "15" });
    await user.runWith("Pivot rule", "Steepest edge", { Objective: "625", Pivots: "1" });

    await user.runWith("Example", "Infeasible plan", { headline: "infeasible" });
    const members = (await user.table("Member")).slice(1).map(([name]) => name);
    expect(members).toEqual(["oven", "cafe_order", "wedding_order", "pies"]);

    await user.runWith("Example", "Unbounded profit", { headline: "unbounded" });
    expect((await user.table("Variable")).map((row) => row[2])).toEqual(["Ray", "2", "1"]);

    await user.runWith("Example", "Whole projects", {
      headline: "optimal",
      Objective: "331",
      Bound: "331",
    });
    await user.expectText("Bound and incumbent", /Bound331.*Incumbent331/);
    await page.getByLabel("Ignore integrality").check();
    await user.press("Run");
    await user.expectStatus({ headline: "optimal", Objective: expect.stringMatching(/^34\d\./) });
  });

  test("puts the answer above the plots and the tableau", async ({ user }) => {
    await user.press("Run");
    await user.expectText("Variables", "Cost range");
    const order = ["Status", "Variables", "Objective and infeasibility", "Tableau"];
    const boxes = await Promise.all(order.map((title) => user.card(title).boundingBox()));
    const isBelowLast = boxes.slice(1).map(({ y }, k) => y >= boxes[k].y + boxes[k].height);
    expect(isBelowLast).toEqual([true, true, true]);
  });

  test("shows no rounding noise, but keeps an answer in tiny units", async ({ page, user }) => {
    const noisy = "Minimize\n 0.1 x + 0.2 y - 0.3 z\nSubject To\n c: 0.1 x + 0.2 y - 0.3 z <= 1\n";
    const fixed = "Bounds\n x = 1\n y = 1\n z = 1\nEnd";
    expect(solve(readModel(noisy + fixed)).activities[0]).not.toBe(0);
    await user.solve(noisy + fixed, { headline: "optimal", Objective: "0" });
    await user.expectText("Constraints", "Limit range");
    expect(await page.locator(".views").textContent()).not.toMatch(/\de-\d/);

    const tiny = "Maximize\n x\nSubject To\n c: x <= 3e-15\nEnd";
    await user.solve(tiny, { headline: "optimal", Objective: "3e-15" });
    expect((await user.table("Variable"))[1].slice(0, 2)).toEqual(["x", "3e-15"]);
  });

  test("draws the infeasibility on a logarithmic axis", async ({ page, user }) => {
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      globalThis.heights = {};
      CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
        if (x > this.canvas.width * 0.6 && this.textAlign === "left") globalThis.heights[text] = y;
        fillText.call(this, text, x, y);
      };
    });
    await user.runWith("Example", "Diet", { headline: "optimal" });
    await eventually(async () => {
      const heights = await page.evaluate("heights");
      const steps = ["0", "100", "1000", "10K"].map((mark) => heights[mark]);
      expect(steps[0] - steps[1]).toBeGreaterThan(20);
      expect(Math.abs(steps[1] - steps[2] - (steps[2] - steps[3]))).toBeLessThanOrEqual(1);
    });
  });

  test("shows a long table a page at a time, and finds a name in it", async ({ page, user }) => {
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
}
